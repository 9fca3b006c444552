/** Jackson, System.Text.Json, TypeScript and Python speak the JSON that the OpenAPI document describes. MDA_SEED draws other models. */
import { cpSync, existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { modelOf, pkg } from '@mdakit/model/testing';
import { hardCases } from '@mdakit/testing/samples/hard-models';
import { randomModels } from '@mdakit/testing/samples/random-data-models';
import { buildSync } from 'esbuild';
import { dotnetBuild } from './support/dotnet';
import { packageOf, randomSketch } from './support/entity-models';
import { jacksonJars, javac } from './support/java';
import { everyKind } from './support/json-models';
import { documentOf, lintFaults, validatorOf } from './support/openapi';
import { javaxJars } from './support/orm-runners';
import { execute } from './support/programs';
import { put, repository, scratch, transformed } from './support/project';
import { checkPythonTypes, echoInPython } from './support/python';
import { factsOf, randomDocuments } from './support/random-documents';
import { randomObjectModel } from './support/random-object-models';
import { typeErrorsIn } from './support/typescript';

const seed = Number(process.env.MDA_SEED ?? 1);
const runners = join(repository, 'e2e/json-runners');
const conventions = ['classic', 'modern'];
const source = modelOf(
  pkg('all', [
    pkg('kinds', everyKind),
    ...randomModels(seed, 6).root.packages[0].packages,
    ...randomObjectModel(seed, 8).root.packages[0].packages,
  ]),
);
// Some of its classes have the names, and so the GUIDs, of those above.
const hard = modelOf(
  pkg(
    'hard',
    Object.entries(hardCases).map(([name, contents]) => pkg(name, contents)),
  ),
);

const entities = modelOf(
  pkg('all', [
    pkg('kinds', everyKind),
    ...[0, 1, 2].map((at) => packageOf(randomSketch(seed + at, { isForJpa: true, embeds: true }))),
  ]),
);

// It extends a class nested in itself, which no language allows.
const withoutItsBase = 'nesting.Outer';

const builds = new Map();
let documents, java, dotnet;

beforeAll(async () => {
  const cases = [...conventions.map((name) => [name, name, source]), ['awkward', 'modern', hard]];
  cases.push(['entities', 'classic', entities, 'ddl,jpa,efcore']);
  for (const [base, convention, model, targets = 'java,csharp'] of cases) {
    const options = ['--conventions', convention, '--option', 'json=true', '--option', `basePackage=${base}`];
    if (base === 'classic' || base === 'awkward')
      options.push('--option', 'edition=2', '--option', 'contract=validators');
    if (model === entities) options.push('--option', 'api=javax');
    const project = await transformed(model, `openapi,typescript,python,${targets}`, ...options);
    const outfile = project.path('json.cjs');
    buildSync({ entryPoints: [project.path(project.find('ModelJson.ts'))], bundle: true, format: 'cjs', outfile });
    const api = documentOf(project);
    const leftOut = project.outcome.diagnostics.filter(({ code }) => code === 'json-member-left-out');
    const drawn = randomDocuments(api, factsOf(await project.results()), seed, 4).filter(
      ({ name }) => name !== withoutItsBase,
    );
    builds.set(base, { project, drawn, leftOut, faultsIn: validatorOf(api), ...createRequire(outfile)(outfile) });
  }
  documents = [...builds].flatMap(([base, { drawn }]) => drawn.map((one) => ({ base, ...one })));
  documents.push({ base: 'modern', name: 'Shelf', json: { own: { content: '2030-01-31' } } });
  const folders = (...names) =>
    [...builds.values()]
      .flatMap(({ project }) => names.map((name) => project.path(`generated/${name}`)))
      .filter(existsSync);

  const classes = javac([...folders('java', 'jpa'), runners], { classPath: [...jacksonJars, ...javaxJars] });
  java = (...args) => execute('java', ['-cp', [classes, ...jacksonJars].join(':'), ...args]);

  const home = scratch();
  [...folders('csharp', 'efcore'), runners].forEach((folder, at) =>
    cpSync(folder, join(home, `part${at}`), { recursive: true, filter: (path) => !path.endsWith('.csproj') }),
  );
  const settings =
    '<OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><Nullable>enable</Nullable><RunAnalyzers>false</RunAnalyzers><NuGetAudit>false</NuGetAudit><NoWarn>CS0693;CS8981</NoWarn>';
  put(
    join(home, 'Echo.csproj'),
    `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup>${settings}</PropertyGroup>
      <ItemGroup><PackageReference Include="Npgsql.EntityFrameworkCore.PostgreSQL" Version="10.0.3" /></ItemGroup>
    </Project>`,
  );
  expect(dotnetBuild(home, '-o', 'out').match(/.*(JsonForm|ModelJson)\.cs.*warning.*/g)).toBeNull();
  dotnet = (...args) => execute('dotnet', [join(home, 'out/Echo.dll'), ...args]);
});

function byProgram(run) {
  return (given) => {
    const lines = given.map(({ base, name, json }) => `${base}\t${name}\t${JSON.stringify(json)}\n`);
    const printed = run(put(join(scratch(), 'documents'), lines.join('')))
      .trimEnd()
      .split('\n');
    return given.map((one, at) => ({
      ...one,
      json: printed[at].startsWith('!') ? printed[at] : JSON.parse(printed[at]),
    }));
  };
}

/** Each reads documents into objects, and writes those again. */
const echoes = {
  Java: byProgram((file) => java('Echo', file)),
  'C#': byProgram((file) => dotnet(file)),
  Python: byProgram((file) => echoInPython(file, ...[...builds.values()].map(({ project }) => project))),
  TypeScript: (given) =>
    given.map(({ base, name, json }) => {
      const { modelJson } = builds.get(base);
      try {
        return { base, name, json: JSON.parse(JSON.stringify(modelJson.write(name, modelJson.read(name, json)))) };
      } catch (refusal) {
        return { base, name, json: `!${refusal.message}` };
      }
    }),
};

/** Where a document has lost something. It may gain defaults and empty collections. */
function losses(given, written, path) {
  if (typeof given !== 'object' || given === null || typeof written !== 'object' || written === null)
    return given === written ? [] : [`${path}: ${JSON.stringify(given)} became ${JSON.stringify(written)}`];
  if (Array.isArray(given) && given.length !== written.length) return [`${path}: ${JSON.stringify([given, written])}`];
  return Object.keys(given).flatMap((name) => losses(given[name], written[name], `${path}.${name}`));
}

const firstOf = (faults) => faults.slice(0, 12);
const written = {};

test('the Python is strictly typed', () => {
  for (const { project } of builds.values()) expect(checkPythonTypes(project)).toContain('Success');
});

test('the linter passes the OpenAPI documents', () => {
  expect(lintFaults(...[...builds.values()].map(({ project }) => project))).toEqual([]);
});

test('the run names the only class whose code lacks members of its JSON', () => {
  const places = [...builds.values()].flatMap(({ leftOut }) =>
    leftOut.flatMap(({ place, also = [] }) => [place, ...also]),
  );
  expect(places.length).toBeGreaterThan(0);
  expect(places.filter(({ element }) => !element.toLowerCase().endsWith(withoutItsBase.toLowerCase()))).toEqual([]);
});

test('the documents are valid, and there are some of each type with every kind of feature', () => {
  expect(firstOf(documents.flatMap(({ base, name, json }) => builds.get(base).faultsIn(name, json)))).toEqual([]);
  const drawn = new Set(documents.filter(({ base }) => base === 'modern').map(({ name }) => name));
  const types = everyKind.filter(({ source, templateParameters }) => !source && !templateParameters);
  expect(types.map(({ name }) => name).filter((name) => !drawn.has(name))).toEqual([]);
  expect(documents.length).toBeGreaterThan(500);
});

test.each(Object.keys(echoes))('%s reads them, and writes valid documents that have lost nothing', (language) => {
  written[language] = echoes[language](documents);
  const lost = written[language].flatMap(({ base, name, json }, at) =>
    losses(documents[at].json, json, `${base} ${name}`),
  );
  expect(firstOf(lost)).toEqual([]);
  expect(firstOf(written[language].flatMap(({ base, name, json }) => builds.get(base).faultsIn(name, json)))).toEqual(
    [],
  );
});

test.each(Object.keys(echoes))("%s reads the others' documents, and writes the same", (language) => {
  const others = Object.entries(written).flatMap(([other, all]) => (other === language ? [] : all));
  const differences = echoes[language](others).flatMap(({ base, name, json }, at) => [
    ...losses(others[at].json, json, `${base} ${name}`),
    ...losses(json, others[at].json, `${base} ${name}`),
  ]);
  expect(firstOf(differences)).toEqual([]);
});

test.each(Object.keys(echoes))('%s refuses a wrong document, and says where', (language) => {
  const wrong = [
    ['Order', {}, 'Order.customer is required'],
    ['Order', [], 'Order must be an object'],
    ['Order', { customer: 7 }, 'Order.customer is no'],
    ['Order', { customer: 'C', state: 1 }, 'Order.state is no State'],
    ['Order', { customer: 'C', state: 'on_hold' }, 'Order.state is no State'],
    ['Order', { customer: 'C', lines: {} }, 'Order.lines must be an array'],
    ['Order', { customer: 'C', lines: [{ price: { amount: '1' } }] }, 'Order.lines[0].price.amount is no'],
    ['Order', { customer: 'C', payments: [{ number: '1' }] }, '$type must name a class of Payment'],
    ['Order', { customer: 'C', payments: [{ $type: 'Order' }] }, '$type must name a class of Payment'],
    ['Coins', { count: 1.5 }, 'Coins.count is no'],
    ['Span', { from: '2030-02-31' }, 'Span.from is no'],
    ['Contact', { phone: '1', others: ['C'] }, 'Contact must be one alternative'],
  ];
  const answers = echoes[language](wrong.map(([name, json]) => ({ base: 'modern', name, json })));
  expect(answers.map(({ json }) => json)).toEqual(wrong.map(([, , message]) => expect.stringContaining(message)));
});

test.each(['Java', 'C#'])('%s entities refuse an end that the objects of its association class give', (language) => {
  const json = { code: 'C', seats: [{ row: 1, place: 'A' }] };
  const [answer] = echoes[language]([{ base: 'entities', name: 'Customer', json }]);
  expect(answer.json).toContain('Customer.seats follows from other objects, and cannot be set');
});

test.each([
  ['Java', () => java('ByHand')],
  ['C#', () => dotnet()],
])('%s writes objects with cycles, and reads references through a resolver', (_language, run) => {
  expect(run().trimEnd().split('\n')).toEqual([
    '[{"state":"on hold","customer":"C1","lines":[{"price":{"amount":12345678901234567.89,"currency":"EUR"}}],' +
      '"payments":[{"$type":"Card","number":"4242"}]}]',
    '[[Customer C1], true, true, 12345678901234567.89, true, true]',
    'true',
    'Order.customer refers to the Customer "C2", which does not exist.',
    'Order.best refers to a Line that has no id yet.',
    'Note.next is nested in itself. Give Note an id, and refer to it by that.',
  ]);
});

test('TypeScript passes a strict compiler, and gives objects of its classes', () => {
  expect(typeErrorsIn(...[...builds.values()].map(({ project }) => project.path('generated/typescript')))).toEqual([]);
  const { modelJson } = builds.get('modern');
  const json = { customer: 'C1', best: 2, lines: [{ id: 2, price: { amount: 1 } }], payments: [{ $type: 'Cash' }] };
  const order = modelJson.read('Order', json, (type, key) => ({ type, key }));
  expect([order.best === order.lines[0], order.best.order === order]).toEqual([true, true]);
  expect([order.customer, order.payments[0].constructor.name]).toEqual([{ type: 'Customer', key: ['C1'] }, 'Cash']);
  expect(() => modelJson.read('Cash', { id: 2 ** 53 + 2 })).toThrow('Cash.id is no integer that JavaScript can hold');
});
