import {
  isLarge,
  keepsEveryValue,
  mysql,
  oracle,
  plainType,
  postgresql,
  secondDigitsIn,
  sqlserver,
  typeOf,
} from '../src';
import { dialects, tagged } from './small-schemas';

test.each([
  ['postgresql', { type: 'varchar' }, 'varchar'],
  ['postgresql', { type: 'varchar', length: '1' }, 'varchar(1)'],
  ['postgresql', { type: 'varchar(3)', length: '9' }, 'varchar(3)'],
  ['postgresql', { type: 'int', length: '9' }, 'int'],
  ['postgresql', { type: 'a; b' }, 'text'],
  ['postgresql', { type: 'numeric', precision: '2', scale: '40' }, 'numeric(30,30)'],
  ['postgresql', { type: 'numeric', precision: '5', scale: '1' }, 'numeric(5,1)'],
  ['postgresql', { type: 'numeric', precision: '5' }, 'numeric(5)'],
  ['mysql', { type: 'DECIMAL' }, 'DECIMAL(19,4)'],
  ['mysql', { type: 'DECIMAL', precision: '99' }, 'DECIMAL(65)'],
  ['mysql', { type: 'DATETIME', length: '9' }, 'DATETIME(6)'],
  ['mysql', { type: 'TIME', precision: '1' }, 'TIME(1)'],
  ['sqlserver', { type: 'nvarchar', length: 'max' }, 'nvarchar(max)'],
  ['oracle', { type: 'VARCHAR2' }, 'VARCHAR2(255 CHAR)'],
  ['oracle', { type: 'VARCHAR2', length: '9', scale: '2' }, 'VARCHAR2(9 CHAR)'],
])('in %s, %j is %s', (name, attribute, expected) => {
  expect(typeOf(attribute, dialects[name])).toBe(expected);
});

test.each([
  ['postgresql', 'varchar', 10_485_760, 'varchar'],
  ['postgresql', 'char', 10_485_760, 'text'],
  ['postgresql', 'numeric', 1000, 'numeric'],
  ['mysql', 'varchar', 16_383, 'LONGTEXT'],
  ['mysql', 'char', 255, 'TEXT'],
  ['mysql', 'varbinary', 65_000, 'LONGBLOB'],
  ['mysql', 'binary', 255, 'BLOB'],
  ['sqlserver', 'varchar', 8000, 'varchar(max)'],
  ['sqlserver', 'char', 8000, 'varchar(max)'],
  ['sqlserver', 'nvarchar', 4000, 'nvarchar(max)'],
  ['sqlserver', 'nchar', 4000, 'nvarchar(max)'],
  ['sqlserver', 'varbinary', 8000, 'varbinary(max)'],
  ['sqlserver', 'binary', 8000, 'varbinary(max)'],
  ['sqlserver', 'decimal', 38, 'decimal(38)'],
  ['oracle', 'varchar2', 4000, 'CLOB'],
  ['oracle', 'nvarchar2', 2000, 'NCLOB'],
  ['oracle', 'char', 2000, 'CLOB'],
  ['oracle', 'nchar', 1000, 'NCLOB'],
  ['oracle', 'raw', 2000, 'BLOB'],
  ['oracle', 'number', 38, 'number'],
])("%s's %s takes a size up to %i, and beyond that is %s", (name, type, largest, beyond) => {
  const sized = (size) => typeOf({ type, length: String(size), precision: String(size) }, dialects[name]);
  expect([sized(largest), sized(largest + 1)]).toEqual([expect.stringContaining(`${type}(${largest}`), beyond]);
});

test.each([
  ['mysql', 'tinytext text mediumtext longtext tinyblob blob mediumblob longblob'],
  ['sqlserver', 'text ntext image varchar(max)'],
  ['oracle', 'clob nclob blob'],
])('%s stores these outside the row: %s', (name, types) => {
  expect([...types.split(' '), 'char(9)'].filter((type) => isLarge(type, dialects[name])).join(' ')).toBe(types);
});

test.each([
  ['postgresql', 'smallint < int < bigint < numeric(19) < numeric(21,2) < numeric < text'],
  ['postgresql', 'numeric(4) < smallint < real < double precision'],
  ['postgresql', 'numeric(9) < int < double precision'],
  ['postgresql', 'numeric(5,1) < numeric(6,1) < numeric(7,2)'],
  ['postgresql', 'boolean < smallint < numeric(5)'],
  ['postgresql', 'date < timestamp < varchar(70) < varchar(71)'],
  ['mysql', 'tinyint < smallint < mediumint < int < bigint'],
  ['mysql', 'tinyint unsigned < smallint unsigned < mediumint'],
  ['mysql', 'smallint < float < double'],
  ['mysql', 'varchar(63) < tinytext < text < mediumtext < longtext'],
  ['mysql', 'binary(254) < tinyblob < varbinary(256) < blob < mediumblob < longblob'],
  ['mysql', 'datetime < datetime(1) < datetime(6)'],
  ['mysql', "ENUM('a') < ENUM('b','a')"],
  ['sqlserver', 'tinyint < smallint < int < bigint'],
  ['sqlserver', 'smallint < real < float'],
  ['sqlserver', 'varchar(9) < nvarchar(9) < nvarchar(max)'],
  ['oracle', 'number(37) < integer'],
  ['oracle', 'binary_float < binary_double'],
])('in %s only the way up keeps every value: %s', (name, chain) => {
  const types = chain.split(' < ');
  for (const [at, wider] of types.slice(1).entries()) {
    const keeps = [
      keepsEveryValue(types[at], wider, dialects[name]),
      keepsEveryValue(wider, types[at], dialects[name]),
    ];
    expect([wider, ...keeps]).toEqual([wider, true, false]);
  }
});

test.each([
  ['postgresql', 'INT', 'int', true],
  ['postgresql', 'int', 'int4', true],
  ['postgresql', 'decimal(5,1)', 'numeric(5,1)', true],
  ['postgresql', 'jsonb', 'JSONB', true],
  ['postgresql', 'int', 'real', false],
  ['postgresql', 'numeric(5)', 'smallint', false],
  ['postgresql', 'numeric(3,1)', 'bigint', false],
  ['postgresql', 'numeric(6,1)', 'numeric(6,2)', false],
  ['postgresql', 'int', 'numeric(11,2)', false],
  ['postgresql', 'numeric(5)', 'money', false],
  ['postgresql', 'int', 'varchar(69)', false],
  ['postgresql', 'jsonb', 'text', false],
  ['postgresql', 'bytea', 'text', false],
  ['mysql', 'int unsigned', 'int', false],
  ['mysql', 'tinyint', 'bigint unsigned', false],
  ['mysql', 'varchar(64)', 'tinytext', false],
  ['mysql', 'varbinary(255)', 'tinyblob', true],
  ['mysql', 'varbinary(256)', 'tinyblob', false],
  ['mysql', 'varbinary(65536)', 'blob', false],
  ['mysql', 'datetime(0)', 'datetime', true],
  ['mysql', "ENUM('a')", "SET('a')", false],
])('in %s, whether %s to %s keeps every value is %s', (name, from, to, keeps) => {
  expect(keepsEveryValue(from, to, dialects[name])).toBe(keeps);
});

test.each([
  ['postgresql', { int2: 16, int4: 32, int8: 64, real: 32, 'double precision': 64 }],
  ['mysql', { tinyint: 8, smallint: 16, mediumint: 24, int: 32, bigint: 64, float: 32, double: 64 }],
  ['sqlite', { integer: 64, real: 64 }],
  ['sqlserver', { smallint: 16, int: 32, bigint: 64, real: 32, float: 64 }],
  ['oracle', { binary_float: 32, binary_double: 64 }],
])("%s's numbers have the widths of the product", (name, widths) => {
  expect(Object.fromEntries(Object.keys(widths).map((type) => [type, dialects[name].types[type].bits]))).toEqual(
    widths,
  );
});

test('a serial is referred to by its integer, and only some types count the digits of a second', () => {
  expect(['serial', 'bigserial', 'text'].map(plainType)).toEqual(['integer', 'bigint', 'text']);
  expect(['time(3)', 'time', 'char(3)'].map((type) => secondDigitsIn(type, mysql))).toEqual([3, 0, 0]);
});

test.each(
  [
    [mysql, 'double', { precision: '5', scale: '5' }, 'double(5,5)'],
    [mysql, 'double', { precision: '2', scale: '5' }, 'double'],
    [mysql, 'bit', { length: '64' }, 'bit(64)'],
    [mysql, 'bit', { length: '65' }, 'bit'],
    [mysql, 'int', tagged({ Unsigned: '1', Zerofill: '0' }), 'int UNSIGNED'],
    [mysql, 'int unsigned', tagged({ Unsigned: '1' }), 'int unsigned'],
    [mysql, 'point', tagged({ Unsigned: '1', CHARSET: 'latin1' }), 'point'],
    [mysql, 'text', tagged({ CHARSET: ' latin1', Collation: 'bin' }), 'text CHARACTER SET latin1 COLLATE bin'],
    [mysql, 'text', tagged({ CHARSET: 'a b' }), 'text'],
    [postgresql, 'bit', { length: '1' }, 'bit(1)'],
    [postgresql, 'time', { precision: '6' }, 'time(6)'],
    [postgresql, 'time', { precision: '7' }, 'time'],
    [sqlserver, 'time', { length: '7' }, 'time(7)'],
    [sqlserver, 'time', { length: '8' }, 'time'],
    [oracle, 'timestamp', { length: '9' }, 'timestamp(9)'],
    [oracle, 'timestamp', { length: '10' }, 'timestamp'],
    [oracle, 'CHAR(2 CHAR)', tagged({ LengthType: 'BYTE' }), 'CHAR(2 BYTE)'],
  ].map(([dialect, ...rest]) => [dialect.name, ...rest]),
)('a table drawn for %s has %s with %j as %s', (name, type, column, expected) => {
  expect(dialects[name].own.type(type, column)).toBe(expected);
});

test("MySQL's table options come from tags that hold one word", () => {
  const optionsOf = (tags) => mysql.own.tableOptions(tagged(tags));
  expect(optionsOf({ Type: 'MyISAM', CHARSET: 'latin1', MAX_ROWS: '9', CHECKSUM: 'a b' })).toBe(
    'ENGINE=MyISAM DEFAULT CHARSET=latin1 MAX_ROWS=9',
  );
  expect([optionsOf({ ENGINE: 'CSV', Type: 'MyISAM' }), optionsOf({ Type: 'other' })]).toEqual([
    'ENGINE=CSV',
    undefined,
  ]);
});
