import { association, cls, generalization, iface, model, realization } from '@mdakit/model/testing';
import { storageTarget } from '@mdakit/storage';
import { askerOf } from '@mdakit/storage/testing';
import { expanderWith } from '@mdakit/template-engine/testing';
import { bareObjectIn, callsOf, isSpread, isTextual, jsonFormTarget, JsonTypes } from '../src';

const expanded = expanderWith({
  fields: [...storageTarget.fields, ...jsonFormTarget.fields],
  macros: jsonFormTarget.macros,
});
const decisions = { Attribute__JsonName: '{{name}}', Attribute__JsonNests: '{{#if @ownsObjects}}true{{/if}}' };
const wordsOf = (template, ...contents) => expanded(template, contents, decisions).trim().split(/\s+/);
const ask = askerOf({ extends: 'json-form', interprets: true }, storageTarget, jsonFormTarget);
const tagged = (...tags) => ({ tags: tags.map(([name, value, notes]) => ({ name, value, notes })) });
const code = { is: 'code: string', isId: true };

test('a member is the server’s, is given once, or stays when an update lacks it', async () => {
  const order = cls('Order', [
    { ...code, constant: true },
    'plain: int',
    { is: 'number: int', constant: true },
    { is: 'state: int = 1', constant: true },
    { is: 'remark: int [0..1]', constant: true },
    { is: 'since: instant', ...tagged(['created', 'true']) },
    { is: 'version: int', ...tagged(['version', 'true']) },
    'seen: instant = now()',
    'left: instant [0..1] = now()',
  ]);
  const flags = '{{#if isServers}}S{{/if}}{{#if isVersion}}V{{/if}}{{#if isFixed}}F{{/if}}{{#if isKept}}K{{/if}}';
  const answers = await ask(model(order), `{{#each jsonForm.members}}{{name}}:${flags} {{/each}}`);
  expect(answers.Order.trim()).toBe('code:F plain: number:F state:S remark:S since:SK version:V seen:K left:');
});

test('a reference is an id, leads back to a whole, or neither', () => {
  const contents = [
    cls('Line', [code, 'count: int', 'maker: Firm', { is: 'buyer: Firm', derived: true }]),
    cls('Order', [code]),
    cls('Firm', [code]),
    association({ is: 'Order 1 order', aggregation: 'composite' }, 'Line * lines'),
    association('Line * lines', 'Firm 1 seller'),
  ];
  const template = '{{#each members}}{{#if jsonReference}}{{name}}:{{jsonReference}} {{/if}}{{/each}}';
  expect(wordsOf(template, ...contents).slice(0, 3)).toEqual(['maker:id', 'order:back', 'seller:id']);
});

test('a generic class keeps its arguments, and a result loses what delivers it', () => {
  const operations = [
    'a(): Slice<Crate[], Crate>',
    'b(): Task<Crate>',
    'c(): Flux<Crate>',
    'd(): Task',
    'e(): Box<int>',
  ];
  const contents = [
    iface('Yard', operations),
    cls('Slice', ['items: B [*]'], { templateParameters: [{ name: 'A' }, { name: 'B' }] }),
    cls('Crate', [code]),
  ];
  expect(wordsOf('{{#each operations}}{{JSON_SHAPE}}{{#if givesNothing}}!{{/if}} {{/each}}', ...contents)).toEqual([
    'nested<Slice,list<nested<Crate>>,nested<Crate>>',
    'nested<Crate>',
    'list<nested<Crate>>',
    'object!',
    'object',
  ]);
  expect(wordsOf('{{#each attributes}}{{JSON_SHAPE}}{{/each}}', contents[1])).toEqual(['list<open<_1,object>>']);
});

test.each([
  [['message: string'], {}, 'true'],
  [['message: int'], {}, 'false'],
  [['message: string [*]'], {}, 'false'],
  [['cause: string'], {}, 'false'],
  [['hours: int'], { parents: [{ name: 'Exception' }] }, 'false'],
  [['hours: int'], { stereotypes: ['dto'] }, 'false'],
])('an exception with %j and %j can extend that of a platform: %s', (members, more, answer) => {
  const jam = cls('Jam', members, { stereotypes: ['exception'], ...more });
  expect(wordsOf('{{#if isPlainException}}true{{else}}false{{/if}}', jam)).toEqual([answer]);
});

test('a service is remote unless an ordinary class implements it, and knows what it throws', () => {
  const lift = { is: 'lift()', ...tagged(['throws', 'Jam, IOException, Jam']) };
  const contents = [iface('Yard', [lift]), iface('Shape'), iface('Round'), cls('Disc'), cls('Jam')];
  const template =
    '{{#if isRemoteService}}{{name}} {{/if}}{{#each operations}}{{#each thrown}}{{name}} {{/each}}{{/each}}';
  const lines = [generalization('Round', 'Shape'), realization('Disc', 'Round')];
  expect(wordsOf(template, ...contents, ...lines)).toEqual(['Yard', 'Jam']);
});

test.each([
  ['needed', [], false],
  ['hierarchies', [], true],
  ['needed', [cls('Log', ['last: List<Audited>'])], true],
  ['needed', [cls('Log'), association('Log *', 'Audited 1')], true],
])(
  'with the discriminator %s, a class below a mapped superclass is typed or not: %#',
  async (discriminator, more, isTyped) => {
    const audited = cls('Audited', ['since: date'], {
      abstract: true,
      ...tagged(['inheritance', 'mapped-superclass']),
    });
    const source = model(audited, cls('Order', [code]), generalization('Order', 'Audited'), ...more);
    expect(
      (await ask(source, '{{#if jsonForm.isTyped}}typed{{/if}}.', { discriminator })).Order.includes('typed'),
    ).toBe(isTyped);
  },
);

test('the calls of a service are read from its tags', () => {
  const element = {
    name: 'Yard',
    ...tagged(
      ['mda.call', 'A get', '//yard/{id}/'],
      ['mda.call', 'B post', '/'],
      ['mda.callPart', 'A id path long 0'],
      ['mda.callPart', 'B text body json 1 whole'],
      ['mda.callError', 'B 409 string'],
    ),
  };
  expect(callsOf(new JsonTypes(undefined, []), { element })).toMatchObject([
    { method: 'GET', path: '/yard/{id}', parts: [{ name: 'id', place: 'path', at: 0, isWhole: false }], errors: [] },
    {
      source: 'B',
      path: '/',
      parts: [{ at: 1, isWhole: true }],
      errors: [{ status: '409', shape: { name: 'string' } }],
    },
  ]);
});

describe('in a query', () => {
  const text = { kind: 'value', name: 'string' };
  const list = (item) => ({ kind: 'list', item });
  const id = (...key) => ({ kind: 'id', type: { key } });
  const object = { kind: 'nested', type: {} };

  test('texts, lists of them and ids of one member stand as they are', () => {
    const fit = [text, list(text), { kind: 'optional', item: list(text) }, id('a')];
    const unfit = [list(list(text)), id('a', 'b'), object, list(object)];
    expect([fit, unfit].map((shapes) => shapes.filter((shape) => isTextual(shape)))).toEqual([fit, []]);
  });

  test('an object is spread unless it has a discriminator or type arguments', () => {
    const shapes = [object, { ...object, type: { isTyped: true } }, { ...object, arguments: [text] }, id('a')];
    expect(shapes.filter(isSpread)).toEqual([object]);
  });

  test.each([
    [{ from: object }, 'from'],
    [{ span: object, to: text }, 'span'],
    [{ span: object, from: text }, undefined],
    [{ span: object, other: object }, undefined],
    [{ to: text }, undefined],
  ])('the members of the only object go by their own names: %#', (parameters, bare) => {
    const named = Object.entries(parameters).map(([name, shape]) => ({ name, shape }));
    expect(bareObjectIn(named, () => ['from'])).toBe(bare);
  });
});
