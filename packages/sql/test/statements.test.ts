/** fixtures/ has all that each dialect prints for one small schema, and for each change to it. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import initSqlJs from 'sql.js';
import { mysql, oracle, postgresql, qualified, sqlite, sqlserver, withQualifiedNames } from '../src';
import { column, dialects, key, literals, numbered, printerOf, table } from './small-schemas';

function expectAsSaved(name, text) {
  const path = join(__dirname, 'fixtures', name);
  if (process.env.UPDATE) writeFileSync(path, text);
  expect(text).toBe(readFileSync(path, 'utf8'));
}

function shopScript(dialect) {
  const { defersForeignKeys: isDeferred, limits, owners, integerType, textType } = dialect;
  const state = table('state', [column('code', 'varchar(9)', { notNull: true })], {
    primaryKey: key('pk_state', ['code']),
    rows: literals('new', "it's"),
  });
  const columns = [
    column('id', integerType, { notNull: true, autoNumber: { start: '5', increment: '1' } }),
    column('state', 'varchar(9)', { default: "'new'", comment: 'Where it\nstands' }),
    column('remark', textType, { default: "'none'" }),
    ...['a', 'b'].map((name) => column(name, integerType)),
  ];
  const order = table('order', columns, {
    comment: 'Sold',
    owner: owners && 'sales',
    primaryKey: key('pk_order', ['id']),
    uniques: [key('uq_a', ['a'], { isDeferred: dialect.defersPrimaryKeys })],
    indexes: [
      key('ix_id', ['id', 'a'], { descending: ['a'] }),
      key('ix_ab', ['a', 'b'], {
        isUnique: true,
        skipsNulls: limits.countsNullsAsEqual ?? limits.comparesPartlyNullKeys,
      }),
    ],
    checks: [
      { name: 'ck_state', column: 'state', values: state.rows },
      { name: 'ck_one', rule: 'at most one', columns: ['a', 'b'], alternatives: [['a'], ['b']] },
      { name: 'ck_whole', rule: 'all or none', columns: ['a', 'remark'], required: ['remark'] },
    ],
    foreignKeys: [
      key('fk_state', ['state'], { table: 'state', references: ['code'], onDelete: 'CASCADE', isDeferred }),
    ],
  });
  const { tables } = withQualifiedNames({ tables: [order, state] });
  return printerOf(dialect, tables).script(tables, [{ sql: 'CREATE VIEW one AS SELECT 1 AS n' }]);
}

const required = { notNull: true };
const columnChanges = {
  'nothing changes': [{}, {}],
  'it is renamed': [{ name: 'old' }, {}],
  'it is required': [{}, required],
  'it is optional': [required, {}],
  'a text grows': [
    { type: 'varchar(5)', default: "'a'" },
    { type: 'varchar(9)', default: "'a'" },
  ],
  'a decimal shrinks': [{ type: 'decimal(9,2)' }, { type: 'decimal(5,2)' }],
  'a text becomes a number': [{ type: 'varchar(5)', ...required }, required],
  'it gets a default': [{}, { default: '1' }],
  'its default stays': [{ default: '1' }, { default: '1', comment: 'Noted' }],
  'it loses its default': [{ default: '1' }, {}],
  'it is numbered': [required, { ...required, ...numbered }],
  'it stays numbered': [numbered, numbered],
  'it counts by two': [numbered, { autoNumber: { start: '1', increment: '2' } }],
  'it is no longer numbered': [{ ...required, ...numbered }, required],
};

function changed(dialect, from, to) {
  const [before, after] = [column('c', 'int', from), column('c', 'int', to)];
  const change = { table: table('t', [after]), before: { ...before, name: 'c' }, after, printer: printerOf(dialect) };
  const statements = dialect.alterations.alterColumn({ ...change, byHand: (task) => `-- By hand: ${task}` });
  return { statements, blockers: dialect.alterations.blockers(before, after) };
}

function alterationsOf(dialect) {
  const { alterations: does, newUuid, now, owners } = dialect;
  const [name, printer] = [owners ? qualified('o', 't') : 't', printerOf(dialect)];
  const kinds = ['primaryKey', 'unique', 'index', 'check', 'foreignKey'];
  const added = [{}, { default: '1' }, { default: '1', ...required }, numbered, { type: 'date', default: now.date }];
  const indexed = table('t', [column('c', 'int')], { indexes: [key('ix', ['c'])] });
  const subjects = {
    'Each kind of constraint is dropped': kinds.map((kind) => does.dropConstraint(name, kind, kind)),
    'Each is renamed': kinds.map((kind) => does.renameConstraint[kind]?.(name, kind, 'new')),
    'A table, a column and a sequence are renamed': [
      does.renameTable('t', 'u'),
      does.renameColumn('t', 'c', 'd'),
      does.renameSequence?.('s', 'z'),
    ],
    'A table moves': [does.moveTable?.(name, 'p'), does.moveTable?.(name, undefined)],
    'Its notes change': [
      does.alterNotes?.({ ...indexed, comment: 'Noted' }, printer),
      does.alterNotes?.(indexed, printer),
    ],
    'Columns are added': [...added, ...(newUuid ? [{ type: 'char(36)', default: newUuid, ...required }] : [])].map(
      (one) => does.addColumn('t', column('c', 'int', one), printer),
    ),
    'A column is dropped': does.dropColumn('t', column('c', 'int', { default: '1' })),
    ...Object.fromEntries(
      Object.entries(does.rebuilds ? {} : columnChanges).map(([title, [from, to]]) => {
        const { statements, blockers = 'nothing' } = changed(dialect, from, to);
        return [`A column: ${title}. In the way: ${blockers}`, statements];
      }),
    ),
    'A table is rebuilt': [does.rebuilds?.guard(indexed), does.rebuilds?.table(indexed, printer)],
    'Numbered rows are inserted': does.insertNumbered?.('t', column('c', 'int', numbered), 'INSERT;'),
    'A script stops': does.stopIf('1 = 1', '100% $mda$'),
    'A new GUID': does.randomGuid,
    'A script': does.script('BODY;', 2),
  };
  return Object.entries(subjects)
    .map(([title, statements]) => [`-- ${title}`, ...[statements].flat(2).filter(Boolean), ''].join('\n'))
    .join('\n');
}

describe.each(Object.entries(dialects))('%s', (name, dialect) => {
  test('creates a schema with the expected script', () => expectAsSaved(`${name}.create.txt`, shopScript(dialect)));
  test('alters it with the expected statements', () => expectAsSaved(`${name}.alter.txt`, alterationsOf(dialect)));
});

test('SQLite loads its script, and enforces its rules', async () => {
  const database = new (await initSqlJs()).Database();
  database.run(`${shopScript(sqlite)} INSERT INTO "order" (a) VALUES (1)`);
  expect(database.exec('SELECT state, remark FROM "order"')[0].values).toEqual([['new', 'none']]);
  expect(() => database.run('INSERT INTO "order" (a, b) VALUES (2, 3)')).toThrow(/ck_one/);
  expect(() => database.run('INSERT INTO "order" (a, remark) VALUES (2, NULL)')).toThrow(/ck_whole/);
  expect(() => database.run(`INSERT INTO "order" (a, state) VALUES (2, 'old')`)).toThrow(/ck_state/);
});

test.each([
  ['int', 'int', 'c'],
  ['int', 'text', 'c'],
  ['int', 'numeric', 'c'],
  ['date', 'timestamp', 'c'],
  ['text', 'int', 'c::int'],
  ['boolean', 'bigint', 'c::integer::bigint'],
  ['uuid', 'serial', 'c::text::integer'],
])('PostgreSQL converts %s to %s as %s', (from, to, sql) => {
  expect(postgresql.alterations.convert('c', from, to)).toBe(sql);
});

test("PostgreSQL drops a serial's default, and leaves its sequence to the user", () => {
  const statements = (from, to) => changed(postgresql, { type: from }, { type: to }).statements;
  expect(statements('serial', 'integer')).toEqual(['ALTER TABLE "t" ALTER COLUMN "c" DROP DEFAULT;']);
  expect(statements('integer', 'serial')).toEqual(['-- By hand: give it a sequence of the type integer']);
  expect(statements('serial', 'serial')).toEqual([]);
});

test('PostgreSQL drops a trigger from its table, and creates the extensions and owners that it lacks', () => {
  const trigger = { kind: 'trigger', name: 'g', sql: 'CREATE TRIGGER g AFTER INSERT ON o."t" EXECUTE f()' };
  expect([trigger, { kind: 'view' }].map(postgresql.alterations.dropDefinition)).toEqual([
    'DROP TRIGGER g ON o."t";',
    undefined,
  ]);
  const tables = [table(qualified('public', 't'), [column('a', 'ltree[]'), column('b', 'geometry')])];
  const printer = printerOf(postgresql);
  expect([printer.createOwners(tables), printer.createExtensions(tables)]).toEqual([
    [],
    ['ltree', 'postgis'].map((one) => `CREATE EXTENSION IF NOT EXISTS ${one};`),
  ]);
});

test('MySQL goes back to its usual engine when none is stated any more', () => {
  const altered = (before, options) => mysql.alterations.alterOptions({ options: before }, { name: 't', options });
  expect(altered('ENGINE=MyISAM', undefined)).toEqual(['ALTER TABLE `t` ENGINE=InnoDB DEFAULT CHARSET=utf8mb4;']);
  expect(altered('ENGINE=MyISAM', 'ENGINE=CSV COLLATE=x')).toEqual(['ALTER TABLE `t` ENGINE=CSV COLLATE=x;']);
});

test('a script prepares for what its body needs', () => {
  expect(oracle.alterations.script('DROP TABLE t;')).toContain('WHENEVER SQLERROR EXIT');
  expect(sqlserver.alterations.script('EXEC (@mda_statement);')).toContain('DECLARE @mda_statement');
});

test.each([
  ['postgresql', 'CREATE PROCEDURE p BEGIN a; END;'],
  ['mysql', 'DELIMITER //\nCREATE PROCEDURE p BEGIN a; END\n//\nDELIMITER ;'],
  ['sqlserver', 'GO\nCREATE PROCEDURE p BEGIN a; END\nGO'],
  ['oracle', 'CREATE PROCEDURE p BEGIN a; END;\n/'],
])('%s ends a program as its client needs', (name, expected) => {
  expect(printerOf(dialects[name]).define({ sql: 'CREATE PROCEDURE p BEGIN a; END' })).toBe(expected);
});

test('an early definition comes before the tables', () => {
  const script = printerOf(sqlite).script(
    [table('t', [column('c', '')])],
    [{ sql: 'LATE -- note' }, { sql: 'EARLY', isEarly: true }],
  );
  expect(script).toBe('EARLY;\n\nCREATE TABLE "t" (\n  "c"\n);\n\nLATE -- note\n;\n');
});

test.each([
  ['postgresql', '"endsOn" > since AND "offset" > 0'],
  ['mysql', 'endsOn > since AND `offset` > 0'],
  ['oracle', '"endsOn" > "since" AND "offset" > 0'],
])('a written condition gets the quotes that %s needs', (name, expected) => {
  const columns = ['endsOn', 'since', 'offset'].map((one) => column(one, 'int'));
  const condition = 'endsOn > since AND offset > 0';
  expect(printerOf(dialects[name]).condition(table('t', columns), { condition })).toBe(expected);
});

test('a list of values is cut after a thousand', () => {
  const listed = (length) =>
    printerOf(oracle).condition(table('t', []), {
      column: 'c',
      values: literals(...Array.from({ length }, (_, at) => `v${at}`)),
    });
  expect(listed(1000)).not.toContain(' OR ');
  expect(listed(1001)).toMatch(/'v999'\n {2}\) OR "c" IN \('v1000'\)$/);
});
