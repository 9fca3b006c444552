import { cls, model, modelOf, pkg } from '@mdakit/model/testing';
import { mariadb, mysql, mysqlServers, parseTransactSql, postgresql, runOnH2, sqlite } from './support/databases';
import { definition, foreignKey, key, saveRepository, table, tags } from '@mdakit/testing/samples/ea-repository';
import { domain, tables } from '@mdakit/testing/samples/ea-shop';
import { TestProject } from './support/project';

const id = { is: 'id: INTEGER', notNull: true };
const primary = (name) => key('PK', `PK_${name}`, 'id');

async function scriptOf(...contents) {
  const project = new TestProject();
  await project.json('generate', await saveRepository(project, model(...contents)));
  return project.read('schema.sql');
}

/** Gives a function that takes a project to the next version of a model of tables, and returns the migration. */
function history(db) {
  const project = new TestProject();
  return async (...contents) => {
    await project.transform(await saveRepository(project, model(...contents)), 'ddl', '--db', db);
    return (await project.json('migrate', '--name', 'next', '--allow-destructive')).migrations[0].script;
  };
}

test.each(mysqlServers)(
  "MySQL's value lists, signs and options are as the model has them, and follow it (%p)",
  async (open) => {
    const lift = (values, engine) =>
      table(
        'lift',
        'MySql',
        [
          { ...id, tags: tags({ property: 'AutoNum=1;Unsigned=1;' }) },
          `state: ENUM = (${values}) DEFAULT 'it''s open'`,
          "flags: SET = ('a','b') DEFAULT 'a,b'",
          { is: 'load: DOUBLE = 1.5', precision: '6', scale: '2' },
          { is: 'floor: TINYINT = 200', tags: tags({ Unsigned: 'True' }) },
          'seen: TIMESTAMP = CURRENT_TIMESTAMP ON UPDATE CURRENT_TIMESTAMP',
          primary('lift'),
        ],
        { tags: tags({ ENGINE: engine, 'CHARACTER SET': 'latin1' }) },
      );
    const [database, next] = [open(), history('mysql')];
    database.run(await next(lift("'it''s open','shut'", 'MyISAM')));
    database.run('INSERT INTO lift (id) VALUES (4000000000)');
    expect(database.rows('SELECT state, flags, `load`, floor FROM lift')).toEqual([
      { state: "it's open", flags: 'a,b', load: '1.50', floor: '200' },
    ]);
    const created = () => database.rows('SHOW CREATE TABLE lift')[0]['Create Table'];
    expect(created()).toMatch(/ON UPDATE (current_timestamp\(\)|CURRENT_TIMESTAMP)[^]*ENGINE=MyISAM .*CHARSET=latin1/);

    const migration = await next(lift("'it''s open','shut','stuck'", 'InnoDB'));
    expect(migration).not.toContain('Can lose data');
    database.run(`${migration}\nUPDATE lift SET state = 'stuck';`);
    expect(created()).toContain('ENGINE=InnoDB');
    expect(await next(lift("'it''s open','stuck'", 'InnoDB'))).toContain('Can lose data');
  },
);

test("a default is SQL for the table's own product, and a value for any other", async () => {
  const event = table('event', 'PostgreSQL', [
    "id: bigint = nextval('event_seq'::regclass)",
    "state: varchar = 'new'::character varying",
    'due: date = (CURRENT_DATE + 7)',
    "data: jsonb = '{}'",
    'word: varchar = plain (text)',
    "trap: varchar = lower('a')); DROP TABLE event; --",
  ]);
  const database = postgresql();
  database.run(`${await scriptOf(event)}INSERT INTO event DEFAULT VALUES;`);
  expect(database.rows('SELECT id, state, due - CURRENT_DATE AS days, data, word, trap FROM event')).toEqual([
    { id: 1, state: 'new', days: 7, data: {}, word: 'plain (text)', trap: "lower('a')); DROP TABLE event; --" },
  ]);
  const other = sqlite();
  other.run(`${await history('sqlite')(event)}INSERT INTO event DEFAULT VALUES;`);
  expect(other.rows('SELECT state FROM event')).toEqual([{ state: 'new' }]);
});

test("a class's type that was left in a table becomes the product's own, with a warning", async () => {
  const types = ['String', 'byte', 'short', 'double', 'BigDecimal', 'DateTime', 'Guid', 'boolean', 'long'];
  const left = (product) => table('left', product, [...types.map((type, at) => `c${at}: ${type}`)]);
  for (const [product, database] of [
    ['PostgreSQL', postgresql()],
    ['MySql', mariadb()],
    ['MySql', mysql()],
  ]) {
    database.run(await scriptOf(left(product)));
    database.run(`INSERT INTO ${product === 'MySql' ? '`left`' : '"left"'} (c0, c3) VALUES ('some text', 1.5)`);
  }
  runOnH2([await scriptOf(left('Oracle'))]);
  const project = new TestProject();
  const { diagnostics } = await project.json('generate', await saveRepository(project, model(left('SQL Server 2012'))));
  expect(
    project
      .read('schema.sql')
      .match(/(?<=\[c\d] )\w+/g)
      .join(' '),
  ).toBe('nvarchar tinyint smallint float decimal DateTime uniqueidentifier bit bigint');
  expect(diagnostics.filter(({ code }) => code === 'column-type-adjusted')).toHaveLength(8);
});

test('a unique key over two columns makes neither unique, and an index keeps its order', async () => {
  const marked = (is) => ({ is, unique: true });
  const sorted = { ...key('index', 'ix_pay', 'amount'), tags: tags({ property: 'Unique=0;Sort=DESC' }) };
  const pay = table('pay', 'PostgreSQL', [
    marked('person: integer'),
    marked('amount: integer'),
    key('unique', 'uq', 'person', 'amount'),
    sorted,
  ]);
  const database = postgresql();
  database.run(`${await scriptOf(pay)}INSERT INTO pay VALUES (1, 1), (1, 2), (2, 1);`);
  expect(() => database.run('INSERT INTO pay VALUES (1, 1)')).toThrow(/unique/);
  expect(database.rows("SELECT indexdef FROM pg_indexes WHERE indexname = 'ix_pay'")[0].indexdef).toContain(
    '(amount DESC)',
  );
});

describe('owners', () => {
  const versions = (db, [sales, hr, old]) => {
    const address = (owner, tableId, name = 'address', index = 'ix_town') =>
      table(
        name,
        db,
        [id, 'town: INTEGER', { ...primary(name), id: 'key' }, { ...key('index', index, 'town'), id: 'index' }],
        {
          id: `table ${tableId}`,
          tags: tags({ Owner: owner }),
        },
      );
    const visit = table('visit', db, [id, key('FK', 'FK_visit', 'id')]);
    const visits = [visit, foreignKey('visit', 'FK_visit', 'address')];
    return [
      [address(sales, 'address'), address(hr, 'other'), ...visits],
      [address(sales, 'address', 'site', 'ix_site'), address(hr, 'other', 'home', 'ix_home'), ...visits],
      [address(old, 'address', 'place', 'ix_site'), address('', 'other', 'home', 'ix_home'), ...visits],
    ];
  };
  async function scriptsOf(db, language, owners) {
    const [next, scripts] = [history(db), []];
    for (const version of versions(language, owners)) scripts.push(await next(...version));
    return scripts;
  }

  test.each([
    ['postgresql', 'PostgreSQL', postgresql],
    ['mysql', 'MySql', mariadb],
    ['mysql', 'MySql', mysql],
  ])('are schemas in %s, and a table takes its rows to another', async (db, language, open) => {
    // In MySQL they are databases, which all tests share.
    const owners = ['sales', 'hr', 'old'].map((name) => `${name}_${process.pid}`);
    const [first, ...later] = await scriptsOf(db, language, owners);
    const database = open();
    try {
      database.run(
        `${first}INSERT INTO ${owners[0]}.address VALUES (1, 7); INSERT INTO ${owners[1]}.address VALUES (1, 8);`,
      );
      later.forEach(database.run);
      const towns = database.rows(`SELECT p.town AS a, h.town AS b FROM ${owners[2]}.place p, home h`);
      expect(towns.map(({ a, b }) => `${a} ${b}`)).toEqual(['7 8']);
      expect(() => database.run('INSERT INTO visit VALUES (2)')).toThrow(/foreign key/);
    } finally {
      if (db === 'mysql')
        database.run(
          `SET foreign_key_checks = 0; ${owners.map((name) => `DROP DATABASE IF EXISTS ${name};`).join('')}`,
        );
    }
  });

  test('are written for SQL Server and Oracle, with views and procedures', async () => {
    const scripts = await scriptsOf('sqlserver', 'SQL Server 2012', ['sales', 'hr', 'old']);
    expect(scripts[1]).toContain("EXEC sp_rename N'[sales].[address]', N'site', 'OBJECT';");
    expect(scripts[2]).toContain('ALTER SCHEMA [dbo] TRANSFER [hr].[home];');
    const routines = [
      table('t', 'SQL Server 2012', [id]),
      definition('view', 'v', 'SQL Server 2012', 'SELECT id FROM t'),
      definition('procedure', 'p', 'SQL Server 2012', "CREATE PROC p AS BEGIN SELECT 'x' FROM v; END\nGO"),
    ];
    parseTransactSql([...scripts, await scriptOf(...routines), await history('sqlserver')(...routines)]);

    const oracle = await scriptOf(
      ...versions('Oracle', ['SALES', 'HR'])[0],
      table('log', 'Oracle', ['id: NUMBER = log_seq.nextval', 'made: DATE = SYSDATE']),
    );
    runOnH2([`CREATE SCHEMA SALES;\nCREATE SCHEMA HR;\n${oracle}`]);
  });
});

describe('views, sequences, procedures and triggers', () => {
  const stock = (db, type, ...more) => table('stock', db, [id, `amount: ${type}`, primary('stock'), ...more]);
  const trigger = (code) => ({ ...key('trigger', 'counted'), code });
  // The first rests on the second, and `<b>` is no formatting.
  const views = (db, least) => [
    definition('view', 'a_top', db, 'CREATE VIEW a_top AS SELECT max(amount) AS most FROM plenty;'),
    definition('view', 'plenty', db, `SELECT amount FROM stock b WHERE (0<b.id)=(b.amount>${least}) -- enough`),
  ];

  test('load on PostgreSQL, and follow the model', async () => {
    const db = 'PostgreSQL';
    const version = (type, least, sequence) => [
      stock(
        db,
        type,
        'mark: bigint = next_mark()',
        trigger('CREATE TRIGGER counted BEFORE INSERT ON stock FOR EACH ROW EXECUTE FUNCTION doubled()'),
      ),
      ...views(db, least),
      { ...definition('dbsequence', 'marks', db, `CREATE SEQUENCE marks ${sequence}`) },
      definition(
        'function',
        'next_mark',
        db,
        "CREATE FUNCTION next_mark() RETURNS bigint LANGUAGE sql AS $$ SELECT nextval('marks') $$",
      ),
      definition(
        'function',
        'doubled',
        db,
        'CREATE FUNCTION doubled() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN NEW.amount := NEW.amount * 2; RETURN NEW; END $$;',
      ),
    ];
    postgresql().run(await scriptOf(...version('integer', 5, '')));
    const [database, next] = [postgresql(), history('postgresql')];
    database.run(`${await next(...version('integer', 5, 'START 10'))}INSERT INTO stock VALUES (1, 4);`);
    expect(database.rows('SELECT most FROM a_top')).toEqual([{ most: 8 }]);
    database.run(`${await next(...version('bigint', 5, 'START 1 INCREMENT BY 5'))}INSERT INTO stock VALUES (2, 6);`);
    expect(database.rows('SELECT amount, mark FROM stock ORDER BY id')).toEqual([
      { amount: 8, mark: 10 },
      { amount: 12, mark: 15 },
    ]);
    database.run(await next(...version('bigint', 20, 'START 1 INCREMENT BY 5')));
    expect(database.rows('SELECT most FROM a_top')).toEqual([{ most: null }]);
    const last = await next(stock(db, 'bigint'));
    expect(last).toContain('-- Can lose data: drop the sequence marks.');
    database.run(last);
    expect(database.rows("SELECT relname FROM pg_class WHERE relname IN ('marks', 'plenty')")).toEqual([]);
  });

  test.each([
    ['mysql', 'MySql', mariadb, 'FOR EACH ROW BEGIN INSERT INTO log VALUES (NEW.id); END'],
    ['mysql', 'MySql', mysql, 'FOR EACH ROW BEGIN INSERT INTO log VALUES (NEW.id); END'],
    ['sqlite', 'SQLite', sqlite, 'BEGIN INSERT INTO log VALUES (NEW.id); END;'],
  ])('outlast a change of their table on %s', async (name, db, open, body) => {
    const version = (type) => [
      stock(db, type, trigger(`CREATE TRIGGER counted AFTER INSERT ON stock ${body}`)),
      table('log', db, [id]),
      ...views(db, 5),
    ];
    open().run(await scriptOf(...version('INT')));
    const [database, next] = [open(), history(name)];
    database.run(`${await next(...version('INT'))}INSERT INTO stock VALUES (1, 9);`);
    database.run(`${await next(...version('BIGINT'))}INSERT INTO stock VALUES (2, 7);`);
    const [{ most, logged }] = database.rows('SELECT most, (SELECT count(*) FROM log) AS logged FROM a_top');
    expect(`${most} ${logged}`).toBe('9 2');
  });

  test('a «view» of a user interface is a class like any other, and its owner no schema', async () => {
    const project = new TestProject();
    await project.transform(
      model(cls('Screen', ['title: string'], { stereotypes: ['view'], tags: tags({ owner: 'Team A' }) })),
      'ddl',
    );
    expect(project.read('schema.sql')).toMatch(/^CREATE TABLE "Screen"/);
  });
});

test('a live database that was created without quotes carries on after adopt', async () => {
  const project = new TestProject();
  const file = await saveRepository(project, modelOf(domain(), tables()));
  const database = postgresql();
  database.run((await scriptOf(pkg('all', [tables()]))).replaceAll('"', ''));
  database.run("INSERT INTO member (memberID, name) VALUES (1, 'Ann')");
  await project.json('adopt', file, '--option', 'quoting=never');
  await project.json('migrate', '--baseline');
  await project.transform(
    await saveRepository(project, modelOf(domain({ member: ['nickName: string'] }), tables())),
    'ddl',
  );
  database.run((await project.json('migrate', '--name', 'nick')).migrations[0].script);
  expect(database.rows('SELECT name, nickName FROM Member')).toEqual([{ name: 'Ann', nickname: null }]);
});
