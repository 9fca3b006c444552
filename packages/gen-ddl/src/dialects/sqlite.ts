import { doubleQuoted, singleQuoted, standardNow, typesOf, type Dialect, type SchemaRules } from '../dialect';
import { standardAlterations, type Alterations } from '../migration/alterations';
import type { SchemaPrinter } from '../print-schema';
import type { Table } from '../schema';
import { reservedWords } from './reserved-words';

const rules: SchemaRules = {
  name: 'sqlite',
  product: /^sqlite/i,
  identifierBytes: Infinity,
  reservedTables: /^sqlite_/i,
  quote: doubleQuoted,
  bareNames: { reserved: reservedWords.sqlite },
  text: singleQuoted,
  booleans: { true: '1', false: '0' },
  now: standardNow,
  types: {
    ...typesOf('integer, int, bigint, smallint', { kind: 'integer', bits: 64 }),
    ...typesOf('numeric, decimal', { kind: 'decimal', sizes: 'precision' }),
    ...typesOf('text, varchar, char', { kind: 'text', sizes: 'length' }),
    real: { kind: 'decimal', bits: 64 },
    blob: { kind: 'binary' },
    boolean: { kind: 'boolean' },
    date: { kind: 'date' },
    time: { kind: 'time' },
    datetime: { kind: 'datetime' },
  },
  textType: 'TEXT',
  integerType: 'INTEGER',
  // An INTEGER column that is the whole primary key numbers itself.
  autoNumber: () => '',
  hasInlineForeignKeys: true,
  defersForeignKeys: true,
  comments: 'line',
  limits: {},
};

const { quote } = rules;
const { alterations: standard } = standardAlterations(quote);

function rebuild(table: Table, printer: SchemaPrinter): string[] {
  const [old, copy] = [quote(table.name), quote('mda_new')];
  const columns = table.columns.map(({ name }) => quote(name)).join(', ');
  return [
    printer.createTable(table, 'mda_new'),
    `INSERT INTO ${copy} (${columns})\n  SELECT ${columns} FROM ${old};`,
    `INSERT INTO temp.mda_copies SELECT (SELECT count(*) FROM ${copy}) = (SELECT count(*) FROM ${old});`,
    `DROP TABLE ${old};`,
    // Otherwise a view of the table, which is missing for the moment, would stop the rename.
    `PRAGMA legacy_alter_table = ON;\nALTER TABLE ${copy} RENAME TO ${old};\nPRAGMA legacy_alter_table = OFF;`,
    ...table.indexes.map((index) => printer.createIndex(table, index)),
  ];
}

/**
 * With foreign keys on, dropping a table would fire its cascades. They cannot be switched off inside a transaction,
 * and the sqlite3 shell goes on after an error, so the script ends with a test that takes everything back.
 */
function script(body: string, rebuilt: number): string {
  return `PRAGMA foreign_keys = OFF;
BEGIN;
CREATE TEMP TABLE mda_copies (complete);

${body}

-- Takes everything back unless all is well.
CREATE TEMP TABLE mda_verdict (
  enforced CONSTRAINT "run this outside a transaction" CHECK (enforced = 0),
  copied CONSTRAINT "every row must fit its new table" CHECK (copied = ${rebuilt}),
  broken CONSTRAINT "every foreign key must hold" CHECK (broken = 0)
);
INSERT OR ROLLBACK INTO temp.mda_verdict VALUES (
  (SELECT foreign_keys FROM pragma_foreign_keys),
  (SELECT count(*) FROM temp.mda_copies WHERE complete),
  (SELECT count(*) FROM pragma_foreign_key_check)
);
DROP TABLE temp.mda_verdict;
DROP TABLE temp.mda_copies;
COMMIT;
PRAGMA foreign_keys = ON;`;
}

// Nothing can refer to a constraint by its name, so a new name is not worth a rebuild.
const keepName = (): string[] => [];

const alterations: Alterations = {
  ...standard,
  dropConstraint: (table, name, kind) => (kind === 'index' ? standard.dropConstraint(table, name, kind) : []),
  renameConstraint: { primaryKey: keepName, unique: keepName, check: keepName, foreignKey: keepName },
  addColumn(table, column, printer) {
    if (!column.autoNumber && !column.default?.startsWith('CURRENT_'))
      return standard.addColumn(table, column, printer);
    const bare = { ...column, notNull: false, default: undefined };
    const fill = `UPDATE ${quote(table)} SET ${quote(column.name)} = ${column.default ?? '_rowid_'};`;
    return [...standard.addColumn(table, bare, printer), fill];
  },
  dropColumn: () => [],
  alterColumn: () => [],
  blockers: () => undefined,
  rebuilds: {
    table: rebuild,
    unchecked: (statements) => [
      'PRAGMA ignore_check_constraints = ON;',
      ...statements,
      'PRAGMA ignore_check_constraints = OFF;',
    ],
    plainScript: (body) => `BEGIN;\n\n${body}\n\nCOMMIT;`,
  },
  script,
};

export const sqlite: Dialect = { ...rules, alterations };
