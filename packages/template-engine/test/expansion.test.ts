import {
  association,
  cls,
  codesOf,
  connector,
  enumeration,
  generalization,
  guidOf,
  iface,
  model,
  modelOf,
  pkg,
  realization,
  valueOf,
} from '@mdakit/model/testing';
import { expand } from '../src';
import { run, text } from './running';
import { tables } from './small-tables';

const loan = model(
  cls('Loan', ['a', 'b', 'c', { is: 'renew(days: int)', stereotypes: ['key'], tags: [{ name: 't', value: 'v' }] }], {
    tags: [{ name: 't', value: 'own' }],
  }),
  pkg('sub', [cls('Far')]),
);
const selection = { outermost: guidOf('package shop'), elements: new Set([guidOf('Loan')]) };
const ofLoan = (template, others = {}) =>
  run({ 'Class.hbs': template, ...others }, loan, { selection, options: { Db: 'x' } });

test.each([
  ['{{#each attributes}}{{@index}}{{@key}}{{#if @first}}<{{/if}}{{#if @last}}>{{/if}}{{/each}}', '00<1122>'],
  ['{{#each nested}}x{{else}}none{{/each}} {{#each name}}x{{else}}no list{{/each}}', 'none no list'],
  ['{{#each attributes as |one at|}}{{at}}{{one.name}}{{/each}}', '0a1b2c'],
  [
    '{{#with attributes.[0]}}{{name}}{{../name}}{{../../name}}{{/with}} {{#with outer}}x{{else}}{{name}}{{/with}}',
    'aLoan Loan',
  ],
  [
    '{{#with operations.[0]}}{{#let x=1}}{{#each parameters}}{{name}} {{../name}} {{../../name}} {{@root.name}}{{/each}}{{/let}}{{/with}}',
    'days renew Loan Loan',
  ],
  ['{{#each (array 1 2)}}{{#each (array 3)}}{{@../index}}{{@index}}{{/each}}{{/each}}', '0010'],
  [
    '{{#let 1 2 as |name list|}}{{#let 3 as |className|}}{{name}}{{list}}{{className}}{{this.name}}{{/let}}{{/let}}{{name}}',
    '123LoanLoan',
  ],
  ['{{#let name=1}}{{#with package}}{{name}}{{../name}}{{/with}}{{/let}}', '1Loan'],
  ['{{#unless nested}}a{{else}}b{{/unless}}{{#unless name}}a{{else}}b{{/unless}}', 'ab'],
  ['{{and 1 "x"}}/{{and "" 1}}/{{or nested 0 "y" "z"}}/{{or 0}}/{{not nested}}/{{not 1}}', 'x//y//true/false'],
  [
    '{{eq 1 2 "1"}} {{eq 1 2 3}} {{choose 1 "a" "b"}}{{choose 0 "a" "b"}}{{choose 0 "a"}} {{contains "a;bc" "bc"}} {{contains "a;bc" "b"}}',
    'true false ab true false',
  ],
  ['{{option "db"}}{{option "DB"}}{{option "none"}} {{tag "t"}} {{tag "t" operations.[0]}}{{tag "none"}}', 'xx own v'],
  [
    '{{hasStereotype "key"}} {{hasStereotype "key" operations.[0]}} {{hasSibling "Loan"}} {{hasSibling "Far"}}',
    'false true true false',
  ],
  [
    '{{hasOperation "renew" 1}} {{hasOperation "renew" 0}} {{#with package}}{{hasOperation "renew" 1}}{{/with}}',
    'true false false',
  ],
  ['{{{concat "\\"" null outer}}}{{"name"}}{{@toString}}{{! nothing }}', '"name'],
  ['{{> Show attributes.[0]}}{{> Show outer}}{{> (concat "Sh" "ow")}}', 'aLoan'],
  ['{{> Show x=1}}{{> Hide x=1}}{{> Show parameter2="2"}}{{> Show parameter1="1" x=3}}', 'Loan1LoanLoan[2]Loan3(1)'],
  ['{{list "Attribute" separator=", " x=1}}', 'a1, c1'],
  [
    '{{LEAVES_OUT "Empty" of=operations.[0]}}/{{LEAVES_OUT "Key" of=operations.[0]}}/{{LEAVES_OUT "Key" of=attributes.[0]}}/{{LEAVES_OUT "Full" of=operations.[0]}}',
    '/T//',
  ],
])('Handlebars expands %s', (template, expected) => {
  const others = {
    'Show.hbs': '{{name}}{{@x}}{{#if @parameter1}}({{@parameter1}}){{/if}}{{#if @parameter2}}[{{@parameter2}}]{{/if}}',
    'Hide.hbs': '{{> Show x=outer}}',
    'Attribute.hbs': '{{#unless (eq name "b")}}{{name}}{{@x}}{{/unless}}',
    'Key.hbs//key': ' \n',
    'Empty.hbs': '',
    'Full.hbs//key': 'x',
  };
  const result = ofLoan(template, others);
  expect([valueOf(result).text, result.diagnostics.filter(({ code }) => code !== 'template-not-called')]).toEqual([
    expected,
    [],
  ]);
});

test.each([
  ['a\n {{#if}}{{/if}}', 'template-syntax', 2, 2, '#if takes one argument.'],
  ['{{#> A}}{{/A}}', 'template-syntax', 1, 1, 'partial blocks and decorators are not supported'],
  ['a\nb\n{{#if name}}', 'template-syntax', 3, 1, 'it ends inside a block or a {{ }}.'],
  ['{{}}', 'template-syntax', 1, 1, '"}}" cannot stand here: a name or a value is missing before it.'],
  ['{{not (not name}}', 'template-syntax', 1, 1, '"}}" cannot stand here: a ")" is missing before it.'],
  ['{{concat "a}}', 'template-syntax', 1, 1, 'a quote or a {{ is not closed'],
  ['{{/if}}', 'template-syntax', 1, 1, 'the end of a block cannot stand here: no block is open.'],
  ['a\n{{#if name}}{{/each}}', 'template-syntax', 2, 1, '{{#if}} is closed by {{/each}}.'],
  ['{{#eahc a}}{{/eahc}}', 'unknown-macro', 1, 1, 'Did you mean "each"?'],
  ['{{#constructor a}}{{/constructor}}', 'unknown-macro', 1, 1, '"constructor".'],
  ['{{name 1}}', 'unknown-macro', 1, 1, '"name".'],
  ['{{name a=1}}', 'unknown-macro', 1, 1, '"name".'],
  ['{{not (name)}}', 'unknown-macro', 1, 7, '"name".'],
  ['{{#if false}}{{> Clas}}{{/if}}', 'unknown-template', 1, 14, 'Did you mean "Class"?'],
  ['\n{{list "File"}}', 'template-not-listable', 2, undefined, '"File" cannot be listed'],
  ['\n{{list "Nothing"}}', 'unknown-template', 2, undefined, '"Nothing".'],
  ['\n\n{{NOT_CARRIED "colour"}}', 'template-failed', 3, undefined, '"colour" is none of the facts'],
  ['{{CONVERT_NAME "a" "Spaced" "x"}}', 'template-failed', 1, undefined, '"x" is neither'],
])('%j is the error %s in line %i', (template, code, line, column, words) => {
  const [{ place, ...fault }] = ofLoan(template).diagnostics;
  expect([fault.code, place.line, place.column, fault.message]).toEqual([
    code,
    line,
    column,
    expect.stringContaining(words),
  ]);
});

test.each([
  ['NAME', true],
  ['naxx', true],
  ['nxxx', false],
  ['declaredOperaxxxxxx', true],
  ['declaredOxxxxxxxxx', false],
])('whether the field %s is near enough for a suggestion', (name, isNear) =>
  expect(ofLoan(`{{this.${name}}}`).diagnostics[0].message.includes('Did you mean')).toBe(isNear),
);

test('a template that nothing calls is reported when its name just misses one that is called', () => {
  const { diagnostics } = run({ Class: '', Clsas: '', Classic1: '', Fil: '' });
  expect(diagnostics.map(({ message }) => message)).toEqual([
    'No template calls "Clsas". Did you mean to replace "Class"?',
    'No template calls "Fil". Did you mean to replace "File"?',
  ]);
});

test('a warning names the feature in scope, and is folded over all its places', () => {
  const source = model(cls('A', ['a', 'f()']), association('A', 'X 1 end'));
  const warn = '{{NOT_CARRIED "map" "no"}}{{NOT_CARRIED "map" "no"}}';
  const { diagnostics } = run(
    { 'Class.hbs': `${warn}{{#each (array attributes.[0] operations.[0] links.[0])}}${warn}{{/each}}` },
    source,
  );
  expect(diagnostics).toMatchObject([
    {
      message: 'Test does not carry a map: no.',
      place: { element: 'shop.A' },
      also: ['a', 'f', 'end'].map((name) => ({ element: `shop.A.${name}` })),
    },
  ]);
});

test('a runaway shows the first ten calls, and output without end stops too', () => {
  expect(run({ Class: '%Class%' }).diagnostics[0].message).toBe(
    `Templates call each other without end. The calls were: File > Namespace > Namespace > ${'Class > '.repeat(7)}....`,
  );
  const giving = (length) =>
    run({ File: '%BIG()%' }, undefined, { macros: { BIG: { run: () => 'x'.repeat(length) } } });
  expect([codesOf(giving(21_000_000)), giving(21_000_001).diagnostics[0].message]).toEqual([
    [],
    'The output grows without end. The calls were: File.',
  ]);
});

test('a selection has its elements and the packages that lead to them, from its outermost one', () => {
  const source = modelOf(
    pkg('top', [
      pkg('a', [
        cls('No'),
        pkg('b', [pkg('c', [cls('Yes', [], { elements: [cls('In'), cls('Out')] })])]),
        pkg('other', [cls('X')]),
      ]),
    ]),
  );
  const templates = {
    'Namespace.hbs': '{{name}}({{list "Class"}}{{list "Namespace"}})',
    'Class.hbs': '{{name}}{{#each nested}}.{{name}}{{/each}}',
  };
  expect(
    text(templates, source, {
      selection: { outermost: guidOf('package a'), elements: new Set(['Yes', 'In'].map(guidOf)) },
    }),
  ).toBe('a(b(c(Yes.In)))');
});

test('only a set that interprets sees what the model means', () => {
  const templates = [{ name: 'File', language: 'hbs', file: 'f', text: '{{packages.[0].elements.[0].purpose}}' }];
  const source = model(cls('A', [], { stereotypes: ['choice'] }));
  const results = [false, true].map((interprets) =>
    valueOf(expand({ model: source, types: { tables }, set: { namespace: 'T', interprets, templates } })),
  );
  expect(results.map(({ text: written, columnType }) => [written, columnType])).toEqual([
    ['entity', undefined],
    ['union', undefined],
  ]);
});

test("an extension's fields are on the items that it names, and the later of two counts", () => {
  const fields = [
    { fields: { mine: () => 'all' } },
    { on: ['package'], fields: { mine: () => 'package' } },
    {
      on: ['element'],
      fields: {
        pair: () => ({ left: 1, hidden: 2 }),
        asked: (scope, one) => `${one.ask('Answer', scope, { x: '"' })}${one.ask('None', scope, {})}`,
      },
      parts: ['left'],
    },
  ];
  const templates = {
    'File.hbs':
      '{{mine}} {{#with packages.[0].elements.[0]}}{{mine}} {{pair.left}}{{pair.hidden}} {{{asked}}}{{/with}}',
    'Answer.hbs': '{{@x}}\r\n\n',
  };
  expect(text(templates, undefined, { fields })).toBe('package all 1 "undefined');
});

describe('a list', () => {
  const source = model(
    cls('A', ['own'], { parents: [{ name: 'P' }] }),
    cls('B'),
    iface('I'),
    cls('N', [], { kind: 'Note' }),
    cls('Y', [], { kind: 'Boundary' }),
    generalization('A', 'B'),
    realization('A', 'I'),
    connector('Generalization', 'A', { is: 'X', elementName: 'Ext' }),
    generalization('I', 'A'),
    association('A', 'B 1 to'),
    association('B 1 hidden', 'A', { direction: 'Source -> Destination' }),
    connector('NoteLink', 'N', 'A'),
    association('B', 'I 1 joined', { associationClass: guidOf('A') }),
  );
  const ofA = (template, others) => text({ Class: `%if className == "A"%\n${template}\n%endIf%`, ...others }, source);

  test('of linked bases has those that the class points to, also outside the model', () => {
    const part = '{{name}}:{{linkParentName}} ';
    expect(
      ofA('%list="LinkedClassBase"%%list="LinkedClassInterface"%', {
        'LinkedClassBase.hbs': part,
        'LinkedClassInterface.hbs': part,
      }),
    ).toBe(':B :Ext :I ');
  });

  test.each([
    ['goes on with the ends in CTF', '%list="Attribute"%', 'LinkedAttribute', 'own+to'],
    ['does not where that template is in Handlebars', '%list="Attribute"%', 'LinkedAttribute.hbs', 'own'],
    [
      'does not where the ends are listed too',
      '%list="Attribute"%/%list="LinkedAttribute"%',
      'LinkedAttribute',
      'own/+to',
    ],
  ])('of attributes %s', (_what, template, linked, expected) => {
    expect(ofA(template, { Attribute: '%attName%', [linked]: '+%linkAttRole%' })).toBe(expected);
  });

  test('skips notes, boundaries and their connectors for CTF alone', () => {
    expect([text('%className%', source), text({ 'Class.hbs': '{{name}}' }, source)]).toEqual(['A|B|I', 'A|B|I|N|Y']);
    expect(ofA('%list="Connector" connectorType != "Generalization"%', { 'Connector.hbs': '{{kind}} ' })).toBe(
      'Realization Association Association ',
    );
  });

  test('of records runs on those of the item that it names, or of the innermost', () => {
    const items = {
      [guidOf('A')]: { constraint: [{ Name: 'ofClass' }], risk: [{ Name: 'r' }] },
      [guidOf('A.a')]: { constraint: [{ Name: 'ofAttribute' }] },
      [guidOf('package shop')]: { risk: [{ Name: 'late' }] },
    };
    const templates = {
      Namespace: '%list="Risk"%%list="Class"%%list="Namespace"%',
      Risk: '%riskName%%constraintName% ',
      Class: '%list="Constraint"%%list="Attribute"%%list="Metric"%%Kinds%',
      Attribute: '%list="Constraint"%%list="ClassConstraint"%',
      Constraint: '%constraintName% ',
      ClassConstraint: '%constraintName%! ',
      'Kinds.hbs': '{{recordKinds}}',
    };
    expect(text(templates, { ...model(cls('A', ['a'])), repository: { items } })).toBe(
      'late ofClass ofAttribute ofClass! constraint,risk',
    );
  });
});

test("an end runs the Handlebars Attribute that a CTF one replaced, in the variant of its connector's stereotype", () => {
  const templates = {
    'Class.hbs': '{{#each members}}{{> Attribute}} {{/each}}',
    'Attribute.hbs': 'hbs',
    'Attribute.hbs//weak': 'weak',
    Attribute: 'ctf',
  };
  expect(
    text(
      templates,
      model(
        cls('A', ['a']),
        enumeration('E', ['x']),
        association('A', 'E'),
        association('A', 'E 1', { stereotypes: ['weak'] }),
      ),
    ),
  ).toBe('ctf hbs weak ');
});

test('a package and a class choose a variant by their own stereotypes', () => {
  const templates = {
    'Namespace/schema': 'schema:%list="Class"%',
    Class: 'plain',
    'Class//entity': 'feature',
    'Class/table': 'table',
  };
  const source = modelOf(
    pkg('a', [cls('A', [], { stereotypes: ['entity'] }), cls('B', [], { stereotypes: ['table'] })], {
      stereotypes: ['schema'],
    }),
  );
  expect(text(templates, source)).toBe('schema:plaintable');
});

test('PROCESS_END_OBJECT runs a template on the class at the other end', () => {
  const templates = {
    Class: '%PROCESS_END_OBJECT("End")%%list="Connector"%',
    Connector: '%PROCESS_END_OBJECT("End")%',
    End: '"%className%"',
  };
  expect(text(templates, model(cls('A'), cls('B'), association('A', 'B'), association('A', 'X')))).toBe('"B"|"A"');
});

test('a line knows its writer after white space control, empty items and plain lines', () => {
  const templates = {
    'Class.hbs': '{{#if name~}}\n\n  one\ntwo\n{{/if}}{{list "Attribute" separator="\n"}}\n{{> Tail}}',
    'Attribute.hbs': '{{#unless (eq name "a")}}\n{{name}}{{/unless}}',
    Tail: '%Inner%\nend',
    'Inner.hbs': 'inner\n\n',
  };
  const { text: written, writerOf } = valueOf(run(templates, model(cls('A', ['a', 'b']))));
  expect(written.split('\n').map((line, at) => `${line} ${writerOf(at + 1).file}:${writerOf(at + 1).line}`)).toEqual([
    'one Class.hbs:3',
    'two Class.hbs:4',
    'b Attribute.hbs:2',
    'inner Inner.hbs:1',
    'end Tail.ctf:2',
  ]);
});
