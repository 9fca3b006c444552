import { connectorsOf, elementOf, featuresOf, read, tryRead } from './reading';

const uml = (...lines) => ['@startuml', ...lines, '@enduml'].join('\n');
const cls = (name, ...lines) => [`class ${name} {`, ...lines, '}'].join('\n');
const many = { lowerBound: '0', upperBound: '*' };
const sequence = (collectionKind) => ({ ...many, collectionKind, ordered: true, allowDuplicates: true });
const tag = (name, value = 'true') => ({ name, value });

// prettier-ignore
test.each([
  ['x : const Line*', { type: 'Line' }],
  ['x : byte[]', { type: 'byte[]' }],
  ['x : Line?', { type: 'Line', lowerBound: '0' }],
  ['x : Optional<Line>', { type: 'Line', lowerBound: '0' }],
  ['x : Line | null', { type: 'Line', lowerBound: '0' }],
  ['x : decimal(10,2)', { type: 'decimal', precision: '10', scale: '2' }],
  ['x : varchar[20]', { type: 'varchar', length: '20' }],
  ['x : Line[]', { type: 'Line', ...sequence('array') }],
  ['x : []Line', { type: 'Line', ...sequence('array') }],
  ['x : Line[3]', { type: 'Line', ...sequence('array'), lowerBound: '3', upperBound: '3' }],
  ['x : Line [1]', { type: 'Line', exactlyOne: true }],
  ['x : Line [2..5]', { type: 'Line', lowerBound: '2', upperBound: '5' }],
  ['x : java.util.List<? extends Line>', { type: 'Line', ...sequence('list') }],
  ['x : [Line]', { type: 'Line', ...sequence('list') }],
  ['x : Set<Line> [1..*]', { type: 'Line', upperBound: '*', collectionKind: 'set' }],
  ['x : Set<Line> [0..1]', { type: 'Line', ...many, collectionKind: 'set' }],
  ['x : OrderedSet<Line>', { type: 'Line', ...many, collectionKind: 'set', ordered: true }],
  ['x : Bag<Line>', { type: 'Line', ...many, collectionKind: 'bag', allowDuplicates: true }],
  ['x : Iterable<Line>', { type: 'Line', ...many }],
  ['x : List<List<Line>>', { type: 'List<List<Line>>' }],
  ['x : List<A, B>', { type: 'List<A, B>' }],
  ['x : Line [*] {unique}', { type: 'Line', ...many, collectionKind: 'set', unique: true }],
  ['x : Line [*] {ordered, nonunique}', { type: 'Line', ...many, ordered: true, allowDuplicates: true }],
  ['x int', { type: 'int' }],
  ['Line x = 3', { type: 'Line', default: '3' }],
  ['x[]', sequence('array')],
  ['# {static} x : int {readonly, volatile}', { type: 'int', scope: 'Protected', static: true, constant: true, volatile: true }],
  ['~ /x : int {union}', { type: 'int', scope: 'Package', derived: true, derivedUnion: true }],
  ['x : int {auto_increment, id, unique}', { type: 'int', autoNumber: { start: '1', increment: '1' }, isId: true, unique: true }],
  ['x : int <<set, Optional>>', { type: 'int', stereotypes: ['set'], lowerBound: '0' }],
  ['x : int {length=0, scale=2, pattern="a, b"}', { type: 'int', scale: '2', tags: [tag('length', '0'), tag('pattern', 'a, b')] }],
  ['x : int {subsets Base::y, subsets z}', { type: 'int', subsets: ['y', 'z'] }],
  ['@Size(max=3) x : int', { type: 'int', stereotypes: ['Size'], tags: [tag('Size', 'max=3')] }],
  ['x : int // how many', { type: 'int', notes: 'how many' }],
])('the attribute %j', async (line, facts) => {
  expect(featuresOf(await read(uml(cls('A', line))), 'A')).toEqual([{ name: 'x', ...facts }]);
});

// prettier-ignore
test.each([
  ['f(self, Line, int)', { parameters: [{ name: 'line', type: 'Line' }, { name: 'value', type: 'int' }] }],
  ['f(void) : String(20)', { type: 'String(20)' }],
  ['f(*values)', { parameters: [{ name: 'values', ...sequence('variadic') }] }],
  ['f(Line... lines)', { parameters: [{ name: 'lines', type: 'Line', ...sequence('variadic') }] }],
  ['f(ref a : int, final b : int = 2)', { parameters: [{ name: 'a', type: 'int', kind: 'inout' }, { name: 'b', type: 'int', default: '2', fixed: true }] }],
  ['{abstract} f() : decimal(8,2) {query}', { type: 'decimal(8,2)', abstract: true, isQuery: true }],
  ['f<K, V extends Item = Book>()', { templateParameters: [{ name: 'K' }, { name: 'V', type: 'Item', default: 'Book' }] }],
  ['async f() throws A, B', { tags: [tag('async'), tag('throws', 'A, B')] }],
  ['f() <<PK>> <<mine>>', { stereotypes: ['PK', 'mine'] }],
  ['f() : Line[*] {unique}', { type: 'Line', ...many, collectionKind: 'set' }],
])('the operation %j', async (line, facts) => {
  const result = await tryRead(uml(cls('A', line)));
  expect([featuresOf(result.value, 'A', 'operations'), result.diagnostics]).toEqual([[{ name: 'f', ...facts }], []]);
});

test.each([
  ['x : int {query}', 'Query'],
  ['{abstract} x : int', 'abstract'],
  ['f(a : int, ...)', '...'],
  ['f() {id}', 'Id'],
])('what %j says in vain is reported', async (line, mark) => {
  expect((await tryRead(uml(cls('A', line)))).diagnostics).toMatchObject([
    { message: expect.stringContaining(mark), place: { line: 3 } },
  ]);
});

const link = (kind, source, target, rest) => ({ kind, name: '', source, target, ...rest });
const end = (element, rest) => ({ element, ...rest });
const navigable = { navigability: 'Navigable' };

// prettier-ignore
test.each([
  ['A <-- B', link('Association', end('B'), end('A', navigable))],
  ['A <--> B', link('Association', end('A', navigable), end('B', navigable))],
  ['A x--> B', link('Association', end('A', { navigability: 'Non-Navigable' }), end('B', navigable))],
  ['A --o B', link('Association', end('B', { aggregation: 'shared' }), end('A'))],
  ['A *.. B', link('Association', end('A', { aggregation: 'composite' }), end('B'))],
  ['A <.. B', link('Dependency', end('B'), end('A'))],
  ['A <|-- B', link('Generalization', end('B'), end('A'))],
  ['A ..|> B', link('Realization', end('A'), end('B'))],
  ['interface B\nA --|> B', link('Realization', end('A'), end('B'))],
  ['interface A\ninterface B\nA ..|> B', link('Generalization', end('A'), end('B'))],
  ['A "one" -- "-/parts 1..many" B', link('Association', end('A', { multiplicity: '1' }), end('B', { multiplicity: '1..*', role: 'parts', access: 'Private', derived: true }))],
  ['A -- "<<s>> {readonly, unique, static, id}" B', link('Association', end('A'), end('B', { stereotypes: ['s'], changeable: 'frozen', collectionKind: 'set', scope: 'classifier', tags: [tag('id')] }))],
  ['A [code] -- "{qualifier=a, qualifier=b}" B', link('Association', end('A', { qualifier: 'code' }), end('B', { qualifier: 'a;b' }))],
  ['A -- B : #parts {ordered}', link('Association', end('A'), end('B', { role: 'parts', access: 'Protected', ordered: true }))],
  ['A -- B : <<s>> holds {size=2} >', link('Association', end('A'), end('B'), { name: 'holds', stereotypes: ['s'], tags: [tag('size', '2')] })],
  ['A<int> -- B<String>', link('Association', end('A', { memberType: 'A<int>' }), end('B', { memberType: 'B<String>' }))],
  ['class B<K, V>\nA ..> B : <<bind>> K -> int, List<String>', link('TemplateBinding', end('A'), end('B'), { substitutions: [{ formal: 'K', actual: 'int' }, { formal: 'V', actual: 'List<String>' }] })],
])('the relation %j', async (text, connector) => {
  expect(connectorsOf(await read(uml(text)))).toEqual([connector]);
});

describe('a fact that is drawn twice', () => {
  const roles = (model) => connectorsOf(model).map(({ source, target }) => [source.role, target.role]);
  const namesIn = (model, name) => (elementOf(model, name).attributes ?? []).map((it) => it.name);

  test('as an attribute and as an arrow is one end with the facts of both', async () => {
    const line = '- /lines : List<B> {readonly, subsets all, size=2} <<s>> // a remark';
    const model = await read(uml(cls('A', line), 'A <-- B'));
    const { lowerBound, upperBound, ...listed } = sequence('list');
    const facts = { role: 'lines', multiplicity: '0..*', access: 'Private', derived: true, changeable: 'frozen' };
    const annotations = { subsets: ['all'], tags: [tag('size', '2')], stereotypes: ['s'], notes: 'a remark' };
    expect([namesIn(model, 'A'), connectorsOf(model)]).toEqual([
      [],
      [link('Association', end('B', { ...listed, ...facts, ...annotations, ...navigable }), end('A', navigable))],
    ]);
  });

  test('is paired by name first, and an unnamed arrow takes what is left', async () => {
    const model = await read(uml(cls('A', 'x : B', 'y : B'), 'A --> B', 'A --> "x" B'));
    expect(roles(model).map(([, role]) => role)).toEqual(['y', 'x']);
  });

  test.each([
    [['x : B', 'y : B'], 'A --> B'],
    [['x : B'], 'A --> "other" B'],
    [['x : B'], 'A ..> B'],
    [['{static} x : B'], 'A --> B'],
    [['x : B {id}'], 'A --> B'],
    [['x : B {unique}'], 'A --> B'],
    [['x : B = none'], 'A --> B'],
  ])('is not seen in %j beside %j', async (lines, arrow) => {
    expect(namesIn(await read(uml(cls('A', ...lines), arrow)), 'A')).toHaveLength(lines.length);
  });

  test('by an association class gives its name to the end, unless it holds many', async () => {
    const model = await read(uml(cls('C', 'buyer : A', 'all : B[*]'), 'A -- B', '(A, B) .. C'));
    expect([roles(model), namesIn(model, 'C')]).toEqual([[['buyer', undefined]], ['all']]);
  });

  test.each([
    ['A -- "b" B', 'B -- "a" A', [['a', 'b']]],
    ['A "a" --> B', 'A --> "b" B', [['a', 'b']]],
    ['A --> B', 'A <--> B', [[undefined, undefined]]],
  ])('in two diagrams, as %j and %j, is one', async (first, second, expected) => {
    expect(roles(await read(`${uml(first)}\n${uml(second)}`))).toEqual(expected);
  });

  test.each([
    ['A --> B', 'B --> A'],
    ['A -- B : one', 'A -- B : other'],
    ['A -- "x" B', 'A -- "y" B'],
    ['A ..> B', 'B ..> A'],
    ['A -- B', 'A ..> B'],
  ])('is not seen in two diagrams with %j and %j', async (first, second) => {
    expect(roles(await read(`${uml(first)}\n${uml(second)}`))).toHaveLength(2);
  });
});
