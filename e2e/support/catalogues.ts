/** What a database says of its own structure, in a form that two can be compared by. */
import { servers } from './databases';
import { execute } from './programs';
import { TestProject } from './project';

const newestDump = `${process.env.MDA_POSTGRESQL18 ?? '/var/tmp/mdakit-postgresql18'}/bin/pg_dump`;

export const pgDump = ({ name, port }, ...flags) =>
  execute(port === '5418' ? newestDump : 'pg_dump', [...flags, '-h', servers, '-p', port, '-U', 'postgres', name]);

function postgresqlCatalogue(database) {
  const dump = pgDump(database, '-sOx');
  return dump.split('\n').filter((line) => line !== '' && !/^(--|\\(un)?restrict)/.test(line));
}

function mysqlCatalogue({ name, rows }) {
  const named = (view, column, schema) =>
    rows(`SELECT ${column} AS name FROM information_schema.${view} WHERE ${schema} = DATABASE() ORDER BY 1`);
  // The order of a table's indexes is that of their making.
  const tables = named('tables', 'table_name', 'table_schema').flatMap((table) => {
    const [shown] = rows(`SHOW CREATE TABLE \`${table.name}\``);
    const lines = Object.values<string>(shown)[1].split(/,?\n/);
    const isKey = (line) => /^ {2}[A-Z]/.test(line);
    return [...lines.filter((line) => !isKey(line)), ...lines.filter(isKey).sort()];
  });
  const others = [
    'trigger_name, event_object_table, action_timing, event_manipulation, action_statement FROM information_schema.triggers WHERE trigger_schema',
    'routine_name, routine_type, dtd_identifier, routine_definition, routine_comment FROM information_schema.routines WHERE routine_schema',
  ].flatMap((query) => rows(`SELECT ${query} = DATABASE() ORDER BY 1`).map((row) => JSON.stringify(row)));
  // The test's server keeps all tables in one file, and says so of those that an ALTER has copied.
  const incidental = / AUTO_INCREMENT=\d+| \/\*!50100 TABLESPACE `innodb_system` \*\//g;
  return [...tables, ...others].map((line) => line.replaceAll(`\`${name}\`.`, '').replace(incidental, ''));
}

function sqliteCatalogue({ rows }) {
  const ofTables = (columns, pragma) =>
    `SELECT m.name AS owner, ${columns} FROM sqlite_master m, ${pragma} WHERE m.type = 'table' AND m.name NOT LIKE 'sqlite%'`;
  const indexes = 'pragma_index_list(m.name) i, pragma_index_xinfo(i.name) c';
  return [
    ofTables('c.*', 'pragma_table_xinfo(m.name) c'),
    ofTables('k.seq, k."table", k."from", k.on_update, k.on_delete', 'pragma_foreign_key_list(m.name) k'),
    ofTables(`iif(i.origin = 'c', i.name, '') AS "index", i."unique", i.origin, i.partial, c.*`, indexes),
    `SELECT name, type, wr, strict FROM pragma_table_list WHERE name NOT LIKE 'sqlite%'`,
    `SELECT name, sql LIKE '%AUTOINCREMENT%' AS counts FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite%'`,
    `SELECT name, replace(sql, char(13), '') AS sql FROM sqlite_master WHERE type IN ('view', 'trigger')`,
  ].flatMap((query) =>
    rows(query)
      .map((row) => JSON.stringify(row))
      .sort(),
  );
}

/** As lines. */
export function catalogueOf(database): string[] {
  if (database.port) return postgresqlCatalogue(database);
  return database.url?.startsWith('mysql') ? mysqlCatalogue(database) : sqliteCatalogue(database);
}

/** The script that mdakit prints for a file of SQL, which must be the same whether or not it is transformed first. */
export async function printedSchemaOf(file: string, db: string): Promise<{ script: string; warnings: string[] }> {
  const project = new TestProject();
  const { diagnostics, files } = await project.json('generate', file, '--db', db);
  const script = project.read(files[0].path);
  const transformed = await project.transform(file, 'ddl', '--db', db);
  expect(project.read('generated/ddl/schema.sql')).toBe(script);
  const warnings = [...diagnostics, ...transformed.diagnostics].filter(({ severity }) => severity !== 'info');
  return { script, warnings: warnings.map(({ message }) => message) };
}

export function catalogueAfter(open, script: string): string[] {
  const database = open();
  database.run(script);
  return catalogueOf(database);
}
