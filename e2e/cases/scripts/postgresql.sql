-- What a table of PostgreSQL can say, and what can befall it.
CREATE EXTENSION citext;
CREATE EXTENSION IF NOT EXISTS btree_gist;
CREATE SCHEMA works;
CREATE SCHEMA spare;
CREATE TYPE glaze AS ENUM ('matt', 'it''s shiny', '');
ALTER TYPE glaze ADD VALUE 'crackled' BEFORE 'matt';
CREATE TYPE size AS (width int, height int);
CREATE FUNCTION is_sane(degrees int) RETURNS boolean LANGUAGE sql IMMUTABLE AS 'SELECT degrees < 2000';
CREATE DOMAIN heat AS numeric(6, 1) CHECK (is_sane(VALUE::int));
CREATE FUNCTION label(code text, prefix text DEFAULT 'a,b') RETURNS text IMMUTABLE LANGUAGE sql AS $body$ SELECT prefix || code; $body$;
CREATE FUNCTION label(code int) RETURNS text LANGUAGE sql BEGIN ATOMIC SELECT CASE WHEN code > 0 THEN 'x' END; END;

CREATE TABLE Kiln (
  id serial PRIMARY KEY UNIQUE,
  "Code" citext NOT NULL UNIQUE,
  name varchar(40) COLLATE "C" DEFAULT NULL,
  peak heat DEFAULT 900,
  finish glaze NOT NULL DEFAULT 'matt',
  finishes glaze[],
  door size,
  grid int[][] DEFAULT '{}',
  letter char,
  price numeric(8) CHECK (price > 0),
  lit timestamp(0) with time zone DEFAULT CURRENT_TIMESTAMP,
  cooled timestamp DEFAULT LOCALTIMESTAMP,
  rest interval day to second(2) DEFAULT interval '1 day',
  tag text GENERATED ALWAYS AS (label(name)) STORED,
  data jsonb DEFAULT '{"a": "b;c"}'::jsonb,
  is_hot boolean DEFAULT false,
  CHECK (cooled > lit::date OR price IS NULL) NO INHERIT
) WITH (fillfactor = 70);
COMMENT ON TABLE kiln IS 'It''s "hot"';
COMMENT ON COLUMN kiln."Code" IS E'Two\nlines';
CREATE INDEX ON kiln (lower(name));
CREATE INDEX ON kiln USING gin (data jsonb_path_ops);
CREATE UNIQUE INDEX CONCURRENTLY IF NOT EXISTS one_hot ON kiln (name DESC, price) INCLUDE (letter) WHERE is_hot;
CREATE INDEX by_name ON kiln (name NULLS FIRST);
CREATE INDEX by_name_too ON kiln (name);
CREATE INDEX by_name_again ON kiln (name);

CREATE TABLE works.firing (
  id bigint GENERATED ALWAYS AS IDENTITY (START WITH 100 INCREMENT BY 5 CACHE 20),
  kiln_id int DEFAULT 1 REFERENCES kiln ON DELETE SET DEFAULT ON UPDATE RESTRICT DEFERRABLE,
  during tsrange,
  slot int,
  shelf int,
  CONSTRAINT positive CHECK (slot > 0),
  PRIMARY KEY (id),
  UNIQUE NULLS NOT DISTINCT (slot, shelf),
  EXCLUDE USING gist (kiln_id WITH =, during WITH &&)
);
CREATE UNLOGGED TABLE pot (slot int, shelf int, old text, gone text UNIQUE, CONSTRAINT positive CHECK (slot > 0));
ALTER TABLE pot SET LOGGED;
ALTER TABLE pot ADD FOREIGN KEY (shelf, slot) REFERENCES works.firing (shelf, slot) MATCH FULL NOT VALID,
  ADD COLUMN IF NOT EXISTS weight real, DROP COLUMN gone, ALTER old SET NOT NULL;
ALTER TABLE pot ADD CONSTRAINT light CHECK (weight < 100) NOT VALID;
CREATE VIEW heavy AS SELECT old, weight FROM pot WHERE weight > 10;
ALTER TABLE pot RENAME old TO colour;
ALTER TABLE pot RENAME TO vessel;
ALTER TABLE vessel ENABLE ROW LEVEL SECURITY;
CREATE POLICY own ON vessel USING (colour = current_user);
CREATE TABLE a_table_with_a_name_that_is_very_long_indeed_and_then_some (a_column_whose_name_is_long_as_well serial UNIQUE);

CREATE TABLE reading (at date NOT NULL, degrees heat, PRIMARY KEY (at)) PARTITION BY RANGE (at);
CREATE TABLE reading_2030 PARTITION OF reading FOR VALUES FROM ('2030-01-01') TO ('2031-01-01');
CREATE INDEX hot_2030 ON reading_2030 (degrees);
CREATE TABLE reading_rest (at date NOT NULL, degrees heat DEFAULT 1);
ALTER TABLE reading ATTACH PARTITION reading_rest DEFAULT;
CREATE TABLE note (body text);
CREATE TABLE dated_note (at date PRIMARY KEY) INHERITS (note);
CREATE RULE keep AS ON DELETE TO note DO INSTEAD (SELECT 1; SELECT 2);

CREATE MATERIALIZED VIEW totals AS SELECT kiln_id, count(*) FROM works.firing GROUP BY 1;
CREATE UNIQUE INDEX totals_kiln ON totals (kiln_id);
CREATE FUNCTION touch() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RETURN NEW; END $$;
CREATE TRIGGER touch BEFORE UPDATE ON kiln FOR EACH ROW EXECUTE FUNCTION touch();
CREATE TRIGGER touch BEFORE UPDATE OF colour ON vessel FOR EACH ROW EXECUTE FUNCTION touch();
CREATE TRIGGER touch BEFORE UPDATE ON note FOR EACH ROW EXECUTE FUNCTION touch();
DROP TRIGGER touch ON note;

SET search_path = works, public;
CREATE SEQUENCE ticket;
CREATE TABLE batch (id int DEFAULT nextval('ticket'), firing_id bigint REFERENCES firing (id) INITIALLY DEFERRED);
ALTER SEQUENCE ticket OWNED BY batch.id;
CREATE VIEW batches AS SELECT b.id FROM batch b JOIN firing ON firing.id = b.firing_id;
DO $$ BEGIN
  IF NOT EXISTS (SELECT 1 FROM pg_indexes WHERE indexname = 'batch_id') THEN
    CREATE INDEX batch_id ON batch (id);
  END IF;
EXCEPTION WHEN duplicate_object THEN null;
END $$;
COPY note (body) FROM stdin;
it's; CREATE TABLE no (a int);
\.
INSERT INTO note VALUES ('a;b'), (E'\';');
