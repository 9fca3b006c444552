/** The published models of corpus-extra, each held to facts that can be read in its source. */
import { readFileSync } from 'node:fs';
import { basesOf, columnNamesOf, constraintsOf, foreignKeysOf, indexOf, isLinked, primaryKeyOf } from '@mdakit/model';
import { corpusPath } from './support/corpus';
import { postgresql } from './support/databases';
import { javac } from './support/java';
import { TestProject, transformed } from './support/project';

const pathOf = (file) => corpusPath(`../corpus-extra/${file}`);
const covered = new Set();

function published(file, says, check) {
  covered.add(file);
  test(`${file}: ${says}`, async () => {
    const { text, diagnostics } = await new TestProject().json('export', pathOf(file), '--format', 'json');
    const index = indexOf(JSON.parse(text));
    const named = (name) => index.elementsNamed(name).find((it) => it.attributes) ?? index.elementsNamed(name)[0];
    const attribute = (owner, name) => named(owner).attributes.find((it) => it.name === name);
    const bases = (name) => basesOf(index, named(name)).map((base) => base.name);
    await check({ index, named, attribute, bases, codes: diagnostics.map(({ code }) => code), path: pathOf(file) });
  });
}

/** The foreign keys that PostgreSQL has after loading the file's DDL, which must be those of the model. */
async function loadedKeys({ index, path }) {
  const database = postgresql();
  database.run((await transformed(path, 'ddl')).read('schema.sql'));
  const loaded =
    database.rows(`SELECT child.relname || '.' || attname || ' ' || parent.relname AS key FROM pg_constraint
    JOIN pg_class child ON child.oid = conrelid JOIN pg_class parent ON parent.oid = confrelid
    JOIN pg_attribute ON attrelid = conrelid AND attnum = conkey[1]`);
  const keys = index.elements.flatMap((table) =>
    foreignKeysOf(index, table).map((it) => `${table.name}.${columnNamesOf(it.operation)} ${it.referenced.name}`),
  );
  expect(loaded.map(({ key }) => key).sort()).toEqual(keys.sort());
  return keys;
}

published('abyss-er.mmd', 'each line has its marked column', async (model) => {
  expect(await loadedKeys(model)).toEqual([
    'favorite.id_furniture furniture',
    'favorite.id_user user',
    'furniture.id_type furnituretype',
    'furniturematerial.id_furniture furniture',
    'furniturematerial.id_material material',
    'image.id_furniture furniture',
  ]);
  expect([model.codes, model.attribute('material', 'name').unique]).toEqual([[], true]);
});

published('neuralite-entities.puml', 'keys are found through aliases and shortened names', async (model) => {
  expect(await loadedKeys(model)).toEqual([
    'Facts.task_id SummarizationTask',
    'SummarizationTask.user_id User',
    'Summary.task_id SummarizationTask',
  ]);
  expect(constraintsOf(model.named('Summary'), 'unique').map(columnNamesOf)).toEqual([['task_id']]);
  expect([model.attribute('User', 'username').notNull, model.attribute('User', 'last_name').notNull]).toEqual([
    true,
    undefined,
  ]);
});

published('diary-entities.puml', 'macros mark the keys, and brackets hold lengths', async (model) => {
  expect(await loadedKeys(model)).toEqual([
    'diaries.audio_UUID audio',
    'diaries.created_by members',
    'diaries.room_id rooms',
    'photos.diary_id diaries',
    'room_members.account_id members',
    'room_members.room_id rooms',
    'rooms.master_id members',
  ]);
  expect(model.attribute('members', 'email')).toMatchObject({
    type: 'VARCHAR',
    length: '255',
    unique: true,
    notNull: true,
  });
  // One line stands for columns that it does not list.
  expect([model.codes, columnNamesOf(primaryKeyOf(model.named('audio')))]).toEqual([['line-not-understood'], ['uuid']]);
});

published('quest-entities.puml', 'every stated key is there, and each WHERE is reported', async (model) => {
  const source = readFileSync(model.path, 'utf8');
  const keys = await loadedKeys(model);
  // Two columns of "cards" have only their lines.
  expect(keys).toHaveLength(source.match(/FK ->/g).length + 2);
  expect(keys).toEqual(
    expect.arrayContaining(['cards.lane_id swim_lanes', 'comments.root_id comments', 'rooms.owner_id users']),
  );
  expect(columnNamesOf(primaryKeyOf(model.named('room_members')))).toEqual(['room_id', 'user_id']);
  expect(constraintsOf(model.named('rooms'), 'unique').map(columnNamesOf)).toEqual([['owner_id', 'name']]);
  expect(model.codes).toEqual(source.match(/\) WHERE/g).map(() => 'mark-not-used'));
});

published('bookstore.md', 'a class that several diagrams show has each member once', ({ index, attribute }) => {
  for (const { attributes = [] } of index.elements)
    expect(new Set(attributes.map(({ name }) => name)).size).toBe(attributes.length);
  expect(attribute('Book', 'PurchasePrice').type).toBe('decimal');
});

published(
  'tapi/TapiConnectivity.uml',
  'bases and types come from the files beside it, and its Java builds',
  async (model) => {
    const { index, bases, attribute, codes, path } = model;
    const outside = index.connectors.filter(({ kind, source, target }) => {
      if (kind !== 'Generalization') return false;
      return !isLinked(index, index.element(source.element)) && isLinked(index, index.element(target.element));
    });
    expect([codes, outside.length, bases('Connection'), bases('Route')]).toEqual([
      [],
      11,
      ['GlobalClass'],
      ['LocalClass'],
    ]);
    expect(index.element(attribute('Connection', 'layerProtocolName').classifier).kind).toBe('Enumeration');
    const project = await transformed(path, 'java');
    expect(project.read('Connection.java')).toContain('class Connection extends GlobalClass');
    expect(project.outcome.diagnostics.map(({ code }) => code)).not.toContain('unresolved-connector-end');
    javac([project.path('generated/java')]);
  },
);

published('umbrello.xmi', 'enumerations have their literals', ({ index }) => {
  const enumerations = index.elements.filter(({ kind }) => kind === 'Enumeration');
  expect(enumerations.flatMap(({ attributes }) => attributes)).toHaveLength(20);
});

published('timetracker.xmi', 'types and stereotypes by href have their names', ({ index, named, attribute }) => {
  expect([attribute('User', 'username').type, named('User').stereotypes]).toEqual(['String', ['Entity']]);
  const classes = index.elements.filter(({ stereotypes }) => stereotypes?.includes('Entity'));
  expect(classes.flatMap(({ attributes = [] }) => attributes).filter(({ type }) => !type)).toEqual([]);
});

published('everything.zargo', 'the archive gives its classes and bases', ({ index }) => {
  expect(index.elements.flatMap((it) => basesOf(index, it).map((base) => `${it.name} ${base.name}`))).toEqual([
    'Little A',
    'Everything Bit of',
    'UC2 UC1',
  ]);
});

published('iso19160.xml', 'types from outside the file have their names', ({ index, attribute, bases }) => {
  expect([attribute('Address', 'id').type, bases('ReferenceSpatialObject')]).toEqual(['Oid', ['ReferenceObject']]);
  expect(index.elements.filter(({ stereotypes }) => /^codelist$/i.test(stereotypes?.[0])).length).toBeGreaterThan(5);
});

published('datex3-cameras.xml', 'definitions serve as notes', ({ named, attribute, bases }) => {
  expect(named('PayloadPublication').notes).toMatch(/^A payload publication/);
  expect([attribute('PayloadPublication', 'publicationTime').type, bases('GenericPublication')]).toEqual([
    'DateTime',
    ['PayloadPublication'],
  ]);
});

published('mim-test-models.xmi', 'every attribute of an object type has its type', ({ index }) => {
  const attributes = index.elements
    .filter((it) => it.stereotypes?.includes('Objecttype'))
    .flatMap((it) => it.attributes ?? []);
  expect(attributes.map(({ type }) => type)).toContain('CharacterString');
  expect(attributes.filter(({ type }) => !type)).toEqual([]);
});

published('oslo-person.eap', 'ends know what they subset', ({ index, named, bases }) => {
  const ends = index.connectors.flatMap(({ source, target }) => [source, target]);
  expect(ends.find(({ role }) => role === 'heeftPrimaireVestiging').subsets).toEqual(['heeftVestiging']);
  expect([bases('GeregistreerdPersoon'), named('GeregistreerdPersoon').notes]).toEqual([
    ['Persoon'],
    expect.stringMatching(/^Geregistreerd in/),
  ]);
});

test('every file of the manifest is held to something', () => {
  const rows = readFileSync(pathOf('manifest.tsv'), 'utf8').trim().split('\n').slice(1);
  expect([...covered].sort()).toEqual(rows.map((row) => row.split('\t')[0]).sort());
});
