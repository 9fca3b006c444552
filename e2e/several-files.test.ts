import { association, cls, generalization, modelOf, pkg } from '@mdakit/model/testing';
import { TestProject } from './support/project';
import { typeErrorsIn } from './support/typescript';

const ecore = (name, ...classes) =>
  `<ecore:EPackage name="${name}" nsURI="urn:${name}">${classes.join('')}</ecore:EPackage>`;
const eClass = (name, more = '', content = '') =>
  `<eClassifiers xsi:type="ecore:EClass" name="${name}" ${more}>${content}</eClassifiers>`;
const eReference = (name, type) => `<eStructuralFeatures xsi:type="ecore:EReference" name="${name}" eType="${type}"/>`;

const files = {
  'a/garden.ecore': ecore('garden', eClass('Tree', 'eSuperTypes="../b/base.ecore#//Thing"'), eClass('Pond')),
  'b/base.ecore': ecore(
    'base',
    eClass('Thing', '', eReference('owner', '#//Person')),
    eClass('Person', '', eReference('favourite', 'urn:garden#//Tree')),
    eClass('Unused', 'eSuperTypes="#//Thing"'),
  ),
};

function projectOf(sources, config) {
  const project = new TestProject();
  for (const [path, text] of Object.entries(sources)) project.write(path, text);
  project.write('mda.config.yaml', JSON.stringify(config));
  return project;
}

const listing = (paths, transformations = ['typescript', 'ddl']) => paths.map((file) => ({ file, transformations }));
const sourcesIn = (project) =>
  project.files('generated/typescript/src').map((path) => path.split('/').slice(3).join('/'));

async function runsCleanly(project) {
  expect((await project.json('run')).diagnostics).toEqual([]);
  expect(typeErrorsIn(project.path('generated/typescript'))).toEqual([]);
  const before = project.snapshot('generated');
  // A change to the config makes the second run do all its work.
  project.edit('mda.config.yaml', /$/, '\n');
  expect((await project.json('run')).diagnostics).toEqual([]);
  expect(project.snapshot('generated')).toEqual(before);
}

test('what the selection needs from another file is generated with it, and no more', async () => {
  const project = projectOf(files, { models: listing(['a/garden.ecore']), include: ['b'] });
  await runsCleanly(project);
  expect(sourcesIn(project)).toEqual(['base/Person.ts', 'base/Thing.ts', 'garden/Pond.ts', 'garden/Tree.ts']);
  const narrow = projectOf(files, {
    models: [{ ...listing(['a/garden.ecore'])[0], elements: ['Pond'] }],
    include: ['b'],
  });
  await runsCleanly(narrow);
  expect(sourcesIn(narrow)).toEqual(['garden/Pond.ts']);
});

test("a file outside the model's folder is named and not read, unless the config lists it", async () => {
  const { diagnostics } = await projectOf(files, { models: listing(['a/garden.ecore']) }).json('run');
  expect(diagnostics[0]).toMatchObject({
    code: 'referenced-file-missing',
    message: expect.stringContaining('base.ecore'),
  });
});

test.each([[Object.keys(files)], [Object.keys(files).reverse()]])(
  '%j refer to each other, and each class is generated once',
  async (paths) => {
    const project = projectOf(files, { models: listing(paths) });
    await runsCleanly(project);
    expect(sourcesIn(project)).toEqual([
      'base/Person.ts',
      'base/Thing.ts',
      'base/Unused.ts',
      'garden/Pond.ts',
      'garden/Tree.ts',
    ]);
    expect(project.read('schema.sql').match(/CREATE TABLE/g)).toHaveLength(5);
    project.edit('b/base.ecore', /<eClassifiers[^>]*Unused.*?<\/eClassifiers>/, '');
    await runsCleanly(project);
    expect(sourcesIn(project)).not.toContain('base/Unused.ts');
  },
);

test.each([[Object.keys(files)], [['a/garden.ecore']]])(
  'with %j listed, a class that another file uses is renamed once',
  async (paths) => {
    const project = projectOf(files, { models: listing(paths), include: ['b'] });
    await runsCleanly(project);
    project.edit('Thing.ts', /}\s*$/, '  mine = 1;\n}\n');
    for (const path of Object.keys(files)) project.edit(path, /Thing/g, 'Item');
    await project.json('rename', 'Thing', 'Item');
    await runsCleanly(project);
    expect([project.read('Item.ts'), project.read('Tree.ts')]).toEqual([
      expect.stringContaining('mine = 1'),
      expect.stringContaining('extends Item'),
    ]);
    expect(sourcesIn(project).filter((path) => /Item|Thing/.test(path))).toEqual(['base/Item.ts']);
  },
);

test('exports that know each other only by GUID resolve when they are listed together', async () => {
  const { root } = modelOf(
    pkg('base', [cls('Thing', ['name: string'])]),
    pkg('garden', [cls('Tree'), generalization('Tree', 'Thing'), association('Thing *', 'Tree 1')]),
  );
  const connectors = [root, ...root.packages].flatMap((holder) => holder.connectors ?? []);
  const exportOf = (holder) =>
    JSON.stringify({ format: 1, root: { name: holder.name, packages: [{ ...holder, connectors }] } });
  const exports = Object.fromEntries(
    root.packages.toReversed().map((holder) => [`${holder.name}.json`, exportOf(holder)]),
  );
  const project = projectOf(exports, { models: listing(Object.keys(exports)) });
  await runsCleanly(project);
  expect([sourcesIn(project), project.read('Tree.ts')]).toEqual([
    ['base/Thing.ts', 'garden/Tree.ts'],
    expect.stringContaining('extends Thing'),
  ]);
});

test('a renamed entity is recognized, though its constraints are named after it', async () => {
  const project = projectOf(
    { 'm.mmd': 'erDiagram\nplot { int id PK  int area UK }\nwell { int id }\nwell ||--o{ plot : waters' },
    { models: listing(['m.mmd']) },
  );
  await project.json('run');
  project.edit('m.mmd', /plot/g, 'bed');
  expect((await project.mda('run')).err).toContain('mda rename plot bed');
  await project.json('rename', 'plot', 'bed');
  await runsCleanly(project);
  expect(project.read('schema.sql')).toMatch(/ALTER TABLE "bed"\s+ADD CONSTRAINT "FK_bed_well_id" FOREIGN KEY/);
});

test('inspect counts a model that cannot be transformed', async () => {
  const project = new TestProject();
  const { counts, diagnostics } = await project.json(
    'inspect',
    project.source('@startuml\nA --|> B\nB --|> A\n@enduml'),
  );
  expect([counts.classes, diagnostics.map(({ code }) => code)]).toEqual([2, ['generalization-cycle']]);
});
