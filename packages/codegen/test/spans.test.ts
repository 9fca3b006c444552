import { cls } from '@mdakit/model/testing';
import { codeNames, marked, printTemplateCode, SourceText, spansAt, withSpans } from '../src';

const brief = (spans) => spans.map(({ id, first, last }) => `${id} ${first}-${last}`);

test('an item has its lines without the empty ones before it, and none if it writes nothing', () => {
  const out = new SourceText().line('head');
  out.item('outer', () => out.line('').line('a').itemLine('inner', 'b').line('c'));
  out.item('silent', () => undefined);
  expect(brief(out.spans)).toEqual(['inner 4-4', 'outer 3-5']);
});

test('spans move down with their text, and only a traced unit gets them', () => {
  const body = new SourceText().itemLine('x', 'a');
  expect(brief(new SourceText().line('one').line('two').append(body).spans)).toEqual(['x 3-3']);
  expect(brief(body.spansIn(`head\n${body.content}`, { traced: new Set() }).spans)).toEqual(['x 2-2']);
  expect(body.spansIn(body.content, {})).toEqual({});
});

test('a range of offsets covers the lines of its text, less the white space around it', () => {
  const ranges = [
    { id: 'all', from: 0, to: 9 },
    { id: 'padded', from: 2, to: 6 },
    { id: 'last', from: 6, to: 8 },
  ];
  expect(brief(spansAt('ab\ncd\nef\n', ranges))).toEqual(['all 1-3', 'padded 2-2', 'last 3-3']);
});

test('marks may nest, and leave the text as it was', () => {
  const { content, spans } = withSpans(
    `a\n${marked('outer', `b\n${marked('inner', 'c')}\nd\n`)}${marked('next', 'e')}`,
  );
  expect([content, brief(spans)]).toEqual(['a\nb\nc\nd\ne', ['inner 3-3', 'outer 2-4', 'next 5-5']]);
});

test("a statement of a template's code belongs whole to the features that its first line names", () => {
  const out = new SourceText();
  const texts = ['if (x)', '{', '  go();', '}', 'other();', 'chain()', '  .more();'];
  const features = { 0: ['x'], 5: ['y', 'z'] };
  printTemplateCode(
    out,
    texts.map((text, at) => ({ text, features: features[at] })),
  );
  expect(brief(out.spans)).toEqual(['x 1-4', 'y 6-7', 'z 6-7']);
});

test.each([
  ['its own', { namespace: 'EF', name: 'Attribute', source: '{A}' }, true],
  ['another', { namespace: 'EF', name: 'Attribute', source: '{B}' }, false],
  ["another transformation's", { namespace: 'JPA', name: 'Attribute', source: '{A}' }, false],
  ['one made by hand', undefined, false],
])('whether code names a feature: %s', (_, origin, isNamed) => {
  const tags = [{ name: 'mda.code', value: 'e.«name size|Class|{C}|Attribute|{A}»' }];
  const type = cls('Setup', [], { tags, origin: { namespace: 'EF', name: 'Configuration', source: '{C}' } });
  expect(codeNames(type, { guid: '', name: 'size', origin })).toBe(isNamed);
});
