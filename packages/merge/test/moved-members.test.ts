/** Hand-written code goes along with a member that the model moves up or down a hierarchy. */
import { expectMerged, mergeAll } from './marked-files';

const stub = '        throw new Error();';
const method = (id, body, signature = 'int cost(int days)') =>
  `\n    ${signature} { §${id}\n${body ? `-${stub}\n+        ${body}` : stub}\n    }\n`;
const type = (head, id, members, imports = '') =>
  `package shop;\n\n${imports}class ${head} { §${id}\n    int ${id}; §${id}Field\n${members}}\n`;
const leaves = (text) => `«${text}|»`;
const arrives = (text) => `«|${text}»`;
const payment = (members, imports) => ({ 'shop.Payment': type('Payment', 'payment', members, imports) });
const heir = (name, members, imports) => ({
  [`shop.${name}`]: type(`${name} extends Payment`, name.toLowerCase(), members, imports),
});

test('it moves up, with the imports that it needs', async () => {
  const [body, bits] = ['return new BitSet().length() + days;', '+import java.util.BitSet;\n+\n'];
  const { moves } = await expectMerged('java', {
    ...payment(arrives(method('up', body)), arrives(bits)),
    ...heir('Card', leaves(method('card1', body)), leaves(bits)),
    ...heir('Cash', leaves(method('cash1'))),
  });
  expect(moves).toMatchObject([{ name: 'cost', from: { name: 'shop.Card' }, to: { name: 'shop.Payment' } }]);
});

test('it moves down into each subclass, between members that keep their ids', () =>
  expectMerged('java', {
    ...payment(leaves(method('up', 'return 7;'))),
    ...heir('Card', `${method('fee', 'return 1;', 'int «fee|rate»()')}${arrives(method('card1', 'return 7;'))}`),
    ...heir('Cash', arrives(method('cash1', 'return 7;'))),
  }));

test('it may get another signature as it moves', () =>
  expectMerged('java', {
    ...payment(arrives(method('up', 'return term;', 'long cost(long term)'))),
    ...heir('Card', leaves(method('card1', 'return days;'))),
  }));

test('an edited field moves into a class that was empty', () =>
  expectMerged('java', {
    'shop.Payment': 'package shop;\nclass Payment { §payment\n«|-    int sum; §up\n+    @Mine int sum;\n»}\n',
    ...heir('Card', leaves('-    int sum; §down\n+    @Mine int sum;\n')),
  }));

test.each([
  [
    'subclasses have different code',
    { ...payment(arrives(method('up'))), ...heir('Cash', leaves(method('cash1', 'return 2;'))) },
  ],
  ['it has become abstract', payment(arrives('    abstract int cost(int days); §up\n'))],
  ['the other class is no relative', { ...payment(''), 'shop.Fee': type('Fee', 'fee', arrives(method('up'))) }],
  [
    'two overloads could be meant',
    payment(arrives(method('a', '', 'int cost()') + method('b', '', 'int cost(long n)'))),
  ],
  [
    'the base class has its own',
    payment(`+    int cost(int days) { return 3; }\n${arrives('-    int cost(int days) { return 0; } §up\n')}`),
  ],
])('it stays, with a warning, when %s', async (_, others) => {
  const { texts, moves, warnings } = await mergeAll('java', {
    ...heir('Card', leaves(method('card1', 'return 1;'))),
    ...others,
  });
  expect([moves, warnings[0]]).toEqual([[], 'merge-member-kept: int cost(int days) {']);
  expect(texts['shop.Card']).toContain('return 1;');
});

test('what is pushed down stays too while its old class uses it', async () => {
  const { texts } = await mergeAll('java', {
    ...payment(`+    int mine = cost(1);\n${leaves(method('up', 'return 7;'))}`),
    ...heir('Card', arrives(method('card1'))),
  });
  expect(Object.values(texts).map((text) => text.includes('return 7;'))).toEqual([true, true]);
});

test('moved code that uses what stays behind is pointed at', async () => {
  const files = { ...payment(arrives(method('up'))), ...heir('Card', leaves(method('card1', 'return card;'))) };
  expect((await mergeAll('java', files)).warnings).toEqual(['merge-needs-edit: return card;']);
});
