import {
  changesIncrement,
  changesNumbering,
  renamesBy,
  replaceColumn,
  standardAlterations,
  type Alterations,
  type ColumnChange,
  type Rename,
} from '../alterations';
import type { Dialect } from '../dialect';
import { singleQuoted, spelledOut, typesOf, type SchemaRules, type TypeRule } from '../schema-rules';
import { localName, qualifying, withOwnerOf } from '../owners';
import type { Column } from '../schema';
import { withStatedSize } from '../written-sql';
import { sqlserverTerms } from '../terms/product-spellings';
import { reservedWords } from './reserved-words';

const sized = (kind: 'text' | 'binary', usual: string, largest: number, beyond: string): TypeRule => ({
  kind,
  sizes: 'length',
  usual,
  largest,
  beyond: `${beyond}(max)`,
});

const rules: SchemaRules = {
  name: 'sqlserver',
  product: /^(ms ?sql|sql ?server)/i,
  // The limit is in characters, of which there are never more than bytes.
  identifierBytes: 128,
  reservedTables: /^#/,
  unsafeInNames: /\$(?=\()/g,
  quote: qualifying((name) => `[${name.replaceAll(']', ']]')}]`),
  bareNames: { reserved: reservedWords.sqlserver },
  // Even inside a literal, sqlcmd expands $(x) and ends the batch at a line GO, and Flyway expands ${x}.
  text: (value) => spelledOut(value, /([\r\n]|\$(?=[({]))/, (part) => `N${singleQuoted(part)}`, 'NCHAR', '+'),
  booleans: { true: '1', false: '0' },
  // Only with the T does a datetime mean the same in every language.
  moment: singleQuoted,
  now: { date: 'CAST(SYSDATETIME() AS date)', time: 'CAST(SYSDATETIME() AS time)', datetime: 'SYSDATETIME()' },
  newUuid: 'NEWID()',
  types: {
    tinyint: { kind: 'integer', bits: 9 },
    smallint: { kind: 'integer', bits: 16 },
    ...typesOf('int, integer', { kind: 'integer', bits: 32 }),
    bigint: { kind: 'integer', bits: 64 },
    ...typesOf('decimal, numeric', { kind: 'decimal', sizes: 'precision', usual: '19,4', largest: 38 }),
    ...typesOf('money, smallmoney', { kind: 'decimal' }),
    real: { kind: 'decimal', bits: 32 },
    float: { kind: 'decimal', bits: 64 },
    varchar: sized('text', '255', 8000, 'varchar'),
    nvarchar: sized('text', '255', 4000, 'nvarchar'),
    char: sized('text', '1', 8000, 'varchar'),
    nchar: sized('text', '1', 4000, 'nvarchar'),
    varbinary: sized('binary', 'max', 8000, 'varbinary'),
    binary: sized('binary', '1', 8000, 'varbinary'),
    ...typesOf('text, ntext', { kind: 'text', isLarge: true }),
    image: { kind: 'binary', isLarge: true },
    ...typesOf('datetime, datetime2, smalldatetime, datetimeoffset', { kind: 'datetime' }),
    bit: { kind: 'boolean' },
    date: { kind: 'date' },
    time: { kind: 'time' },
    uniqueidentifier: { kind: 'uuid' },
  },
  textType: 'nvarchar(max)',
  integerType: 'int',
  autoNumber: (start, increment) => `IDENTITY(${start},${increment})`,
  own: {
    calls: /^(getdate|getutcdate|sysdatetime|current_timestamp|newid|newsequentialid)\b/i,
    type: (type, column) => withStatedSize(type, column, /^(time|datetime2|datetimeoffset)$/i, 7) ?? type,
    sequenceIn: (initial) => /\bNEXT VALUE FOR ([^\s()]+)/i.exec(initial)?.[1],
    generated: (sql, isStored) => `AS (${sql})${isStored ? ' PERSISTED' : ''}`,
  },
  owners: {
    usual: 'dbo',
    create: (owner) => [`IF SCHEMA_ID(${literal(owner)}) IS NULL EXEC (${literal(`CREATE SCHEMA ${quote(owner)}`)});`],
  },
  // Most of them have to be the only statement of their batch.
  definition: (sql) => `GO\n${sql}\nGO`,
  comments: 'line',
  comment: (notes) => notes.replace(/\$(?=[({])/g, '$$ '),
  // Filtered indexes need it, and sqlcmd starts without.
  preamble: 'SET QUOTED_IDENTIFIER ON;',
  terms: sqlserverTerms,
  limits: {
    keyTypes: { text: 'nvarchar(255)', binary: 'varbinary(255)' },
    exactCollation: 'Latin1_General_100_BIN2',
    autoNumbers: 'one',
    numbersDecimals: true,
    foreignKeyTypes: 'same',
    refusesSeveralCascadePaths: true,
    countsNullsAsEqual: true,
  },
};

const { quote } = rules;
const { alter, alterations: standard } = standardAlterations(quote);

const literal = (text: string): string => `N${singleQuoted(text)}`;
const rename = (path: readonly string[], to: string, kind: string): string =>
  `EXEC sp_rename ${literal(path.map(quote).join('.'))}, ${literal(localName(to))}, '${kind}';`;
const renameObject: Rename = (table, from, to) => [rename([withOwnerOf(table, from)], to, 'OBJECT')];
const renameIndex: Rename = (table, from, to) => [rename([table, from], to, 'INDEX')];

/** A default is a constraint, whose name the server chose. */
function dropDefault(table: string, { name, default: initial }: Column): string[] {
  if (initial === undefined) return [];
  return [
    `SELECT @mda_statement = ${literal(`ALTER TABLE ${quote(table)} DROP CONSTRAINT `)} + QUOTENAME(OBJECT_NAME(default_object_id))
  FROM sys.columns WHERE object_id = OBJECT_ID(${literal(quote(table))}) AND name = ${literal(name)};
EXEC (@mda_statement);`,
  ];
}

function alterColumn(change: ColumnChange): string[] {
  const { table, before, after, byHand } = change;
  if (before.autoNumber && !after.autoNumber) {
    const { statements, bare } = replaceColumn(change, alterations, quote);
    return [...statements, ...alterColumn({ ...change, before: bare })];
  }
  const isRetyped = before.type !== after.type;
  const resetsDefault = isRetyped || before.default !== after.default;
  const name = quote(after.name);
  return [
    ...(resetsDefault ? dropDefault(table.name, before) : []),
    ...(isRetyped || before.notNull !== after.notNull
      ? [alter(table.name, `ALTER COLUMN ${name} ${after.type} ${after.notNull ? 'NOT NULL' : 'NULL'}`)]
      : []),
    ...(resetsDefault && after.default !== undefined
      ? [
          alter(
            table.name,
            `ADD ${change.printer.named(after.written?.defaultName)}DEFAULT ${after.default} FOR ${name}`,
          ),
        ]
      : []),
    ...(changesNumbering(before, after) || changesIncrement(before, after)
      ? [byHand('copy the table to set its IDENTITY, which SQL Server cannot do in place')]
      : []),
  ];
}

const alterations: Alterations = {
  dropConstraint: (table, name, kind) =>
    kind === 'index' ? [`DROP INDEX ${quote(name)} ON ${quote(table)};`] : standard.dropConstraint(table, name, kind),
  renameTable: (from, to) => rename([from], to, 'OBJECT'),
  moveTable: (table, owner = 'dbo') => `ALTER SCHEMA ${quote(owner)} TRANSFER ${quote(table)};`,
  renameSequence: (from, to) => `EXEC sp_rename ${literal(from)}, ${literal(to.replace(/^\[|\]$/g, ''))}, 'OBJECT';`,
  renameColumn: (table, from, to) => rename([table, from], to, 'COLUMN'),
  renameConstraint: renamesBy(renameObject, renameObject, renameIndex),
  addColumn: (table, column, printer) => [
    alter(
      table,
      `ADD ${printer.column(column)}${column.default !== undefined && !column.notNull ? ' WITH VALUES' : ''}`,
    ),
  ],
  dropColumn: (table, column) => [...dropDefault(table, column), ...standard.dropColumn(table, column)],
  alterColumn,
  stopIf: (condition, reason) => `IF ${condition}\n  THROW 50000, ${literal(reason.replaceAll('%', '%%'))}, 1;`,
  stopIfAny(count, reason) {
    const message = `SELECT CONCAT(${literal(reason.replaceAll('%', '%%'))}, n) FROM (${count}) counted WHERE n > 0`;
    const batch = `DECLARE @reason nvarchar(2048) = (${message});\nIF @reason IS NOT NULL THROW 50000, @reason, 1;`;
    return `EXEC (${literal(batch)});`;
  },
  insertNumbered: (table, _column, insert) => [
    `SET IDENTITY_INSERT ${quote(table)} ON;\n${insert}\nSET IDENTITY_INSERT ${quote(table)} OFF;`,
  ],
  blockers(before, after) {
    if (before.type !== after.type || before.notNull !== after.notNull || (before.autoNumber && !after.autoNumber))
      return 'all';
    return before.name === after.name ? undefined : 'checks';
  },
  // The script is one batch, so that an error ends it, and a batch is compiled before it runs.
  deferred: (statement) => `EXEC (${literal(statement)});`,
  script: (body) =>
    [
      rules.preamble,
      ...(body.includes('@mda_statement') ? ['DECLARE @mda_statement nvarchar(max);'] : []),
      'BEGIN TRY\nBEGIN TRANSACTION;',
      `\n${body}\n`,
      'COMMIT;\nEND TRY\nBEGIN CATCH\n  IF @@TRANCOUNT > 0 ROLLBACK;\n  THROW;\nEND CATCH;',
    ].join('\n'),
};

export const sqlserver: Dialect = { ...rules, alterations };
