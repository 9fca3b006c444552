import { parseIntermediary } from '@mdakit/intermediary';
import { attempt } from '@mdakit/model';
import { codesOf, guidOf, valueOf } from '@mdakit/model/testing';
import { ScratchProject } from '@mdakit/project/testing';
import { postgresql } from '@mdakit/sql';
import * as stages from '../src';
import { withProductTypes } from '../src/catalogue/product-types';

const { checkOptions, createRegistry, effectiveOptions, findTransformation, productName, readTemplatesFolder } = stages;
const template = (text) => ({ name: 'Class', language: 'hbs', file: 'f', text });
const defined = (name, rest = {}) => ({ name, templates: [template(`of ${name}`)], ...rest });
const style = { default: 'plain', values: ['plain', 'rich'], byConventions: { modern: 'rich' } };
const shipped = [
  defined('copy'),
  defined('base', {
    abstract: true,
    expects: 'classes',
    interprets: true,
    options: { style, conventions: { default: 'classic' } },
  }),
  defined('csharp', {
    extends: 'base',
    namespace: 'C#',
    aliases: ['cs'],
    description: 'Classes.',
    options: { style: { description: 'How.' }, folder: {} },
  }),
  defined('mapper', { follows: { transformation: 'csharp', needs: { style: 'rich', folder: 'x' }, takes: ['style'] } }),
];
const typeTables = [
  { name: 'PostgreSQL', database: true, aliases: ['pg'] },
  { name: 'SQL Server', database: true, aliases: ['mssql'] },
  { name: 'Java' },
];
const registryWith = (...transformations) =>
  createRegistry([{ transformations: shipped, typeTables, dialects: [postgresql] }, { transformations }]);
const registry = registryWith();
const csharp = findTransformation(registry, 'csharp');
const messageOf = (work) => attempt(work).diagnostics[0].message;

describe('a transformation', () => {
  test.each(['CSharp', 'c#', 'CS'])('is found as %s, with all that its layers say', (spelling) => {
    const { templates, ...facts } = findTransformation(registry, spelling);
    expect(templates.map(({ text }) => text)).toEqual(['of copy', 'of base', 'of csharp']);
    expect(facts).toMatchObject({
      name: 'csharp',
      namespace: 'C#',
      description: 'Classes.',
      expects: 'classes',
      interprets: true,
      options: { style: { ...style, description: 'How.' }, conventions: { default: 'classic' }, folder: {} },
    });
  });

  test("gets a project's folder as its last layer, under any of its names", () => {
    const own = { name: 'C#', folder: 'templates/C#', interprets: false, templates: () => [template('mine')] };
    const found = findTransformation(registryWith(own), 'csharp');
    expect([found.templates.at(-1).text, found.interprets]).toEqual(['mine', false]);
    expect(stages.transformationNames(registryWith(own))).toEqual(['copy', 'csharp', 'mapper']);
  });

  test('that says nothing extends copy, and is its own namespace', () => {
    expect(findTransformation(registry, 'mapper')).toMatchObject({
      namespace: 'mapper',
      expects: 'any element',
      description: '',
    });
  });

  test.each([
    ['base', 'There is no transformation "base". There are: a, b, copy, csharp, mapper.'],
    ['', 'There is no transformation "". There are: a, b, copy, csharp, mapper.'],
    ['a', 'Transformations extend each other: a -> b -> a.'],
  ])('%j is refused', (name, message) => {
    const cyclic = registryWith(defined('a', { extends: 'b' }), defined('b', { extends: 'a' }));
    expect(messageOf(() => findTransformation(cyclic, name))).toBe(message);
  });
});

describe('options', () => {
  test.each([
    [{}, { style: 'plain', folder: '', db: 'PostgreSQL', genOptDefaultDatabase: 'PostgreSQL' }],
    [{ conventions: 'modern' }, { style: 'rich' }],
    [{ conventions: 'modern', STYLE: 'Plain' }, { style: 'plain' }],
    [
      { style: '', db: '', other: 'x' },
      { style: 'plain', db: 'PostgreSQL', other: 'x' },
    ],
    [{ db: 'MSSQL' }, { db: 'SQL Server' }],
  ])('%j give %j', (stated, effective) => expect(effectiveOptions(registry, csharp, stated)).toMatchObject(effective));

  test.each([
    [{ style: 'loud' }, 'It takes: plain, rich.'],
    [{ db: 'java' }, 'It takes: postgresql, mssql.'],
    [{ folder: 'a/../../b' }, 'is not below generated/'],
  ])('%j are refused', (stated, cause) =>
    expect(messageOf(() => effectiveOptions(registry, csharp, stated))).toContain(cause),
  );

  test('count as used where they are declared, or a template mentions them', () => {
    const mentioning = { ...csharp, templates: [template(''), template('{{option "own"}} %genOptDefaultDatabase%')] };
    const stated = { Style: 'rich', own: '1', db: 'pg', genOptX: '1', other: '1' };
    expect(Object.keys(stages.optionsUsedBy(mentioning, stated))).toEqual(['Style', 'own', 'db', 'genOptX']);
    expect(Object.keys(stages.optionsUsedBy(csharp, stated))).toEqual(['Style', 'genOptX']);
    const { diagnostics } = attempt((report) => checkOptions(registry, [csharp, mentioning], stated, report));
    expect(diagnostics).toMatchObject([
      { code: 'unknown-option', message: expect.stringMatching(/"other".*style, conventions, folder/) },
    ]);
    expect([stages.sharedOptions({}), stages.sharedOptions({ conventions: 'modern' })]).toEqual([
      {},
      { conventions: 'modern' },
    ]);
    expect(productName(registry)).toBe('PostgreSQL');
  });

  test('of a leader are raised to what its follower needs, which takes some of them', () => {
    const mapper = findTransformation(registry, 'mapper');
    const unmet = (options) => stages.unmetNeeds(registry, mapper, { transformation: csharp, options });
    expect([unmet({}), unmet({ style: 'rich', folder: 'x' })]).toEqual([{ style: 'rich', folder: 'x' }, {}]);
    expect(stages.withOptions({ STYLE: 'plain', a: '1' }, { style: 'rich' })).toEqual({ a: '1', style: 'rich' });
    expect(stages.takenOptions(registry, mapper, { transformation: csharp, options: {} })).toEqual({ style: 'plain' });
    const leaderOf = (transformation, options) => stages.leaderOf(registry, { transformation, options })?.namespace;
    expect([leaderOf(mapper, {}), leaderOf(mapper, { follows: 'two' }), leaderOf(csharp, {})]).toEqual([
      'C#',
      'C# two',
      undefined,
    ]);
  });
});

describe('a folder of templates', () => {
  function read(contents, check?) {
    const project = new ScratchProject();
    for (const [path, content] of Object.entries(contents)) project.write(path, content);
    return attempt(() => {
      const { transformations, typeTables: tables } = readTemplatesFolder(project.folder, {
        shownAs: 'templates',
        check,
      });
      return {
        tables,
        transformations: transformations.map((one) => ({ ...one, templates: stages.templatesIn(one) })),
      };
    });
  }

  test('has a folder for each transformation, and one of type tables', () => {
    const check = jest.fn();
    const contents = {
      'README.md': '',
      'own/transformation.json': '{ "extends": "java" }',
      'own/Class.CS=table.CTF': 'text',
      'own/deeper/Class.hbs': '',
      'types/go.json': '{ "name": "Go" }',
      'types/notes.md': '',
    };
    expect(valueOf(read(contents, check))).toMatchObject({
      tables: [{ name: 'Go' }],
      transformations: [
        {
          name: 'own',
          extends: 'java',
          folder: 'templates/own',
          templates: [
            {
              name: 'Class',
              language: 'ctf',
              classStereotype: 'table',
              text: 'text',
              file: 'templates/own/Class.CS=table.CTF',
            },
          ],
        },
      ],
    });
    expect(check.mock.calls.map(([kind]) => kind)).toEqual(['typeTable', 'manifest']);
  });

  test.each([
    [{ 'own/Class.hbs': '', 'own/Class.ctf': '' }, /is the same template/, { file: 'templates/own/Class.hbs' }],
    [{ 'own/Class.old.hbs': '' }, /A template is named/, { file: 'templates/own/Class.old.hbs' }],
    [{ 'own/transformation.json': '{\n"a": 1,\n}' }, /not JSON/, { line: 3 }],
    [{ 'own/Class.hbs': Buffer.from([0x47, 0xfc, 0x72]) }, /templateEncoding/, { file: 'templates/own/Class.hbs' }],
  ])('refuses %j', (contents, cause, place) => {
    const [diagnostic] = read(contents).diagnostics;
    expect([diagnostic.message + diagnostic.remedy, diagnostic.place]).toMatchObject([
      expect.stringMatching(cause),
      place,
    ]);
  });

  test('keeps any stereotype in a file name', () => {
    const name = { name: 'Attribute', classStereotype: 'a/b.c', featureStereotype: ' é:' };
    expect(stages.templateLabel(name)).toBe('Attribute.CS=a%2Fb%2Ec.FS=%20é%3A');
    expect(stages.parseTemplateFileName(`${stages.templateLabel(name)}.hbs`)).toEqual({ ...name, language: 'hbs' });
    expect(stages.parseTemplateFileName('100%.hbs')).toEqual({ name: '100%', language: 'hbs' });
  });
});

test('a column gets the type of the product of its table, also at the end of a foreign key', () => {
  const [one, other] = ['a', 'b'].map((id) => `XRef { namespace="T" name="Table" source="${guidOf(id)}" }`);
  const column = 'Column { name="c" type="int" }';
  const parsed = parseIntermediary(`Package { name="p"
    Table { ${one} language="Oracle" ${column} PrimaryKey { ${column} } }
    Table { ${other} ${column} } }
    ForeignKey { Source { ${other} ${column} } Target { ${one} ${column} } }`);
  expect(codesOf(parsed)).toEqual([]);
  const respelled = withProductTypes(parsed.value, (product, type) => `${product} ${type}`);
  expect(JSON.stringify(respelled).match(/(?<="type":")[^"]*/g)).toEqual([
    'Oracle int',
    'Oracle int',
    'int',
    'int',
    'Oracle int',
  ]);
});
