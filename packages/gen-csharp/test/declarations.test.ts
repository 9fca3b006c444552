import { association, cls, enumeration, generalization, iface, pkg, realization } from '@mdakit/model/testing';
import { marks, tags, traits } from '@mdakit/testing/samples/language-outputs';
import { expectOutput, generated } from './outputs';

const as = (stereotype, is, rest) => ({ is, stereotypes: [stereotype], ...rest });
const marked = (is, ...keywords) => ({ is, tags: marks(...keywords) });
const struct = { stereotypes: ['struct'] };

test('a default is written as a value of its type, or reported', async () => {
  const members = `a: string = "x"; b: byte = 256; c: byte = 0; d: float = 1; e: decimal = 2.5; f: DateOnly = today;
    g: DateTime = now(); h: DateTime = 2030-01-31; i: Guid = uuid(); j: string = uuid(); Size: Size = S; k: Size [0..1] = S;
    l: int [*] = [1, 2]; m: List<int> = new(); n: int[] = 1; o: Queue<int>; p: Int32 = uuid(); q: Uri; r: byte = 255; s: int [1..3];
    run(a: int = 1, b: Size = S, c: DateTime = now()); go(a: string = x, b: Size = S)`;
  const result = await generated([
    cls('Defaults', [...members.split(/;\s+/), { is: 't: string', length: '5' }]),
    cls('Hiding', ['Size: int', 'a: Size = S', 'Guid()', 'b: Guid = uuid()']),
    enumeration('Size', [{ name: 'S', values: ['5000000000', 'small'] }, { is: 'run()' }]),
  ]);
  expectOutput('defaults', result, ['= 2.5m;', '= global::shop.Size.S;', 'enum Size : long', '"256" is not']);
});

test('events, indexers, delegates and partial methods are declared, or reported', async () => {
  const result = await generated([
    iface('IWatched', [
      as('event', 'Moved(): Action<int>'),
      as('indexer', 'this(at: int): string', { tags: marks('readonly') }),
      as('event', 'Seen(): Func<int>'),
    ]),
    cls(
      'Cart',
      [
        marked('Callback(code: int): void', 'delegate'),
        marked('Shelf(): void', 'delegate'),
        as('event', 'Failed(): Callback', { tags: marks('virtual') }),
        as('event', 'Seen(): Func<int>', { scope: 'Private' }),
        as('event', 'Lost(): Guid', { static: true }),
        as('event', 'Odd(a: int): Action'),
        as('indexer', 'this(value: string): int'),
        as('indexer', 'this(at: long): int', { code: 'return 1;' }),
        as('indexer', 'Bare(): int'),
        as('partial', 'Loaded(): void'),
        as('partial', 'Saved(): void', { code: 'return;' }),
        as('partial', 'Count(): int'),
        'Failed: int',
        { is: 'Cart()', static: true },
        '~Cart()',
      ],
      { tags: marks('partial') },
    ),
    cls('Shelf', [as('partial', 'Loaded()')]),
    generalization('Shelf', 'Cart'),
    realization('Cart', 'IWatched'),
  ]);
  expectOutput('special-members', result, [
    'public delegate void Callback(int code);',
    'event Action<int>? Moved;',
    '~Cart()',
    'its class is not partial',
  ]);
});

test('keywords of members are followed where the hierarchy allows them', async () => {
  const result = await generated([
    iface('IReset', [
      'Reset(): void',
      as('property', 'Both(): int'),
      as('property', 'Read(): int', { tags: marks('readonly') }),
      'Fixed: int',
    ]),
    cls('Cart', [
      marked('Most: int = 9', 'const'),
      marked('Born: DateTime = now()', 'const'),
      marked('Fixed: int = 1', 'const'),
      { is: 'count: int', scope: 'Private' },
      { is: 'seed: int', scope: 'Private', constant: true },
      as('property', 'Count(): int', { tags: [...marks('readonly'), ...tags({ attribute_name: 'count' })] }),
      as('property', 'Label(): string', { code: 'get { return ""; }' }),
      as('property', 'Kind(): string', { code: '"cart"', tags: marks('readonly', 'virtual', 'expressionBody') }),
      as('property', 'Both(): int', { tags: marks('readonly') }),
      as('property', 'Sink(): int', { tags: marks('writeonly', 'override') }),
      { is: 'Cart()', scope: 'Private', tags: tags({ initializer: ': this(4)' }) },
      { is: 'Cart(count: int)', tags: tags({ initializer: 'base(1)' }) },
      marked('Run(): void', 'virtual'),
      { is: 'Tell(): string', scope: 'Protected' },
      'Hide()',
      marked('Draw(): void', 'override'),
      marked('Reset(): void', 'ImplementsExplicit'),
      marked('Peek(): void', 'extern', 'ImplementsExplicit'),
      'Equals(other: object): bool',
      {
        name: 'Make',
        type: 'T',
        notes: 'A <b>\nc',
        tags: tags({ generic: '<T>', genericConstraints: 'where T : new()' }),
        parameters: [{ is: 'n: int', kind: 'out', notes: 'N.' }, marked('all: object[]', 'params')],
      },
    ]),
    cls(
      'Trolley',
      [
        marked('Run(): void', 'override', 'sealed'),
        'Tell(): string',
        marked('Hide()', 'new'),
        as('property', 'Kind(): string', { tags: marks('readonly', 'override') }),
        'Trolley(a: int)',
      ],
      { tags: traits('managed'), isLeaf: true },
    ),
    cls('Page', [marked('Draw()', 'override'), { is: 'Fill()', abstract: true }], {
      abstract: true,
      parents: [{ name: 'Ui.Control' }, { name: 'Ui.Other' }],
    }),
    generalization('Trolley', 'Cart'),
    realization('Cart', 'IReset'),
  ]);
  expectOutput('keywords', result, [
    'public const int Most = 9;',
    'void IReset.Reset()',
    'public sealed override void Run()',
    'no base class has that method',
  ]);
});

test('a class is a struct or static where it can be', async () => {
  const twice = as('extension', 'Twice(): string', {
    static: true,
    tags: tags({ className: 'string', argumentName: 'text' }),
  });
  const result = await generated([
    cls('Point', ['X: int = 1', { is: 'hidden: int', scope: 'Protected' }, 'Parts: Point[]'], {
      ...struct,
      isLeaf: true,
    }),
    cls('Pair', [{ is: 'Pair()', scope: 'Private' }, 'At: Point'], struct),
    cls('Chain', ['Next: Chain'], struct),
    cls('Base', [], { ...struct, abstract: true }),
    cls('Ending', ['~Ending()'], struct),
    cls('Texts', [twice], { tags: marks('static', 'unsafe'), isLeaf: true }),
    cls('Busy', ['Size: int', twice], { tags: marks('static') }),
    cls('Used', [], { tags: marks('static') }),
    cls('Box', ['Take(it: Used)', marked('Run()', 'virtual'), 'Item: T'], {
      isLeaf: true,
      templateParameters: [{ name: 'T' }],
      tags: tags({ genericConstraints: 'where T : class' }),
      elements: [cls('Lid', ['Own: Lid'], { tags: marks('new') })],
    }),
  ]);
  expectOutput(
    'types',
    result,
    ['public struct Point', 'Twice(this string text)', 'it would contain itself', '<AllowUnsafeBlocks>'],
    /./,
  );
});

test('operators are declared where the compiler takes them', async () => {
  const operators = (...all) =>
    all.map((is) => ({ name: is.replace(/\(.*/, ''), is: is.replace(/^[^(]*/, 'f'), id: is, static: true }));
  const result = await generated([
    cls(
      'M',
      operators(
        'operator +(a: M, b: M): M',
        'operator-(a: M): M',
        'operator <(a: M, b: M): bool',
        'operator >(a: M, b: M): bool',
        'implicit operator int(a: M)',
        'explicit operator M(a: int): M',
        'operator ++(a: M): M',
      ),
    ),
    cls(
      'N',
      operators(
        'operator <=(a: N, b: N): bool',
        'operator *(a: int, b: int): int',
        'implicit operator object(a: N)',
        'operator !(a: N, b: N): N',
        'operator --(a: N): int',
        'operator <<(a: int, b: N): N',
        'operator /(a: N, b: N)',
        'operator true(a: N): int',
      ),
    ),
  ]);
  expectOutput(
    'operators',
    result,
    ['public static M operator +(M a, M b)', 'it needs the operator >= beside it'],
    /M\.cs/,
  );
});

test('a type has its simple name only where that can mean nothing else', async () => {
  const inCSharp = (name, id) => cls(name, [], { language: 'C#', id });
  const result = await generated([
    pkg('bin', [inCSharp('Fee'), inCSharp('Random'), inCSharp('Guid'), inCSharp('Twin', 'other')]),
    cls('Twin'),
    cls(
      'User',
      [
        'a: Fee',
        'b: Random',
        'c: System.Guid',
        'd: Text.StringBuilder',
        'e: Lib.Thing',
        'value__: int',
        'get_x()',
        'Dispose(): void',
      ],
      {
        header: 'using Text = System.Text;\nusing Lib;',
        parents: [{ name: 'IDisposable' }],
      },
    ),
    cls('Leaky', [], { parents: [{ name: 'IDisposable' }] }),
    association('User', { is: 'Twin * twins', memberType: 'SortedSet' }, { direction: 'Source -> Destination' }),
  ]);
  expectOutput('names', result, ['global::shop.bin_.Random b', 'public Fee a', 'class User : IDisposable'], /User/);
});

test("the project file follows the root's tags", async () => {
  const root = {
    name: 'Root',
    tags: tags({ project: 'a/b', framework: 'net8.0', dependencies: 'X:1;Y', references: '../M.csproj' }),
  };
  expectOutput('project', await generated([cls('A')], { root }), ['a-b.csproj', 'Include="Y" Version="*"'], /csproj/);
});

test('an interface, a trait or a redefinition decides which accessors a property has', async () => {
  const having = (is, trait, rest) => ({ is, tags: traits(trait), ...rest });
  const getter = tags({ 'mda.getter': '[]' });
  const result = await generated([
    iface('IBase', [
      'Open: int',
      { is: 'Read: int', constant: true },
      having('All: int [*]', 'fixed'),
      'Late: int',
      { is: 'Most: int = 1', static: true },
    ]),
    iface('IMore', ['Open: int', 'Run()', { is: 'Of()', static: true }]),
    iface('IMost', ['Run()']),
    cls('Base', [
      { is: 'Open: int', constant: true },
      { is: 'Read: int', constant: true },
      having('All: int [*]', 'fixed'),
      having('Late: int', 'init'),
      having('Once: int', 'init'),
      having('Must: string', 'required'),
      having('Inner: string', 'required', { scope: 'Protected' }),
      having('Next: Base', 'required', { constant: true }),
      { is: 'Made: int [*]', tags: getter, derived: true },
      { is: 'One: int[]', tags: getter, derived: true },
      { is: 'Tags: int [*]', collectionKind: 'set', ordered: true },
      { is: 'Start: int', tags: tags({ 'mda.initializer': '1 + 1', new: 'true', Attribute: '[Obsolete]' }) },
      { is: 'Twice(a: int): int', static: true, code: 'a * 2', tags: marks('expressionBody') },
    ]),
    cls('Heir', [
      { is: 'Next: Heir', redefines: ['Next'], notes: 'Narrower.' },
      { is: 'Twice(a: int): int', static: true },
    ]),
    cls('Listed', [
      having('Must: string', 'required'),
      'note: string [0..1]',
      { is: 'Listed(note: string)' },
      { name: 'Listed', parameters: [{ is: 'Must: string', kind: 'out' }] },
    ]),
    generalization('IMore', 'IBase'),
    generalization('IMost', 'IMore'),
    realization('Base', 'IBase'),
    generalization('Heir', 'Base'),
  ]);
  expectOutput('accessors', result, [
    'public int Once { get; init; }',
    'public required string Must',
    'new int Open',
    'a set has no order',
  ]);
});

test('a property overrides only one that is open, and a constant needs a plain value', async () => {
  const property = (name, rest, ...keywords) => as('property', `${name}(): int`, { ...rest, tags: marks(...keywords) });
  const constants = [
    'A: string = "a"',
    'B: string',
    'C: int [0..1] = 1',
    'D: object = "a"',
    'E: int = 2147483648',
    'F: short = 32768',
  ];
  const result = await generated([
    iface('IOne', ['Go()', 'Stop()']),
    iface('ITwo', ['Go()']),
    cls('Base', [
      property('A', {}, 'virtual'),
      property('B', {}),
      property('C', { abstract: true }),
      property('D', { static: true }, 'virtual'),
      property('E', { scope: 'Private' }, 'virtual'),
      property('F', {}, 'virtual', 'readonly'),
      marked('Go()', 'ImplementsExplicit'),
      marked('Stop()', 'ImplementsExplicit'),
      { ...marked('Own()', 'virtual'), scope: 'Private' },
      'Run()',
    ]),
    cls('Heir', [
      ...['A', 'B', 'C', 'F'].map((name) => property(name, {}, 'override')),
      'Stop()',
      marked('Run()', 'sealed'),
      { is: 'Heir()', tags: tags({ initializer: 'base(1)' }) },
      { is: 'Heir(a: int)', tags: tags({ initializer: 'go()' }) },
    ]),
    cls('Last', ['Run()']),
    cls(
      'Constants',
      constants.map((is) => marked(is, 'const')),
    ),
    realization('Base', 'IOne'),
    realization('Base', 'ITwo'),
    generalization('Heir', 'Base'),
    generalization('Last', 'Heir'),
  ]);
  expectOutput(
    'overriding',
    result,
    ['public override int A', 'public const string A', 'several interfaces have that method'],
    /Base|Heir|Constants/,
  );
});

test('a value is a record only where its members and bases allow one', async () => {
  const value = (name, members, rest) => cls(name, members, { tags: traits('value', 'record'), ...rest });
  const many = Array.from({ length: 9 }, (_, at) => `A${at}: int`);
  const { files } = await generated([
    value('Plain', [...many, 'Tags: HashSet<int>', 'Grid: int[][]', 'Plain(a: Plain, b: int)']),
    value('Cloned', ['Clone()']),
    value('Copied', ['Copied(other: Copied)']),
    value('Open', [], { abstract: true }),
    value('Failure', [], { parents: [{ name: 'Exception' }] }),
  ]);
  expect(Object.keys(files).filter((path) => files[path].includes(' record '))).toEqual(['shop/Plain.cs']);
  for (const part of [
    'this.A6, this.A7);',
    'this.Tags.SetEquals(other.Tags)',
    'SequenceEqual(item1.First, item1.Second)',
  ])
    expect(files['shop/Plain.cs']).toContain(part);
});
