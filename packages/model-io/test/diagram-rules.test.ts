import { connectorsOf, elementOf, featuresOf, read, tryRead } from './reading';

const plantUml = (...lines) => ['@startuml', ...lines, '@enduml'].join('\n');
const mermaid = (...lines) => ['classDiagram', ...lines].join('\n');
const textsOf = (item) => item.constraints?.map(({ text }) => text);
const at = (line, column) => ({ file: 'shop.model', line, column });

describe.each([plantUml, mermaid])('rules in %p', (diagram) => {
  const kiln = async (...lines) => {
    const outcome = await tryRead(diagram('class Kiln {', ...lines, '}'));
    expect(outcome.diagnostics).toEqual([]);
    return elementOf(outcome.value, 'Kiln');
  };

  test('have their name, text and place', async () => {
    const { constraints, attributes } = await kiln(
      '  {inv cooling: offOn >= litOn}',
      '  fill : int {min=1, fill >= 0, id}',
    );
    expect(constraints).toEqual([{ name: 'cooling', text: 'inv cooling: offOn >= litOn', at: at(3, 4) }]);
    expect(attributes).toMatchObject([
      { isId: true, tags: [{ name: 'min' }], constraints: [{ name: '', text: 'fill >= 0', at: at(4, 22) }] },
    ]);
  });

  test.each([
    'inv: Set{1, 2}->includes(fill)',
    `inv: code <> 'a, "b" } // c' and (fill > 0)`,
    String.raw`inv: code.matches('[[A-Z]]{2,3}\d~x~ %% <b>')`,
    'inv: let a = 1, b = 2 in fill > a -- at least',
    'code.size() = 2',
    'state = State::open implies fill > 0',
    'self.fill = 1',
    '(fill + 1) * 2 < 9',
  ])('may be %s', async (text) => {
    const element = await kiln(`{${text}}`, `fill : int = 1 {${text}}`, `code {${text}}`);
    expect([element, ...element.attributes].map(textsOf)).toEqual([[text], [text], [text]]);
    expect(element.attributes).toMatchObject([{ name: 'fill', type: 'int', default: '1' }, { name: 'code' }]);
  });

  test('derive a member', async () => {
    const { attributes } = await kiln('total : int {derive="lines->collect(a, b)->sum()"}');
    expect(attributes).toMatchObject([
      { derived: true, constraints: [{ kind: 'derivation', text: 'lines->collect(a, b)->sum()', at: at(3, 22) }] },
    ]);
  });

  test.each([String.raw`"[A-Z]{2,3}\d\}"`, '[A-Z]{2,3}', '"(a|b)+~c~"'])(
    'leave the pattern %s whole',
    async (value) => {
      const { attributes } = await kiln(`code : string {pattern=${value}, id}`);
      expect(attributes).toMatchObject([{ isId: true, tags: [{ name: 'pattern', value: value.replaceAll('"', '') }] }]);
    },
  );

  test('are not found in tags and defaults', async () => {
    const { attributes } = await kiln('a : string = "{b > c}" {of=List<T>, x = y}');
    expect(attributes).toMatchObject([{ default: '"{b > c}"', tags: [{ value: 'List<T>' }, { value: 'y' }] }]);
    expect(attributes[0].constraints).toBeUndefined();
  });

  test('stand on an association end, and on the attribute that repeats it', async () => {
    const model = await read(
      diagram('class A {', 'bs : B [*] {inv: x}', '}', 'A --> "* bs {ordered, x=y, bs->size() < 3}" B'),
    );
    const [{ target }] = connectorsOf(model);
    expect(target).toMatchObject({ role: 'bs', multiplicity: '*', ordered: true });
    expect(textsOf(target)).toEqual(['bs->size() < 3', 'inv: x']);
  });
});

test('notes hold rules among their prose', async () => {
  const model = await read(
    plantUml(
      'class A { n : int {n > 0} }',
      'class B',
      'note top of A : {inv: n < 9}',
      'note top of A',
      '  Prose, with if (a) { b > c }.',
      '  {n <> 4 and',
      '    n <> 5}',
      '  context B inv named:',
      '    true',
      '  inv: n <> 6',
      '',
      '  More.',
      'end note',
      'note "context A::n : Integer derive: 1" as N',
    ),
  );
  const { notes, constraints } = elementOf(model, 'A');
  expect(notes).toBe('Prose, with if (a) { b > c }.\n\nMore.');
  expect(constraints).toEqual([
    { name: '', text: 'inv: n < 9', at: at(4, 18) },
    { name: '', text: 'n <> 4 and\n    n <> 5', at: at(7, 4) },
    { name: '', text: 'inv: n <> 6', at: at(11, 3) },
  ]);
  expect(elementOf(model, 'B').constraints).toEqual([
    { name: 'named', text: 'context B inv named:\n    true', at: at(9, 3) },
  ]);
  expect(featuresOf(model, 'A')).toMatchObject([{ derived: true, constraints: [{}, { kind: 'derivation' }] }]);
});

test('a note of Mermaid holds rules', async () => {
  const model = await read(mermaid('class A', 'note for A "{n > 0}<br>Prose"', 'note for A "inv: n < 9"'));
  expect(elementOf(model, 'A').notes).toBe('Prose');
  expect(textsOf(elementOf(model, 'A'))).toEqual(['n > 0', 'inv: n < 9']);
});

test('a rule that belongs to nothing is reported', async () => {
  const { diagnostics } = await tryRead(plantUml('class A', 'note "{inv: n > 0}" as N'));
  expect(diagnostics.map(({ message }) => message)).toContainEqual(expect.stringContaining('belongs to no class'));
});
