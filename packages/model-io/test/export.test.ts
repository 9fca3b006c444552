import { countModel } from '@mdakit/model';
import {
  association,
  cls,
  connector,
  enumeration,
  generalization,
  guidOf,
  iface,
  modelOf,
  pkg,
  realization,
  valueOf,
} from '@mdakit/model/testing';
import { writeModel } from '../src';
import { connectorsOf, elementOf, featuresOf, pathsOf, read, tryRead } from './reading';
import * as samples from './samples';

const awkward = 'a "b" \'c\' \\ */ -- ]]> <b>&amp;</b> {{x}} %d\n@enduml\n} 😀';
const annotated = {
  alias: 'other',
  notes: awkward,
  stereotypes: ['one', 'two'],
  constraints: [
    { name: awkward, text: awkward },
    { name: '', text: 'a > 0', kind: 'initial', at: { file: 'a.puml', line: 2, column: 3 } },
  ],
  tags: [
    { name: 'z', value: awkward, notes: awkward },
    { name: 'a', value: '', at: { line: 4, column: 5 } },
  ],
};
const origin = { namespace: 'Java', name: 'Class', source: guidOf('source') };
const flags = (names) => Object.fromEntries(names.split(' ').map((name) => [name, true]));
const texts = (names) => Object.fromEntries(names.split(' ').map((name) => [name, `${name} text`]));

// prettier-ignore
const everything = modelOf(pkg('shop', [
  cls('Order', [
    { is: 'code: Map<A, B> [2..5] = "x"', ...annotated, origin, scope: 'Package', length: '3', precision: '4', scale: '2', autoNumber: { start: '2', increment: '3' },
      ...texts('container containment'), ...flags('collection constant derived ordered allowDuplicates static volatile isId notNull unique') },
    { is: 'price: Money', classifier: guidOf('outside') },
    { is: 'find(): Line [*]', ...annotated, origin, scope: 'Protected', code: awkward, behavior: awkward, concurrency: 'Guarded', ...flags('abstract constant isQuery pure returnArray static'),
      parameters: [{ is: 'by: Line [0..1] = null', ...annotated, origin, kind: 'inout', fixed: true }] },
  ], {
    ...annotated, origin, scope: 'Private', ...flags('abstract isActive isLeaf isRoot isSpecification'),
    ...texts('visibility language filename header import arguments author version phase status keyword cardinality multiplicity complexity concurrency persistence'),
    parents: [{ name: 'Base' }, { name: 'Runnable', implements: true }], templateParameters: [{ name: 'T', type: 'Number', default: 'Long' }], elements: [cls('Inner')],
  }),
  cls('Line'), cls('Discount'), iface('Priced'), enumeration('State', ['n/a']), cls('sample', [], { kind: 'Object', classifier: guidOf('Line') }),
  association(
    { is: 'Order 1 order', ...annotated, aggregation: 'composite', navigability: 'Non-Navigable', access: 'Private', scope: 'classifier', containment: 'Value', changeable: 'addOnly' },
    { is: 'Line 0..n lines', navigability: 'Navigable', ...texts('constraint qualifier memberType'), ...flags('ordered allowDuplicates derived') },
    { name: 'holds', ...annotated, origin, direction: 'Bi-Directional', associationClass: guidOf('Discount') }),
  generalization('Discount', 'Line'), realization('Order', 'Priced'),
  connector('TemplateBinding', 'Line', { is: 'List', elementName: 'List' }, { substitutions: [{ formal: 'T', actual: 'Order', actualClassifier: guidOf('Order') }] }),
], { ...annotated, origin, namespaceRoot: true, author: 'me', version: '2', scope: 'Private' }));

describe.each(['json', 'xmi'])('exported as %s and read again', (format) => {
  const again = async (model) => read(valueOf(await writeModel(model, format)), { name: 'other' });

  test('a model with every property is equal', async () => expect(await again(everything)).toEqual(everything));

  test.each(['tablesAsXmi2', 'papyrus', 'ecore', 'starUml', 'starErd', 'plantUml', 'mermaid'])(
    '%s is equal',
    async (name) => {
      const model = await read(samples[name]);
      expect(await again(model)).toEqual(model);
    },
  );
});

test("XMI states table facts and cross references in Enterprise Architect's own fields", async () => {
  const model = await read(samples.tablesAsXmi2);
  const text = valueOf(await writeModel(model, 'xmi')).replace(/<mdakit[^]*<\/mdakit>/, '');
  expect(text).toMatch(/duplicates="1"[^]*ordered="1"[^]*FKINFO=SRC=FK_renews:DST=PK_loan:;/);
  expect((await read(text)).root).toEqual(model.root);
});

describe.each(['plantuml', 'mermaid'])('exported as %s', (format) => {
  const again = async (model) => {
    const result = await tryRead(valueOf(await writeModel(model, format)));
    expect(result.diagnostics).toEqual([]);
    return result.value;
  };

  test('a model keeps its classes, features and relations', async () => {
    const model = modelOf(
      pkg('shop', [
        cls('Order', [
          { is: 'code: String', isId: true, length: '8' },
          { is: 'tags: String [0..*]', scope: 'Private' },
          { is: 'find(by: int): Line', static: true },
        ]),
        cls('Line'),
        association({ is: 'Order 1', aggregation: 'composite' }, 'Line 0..* lines', { name: 'holds' }),
      ]),
    );
    const copy = await again(model);
    expect(pathsOf(copy)).toEqual(pathsOf(model));
    for (const list of ['attributes', 'operations'])
      expect(featuresOf(copy, 'Order', list)).toEqual(featuresOf(model, 'Order', list));
    expect(connectorsOf(copy)).toEqual(connectorsOf(model));
  });

  test('awkward names and notes stay text', async () => {
    const odd = cls(awkward, [{ name: awkward, type: awkward, default: awkward }], {
      notes: awkward,
      stereotypes: [awkward],
      tags: annotated.tags,
    });
    const model = modelOf(
      pkg(awkward, [
        odd,
        cls('class'),
        cls('A'),
        cls('A', [], { id: 'A2' }),
        association('A', { id: 'A2', role: awkward }, { name: awkward }),
      ]),
    );
    const copy = await again(model);
    expect(countModel(copy)).toEqual(countModel(model));
    expect(elementOf(copy, 'A')).toBeDefined();
  });
});
