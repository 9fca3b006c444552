import { changesIncrement, renamesBy, standardAlterations, type Alterations, type ColumnChange } from '../alterations';
import { plainType, ruleFor } from '../column-types';
import type { Dialect } from '../dialect';
import { doubleQuoted, singleQuoted, standardIdentity, standardNow, typesOf, type SchemaRules } from '../schema-rules';
import type { Column } from '../schema';
import { triggerTableIn, withStatedSize } from '../written-sql';
import { postgresqlTerms } from '../terms/product-spellings';
import { reservedWords } from './reserved-words';

const rules: SchemaRules = {
  name: 'postgresql',
  product: /^postgres/i,
  identifierBytes: 63,
  // The catalogue's own tables are found before any of the user's.
  reservedTables: /^pg_/,
  reservedColumns: /^(tableoid|xmin|xmax|cmin|cmax|ctid)$/,
  quote: doubleQuoted,
  bareNames: { reserved: reservedWords.postgresql, foldsTo: 'lower' },
  // Flyway would take ${name} for a placeholder, also in a literal.
  text: (value) =>
    value.includes('${')
      ? `E${singleQuoted(value).replaceAll('\\', '\\\\').replaceAll('${', '$\\{')}`
      : singleQuoted(value),
  booleans: { true: 'TRUE', false: 'FALSE' },
  now: standardNow,
  newUuid: 'gen_random_uuid()',
  types: {
    ...typesOf('smallint, int2, smallserial', { kind: 'integer', bits: 16 }),
    ...typesOf('integer, int, int4, serial', { kind: 'integer', bits: 32 }),
    ...typesOf('bigint, int8, bigserial', { kind: 'integer', bits: 64 }),
    ...typesOf('decimal, numeric', { kind: 'decimal', sizes: 'precision', largest: 1000 }),
    real: { kind: 'decimal', bits: 32 },
    'double precision': { kind: 'decimal', bits: 64 },
    money: { kind: 'decimal' },
    bytea: { kind: 'binary' },
    ...typesOf('varchar, character varying', { kind: 'text', sizes: 'length', largest: 10_485_760 }),
    ...typesOf('char, character', { kind: 'text', sizes: 'length', usual: '1', largest: 10_485_760, beyond: 'text' }),
    ...typesOf('timestamp, timestamptz, timestamp with time zone, timestamp without time zone', { kind: 'datetime' }),
    ...typesOf('boolean, bool', { kind: 'boolean' }),
    text: { kind: 'text' },
    date: { kind: 'date' },
    time: { kind: 'time' },
    uuid: { kind: 'uuid' },
    ...typesOf('geometry, geography', { kind: 'other', extension: 'postgis' }),
    citext: { kind: 'text', extension: 'citext' },
    cube: { kind: 'other', extension: 'cube' },
    hstore: { kind: 'other', extension: 'hstore' },
    ltree: { kind: 'other', extension: 'ltree' },
  },
  textType: 'text',
  integerType: 'integer',
  autoNumber: standardIdentity,
  defersForeignKeys: true,
  defersPrimaryKeys: true,
  comments: 'statement',
  own: {
    calls: /^(now|current_\w+|gen_random_uuid|uuid_generate_v\d|uuidv[47])\b/i,
    type: (type, column) =>
      withStatedSize(type, column, /^(bit|bit varying|varbit)$/i) ??
      withStatedSize(type, column, /^(time|timestamp|timestamptz)$/i, 6) ??
      type,
    sequenceIn: (initial) => /\bnextval\(+'([^']+)'/i.exec(initial)?.[1],
    // A function in SQL may name a table or another function that comes after it.
    settings: (_tables, definitions) =>
      definitions.some(({ kept, sql }) => kept && /\bLANGUAGE\s+'?sql\b|%(ROW)?TYPE\b|\bDECLARE\b/i.test(sql))
        ? ['SET check_function_bodies = false;']
        : [],
  },
  owners: { usual: 'public', create: (owner) => [`CREATE SCHEMA IF NOT EXISTS ${doubleQuoted(owner)};`] },
  terms: postgresqlTerms,
  limits: {},
};

const { quote, text } = rules;
const { alter, alterations: standard, renameConstraint, renameIndex } = standardAlterations(quote);

/** Without `USING`, a text that is too long stops the migration instead of being cut. */
function conversion(column: string, from: string, to: string): string {
  const [before, after] = [ruleFor(from, rules).kind, ruleFor(to, rules).kind];
  const both = (...kinds: string[]): boolean => kinds.includes(before) && kinds.includes(after);
  if (after === 'text' || both('integer', 'decimal') || both('date', 'datetime')) return '';
  const between = before === 'text' ? '' : both('boolean', 'integer', 'decimal') ? '::integer' : '::text';
  return ` USING ${column}${between}::${to}`;
}

/** Has an identity go on above the values that it has been given. */
function numberOn(table: string, { name, autoNumber }: Column): string {
  const sequence = `pg_get_serial_sequence(${text(quote(table))}, ${text(name)})`;
  return `SELECT setval(${sequence}, max(${quote(name)})) FROM ${quote(table)} WHERE ${quote(name)} >= ${autoNumber?.start};`;
}

function raising(condition: string, message: string, declarations = ''): string {
  const block = `${declarations}BEGIN\n  IF ${condition} THEN\n    RAISE EXCEPTION USING MESSAGE = ${message};\n  END IF;\nEND`;
  let fence = '$mda$';
  while (block.includes(fence)) fence = `$_${fence.slice(1)}`;
  return `DO ${fence} ${block} ${fence};`;
}

function alterColumn({ table, before, after, printer, byHand }: ColumnChange): string[] {
  const name = quote(after.name);
  const [from, to] = [plainType(before.type), plainType(after.type)];
  const { autoNumber } = after;
  const isNumberedNow = autoNumber && !before.autoNumber;
  const [wasSerial, isSerial] = [from !== before.type, to !== after.type];
  const resetsDefault = from !== to && before.default !== undefined;
  const actions = [
    before.autoNumber && !autoNumber && 'DROP IDENTITY',
    (resetsDefault || (before.default !== undefined && after.default === undefined) || (wasSerial && !isSerial)) &&
      'DROP DEFAULT',
    from !== to && `TYPE ${to}${conversion(name, from, to)}`,
    after.default !== undefined &&
      (resetsDefault || after.default !== before.default) &&
      `SET DEFAULT ${after.default}`,
    before.notNull !== after.notNull && `${after.notNull ? 'SET' : 'DROP'} NOT NULL`,
    isNumberedNow && `ADD ${printer.numbering(after)}`,
    autoNumber &&
      !isNumberedNow &&
      before.written?.numbering !== after.written?.numbering &&
      `SET GENERATED ${after.written?.numbering ?? 'BY DEFAULT'}`,
    changesIncrement(before, after) && `SET INCREMENT BY ${autoNumber?.increment}`,
  ];
  return [
    ...actions.flatMap((action) => (action ? alter(table.name, `ALTER COLUMN ${name} ${action}`) : [])),
    ...(isNumberedNow ? [numberOn(table.name, after)] : []),
    ...(isSerial && before.type !== after.type ? [byHand(`give it a sequence of the type ${to}`)] : []),
    ...(before.comment === after.comment ? [] : [printer.commentOn(table, after)]),
  ];
}

const alterations: Alterations = {
  ...standard,
  renameConstraint: renamesBy(renameConstraint, renameConstraint, renameIndex),
  moveTable: (table, owner = 'public') => alter(table, `SET SCHEMA ${quote(owner)}`),
  dropDefinition: ({ kind, name, sql }) =>
    kind === 'trigger' ? `DROP TRIGGER ${name} ON ${triggerTableIn(sql)};` : undefined,
  alterColumn,
  stopIf: (condition, reason) => raising(condition, text(reason)),
  stopIfAny: (count, reason) =>
    raising('mda_count > 0', `${text(reason)} || mda_count`, `DECLARE mda_count bigint := (${count});\n`),
  inTimeZone: (zone) => `SET LOCAL TIME ZONE ${zone};`,
  checkAtOnce: 'SET CONSTRAINTS ALL IMMEDIATE;',
  insertNumbered: (table, column, insert) => [insert, numberOn(table, column)],
  convert: (sql, from, to) =>
    plainType(from) === plainType(to)
      ? sql
      : conversion(sql, plainType(from), plainType(to)).replace(' USING ', '') || sql,
  blockers: (before, after) => (before.type === after.type ? undefined : 'references'),
  alterNotes: (table, printer) => printer.commentOn(table),
  script: (body) => `BEGIN;\n\n${body}\n\nCOMMIT;`,
};

export const postgresql: Dialect = { ...rules, alterations };
