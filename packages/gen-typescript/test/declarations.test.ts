import { cls, enumeration, generalization, iface, pkg, realization } from '@mdakit/model/testing';
import { expectOutput, generated } from './outputs';

test('a default is written as a value of its type, or reported', async () => {
  const members = `a: string = "x"; b: bigint = 3; c: number = 1.5; d: Date = today; e: Date = 2030-01-31T10:00Z; f: string = uuid();
    g: Size = S; h: number [*] = [1, 2]; i: Set<string> = [a]; j: Map<string, string> = [a]; k: number = uuid(); l: Set<string> [0..1];
    m: Array<number?>; n: Map<string, number>; o: number [0..1]`;
  const result = await generated([
    cls('Defaults', [...members.split(/;\s+/), { is: 'p: number', static: true }]),
    enumeration('Size', ['S']),
  ]);
  expectOutput(
    'defaults',
    result,
    ['b: bigint = 3n;', 'import { Size }', 'declare const crypto', '"strict": true'],
    /./,
  );
});

test('methods override and implement, and what the language lacks is reported', async () => {
  const result = await generated([
    iface('Sized', [
      'size(by: number = 1): number [0..1]',
      { is: 'of()', static: true },
      { is: 'most: number', static: true },
      'name: string',
    ]),
    cls(
      'Shape',
      [
        { is: 'area(): number', abstract: true, scope: 'Protected' },
        { is: 'hide()', scope: 'Private' },
        {
          name: 'add',
          notes: '@a */',
          behavior: 'Adds.',
          parameters: [{ is: 'all: T [*]', collectionKind: 'variadic', notes: 'Some.' }],
        },
        'Shape(a: number)',
        'name: string',
      ],
      { abstract: true, header: 'Head', templateParameters: [{ name: 'T' }], parents: [{ name: 'Lost' }] },
    ),
    cls(
      'Square',
      [
        'hide()',
        'name: string',
        { is: 'toString(): string', code: 'return "";' },
        'name(): string',
        'scale(by: number = 2)',
      ],
      { isLeaf: true },
    ),
    cls('Choice', ['a: number', { is: 'b: number', derived: true }], { stereotypes: ['union'] }),
    generalization('Square', 'Shape'),
    realization('Shape', 'Sized'),
  ]);
  expectOutput('methods', result, [
    'protected override area()',
    'add(...all: T[])',
    'has nothing static',
    'no final classes',
  ]);
});

test("an enum's members have their one value, or else their text", async () => {
  const valued = (name, ...values) =>
    enumeration(
      name,
      values.map((one, at) => ({ name: `L${at}`, values: one.split(',') })),
    );
  const result = await generated([
    valued('Whole', '1', '2'),
    valued('Real', '1.5'),
    valued('Huge', '1', '9007199254740993'),
    valued('Pair', '1,a'),
    enumeration('Run', [{ is: 'go()' }]),
  ]);
  expectOutput('enumerations', result, ['L0 = 1.5', '"9007199254740993"', 'Values: 1, a']);
});

test('namesakes are imported under other names, and a nested type is a module', async () => {
  const inTypeScript = (name, id) => cls(name, [], { language: 'TypeScript', id });
  const result = await generated([
    pkg('Node_Modules', [inTypeScript('User', 'other'), inTypeScript('Date'), inTypeScript('any')]),
    cls(
      'User',
      [
        'a: Node_Modules.User',
        'b: globalThis.Date',
        'c: any',
        'd: Part',
        'constructor: number',
        'class(class: number)',
      ],
      { elements: [cls('Part')] },
    ),
  ]);
  expectOutput('names', result, ['User as User2', 'b!: globalThis.Date;', 'class(class_: number)'], /shop\/User/);
  expect(result.generated.map(({ typeName }) => typeName)).toContain('src/shop/User_Part.User_Part');
});
