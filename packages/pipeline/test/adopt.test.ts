import { rmSync } from 'node:fs';
import { association, cls, modelOf, pkg } from '@mdakit/model/testing';
import { from, key, saveRepository, table, tags } from '@mdakit/testing/samples/ea-repository';
import { domain, tables } from '@mdakit/testing/samples/ea-shop';
import { adopt, generate, migrate } from '../src';
import { actionsOf, adopted, adoptIn, migrationAfter, save, scriptOfTables } from './adopting';
import { LibraryProject } from './library-project';

test('adopted tables come out as they were, with no twins, and the summary says what differs', async () => {
  const { project, file, summary } = await adopted();
  expect(summary.adopted).toMatchObject([
    {
      namespace: 'DDL',
      transformation: 'ddl',
      options: { db: 'PostgreSQL', notNull: 'keys' },
      unmatched: [],
      waiting: [],
      upcoming: [],
      handMade: ['DDL.audit', 'DDL.overdue'],
    },
  ]);
  const [{ matched, renamed, added, lacking }] = summary.adopted;
  expect(matched).toHaveLength(7);
  expect(renamed).toEqual(
    expect.arrayContaining([
      { path: 'DDL.Writer', generated: 'Author' },
      { path: 'DDL.Member.email', generated: 'mail' },
      { path: 'DDL.Loan.borrower', generated: 'MemberID' },
    ]),
  );
  expect(added).toEqual(
    expect.arrayContaining(['DDL.Member.legacy_code', 'DDL.Member.IX_Member_name', 'DDL.Member.cardID']),
  );
  expect(lacking).toEqual(expect.arrayContaining(['DDL.Member_phones', 'DDL.Card.MemberID']));

  const before = project.snapshot('models');
  expect(actionsOf(await project.transform(file, 'ddl'))).toEqual(['kept']);
  expect(project.snapshot('models')).toEqual(before);
  expect(project.read('generated/ddl/schema.sql')).toBe(await scriptOfTables());
  await project.call(migrate, { check: true });
  expect((await adoptIn(project, file)).files).toEqual([]);
});

test('the templates of adopted results are recorded, and give what they do without a cache', async () => {
  const [{ project }, { project: twin }] = [await adopted(), await adopted()];
  for (const member of [['nick: string'], ['nick: int']]) {
    rmSync(twin.path('.mda/cache'), { recursive: true });
    for (const one of [project, twin]) await one.transform(await save(one, domain({ member }), tables()), 'ddl');
    for (const folder of ['models', 'generated']) expect(project.snapshot(folder)).toEqual(twin.snapshot(folder));
  }
  expect(project.files('.mda/cache/increments').length).toBeGreaterThan(1);
});

test('adopted results are merged whole, also when no text has changed', async () => {
  const { project, file } = await adopted();
  const activities = [];
  await project.transform(file, 'ddl');
  rmSync(project.path('.mda/cache/last-run.json'), { force: true });
  project.options = { onProgress: (activity) => activities.push(activity) };
  await project.transform(file, 'ddl');
  expect(activities).toContain('synchronize ddl');
});

test('the model goes on, and each change to it is one to their tables', async () => {
  const { project } = await adopted();
  const member = ['nick: string'];
  expect(await migrationAfter(project, domain({ member }), tables())).toEqual([
    'ALTER TABLE "Member" ADD "nick" varchar;',
  ]);

  const book = [{ is: 'heading: string', id: 'title' }];
  expect(await migrationAfter(project, domain({ member, book }))).toEqual([
    'ALTER TABLE "Book" RENAME COLUMN "title" TO "heading";',
  ]);

  const more = [cls('Prize'), association('Author 1', 'Prize 0..*')];
  const statements = await migrationAfter(project, domain({ member, book, more }));
  expect(statements.filter((line) => line.startsWith('CREATE TABLE'))).toEqual(['CREATE TABLE "Prize" (']);
  expect(project.read('schema.sql')).toContain('FOREIGN KEY ("AuthorID") REFERENCES "Writer" ("authorID")');
});

test('a key between tables that meet their sources in different runs is not made twice', async () => {
  const project = new LibraryProject();
  await adoptIn(project, await saveRepository(project, modelOf(tables()), 'tables.qea'));
  const source = await save(project, domain());
  await project.transform(source, 'ddl', { elements: ['Loan'] });
  await project.transform(source, 'ddl');
  expect(project.read('schema.sql')).toBe(await scriptOfTables());
});

test("a shop's own habits are learnt, and packages for different databases stay apart", async () => {
  const order = (home, db) =>
    table('order_line', db, ['unit_price: INT', 'id: INT', key('PK', 'pk_order_line', 'id')], {
      id: `table ${home}`,
      origin: from(home, 'Table', 'Our Tables'),
    });
  const sources = (...members) =>
    ['Shop', 'Depot'].map((home) => pkg(home, [cls('OrderLine', ['unitPrice: int', ...members], { id: home })]));
  const results = pkg('Tables', [pkg('shop', [order('Shop', 'MySql')]), pkg('depot', [order('Depot', 'Oracle')])]);
  const project = new LibraryProject();
  const {
    adopted: [summary],
  } = await adoptIn(project, await save(project, ...sources(), results));
  expect(summary).toMatchObject({ transformation: 'ddl', options: { naming: 'snake_case', keyNames: 'short' } });
  const [shop, depot] = sources('shippedOn: datetime');
  await project.transform(
    await save(project, shop, { ...depot, elements: [...depot.elements, cls('Bay')] }, results),
    'ddl',
  );
  expect(project.read('ddl/shop/schema.sql')).toMatch(/CREATE TABLE `order_line`[^;]*`shipped_on` DATETIME/);
  expect(project.read('ddl/depot/schema.sql')).toMatch(/CREATE TABLE "order_line"[^;]*"shipped_on" TIMESTAMP/);
  expect(project.read('ddl/depot/schema.sql')).toContain('CREATE TABLE "bay"');
});

test("a shop's own templates take over, with the types of each package's database", async () => {
  const project = new LibraryProject();
  project.write(
    'templates/Ours/Class.ctf',
    'Table { %TRANSFORM_REFERENCE("Table")% name="%className%" language="%genOptDefaultDatabase%"\n%list="Attribute"% }',
  );
  project.write(
    'templates/Ours/Attribute.ctf',
    'Column { name="%attName%" type="%CONVERT_DB_TYPE(genOptDefaultDatabase, attType)%" }',
  );
  const sources = (...members) => ['Shop', 'Depot'].map((home) => pkg(home, [cls(home, ['id: int', ...members])]));
  const made = (home, db) => table(home, db, ['id: INTEGER'], { origin: from(home, 'Table', 'Ours') });
  const results = pkg('Tables', [made('Shop', 'MySql'), made('Depot', 'Oracle')]);
  const { adopted } = await adoptIn(project, await save(project, ...sources(), results));
  expect(adopted).toMatchObject([{ transformation: 'Ours', unmatched: [] }]);
  await project.transform(await save(project, ...sources('story: text'), results), 'Ours');
  const scripts = project.files('generated', '.sql').map((path) => project.read(path));
  expect(
    scripts
      .join('')
      .match(/.story. \w+/g)
      .sort(),
  ).toEqual(['"story" CLOB', '`story` TEXT']);
});

test('where the attribute id has become the key, it is no surrogate with a short name', async () => {
  const project = new LibraryProject();
  const source = (...members) => pkg('Domain', [cls('Site', ['id: int', 'url: string', ...members])]);
  const columns = ['url: varchar', 'id: integer', key('PK', 'PK_Site', 'id')];
  const results = pkg('DDL', [table('Site', 'PostgreSQL', columns, { origin: from('Site') })]);
  const [summary] = (await adoptIn(project, await save(project, source(), results))).adopted;
  expect(summary.options).toEqual({ db: 'PostgreSQL', notNull: 'keys', identity: 'id' });
  await project.call(migrate, { baseline: true });
  expect(await migrationAfter(project, source('name: string'), results)).toEqual([
    'ALTER TABLE "Site" ADD "name" varchar;',
  ]);
});

describe.each([
  ['Java', 'java', 'Book.java', ['getTitle(): String', 'setTitle(newVal: String): void'], /List<Author> writers/],
  ['C#', 'csharp', 'Book.cs', ['Title(): string'], /List<Author> \w*writers/i],
])('adopted %s classes', (language, transformation, file, accessors, member) => {
  const source = (role, ...members) =>
    pkg('Domain', [
      cls('Book', ['title: string', 'lend(days: int): boolean', ...members]),
      cls('Author'),
      ...(members.length > 0 ? [cls('Shelf')] : []),
      association('Book 1', `Author 0..* ${role}`, { id: 'wrote', direction: 'Source -> Destination' }),
    ]);
  const result = (name, members) =>
    cls(name, members, { id: `code ${name}`, language, origin: from(name, 'Class', language) });
  const stereotypeOf = (text) => (language === 'C#' ? 'property' : `property ${text.slice(0, 3)}`);
  const results = pkg(
    `${language} Model`,
    [
      pkg('library', [
        result('Book', [
          { is: `title: ${language === 'C#' ? 'string' : 'String'}`, scope: 'Private' },
          ...accessors.map((is) => ({ is, stereotypes: [stereotypeOf(is)], tags: tags({ attribute_name: 'title' }) })),
          'lend(days: long): void',
          'reindex(): void',
        ]),
        result('Author', []),
        association(
          { id: 'code Book' },
          { id: 'code Author', multiplicity: '0..*', role: 'authors' },
          {
            direction: 'Source -> Destination',
            origin: from('wrote', 'Connector', language),
          },
        ),
      ]),
    ],
    { namespaceRoot: true },
  );

  test('keep their package and their edits, and follow the model', async () => {
    const project = new LibraryProject();
    const model = await save(project, source('authors'), results);
    expect((await adoptIn(project, model)).adopted).toMatchObject([{ transformation, unmatched: [] }]);
    await project.call(generate);
    const before = project.snapshot('generated');
    expect(actionsOf(await project.transform(model, transformation))).toEqual(['kept']);
    expect(project.snapshot('generated')).toEqual(before);

    await project.transform(await save(project, source('writers', 'pages: int'), results), transformation);
    const code = project.read(file);
    expect(code).toMatch(/void lend\(long days\)[^]*void reindex\(\)/i);
    expect(code).toMatch(/int pages/i);
    expect(code).toMatch(member);
    expect(code).not.toMatch(/authors/i);
    expect(
      project.files('generated', file.slice(4)).map((path) => /library\/\w+/i.exec(path)?.[0].toLowerCase()),
    ).toEqual(['library/author', 'library/book', 'library/shelf']);
  });
});

test('results without a successor are named and left, and are no sources afterwards', async () => {
  const project = new LibraryProject();
  const other = pkg('Ada Model', [
    cls('Book', [], { id: 'ada', language: 'Ada', origin: from('Book', 'Class', 'Ada') }),
  ]);
  const file = await save(project, domain(), tables(), other);
  const { diagnostics } = await adoptIn(project, file);
  expect(diagnostics).toMatchObject([
    { code: 'results-not-adopted', message: expect.stringContaining('1 result of "Ada"') },
  ]);
  await project.transform(file, 'ddl');
  expect(project.read('schema.sql')).toBe(await scriptOfTables());
});

test('adopt refuses a file without results, a name that it lacks, and twins; a dry run writes nothing', async () => {
  const project = new LibraryProject();
  expect(await project.refusal(adopt, { models: [await save(project, domain())] })).toBe('nothing-to-adopt');
  const models = [await save(project, domain(), tables())];
  expect(await project.refusal(adopt, { models, transformations: { Tables: 'ddl' } })).toBe('invalid-option');
  expect(await project.call(adopt, { models, dryRun: true })).toMatchObject({
    written: false,
    adopted: [{ unmatched: [] }],
  });
  expect(project.files('models')).toEqual([]);
  await project.transform(models[0], 'ddl', { packages: ['Domain'] });
  expect(await project.refusal(adopt, { models })).toBe('transformed-already');
});
