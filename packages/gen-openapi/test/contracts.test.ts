import { wsdlTarget } from '@mdakit/gen-wsdl';
import { jsonFormTarget } from '@mdakit/json-form';
import { storageTarget } from '@mdakit/storage';
import { transformerOf } from '@mdakit/testing';
import { parse } from 'yaml';
import { openApiTarget } from '../src';

const transform = transformerOf(storageTarget, jsonFormTarget, { fields: wsdlTarget.fields }, openApiTarget);
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const jsonIn = ({ content }) => content['application/json'].schema;

async function apiOf(diagram, options = {}) {
  const output = await transform(`@startuml\n${diagram}\n@enduml`, 'openapi', {
    options: { conventions: 'modern', ...options },
  });
  const { paths, components } = parse(output.file('openapi.yaml'));
  return { paths, schemas: components.schemas, codes: output.diagnostics.map(({ code }) => code) };
}

const yard = (...operations) => `interface Yard {\n${operations.join('\n')}\n}`;
const crate = 'class Crate {\nweight : int\n}\n';

describe('an object in a GET', () => {
  const filter = `class Span <<dto>> {\nfrom : date\n}
    class Filter <<dto>> {\nleast : int\nwords : string [*]\nspan : Span [0..1]\nspans : Span [*]\nor : Filter [0..1]\n/size : int\n}\n`;
  const parametersOf = async (list) =>
    (await apiOf(filter + yard(`<<GET>> count(${list}) : int`))).paths['/yard/count'].get;

  test('is spread over the query, where what is no text travels as JSON', async () => {
    const { parameters, requestBody } = await parametersOf('filter : Filter');
    expect(requestBody).toBeUndefined();
    expect(parameters.map((one) => [one.name, one.in, one.required, one.schema?.type ?? jsonIn(one)])).toEqual([
      ['least', 'query', true, 'integer'],
      ['words', 'query', undefined, 'array'],
      ['span.from', 'query', undefined, 'string'],
      ['spans', 'query', undefined, { type: 'array', items: ref('Span') }],
      ['or', 'query', undefined, ref('Filter')],
    ]);
  });

  test.each([
    ['a : Span, b : Span', ['a.from', 'b.from']],
    ['a : Span, from : int', ['a.from', 'from']],
    ['a : Span, to : int', ['from', 'to']],
  ])('has its name before its members where those could clash: %s', async (list, names) => {
    expect((await parametersOf(list)).parameters.map(({ name }) => name)).toEqual(names);
  });
});

test('a generic class has a schema for each use, and a promised result is the result', async () => {
  const { paths, schemas, codes } = await apiOf(
    `${crate}class Slice<T> <<dto>> {\nitems : T [*]\nnext : Slice<T> [0..1]\n}
    class Pair<A, B> <<dto>> {\nboth : Map<A, B>\n}
    ${yard('a() : Slice<Crate>', 'b() : Task<Crate>', 'c() : Promise<Pair<string, List<date>>>', 'd() : Flux<Crate>', 'e() : Promise<void>')}`,
  );
  expect([...'abcd'].map((name) => jsonIn(paths[`/yard/${name}`].post.responses[200]))).toEqual([
    ref('SliceOfCrate'),
    ref('Crate'),
    ref('PairOfStringAndListOfDate'),
    { type: 'array', items: ref('Crate') },
  ]);
  expect(Object.keys(paths['/yard/e'].post.responses)).toEqual(['204', '4XX']);
  expect(schemas.SliceOfCrate.properties).toEqual({
    items: { type: 'array', items: ref('Crate') },
    next: ref('SliceOfCrate'),
  });
  expect(schemas.PairOfStringAndListOfDate.properties.both.additionalProperties.items.format).toBe('date');
  expect(codes).toEqual([]);
});

test('a class that holds itself with longer and longer arguments has an end', async () => {
  const { schemas } = await apiOf(`class Nest<T> <<dto>> {\nin : Nest<List<T>> [0..1]\n}\n${yard('a() : Nest<int>')}`);
  expect(Object.keys(schemas).filter((name) => name.startsWith('NestOf')).length).toBeLessThan(15);
});

test('operations on one resource share its path, whatever their parameters are called', async () => {
  const { paths, codes } = await apiOf(
    yard('<<GET>> one(id : long) : string {path="{id}"}', '<<DELETE>> drop(key : long) {path="{key}"}'),
  );
  expect([Object.keys(paths), codes]).toEqual([['/yard/{id}'], []]);
  expect(paths['/yard/{id}'].delete.parameters).toMatchObject([{ name: 'id', in: 'path', required: true }]);
});

describe('a declared exception', () => {
  const exception = (name, line = '') => `class ${name} <<exception>> {\n${line}\nreason : string\n}\n`;

  test('is a response, with the status that it states', async () => {
    const all = exception('Jam') + exception('Tilt') + exception('Gone', '{httpStatus=404}');
    const { paths, schemas } = await apiOf(all + yard('lift() {throws="Jam, Tilt, Gone"}'));
    const { responses } = paths['/yard/lift'].post;
    expect([jsonIn(responses[422]), jsonIn(responses[404])]).toEqual([
      { anyOf: [ref('Jam'), ref('Tilt')] },
      ref('Gone'),
    ]);
    expect(Object.keys(schemas.Jam.properties)).toEqual(['reason']);
  });

  test('cannot have the status of a success', async () => {
    await expect(apiOf(exception('Jam', '{httpStatus=200}') + yard('lift() throws Jam'))).rejects.toThrow(
      'no error of HTTP',
    );
  });
});

test.each(['\u2028', '\u2029', '\x85'])('%j, which YAML 1.1 takes for a line break, is escaped', async (character) => {
  const notes = `first\nsecond${character}third: x`;
  const source = JSON.stringify({ format: 2, name: 'shop', elements: [{ kind: 'Class', name: 'A', notes }] });
  const text = (await transform(source, 'openapi')).file('openapi.yaml');
  expect([text.includes(character), parse(text).components.schemas.A.description]).toEqual([false, notes]);
});

describe('for clients', () => {
  const orders = `abstract class Audited {\n{inheritance=mapped-superclass}\nsince : instant {created}\nversion : int {version}\n}
    class Order {\nstatus : string = "new" {readOnly}\nnumber : int {readOnly}\n}
    abstract class Payment {\namount : int\n}
    class Cash
    class Coins {\ncount : int\n}
    Order --|> Audited\nCash --|> Payment\nCoins --|> Cash\nOrder "1" *-- "*" Payment\n${yard('put(order : Order)')}`;

  test('what the server gives is read-only and not required, but the version and the id of a part are sent back', async () => {
    const { Order, Payment } = (await apiOf(orders, { edition: '2' })).schemas;
    const readOnly = Object.keys(Order.properties).filter((name) => Order.properties[name].readOnly);
    expect([readOnly, Order.required]).toEqual([['id', 'since', 'status'], ['number']]);
    expect(Payment.properties.id.readOnly).toBeUndefined();
  });

  test('a subclass extends its base, and a refusal is the default response', async () => {
    const { schemas, paths } = await apiOf(orders, { edition: '2' });
    const mapping = { Cash: ref('Cash').$ref, Coins: ref('Coins').$ref };
    expect([schemas.Payment.discriminator.mapping, schemas.Cash.discriminator.mapping]).toEqual([mapping, mapping]);
    const properties = { $type: { type: 'string', default: 'Coins' }, count: expect.anything() };
    const added = {
      type: 'object',
      required: ['$type', 'count'],
      properties,
      discriminator: { propertyName: '$type' },
    };
    expect(schemas.Coins).toEqual({ allOf: [ref('Cash'), added] });
    expect(JSON.stringify(schemas)).not.toContain('oneOf');
    expect(Object.keys(paths['/yard/put'].post.responses)).toEqual(['204', '400', 'default']);
  });

  test('an interface beside a base class stays a choice', async () => {
    const { schemas } = await apiOf(`${orders}\ninterface Metal {\nweight : int\n}\nCoins ..|> Metal`, {
      edition: '2',
    });
    expect([schemas.Metal.oneOf, schemas.Coins.allOf[0]]).toEqual([[ref('Coins')], ref('Cash')]);
  });

  test.each([
    ['', '2', false],
    ['', '1', true],
    ['interface Log {\nlast() : List<Audited>\n}', '2', true],
    ['class Log\nLog --> Audited', '2', true],
    ['class Log\nAudited --> Log', '2', false],
  ])(
    'a mapped superclass adds $type only where something has it as its type: %j in edition %s',
    async (more, edition, isTyped) => {
      const { Order } = (await apiOf(`${orders}\n${more}`, { edition, contract: 'validators' })).schemas;
      expect('$type' in Order.properties).toBe(isTyped);
    },
  );
});
