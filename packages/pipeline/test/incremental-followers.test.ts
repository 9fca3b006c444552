/** Increments for what reads more than the source model: the tables of `ddl`, or an extension. */
import { association, cls, model } from '@mdakit/model/testing';
import { sqlite } from '@mdakit/sql';
import { shop } from './changing-shop';
import { LibraryProject } from './library-project';
import { twins } from './twins';

const config = { conventions: 'modern', edition: 2 };

test('the targets that follow the tables merge an edit in part', async () => {
  const { project, save } = await twins(shop(), ['ddl', 'jpa', 'efcore', 'openapi'], { config });
  expect(await save(shop({ total: 'long' }))).toBe(true);
  expect(project.read('TillConfiguration.cs')).toContain('bigint');
});

test('a column that is renamed by hand reaches the entity, though its class is the same', async () => {
  const { project, both, next } = await twins(shop(), ['ddl', 'jpa'], { config });
  both((one) => one.edit('DDL/shelf.json', '"name": "label"', '"name": "title"'));
  await next();
  expect(project.read('Shelf.java')).toContain('name = "title"');
});

test('a member that needs support code changes what is written once for all classes', async () => {
  const box = (...attributes) => model(cls('Box', attributes), cls('Lid'), association('Box 1', 'Lid 1'));
  const { project, save } = await twins(box('size: int'), ['ddl', 'jpa', 'efcore'], { config });
  await save(box('size: int', 'link: uri', { is: 'labels: string', upperBound: '*' }));
  expect(project.read('UriConverter.java')).toContain('URI');
  expect(project.files('generated').filter((path) => path.endsWith('QueryRewriter.cs'))).toHaveLength(1);
});

describe('with an extension', () => {
  const inTill = (call) => `{{#if (eq name "Till")}}Tag { name="annotations" value="@Is(\\"${call}\\")" }{{/if}}`;
  let word;
  const policy = () => ({ legal: () => word });
  const generator = { name: 'odd', naming: { language: 'Odd', policy }, accepts: () => false };

  test.each([
    ['macro', '{{WORD}}', { macros: { WORD: { run: () => word } } }],
    ['field', '{{word}}', { fields: [{ fields: { word: () => word } }] }],
    ['rule for names', '{{LEGAL_NAME "Odd" "any" "member"}}', { generators: [generator] }],
  ])('only the classes that use its %s are written again, in every run', async (_, call, extension) => {
    word = 'first';
    const templates = { 'java/Class__Mapping.hbs': inTill(call) };
    const { project, next, save } = await twins(shop(), ['java'], { templates, extensions: [extension] });
    word = 'second';
    await next();
    expect(project.read('Till.java')).toContain('second');
    expect(await save(shop({ total: 'long' }))).toBe(true);
  });

  test('that gains a field, the templates that name it are run again', async () => {
    const [templates, extensions] = [{ 'java/Class__Mapping.hbs': inTill('{{word}}') }, [{}]];
    const { project, next } = await twins(shop(), ['java'], { templates, extensions });
    extensions[0] = { fields: [{ fields: { word: () => 'gained' } }] };
    await next();
    expect(project.read('Till.java')).toContain('gained');
  });

  test('a run is not spared, though no file has changed', async () => {
    const project = new LibraryProject();
    project.options = { extensions: [{ macros: { WORD: { run: () => word } } }] };
    project.write('templates/java/Class__Mapping.hbs', inTill('{{WORD}}'));
    for (word of ['first', 'first', 'second']) await project.transform(shop(), 'java');
    expect(project.read('Till.java')).toContain('second');
  });

  test.each([
    ['wraps a stage', { stages: { parse: (stage) => stage } }],
    ['adds a dialect', { dialects: [{ ...sqlite, name: 'Other' }] }],
  ])('that %s, nothing is recorded', async (_, extension) => {
    const { project, save } = await twins(shop(), ['java'], { extensions: [extension] });
    expect(await save(shop({ total: 'long' }))).toBe(false);
    expect(project.files('.mda/cache/increments')).toEqual([]);
  });
});
