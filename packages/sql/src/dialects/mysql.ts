import { changesNumbering, standardAlterations, standIns, type Alterations, type Rename } from '../alterations';
import type { Dialect } from '../dialect';
import { typesOf, type SchemaRules } from '../schema-rules';
import { localName, qualified, qualifying } from '../owners';
import { terminated } from '../written-sql';
import { optionsOf, typeWithOptions } from './mysql-options';
import { mysqlTerms } from '../terms/product-spellings';
import { reservedWords } from './reserved-words';

// Flyway would take ${name} for a placeholder, also in a literal.
const escapes: Readonly<Record<string, string>> = {
  '\\': '\\\\',
  "'": "''",
  '\n': '\\n',
  '\r': '\\r',
  '\0': '',
  '${': '$\\{',
};

const text = (value: string): string => `'${value.replace(/[\\'\n\r\0]|\$\{/g, (found) => escapes[found] ?? '')}'`;

const beyondBasicPlane = /[\u{10000}-\u{10FFFF}]/gu;

const rules: SchemaRules = {
  name: 'mysql',
  product: /^(mysql|mariadb)/i,
  // The limit is in characters, but a table's name is also a file's, where one character can take five bytes.
  identifierBytes: 64,
  reservedTables: /^(primary$|#mysql50#)/i,
  reservedColumns: /^db_(row_id|trx_id|roll_ptr)$/i,
  unsafeInNames: /[\\\u{10000}-\u{10FFFF}]/gu,
  quote: qualifying((name) => `\`${name.replaceAll('`', '``')}\``),
  bareNames: { reserved: reservedWords.mysql },
  text,
  booleans: { true: 'TRUE', false: 'FALSE' },
  now: { date: '(CURRENT_DATE)', time: '(CURRENT_TIME)', datetime: '(CURRENT_TIMESTAMP)' },
  newUuid: '(UUID())',
  types: {
    tinyint: { kind: 'integer', bits: 8 },
    smallint: { kind: 'integer', bits: 16 },
    mediumint: { kind: 'integer', bits: 24 },
    ...typesOf('integer, int', { kind: 'integer', bits: 32 }),
    bigint: { kind: 'integer', bits: 64 },
    ...typesOf('decimal, numeric', { kind: 'decimal', sizes: 'precision', usual: '19,4', largest: 65 }),
    float: { kind: 'decimal', bits: 32 },
    ...typesOf('double, double precision, real', { kind: 'decimal', bits: 64 }),
    ...typesOf('varchar, nvarchar', {
      kind: 'text',
      sizes: 'length',
      usual: '255',
      largest: 16_383,
      beyond: 'LONGTEXT',
    }),
    ...typesOf('char, nchar', { kind: 'text', sizes: 'length', usual: '1', largest: 255, beyond: 'TEXT' }),
    tinytext: { kind: 'text', isLarge: true, capacity: 255 },
    text: { kind: 'text', isLarge: true, capacity: 65_535 },
    mediumtext: { kind: 'text', isLarge: true, capacity: 16_777_215 },
    longtext: { kind: 'text', isLarge: true },
    varbinary: { kind: 'binary', sizes: 'length', usual: '255', largest: 65_000, beyond: 'LONGBLOB' },
    binary: { kind: 'binary', sizes: 'length', usual: '1', largest: 255, beyond: 'BLOB' },
    tinyblob: { kind: 'binary', isLarge: true, capacity: 255 },
    blob: { kind: 'binary', isLarge: true, capacity: 65_535 },
    mediumblob: { kind: 'binary', isLarge: true, capacity: 16_777_215 },
    longblob: { kind: 'binary', isLarge: true },
    ...typesOf('bool, boolean', { kind: 'boolean' }),
    ...typesOf('datetime, timestamp', { kind: 'datetime', secondDigits: 6 }),
    date: { kind: 'date' },
    time: { kind: 'time', secondDigits: 6 },
  },
  textType: 'TEXT',
  integerType: 'INTEGER',
  autoNumber: () => 'AUTO_INCREMENT',
  hasNamelessPrimaryKeys: true,
  comments: 'clause',
  comment: (notes) => text(notes.replace(beyondBasicPlane, '\uFFFD').slice(0, 1024)),
  preamble: 'SET NAMES utf8mb4;',
  tableOptions: (start = '1', stated = '') =>
    [
      stated,
      /CHARSET|COLLATE/.test(stated) ? '' : 'DEFAULT CHARSET=utf8mb4',
      start === '1' ? '' : `AUTO_INCREMENT=${start}`,
    ]
      .filter(Boolean)
      .join(' '),
  own: {
    calls: /^(now|current_\w+|uuid)\b/i,
    type: typeWithOptions,
    tableOptions: optionsOf,
    hasValueLists: true,
    settings: (tables) =>
      tables.some(({ isExact, columns }) => isExact && columns.some((one) => one.default?.startsWith("'0000-00-00")))
        ? ["SET SESSION sql_mode = REPLACE(REPLACE(@@sql_mode, 'NO_ZERO_IN_DATE', ''), 'NO_ZERO_DATE', '');"]
        : [],
  },
  owners: { keepsReferences: true, create: (owner) => [`CREATE DATABASE IF NOT EXISTS ${quote(owner)};`] },
  // The client would end the statement at the first semicolon of its body.
  definition: (sql) => (sql.includes(';') ? `DELIMITER //\n${sql}\n//\nDELIMITER ;` : terminated(sql)),
  terms: mysqlTerms,
  limits: {
    keyTypes: { text: 'VARCHAR(255)', binary: 'VARBINARY(255)' },
    keyBytes: 3072,
    rowBytes: { all: 65_000, inPage: 8000 },
    exactCollation: 'utf8mb4_bin',
    autoNumbers: 'key',
    foreignKeyTypes: 'sameButLength',
    indexesForeignKeys: true,
    refusesChecksOnWrittenColumns: true,
  },
};

const { quote, comment = text } = rules;
const { alter, alterations: standard } = standardAlterations(quote);

const renameIndex: Rename = (table, from, to) => [alter(table, `RENAME INDEX ${quote(from)} TO ${quote(to)}`)];
const words = { unique: 'INDEX', index: 'INDEX', check: 'CONSTRAINT', foreignKey: 'FOREIGN KEY' };

/** Outside a stored program nothing raises an error, but the script's strict mode shows a text that is no number. */
const stopOn = (reasons: string): string =>
  `CREATE TEMPORARY TABLE IF NOT EXISTS mda_stop (reason INTEGER);\nINSERT INTO mda_stop ${reasons};`;

const alterations: Alterations = {
  ...standard,
  dropConstraint: (table, name, kind) => [
    alter(table, kind === 'primaryKey' ? 'DROP PRIMARY KEY' : `DROP ${words[kind]} ${quote(name)}`),
  ],
  renameTable: (from, to) => alter(from, `RENAME TO ${quote(to)}`),
  moveTable: (table, owner) => alter(table, `RENAME TO ${quote(qualified(owner, localName(table)))}`),
  renameSequence: (from, to) => `RENAME TABLE ${from} TO ${to};`,
  restatesColumns: true,
  renameAndRestate: (table, renamed, restated, printer) =>
    alter(
      table,
      [
        ...renamed.map(({ from, to }) => `RENAME COLUMN ${quote(from)} TO ${quote(to)}`),
        ...restated.map(({ from, column }) => `CHANGE ${quote(from)} ${printer.column(column)}`),
      ].join(',\n  '),
    ),
  alterOptions({ options: before = '' }, { name, options = '', isExact }) {
    const engine = before.includes('ENGINE=') && !options.includes('ENGINE=') ? 'ENGINE=InnoDB ' : '';
    const stated = `${engine}${isExact ? options : rules.tableOptions?.(undefined, options)}`;
    return stated === '' ? [] : [alter(name, stated)];
  },
  renameConstraint: { primaryKey: () => [], unique: renameIndex, index: renameIndex },
  addColumn(table, column, printer) {
    const standIn = column.autoNumber ? `, ADD INDEX ${quote(standIns.new)} (${quote(column.name)})` : '';
    if (column.default !== rules.newUuid) return [alter(table, `ADD ${printer.column(column)}${standIn}`)];
    // MySQL 8 refuses to add a column with such a default while it logs rows.
    return [
      alter(table, `ADD ${printer.column({ ...column, notNull: false, default: undefined })}`),
      `UPDATE ${quote(table)} SET ${quote(column.name)} = UUID();`,
      alter(table, `MODIFY ${printer.column(column)}`),
    ];
  },
  stopIf: (condition, reason) => stopOn(`SELECT ${text(reason)} FROM DUAL WHERE ${condition}`),
  stopIfAny: (count, reason) => stopOn(`SELECT CONCAT(${text(reason)}, n) FROM (${count}) counted WHERE n > 0`),
  alterColumn({ table, before, after, printer }) {
    const definition = printer.column(after);
    if (printer.column(before) === definition) return [];
    const standIn =
      after.autoNumber && !before.autoNumber ? `, ADD INDEX ${quote(standIns.new)} (${quote(after.name)})` : '';
    return [alter(table.name, `MODIFY ${definition}${standIn}`)];
  },
  blockers(before, after) {
    if (before.type !== after.type || before.notNull !== after.notNull || changesNumbering(before, after))
      return 'references';
    return before.name === after.name ? undefined : 'checks';
  },
  alterNotes: (table) => alter(table.name, `COMMENT ${comment(table.comment ?? '')}`),
  updatesThroughCopy: true,
  // In another mode a value that does not fit would be cut, and a key 0 numbered anew.
  script: (body) =>
    [
      '-- MySQL commits each statement by itself. If one fails, mend the cause and run the rest.',
      rules.preamble,
      'SET @mda_mode = @@SESSION.sql_mode;',
      "SET SESSION sql_mode = 'STRICT_ALL_TABLES,NO_AUTO_VALUE_ON_ZERO';",
      `\n${body}\n`,
      'SET SESSION sql_mode = @mda_mode;',
    ].join('\n'),
};

export const mysql: Dialect = { ...rules, alterations };
