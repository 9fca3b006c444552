import { association, model, unitOf, valueOf } from '@mdakit/model/testing';
import { ddlGenerator, ddlTarget } from '../src';
import { foreignKey, generated, key, table } from './tables-of';

test('Oracle gets no second index over the same columns, and no ON UPDATE', async () => {
  const tags = [{ name: 'Update', value: 'Cascade' }];
  const output = await generated(
    table('A', 'Oracle', [
      'id: NUMBER',
      'up: NUMBER',
      key('PK', 'PK_A', ['id']),
      key('index', 'IX_A', ['id']),
      key('FK', 'FK_A', ['up'], { tags }),
    ]),
    foreignKey('A', 'FK_A', 'A'),
  );
  expect([output.file('schema.sql').match(/INDEX|ON UPDATE/), output.codes]).toEqual([
    null,
    ['constraint-left-out', 'action-left-out'],
  ]);
});

test.each([
  ['sqlserver', /\$\(|^\s*(GO|:r x)\s*$/m],
  ['oracle', /&|^\s*[/.]\s*$|.{2400}/m],
])("no text is a command to %s's client", async (db, command) => {
  const text = 'a\nGO\n:r x\n/\n.\n$(x) &y';
  const output = await generated(
    table(
      text,
      db,
      [{ name: text, type: 'varchar(4000)', default: text + 'x'.repeat(3000), notes: text.repeat(300) }],
      { notes: text },
    ),
  );
  expect(output.file('schema.sql')).toContain('DEFAULT');
  expect(output.file('schema.sql')).not.toMatch(command);
});

test('a table goes into the file that it names, and keys between files into one of their own', async () => {
  const output = await generated(
    table('A', 'PostgreSQL', ['id: integer', key('PK', 'PK_A', ['id'])], { filename: 'core/a.sql' }),
    table('B', 'PostgreSQL', ['a: integer', key('FK', 'FK_B', ['a'])]),
    foreignKey('B', 'FK_B', 'A'),
  );
  expect(
    ['core/a.sql', 'schema.sql', 'foreign-keys.sql'].map((file) => output.file(file).match(/^\w+ TABLE "\w"/gm)),
  ).toEqual([['CREATE TABLE "A"'], ['CREATE TABLE "B"'], ['ALTER TABLE "B"']]);
});

test("an extension's dialect takes the place of the one of its name, and an unknown product is refused", async () => {
  const bare = { ...ddlTarget.dialects[0], quote: (name) => name };
  const generator = ddlGenerator.extendedBy([ddlTarget, { dialects: [bare] }]);
  const generate = (product) => generator.generate(unitOf(model(table('A', product, ['a: integer']))));
  expect(valueOf(await generate('PostgreSQL'))[0].content).toContain('CREATE TABLE A (');
  expect(await generate('DB2')).toMatchObject({
    ok: false,
    diagnostics: [{ message: expect.stringContaining('DB2') }],
  });
});

test.each([
  ['SQL Server 2012', 'numeric(18,0)', '[id] numeric(18,0) IDENTITY(1,1)', []],
  ['SQL Server 2012', 'numeric(18,2)', '[id] numeric(18,2) NOT NULL', ['auto-number-left-out']],
  ['PostgreSQL', 'numeric(18,0)', '"id" numeric(18,0) NOT NULL', ['auto-number-left-out']],
  ['PostgreSQL', 'serial', '"id" serial NOT NULL', []],
  ['SQLite', 'INTEGER', '"id" INTEGER NOT NULL', []],
  ['SQLite', 'BIGINT', '"id" BIGINT NOT NULL', ['auto-number-left-out']],
])('%s numbers a key of the type %s, or the run says that it does not', async (product, type, column, codes) => {
  const id = { name: 'id', type, autoNumber: { start: '1', increment: '1' } };
  const output = await generated(table('A', product, [id, key('PK', 'PK_A', ['id'])]));
  expect([output.file('schema.sql'), output.codes]).toEqual([expect.stringContaining(column), codes]);
});

describe('a check', () => {
  const check = (code) => key('check', 'CK', [], { code });

  test.each([
    ['Delete', 'Set Null', ['action-left-out']],
    ['Update', 'Cascade', ['action-left-out']],
    ['Delete', 'Cascade', []],
  ])('on MySQL, over a column with On %s %s, gives %j', async (name, value, codes) => {
    const reference = key('FK', 'FK_A', ['up'], { tags: [{ name, value }] });
    const members = ['id: INT', 'up: INT', key('PK', 'PK_A', ['id']), reference, check('up > 0')];
    expect((await generated(table('A', 'MySql', members), foreignKey('A', 'FK_A', 'A'))).codes).toEqual(codes);
  });

  test.each([
    ['PostgreSQL', 'CHECK ("endsOn" > since AND "offset" > 0)'],
    ['MySql', 'CHECK (endsOn > since AND `offset` > 0)'],
  ])('gets the quotes that %s needs', async (product, expected) => {
    const members = ['endsOn: date', 'since: date', 'offset: integer', check('endsOn > since AND offset > 0')];
    expect((await generated(table('A', product, members))).file('schema.sql')).toContain(expected);
  });

  test.each([
    ['gone > localtimestamp', ['unknown-check-column']],
    ['"gone" IS NULL', ['unknown-check-column']],
    ["A > localtimestamp AT TIME ZONE 'UTC'", []],
  ])('%s gives %j', async (code, codes) => {
    expect((await generated(table('T', 'PostgreSQL', ['a: date', check(code)]))).codes).toEqual(codes);
  });
});

test('a unique key that was drawn for Oracle stays as it is', async () => {
  const output = await generated(table('A', 'Oracle', ['a: NUMBER', 'b: NUMBER', key('unique', 'UQ', ['a', 'b'])]));
  expect(output.file('schema.sql')).toContain('UNIQUE ("a", "b")');
});

test.each(['Oracle', 'SQL Server'])(
  '%s gets a unique index without null rows, unless a foreign key needs the key',
  async (product) => {
    const origin = { namespace: 'DDL', name: 'Table', source: 'class' };
    const made = (name, ...keys) =>
      table(name, product, [...['a', 'b'].map((column) => ({ name: column, type: 'int', origin })), ...keys], {
        origin,
      });
    const uniqueIndex = key('index', 'IX', ['b', 'a'], { tags: [{ name: 'Unique', value: '1' }] });
    const output = await generated(
      made('A', key('unique', 'UQ', ['a', 'b'])),
      made('B', key('FK', 'FK_B', ['a', 'b']), uniqueIndex),
      association({ id: 'B', role: 'FK_B' }, { id: 'A', role: 'UQ' }, { stereotypes: ['FK'] }),
    );
    expect(output.file('schema.sql')).toMatch(/UQ. UNIQUE \([^]*UNIQUE INDEX .IX[^;]*IS NOT NULL/);
    expect(output.codes).toEqual(['nulls-count-as-equal']);
  },
);
