/** One query for each kind of thing in PostgreSQL 13 and later. Each row has a statement as `sql`, spelled as by pg_dump. */
import { flywayTable, historyTable } from './catalogue';

const partOf = (catalogue: string, oid: string, ways: string): string =>
  `EXISTS (SELECT FROM pg_depend d WHERE d.classid = '${catalogue}'::regclass AND d.objid = ${oid} AND d.objsubid = 0 AND d.deptype IN (${ways}))`;

/** A catalogue's rows as `o`, with the qualified `name`, less the system's and those of extensions. */
const own = (catalogue: string, prefix: string, ways = "'e'"): string => `(
  SELECT o.*, format('%I.%I', n.nspname, o.${prefix}name) AS name FROM ${catalogue} o
  JOIN pg_namespace n ON n.oid = o.${prefix}namespace
  WHERE n.nspname !~ '^(pg_|information_schema$)' AND NOT ${partOf(catalogue, 'o.oid', ways)}
    AND o.${prefix}name NOT IN ('${historyTable}', '${flywayTable}')) o`;

const relations = own('pg_class', 'rel');
const [types, routines] = [own('pg_type', 'typ'), own('pg_proc', 'pro', "'e', 'i'")];

const collation = (of: string, type: string): string =>
  `(SELECT ' COLLATE ' || ${of}::regcollation FROM pg_type WHERE oid = ${type} AND typcollation <> ${of})`;
const withOptions = `' WITH (' || array_to_string(o.reloptions, ', ') || ')'`;
const columns = `pg_attribute a WHERE a.attnum > 0 AND NOT a.attisdropped AND a.attrelid`;
const typed = `quote_ident(a.attname), ' ', format_type(a.atttypid, a.atttypmod), ${collation('a.attcollation', 'a.atttypid')}`;
const initial = `(SELECT pg_get_expr(adbin, adrelid) FROM pg_attrdef WHERE adrelid = a.attrelid AND adnum = a.attnum)`;

const sequenceOptions = `concat('START WITH ', s.seqstart, ' INCREMENT BY ', s.seqincrement,
  CASE WHEN s.seqmin <> 1 THEN ' MINVALUE ' || s.seqmin END,
  CASE WHEN s.seqmax <> (2::numeric ^ ((SELECT typlen FROM pg_type WHERE oid = s.seqtypid) * 8 - 1)) - 1 THEN ' MAXVALUE ' || s.seqmax END,
  CASE WHEN s.seqcache <> 1 THEN ' CACHE ' || s.seqcache END, CASE WHEN s.seqcycle THEN ' CYCLE' END)`;

const column = `concat(${typed},
  CASE a.attgenerated WHEN '' THEN ' DEFAULT ' || ${initial}
    ELSE format(' GENERATED ALWAYS AS (%s) %s', ${initial}, CASE a.attgenerated WHEN 's' THEN 'STORED' ELSE 'VIRTUAL' END) END,
  CASE WHEN a.attidentity <> '' THEN (
    SELECT concat(' GENERATED ', CASE a.attidentity WHEN 'a' THEN 'ALWAYS' ELSE 'BY DEFAULT' END, ' AS IDENTITY',
      ' (' || nullif(${sequenceOptions}, 'START WITH 1 INCREMENT BY 1') || ')')
    FROM pg_depend d JOIN pg_sequence s ON s.seqrelid = d.objid AND d.classid = 'pg_class'::regclass
    WHERE d.refclassid = 'pg_class'::regclass AND d.refobjid = a.attrelid AND d.refobjsubid = a.attnum AND d.deptype = 'i') END,
  CASE WHEN a.attnotnull THEN ' NOT NULL' END)`;

const constraint = `format('CONSTRAINT %I %s', k.conname, pg_get_constraintdef(k.oid))`;
const parents = `FROM pg_inherits i JOIN pg_class p ON p.oid = i.inhparent JOIN pg_namespace n ON n.oid = p.relnamespace`;
const parent = `format('%I.%I', n.nspname, p.relname)`;

export const schemas = `
  SELECT format('CREATE SCHEMA %I', nspname) AS sql FROM pg_namespace n
  WHERE nspname !~ '^(pg_|information_schema$|public$)' AND NOT ${partOf('pg_namespace', 'n.oid', "'e'")} ORDER BY nspname`;

export const extensions = `
  SELECT format('CREATE EXTENSION IF NOT EXISTS %I WITH SCHEMA %s', extname, extnamespace::regnamespace) AS sql
  FROM pg_extension WHERE extname <> 'plpgsql' ORDER BY oid`;

export const typesAndDomains = `
  SELECT CASE o.typtype
    WHEN 'e' THEN format('CREATE TYPE %s AS ENUM (%s)', o.name,
      (SELECT string_agg(format('''%s''', replace(enumlabel, '''', '''''')), ', ' ORDER BY enumsortorder) FROM pg_enum WHERE enumtypid = o.oid))
    WHEN 'c' THEN format('CREATE TYPE %s AS (%s)', o.name,
      (SELECT string_agg(concat(${typed}), ', ' ORDER BY a.attnum) FROM ${columns} = o.typrelid))
    WHEN 'r' THEN (SELECT format('CREATE TYPE %s AS RANGE (subtype = %s%s)', o.name, rngsubtype::regtype,
      ', subtype_diff = ' || nullif(rngsubdiff::oid, 0)::regproc) FROM pg_range WHERE rngtypid = o.oid)
    ELSE concat('CREATE DOMAIN ', o.name, ' AS ', format_type(o.typbasetype, o.typtypmod), ${collation('o.typcollation', 'o.typbasetype')},
      ' DEFAULT ' || pg_get_expr(o.typdefaultbin, 0), CASE WHEN o.typnotnull THEN ' NOT NULL' END,
      (SELECT string_agg(' ' || ${constraint}, '' ORDER BY k.conname) FROM pg_constraint k WHERE k.contypid = o.oid AND k.contype = 'c'))
    END AS sql
  FROM ${types}
  WHERE o.typtype IN ('e', 'd', 'r') OR o.typtype = 'c' AND (SELECT relkind FROM pg_class WHERE oid = o.typrelid) = 'c'
  ORDER BY o.oid`;

export const sequences = `
  SELECT concat('CREATE SEQUENCE ', o.name, ' AS ' || nullif(s.seqtypid::regtype::text, 'bigint'), ' ', ${sequenceOptions}) AS sql
  FROM ${relations} JOIN pg_sequence s ON s.seqrelid = o.oid WHERE NOT ${partOf('pg_class', 'o.oid', "'i'")} ORDER BY o.name`;

/** A routine that takes or gives rows of a table, or whose body is parsed at once, has to follow the tables. */
const needsTables = `EXISTS (
  SELECT FROM pg_depend d LEFT JOIN pg_type t ON d.refclassid = 'pg_type'::regclass AND t.oid = d.refobjid
  WHERE d.classid = 'pg_proc'::regclass AND d.objid = o.oid AND (d.refclassid = 'pg_class'::regclass OR t.typrelid <> 0))`;

export const functions = (isLate: boolean): string => `
  SELECT CASE WHEN o.prokind <> 'a' THEN regexp_replace(rtrim(pg_get_functiondef(o.oid), E'\\n'), ' OR REPLACE', '')
    ELSE (SELECT concat('CREATE AGGREGATE ', o.name, '(', coalesce(nullif(pg_get_function_arguments(o.oid), ''), '*'),
      ') (SFUNC = ', aggtransfn, ', STYPE = ', aggtranstype::regtype, ', INITCOND = ' || quote_literal(agginitval),
      ', FINALFUNC = ' || nullif(aggfinalfn::oid, 0)::regproc, ', COMBINEFUNC = ' || nullif(aggcombinefn::oid, 0)::regproc, ')')
      FROM pg_aggregate WHERE aggfnoid = o.oid) END AS sql
  FROM ${routines} WHERE ${isLate ? '' : 'NOT'} ${needsTables} ORDER BY o.prokind = 'a', o.oid`;

export const tables = `
  SELECT o.oid::text AS id, ARRAY(SELECT inhparent::text FROM pg_inherits WHERE inhrelid = o.oid) AS needs,
    concat('CREATE ', CASE o.relpersistence WHEN 'u' THEN 'UNLOGGED ' END, 'TABLE ', o.name, E' (\\n  ',
      concat_ws(E',\\n  ',
        (SELECT string_agg(${column}, E',\\n  ' ORDER BY a.attnum) FROM ${columns} = o.oid AND (a.attislocal OR o.relispartition)),
        (SELECT string_agg(${constraint}, E',\\n  ' ORDER BY k.conname) FROM pg_constraint k
          WHERE k.conrelid = o.oid AND k.contype = 'c' AND k.convalidated AND (k.conislocal OR o.relispartition))),
      E'\\n)',
      (SELECT ' INHERITS (' || string_agg(${parent}, ', ' ORDER BY i.inhseqno) || ')' ${parents} WHERE i.inhrelid = o.oid AND NOT o.relispartition),
      ' PARTITION BY ' || pg_get_partkeydef(o.oid), ${withOptions}) AS sql
  FROM ${relations} WHERE o.relkind IN ('r', 'p') ORDER BY o.name COLLATE "C"`;

export const partitions = `
  SELECT format('ALTER TABLE ONLY %s ATTACH PARTITION %s %s', ${parent}, o.name, pg_get_expr(o.relpartbound, o.oid)) AS sql
  ${parents} JOIN ${relations} ON o.oid = i.inhrelid WHERE o.relispartition AND o.relkind IN ('r', 'p') ORDER BY o.name`;

export const inheritedDefaults = `
  SELECT format('ALTER TABLE ONLY %s ALTER COLUMN %I SET DEFAULT %s', o.name, a.attname, ${initial}) AS sql
  FROM ${relations}, ${columns} = o.oid AND o.relkind = 'r' AND NOT o.relispartition AND NOT a.attislocal AND a.atthasdef AND a.attgenerated = ''
  ORDER BY o.name, a.attnum`;

export const sequenceOwners = `
  SELECT format('ALTER SEQUENCE %s OWNED BY %s.%I', o.name, format('%s.%I', t.relnamespace::regnamespace, t.relname), a.attname) AS sql
  FROM ${relations} JOIN pg_depend d ON d.classid = 'pg_class'::regclass AND d.objid = o.oid AND d.deptype = 'a'
  JOIN pg_class t ON t.oid = d.refobjid JOIN pg_attribute a ON a.attrelid = t.oid AND a.attnum = d.refobjsubid
  WHERE o.relkind = 'S' ORDER BY o.name`;

const added = (which: string): string => `
  SELECT format('ALTER TABLE %s%s ADD %s', CASE WHEN k.contype IN ('p', 'u', 'x') OR k.contype = 'f' AND o.relkind = 'r' THEN 'ONLY ' END,
    o.name, ${constraint}) AS sql
  FROM ${relations} JOIN pg_constraint k ON k.conrelid = o.oid WHERE o.relkind IN ('r', 'p') AND (${which})
  ORDER BY o.name, k.contype, k.conname`;

export const keys = added(`k.contype IN ('p', 'u', 'x') OR k.contype = 'c' AND NOT k.convalidated AND k.conislocal`);
export const foreignKeys = added(`k.contype = 'f' AND k.conparentid = 0`);

export const views = `
  SELECT o.oid::text AS id,
    ARRAY(SELECT d.refobjid::text FROM pg_rewrite r JOIN pg_depend d ON d.classid = 'pg_rewrite'::regclass AND d.objid = r.oid
      WHERE r.ev_class = o.oid AND d.refclassid = 'pg_class'::regclass ORDER BY 1) AS needs,
    concat('CREATE ', CASE o.relkind WHEN 'm' THEN 'MATERIALIZED ' END, 'VIEW ', o.name, ${withOptions}, E' AS\\n',
      rtrim(pg_get_viewdef(o.oid), ';'), CASE WHEN NOT o.relispopulated THEN E'\\n  WITH NO DATA' END) AS sql
  FROM ${relations} WHERE o.relkind IN ('v', 'm') ORDER BY o.name`;

/** What a failed `CREATE INDEX CONCURRENTLY` leaves is no index. */
export const indexes = `
  SELECT pg_get_indexdef(x.indexrelid) AS sql FROM ${relations} JOIN pg_index x ON x.indrelid = o.oid
  WHERE (x.indisvalid OR o.relkind = 'p')
    AND NOT EXISTS (SELECT FROM pg_constraint k WHERE k.conrelid = o.oid AND k.conindid = x.indexrelid AND k.contype IN ('p', 'u', 'x'))
  ORDER BY o.name, x.indexrelid::regclass::text`;

export const indexPartitions = `
  SELECT format('ALTER INDEX %s ATTACH PARTITION %s', ${parent}, o.name) AS sql
  ${parents} JOIN ${relations} ON o.oid = i.inhrelid WHERE o.relkind IN ('i', 'I') ORDER BY o.name`;

export const triggers = `
  SELECT pg_get_triggerdef(t.oid) AS sql FROM ${relations} JOIN pg_trigger t ON t.tgrelid = o.oid
  WHERE NOT t.tgisinternal AND t.tgparentid = 0 ORDER BY o.name, t.tgname`;

export const rules = `
  SELECT rtrim(pg_get_ruledef(r.oid), ';') AS sql FROM ${relations} JOIN pg_rewrite r ON r.ev_class = o.oid
  WHERE r.rulename <> '_RETURN' ORDER BY o.name, r.rulename`;

export const rowSecurity = `
  SELECT format('ALTER TABLE %s ENABLE ROW LEVEL SECURITY', o.name) AS sql FROM ${relations} WHERE o.relrowsecurity
  UNION ALL SELECT format('ALTER TABLE %s FORCE ROW LEVEL SECURITY', o.name) FROM ${relations} WHERE o.relforcerowsecurity
  UNION ALL SELECT concat('CREATE POLICY ', quote_ident(p.polname), ' ON ', o.name, CASE WHEN NOT p.polpermissive THEN ' AS RESTRICTIVE' END,
    ' FOR ' || CASE p.polcmd WHEN 'r' THEN 'SELECT' WHEN 'a' THEN 'INSERT' WHEN 'w' THEN 'UPDATE' WHEN 'd' THEN 'DELETE' END,
    ' TO ' || nullif(array_to_string(p.polroles::regrole[], ', '), '-'),
    ' USING (' || pg_get_expr(p.polqual, o.oid) || ')', ' WITH CHECK (' || pg_get_expr(p.polwithcheck, o.oid) || ')')
  FROM ${relations} JOIN pg_policy p ON p.polrelid = o.oid ORDER BY 1`;

export const comments = `
  SELECT format('COMMENT ON %s %s IS ''%s''',
    CASE WHEN c.objsubid > 0 THEN 'COLUMN' WHEN o.relkind = 'v' THEN 'VIEW' WHEN o.relkind = 'm' THEN 'MATERIALIZED VIEW' ELSE 'TABLE' END,
    concat(o.name, '.' || quote_ident(a.attname)), replace(c.description, '''', '''''')) AS sql
  FROM ${relations} JOIN pg_description c ON c.objoid = o.oid AND c.classoid = 'pg_class'::regclass
  LEFT JOIN pg_attribute a ON a.attrelid = o.oid AND a.attnum = c.objsubid
  WHERE o.relkind IN ('r', 'p', 'v', 'm') ORDER BY o.name, c.objsubid`;

export const unread = `
  SELECT 'foreign table ' || o.name AS sql FROM ${relations} WHERE o.relkind = 'f'
  UNION ALL SELECT 'collation ' || o.name FROM ${own('pg_collation', 'coll')}
  UNION ALL SELECT 'operator ' || o.name FROM ${own('pg_operator', 'opr')}
  UNION ALL SELECT 'text search configuration ' || o.name FROM ${own('pg_ts_config', 'cfg')}
  UNION ALL SELECT 'statistics ' || o.name FROM ${own('pg_statistic_ext', 'stx')}
  UNION ALL SELECT 'event trigger ' || evtname FROM pg_event_trigger e WHERE NOT ${partOf('pg_event_trigger', 'e.oid', "'e'")}
  UNION ALL SELECT 'publication ' || pubname FROM pg_publication ORDER BY 1`;

export const everyRelation = `
  SELECT n.nspname AS owner, c.relname AS name FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
  WHERE c.relkind IN ('r', 'p', 'v', 'm') AND NOT ${partOf('pg_class', 'c.oid', "'e'")}`;
