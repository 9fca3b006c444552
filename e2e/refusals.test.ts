import { existsSync, readFileSync } from 'node:fs';
import { cls, generalization, model, modelOf, pkg } from '@mdakit/model/testing';
import { TestProject, transformed } from './support/project';

const shop = model(cls('Sale', ['total: int']));

async function refused(prepare, expected, status = 1) {
  const project = await transformed(shop, 'java');
  const args = await prepare(project);
  const before = project.snapshot();
  const result = await project.mda(...args);
  expect(result).toMatchObject({ status, out: '', err: expect.stringMatching(expected) });
  expect(result.err).not.toMatch(/\n\s+at .*\.[jt]s:\d/);
  expect(project.snapshot()).toEqual(before);
}

const transforming = (file, ...flags) => ['transform', file, '-t', 'ddl,java', '--generate', ...flags];
const withFile = (path, text) => (project) => {
  project.write(path, text);
  return transforming(project.source(shop));
};

test('a missing file', () => refused(() => transforming('absent.xmi'), /does not exist[^]*absent\.xmi/));

test('a truncated file', () =>
  refused(async (project) => {
    const { text } = await project.json('export', project.source(shop), '--format', 'xmi');
    return transforming(project.source(text.slice(0, text.length / 2), 'cut.xmi'));
  }, /cut\.xmi:\d+/));

test('a file that is not a model', () =>
  refused((project) => transforming(project.source('<html></html>', 'page.xmi')), /web page[^]*page\.xmi/));

test('a model without a class', () =>
  refused(
    (project) => transforming(project.source({ root: pkg('Other', [pkg('empty', [])]) })),
    /expects classes.* given 0 classes/,
  ));

test('a generalization cycle', () =>
  refused(
    (project) =>
      transforming(project.source(model(cls('A'), cls('B'), generalization('A', 'B'), generalization('B', 'A')))),
    /A -> B -> A/,
  ));

test('a template that does not parse', () =>
  refused(withFile('templates/java/Attribute.hbs', 'x\n{{#if name}}'), /templates\/java\/Attribute\.hbs:2/));

test('a template that calls an unknown macro', () =>
  refused(
    withFile('templates/java/Attribute.hbs', '\n{{CONVERT_TIPE "Java" type}}'),
    /Did you mean "CONVERT_TYPE"[^]*Attribute\.hbs:2/,
  ));

test('a template that writes malformed text', () =>
  refused(
    withFile('templates/java/Attribute.hbs', '\n\nAtribute { name="{{name}}" }'),
    /Atribute[^]*templates\/java\/Attribute\.hbs:3, in shop\.Sale\.total/,
  ));

test('a malformed intermediary file', () =>
  refused(
    (project) => ['apply', project.source('Package {\n  name="a"\n  Class { name="b }\n}', 'bad.txt')],
    /bad\.txt:3/,
  ));

test('a mistake in models/', () =>
  refused((project) => {
    project.edit('shop/Sale.json', '"name": "total"', '"name": "total", "tipe": "int"');
    return ['generate'];
  }, /tipe[^]*models\/Java Model\/shop\/Sale\.json:\d+/));

test('a mistake in the config', () =>
  refused(
    withFile('mda.config.yaml', 'models:\n  - file: a\n    transformations:\n      - { name: ddl, dbs: x }'),
    /dbs[^]*mda\.config\.yaml:4/,
  ));

test.each(['.mda/runs/java.e027e5.json', 'models/Java Model/_package.json'])('a newer format of %s', (path) =>
  refused((project) => {
    project.edit(path, /"format": ?2/, '"format": 3');
    return ['generate'];
  }, /format 3/),
);

test('a selection that means two things', () =>
  refused((project) => {
    const twice = modelOf(pkg('a', [cls('X', [], { id: '1' })]), pkg('b', [cls('X', [], { id: '2' })]));
    return transforming(project.source(twice), '--element', 'X');
  }, /a\.X.*b\.X/));

test('an output that is the source model', async () => {
  const project = new TestProject();
  const file = project.source(shop);
  const before = readFileSync(file, 'utf8');
  expect((await project.mda('export', file, '--format', 'xmi', '-o', file)).status).toBe(1);
  expect(readFileSync(file, 'utf8')).toBe(before);
});

test.each([
  [['-t', 'jaba'], /no transformation "jaba".*java/],
  [['-t', 'ddl', '--db', 'db9'], /"db9".*postgresql/],
  [['-t', 'ddl', '--option', 'naming=kebab'], /snake_case/],
  [[], /required option/],
])('wrong usage: %j', (flags, expected) =>
  refused((project) => ['transform', project.source(shop), ...flags], expected, 2),
);

test('a first run that fails does not even make the project folder', async () => {
  const project = new TestProject();
  await project.mda(...transforming('absent.xmi'));
  expect(existsSync(project.folder)).toBe(false);
});

test('intermediary text whose classes inherit in a circle', () =>
  refused((project) => {
    const xref = (name) => `XRef { namespace="Own" name="Class" source="${name}" }`;
    const heir = (name, base) =>
      `Class { ${xref(name)} name="${name}" language="Java" } Generalization { Source { ${xref(name)} } Target { ${xref(base)} } }`;
    return ['apply', project.source(heir('A', 'B') + heir('B', 'A'), 'circle.txt'), '--generate'];
  }, /generalization-cycle.*A -> B -> A/));

test('wrong usage is JSON too, when that is asked for', async () => {
  const { status, out } = await new TestProject().mda('transform', 'model.puml', '--json');
  expect([status, JSON.parse(out).diagnostics]).toMatchObject([2, [{ code: 'usage' }]]);
});
