/** Without a server to ask, so these are what the spelling alone settles. */
import { mysql, postgresql, sqlite } from '@mdakit/sql';
import { compare } from '../src/diff/compare';
import { partsOf } from '../src/diff/script-parts';

async function differences(dialect, actual, expected) {
  const side = { dialect, home: 'public', usual: 'public' };
  const partsIn = (text) =>
    partsOf(/^create/.test(text) ? text : `create table t (${text})`, 'x.sql', side, () => undefined);
  const comparing = { fold: (name) => name, isSameQuery: async () => undefined };
  return compare(await partsIn(actual), await partsIn(expected), comparing);
}

const parent = 'create table p (a int primary key, b int unique);';
const child = (key) => `${parent} create table t (a int, ${key})`;

// prettier-ignore
const same = [
  [postgresql, 'a real, b double precision, c double precision, d character(1), e numeric(5,0), f integer[], g timestamp(3) with time zone', 'a float(24), b float(25), c float8, d char, e decimal(5), f int4[3][], g timestamptz(3)'],
  [postgresql, "a date default '2030-01-05'::date, b timestamp default '2030-01-05 00:00:00', c time default '09:00:00', d numeric default 1.50, e bool default true", "a date default '2030-1-5', b timestamp default '2030-01-05', c time default '9:00', d numeric default '1.5', e bool default '1'"],
  [postgresql, "a int, check (((a)::numeric = 1) AND (a = ANY (ARRAY[2, 1])))", 'a int, check (a in (1, 2) and a in (1))'],
  [postgresql, "create table t (a int default nextval('public.s'::regclass), b text default null::text); create extension x", "create table t (a int default nextval('s'), b text)"],
  [postgresql, "a timestamp default '2030-01-05 09:00:00', b int default 10.0", "a timestamp default '2030-01-05T09:00', b int default '10.00'"],
  [postgresql, 'create view v as select 1 as one', 'create view v as select (1) one'],
  [mysql, 'a int(11), b tinyint(1), c decimal(10,0), d tinytext, e text, f mediumblob, g datetime default current_timestamp()', 'a integer, b bool, c numeric, d text(63), e text(64), f blob(65536), g datetime(0) default now()'],
  [mysql, 'a longtext character set utf8mb4 collate utf8mb4_bin check (json_valid(`a`))', 'a json'],
  [mysql, 'create table t (a char(1) character set utf8mb3, b text, constraint CONSTRAINT_1 check (a <> b)) engine=InnoDB charset=latin1', 'a char character set utf8, b text, check (a != b)'],
  [mysql, child('key old (a), constraint f foreign key (a) references p (a) on delete restrict'), child('constraint f foreign key (a) references p (a)')],
  [mysql, 'create table t (a int); create unique index u on t (a)', 'a int, constraint u unique (a)'],
  [mysql, 'create function f() returns int(11) begin #Why.\n return `x`; end', 'create function f() returns int BEGIN RETURN x; END'],
  [sqlite, 'a int, constraint old unique (a)', 'a INT, constraint new unique (a)'],
];

test.each(same.map(([dialect, ...texts]) => [dialect.name, ...texts, dialect]))(
  'in %s, %s is %s',
  async (_name, actual, expected, dialect) => {
    expect(await differences(dialect, actual, expected)).toEqual([]);
  },
);

// prettier-ignore
const other = [
  [postgresql, "a varchar(4) collate \"C\" default '01', b numeric(5,1)", "a varchar(5) default '1', b numeric(5)", 'type default collation type'],
  [postgresql, "a time default '9:00:01', b date default '2030-01-02', c int default 10", "a time default '9:00', b date default '2030-02-01', c int default 1", 'default default default'],
  [postgresql, 'a int check (a not in (1)), b int generated always as (a + 1) stored', 'a int check (a = 1), b int', 'computed value condition'],
  [postgresql, child('foreign key (a) references p (b) on update cascade deferrable'), child('foreign key (a) references p'), 'target action on update deferral'],
  [postgresql, child('constraint x foreign key (a) references p on delete restrict'), child('foreign key (a) references p'), 'name action on delete'],
  [postgresql, 'a int not null, b int not null, constraint k primary key (b)', 'a int primary key, b int not null', 'name definition'],
  [postgresql, 'a int, b int, constraint x check (a > 0), constraint u unique (a)', 'a int, b int, constraint y check (b > 0), constraint v unique (b)', 'missing extra missing extra'],
  [postgresql, 'create table t (a int); create index i on t (a desc) where a > 1', 'create table t (a int); create index i on t (a) where a > 0', 'definition condition'],
  [postgresql, 'create table u (a int primary key)', 'a int primary key', 'missing extra'],
  [postgresql, 'a int, constraint e exclude (a with =)', 'a int', 'extra'],
  [postgresql, 'create table t (a int); create trigger g after insert on t execute function f()', 'create table t (a int); create trigger g after insert on t for each row execute function h()', 'function level'],
  [mysql, 'create table t (a int unsigned, b tinyint, c text, d datetime) engine=MyISAM collate=latin1_bin', 'create table t (a int, b bool, c text, d datetime on update now()) collate=utf8_bin', 'engine type type character set collation value on update'],
  [mysql, 'a longtext, key i (a(3))', 'a json, key j (a(3))', 'type name'],
  [sqlite, 'a integer primary key autoincrement', 'a integer primary key', 'numbering'],
];

test.each(other.map(([dialect, ...texts]) => [dialect.name, ...texts, dialect]))(
  'in %s, %s is not %s',
  async (_name, actual, expected, aspects, dialect) => {
    expect((await differences(dialect, actual, expected)).map(({ aspect, change }) => aspect ?? change).join(' ')).toBe(
      aspects,
    );
  },
);
