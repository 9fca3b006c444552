// Teaches `ddl` and `mda migrate` the database H2, version 2.
import {
  changesIncrement,
  doubleQuoted,
  singleQuoted,
  standardAlterations,
  standardIdentity,
  standardNow,
  typesOf,
} from 'mdakit/sql';

/** The product's type for each common one. It also lets `db` name the product. */
const typeTable = {
  name: 'H2',
  database: true,
  fallback: 'string',
  types: {
    string: 'VARCHAR',
    text: 'VARCHAR',
    char: 'CHAR',
    uri: 'VARCHAR',
    duration: 'VARCHAR(64)',
    json: 'VARCHAR',
    object: 'VARCHAR',
    boolean: 'BOOLEAN',
    byte: 'TINYINT',
    short: 'SMALLINT',
    integer: 'INTEGER',
    long: 'BIGINT',
    biginteger: 'NUMERIC(38)',
    float: 'REAL',
    double: 'DOUBLE PRECISION',
    decimal: 'NUMERIC',
    money: 'NUMERIC(19,4)',
    date: 'DATE',
    time: 'TIME',
    datetime: 'TIMESTAMP',
    instant: 'TIMESTAMP WITH TIME ZONE',
    guid: 'UUID',
    blob: 'VARBINARY',
  },
};

const { alter, alterations, renameConstraint, renameIndex } = standardAlterations(doubleQuoted);

function alterColumn({ table, before, after, printer, byHand }) {
  const actions = [
    before.autoNumber && !after.autoNumber && 'DROP IDENTITY',
    before.type !== after.type && `SET DATA TYPE ${after.type}`,
    before.default !== after.default && (after.default === undefined ? 'DROP DEFAULT' : `SET DEFAULT ${after.default}`),
    before.notNull !== after.notNull && `${after.notNull ? 'SET' : 'DROP'} NOT NULL`,
    changesIncrement(before, after) && `SET INCREMENT BY ${after.autoNumber.increment}`,
  ];
  return [
    ...actions.filter(Boolean).map((action) => alter(table.name, `ALTER COLUMN ${doubleQuoted(after.name)} ${action}`)),
    ...(after.autoNumber && !before.autoNumber ? [byHand('make it an identity that starts above its values')] : []),
    ...(before.comment === after.comment ? [] : [printer.commentOn(table, after)]),
  ];
}

const dialect = {
  name: 'h2',
  product: /^h2$/i,
  identifierBytes: 256,
  quote: doubleQuoted,
  text: singleQuoted,
  booleans: { true: 'TRUE', false: 'FALSE' },
  now: standardNow,
  newUuid: 'RANDOM_UUID()',
  // What each type holds, for defaults and for telling which changes can lose data.
  types: {
    tinyint: { kind: 'integer', bits: 8 },
    smallint: { kind: 'integer', bits: 16 },
    integer: { kind: 'integer', bits: 32 },
    bigint: { kind: 'integer', bits: 64 },
    // Without a scale H2 would round to whole numbers.
    numeric: { kind: 'decimal', sizes: 'precision', usual: '19,4', largest: 100_000 },
    real: { kind: 'decimal', bits: 32 },
    'double precision': { kind: 'decimal', bits: 64 },
    ...typesOf('varchar, char', { kind: 'text', sizes: 'length' }),
    varbinary: { kind: 'binary', sizes: 'length' },
    ...typesOf('timestamp, timestamp with time zone', { kind: 'datetime' }),
    date: { kind: 'date' },
    time: { kind: 'time' },
    boolean: { kind: 'boolean' },
    uuid: { kind: 'uuid' },
  },
  textType: 'VARCHAR',
  integerType: 'INTEGER',
  autoNumber: standardIdentity,
  comments: 'statement',
  limits: { autoNumbers: 'one' },
  alterations: {
    ...alterations,
    renameConstraint: {
      primaryKey: renameConstraint,
      unique: renameConstraint,
      check: renameConstraint,
      foreignKey: renameConstraint,
      index: renameIndex,
    },
    alterColumn,
    blockers: (before, after) => (before.type === after.type ? undefined : 'references'),
    alterNotes: (table, printer) => printer.commentOn(table),
    // H2 commits each change of a table by itself.
    script: (body) => body,
  },
};

export default { typeTables: [typeTable], dialects: [dialect] };
