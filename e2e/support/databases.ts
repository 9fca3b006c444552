/** Empty databases with one interface: `run(sql)` for a script, and `rows(query)`. */
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { sqlite } from '@mdakit/testing/samples/embedded-sqlite';
import { execute, testPrograms } from './programs';
import { put, repository, scratch } from './project';

export { sqlite };

/** Where tools/databases.sh puts its sockets. */
export const servers = process.env.MDA_DATABASES ?? '/tmp/mdakit-databases';

let count = 0;

// Reading a catalogue slows down with every table on the server.
const leftovers = [];
afterEach(() => leftovers.splice(0).forEach((drop) => drop()));

const psql = (port, database, input) =>
  execute('psql', ['-X', '-qAt', '-v', 'ON_ERROR_STOP=1', '-h', servers, '-p', port, '-U', 'postgres', database], {
    input,
    env: { PGOPTIONS: '-c client_min_messages=warning' },
  });

/** On the real server. Each gets a database of its own. */
function postgresqlDatabase(port) {
  const name = `test_${process.pid}_${Date.now()}_${count++}`;
  psql(port, 'postgres', `CREATE DATABASE ${name}`);
  leftovers.push(() => psql(port, 'postgres', `DROP DATABASE ${name}`));
  const run = (input) => psql(port, name, input);
  return {
    name,
    port,
    url: `postgresql://postgres@/${name}?host=${servers}&port=${port}`,
    run,
    rows: (query) => JSON.parse(run(`SELECT coalesce(json_agg(found), '[]') FROM (${query}) found`)),
  };
}

export const postgresql = () => postgresqlDatabase('5432');
/** With pgvector, for dumps that Debian's version cannot load. */
export const postgresql18 = () => postgresqlDatabase('5418');

/** Each gets a database of its own. Every value of a row comes as text. */
function mysqlDatabase(program, socket) {
  const client = ['--no-defaults', '-S', join(servers, socket), '-u', 'root', '--batch'];
  const name = `test_${process.pid}_${Date.now()}_${count++}`;
  leftovers.push(() => execute(program, client, { input: `DROP DATABASE ${name}` }));
  execute(program, client, { input: `CREATE DATABASE ${name}` });
  const run = (input) => execute(program, [...client, '--default-character-set=utf8mb4', name], { input });
  const escaped = { n: '\n', t: '\t', 0: '\0', '\\': '\\' };
  const valueOf = (cell) => (cell === 'NULL' ? null : cell.replace(/\\(.)/g, (_, letter) => escaped[letter]));
  const rows = (query) => {
    const [names, ...lines] = run(query)
      .split('\n')
      .slice(0, -1)
      .map((line) => line.split('\t'));
    return lines.map((cells) => Object.fromEntries(names.map((column, at) => [column, valueOf(cells[at])])));
  };
  return {
    name,
    socket: join(servers, socket),
    url: `mysql://root@localhost/${name}?socket=${join(servers, socket)}`,
    run,
    rows,
  };
}

export const mariadb = () => mysqlDatabase('mariadb', 'mariadb.sock');
export const mysql = () => mysqlDatabase(join(testPrograms, 'mysql/bin/mysql'), 'mysql.sock');

/** Both take the scripts of `--db mysql`. */
export const mysqlServers = [mariadb, mysql];

const backQuoted = (sql) => sql.replaceAll('"', '`');

/** Each product that runs here: its name, its `--db`, an empty database, and a query in its own quotes. */
export const liveDatabases = [
  ['PostgreSQL', 'postgresql', postgresql, (sql) => sql],
  ['MariaDB', 'mysql', mariadb, backQuoted],
  ['MySQL', 'mysql', mysql, backQuoted],
  ['SQLite', 'sqlite', sqlite, (sql) => sql],
];

const saved = (folder, scripts) => scripts.map((script, at) => put(join(folder, `${at}.sql`), script));

/** A part of an index on expressions, which H2 lacks, with the column that it stands for. */
const indexedExpression = /^ {2}CASE WHEN .* IS NOT NULL THEN (.*) END(?=,?$)/gm;

/** Runs each script in an empty H2 database. A line `-- refused: STATEMENT` must break a constraint. */
export function runOnH2(scripts, mode = 'Oracle') {
  // H2 cannot defer a key, as Oracle can.
  const immediate = scripts.map((script) => script.replaceAll(' DEFERRABLE INITIALLY DEFERRED', ''));
  const withoutExpressions = immediate.map((script) => script.replace(indexedExpression, '$1'));
  execute('java', [
    `-Dmode=${mode}`,
    '-cp',
    '/usr/share/java/h2.jar',
    join(repository, 'e2e/h2-runner/RunScripts.java'),
    ...saved(scratch(), withoutExpressions),
  ]);
}

/** H2 lacks WHENEVER and LIMIT VALUE, names the index behind a key itself, and spells defaults as the standard does. */
export const forH2 = (script) =>
  script
    .replace(/^WHENEVER .*/gm, '')
    .replace(/(RENAME CONSTRAINT (".*") TO (".*");)\nALTER INDEX \2 RENAME TO \3;/g, '$1')
    .replace(/MODIFY (".*" DROP IDENTITY)/g, 'ALTER COLUMN $1')
    .replace(/^ALTER TABLE .* LIMIT VALUE\);/gm, '')
    .replace(/MODIFY (".*?") DEFAULT/g, 'ALTER COLUMN $1 SET DEFAULT');

let parser;

/** Parses scripts with Microsoft's own parser of Transact-SQL. */
export function parseTransactSql(scripts) {
  if (!parser) {
    const folder = scratch();
    cpSync(join(repository, 'e2e/tsql-parser'), folder, { recursive: true });
    execute('dotnet', ['build', '-o', 'out', '--disable-build-servers'], { cwd: folder });
    parser = join(folder, 'out/tsql-parser.dll');
  }
  execute('dotnet', [parser, ...saved(scratch(), scripts)]);
}
