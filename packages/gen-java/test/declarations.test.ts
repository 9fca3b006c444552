import { association, cls, enumeration, generalization, iface, pkg, realization } from '@mdakit/model/testing';
import { marks, tags, traits } from '@mdakit/testing/samples/language-outputs';
import { expectOutput, generated } from './outputs';

test('a default is written as a value of its type, or reported', async () => {
  const members = `a: String = "x"; b: char = y; c: byte = 200; d: short = 3; e: long = 4; f: float = 1; g: double = .5;
    h: BigDecimal = 2.50; i: LocalDate = today; j: LocalDateTime = 2030-01-31; k: UUID = uuid(); l: String = uuid();
    m: Size = Size.S; n: Size = XL; o: short [*] = [1, 2]; p: List<String> = new ArrayList<>(); q: int[] = 1;
    r: Map<String, String> = [a]; s: Set<String> = [a]; t: int = uuid(); Size: int; UUID: int = 2147483647; u: byte = -128`;
  const result = await generated([cls('Defaults', members.split(/;\s+/)), enumeration('Size', ['S'])]);
  expectOutput('defaults', result, [
    'long e = 4L;',
    'm = shop.Size.S;',
    'List.of((short) 1, (short) 2)',
    '"200" is not',
  ]);
});

test('the tags and stereotypes for Java are followed where they compile', async () => {
  const result = await generated([
    cls(
      'Order',
      [
        { is: 'cache: int', tags: marks('transient'), volatile: true, notes: 'A <b> & */ @c' },
        { is: 'grid: int [*]', container: '[][]' },
        { is: 'most: int = 3', static: true, constant: true, scope: 'Package' },
        {
          is: 'path: Path',
          scope: 'Private',
          tags: [...traits('inherited'), ...tags({ annotations: '@jakarta.inject.Inject' })],
        },
        {
          is: 'save(): void',
          synchronized: true,
          constant: true,
          tags: tags({ throws: 'SQLException,Refusal,Lost,Rush' }),
        },
        { is: 'guarded(): void', concurrency: 'Synchronous', behavior: 'Locks.' },
        { is: 'total(): int', constant: true },
        { is: 'hash(): int', tags: marks('native') },
        {
          name: 'first',
          type: 'T',
          notes: 'The first.',
          tags: tags({ generic: '<T extends Comparable<T>, U>' }),
          parameters: [{ is: 'items: T', tags: marks('parameterList'), fixed: true, notes: 'All.' }],
          code: 'return items[0]; // java.util.Set',
        },
      ],
      { header: 'Sales\nimport java.nio.file.Path;', import: 'import java.sql.SQLException; static java.lang.Math.*' },
    ),
    cls('Rush', ['total(): int'], {
      isLeaf: true,
      parents: [{ name: 'Exception' }, { name: 'Serializable' }, { name: 'Lost' }],
    }),
    cls('Refusal', [], { parents: [{ name: 'Exception' }] }),
    generalization('Rush', 'Order'),
    association('Order', { is: 'Refusal * refusals', memberType: 'TreeSet' }, { direction: 'Source -> Destination' }),
    iface('Audited', [{ is: 'level(): int', tags: tags({ default: '3' }) }, 'names(): String[]', 'kind(): Kind'], {
      stereotypes: ['annotation'],
    }),
    enumeration('Kind', []),
    ...['check(x: int): int', 'grid(): int[][]', 'order(): Order'].map((it, at) =>
      iface(`Odd${at}`, [it], { stereotypes: ['annotation'] }),
    ),
    iface('Named', [
      { is: 'label(): String', stereotypes: ['default'], code: 'return "";' },
      { is: 'on: boolean', static: true },
      'clone(): Object',
    ]),
  ]);
  expectOutput('conventions', result, [
    'final synchronized void save() throws SQLException, Refusal',
    '@interface Audited',
    'a subclass overrides it',
  ]);
});

test('listed constructors and accessors get their obvious bodies, and what is inherited is implemented', async () => {
  const result = await generated([
    iface('Sized', ['size(): int'], { templateParameters: [{ name: 'T' }] }),
    cls(
      'Shape',
      [
        'sides: int',
        { is: 'made: int', static: true },
        { is: 'code: int = 1', constant: true },
        { is: 'Shape(sides: int)', scope: 'Package' },
        'Shape(sides: long, more: int = 1)',
        'getSides(): int',
        'isSides(): long',
        'setSides(to: int)',
        'setCode(code: int)',
        { is: 'setMade(made: int)', static: true },
        { is: 'getMade(): int', static: true },
        { is: 'area(): double', abstract: true },
        { is: 'local()', scope: 'Package' },
        'toString(): String',
      ],
      { abstract: true, elements: [cls('List', ['all: int [*]'])] },
    ),
    cls(
      'Square',
      [
        { is: 'Square()', scope: 'Private' },
        { is: 'local()', scope: 'Package' },
      ],
      { tags: traits('managed'), isLeaf: true },
    ),
    generalization('Square', 'Shape'),
    realization('Shape', 'Sized'),
  ]);
  expectOutput('methods', result, [
    'this.sides = to;',
    'Shape.made = made;',
    'protected Shape() {',
    'java.util.List<Integer> all',
  ]);
});

test('an enumeration holds the values of its literals, or has the constructor that the model lists', async () => {
  const literal = (name, given) => ({ name, stereotypes: ['enum'], tags: given && tags({ arguments: given }) });
  const result = await generated([
    enumeration('Planet', [
      { name: 'value', values: ['1', '2.5', '5000000000'], notes: 'First.' },
      { name: 'b c', values: ['2', '3', '1'] },
      { is: 'getValue2(): int' },
    ]),
    enumeration('Currency', [
      literal('EUR', '"E"'),
      literal('YEN'),
      { is: 'sign: String' },
      { is: 'Currency(sign: String)' },
    ]),
    enumeration('Bare', [{ is: 'run()' }]),
  ]);
  expectOutput('enumerations', result, ['value(1, 2.5, 5000000000L, "value"),', 'EUR("E"),']);
});

test('an enumeration that is too large for an enum is a class, with its constants in interfaces', async () => {
  const sized = async (length) =>
    (
      await generated([
        enumeration(
          'Big',
          Array.from({ length }, (_, at) => `L${at}`),
        ),
      ])
    ).generated[0].content;
  expect(await sized(4087)).toContain('public enum Big');
  const text = await sized(4088);
  const outline = text.replace(/^ +(Big )?L(?!(0|999|1000|4087)\b)\d+\b.*\n/gm, '');
  expectOutput('large-enumeration', { files: { 'Big.java': outline }, diagnostics: [] }, [
    'Big L1000 = new Big("L1000", 1000);',
  ]);
});

test('a value that cannot be a record compares its fields itself', async () => {
  const value = { tags: traits('value', 'record') };
  const result = await generated([
    cls('Tag', ['wait: int', 'size: byte = 1', 'hashCode(): int'], value),
    cls('Empty', [], value),
    cls('Part', ['size: int = 1'], { ...value, abstract: true }),
  ]);
  expectOutput('value-classes', result, ['this(wait, (byte) 1);', 'return other instanceof Empty that;']);
});

test('a type is imported unless its name means another, and reserved names are changed', async () => {
  const inJava = (name, members, id) => cls(name, members, { language: 'Java', id });
  const result = await generated([
    pkg('Java.Int', [
      inJava('record', ['java: int', 'Class: int'], 'r'),
      inJava('Date', [], 'a'),
      inJava('Con', [], 'c'),
    ]),
    cls('Set'),
    cls('User', ['a: java.util.Date', 'b: java.sql.Date', 'c: java.util.Set<int>', 'd: record', 'e: Set']),
  ]);
  expectOutput('names', result, ['java.sql.Date b;', 'java.util.Set<Integer> c', 'class record_'], /User|record|Con/);
});

test("the pom lists the root's dependencies, and neither tests nor an application's folder get one", async () => {
  const paths = async (unit) => Object.keys((await generated([cls('A')], unit)).files);
  const root = (values) => ({ root: { name: 'My Shop', tags: tags(values) } });
  expectOutput(
    'pom',
    await generated([cls('A')], root({ dependencies: 'a:b:1;c:d:2:test' })),
    ['<scope>test</scope>'],
    /pom/,
  );
  expect((await generated([cls('A')], root({ basePackage: 'com.x' }))).files['pom.xml']).toMatch(
    /com\.x<(?![^]*<dependencies)/,
  );
  expect([await paths(root({ sourceSet: 'test' })), await paths({ sourcesOnly: true })]).toEqual([
    ['src/test/java/shop/A.java'],
    ['shop/A.java'],
  ]);
});

test('a field is final only when nothing else sets it, and its comment leaves out what an annotation states', async () => {
  const having = (is, ...names) => ({ is, tags: traits(...names) });
  const annotated = (is, annotation, rest) => ({ is, tags: tags({ 'mda.annotations': annotation }), ...rest });
  const size = '@jakarta.validation.constraints.Size(max = 2)';
  const result = await generated([
    cls('A', [
      ...[
        having('a: int [*]', 'fixed'),
        having('b: int [*]', 'fixed', 'injected'),
        having('c: int [*]', 'fixed'),
        having('d: int [*]', 'fixed'),
      ],
      ...[
        'setC(all: int [*])',
        'fill(d: int [*], more: int)',
        'e: short = 32768',
        'f: int = 2147483648',
        'g: long = 9223372036854775808',
      ],
      annotated('h: int [1..2]', size),
      annotated('i: String', size, { length: '2', isId: true }),
      { is: 'j: int', derived: true, notes: 'Computed.', tags: tags({ 'mda.getter': 'return 1;' }) },
      { is: 'k: int', static: true, constant: true },
      ...[
        'getJ(): int',
        'setJ(j: int)',
        'setE(e: short): int',
        { is: 'getE(): short', static: true },
        { is: 'setF(f: int)', static: true },
      ],
    ]),
    cls('B', [having('a: int', 'required'), { is: 'b: int', constant: true }], {
      abstract: true,
      tags: traits('open'),
    }),
    iface('I', [
      'size: int',
      'getSize(): int',
      { is: 'of(): int', static: true },
      { is: 'none: String', static: true },
      { is: 'zero: int', static: true },
    ]),
  ]);
  expectOutput('fields', result, [
    'public final List<Integer> a',
    'public List<Integer> b',
    'protected B(int a, int b)',
  ]);
});

test('a value is a record only where its members and bases allow one', async () => {
  const value = (name, members, rest) => cls(name, members, { tags: traits('value', 'record'), ...rest });
  const { files } = await generated([
    value('Plain', ['a: int', 'a(b: int): int', 'b(): int']),
    value('Shadowed', ['a: int', 'a(): int', 'b(): int']),
    value('Derived', ['a: int'], { parents: [{ name: 'Serializable' }] }),
    value('Fixed', ['a: int', { is: 'b: int = 1', constant: true }]),
    cls('Unasked', ['a: int'], { tags: traits('value') }),
  ]);
  expect(Object.keys(files).filter((path) => files[path].includes(' record '))).toEqual([
    'src/main/java/shop/Plain.java',
  ]);
});

test("an enum's own methods keep their names, unless the model writes the enum out", async () => {
  const { files } = await generated([
    enumeration('Plain', ['A', { is: 'getValue(): int' }, { is: 'name(): int' }]),
    enumeration('Written', [
      'A',
      { is: 'value: int' },
      { is: 'Written(value: int)' },
      { is: 'Written()' },
      { is: 'getValue(): int' },
      { is: 'name(): int' },
    ]),
  ]);
  const methodsIn = (name) => files[`src/main/java/shop/${name}.java`].match(/\w+(?=\(.*\{)/g);
  expect([methodsIn('Plain'), methodsIn('Written')]).toEqual([
    ['getValue2', 'name2'],
    ['Written', 'Written', 'getValue', 'name2'],
  ]);
});
