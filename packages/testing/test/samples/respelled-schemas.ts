/** Schemas as people write them, of which a catalogue gives back hardly a line unchanged, and changes to plant in them. */

const postgresql = `
create extension if not exists citext;
create schema works;
create type mood as enum ('sad', 'it''s ok');
create type span as (low int, high int);
create domain code as varchar(8) not null default 'x' check (value <> '');
create sequence ticket increment 5;
create table site (
  id serial primary key, name varchar(40) collate "C" not null unique, tag code, mail citext, feeling mood default 'sad',
  big int8 default -1, small int2[] default '{1, 2}', ratio float default 1e-2, single float(10), price decimal(5,0) default 1.0,
  flag bool default 'yes', letter char default 'a', bits bit varying(3), at timestamp(3) with time zone default '2030-01-31T10:00+02',
  opened timestamp default current_timestamp, noon time default '12:00', pause interval default '90 minutes',
  doc jsonb default '{"b":1,"a":[1,2]}', key uuid default 'A0EEBC99-9C0B-4EF8-BB6D-6BB9BD380A11', nothing varchar(3) default null,
  due date default current_date + 7, ticket int default nextval('ticket'), twice numeric generated always as (price * 2) stored,
  check (big between -5 and 5 and name not in ('a', 'b')), constraint shape check (name similar to '%(a|b)%' or name ilike 'x%'),
  check (pause < interval '1' day), check (big in (small[1], 2) or trim(name) != '')
);
create table works.oven (
  id bigint generated always as identity (start with 10), site int not null references site on delete cascade deferrable initially deferred,
  slot int, lit daterange, primary key (id), unique (site, slot), exclude using gist (lit with &&)
);
create unique index oven_slot on works.oven (slot desc, site) include (id) where slot is not null and slot > 0;
create index on site (lower(name), (doc->>'a'));
create index site_next on site ((big + 1));
create index site_doc on site using gin (doc jsonb_path_ops);
create table log (at date not null, site int references site, primary key (at)) partition by range (at);
create table log_2030 partition of log for values from ('2030-01-01') to ('2031-01-01');
create index log_site on log (site);
create view sited as select s.name, count(o.id) ovens from site s left join works.oven o on o.site = s.id where s.name <> 'a' group by 1;
create view busy as select * from sited where ovens > 1;
create materialized view names as select name from site;
create function touch() returns trigger language plpgsql as $$ begin new.opened := now(); return new; end $$;
create function half(n int) returns int language sql as 'select n / 2';
create function half(n numeric) returns numeric language sql as $f$ select n / 2 $f$;
create trigger touch before update or insert on site for each row execute procedure touch();
alter table site enable row level security;
create policy mine on site using (name = current_user);
comment on table site is 'Where ovens stand';
`;

const mysql = `
create table site (
  id integer(5) unsigned not null auto_increment primary key, name varchar(40) character set utf8 collate utf8_bin not null unique,
  big bigint default -1, price numeric(5,2) default 1.5, whole dec, ratio real default 1e-2, flag bool default true, bits bit default b'1',
  letter char default 'a', kind enum('a', 'it''s') default 'a', kinds set('x','y') default 'x,y', doc json, born year(4), note text(100),
  opened datetime(3) default now(3) on update current_timestamp(3), stamp timestamp null default '2030-01-31', noon time default '12:00:00',
  due date default (curdate() + interval 7 day), twice decimal(6,2) as (price * 2) stored, padded int(4) zerofill, title nvarchar(9),
  constraint site_chk_1 check (big between -5 and 5 and name not in ('a', 'b')), constraint shape check (not (letter like 'x%' or length(name) < 2)),
  key (big), key site_note (note(10), big desc), fulltext key site_words (title)
) default charset = latin1;
create table oven (
  id serial, site int unsigned, slot int check (slot % 2 = 0), primary key (id), unique index oven_slot (slot, site),
  foreign key (site) references site (id) on delete restrict on update no action
);
create view sited as select s.name, count(o.id) ovens from site s left join oven o on o.site = s.id where s.name <> 'a' group by s.name;
create view busy as select * from sited where ovens > 1;
create trigger touch before insert on site for each row set new.big = 0;
delimiter $$
create function half(n int) returns int deterministic
begin
  #Rounds down.
  -- It is exact for even numbers.
  return n div 2;
end$$
delimiter ;
`;

const sqlite = `
create table site (id integer primary key autoincrement, name varchar(40) collate nocase not null unique, big default -1 check (big < 5));
create table if not exists oven (site int references site on delete cascade, [slot] int, primary key (site, slot)) without rowid;
create index if not exists oven_slot on oven (slot desc) where slot > 0;
create virtual table words using fts5(body);
create view sited as select name from site;
create trigger touch after insert on site begin update site set big = case when 1 then 0 end; end;
`;

export const respelledSchemas = { postgresql, mysql, sqlite };

/** Statements, each with the sentence that names what it does. */
// prettier-ignore
export const plantedChanges = {
  postgresql: [
    ['create table works.spare (id int primary key)', 'Only the database has the table works.spare.'],
    ['alter table site drop bits', 'The database lacks the column site.bits.'],
    ['alter table site alter single type float8', 'The type of the column site.single is double precision in the database, and float(10) in the migrations.'],
    ['alter table site alter big set not null', 'The nullability of the column site.big is NOT NULL in the database, and NULL in the migrations.'],
    ["alter table site alter pause set default '2 hours'", "The default of the column site.pause is '02:00:00'::interval in the database, and '90 minutes' in the migrations."],
    ['alter table works.oven alter id drop identity', 'The numbering of the column works.oven.id is none in the database, and automatic (always) in the migrations.'],
    ['alter table works.oven drop constraint oven_pkey', 'The database lacks the primary key of works.oven, on (id).'],
    ['alter table site rename constraint site_name_key to named', 'The database calls the unique key site_name_key of site "named".'],
    ['alter table works.oven drop constraint oven_site_fkey, add foreign key (site) references site deferrable initially deferred', 'The action on delete of the foreign key oven_site_fkey of works.oven is NO ACTION in the database, and CASCADE in the migrations.'],
    ["alter table site drop constraint shape, add constraint shape check (big > 0)", "The condition of the check shape of site is (big > 0) in the database, and name similar to '%(a|b)%' or name ilike 'x%' in the migrations."],
    ['drop index site_doc; create index site_doc on site using hash (doc)', 'The definition of the index site_doc of site is USING hash (doc) in the database, and USING gin (doc jsonb_path_ops) in the migrations.'],
    ['create or replace view sited as select s.name, count(o.id) ovens from site s join works.oven o on o.site = s.id group by 1', 'The query of the view sited is not the same in the database as in the migrations.'],
    ['create or replace function half(n numeric) returns numeric language sql as $$ select n / 3 $$', 'The body of the function half is not the same in the database as in the migrations.'],
    ['drop trigger touch on site; create trigger touch before update on site for each row execute function touch()', 'The event of the trigger touch of site is BEFORE UPDATE in the database, and BEFORE INSERT OR UPDATE in the migrations.'],
    ["alter type mood add value 'glad'", "The list of values of the type mood is 'sad', 'it''s ok', 'glad' in the database, and 'sad', 'it''s ok' in the migrations."],
    ['alter sequence ticket increment 2', 'The increment of the sequence ticket is 2 in the database, and 5 in the migrations.'],
    ['drop table log_2030', 'The database lacks the partition log_2030.'],
  ],
  mysql: [
    ['create table spare (id int primary key)', 'Only the database has the table spare.'],
    ["alter table site modify kind enum('a') default 'a'", "The type of the column site.kind is ENUM('a') in the database, and ENUM('a','it''s') in the migrations."],
    ['alter table site modify big bigint not null default -1', 'The nullability of the column site.big is NOT NULL in the database, and NULL in the migrations.'],
    ["alter table site alter letter set default 'A'", "The default of the column site.letter is 'A' in the database, and 'a' in the migrations."],
    ['alter table oven rename index oven_slot to slotted', 'The database calls the unique key oven_slot of oven "slotted".'],
    ['alter table site drop constraint shape', "The database lacks the check shape of site (not (letter like 'x%' or length(name) < 2))."],
    ['alter table site drop index site_note', 'The database lacks the index site_note of site, on (note(10), big desc).'],
    ['create or replace view sited as select name, 1 ovens from site', 'The query of the view sited is not the same in the database as in the migrations.'],
    ['drop trigger touch; create trigger touch before insert on site for each row set new.big = 1', 'The body of the trigger touch of site is not the same in the database as in the migrations.'],
    ['drop function half', 'The database lacks the function half.'],
  ],
  sqlite: [
    ['alter table site add extra int', 'Only the database has the column site.extra.'],
    ['drop index oven_slot; create unique index oven_slot on oven (slot desc) where slot > 0', 'The uniqueness of the index oven_slot of oven is unique in the database, and none in the migrations.'],
    ['drop view sited; create view sited as select id from site', 'The query of the view sited is not the same in the database as in the migrations.'],
    ['drop trigger touch', 'The database lacks the trigger touch of site.'],
  ],
};
