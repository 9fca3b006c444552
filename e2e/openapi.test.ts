import { association, cls, enumeration, generalization, iface, model, realization } from '@mdakit/model/testing';
import { awkwardText, hardModel } from '@mdakit/testing/samples/hard-models';
import { randomModels } from '@mdakit/testing/samples/random-data-models';
import { documentOf, lintFaults, validatorOf } from './support/openapi';
import { projectWith, TestProject, transformed } from './support/project';
import { randomObjectModel } from './support/random-object-models';

const modern = (source, ...flags) => transformed(source, 'openapi', '--conventions', 'modern', ...flags);
const schemasOf = async (...contents) => documentOf(await modern(model(...contents))).components.schemas;
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const tagged = (tags) => ({ tags: Object.entries(tags).map(([name, value]) => ({ name, value })) });
const codes = ({ outcome }) => outcome.diagnostics.map(({ code }) => code);

const shop = [
  cls('Order', ['total: Money', 'state: State = OPEN', { is: 'count: int', derived: true }]),
  cls('Line', ['count: int [0..1] = 1']),
  cls('Customer', [{ is: 'code: string(8)', isId: true }]),
  cls('Money', ['amount: decimal(5,2)'], { stereotypes: ['value'] }),
  enumeration('State', ['OPEN', 'no']),
  association({ is: 'Order 1', aggregation: 'composite' }, 'Line 1..* lines'),
  association('Order *', 'Customer 1'),
];

test('parts and values are nested, other objects go by their ids, and literals are text', async () => {
  const faultsIn = validatorOf(documentOf(await modern(model(...shop))));
  const order = { total: { amount: 1.5 }, state: 'no', lines: [{ count: null }], customer: 'C1' };
  expect(faultsIn('Order', order)).toEqual([]);
  const wrong = { total: { amount: 1000 }, state: 1, lines: [], customer: { code: 'C1' } };
  expect(new Set(faultsIn('Order', wrong).map((fault) => fault.split(' ')[0]))).toEqual(
    new Set(['Order/total/amount', 'Order/state', 'Order/lines', 'Order/customer']),
  );
});

test('what the server fills in is read-only, and a part need not name its whole', async () => {
  const { Order, Line } = await schemasOf(...shop);
  expect(Order.required).toEqual(['total', 'lines', 'customer']);
  expect(Order.properties).toMatchObject({ id: { readOnly: true }, count: { readOnly: true } });
  expect([Line.required, Line.properties.order]).toEqual([undefined, ref('OrderId')]);
});

test('a subclass is told by its discriminator, and checked by its own schema', async () => {
  const project = await modern(
    model(
      cls('Payment', ['sum: int']),
      cls('Card', ['number: string']),
      cls('Till', []),
      generalization('Card', 'Payment'),
      association({ is: 'Till 1', aggregation: 'composite' }, 'Payment 1'),
    ),
  );
  const faultsIn = validatorOf(documentOf(project));
  expect(faultsIn('Till', { payment: { $type: 'Card', sum: 1, number: '7' } })).toEqual([]);
  expect(faultsIn('Till', { payment: { $type: 'Payment', sum: 1 } })).toEqual([]);
  expect(faultsIn('Till', { payment: { $type: 'Card', sum: 1 } })).not.toEqual([]);
});

test('a composite key is an object, and a reference to an interface names the class too', async () => {
  const key = (is) => ({ is, isId: true });
  const project = await modern(
    model(
      cls('Seat', [key('row: int'), key('place: char')]),
      cls('Box'),
      iface('Place', ['label: string']),
      cls('Ticket', ['seat: Seat', 'place: Place']),
      realization('Seat', 'Place'),
      realization('Box', 'Place'),
    ),
  );
  const faultsIn = validatorOf(documentOf(project));
  expect(faultsIn('Ticket', { seat: { row: 1, place: 'A' }, place: { $type: 'Box', id: 3 } })).toEqual([]);
  expect(faultsIn('Ticket', { seat: { row: 1, place: 'A' }, place: 3 })).not.toEqual([]);
});

test('tags rename, nest and omit a member, and one template does so for every target', async () => {
  const members = [
    { is: 'a: int', ...tagged({ jsonName: 'first' }) },
    { is: 'secret: string', ...tagged({ jsonForm: 'omitted' }) },
    { is: 'twin: Pair [0..1]', ...tagged({ jsonForm: 'nested' }) },
  ];
  const { Pair } = await schemasOf(cls('Pair', members));
  expect([Object.keys(Pair.properties), Pair.properties.twin]).toEqual([['id', 'first', 'twin'], ref('Pair')]);
  const project = projectWith({ 'json-form/Attribute__JsonName.hbs': '{{CONVERT_NAME name "Camel Case" "aa(_)aa"}}' });
  await project.transform(model(cls('Loan', ['dueOn: date'])), 'openapi');
  expect(documentOf(project).components.schemas.Loan.required).toEqual(['due_on']);
});

describe('paths', () => {
  const served = (operations, rest) => modern(model(...shop, iface('OrderDesk', operations, rest)));

  test('a query is a GET, and anything else a POST whose body holds the parameters', async () => {
    const split = { name: 'split', type: 'Order', parameters: ['order: Order', { is: 'rest: int', kind: 'inout' }] };
    const project = await served([
      { is: 'findAll(state: State [0..1]): Order [*]', isQuery: true },
      split,
      'add(o: Order)',
    ]);
    const { paths } = documentOf(project);
    const schemaIn = ({ content }) => content['application/json'].schema;
    expect(paths['/order-desk/find-all'].get.parameters).toEqual([
      { name: 'state', in: 'query', schema: ref('State') },
    ]);
    const { requestBody, responses } = paths['/order-desk/split'].post;
    expect([requestBody, responses[200]].map((one) => schemaIn(one).required)).toEqual([
      ['order', 'rest'],
      ['rest', 'result'],
    ]);
    expect(schemaIn(paths['/order-desk/add'].post.requestBody)).toEqual(ref('Order'));
    expect(Object.keys(paths['/order-desk/add'].post.responses)).toEqual(['204', '4XX']);
    expect(lintFaults(project)).toEqual([]);
  });

  test('tags choose the method and the path, and a route that is taken gets a number', async () => {
    const at = (is, method, path) => ({ is, ...tagged({ method, path }) });
    const operations = [at('get(id: long): Order', 'GET', '{id}'), at('put(id: long, order: Order)', 'put', '{id}')];
    const project = await served(
      [...operations, at('all()', 'get', '/'), at('too()', 'get', '/')],
      tagged({ path: '/orders' }),
    );
    const { paths } = documentOf(project);
    expect(Object.entries(paths).map(([path, item]) => `${Object.keys(item)} ${path}`)).toEqual([
      'get,put /orders/{id}',
      'get /orders',
      'get /orders/2',
    ]);
    expect(paths['/orders/{id}'].put.parameters).toMatchObject([{ name: 'id', in: 'path', required: true }]);
    expect(codes(project)).toEqual(['openapi-route-taken']);
  });

  test.each([
    [{ path: '{key}' }, /\{key\} in its path is no parameter/],
    [{ method: 'fetch' }, /"fetch" is no method/],
  ])('%j is refused', async (tags, message) => {
    await expect(served([{ is: 'get(id: long)', ...tagged(tags) }])).rejects.toThrow(message);
  });
});

test('hand edits in the document stay when the model changes', async () => {
  const project = await modern(model(...shop));
  project.edit('openapi.yaml', 'security: []', 'security:\n  - token: []');
  project.edit('openapi.yaml', '    Money:\n', '    Money:\n      example: { amount: 1 }\n');
  await project.transform(model(...shop.slice(1), cls('Order', ['paid: boolean'])), 'openapi');
  const { security, components } = documentOf(project);
  expect([security, components.schemas.Money.example]).toEqual([[{ token: [] }], { amount: 1 }]);
  expect(components.schemas.Order.properties.paid).toEqual({ type: 'boolean' });
});

test('a type that is not selected is named in a warning', async () => {
  expect(codes(await modern(model(...shop), '--exclude', 'Customer'))).toEqual(['openapi-schema-missing']);
});

test("the linter passes the hard models and random ones, and a model's text stays text", async () => {
  const sources = [hardModel(), randomModels(1, 10), randomObjectModel(1, 10)];
  const projects = [];
  for (const source of sources) projects.push(await transformed(source, 'openapi'), await modern(source));
  for (const source of sources) projects.push(await modern(source, '--option', 'edition=2'));
  expect(lintFaults(...projects)).toEqual([]);
  const { Noted, Quoted } = documentOf(projects[0]).components.schemas;
  const asLines = (text) => text.replaceAll('\r\n', '\n');
  expect([Noted.description, Noted.properties.remark.default, Quoted.enum[0]].map(asLines)).toEqual(
    Array(3).fill(asLines(awkwardText)),
  );

  const broken = new TestProject();
  broken.write('openapi.yaml', projects[0].read('openapi.yaml').replace('schemas/Problem"', 'schemas/None"'));
  expect(lintFaults(broken)).not.toEqual([]);
});
