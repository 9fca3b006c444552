/** A run that uses what the last one recorded gives, byte for byte, what a run without a cache does. */
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { association, cls, model } from '@mdakit/model/testing';
import { edits, shop } from './changing-shop';
import { twins } from './twins';

const piecesOf = (project) =>
  project
    .files('.mda/cache/increments')
    .filter((path) => !path.endsWith('.step'))
    .flatMap((path) => JSON.parse(project.read(path).replace(/.*\n/, '')));

test.each(edits.filter((_, at) => at % 2 === 0))('a rerun after %s', async (_edit, edit, isPartial) => {
  const { save } = await twins(shop(), ['java', 'ddl']);
  expect(await save(shop(edit))).toBe(isPartial);
});

describe.each([
  ['a rerun', false],
  ['a watch', true],
])('%s', (_, isWatched) => {
  test('after hand edits, and after files were deleted', async () => {
    const { project, both, next, save } = await twins(shop(), ['java', 'ddl'], { isWatched });
    both((one) => one.edit('DDL/Shelf.json', '"label"', '"title"'));
    await next();
    both((one) => one.edit('Till.java', 'public class', '// Mine.\npublic class'));
    both((one) => rmSync(one.path(one.find('Sale.java'))));
    expect(await save(shop({ total: 'long' }))).toBe(true);
    expect(project.read('Till.java')).toMatch(/Mine[^]*long total/);
    both((one) => rmSync(one.path('.mda/baselines'), { recursive: true }));
    expect(await save(shop())).toBe(false);
  });
});

test('an attribute of a neighbour leaves the code that links two ends', async () => {
  const orders = (...attributes) =>
    model(
      cls('Customer', attributes),
      cls('Order', ['due: date']),
      cls('Line', ['quantity: int']),
      association('Customer 1', 'Order *'),
      association({ is: 'Order 1', aggregation: 'composite' }, 'Line *'),
    );
  const config = { conventions: 'modern' };
  const { project, save } = await twins(orders('name: string'), ['java', 'csharp', 'typescript'], { config });
  await save(orders('name: string', 'email: string'));
  expect(project.read('Order.java')).toContain('.setOrder(this)');
});

test('a changed template is run on every element', async () => {
  const { project, both, next } = await twins(shop(), ['java', 'ddl']);
  both((one) => one.write('templates/ddl/Attribute__Notes.hbs', 'notes="Mine."'));
  expect(await next()).toBe(false);
  expect(project.read('schema.sql')).toContain('Mine.');
});

test('what is recorded of a class names what its templates read, and no more', async () => {
  const source = shop();
  const { project } = await twins(source, ['ddl']);
  const { elements } = source.root.packages[0];
  const guidOf = (name) => elements.find((element) => element.name === name).guid;
  const readBy = (name) => {
    const { reads } = piecesOf(project).find(({ key }) => key.startsWith(guidOf(name)));
    return elements.filter(({ guid }) => reads.includes(guid) || reads.includes('*')).map((element) => element.name);
  };
  expect(readBy('Till')).toEqual(['Till']);
  expect(readBy('Sale')).toEqual(['Party', 'Customer', 'State', 'Sale']);
});

test.each([
  ['damaged', (bytes) => bytes.toString().replaceAll('total', 'tutal')],
  ['outdated', (_bytes, first) => first],
])('%s pieces in the cache change nothing', async (_, harmed) => {
  const { project, save } = await twins(shop(), ['java']);
  const paths = project.files('.mda/cache/increments').filter((path) => !path.endsWith('.step'));
  const read = (path) => readFileSync(project.path(path));
  const first = paths.map(read);
  expect(await save(shop({ total: 'long' }))).toBe(true);
  paths.forEach((path, at) => writeFileSync(project.path(path), harmed(read(path), first[at])));
  expect(await save(shop({ total: 'long', states: ['PAID'] }))).toBe(false);
});

test.each([
  ['puts them in place', 'wide', true],
  ['looks into them', '{{#if (eq (FIND classes "long") "-1")}}narrow{{else}}wide{{/if}}', false],
])('where the template around the classes %s', async (_, notes, isPartial) => {
  const templates = {
    'own/File.hbs': 'Package { name="Own"\n{{list "Namespace"}}\n}',
    'own/Namespace.hbs': `{{#let classes=(list "Class")}}{{#if elements}}
      Class { name="Survey" notes="${notes}" }
      {{classes}}{{/if}}{{/let}}{{list "Namespace"}}`,
  };
  const sizes = (first) => model(cls('Till', [`total: ${first}`]), cls('Shelf', ['size: long']));
  const { project, save } = await twins(sizes('long'), ['own'], { templates });
  expect(await save(sizes('int'))).toBe(isPartial);
  expect(project.read('Survey.json')).toContain('wide');
});
