import { cls, generalization, iface, model, modelOf, pkg, realization } from '@mdakit/model/testing';
import { findingsIn, kilns, shown, stating } from './reading';

const tags = (stated) => Object.entries(stated).map(([name, value]) => ({ name, value }));
const listed = ({ rules }) => rules.map(({ name, text, condition }) => `${name}: ${text} = ${shown(condition)}`);
const said = ({ diagnostics }) => diagnostics.map(({ code, message }) => `${code} ${message}`);

test('a rule has its stated name, or a free one', async () => {
  const { rules } = await stating(
    'inv a: isLit inv b:\n not\n isLit',
    { name: 'a', text: 'isLit' },
    'isLit',
    'slot > 0',
  );
  expect(rules.map(({ name, text }) => `${name}: ${text}`)).toEqual([
    'a: isLit',
    'b: not isLit',
    'a2: isLit',
    'invariant: isLit',
    'invariant2: slot > 0',
  ]);
  expect(new Set(rules.map(({ id }) => id)).size).toBe(5);
});

test('facets are rules, in any usual spelling and for each value', async () => {
  const found = await findingsIn(
    kilns({}, [
      { is: 'a: int', tags: tags({ minInclusive: '+01', Maximum: ' 4.0', pattern: '' }) },
      { is: 'b: string [*]', tags: tags({ min_length: '2', regex: '[A-Z]+' }) },
      { is: 'c: date', tags: tags({ minExclusive: '2020-01-01' }) },
    ]),
  );
  expect(listed(found)).toEqual([
    'a.min: a >= 1 = atLeast(a, 1)',
    'a.max: a <= 4 = atMost(a, 4)',
    'b.minLength: b.size() >= 2 = forAll(b, value | atLeast(length(value), 2))',
    'b.pattern: b matches [A-Z]+ = forAll(b, value | matches(value, "[A-Z]+"))',
    'c.minExclusive: c > 2020-01-01 = greater(c, 2020-01-01)',
  ]);
  expect(found.rules[0]).toMatchObject({ facet: { name: 'min', value: '1' }, member: { name: 'a' } });
  expect(found.diagnostics).toEqual([]);
});

test.each([
  ['a: int', { min: '1; DROP' }, '"1; DROP" is no number.'],
  ['a: string', { min: '1' }, 'A text has no min. For its length, write minLength.'],
  ['a: string', { minLength: '1.5' }, '"1.5" is no length.'],
  ['a: int', { pattern: 'x' }, 'This is a number, where a text is needed.'],
])('a facet that does not suit %s is named: %j', async (is, stated, cause) => {
  const { rules, diagnostics } = await findingsIn(kilns({}, [{ is, tags: tags(stated) }]));
  expect(rules).toEqual([]);
  expect(diagnostics).toMatchObject([
    { code: 'rule-not-enforced', message: expect.stringContaining(cause), place: { element: 'shop.Kiln.a' } },
  ]);
});

test('the rules of a plain type hold for each member of it, and its own facet replaces them', async () => {
  const percent = cls('Percent', [], {
    kind: 'PrimitiveType',
    parents: [{ name: 'int' }],
    tags: tags({ min: '0', max: '100' }),
    constraints: [{ name: 'even', text: 'self mod 2 = 0' }],
  });
  expect(listed(await findingsIn(kilns({}, [{ is: 'fill: Percent', tags: tags({ max: '50' }) }], percent)))).toEqual([
    'fill.max: fill <= 50 = atMost(fill, 50)',
    'fill.min: fill >= 0 = atLeast(fill, 0)',
    'even: self mod 2 = 0 = equal(mod(fill, 2), 0)',
  ]);
});

test('a class takes the rules of its interfaces and second bases, and leaves those of its base class there', async () => {
  const rule = (text) => ({ constraints: [{ name: text[0], text }] });
  const source = model(
    cls('Kiln'),
    cls('A', ['a: int'], rule('a > 0')),
    cls('B', ['b: int'], rule('b > 0')),
    iface('C', ['c: int'], rule('c > 0')),
    generalization('Kiln', 'A'),
    generalization('Kiln', 'B'),
    realization('Kiln', 'C'),
  );
  expect((await findingsIn(source)).rules.map(({ name }) => name)).toEqual(['b', 'c']);
});

test('a derivation must give what its member holds', async () => {
  const derived = (is, text) => ({ is, derived: true, constraints: [{ name: '', kind: 'derivation', text }] });
  const found = await findingsIn(
    kilns({}, [
      { is: 'a: decimal', derived: true, tags: tags({ derive: 'firings.pieces->sum()' }) },
      derived('b: int [*]', 'slot'),
      derived('c: Phase', 'if isLit then IN_WORK else COLD endif'),
      derived('d: int', 'slot / 2'),
      derived('e: Bisque', 'firings->any(true)'),
      derived('f: string', 'slot'),
      { ...derived('g: int', 'slot'), derived: false },
    ]),
  );
  expect(found.derived).toEqual({
    a: 'sum(collect(firings, firing | firing.pieces))',
    b: 'items(slot)',
    c: 'if(isLit, #IN_WORK, #COLD)',
  });
  expect(found.diagnostics.map(({ message }) => message.replace(/^.*documentation. /, ''))).toEqual([
    'It gives a fraction, which "d" cannot hold.',
    'It gives "Firing", which "e" cannot hold.',
    'A number does not go with a text.',
    '"g" is not marked as derived.',
  ]);
});

test('a mistake in a text diagram is an error at its line and column', async () => {
  const at = { file: 'kilns.puml', line: 7, column: 12 };
  const { diagnostics } = await stating(
    { name: 'a', text: 'slot > sloot', at },
    { text: 'slot > 0 and\n  site >', at },
    { text: "site < 'a'", at },
  );
  expect(diagnostics).toMatchObject([
    { code: 'rule-wrong', place: { line: 8, column: 9 } },
    { code: 'rule-wrong', severity: 'error', place: { file: 'kilns.puml', line: 7, column: 19 } },
    { code: 'rule-not-enforced', severity: 'warning', place: { line: 7, column: 17 } },
  ]);
});

test.each(['Only one kiln of a site may be lit.', 'ordered', 'open or closed', 'The slot is > 0 for all big kilns'])(
  'prose is said to be prose: %s',
  async (text) => {
    expect(said(await stating({ text, at: { line: 1, column: 1 } }))).toEqual([
      'rule-is-prose A constraint in prose is only documentation.',
    ]);
  },
);

test('what is stated of an operation is named', async () => {
  const source = kilns({}, [
    { is: 'fire(): void', constraints: [{ name: 'cold', kind: 'precondition', text: 'not isLit' }] },
  ]);
  expect(said(await findingsIn(source))).toEqual([
    'rule-not-enforced The rule "cold" is only documentation. Conditions of operations are not checked.',
  ]);
});

test('a rule that says an old name goes on with the new one, and its line is named', async () => {
  const constraints = [{ name: 'a', text: 'inv: fill > 0 or self.fill < -9', at: { line: 3, column: 1 } }];
  const found = await findingsIn(kilns({ constraints }, [{ is: 'level: int', formerNames: ['fill'] }]));
  expect(listed(found)).toEqual(['a: level > 0 or self.level < -9 = or(greater(level, 0), less(level, -9))']);
  expect(found.diagnostics[0]).toMatchObject({ code: 'rule-uses-old-name', place: { line: 3, column: 6 } });
});

test('so is what is stated of a parameter', async () => {
  const parameters = [
    { is: 'hours: int', tags: tags({ min: '1' }), constraints: [{ name: 'short', text: 'hours < 9' }] },
  ];
  const { diagnostics } = await findingsIn(kilns({}, [{ name: 'fire', parameters }]));
  expect(diagnostics.map(({ message }) => /"(.*?)"/.exec(message)[1])).toEqual(['short', 'hours.min']);
});

test('and of a package', async () => {
  const source = modelOf(pkg('shop', [cls('Kiln')], { constraints: [{ name: 'a', text: 'true' }] }));
  expect(said(await findingsIn(source))).toEqual([
    expect.stringContaining('"a" is only documentation. It is stated on a package'),
  ]);
});
