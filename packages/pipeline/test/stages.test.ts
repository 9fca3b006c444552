import { indexOf } from '@mdakit/model';
import { cls, codesOf, model, valueOf } from '@mdakit/model/testing';
import { flow } from '@mdakit/stages';
import { createStages } from '../src';

const pathsOf = (files) => files.map(({ path }) => path.split('/').at(-1)).sort();
const mine = (text) => ({
  name: 'mine',
  templates: [{ name: 'Attribute', language: 'hbs', file: 'mine/Attribute.hbs', text }],
});

test('a class that has left the model leaves the results', async () => {
  const { expand, parse, synchronize, generate } = createStages();
  const toJava = (earlier?) => flow(expand('java')).pipe(parse).pipe(synchronize(earlier));
  const first = valueOf(await toJava().run(model(cls('Kept'), cls('Gone'))));
  const second = valueOf(await toJava({ stored: first.model, baseline: first.baseline }).run(model(cls('Kept'))));
  expect(second.changes).toMatchObject([{ action: 'removed', kind: 'element' }]);
  expect(pathsOf(valueOf(await generate(second)))).toEqual(['Kept.java', 'pom.xml']);
});

describe.each([
  ['gives only the blocks', ({ blocks }) => ({ blocks })],
  ['clones the document', (document) => structuredClone(document)],
  ['sends it through JSON', (document) => JSON.parse(JSON.stringify(document))],
])('a stage of one’s own that %s', (_, copy) => {
  const { expand, chain, parse, synchronize, generate } = createStages();
  const own = (document) => ({ ok: true, value: copy(document), diagnostics: [] });
  const java = flow(expand('java')).pipe(parse);

  test('does not hide a deletion', async () => {
    const first = valueOf(
      await java
        .pipe(own)
        .pipe(synchronize())
        .run(model(cls('Kept'), cls('Gone'))),
    );
    const again = java.pipe(own).pipe(synchronize({ stored: first.model, baseline: first.baseline }));
    const second = valueOf(await again.run(model(cls('Kept'))));
    expect(indexOf(second.model).elements.map(({ name }) => name)).toEqual(['Kept']);
  });

  test('does not make a chain lose the first results', async () => {
    const tests = java.pipe(synchronize()).pipe(chain('junit')).pipe(parse).pipe(own).pipe(synchronize());
    const files = valueOf(await tests.pipe(generate).run(model(cls('Sale'))));
    expect(pathsOf(files)).toEqual(['Sale.java', 'SaleTest.java', 'pom.xml']);
  });
});

test('a chained transformation runs on what the first emitted, and joins its model', async () => {
  const { expand, chain, parse, synchronize, generate } = createStages();
  const java = flow(expand('java')).pipe(parse).pipe(synchronize());
  const withTests = java.pipe(chain('junit')).pipe(parse).pipe(synchronize()).pipe(generate);
  const files = valueOf(await withTests.run(model(cls('Sale', ['pay()']))));
  expect(pathsOf(files)).toEqual(['Sale.java', 'SaleTest.java', 'pom.xml']);
});

test('a fault in intermediary text names the template that wrote it', async () => {
  const { expand, parse } = createStages({ extensions: [{ transformations: [mine('\nAttribute { name= }')] }] });
  const { ok, diagnostics } = await flow(expand('mine'))
    .pipe(parse)
    .run(model(cls('Sale', ['total: int'])));
  expect([ok, diagnostics[0].place]).toMatchObject([false, { file: 'mine/Attribute.hbs', line: 2 }]);
});

test.each([
  [{ nameing: 'snake_case' }, true, 'unknown-option'],
  [{ naming: 'snake' }, false, 'invalid-option'],
])('the options %j are pointed out', async (options, ok, code) => {
  const result = await createStages().expand('ddl', options)(model(cls('Sale')));
  expect([result.ok, codesOf(result)]).toEqual([ok, [code]]);
});

test('a transformation that finds nothing says so', async () => {
  const { expand, parse, synchronize } = createStages();
  const result = await flow(expand('wsdl'))
    .pipe(parse)
    .pipe(synchronize())
    .run(model(cls('Sale')));
  expect(codesOf(result)).toEqual(['nothing-to-transform']);
});
