import { standardAlterations, type Alterations } from '../alterations';
import type { Dialect } from '../dialect';
import { doubleQuoted, singleQuoted, standardNow, typesOf, type SchemaRules } from '../schema-rules';
import type { SchemaPrinter } from '../print-schema';
import type { Table } from '../schema';
import { sqliteTerms } from '../terms/product-spellings';
import { reservedWords } from './reserved-words';

const rules: SchemaRules = {
  name: 'sqlite',
  product: /^sqlite/i,
  identifierBytes: Infinity,
  reservedTables: /^sqlite_/i,
  quote: doubleQuoted,
  bareNames: { reserved: reservedWords.sqlite },
  // Flyway would take ${name} for a placeholder, also in a literal or a comment.
  text: (value) =>
    value.includes('${')
      ? `(${value
          .split(/(?<=\$)(?=\{)/)
          .map(singleQuoted)
          .join(' || ')})`
      : singleQuoted(value),
  comment: (notes) => notes.replaceAll('${', '$ {'),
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
  own: { calls: /^current_(date|time|timestamp)$/i },
  terms: sqliteTerms,
  limits: { numbersOnlyRowIds: true },
};

const { quote, text } = rules;
const { alterations: standard } = standardAlterations(quote);

function rebuild(table: Table, printer: SchemaPrinter): string[] {
  const [old, copy] = [quote(table.name), quote('mda_new')];
  const columns = table.columns.flatMap(({ name, written }) => (written?.generated ? [] : quote(name))).join(', ');
  const keepsCounting = table.columns.some(({ written }) => written?.numbering);
  const counter = `INSERT INTO sqlite_sequence SELECT 'mda_new', seq FROM sqlite_sequence WHERE name = ${text(table.name)};`;
  return [
    printer.createTable(table, 'mda_new'),
    ...(keepsCounting ? [counter] : []),
    `INSERT INTO ${copy} (${columns})\n  SELECT ${columns} FROM ${old};`,
    `INSERT INTO temp.mda_checks SELECT (SELECT count(*) FROM ${copy}) = (SELECT count(*) FROM ${old});`,
    `DROP TABLE ${old};`,
    // Otherwise a view of the table, which is missing for the moment, would stop the rename.
    `PRAGMA legacy_alter_table = ON;\nALTER TABLE ${copy} RENAME TO ${old};\nPRAGMA legacy_alter_table = OFF;`,
    ...table.indexes.map((index) => printer.createIndex(table, index)),
  ];
}

/** Passes where a query gives no text. A text is no JSON path, which is the one way to an error that shows it. */
function stopOn(reasons: string): string {
  return `INSERT INTO temp.mda_checks SELECT json_extract('{}', COALESCE((${reasons}), '$')) IS NOT NULL;`;
}

/** SQL cannot run the statements that it finds in the catalogue, so what the model does not know cannot be made anew. */
function guard({ name, indexes, columns }: Table): string {
  const known = (items: readonly { name: string }[]): string => items.map((one) => text(one.name)).join(', ');
  const advice = ` on "${name}" would be lost. Drop it at the start of this migration, and create it again at the end`;
  return `-- Stops here if "${name.replaceAll('$', ' ')}", which is rebuilt, has a trigger, an index or a column of your own.
${stopOn(`
  SELECT 'The ' || type || ' ' || name || ${text(advice)} FROM (
    SELECT type, name FROM sqlite_master WHERE tbl_name = ${text(name)} COLLATE NOCASE AND sql IS NOT NULL
      AND (type = 'trigger' OR type = 'index' AND name NOT IN (${known(indexes)}))
    UNION ALL SELECT 'column', name FROM pragma_table_xinfo(${text(name)}) WHERE name COLLATE NOCASE NOT IN (${known(columns)}))`)}`;
}

const hex = (bytes: number): string => `hex(randomblob(${bytes}))`;

/**
 * With foreign keys on, dropping a table would fire its cascades. They cannot be switched off inside a transaction,
 * and the sqlite3 shell goes on after an error, so the script ends with a test that takes everything back.
 * A savepoint is its transaction, since Flyway takes BEGIN for the start of a trigger's body.
 */
function script(body: string, checks: number): string {
  return `PRAGMA foreign_keys = OFF;
SAVEPOINT mda;
CREATE TEMP TABLE mda_checks (complete);

${body}

-- Takes everything back unless all is well.
CREATE TEMP TABLE mda_verdict (
  enforced CONSTRAINT "run this outside a transaction" CHECK (enforced = 0),
  copied CONSTRAINT "every check must pass, and every row must fit its new table" CHECK (copied = ${checks}),
  broken CONSTRAINT "every foreign key must hold" CHECK (broken = 0)
);
INSERT OR ROLLBACK INTO temp.mda_verdict VALUES (
  (SELECT foreign_keys FROM pragma_foreign_keys),
  (SELECT count(*) FROM temp.mda_checks WHERE complete),
  (SELECT count(*) FROM pragma_foreign_key_check)
);
DROP TABLE temp.mda_verdict;
DROP TABLE temp.mda_checks;
RELEASE mda;
PRAGMA foreign_keys = ON;`;
}

// Nothing can refer to a constraint by its name, so a new name is not worth a rebuild.
const keepName = (): string[] => [];

const alterations: Alterations = {
  ...standard,
  dropConstraint: (table, name, kind) => (kind === 'index' ? standard.dropConstraint(table, name, kind) : []),
  renameConstraint: { primaryKey: keepName, unique: keepName, check: keepName, foreignKey: keepName },
  addColumn(table, column, printer) {
    // The table is rebuilt, since a stored one cannot be added.
    if (column.written?.generated)
      return standard.addColumn(table, { ...column, notNull: false, written: undefined }, printer);
    if (!column.autoNumber && !column.default?.startsWith('CURRENT_'))
      return standard.addColumn(table, column, printer);
    const bare = { ...column, notNull: false, default: undefined };
    const fill = `UPDATE ${quote(table)} SET ${quote(column.name)} = ${column.default ?? '_rowid_'};`;
    return [...standard.addColumn(table, bare, printer), fill];
  },
  stopIf: (condition, reason) => stopOn(`SELECT ${text(reason)} WHERE ${condition}`),
  stopIfAny: (count, reason) => stopOn(`SELECT ${text(reason)} || n FROM (${count}) WHERE n > 0`),
  randomGuid: `lower(${hex(4)} || '-' || ${hex(2)} || '-4' || substr(${hex(2)}, 2) || '-a' || substr(${hex(2)}, 2) || '-' || ${hex(6)})`,
  dropColumn: () => [],
  alterColumn: () => [],
  blockers: () => undefined,
  rebuilds: {
    table: rebuild,
    guard,
    unchecked: (statements) => [
      'PRAGMA ignore_check_constraints = ON;',
      ...statements,
      'PRAGMA ignore_check_constraints = OFF;',
    ],
    plainScript: (body) => `SAVEPOINT mda;\n\n${body}\n\nRELEASE mda;`,
  },
  script,
};

export const sqlite: Dialect = { ...rules, alterations };
