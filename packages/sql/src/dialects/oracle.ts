import { linesOf, withinBytes } from '@mdakit/codegen';
import { tagValue } from '@mdakit/model';
import {
  changesIncrement,
  renamesBy,
  replaceColumn,
  standardAlterations,
  type Alterations,
  type ColumnChange,
  type Rename,
} from '../alterations';
import { typeName } from '../column-types';
import type { Dialect } from '../dialect';
import { doubleQuoted, singleQuoted, spelledOut, standardIdentity, typesOf, type SchemaRules } from '../schema-rules';
import type { Column } from '../schema';
import { keepsEveryValue } from '../widening';
import { terminated, withStatedSize } from '../written-sql';
import { oracleTerms } from '../terms/product-spellings';
import { reservedWords } from './reserved-words';

/** SQL*Plus reads PL/SQL up to a line with a slash. */
const isProgram = (sql: string): boolean =>
  /\bCREATE\s+(\w+\s+){0,3}(PROCEDURE|FUNCTION|TRIGGER|PACKAGE|TYPE)\b/i.test(sql);

const rules: SchemaRules = {
  name: 'oracle',
  product: /^oracle/i,
  identifierBytes: 128,
  reservedColumns: /^ROWID$/,
  unsafeInNames: /&/g,
  quote: doubleQuoted,
  bareNames: { reserved: reservedWords.oracle, foldsTo: 'upper' },
  // An empty text is null, which would make a check pass everything. SQL*Plus acts on & and on lines, even in a literal.
  text: (value) => spelledOut(value || ' ', /([\r\n&]|\$(?=\{))/, singleQuoted, 'CHR', '||'),
  booleans: { true: '1', false: '0' },
  moment: (value, kind) =>
    kind === 'time'
      ? `INTERVAL '0 ${value}' DAY TO SECOND`
      : `${kind === 'date' ? 'DATE' : 'TIMESTAMP'} '${value.replace('T', ' ')}'`,
  now: { date: 'TRUNC(CURRENT_DATE)', datetime: 'CURRENT_TIMESTAMP' },
  types: {
    ...typesOf('integer, int, smallint', { kind: 'integer', bits: 127 }),
    ...typesOf('number, numeric, decimal', { kind: 'decimal', sizes: 'precision', largest: 38 }),
    binary_float: { kind: 'decimal', bits: 32 },
    ...typesOf('binary_double, float', { kind: 'decimal', bits: 64 }),
    ...typesOf('varchar2, varchar', {
      kind: 'text',
      sizes: 'length',
      usual: '255',
      unit: ' CHAR',
      largest: 4000,
      beyond: 'CLOB',
    }),
    nvarchar2: { kind: 'text', sizes: 'length', usual: '255', largest: 2000, beyond: 'NCLOB' },
    char: { kind: 'text', sizes: 'length', usual: '1', unit: ' CHAR', largest: 2000, beyond: 'CLOB' },
    nchar: { kind: 'text', sizes: 'length', usual: '1', largest: 1000, beyond: 'NCLOB' },
    ...typesOf('clob, nclob', { kind: 'text', isLarge: true }),
    raw: { kind: 'binary', sizes: 'length', usual: '2000', largest: 2000, beyond: 'BLOB' },
    blob: { kind: 'binary', isLarge: true },
    ...typesOf('timestamp, timestamp with local time zone', { kind: 'datetime' }),
    'timestamp with time zone': { kind: 'datetime', inKey: 'TIMESTAMP WITH LOCAL TIME ZONE' },
    date: { kind: 'date' },
    'interval day to second': { kind: 'time' },
  },
  textType: 'CLOB',
  integerType: 'NUMBER(10)',
  autoNumber: standardIdentity,
  defersForeignKeys: true,
  defersPrimaryKeys: true,
  own: {
    calls: /^(sysdate|current_(date|timestamp)|sys_guid)\b/i,
    type: (type, column) =>
      /^byte$/i.test(tagValue(column, 'LengthType') ?? '')
        ? type.replace(' CHAR)', ' BYTE)')
        : (withStatedSize(type, column, /^timestamp$/i, 9) ?? type),
    sequenceIn: (initial) => /^([\w$#."]+)\.nextval$/i.exec(initial)?.[1],
  },
  // An owner is a user, whom an administrator creates.
  owners: { create: () => [], qualifiesIndexes: true },
  definition: (sql) => (isProgram(sql) ? `${terminated(sql)}\n/` : terminated(sql)),
  comments: 'statement',
  // A comment must be one literal, and a line of SQL*Plus is short.
  comment: (notes) =>
    singleQuoted(
      withinBytes(linesOf(notes).join(' ').replaceAll('&', '＆').replaceAll('${', '$ {').slice(0, 2000), 2000),
    ),
  terms: oracleTerms,
  limits: {
    keyTypes: { text: 'VARCHAR2(255 CHAR)', binary: 'RAW(255)' },
    keyBytes: 6300,
    autoNumbers: 'one',
    foreignKeyTypes: 'sameButLength',
    refusesEqualIndexes: true,
    refusesOnUpdate: true,
    comparesPartlyNullKeys: true,
  },
};

const { quote } = rules;
const { alter, alterations: standard, renameConstraint, renameIndex } = standardAlterations(quote);

/** The index behind a key keeps its name unless it is renamed too. */
const renameKey: Rename = (...names) => [...renameConstraint(...names), ...renameIndex(...names)];

/** A column that holds values can only grow, or get a shorter text. */
function needsReplacing({ type: from }: Column, { type: to }: Column): boolean {
  if (from === to) return false;
  return typeName(from) !== typeName(to) || !(/char/i.test(from) || keepsEveryValue(from, to, rules));
}

function alterColumn(change: ColumnChange): string[] {
  const { table, before, after, printer, byHand } = change;
  if (needsReplacing(before, after)) {
    const { statements, bare } = replaceColumn(change, alterations, quote);
    return [...statements, ...alterColumn({ ...change, before: bare })];
  }
  // Oracle refuses to be told a nullability that a column has already.
  const actions = [
    before.autoNumber && !after.autoNumber && 'DROP IDENTITY',
    before.type !== after.type && after.type,
    before.default !== after.default && `DEFAULT ${after.default ?? 'NULL'}`,
    before.notNull !== after.notNull && (after.notNull ? 'NOT NULL' : 'NULL'),
    changesIncrement(before, after) && `GENERATED BY DEFAULT AS IDENTITY (INCREMENT BY ${after.autoNumber?.increment})`,
  ];
  return [
    ...actions.flatMap((action) => (action ? alter(table.name, `MODIFY ${quote(after.name)} ${action}`) : [])),
    ...(after.autoNumber && !before.autoNumber
      ? [byHand('redefine the table to make it an identity, which Oracle cannot do in place')]
      : []),
    ...(before.comment === after.comment ? [] : [printer.commentOn(table, after)]),
  ];
}

const alterations: Alterations = {
  ...standard,
  renameConstraint: renamesBy(renameKey, renameConstraint, renameIndex),
  renameSequence: (from, to) => `RENAME ${from} TO ${to};`,
  alterColumn,
  inTimeZone: (zone) => `ALTER SESSION SET TIME_ZONE = ${zone};`,
  blockers: (before, after) =>
    needsReplacing(before, after) ? 'all' : before.type === after.type ? undefined : 'references',
  alterNotes: (table, printer) => printer.commentOn(table),
  stopIf: (condition, reason) =>
    `SELECT CAST(CASE WHEN ${condition} THEN ${rules.text(reason)} END AS INTEGER) FROM DUAL;`,
  insertNumbered: (table, { name }, insert) => [
    insert,
    alter(table, `MODIFY ${quote(name)} GENERATED BY DEFAULT AS IDENTITY (START WITH LIMIT VALUE)`),
  ],
  randomGuid: "LOWER(REGEXP_REPLACE(RAWTOHEX(SYS_GUID()), '(.{8})(.{4})(.{4})(.{4})(.{12})', '\\1-\\2-\\3-\\4-\\5'))",
  script: (body) =>
    [
      '-- Oracle commits each statement by itself. If one fails, mend the cause and run the rest.',
      // SQL*Plus goes on after an error, which must not lead from a failed copy or check to a drop.
      ...(/\bDROP (TABLE|COLUMN)\b|^(SELECT|DELETE) /m.test(body) ? ['WHENEVER SQLERROR EXIT FAILURE ROLLBACK'] : []),
      `\n${body}\n`,
      'COMMIT;',
    ].join('\n'),
};

export const oracle: Dialect = { ...rules, alterations };
