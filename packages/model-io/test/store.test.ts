import { deriveGuid, indexOf } from '@mdakit/model';
import { association, cls, codesOf, modelOf, pkg, valueOf } from '@mdakit/model/testing';
import fc from 'fast-check';
import { parseStore, printStore, storeJsonSchema } from '../src';
import { positionsOf } from '../src/store/positions';
import { connectorsOf, elementOf, featuresOf, pathsOf, read } from './reading';

const root = { guid: deriveGuid('mdakit', 'results'), name: 'Results' };
const results = (...packages) => ({ root: { ...modelOf(...packages).root, ...root } });
const shop = results(
  pkg('Java', [
    pkg('shop', [
      cls('Order', ['total: decimal [0..1]', 'pay(amount: int)']),
      cls('Line'),
      association('Order', 'Line *'),
    ]),
  ]),
  pkg('DDL', [cls('Line', [], { id: 'table' })]),
);
const edited = (from, to) =>
  printStore(shop).map(({ path, text }) => ({
    path,
    text: path === 'Java/shop/Order.json' ? text.replace(from, to) : text,
  }));

test('an element is a file, with the connectors that start at it', () => {
  const files = printStore(shop);
  expect(files.map(({ path }) => path)).toEqual([
    'Java/_package.json',
    'Java/shop/_package.json',
    'Java/shop/Order.json',
    'Java/shop/Line.json',
    'DDL/_package.json',
    'DDL/Line.json',
  ]);
  expect(files[2].text.replace(/\{[\dA-F-]{36}}/g, 'G')).toBe(`{
  "$schema": "../../../.mda/schemas/model.schema.json", "format": 2, "position": 1,
  "guid": "G",
  "kind": "Class", "name": "Order",
  "attributes": [
    { "guid": "G",
      "name": "total", "type": "decimal", "lowerBound": "0"
    }
  ],
  "operations": [
    { "guid": "G",
      "name": "pay", "parameters": [{ "name": "amount", "type": "int", "guid": "G" }]
    }
  ],
  "connectors": [
    { "guid": "G",
      "kind": "Association", "name": "", "source": { "element": "G" }, "target": { "element": "G", "multiplicity": "*" },
      "position": 1
    }
  ]
}
`);
});

test('an origin in the namespace of its element is written short, and reads back whole', async () => {
  const origin = (namespace, name) => ({ namespace, name, source: deriveGuid(name) });
  const members = [
    { is: 'a: int', origin: origin('Java', 'Attribute get') },
    { is: 'b: int', origin: origin('Other', 'B') },
  ];
  const model = results(pkg('p', [cls('A', members, { origin: origin('Java', 'Class') })]));
  const files = printStore(model);
  expect(files[1].text).toContain(`"origin": "Attribute get ${deriveGuid('Attribute get')}"`);
  for (const trusted of [true, false])
    expect(valueOf(await parseStore(files.map((file) => ({ ...file, trusted }))))).toEqual(model);
});

test('whatever is added, removed or moved, the others keep their positions and the order is kept', () => {
  const edit = fc.tuple(fc.constantFrom('add', 'remove', 'move'), fc.nat(), fc.nat());
  const property = fc.property(fc.array(edit, { maxLength: 25 }), (edits) => {
    let [names, known] = [['a', 'b', 'c'], new Map()];
    for (const [count, [action, from, to]] of [['add', 0, 0], ...edits].entries()) {
      const [moved = `new${count}`] = action === 'add' ? [] : names.splice(from % (names.length || 1), 1);
      if (action !== 'remove') names = names.toSpliced(to % (names.length + 1), 0, moved);
      const positions = positionsOf(
        names.map((guid) => ({ guid })),
        known,
      );
      expect(positions.every((position, at) => at === 0 || position > positions[at - 1])).toBe(true);
      const changed = names.filter((name, at) => known.has(name) && known.get(name) !== positions[at]);
      expect(changed.length).toBeLessThanOrEqual(action === 'move' ? 1 : 0);
      known = new Map(names.map((name, at) => [name, positions[at]]));
    }
  });
  fc.assert(property, { seed: 1 });
});

test.each([true, false])('the files read back as the same model and the same text (trusted: %s)', async (trusted) => {
  const model = { root: { ...shop.root, elements: [cls('Loose', [], { notes: 'a "b" \\ \n \u2028 \uD800 😀' })] } };
  const files = printStore(model);
  const again = valueOf(await parseStore(files.toReversed().map((file) => ({ ...file, trusted }))));
  expect(again).toEqual(model);
  expect(printStore(again)).toEqual(files);
});

test('no files give the empty root, and the empty root gives no files', async () => {
  expect(valueOf(await parseStore([]))).toEqual({ root });
  expect(printStore({ root })).toEqual([]);
});

test('file names are safe and distinct everywhere', async () => {
  const names = [
    '..',
    'a/b',
    'a\\b',
    'CON',
    'nul.txt',
    'Item',
    'item',
    '',
    '_root',
    'x.json',
    'x',
    'é',
    'e\u0301',
    `${'語'.repeat(99)}1`,
    `${'語'.repeat(99)}2`,
  ];
  const model = results(...names.map((name) => pkg(name, [pkg('in', [], { id: `in ${name}` })])));
  const paths = printStore(model).map(({ path }) => path);
  expect(new Set(paths.map((path) => path.normalize().toLowerCase())).size).toBe(names.length * 2);
  for (const step of paths.flatMap((path) => path.split('/'))) {
    expect(step).not.toMatch(/^\.|[\\:]|^(con|nul)(\.|$)/i);
    expect(Buffer.byteLength(step)).toBeLessThan(110);
  }
  expect(valueOf(await parseStore(printStore(model)))).toEqual(model);
});

test('a hand addition needs no guid, and may state defaults and numbers', async () => {
  const added =
    '{ "name": "lines", "classifier": "Line", "lowerBound": 1, "upperBound": -1, "static": false, "scope": "Public", "default": 0 },';
  const files = edited('"attributes": [', `"attributes": [${added}`);
  const model = valueOf(await parseStore(files));
  const [attribute] = elementOf(model, 'Order').attributes;
  expect(attribute).toEqual({
    guid: attribute.guid,
    name: 'lines',
    type: 'Line',
    classifier: elementOf(shop, 'Line').guid,
    upperBound: '*',
    default: '0',
  });
  expect(valueOf(await parseStore(files))).toEqual(model);
});

test('a hand-added element is named after its file, and comes last', async () => {
  const added = { path: 'Java/shop/Audit.json', text: '{ "attributes": [{ "name": "line", "classifier": "Line" }] }' };
  const model = valueOf(await parseStore([...printStore(shop), added]));
  expect(pathsOf(model)).toEqual(['Java.shop.Order', 'Java.shop.Line', 'Java.shop.Audit', 'DDL.Line']);
  expect(elementOf(model, 'Audit').attributes[0].classifier).toBe(elementOf(shop, 'Line').guid);
});

test('a hand-added package file joins the tree by its place, last, and may name elements by path', async () => {
  const content = {
    elements: [{ name: 'Audit' }],
    connectors: [{ source: { element: 'Audit' }, target: { element: 'shop.Line' } }],
  };
  const model = valueOf(
    await parseStore([...printStore(shop), { path: 'Java/extra/audit.json', text: JSON.stringify(content) }]),
  );
  expect(pathsOf(model)).toEqual(['Java.shop.Order', 'Java.shop.Line', 'Java.extra.audit.Audit', 'DDL.Line']);
  expect(connectorsOf(model)[1]).toEqual({
    kind: 'Association',
    name: '',
    source: { element: 'Audit' },
    target: { element: 'Line' },
  });
  expect(indexOf(model).connectorsOf(elementOf(model, 'Audit').guid)).toHaveLength(1);
});

test.each([
  ['a missing comma', '"total",', '"total"', 'malformed-json', 7, 'comma'],
  ['conflict markers', '  "operations"', '<<<<<<< HEAD\n"operations"', 'conflict-markers', 10, 'conflict'],
  ['a misspelt property', '"lowerBound"', '"lowerbond"', 'unknown-property', 7, 'Did you mean "lowerBound"?'],
  ['a wrong type', '"name": "pay"', '"name": "pay", "static": "yes"', 'wrong-value', 12, 'true or false'],
  ['a missing name', '"name": "pay", ', '', 'wrong-value', 11, '"name" is missing'],
  ['an unknown kind', '"Class"', '"Clas"', 'wrong-value', 4, '"Class"'],
  ['a copied feature', /\{ "guid".*\n.*"total".*\n.*/, '$&,\n$&', 'duplicate-guid', 9, 'Java/shop/Order.json'],
  ['an unknown element', /"element": "[^"]*"/, '"element": "Nobody"', 'unresolved-name', 17, 'Nobody'],
  ['a newer format', '"format": 2', '"format": 3, "novel": 1', 'newer-format', 2, 'format 3'],
])('%s is reported with its file and line', async (_, from, to, code, line, words) => {
  const { ok, diagnostics } = await parseStore(edited(from, to));
  expect(ok).toBe(false);
  expect(diagnostics).toMatchObject([
    { code, message: expect.stringContaining(words), place: { file: 'Java/shop/Order.json', line } },
  ]);
});

test('a copy of a trusted file is reported in the copy', async () => {
  const files = printStore(shop).map((file) => ({ ...file, trusted: true }));
  const result = await parseStore([...files, { path: 'Copy.json', text: files[5].text }]);
  expect(codesOf(result)).toEqual(['duplicate-guid']);
  expect(result.diagnostics[0].place.file).toBe('Copy.json');
});

test('one file of the store can be read as a model', async () => {
  expect(featuresOf(await read(printStore(shop)[2].text), 'Order')).toEqual([
    { name: 'total', type: 'decimal', lowerBound: '0' },
  ]);
});

test('the schema describes a file and forbids other properties', async () => {
  const schema = await storeJsonSchema();
  expect(schema.additionalProperties).toBe(false);
  expect(Object.keys(schema.properties)).toEqual(
    expect.arrayContaining(Object.keys(JSON.parse(printStore(shop)[2].text))),
  );
});
