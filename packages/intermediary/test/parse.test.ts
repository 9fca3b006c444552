import { codesOf, valueOf } from '@mdakit/model/testing';
import { parseIntermediary, printIntermediary } from '../src';

const guid = '{7A1C0000-0000-4000-8000-000000000001}';

describe.each([false, true])('with handWritten %s', (handWritten) => {
  const parse = (text) => parseIntermediary(text, { file: 'in.txt', handWritten });
  const first = (text) => valueOf(parse(text)).blocks[0];

  test('words and enumerated values ignore case, and the last of a repeated property wins', () => {
    const block = first('cLASS{NAME="a" name="B" scope="PRIVATE" Abstract="T" isleaf="yes" method{lowerbound="0"}}');
    expect(block.kind).toBe('Class');
    expect(block.properties).toEqual({ name: 'B', scope: 'Private', abstract: true, isLeaf: false });
    expect(block.children).toMatchObject([{ kind: 'Operation', properties: { lowerBound: '0' } }]);
  });

  test('only quotes and backslashes are escaped, and a string may span lines and hold braces', () => {
    const { notes } = first(String.raw`Class { notes="C:\new \"a\" {#}${'\n'}\\" }`).properties;
    expect(notes).toBe('C:\\new "a" {#}\n\\');
  });

  test('a package name is qualified and a stereotype is a list', () => {
    expect(first('Package { name="a.b" . "c" stereotype="P::x","","y" }').properties).toEqual({
      path: ['a.b', 'c'],
      stereotypes: ['x', 'y'],
    });
  });

  test('PrimaryKey is a flag unless a brace follows, even after a comment', () => {
    const table = first('Table { Column { name="a" PrimaryKey notnull } PrimaryKey ### "key {\n { } }');
    expect(table.children).toMatchObject([{ properties: { primaryKey: true, notNull: true } }, { kind: 'PrimaryKey' }]);
  });

  test('a word of both sorts is a connector exactly when it has an end', () => {
    const { blocks } = valueOf(parse('Interface { } Interface { Source { } } Package { Target { } } Realisation { }'));
    expect(blocks.map(({ category }) => category)).toEqual(['object', 'connector', 'connector', 'connector']);
  });

  test('the source of an XRef compares without case, and an empty one is no identity', () => {
    expect(first(`Class { XRef { namespace="N" name="C" source="${guid.toLowerCase()}" } }`).xref.source).toBe(guid);
    expect(first('Class { XRef { namespace="N" name="C" source="" } }').xref).toBeUndefined();
  });

  test.each([
    ['Class {\n colour="a" }\nClass { COLOUR="b" }', 'intermediary-unknown-property'],
    ['Class {\n hello }', 'intermediary-stray-word'],
    ['Class {\n größe }', 'intermediary-stray-word'],
    ['Table {\n Column { NotNull="true" } }', 'intermediary-flag-with-value'],
    ['Class {\n scope="secret" }', 'intermediary-unknown-value'],
    ['Table {\n Attribute { } }', 'intermediary-misplaced-element'],
  ])('%j gives one warning with its line', (text, code) => {
    expect(parse(text)).toMatchObject({ ok: true, diagnostics: [{ code, place: { file: 'in.txt', line: 2 } }] });
  });

  test.each([
    ['Class { }\n  Klass { }', 'intermediary-unknown-element', 2, 3],
    ['Class {\n Attribute { }', 'intermediary-unbalanced-brace', 1, 1],
    ['Class { }\n}', 'intermediary-unbalanced-brace', 2, 1],
    ['Class {\n name="a }', 'intermediary-unclosed-string', 2, 7],
    ['Class {\n name=a }', 'intermediary-syntax', 2, 7],
    ['Class {\n name="a"; }', 'intermediary-syntax', 2, 10],
    ['Class {\n name=', 'intermediary-syntax', 2, 7],
    ['{', 'intermediary-syntax', 1, 1],
    ['Class {'.repeat(600), 'intermediary-too-deep', 1, 3501],
  ])('malformed text %# is an error with line and column', (text, code, line, column) => {
    expect(parse(text)).toMatchObject({ ok: false, diagnostics: [{ code, place: { line, column } }] });
  });

  test('each block has its line, and a warning that of its word, also before the blocks inside', () => {
    const { value, diagnostics } = parse('a="1"\nClass {\nb="1"\n\nTag {\n}\nTag { }\nc="1" }\nd="1"');
    expect([value.blocks[0].line, ...value.blocks[0].children.map(({ line }) => line)]).toEqual([2, 5, 7]);
    expect(diagnostics.map(({ message, place }) => `${place.line} ${/"(\w)"/.exec(message)[1]}`)).toEqual([
      '3 b',
      '8 c',
      '1 a',
      '9 d',
    ]);
    expect(diagnostics[2].message).toMatch(/^The top level/);
    expect([value.file, Object.keys(valueOf(parseIntermediary('')))]).toEqual(['in.txt', ['blocks']]);
  });

  test.each([
    ['classifier="0"', { classifier: '' }],
    [`classifier="${guid.toLowerCase()}"`, { classifier: guid }],
    ['lowerbound="n" upperbound=" -1"', { lowerBound: '0', upperBound: '*' }],
    ['lowerbound=" 2 " upperbound=""', { lowerBound: '2', upperBound: '' }],
    ['name="a"."b" notes="c","d"', { name: 'a.b', notes: 'c,d' }],
    ['scope=""', { scope: '' }],
  ])('an attribute with %s has %j', (text, properties) => {
    expect(first(`Class { Attribute { ${text} } }`).children[0].properties).toEqual(properties);
  });

  test('a source that is no GUID gives one, in any letter case', () => {
    const [one, same, other] = ['a', 'A', 'b'].map(
      (source) => first(`Class { XRef { source="${source}" } }`).xref.source,
    );
    expect([one === same, one === other]).toEqual([true, false]);
  });

  test('what a word is depends on what holds it', () => {
    const { blocks } = valueOf(
      parse('Parameter { } Package { name="p" Parameter { } Class { Operation { Parameter { } } } }'),
    );
    const [
      top,
      {
        children: [inPackage, owner],
      },
    ] = blocks;
    expect([top, inPackage, owner.children[0].children[0]].map(({ category }) => category)).toEqual([
      'object',
      'object',
      'part',
    ]);
    const ends = 'Source { Column { name="a" } } Target { Column { name="b" } }';
    expect(codesOf(parse(`ForeignKey { ${ends} }`))).toEqual([]);
    expect(codesOf(parse(`Association { ${ends} }`))).toHaveLength(2);
  });

  test('a syntax error quotes what was found, and the innermost open element is the unclosed one', () => {
    expect(parse('Class { name=hello }').diagnostics[0].message).toContain('hello');
    expect(parse('Package { name="p"\nClass { Tag { }\nTag {').diagnostics[0].place.line).toBe(3);
    expect(parse('Class { } # no line break "').ok).toBe(true);
  });

  test('a package needs a name and a package around it', () => {
    expect(codesOf(parse('Package { }'))).toEqual(['intermediary-unnamed-package']);
    expect(codesOf(parse('Class { Package { name="a" } }'))).toEqual(['intermediary-misplaced-package']);
  });
});

test('an error deep in a large document is found without giving Ohm the document', () => {
  const text = `${'Class { name="a" }\n'.repeat(100_000)}Class { name=="b" }`;
  expect(parseIntermediary(text).diagnostics).toMatchObject([{ place: { line: 100_001, column: 14 } }]);
});

test('printing indents, and keeps a small part on one line', () => {
  const document = valueOf(parseIntermediary('package{name="a"."b" table{name="T" column{name="c" notnull}}}'));
  expect(printIntermediary(document)).toBe(
    'Package {\n  name="a"."b"\n  Table {\n    name="T"\n    Column { name="c" NotNull }\n  }\n}\n',
  );
});

test('a stretch that is longer than Ohm is given at once is read whole, and a fault at its end is found', () => {
  const long = `Class { notes="${'x'.repeat(21_000)}" größe="1"`;
  expect(valueOf(parseIntermediary(`${long} }`)).blocks[0].properties.notes).toHaveLength(21_000);
  expect(parseIntermediary(`${long}; }`).diagnostics).toMatchObject([
    { code: 'intermediary-syntax', place: { column: long.length + 1 } },
  ]);
});

test('a part with a cross reference or parts of its own is printed on several lines', () => {
  const text = [
    'Class {',
    '  stereotype=""',
    '  Operation {',
    '    name="a\\"b" static="true"',
    '    Parameter {',
    `      XRef { namespace="N" name="P" source="${guid}" }`,
    '    }',
    '  }',
    '}',
    '',
  ].join('\n');
  expect(printIntermediary(valueOf(parseIntermediary(text)))).toBe(text);
});
