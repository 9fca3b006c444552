import { indexOf } from '@mdakit/model';
import { codesOf } from '@mdakit/model/testing';
import fc from 'fast-check';
import { commonMember, commonStatement } from '../src/class-diagram/common-lines';
import { parseMember, parseMermaid, parsePlantUml } from '../src/class-diagram/grammars';
import { connectorsOf, elementOf, featuresOf, pathsOf, plain, read, tryRead } from './reading';
import { mermaid, plantUml } from './samples';

const uml = (...lines) => ['@startuml', ...lines, '@enduml'].join('\n');
const many = { lowerBound: '0', upperBound: '*' };
const sequence = (collectionKind) => ({ ...many, ordered: true, allowDuplicates: true, collectionKind });

async function memberOf(text, wrap = uml) {
  const result = await tryRead(wrap('class A {', text, '}'));
  expect(result.diagnostics).toEqual([]);
  const { attributes = [], operations = [] } = elementOf(result.value, 'A');
  return plain(result.value, [...attributes, ...operations]);
}

test.each([
  ['name : String', { name: 'name', type: 'String' }],
  ['-String name', { name: 'name', type: 'String', scope: 'Private' }],
  [
    'fee : decimal(6,1) [0..1] = 9',
    { name: 'fee', type: 'decimal', precision: '6', scale: '1', lowerBound: '0', default: '9' },
  ],
  ['berths : int [0..1] = 5', { name: 'berths', type: 'int', lowerBound: '0', default: '5' }],
  ['created_at TIMESTAMP', { name: 'created_at', type: 'TIMESTAMP' }],
  ['email VARCHAR(64)', { name: 'email', type: 'VARCHAR', length: '64' }],
  ['{field} size (in bytes)', { name: 'size (in bytes)' }],
  ['# count int', { name: 'count', type: 'int', scope: 'Protected' }],
  [
    'private static final int MAX = 3;',
    { name: 'MAX', type: 'int', default: '3', scope: 'Private', static: true, constant: true },
  ],
  ['{static} ~/größe: Maß', { name: 'größe', type: 'Maß', static: true, scope: 'Package', derived: true }],
  ['tags : List<String>', { name: 'tags', type: 'String', ...sequence('list') }],
  ['Set<String> tags', { name: 'tags', type: 'String', ...many, collectionKind: 'set' }],
  ['String tags[]', { name: 'tags', type: 'String', ...sequence('array') }],
  ['phones : String [1..3]', { name: 'phones', type: 'String', upperBound: '3' }],
  ['nick?: string', { name: 'nick', type: 'string', lowerBound: '0' }],
  ['nick: string | null', { name: 'nick', type: 'string', lowerBound: '0' }],
  ['photo : byte[]', { name: 'photo', type: 'byte[]' }],
  ['index : Map<String, List<int>>', { name: 'index', type: 'Map<String, List<int>>' }],
  ['server http.Server', { name: 'server', type: 'http.Server' }],
  ['price : decimal(10,2) = 0', { name: 'price', type: 'decimal', precision: '10', scale: '2', default: '0' }],
  [
    'code : String {id, length=8, pattern="a, b"}',
    { name: 'code', type: 'String', isId: true, length: '8', tags: [{ name: 'pattern', value: 'a, b' }] },
  ],
  ['* <b>id</b> : number <<PK>> <<generated>>', { name: 'id', type: 'number', isId: true, stereotypes: ['generated'] }],
  ['state : String // open or paid', { name: 'state', type: 'String', notes: 'open or paid' }],
  ['+host, port', { name: 'host' }, { name: 'port' }],
  [
    '{abstract} find(out by : String, n = 1) : A[]',
    {
      name: 'find',
      abstract: true,
      type: 'A',
      classifier: 'A',
      ...sequence('array'),
      parameters: [
        { name: 'by', type: 'String', kind: 'out' },
        { name: 'n', default: '1' },
      ],
    },
  ],
  ['void setYear(Number)', { name: 'setYear', type: 'void', parameters: [{ name: 'number', type: 'Number' }] }],
  ['def size(self) -> int', { name: 'size', type: 'int' }],
])('the member %s is read as meant', async (text, ...expected) => {
  expect(await memberOf(text)).toEqual(expected);
});

test.each([
  ['A <|-- B', { kind: 'Generalization', source: { element: 'B' }, target: { element: 'A' } }],
  ['A -up-|> B', { kind: 'Generalization', source: { element: 'A' } }],
  ['A ..|> B', { kind: 'Realization' }],
  ['interface B\nA --|> B', { kind: 'Realization' }],
  ['class A implements B', { kind: 'Realization', target: { element: 'B' } }],
  ['A <.[#red]. B : <<uses>>', { kind: 'Dependency', source: { element: 'B' }, stereotypes: ['uses'] }],
  ['A "1"--o"many" B', { source: { element: 'B', aggregation: 'shared', multiplicity: '*' } }],
  [
    'A --> "-owners\\n0..n {ordered}" B : has >',
    {
      name: 'has',
      target: { role: 'owners', access: 'Private', multiplicity: '0..n', ordered: true, navigability: 'Navigable' },
    },
  ],
  ['A "1"/boss -- B : +staff', { name: '', source: { role: 'boss', multiplicity: '1' }, target: { role: 'staff' } }],
  ['A ||--o{ B', { source: { multiplicity: '1' }, target: { multiplicity: '0..*' } }],
  ['A::next x--> B', { source: { navigability: 'Non-Navigable' }, target: { role: 'next' } }],
])('the relation %j is read as meant', async (text, expected) => {
  expect(connectorsOf(await read(uml(text)))).toMatchObject([expected]);
});

test('PlantUML has packages, aliases, generics, macros, notes and association classes', async () => {
  const result = await tryRead(plantUml);
  const model = result.value;
  expect(result.diagnostics).toEqual([]);
  expect(pathsOf(model)).toEqual(['Line', 'Discount', 'shop.Café order', 'shop.State']);
  expect(elementOf(model, 'Café order')).toMatchObject({
    abstract: true,
    stereotypes: ['entity'],
    notes: 'What was bought.',
    templateParameters: [{ name: 'T' }],
  });
  expect(featuresOf(model, 'Café order')).toEqual([{ name: 'code', type: 'String', length: '12', isId: true }]);
  expect(featuresOf(model, 'State')).toEqual([{ name: 'OPEN' }, { name: 'PAID' }]);
  expect(connectorsOf(model)).toMatchObject([
    { name: 'holds', associationClass: 'Discount', target: { role: 'lines', ordered: true } },
  ]);
});

test('Mermaid has namespaces, labels, annotations and generics between tildes, also in a Markdown page', async () => {
  const model = await read(mermaid);
  expect(elementOf(model, 'Order')).toMatchObject({
    alias: 'Café order',
    abstract: true,
    notes: 'What was bought.',
    attributes: [{ isId: true, length: '12' }],
  });
  expect(featuresOf(model, 'Order', 'operations')).toEqual([
    {
      name: 'find',
      type: 'Line',
      classifier: 'Line',
      ...sequence('list'),
      static: true,
      parameters: [{ name: 'by', type: 'Map<String, List<int>>' }],
    },
  ]);
  expect(await read(`# Shop\n\n\`\`\`mermaid\n${mermaid}\`\`\`\n\nSee above.\n`)).toEqual(model);
});

test('a body line in brackets tags the class, and a late annotation makes an enumeration', async () => {
  const model = await read(
    'classDiagram\nclass A {\n[table=orders]\n}\nS : In progress\nS : LOW = 1\n<<enumeration>> S',
  );
  expect(elementOf(model, 'A').tags).toEqual([{ name: 'table', value: 'orders' }]);
  expect(featuresOf(model, 'S')).toEqual([{ name: 'In progress' }, { name: 'LOW', default: '1' }]);
});

test('an attribute that an arrow repeats becomes its end, unless that is ambiguous', async () => {
  const model = await read(uml('A : buyer : B [0..1]', 'A --> B', 'C : from : B', 'C : to : B', 'C --> B'));
  expect(elementOf(model, 'A').attributes).toBeUndefined();
  expect(connectorsOf(model)[0].target).toMatchObject({ role: 'buyer', multiplicity: '0..1' });
  expect(elementOf(model, 'C').attributes).toHaveLength(2);
});

test('a name means the class in the nearest package', async () => {
  const model = await read(
    uml('class a.Item', 'package b {', 'class Order {', 'first : Item', '}', 'Box --> Item', 'class Item', '}'),
  );
  const index = indexOf(model);
  const item = index.elementsNamed('Item').find((it) => index.pathOf(it) === 'b.Item');
  expect([index.connectors[0].target.element, elementOf(model, 'Order').attributes[0].classifier]).toEqual([
    item.guid,
    item.guid,
  ]);
});

test('GUIDs survive a change of type, multiplicity, order and folder', async () => {
  const guids = async (text, name) => {
    const model = await read(text, { name });
    return [
      model.root.guid,
      elementOf(model, 'A').attributes[0].guid,
      ...indexOf(model).connectors.map((it) => it.guid),
    ];
  };
  const before = await guids(uml('A : x : int', 'A --> "1" B', 'A --> B'), 'a/shop.puml');
  expect(await guids(uml('class B', 'A : x : long', 'A --> "*" B', 'A --> B'), 'b/shop.txt')).toEqual(before);
  expect(new Set(before).size).toBe(4);
});

test('styling is ignored quietly, and a line that is not understood is reported with its number', async () => {
  const styling = [
    'title Shop',
    'hide empty members',
    "/' a",
    "comment '/",
    '<style>',
    'x {',
    '</style>',
    'legend',
    'any',
    'endlegend',
    'A -[hidden]- B',
  ];
  const result = await tryRead(uml(...styling, 'class A #pink {', 'what is this (', '-- group --', '}', 'A ~~> B'));
  expect(result.diagnostics.map(({ code, place }) => [code, place.line])).toEqual([
    ['line-not-understood', 17],
    ['line-not-understood', 14],
  ]);
  expect(result.value.omitted).toEqual({ 'lines not understood': 2 });
});

test('an include is followed once, and its lines are reported under its own name', async () => {
  const files = { 'parts/a.puml': '!include b.puml\nclass A\n???', 'parts/b.puml': '!include a.puml\nclass B' };
  const result = await tryRead(uml('!include parts/a.puml', '!include <icons/all>'), { name: 'docs/shop.puml', files });
  expect(pathsOf(result.value)).toEqual(['B', 'A']);
  expect(result.diagnostics).toMatchObject([{ place: { file: 'docs/parts/a.puml', line: 3 } }]);
});

test('an open class is an error, while an open package or a missing end is a warning', async () => {
  expect((await tryRead('@startuml\nclass A {\nx : int')).diagnostics).toMatchObject([
    { code: 'unclosed-block', place: { line: 2 } },
  ]);
  expect(codesOf(await tryRead('@startuml\npackage p {\nclass A'))).toEqual(['unclosed-package', 'missing-enduml']);
});

describe('the shortcuts for common lines agree with the grammar', () => {
  const word = fc.constantFrom(
    'a',
    'Order',
    'int',
    'x',
    'o',
    'static',
    'const',
    'in',
    'class',
    'note',
    'PK',
    'final',
    'chan',
    'map',
    'd',
    'override',
    '_1',
  );
  const maybe = (...options) =>
    fc.oneof(fc.constant(''), ...options.map((it) => (typeof it === 'string' ? fc.constant(it) : it)));
  const join = (...parts) =>
    fc.tuple(...parts.map((it) => (typeof it === 'string' ? fc.constant(it) : it))).map((all) => all.join(''));
  const type = join(word, maybe('.b'), maybe(join('<', word, maybe(', L<int>'), '>')), maybe('[]', '?', '(4)'));
  const value = fc.oneof(
    join(word, fc.constantFrom(':', ' : '), type, maybe(' = 1'), maybe(' [0..1]', ' {id}', ' <<PK>>')),
    join(type, ' ', word),
  );
  const call = join(
    maybe(join(word, ' ')),
    word,
    '(',
    maybe(value, join(value, ', ', value)),
    ')',
    maybe(join(' ', type), join(' : ', type)),
  );
  const label = maybe('"1" ', '"0..* a" ');
  const statement = fc.oneof(
    join(
      fc.constantFrom('class', 'enum', 'package', 'namespace', 'abstract class'),
      ' ',
      maybe('"A b" as ', '" 1.x-" as '),
      word,
      maybe('.b'),
      maybe(' <<E>>'),
      maybe(' {'),
    ),
    join(
      word,
      ' ',
      label,
      maybe('<|', '<', '*', 'o'),
      fc.constantFrom('--', '..'),
      maybe('|>', '>', '*', 'o'),
      ' ',
      label,
      word,
      maybe(' : has'),
    ),
    join(word, ' : ', value),
  );

  function agree(lines, shortcut, grammar) {
    const taken = fc
      .sample(lines, { seed: 7, numRuns: Number(process.env.MDA_FUZZ_RUNS ?? 1200) })
      .filter((line) => shortcut(line));
    expect(taken.length).toBeGreaterThan(150);
    for (const line of taken) expect([line, shortcut(line)]).toEqual([line, grammar(line)]);
  }

  test('on members', () =>
    agree(
      join(maybe('+', '- '), maybe('{static} '), fc.oneof(value, join(call, maybe(' {abstract}', ' [1]')))),
      commonMember,
      parseMember,
    ));
  test('on PlantUML', () => agree(statement, (line) => commonStatement(line, 'plantuml'), parsePlantUml));
  test('on Mermaid', () => agree(statement, (line) => commonStatement(line, 'mermaid'), parseMermaid));
});

test('{method} makes an operation of a plain name', async () => {
  expect(elementOf(await read(uml('class A {', '{method} run', '}')), 'A').operations).toMatchObject([{ name: 'run' }]);
});

test.each([
  ['+String code$', { name: 'code', type: 'String', static: true }],
  ['+count : int$', { name: 'count', type: 'int', static: true }],
  ['+instance() Shop$', { name: 'instance', type: 'Shop', static: true }],
  ['+area() double*', { name: 'area', type: 'double', abstract: true }],
])("Mermaid's final flag in %s is no part of a name or type", async (text, expected) => {
  expect(await memberOf(text, (...lines) => ['classDiagram', ...lines].join('\n'))).toEqual([expected]);
});

test('a class may extend its namesake in another namespace, and a leading dot means the root', async () => {
  const model = await read(
    uml('namespace a {', 'Person --|> .Base', '}', 'namespace b {', 'a.Person <|-- Person', '}'),
  );
  expect(pathsOf(model).sort()).toEqual(['Base', 'a.Person', 'b.Person']);
});

test('beside mandatory marks the unmarked attributes are optional', async () => {
  const model = await read(uml('entity A {', '* code : text', 'nick : text', '}'));
  expect(featuresOf(model, 'A').map(({ lowerBound }) => lowerBound)).toEqual([undefined, '0']);
});

test('{static} is no part of a literal', async () => {
  const model = await read(uml('enum A {', '+ HIGH {static}', '{static} + LOW', '}'));
  expect(featuresOf(model, 'A')).toEqual([{ name: 'HIGH' }, { name: 'LOW' }]);
});

test('an operation whose parameters are not understood is reported, and is no attribute', async () => {
  const result = await tryRead(uml('class A {', '+ find(name/code)', '}'));
  expect([codesOf(result), elementOf(result.value, 'A').attributes]).toEqual([['line-not-understood'], undefined]);
});

test('the spelling of a stereotype does not count for what it states', async () => {
  const model = await read(uml('class A <<Data Type>> {', 'code : int <<primary_key>>', '}'));
  expect(elementOf(model, 'A')).toMatchObject({ kind: 'DataType', attributes: [{ isId: true }] });
});

test.each([
  [['class "Card {', '}'], 2],
  [['package "shop {', 'class A', '}'], 2],
  [['class A {', 'currency : string = "EUR', '}'], 3],
  [['class A {', 'place() : int {path="orders}', '}'], 3],
  [['class A {', '{table=orders"}', '}'], 3],
  [['class A { currency : string = "EUR }'], 2],
  [['class A {', `mark : char = '"'`, 'said : string = "a \\" b"', 'disk : string = 5"', '}'], undefined],
])('a lone quote in %j is reported on line %s', async (lines, line) => {
  const { diagnostics } = await tryRead(uml(...lines));
  const lone = diagnostics.filter(({ code }) => code === 'unpaired-quote');
  expect(lone.map(({ place }) => place.line)).toEqual(line ? [line] : []);
});
