import { attempt, indexOf } from '@mdakit/model';
import { cls, model } from '@mdakit/model/testing';
import { ScratchProject } from '@mdakit/project/testing';
import { expectedText, printed, transformerOf } from '../src';

const templates = (text) => [{ name: 'Class', language: 'hbs', file: 'Class.hbs', text }];
const transform = transformerOf({
  transformations: ['List', 'Twice'].map((name) => ({
    name,
    templates: templates(
      `Class { {{TRANSFORM_REFERENCE "Class"}} name="{{name}}${name}{{option "genOptEnd"}}" }{{WARN "Seen."}}`,
    ),
  })),
  generators: [
    {
      name: 'names',
      accepts: () => true,
      generate: ({ elements }) =>
        attempt(() =>
          elements.map(({ guid, name }) => ({
            id: guid,
            path: `${name}.txt`,
            content: name,
            merge: 'text',
            elements: [guid],
          })),
        ),
    },
  ],
});

test('a diagram goes through a chain with options, and a file is found by the end of its path', async () => {
  const { files, file } = await transform('@startuml\nclass A\n@enduml', 'List:Twice', { options: { genOptEnd: '1' } });
  expect(files).toEqual({ 'list/AList1.txt': 'AList1', 'twice/AList1Twice1.txt': 'AList1Twice1' });
  expect([file('AList1.txt'), file('list/AList1.txt')]).toEqual(['AList1', 'AList1']);
  expect(() => file('List1.txt')).toThrow(/Not one file[^]*list\/AList1.txt/);
});

test('a later run merges into the results of an earlier one', async () => {
  const first = await transform(model(cls('A'), cls('B')), 'List');
  const after = { ...first, results: JSON.parse(JSON.stringify(first.results).replace('AList', 'Mine')) };
  const { results } = await transform(model(cls('A')), 'List', { after });
  expect(indexOf(results).elements.map(({ name }) => name)).toEqual(['Mine']);
});

test('an error throws, and warnings are printed before the files', async () => {
  await expect(transform(model(cls('A')), 'none')).rejects.toThrow(/unknown-transformation/);
  expect(printed(await transform(model(cls('A')), 'List'))).toMatch(
    /^warning \S+: Seen. \(shop.A\)\n==> list\/AList.txt <==\nAList$/,
  );
});

test('expected output is read, and with UPDATE written first', () => {
  const project = new ScratchProject();
  project.write('out.txt', 'old');
  const read = (UPDATE) => {
    const replaced = jest.replaceProperty(process, 'env', { UPDATE });
    const text = expectedText(project.path('out.txt'), 'new');
    replaced.restore();
    return text;
  };
  expect([read(undefined), read('1')]).toEqual(['old', 'new']);
});
