import { indexOf } from '@mdakit/model';
import { association, cls, guidOf, model, pkg, valueOf } from '@mdakit/model/testing';
import { postgresql } from '@mdakit/sql';
import { builtInTemplates, fileResultsGenerator, flow, select, selectedPart, stagesOf } from '../src';

function stagesWith(manifest, templates) {
  const sources = Object.entries(templates).map(([file, text]) => ({
    name: file.split('.')[0],
    language: file.split('.')[1],
    text,
    file,
  }));
  const own = { transformations: [{ name: 'own', writes: 'files', ...manifest, templates: sources }] };
  return stagesOf([{ ...builtInTemplates(), generators: [fileResultsGenerator], dialects: [postgresql] }, own], {});
}
const byPath = (result) => Object.fromEntries(valueOf(result).map(({ path, content }) => [path, content]));
const transformed = async ({ expand, parse, synchronize, generate }, source, options?) =>
  byPath(await flow(expand('own', options)).pipe(parse).pipe(synchronize()).pipe(generate).run(source));

test('a file keeps every character on its way through the results', async () => {
  const notes = ' \t"a" \\n \\\\ # {b}\u0007\u2028 %c% \n\n';
  const stages = stagesWith({}, { 'Class.hbs': '{{#file (concat (LEGAL_NAME) ".txt")}}{{notes}}{{/file}}' });
  const source = model(cls('aB', [], { notes }), cls('a b'), cls('con'));
  expect(await transformed(stages, source)).toEqual({
    'generated/own/aB.txt': notes,
    'generated/own/aB2.txt': '',
    'generated/own/con_.txt': '',
  });
  expect(Object.keys(await transformed(stages, source, { folder: 'x/y' }))[0]).toBe('generated/x/y/aB.txt');
});

describe('code templates', () => {
  const language = { name: 'Toy', extension: '.h', implementationExtension: '.c' };
  const toy = (name, members = [], rest = {}) => cls(name, members, { language: 'Toy', ...rest });

  test('print the classes of their language, over the default ones', async () => {
    const { generate } = stagesWith(
      { extends: 'code-defaults', language },
      { 'NamespaceDeclaration.ctf': 'in %packageName%' },
    );
    const shop = pkg('sales', [
      toy('Sale', [{ is: 'sum: int = 1', scope: 'Private' }, 'pay(by: Buyer): bool'], { notes: 'Of goods.' }),
      cls('Buyer'),
      association('Sale', { id: 'Buyer', role: 'buyer', multiplicity: '1' }),
    ]);
    expect(Object.values(byPath(await generate({ model: model(shop) })))).toEqual([
      expect.stringMatching(
        /in sales\n\/\*\*\n \* Of goods\.\n \*\/\npublic class Sale\n\{\n\tprivate int sum = 1;\n\tpublic Buyer buyer;\n\tpublic bool pay\(Buyer by\)\n\t\{\n\t\}\n\}\n$/,
      ),
    ]);
  });

  test('put classes into the file that they name, and write a second file where there is text for it', async () => {
    const templates = {
      'File.ctf': '%list="Class" @separator=" "%',
      'FileImpl.ctf': '%className == "A" ? "impl" : ""%',
      'Class.ctf': '%className%',
    };
    const source = model(
      ...[
        ['A', 'src\\ab.h'],
        ['B', './src/ab.h'],
        ['C', 'C:\\c.h'],
        ['D', '../d.h'],
        ['E', 'E.java'],
      ].map(([name, filename]) => toy(name, [], { filename })),
    );
    const files = await transformed(stagesWith({ extends: 'code-defaults', language }, templates), source);
    expect(
      Object.entries(files)
        .map(([path, text]) => `${path.replace(/^generated\/own\/(shop\/)?/, '')} ${text.trim()}`)
        .sort(),
    ).toEqual(['C.h C', 'D.h D', 'E.h E', 'src/ab.c impl', 'src/ab.h A B']);
  });
});

test('the selected part of a model has no line that leads out of it', () => {
  const whole = model(
    pkg('a', [cls('A'), cls('B'), association('A', 'B'), association('A', 'C')]),
    pkg('b', [cls('C')]),
  );
  const { elements, connectors, packages } = indexOf(selectedPart(select(whole, { packages: ['a'] })));
  expect(elements.map(({ name }) => name)).toEqual(['A', 'B']);
  expect(connectors.map(({ target }) => target.element)).toEqual([guidOf('B')]);
  expect(packages.map(({ name }) => name)).not.toContain('b');
});
