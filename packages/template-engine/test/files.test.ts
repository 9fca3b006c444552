import { cls, codesOf, generalization, guidOf, model, valueOf } from '@mdakit/model/testing';
import { escapes, expand } from '../src';
import { commentLines } from '../src/files/escapes';

const loan = model(cls('Loan', ['due: date', 'fee: int'], { notes: 'A "loan" \\ <b>' }));
const sourceOf = ([file, text]) => ({ name: file.split('.')[0], language: file.split('.')[1], text, file });

function run(templates, source = loan, set = {}, input = {}) {
  const all = {
    'File.hbs': '{{list "Namespace"}}',
    'Namespace.hbs': '{{list "Class"}}{{list "Namespace"}}',
    ...(typeof templates === 'string' ? { 'Class.hbs': templates } : templates),
  };
  const sources = Object.entries(all).map(sourceOf);
  return expand({ model: source, set: { namespace: 'T', writes: 'files', templates: sources, ...set }, ...input });
}
const filesOf = (...args) => valueOf(run(...args)).files;
const inFile = (body, others = {}, set = {}) =>
  filesOf({ 'Class.hbs': `{{#file "a.txt"}}\n${body}{{/file}}\n`, ...others }, loan, set)[0].content;

test.each([
  ['a model’s text is written as it is', '{{notes}} "x"\n', {}, 'A "loan" \\ <b> "x"\n'],
  ['so it is from CTF', '{{> Class__C}}\n', { 'Class__C.ctf': '%classNotes% %qt%%sl%%sl%' }, 'A "loan" \\ <b> "\\\\\n'],
  ['and through include', '<{{include "Class__C"}}>', { 'Class__C.hbs': '\\"{{notes}}\n' }, '<\\"A "loan" \\ <b>>'],
  [
    'a list alone on its line is indented',
    'a\n  {{list "Attribute"}}\nb\n',
    { 'Attribute.hbs': '{{name}}\n\n' },
    'a\n  due\n\n  fee\n\nb\n',
  ],
  ['so is a called template', 'a\n\t{{> Class__C}}\nb\n', { 'Class__C.hbs': '1\n 2\n' }, 'a\n\t1\n\t 2\nb\n'],
  [
    'and a CTF list, also in strings',
    '{{> Class__C}}\n',
    { 'Class__C.ctf': '%list="Attribute" @separator="\\n" @indent=" "%', 'Attribute.ctf': '"\n%attName%"' },
    ' "\n due"\n "\n fee"\n',
  ],
  ['an empty value takes its line along', 'a\n  {{alias}}\nb {{alias}}\n', {}, 'a\nb \n'],
  ['a ~ keeps it in its line', '  {{name}}\n{{~name}}\n', {}, '  LoanLoan\n'],
  ['Windows’ line ends do not count', 'a\r\n  {{alias}}\r\nb\r\n', {}, 'a\nb\n'],
  ['imports are sorted, and stand once', '{{IMPORTS}}\n\n{{IMPORT "b"}}{{IMPORT "a"}}{{IMPORT "b"}}x', {}, 'a\nb\n\nx'],
  ['each group has its place', ' {{IMPORTS "own"}}\n{{IMPORTS}}\n\n{{IMPORT "a" "own"}}x', {}, ' a\nx'],
  [
    'a comment is wrapped',
    '  {{COMMENT "# " "one two three four five six" 22}}\n',
    {},
    '  # one two three four\n  # five six\n',
  ],
])('%s', (_title, body, others, expected) => {
  expect(inFile(body, others)).toBe(expected);
});

test('a set says what {{x}} escapes for', () => {
  expect(inFile('{{notes}}|{{{notes}}}|{{ESCAPE "string" notes}}', {}, { escapes: 'xml' })).toBe(
    'A &quot;loan&quot; \\ &lt;b&gt;|A "loan" \\ <b>|A \\"loan\\" \\\\ <b>',
  );
});

test.each([
  ['markdown', '# a_b _c_ | `d` [e](f) <i>\n- g', '\\# a_b \\_c\\_ \\| \\`d\\` \\[e\\](f) &lt;i&gt;<br>- g'],
  ['markdown', '1. one', '1\\. one'],
  ['mermaid', 'a "b"\n{c}', 'a #34;b#34; #123;c#125;'],
  ['quotes', 'a"b', 'a""b'],
  ['apostrophes', "a'b", "a''b"],
  ['url', '../a b/(c)', '../a%20b/%28c%29'],
  ['line', ' a\r\n\tb ', 'a b'],
])('the escape %s of %j', (kind, text, expected) => {
  expect(escapes[kind](text)).toBe(expected);
});

test('nothing in a comment ends it, or carries it on', () => {
  expect(commentLines('// ', 'a */ ?> -->\u2028b\\\r\rc \\u000a', 100)).toEqual([
    '// a * / ? > -- >',
    '// b\\.',
    '//',
    '// c \\\\u000a',
  ]);
});

test('a file is known by its item and its extension, and by the lines of its declarations', () => {
  const header =
    '{{#file (concat "x/" name ".h") declares=name}}\n{{IMPORTS}}\n{{IMPORT "a"}}{{IMPORT "b"}}{{DECLARE}}{{RELATIVE_PATH "y/z"}}\n{{#each attributes}}\n{{DECLARE}}{{name}}\n{{/each}}\n{{/file}}';
  const files = filesOf(`${header}{{#file "b.h"}}{{/file}}{{#file "c.h" id="own" merge="once"}}{{/file}}`, loan, {
    syntax: 'cpp',
  });
  const { guid, attributes } = loan.root.packages[0].elements[0];
  const symbols = { [guid]: 3, [attributes[0].guid]: 4, [attributes[1].guid]: 5 };
  expect(files).toMatchObject([
    {
      source: guid,
      role: '.h',
      path: 'x/Loan.h',
      merge: 'cpp',
      typeName: 'Loan',
      content: 'a\nb\n../y/z\ndue\nfee\n',
      symbols,
    },
    { source: guid, role: '.h 2' },
    { source: guid, role: 'own', merge: 'once' },
  ]);
});

test.each([
  ['{{#file "../a"}}{{/file}}', 'bad-file-path', /leaves the folder/],
  ['{{#file "/a"}}{{/file}}', 'bad-file-path', /leaves the folder/],
  ['{{#file "C:/a"}}{{/file}}', 'bad-file-path', /leaves the folder/],
  ['{{#file alias}}{{/file}}', 'bad-file-path', /is empty/],
  ['{{#file notes}}{{/file}}', 'bad-file-path', /Windows refuses/],
  ['{{#file "a"}}{{/file}}{{#file "A"}}{{/file}}', 'file-path-taken', /already, by Class.hbs:2, for .*Loan/],
  ['{{#file "a"}}{{#file "b"}}{{/file}}{{/file}}', 'template-failed', /starts inside the file "a"/],
  ['{{#file "a" merges="x"}}{{/file}}', 'template-syntax', /and not merges/],
  ['{{IMPORT "a"}}', 'template-failed', /only inside a file/],
  ['{{ESCAPE "html" name}}', 'template-failed', /"html" is none of line, xml/],
])('%s is an error that names the template', (text, code, message) => {
  expect(run(`\n${text}`).diagnostics).toMatchObject([
    { severity: 'error', code, message: expect.stringMatching(message), place: { file: 'Class.hbs', line: 2 } },
  ]);
});

test('text outside any file is named, and a file needs a set that writes files', () => {
  expect(run('class {{name}}').diagnostics).toMatchObject([
    { code: 'text-outside-files', message: expect.stringContaining('class Loan') },
  ]);
  expect(codesOf(run('{{#file "a"}}{{/file}}', loan, { writes: undefined }))).toEqual(['template-syntax']);
});

test('a code template prints the classes of one file, and each base once', () => {
  const source = model(cls('A', [], { parents: [{ name: 'Outside' }] }), cls('B'), cls('C'), generalization('A', 'B'));
  const [a, b, c] = source.root.packages[0].elements;
  const templates = {
    'File.ctf': '%className%: %list="Class" @separator=" "%',
    'FileImpl.ctf': '%className == "A" ? "more" : ""%',
    'Class.ctf': '%className%(%list="ClassBase" @separator=","%)',
    'ClassBase.ctf': '%classBaseName%',
    'LinkedClassBase.ctf': '+%linkParentName%',
  };
  const classFiles = [
    { path: 'a.h', template: 'File', elements: [a, c] },
    { path: 'a.c', template: 'FileImpl', elements: [a, c] },
    { path: 'b.h', template: 'File', elements: [b] },
    { path: 'b.c', template: 'FileImpl', elements: [b] },
  ];
  expect(
    filesOf(templates, source, {}, { classFiles }).map(({ source: id, path, content }) => [id, path, content]),
  ).toEqual([
    [guidOf('A'), 'a.h', 'A: A(Outside,+B) C()\n'],
    [guidOf('A'), 'a.c', 'more\n'],
    [guidOf('B'), 'b.h', 'B: B()\n'],
  ]);
});
