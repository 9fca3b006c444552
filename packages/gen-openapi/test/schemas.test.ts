import { parse } from 'yaml';
import { cls, codesOf, enumeration, model, unitOf, valueOf } from '@mdakit/model/testing';
import { openApiGenerator } from '../src';

const tagged = (...tags) => ({ tags: tags.map(([name, value]) => ({ name, value })) });
const flagged = (...flags) => tagged(...flags.map((flag) => ['flag', flag]));
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const [text, integer] = [{ type: 'string' }, { type: 'integer' }];

async function documentOf(...contents) {
  const result = await openApiGenerator.generate(unitOf(model(...contents)));
  const document = parse(valueOf(result)[0].content);
  return { ...document, schemas: document.components.schemas, codes: codesOf(result) };
}

const list = { type: 'array', items: text };
const bounded = (lowerBound, upperBound) => ({ lowerBound, upperBound });
const decimal = { type: 'number', format: 'decimal' };
const digits = (limit, scale) => ({
  ...decimal,
  exclusiveMinimum: -limit,
  exclusiveMaximum: limit,
  description: `At most ${scale} decimal places.`,
});
const mapOf = (value, propertyNames?) => ({ type: 'object', additionalProperties: value, propertyNames });

test.each([
  ['string', {}, text],
  ['string(1)', {}, { ...text, maxLength: 1 }],
  ['string/date(9)', {}, { ...text, format: 'date' }],
  ['string/char', {}, { ...text, minLength: 1, maxLength: 1 }],
  ['integer(9)', {}, integer],
  ['any', {}, {}],
  ['number/decimal', {}, decimal],
  ['number/decimal(5,2)', {}, digits(1000, 2)],
  ['number/decimal(1)', {}, digits(10, 0)],
  ['number/decimal(2,2)', {}, digits(1, 2)],
  ['number/decimal(2,3)', {}, decimal],
  ['number/decimal(300,299)', {}, digits(10, 299)],
  ['number/decimal(301,299)', {}, decimal],
  ['string', flagged('nullable', 'readOnly'), { type: ['string', 'null'], readOnly: true }],
  ['optional<any>', {}, {}],
  ['optional<nested<A>>', {}, { anyOf: [ref('A'), { type: 'null' }] }],
  ['integer', { default: '7', notes: 'Seven.' }, { ...integer, default: 7, description: 'Seven.' }],
  ['string', { default: '[bare' }, { ...text, default: '[bare' }],
  ['list<string>', {}, list],
  ['list<string>', bounded('0', '*'), list],
  ['list<string>', bounded('1', '2'), { ...list, minItems: 1, maxItems: 2 }],
  ['list<string>', { ...bounded('1', '*'), ...flagged('leadsBack') }, list],
  ['string', bounded('1', '2'), text],
  ['set<string>', {}, { ...list, uniqueItems: true }],
  ['set<nested<A>>', {}, { type: 'array', items: ref('A') }],
  ['map<string,list<string>>', bounded('0', '2'), mapOf({ ...list, maxItems: 2 })],
  ['map<string(2),string>', {}, mapOf(text, { ...text, maxLength: 2 })],
  ['map<boolean,string>', {}, mapOf(text, { enum: ['true', 'false'] })],
  ['map<integer,string>', {}, mapOf(text, { ...text, pattern: '^-?\\d+$' })],
  [
    'map<nested<A>,string>',
    {},
    {
      type: 'array',
      items: { type: 'object', required: ['key', 'value'], properties: { key: ref('A'), value: text } },
    },
  ],
])('a member of the type %s with %j has its schema', async (type, rest, expected) => {
  const { schemas, codes } = await documentOf(cls('A', [{ name: 'a', type, ...rest }]));
  expect([schemas.A, codes]).toEqual([{ type: 'object', properties: { a: expected } }, []]);
});

test('a default keeps all its digits', async () => {
  const source = model(cls('A', [{ name: 'a', type: 'integer', default: '9007199254740993' }]));
  expect(valueOf(await openApiGenerator.generate(unitOf(source)))[0].content).toContain('default: 9007199254740993');
});

test('a type that is unknown or missing takes any value, with a warning', async () => {
  const { schemas, codes } = await documentOf(cls('A', ['a: Odd', 'b: id<Gone>']));
  expect([schemas.A.properties, codes]).toEqual([{ a: {}, b: {} }, ['unknown-type', 'openapi-schema-missing']]);
});

test('schemas are sorted, an enumeration explains its literals, and a choice has one member', async () => {
  const choice = cls('Choice', [], tagged(['mda.json', 'Choice choice']));
  const { schemas, info, servers, tags } = await documentOf(
    enumeration('State', [{ name: 'A', notes: 'first' }], { notes: 'States.' }),
    enumeration('Empty', []),
    choice,
  );
  expect(Object.entries(schemas)).toEqual([
    ['Choice', { type: 'object', minProperties: 1, maxProperties: 1 }],
    ['Empty', text],
    ['State', { ...text, enum: ['A'], description: 'States.\n\n- `A`: first' }],
  ]);
  expect([info, servers, tags]).toEqual([{ title: 'Model', version: '1.0.0' }, [{ url: '/' }], undefined]);
});

describe('in a hierarchy', () => {
  const typed = (name, bases, key, rest?) =>
    cls(name, ['a: integer', 'b: string'], {
      ...tagged(['mda.json', `${name} typed`], ['mda.jsonBases', bases], ['mda.jsonKey', key]),
      ...rest,
    });
  const types = [
    typed('Top', '', '', { abstract: true }),
    typed('Base', 'Top', 'b'),
    typed('Heir', 'Base Top', 'a b'),
    typed('Lone', '', '', { abstract: true }),
  ];
  const schemasFor = async (...members) => (await documentOf(...types, cls('User', members))).schemas;
  const oneOf = [ref('Base'), ref('Heir')];
  const tag = (name) => ({ ...text, const: name });

  test('an object is one of the classes below its type, told by the discriminator', async () => {
    const { User, Top, AnyBase, Heir, Lone } = await schemasFor('t: nested<Top>', 'b: nested<Base>', 'h: nested<Heir>');
    expect(User.properties).toEqual({ t: ref('Top'), b: ref('AnyBase'), h: ref('Heir') });
    const discriminator = { propertyName: '$type', mapping: { Base: ref('Base').$ref, Heir: ref('Heir').$ref } };
    expect([Top, AnyBase]).toMatchObject([
      { oneOf, discriminator },
      { oneOf, discriminator },
    ]);
    expect([Heir.required, Heir.properties.$type, Lone.properties]).toEqual([
      ['$type'],
      tag('Heir'),
      { a: integer, b: text },
    ]);
  });

  test('an id is the one key, or an object of several, or names the class too', async () => {
    const { BaseId, HeirId, TopId, LoneId } = await schemasFor(
      't: id<Top>',
      'b: id<Base>',
      'h: id<Heir>',
      'l: id<Lone>',
    );
    expect([BaseId, LoneId]).toEqual([
      { ...text, description: 'The b of one Base.' },
      { description: 'What identifies one Lone.' },
    ]);
    expect(HeirId).toMatchObject({ required: ['a', 'b'], properties: { a: integer, b: text } });
    expect(TopId.oneOf.map(({ required }) => required)).toEqual([
      ['$type', 'b'],
      ['$type', 'a', 'b'],
    ]);
  });
});

describe('an operation', () => {
  const passed = (is, place, ...flags) => ({ is, ...tagged(['in', place], ...flags.map((flag) => ['flag', flag])) });
  const served = (...operations) => documentOf(cls('Desk', operations, { stereotypes: ['service'] }));
  const posted = async (parameters, rest?) =>
    (await served({ name: 'do', parameters, ...rest })).paths['/Desk/do'].post;
  const json = (schema) => ({ 'application/json': { schema } });

  test('is by default a POST that gives nothing, and its service has a tag and no schema', async () => {
    const { paths, tags, schemas } = await served({ name: 'do', parameters: [], notes: 'Does it.\nAt once.' });
    const content = { 'application/problem+json': { schema: ref('Problem') } };
    const responses = { 204: { description: 'Done.' }, '4XX': { description: 'The request was refused.', content } };
    expect(paths).toEqual({
      '/Desk/do': {
        post: { tags: ['Desk'], operationId: 'Desk_do', summary: 'Does it.', description: 'At once.', responses },
      },
    });
    expect([tags, Object.keys(schemas), schemas.Problem.required]).toEqual([
      [{ name: 'Desk', description: 'The operations of Desk.' }],
      ['Problem'],
      undefined,
    ]);
  });

  test('takes its parameters from where their tags say', async () => {
    const query = [{ ...passed('a: string', 'query', 'required'), notes: 'An a.' }, passed('b: string', 'header')];
    const { parameters, requestBody } = await posted([
      ...query,
      passed('c: string', 'body', 'required', 'whole'),
      'd: string',
    ]);
    expect(parameters).toEqual([
      { name: 'a', in: 'query', description: 'An a.', required: true, schema: text },
      { name: 'b', in: 'header', schema: text },
    ]);
    expect(requestBody).toEqual({
      required: true,
      content: json({ type: 'object', required: ['c'], properties: { c: text, d: text } }),
    });
  });

  test('has a single whole value as its body', async () => {
    const { requestBody } = await posted([{ ...passed('a: string', 'body', 'whole'), notes: 'An a.' }]);
    expect(requestBody).toEqual({ required: false, description: 'An a.', content: json(text) });
  });

  test.each([
    [[['whole']], '200,204,4XX'],
    [[['whole', 'required']], '200,4XX'],
    [[[]], '200,4XX'],
    [[['whole'], ['whole']], '200,4XX'],
  ])('with results flagged %j answers %s', async (results, codes) => {
    const { responses } = await posted(results.map((flags, at) => passed(`r${at}: string`, 'response', ...flags)));
    expect(Object.keys(responses).join()).toBe(codes);
  });

  test('has a path that is escaped, and is shared by those that differ only in its variables', async () => {
    const at = (name, method, path) => ({
      name,
      parameters: [passed(`${name}: string`, 'path')],
      ...tagged(['method', method], ['path', path]),
    });
    const { paths } = await served(
      at('a', 'GET', 'é\t//{a}'),
      at('b', 'put', 'é\t/{b}'),
      at('c', 'put', '%20'),
      at('d', 'get', '%20'),
    );
    expect(Object.entries(paths).map(([path, item]) => `${Object.keys(item)} ${path}`)).toEqual([
      'get,put /%C3%A9%09/{a}',
      'put,get /%20',
    ]);
    await expect(served(at('a', 'fetch', 'a'))).rejects.toThrow(/is no method/);
  });
});
