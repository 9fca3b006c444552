/** Classes that were modelled for Java or C# in Enterprise Architect, through their compilers. */
import { indexOf } from '@mdakit/model';
import { association, cls, connector, enumeration, generalization, iface, model } from '@mdakit/model/testing';
import fc from 'fast-check';
import { dotnetBuild } from './support/dotnet';
import { saveRepository, tags } from '@mdakit/testing/samples/ea-repository';
import { javac, runJava } from './support/java';
import { execute } from './support/programs';
import { TestProject } from './support/project';
import { randomObjectModel } from './support/random-object-models';

const marks = (...keywords) => tags(Object.fromEntries(keywords.map((keyword) => [keyword, 'true'])));
const isStatic = { row: { IsStatic: 1 } };
const realization = (source, target) => connector('Realization', source, target);
const towards = (source, target, row) => association(source, target, { direction: 'Source -> Destination', row });

async function generated(language, ...contents) {
  const project = new TestProject();
  const source = model(...contents.map((one) => (one.source ? one : { ...one, language })));
  const { diagnostics } = await project.json('generate', await saveRepository(project, source));
  const warnings = diagnostics.flatMap(({ message, place, also = [] }) =>
    [place, ...also].map(
      ({ element }) => `${element.replace('Model.shop.', '')}: ${message.replace('The code does without ', '')}`,
    ),
  );
  return { project, warnings: warnings.sort() };
}

test('Java follows the tags and stereotypes, and names those that would not compile', async () => {
  const literal = (name, given) => ({ name, stereotypes: ['enum'], tags: given && tags({ arguments: given }) });
  const { project, warnings } = await generated(
    'Java',
    cls(
      'Order',
      [
        { is: 'cache: int', tags: marks('transient') },
        'notes: List<Note> = new ArrayList<>()',
        { is: 'grid: int', row: { IsCollection: 1, Container: '[][]' } },
        'path: Path',
        { is: 'save(): void', row: { Synchronized: 1, Const: 1 }, tags: tags({ throws: 'SQLException,Refusal,Lost' }) },
        { is: 'guarded(): void', row: { Concurrency: 'Guarded' } },
        { is: 'total(): int', row: { Const: 1 } },
        { is: 'hash(): int', tags: marks('native') },
        {
          name: 'first',
          type: 'T',
          tags: tags({ generic: '<T extends Comparable<T>, U>' }),
          parameters: [{ is: 'items: T', tags: marks('parameterList'), row: { Const: 1 } }],
          code: 'return items[0];',
        },
      ],
      { row: { Header1: 'Sales\nimport java.nio.file.Path;', Header2: 'import java.sql.SQLException;' } },
    ),
    cls('Rush', ['total(): int']),
    generalization('Rush', 'Order'),
    cls('Refusal', [], { row: { GenLinks: 'Parent=Exception;' } }),
    cls('Line'),
    cls('Note'),
    cls('Part', [], { tags: tags({ defaultCollectionClass: 'LinkedList<#TYPE#>' }) }),
    towards('Order', 'Line 0..* lines', { DestRoleType: 'java.util.TreeSet<Line>' }),
    towards('Order', 'Line 0..* spare', { DestRoleType: 'Vector' }),
    towards('Order', 'Line 0..* odd', { DestRoleType: 'Bundle' }),
    towards('Order', 'Note 0..* notes'),
    towards('Order', 'Part 0..* parts'),
    enumeration(
      'Currency',
      [literal('EUR', '"E"'), literal('YEN'), 'value: String'].map((it) => (it.name ? it : { is: it })),
      {
        operations: cls('Currency', ['Currency(value: String)', 'getValue(): String']).operations,
      },
    ),
    iface('Audited', [{ is: 'level(): int', tags: tags({ default: '3' }) }, 'currency(): Currency'], {
      stereotypes: ['annotation'],
    }),
    iface('Odd', ['check(x: int): int'], { stereotypes: ['annotation'] }),
    iface('Named', [{ is: 'label(): String', stereotypes: ['default'], code: 'return "none";' }]),
    cls('Store', [], { kind: 'Component', elements: [cls('Shelf', [], { language: 'Java' })] }),
    realization('Shelf', 'Named'),
  );
  expect(warnings).toEqual([
    'Odd: "«annotation»": one of its operations is no plain value.',
    'Order.odd: "Bundle": that name has no package, and is not in the model.',
    'Order.save: "throws Lost": that name has no package, and is not in the model.',
    'Order.total: "final": a subclass overrides it.',
  ]);
  expect(project.read('Order.java')).toMatch(/^\/\/ Sales\n\npackage [^]* first\(final T\.\.\. items\)/);
  const printed = runJava(
    javac(project.path('generated')),
    `var order = new model.shop.Order();
    for (var one : order.getClass().getDeclaredFields()) System.out.println(one.toGenericString());
    for (var one : order.getClass().getDeclaredMethods()) System.out.println(one.toGenericString());
    System.out.println(order.lines.getClass() + " " + order.first("a", "b") + " " + new model.shop.Shelf().label());
    System.out.println(java.util.List.of(model.shop.Currency.values()) + " " + model.shop.Currency.EUR.getValue());
    System.out.println(model.shop.Audited.class.isAnnotation() + " " + model.shop.Audited.class.getMethod("level").getDefaultValue());`,
  );
  expect(
    printed
      .replace(/\b[a-z.]+\.(Order\.)?(?=\w)/g, '')
      .trim()
      .split('\n')
      .sort(),
  ).toEqual(
    [
      'public transient int cache',
      'public List<Note> notes',
      'public int[][] grid',
      'public Path path',
      'public TreeSet<Line> lines',
      'public Vector<Line> spare',
      'public List<Line> odd',
      'public LinkedList<Part> parts',
      'public final synchronized void save() throws SQLException,Refusal',
      'public void guarded()',
      'public int total()',
      'public native int hash()',
      'public <T extends Comparable<T>,U> T first(T...)',
      'class TreeSet a none',
      '[EUR, YEN] E',
      'true 3',
    ].sort(),
  );
});

test('C# follows the tags and stereotypes, and names those that would not compile', async () => {
  const as = (stereotype, is, rest) => ({ is, stereotypes: [stereotype], ...rest });
  const struct = { stereotypes: ['struct'] };
  const { project, warnings } = await generated(
    'C#',
    cls('Point', ['X: int', 'Name: string', { is: 'hidden: int', scope: 'Protected' }], struct),
    cls('Chain', ['Next: Chain'], struct),
    iface('IWatched', [
      as('event', 'Moved(): Action<Point>'),
      as('indexer', 'this(at: int): string', { tags: marks('readonly') }),
      'Reset(): void',
    ]),
    cls(
      'Cart',
      [
        { is: 'Most: int = 9', tags: marks('const') },
        { is: 'Born: DateTime = now()', tags: marks('const') },
        { is: 'count: int', scope: 'Private' },
        { is: 'label: string', scope: 'Private' },
        'Origin: Point',
        as('property', 'Count(): int', { tags: [...marks('readonly'), ...tags({ attribute_name: 'count' })] }),
        as('property', 'Label(): string', {
          code: 'get { return label + "!"; }\nset { label = value; }',
          tags: tags({ attribute_name: 'label' }),
        }),
        as('property', 'Kind(): string', { code: '"cart"', tags: marks('readonly', 'virtual', 'expressionBody') }),
        { is: 'Cart()', tags: tags({ initializer: 'this(4)' }) },
        'Cart(count: int)',
        { is: 'Cart()', id: 'static', ...isStatic },
        '~Cart()',
        { is: 'Run(): void', tags: marks('virtual') },
        { is: 'Stop(): void', tags: marks('virtual') },
        { is: 'Tell(): string', code: 'return "cart";' },
        { is: 'Draw(): void', tags: marks('override') },
        { is: 'Reset(): void', tags: marks('ImplementsExplicit') },
        { is: 'Peek(): void', tags: marks('unsafe') },
        { is: 'Callback(code: int): void', tags: marks('delegate') },
        as('event', 'Changed(): EventHandler'),
        as('event', 'Failed(): Callback'),
        as('event', 'Lost(): Mystery'),
        as('partial', 'Loaded(): void'),
        {
          name: 'Make',
          type: 'T',
          tags: tags({ generic: '<T>', genericConstraints: 'where T : new()' }),
          parameters: [{ is: 'parts: object[]', tags: marks('params') }],
          code: 'return new T();',
        },
      ],
      { tags: marks('partial') },
    ),
    realization('Cart', 'IWatched'),
    cls('Trolley', [
      { is: 'Run(): void', tags: marks('override', 'sealed') },
      { is: 'Tell(): string', tags: marks('new'), code: 'return "trolley";' },
      as('property', 'Kind(): string', { code: '"trolley"', tags: marks('readonly', 'override', 'expressionBody') }),
    ]),
    generalization('Trolley', 'Cart'),
    cls('Line'),
    towards('Cart', 'Line 0..* Lines', { DestRoleType: 'SortedSet<#TYPE#>' }),
    cls(
      'Texts',
      [
        as('extension', 'Twice(): string', {
          ...isStatic,
          code: 'return text + text;',
          tags: tags({ className: 'string', argumentName: 'text' }),
        }),
      ],
      { tags: marks('static') },
    ),
    cls('Busy', ['Size: int'], { tags: marks('static') }),
  );
  expect(warnings).toEqual([
    'Busy: "static": one of its members is not static.',
    'Cart.Born: "const": its value is no constant.',
    'Cart.Draw: "override": no base class has that method.',
    'Cart.Lost: "Mystery": it is no delegate that is known, so the event is an EventHandler.',
    'Chain: "«struct»": it would contain itself.',
  ]);
  const folder = project.path('generated/model/csharp');
  project.write(
    'generated/model/csharp/Program.cs',
    `using System;
    namespace Model.shop;
    public partial class Cart {
      partial void Loaded() => Failed?.Invoke(Most);
      static void Main() {
        Cart cart = new Trolley { Label = "a" };
        cart.Failed += new Callback(code => Console.Write(code + " "));
        cart.Loaded();
        var type = typeof(Cart);
        Console.Write(string.Join(" ", typeof(Point).IsValueType, cart.Origin.X, cart.Count, cart.Label, cart.Kind, cart.Tell(), "x".Twice(),
          cart.Make<int>(1, 2), cart.Lines.GetType().Name, type.GetMethod("Stop")!.IsVirtual, typeof(Trolley).GetMethod("Run")!.IsFinal,
          type.GetMethod("Reset") is null, type.GetProperty("Count")!.GetSetMethod() is null, type.GetEvents().Length,
          type.GetProperty("Item")!.CanWrite, type.TypeInitializer is not null));
      }
    }`,
  );
  dotnetBuild(folder, '-p:OutputType=Exe', '-o', 'out');
  expect(execute('dotnet', ['out/Model.dll'], { cwd: folder })).toBe(
    '9 True 0 4 a! trolley cart xx 0 SortedSet`1 True True True True 4 False True',
  );
});

test('C# that was read from source code keeps its operators, aliases and bases of the platform', async () => {
  const operator = (is, code) => ({ is, code, ...isStatic });
  const { project, warnings } = await generated(
    'C#',
    cls('Money', [
      'Cents: int',
      operator('operator +(a: Money, b: Money): Money', 'return new Money { Cents = a.Cents + b.Cents };'),
      operator('operator-(a: Money): Money', 'return new Money { Cents = -a.Cents };'),
      operator('operator <(a: Money, b: Money): bool', 'return a.Cents < b.Cents;'),
      operator('operator >(a: Money, b: Money): bool', 'return b < a;'),
      operator('implicit operator int(a: Money)', 'return a.Cents;'),
      operator('explicit operator Money(cents: int): Money', 'return new Money { Cents = cents };'),
    ]),
    cls('Lone', [{ ...operator('atMost(a: Lone, b: Lone): bool'), name: 'operator <=' }]),
    cls('Alien', [operator('operator *(a: int, b: int): int')]),
    cls('Upward', [operator('implicit operator object(a: Upward)')]),
    cls('Settings'),
    cls('Fog', [], { elements: [cls('Settings', [], { id: 'of fog' })] }),
    cls(
      'Editor',
      ['Now: Settings', 'All: List<Settings>', 'Log: Text.StringBuilder', 'Kind: Type', 'Dispose(): void'],
      {
        row: {
          Header1: 'using Settings = Fog.Settings;\r\nusing Text = System.Text;',
          GenLinks: 'Parent=IDisposable;',
        },
      },
    ),
    cls('Leaky', [], { row: { GenLinks: 'Parent=IDisposable;' } }),
    cls('MarkAttribute', [], { row: { GenLinks: 'Parent=Attribute;' } }),
  );
  expect(warnings).toEqual([
    'Alien.operator *: "operator": no operand is of its class.',
    'Leaky: It does not inherit from IDisposable in the code: that name has no namespace, and is not in the model.',
    'Lone.operator <=: "operator": it needs the operator >= beside it.',
    'Upward.implicit operator object: "operator": it does not convert between its class and an unrelated type.',
  ]);
  const folder = project.path('generated/model/csharp');
  project.write(
    'generated/model/csharp/Program.cs',
    `using Model.shop;
    var editor = new Editor { Now = new Fog.Settings(), All = [new Fog.Settings()], Log = new("log"), Kind = typeof(int) };
    int sum = (Money)5 + -(Money)2;
    System.Console.Write($"{sum} {(Money)1 > (Money)2} {editor.Log} {editor is System.IDisposable} {typeof(MarkAttribute).BaseType}");`,
  );
  dotnetBuild(folder, '-p:OutputType=Exe', '-o', 'out');
  expect(execute('dotnet', ['out/Model.dll'], { cwd: folder })).toBe('3 False log True System.Attribute');
});

/** Random hierarchies in a language, with its keywords and «stereotypes» strewn over them. */
async function strewn(language, conventions) {
  const seed = 20261224;
  const source = randomObjectModel(seed, 40);
  const draws = fc.sample(fc.nat(999), { seed, numRuns: 50_000, unbiased: true });
  const strew = (item, choices) => {
    const all = choices.split(' ');
    const drawn = [...new Set([0, 1].flatMap(() => all[draws.pop() % (all.length * 2)] ?? []))];
    const stereotypes = drawn.filter((one) => one.startsWith('«')).map((one) => one.slice(1, -1));
    Object.assign(item, stereotypes.length > 0 && { stereotypes }, { tags: marks(...drawn) });
    for (const flag of drawn.filter((one) => one.startsWith('.'))) item[flag.slice(1)] = true;
  };
  for (const element of indexOf(source).elements) {
    element.language = language;
    strew(element, conventions.type);
    for (const attribute of element.attributes ?? []) strew(attribute, conventions.attribute);
    for (const operation of element.operations ?? []) strew(operation, conventions.operation);
  }
  const project = new TestProject();
  await project.json('generate', project.source(source));
  return project;
}

test('Java compiles wherever the conventions stand', async () => {
  const project = await strewn('Java', {
    type: '«annotation»',
    attribute: 'transient',
    operation: 'native .constant .synchronized «default»',
  });
  expect(() => javac(project.path('generated'))).not.toThrow();
});

test('C# compiles wherever the conventions stand', async () => {
  const project = await strewn('C#', {
    type: '«struct» static partial unsafe new',
    attribute: 'const new',
    operation:
      'virtual override sealed new extern unsafe delegate readonly writeonly ImplementsExplicit «event» «indexer» «partial» «property»',
  });
  expect(dotnetBuild(project.path('generated/model/csharp'), '-clp:ErrorsOnly;Summary')).toContain('0 Error(s)');
});
