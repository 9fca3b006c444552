import { indexOf } from '@mdakit/model';
import { valueOf } from '@mdakit/model/testing';
import {
  followLines,
  openProject,
  readKnownSource,
  readResults,
  rehearse,
  tracedFiles,
  tracedTemplateFiles,
  tracedText,
} from '../src';
import { LibraryProject } from './library-project';

const people = `@startuml
package people {
class Title {
  name : string
}
class Person {
  {inv few: titles->size() < 4}
  name : string
  age : int {min=1}
  mood : Mood
  greet(other : string) : string
}
enum Mood {
  CALM
  CROSS
}
interface Desk <<service>> {
  find(id : int) : string
  drop(id : int)
}
Person "1" *-- "* titles" Title
}
@enduml
`;

const textAt = (text, ranges) =>
  ranges
    .map(({ first, last }) =>
      text
        .split('\n')
        .slice(first - 1, last)
        .map((line) => line.trim())
        .join(' '),
    )
    .join(' | ');
const itemsOf = (model) =>
  indexOf(model).elements.flatMap((one) => [one, ...(one.attributes ?? []), ...(one.operations ?? [])]);

async function transformed(name, request?) {
  const scratch = new LibraryProject();
  const path = scratch.source(people);
  await scratch.transform(path, name, request);
  const project = valueOf(await openProject(scratch.folder));
  const source = valueOf(await readKnownSource(project, { path, name: path }));
  const sourceOf = (wanted) => {
    const [owner, member] = wanted.split('.');
    const element = indexOf(source).elementsNamed(owner)[0];
    const connector = indexOf(source).connectors.find(({ target }) => target.role === member);
    return (
      member
        ? ([...(element.attributes ?? []), ...(element.operations ?? [])].find((one) => one.name === member) ??
          connector)
        : element
    ).guid;
  };
  return { scratch, project, path, source, sourceOf, results: valueOf(await readResults(project)).model };
}

test.each([
  [
    'java',
    {
      'Person.name':
        /^private String name; \| public String getName\(\) \{ return name; \} +public void setName\(String newVal\) \{ this.name = newVal; \}$/,
      'Mood.CROSS': /^CROSS$/,
      Title: /^public class Title \{.*\}$/,
    },
  ],
  [
    'csharp',
    {
      'Person.age': /^public int Age \{ get; set; \}$/,
      'Person.greet': /^public string Greet\(string other\) \{ throw [^{}]* \}$/,
    },
  ],
  [
    'typescript',
    {
      'Person.age': /^age!: number;$/,
      'Person.titles': /^person!: Person; \| \/\*\*[^;]*titles[^;]*;$/,
      'Mood.CALM': /^CALM = "CALM",$/,
    },
  ],
  ['python', { 'Person.age': /^age: int$/, 'Person.greet': /^def greet\(.*NotImplementedError$/ }],
  [
    'ddl',
    { 'Person.age': /^"age" integer NOT NULL,$/i, Title: /^CREATE TABLE "Title" \(.*ALTER TABLE "Title" ADD [^;]*;$/ },
  ],
  [
    'xsd',
    {
      'Person.age': /^<xs:element name="age">.*minInclusive.*<\/xs:element>$/,
      'Mood.CROSS': /^<xs:enumeration value="CROSS"\/>$/,
    },
  ],
  ['ddl,efcore', { 'Person.age': /^(?=.*public int Age).*builder\.Property\(e => e\.Age\)[^;]*;( \||$)/ }],
  ['wsdl', { 'Desk.drop': /<wsdl:operation name="drop"((?!find).)*$/ }],
  [
    'openapi',
    {
      'Person.age': /^age: type: integer format: int32 minimum: 1$/,
      'Mood.CROSS': /^- CROSS$/,
      'Desk.drop': /^\w+: tags:((?!find).)*Desk_drop((?!find).)*$/,
    },
  ],
  ['php', { 'Person.age': /^public int \$age;$/, 'Mood.CROSS': /^case CROSS = "CROSS";$/ }],
  ['cpp', { 'Person.age': /^[^;]*age[^;]*;$/ }],
  ['vbnet', { 'Person.age': /^Public Property Age As Integer$/ }],
])('%s says which lines an item gave, and prints what a run does', async (name, expected) => {
  const { scratch, project, results, sourceOf } = await transformed(name);
  const files = valueOf(
    await tracedFiles(
      project,
      results,
      indexOf(results).elements.map(({ guid }) => guid),
    ),
  );
  const all = [...itemsOf(results), ...indexOf(results).connectors];
  for (const [item, pattern] of Object.entries(expected)) {
    const made = all.filter(({ origin }) => origin?.source === sourceOf(item));
    const texts = await Promise.all(
      files.map(async (file) => {
        const spans = made.flatMap(({ guid }) => tracedText(file).spans?.get(guid) ?? []);
        return textAt(scratch.read(file.path), await followLines(file.content, scratch.read(file.path), spans));
      }),
    );
    expect(texts.filter(Boolean).join(' | ')).toMatch(pattern);
  }
  const words = (text) => text.split(/\s+/).filter(Boolean);
  for (const { path, content } of files) expect(words(content)).toEqual(words(scratch.read(path)));
});

test.each(['java', 'csharp', 'typescript'])('so does the table of the JSON form in %s', async (name) => {
  const { project, results, sourceOf } = await transformed(name, { options: { json: 'true' } });
  const age = itemsOf(results).find(
    ({ origin }) => origin?.name === 'Attribute' && origin.source === sourceOf('Person.age'),
  );
  const files = valueOf(
    await tracedFiles(
      project,
      results,
      indexOf(results).elements.map(({ guid }) => guid),
    ),
  );
  const { content, spans } = tracedText(files.find(({ path }) => path.includes('ModelJson')));
  expect(spans.get(age.guid).map(({ first, last }) => content.split('\n').slice(first - 1, last))).toEqual([
    [expect.stringContaining('"age"')],
  ]);
});

test('so do the files of a set of templates', async () => {
  const { scratch, project, path, source, results, sourceOf } = await transformed('docs');
  const rehearsal = valueOf(
    await rehearse(project, { model: path, transformations: [], step: { name: 'docs' } }, source),
  );
  const files = [...valueOf(await tracedTemplateFiles(project, rehearsal, results)).values()];
  const { content, spans } = files.find((file) => file.spans.has(sourceOf('Person.age')));
  const text = scratch
    .files('generated')
    .map((one) => scratch.read(one))
    .find((one) => one.includes('## Person'));
  const lines = await followLines(content, text, spans.get(sourceOf('Person.name')));
  expect(textAt(text, lines)).toMatch(/\| name \| string \|/);
  expect(
    text
      .split('\n')
      .slice(0, lines.at(-1).first)
      .findLast((line) => line.startsWith('## ')),
  ).toBe('## Person');
});

describe('lines are followed into an edited file', () => {
  const method = (name, body = 'fail();') => ['  @Override', `  void ${name}() {`, `    ${body}`, '  }', ''];
  const file = (...members) => ['class A {', ...members.flat(), '}'].join('\n');
  const [size, kind] = ['  int size;', '  String kind;'];
  const generated = file(size, kind, method('first'), method('second'));
  const [ofKind, ofFirst] = [
    { first: 3, last: 3 },
    { first: 4, last: 7 },
  ];

  test.each([
    ['with lines above them', file('  // Mine', size, kind, method('first'), method('second')), [4, 4], [5, 8]],
    ['with a body written', file(size, kind, method('first', 'a();\n\n    b();'), method('second')), [3, 3], [4, 9]],
    ['moved and changed', file(kind, size, method('second'), method('first', 'a();')), [2, 2], [9, 12]],
    [
      'with another head',
      file(size, '  long mine;', '  final String kind = "";', method('first'), method('second')),
      [4, 4],
      [5, 8],
    ],
    ['indented anew', generated.replaceAll('  ', '\t'), [3, 3], [4, 7]],
    ['but not when they were deleted', file(size, '  long mine;', method('second')), [], []],
  ])('%s', async (_, edited, ...expected) => {
    const found = await Promise.all([ofKind, ofFirst].map((span) => followLines(generated, edited, [span])));
    expect(found.map((ranges) => ranges.flatMap(({ first, last }) => [first, last]))).toEqual(expected);
  });
});
