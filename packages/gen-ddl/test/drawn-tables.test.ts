import { writtenForTag } from '@mdakit/model';
import { cls, pkg } from '@mdakit/model/testing';
import { foreignKey, generated, key, table, tagged } from './tables-of';

const scriptOf = async (...contents) => {
  const { file, codes } = await generated(...contents);
  return { script: file('schema.sql').replace(/["`[\]]/g, ''), codes };
};
const numbered = (start = '1', increment = '1') => ({ autoNumber: { start, increment } });
const primary = (...columns) => key('PK', 'PK', columns);

test.each([
  ['PostgreSQL', 'smallint = 32767', 'smallint DEFAULT 32767'],
  ['PostgreSQL', 'smallint = 32768', 'smallint', 'default-left-out'],
  ['MySql', 'smallint unsigned = 65535', 'smallint unsigned DEFAULT 65535'],
  ['PostgreSQL', 'numeric(3,1) = 99.9', 'numeric(3,1) DEFAULT 99.9'],
  ['PostgreSQL', 'numeric(3,1) = 100', 'numeric(3,1)', 'default-left-out'],
  ['PostgreSQL', 'int = true', 'int DEFAULT 1'],
  ['PostgreSQL', 'boolean = false', 'boolean DEFAULT FALSE'],
  ['PostgreSQL', "varchar(2) = 'ab'::text", "varchar(2) DEFAULT 'ab'::text"],
  ['PostgreSQL', 'varchar(2) = ab', "varchar(2) DEFAULT 'ab'"],
  ['PostgreSQL', 'varchar(2) = abc', 'varchar(2)', 'default-left-out'],
  ['PostgreSQL', 'bytea = abc', 'bytea', 'default-left-out'],
  ['PostgreSQL', 'int = NULL', 'int'],
  ['PostgreSQL', 'uuid = newid()', 'uuid DEFAULT gen_random_uuid()'],
  ['PostgreSQL', 'char(36) = newid()', 'char(36) DEFAULT gen_random_uuid()'],
  ['PostgreSQL', 'char(2) = newid()', 'char(2)', 'default-left-out'],
  ['PostgreSQL', 'date = getdate()', 'date DEFAULT CURRENT_DATE'],
  ['PostgreSQL', 'time = getdate()', 'time DEFAULT CURRENT_TIME'],
  ['PostgreSQL', 'char(40) = getdate()', 'char(40) DEFAULT CURRENT_TIMESTAMP'],
  ['PostgreSQL', 'char(39) = getdate()', 'char(39)', 'default-left-out'],
  ['PostgreSQL', 'timestamp = 2030-01-02T10:00:00', "timestamp DEFAULT '2030-01-02 10:00:00'"],
  ['Oracle', 'DATE = 2030-01-02', "DATE DEFAULT DATE '2030-01-02'"],
  ['SQLite', 'int = abs(1)', 'int DEFAULT (abs(1))'],
  ['PostgreSQL', 'int = abs(1)', 'int DEFAULT abs(1)'],
  ['MySql', 'DATETIME(1) = NOW() ON UPDATE NOW()', 'DATETIME(1) DEFAULT NOW(1) ON UPDATE NOW(1)'],
  ['PostgreSQL', 'timestamp = now() ON UPDATE now()', 'timestamp DEFAULT now()', 'not-generated'],
  ['MySql', "enum = ('a','b') DEFAULT 'b'", "ENUM('a','b') DEFAULT 'b'"],
  ['MySql', "enum('a') = c", "ENUM('a')", 'default-left-out'],
  ['PostgreSQL', "enum = ('a')", 'text', 'unknown-type'],
  ['PostgreSQL', 'Long', 'bigint', 'column-type-adjusted'],
])('in %s a column of "%s" is %s', async (product, typed, expected, ...[code]) => {
  const { script, codes } = await scriptOf(table('T', product, [`c: ${typed}`]));
  expect([/^ {2}c (.*)/m.exec(script)[1], codes]).toEqual([expected, code ? [code] : []]);
});

test('numbering starts where the model says, if that is a number, and MySQL numbers one column of a key', async () => {
  const columns = [
    { is: 'a: int = 3', ...numbered('5', '0') },
    { is: 'b: int', ...numbered('x', '2') },
  ];
  expect((await scriptOf(table('T', 'PostgreSQL', columns))).script).toMatch(
    /a int [^\n]*WITH 5 INCREMENT BY 1 MINVALUE 5\) NOT NULL,\n.*WITH 1 INCREMENT BY 2/,
  );
  const check = (code) => key('check', `CK_${code[0]}`, [], { code });
  const mysql = await scriptOf(
    table('T', 'MySql', [...columns, primary('b'), key('index', 'IX', ['b']), check('a > 0'), check('b > 0')]),
  );
  expect([mysql.script.match(/\w int AUTO|CK_\w/g), mysql.codes]).toEqual([
    ['b int AUTO', 'CK_a'],
    ['auto-number-left-out', 'constraint-left-out'],
  ]);
  expect((await scriptOf(table('T', 'SQL Server', columns))).script.match(/IDENTITY.{5}/g)).toEqual(['IDENTITY(5,1)']);
});

test('a constraint that names no column, or repeats another, is reported', async () => {
  const constraints = [
    primary('A'),
    key('unique', 'Same', ['a']),
    key('unique', 'Lost', ['a', 'z']),
    key('index', 'None', []),
    key('check', 'Bare', []),
    key('FK', 'Loose', ['a']),
  ];
  const { script, codes } = await scriptOf(
    table('T', 'PostgreSQL', [{ is: 'a: int', unique: true }, { is: 'b: int', unique: true }, ...constraints]),
  );
  expect(script).toBe(
    'CREATE TABLE T (\n  a int NOT NULL,\n  b int,\n  CONSTRAINT PK PRIMARY KEY (a),\n  CONSTRAINT UQ_T_b UNIQUE (b)\n);\n',
  );
  expect(codes).toEqual(Array(5).fill('constraint-left-out'));
});

test('an index has its order, and what is not generated is reported', async () => {
  const index = key(
    'index',
    'IX',
    [{ name: 'a', ...tagged({ Sort: 'ASC' }) }, 'b'],
    tagged({ property: 'Sort=DESC;Clustered=1' }),
  );
  const { script, codes } = await scriptOf(
    table('T', 'SQLite', ['a: int', 'b: int', index], tagged({ Tablespace: 'x', Owner: 'o' })),
    table('sqlite_x', 'SQLite', []),
  );
  expect(script).toMatch(/CREATE INDEX IX ON T \(a, b DESC\)[^]*TABLE _sqlite_x \(\n {2}ID INTEGER\n/);
  expect(codes.toSorted()).toEqual([
    'name-clash',
    'not-generated',
    'not-generated',
    'not-generated',
    'table-without-columns',
  ]);
});

test('each owner has names of its own, and the usual one of another product is none', async () => {
  const owned = (Owner) => table('T', 'PostgreSQL', ['a: int'], { id: Owner, ...tagged({ Owner }) });
  const { script } = await scriptOf(...['[x]', 'public', 'dbo'].map(owned));
  expect(script.match(/(?<=TABLE )\S+/g)).toEqual(['x.T', 'public.T', 'T2']);
});

test.each([
  ['MySql', {}, ['constraint-left-out'], undefined],
  ['MySql', { Owner: 'main' }, [], 'main.Site'],
  ['PostgreSQL', {}, [], 'Site'],
])('in %s a key from another schema to a table with %o', async (product, tags, expected, referenced) => {
  const { script, codes } = await scriptOf(
    table('Site', product, ['id: int', primary('id')], tagged(tags)),
    table('Oven', product, ['site: int', key('FK', 'stands', ['site'])], tagged({ Owner: 'works' })),
    foreignKey('Oven', 'stands', 'Site'),
  );
  expect([codes, /REFERENCES (\S+)/.exec(script)?.[1]]).toEqual([expected, referenced]);
});

test("another tool's table gets the rows for literals only in a key of text", async () => {
  const lookup = (type, column) =>
    scriptOf(
      table(
        'T',
        'PostgreSQL',
        [`a: ${type}`, 'b: int', primary(column)],
        tagged({ row: 'X', [writtenForTag]: 'PostgreSQL' }),
      ),
    );
  const results = [await lookup('text', 'a'), await lookup('int', 'a'), await lookup('text', 'b')];
  expect(results.map(({ script, codes }) => [script.includes("VALUES ('X')"), ...codes])).toEqual([
    [true],
    [false, 'not-generated'],
    [false, 'not-generated'],
  ]);
});

test.each([
  ['exactly one', ['a'], '= 1'],
  ['exactly one', ['z'], undefined],
  ['at most one', ['a', 'b'], '<= 1'],
  ['at most one', ['a'], undefined],
  ['all or none', ['a', 'b'], 'OR (a IS NOT NULL)'],
  ['all or none', ['a'], undefined],
  ['all or none', ['b', 'c'], undefined],
])('the rule "%s" over %j ends in %s', async (rule, columns, expected) => {
  const parameters = columns.map((name) => ({ name, ...tagged({ required: String(name === 'a') }) }));
  const { script } = await scriptOf(
    table('T', 'SQLite', ['a: int', 'b: int', 'c: int', key('check', 'CK', parameters, tagged({ rule }))]),
  );
  expect(/CHECK[^]*?(<?= 1|OR \(.*?\)|$)/.exec(script)?.[1]).toBe(expected);
});

describe('a foreign key', () => {
  const referring = (product, from, to, { tags = {}, target = {} } = {}) =>
    scriptOf(
      table('A', product, [`id: ${to}`, primary('id')], tagged(target)),
      table('B', product, [{ is: `a: ${from}`, notNull: true }, key('FK', 'FK', ['a'], tagged(tags))]),
      foreignKey('B', 'FK', 'A'),
    );

  test.each([
    ['PostgreSQL', 'int = 1', 'bigint', 'int DEFAULT 1'],
    ['PostgreSQL', 'text = x', 'bigserial', 'bigint'],
    ['MySql', 'int = 1', 'bigint', 'bigint DEFAULT 1'],
    ['MySql', 'INTEGER', 'int', 'INTEGER'],
    ['MySql', 'char(2)', 'char(3)', 'char(2)'],
    ['SQL Server', 'char(2)', 'char(3)', 'char(3)'],
    ['MySql', 'BLOB', 'BLOB', 'VARBINARY(255)'],
    ['Oracle', 'timestamp with time zone', 'timestamp with time zone', 'TIMESTAMP WITH LOCAL TIME ZONE'],
  ])('in %s from %s to %s has the type %s', async (product, from, to, expected) => {
    expect((await referring(product, from, to)).script).toContain(`  a ${expected} NOT NULL`);
  });

  test('has the actions that its column and the product allow', async () => {
    const { script, codes } = await referring('PostgreSQL', 'int', 'int', {
      tags: { property: 'Update Cascade=1;', Delete: 'Set Null' },
    });
    expect([script, codes]).toEqual([
      expect.stringContaining('REFERENCES A (id) ON UPDATE CASCADE;'),
      ['action-left-out'],
    ]);
    expect((await referring('PostgreSQL', 'int', 'int', { target: { deferredReferences: 'true' } })).script).toContain(
      '(id) DEFERRABLE',
    );
  });

  test('has an index in MySQL, and cannot lead to another engine', async () => {
    expect((await referring('MySql', 'int', 'int')).script).toContain('CREATE INDEX FK ON B (a);');
    expect((await referring('MySql', 'int', 'int', { target: { ENGINE: 'MyISAM' } })).codes).toEqual([
      'constraint-left-out',
    ]);
  });
});

describe('tables that require each other', () => {
  const node = (product, name, targets, ...more) => [
    table(name, product, [
      'id: int',
      primary('id'),
      ...targets.flatMap((to) => [{ is: `${to}: int`, notNull: more.length === 0 }, key('FK', name + to, [to])]),
      ...more,
    ]),
    ...targets.map((to) => foreignKey(name, name + to, to)),
  ];
  const cycle = (product) => [
    ...node(product, 'A', ['B', 'A']),
    ...node(product, 'B', ['A']),
    ...node(product, 'C', ['A']),
  ];
  const deferredIn = async (...contents) => (await scriptOf(...contents)).script.match(/\w+(?= FOREIGN.*DEFERRED)/g);

  test('have the keys of the cycle deferred, or a warning', async () => {
    expect(await deferredIn(...cycle('PostgreSQL'))).toEqual(['AB', 'BA']);
    expect((await scriptOf(...cycle('MySql'))).codes).toEqual(['required-cycle']);
  });

  test('need that only where no alternative leads out', async () => {
    const choice = (...others) => [
      ...node('SQLite', 'A', ['B', 'C'], key('check', 'CK', ['B', 'C'], tagged({ rule: 'exactly one' }))),
      ...node('SQLite', 'B', ['A']),
      ...node('SQLite', 'C', others),
    ];
    expect([await deferredIn(...choice()), await deferredIn(...choice('A'))]).toEqual([null, ['AB', 'AC', 'BA', 'CA']]);
  });

  test('have nullable keys where their package asks for that', async () => {
    const { script } = await scriptOf(
      pkg('db', cycle('PostgreSQL'), { namespaceRoot: true, ...tagged({ requiredCycles: 'nullable' }) }),
    );
    expect(script.match(/^ {2}[AB] int.*/gm)).toEqual(['  B int,', '  A int,', '  A int,', '  A int NOT NULL,']);
  });
});

describe('in MySQL', () => {
  const typesOf = async (...members) =>
    (await scriptOf(table('T', 'MySql', members))).script.match(/(?<=^ {2}c\d+ )\w+(\(\d+\))?/gm);
  const texts = (...sizes) => sizes.map((size, at) => `c${at}: varchar(${size})`);

  test('the long parts of a key share what the short ones leave', async () => {
    expect(await typesOf(...texts(767), primary('c0'))).toEqual(['varchar(767)']);
    expect(await typesOf(...texts(768), primary('c0'))).toEqual(['varchar(767)']);
    expect(await typesOf(...texts(900, 10, 900), 'c3: int', primary('c0', 'c1', 'c2', 'c3'))).toEqual([
      'varchar(376)',
      'varchar(10)',
      'varchar(376)',
      'int',
    ]);
  });

  test('the longest texts leave a row that would be too large', async () => {
    expect(await typesOf(...texts(8000, 8249))).toEqual(['varchar(8000)', 'varchar(8249)']);
    expect(await typesOf(...texts(8250, 8000))).toEqual(['TEXT', 'varchar(8000)']);
    expect((await typesOf(...texts(...Array(33).fill(63)))).lastIndexOf('varchar(63)')).toBe(30);
  });

  test('values that differ only in case are compared exactly', async () => {
    const allowing = (column, ...values) =>
      key('check', column, [column], { tags: values.map((value) => ({ name: 'value', value })) });
    const { script } = await scriptOf(
      table('T', 'MySql', ['a: char(1)', 'b: char(1)', allowing('a', 'e', 'É'), allowing('b', 'e', 'f')]),
    );
    expect(script).toContain('a char(1) COLLATE utf8mb4_bin,\n  b char(1),');
  });
});

describe('definitions', () => {
  const defined = (stereotype, name, code) => ({ name, stereotypes: [stereotype], parameters: [], code });
  const definitions = [
    defined('trigger', 'g', 'CREATE TRIGGER g AFTER INSERT ON T EXECUTE late();\nGO'),
    defined('view', 'outer', 'SELECT * FROM base'),
    defined('view', 'base', 'CREATE MATERIALIZED VIEW base AS SELECT 1'),
    defined('procedure', 'late', 'CREATE FUNCTION late() AS $$ base $$;'),
    defined('function', 'early', 'CREATE FUNCTION early() AS $$ base helper() $$'),
    defined('function', 'helper', 'CREATE FUNCTION helper()'),
    defined('sequence', 's', ''),
    defined('procedure', 'empty', 'nothing'),
  ];
  const columns = ['a: int = early()', "b: int = nextval('s')", "c: int = nextval('implied')"];
  const createdIn = (script) =>
    script
      .replaceAll('"', '')
      .match(/(?<=CREATE (MATERIALIZED )?(?!MATERIALIZED)\w+ )\w+/g)
      .join(' ');

  test('come after what they name, and before the tables that call them', async () => {
    const { script, codes } = await scriptOf(table('T', 'PostgreSQL', [...columns, ...definitions]));
    expect([createdIn(script), codes]).toEqual([
      's implied helper early T base late outer g',
      ['not-generated', 'sequence-implied'],
    ]);
    expect(script).not.toMatch(/GO|;;/);
  });

  test('have files of their own where the tables have several', async () => {
    const { files } = await generated(
      table('T', 'PostgreSQL', [...columns, ...definitions]),
      table('U', 'PostgreSQL', ['a: int'], { filename: 'u.sql' }),
      table('V', 'SQLite', ['a: int'], { filename: 'V.java' }),
      cls('Plain'),
    );
    expect(
      Object.entries(files)
        .map(([path, script]) => `${path.split('/').at(-1)}: ${createdIn(script)}`)
        .sort(),
    ).toEqual([
      'after-tables.sql: base late outer g',
      'before-tables.sql: s implied helper early',
      'schema.sql: T',
      'schema.sqlite.sql: V',
      'u.sql: U',
    ]);
  });
});
