import { cls, codesOf, model, valueOf } from '@mdakit/model/testing';
import { expand } from '../src';

/** A later template of one name replaces an earlier one. `File` runs `Class` on the class Loan. */
function run(templates, input = {}) {
  const all = [
    ['File', '{{#each packages}}{{list "Class"}}{{/each}}'],
    ...(Array.isArray(templates) ? templates : Object.entries(templates)),
  ];
  const sources = all.map(([name, text, language = 'hbs']) => ({ name, text, language, file: `${name}.${language}` }));
  return expand({ model: model(cls('Loan', ['due'])), set: { namespace: 'Test', templates: sources }, ...input });
}

const told = (...given) =>
  run(...given).diagnostics.map(({ place, message }) => `${place.file}:${place.line} ${message}`);
const text = (...given) => valueOf(run(...given)).text;

describe('a template with a declaration', () => {
  const head = '{{!--\n  Names a key.\n  @param tableName The table, or a view.\n  @param db, role\n--}}\n';
  const calling = (body) => ({
    Class: '{{> Key tableName="t" db="d" role="r"}}{{> Other view="v"}}',
    Key: head + body,
    Other: '{{@view}}',
  });

  test('reads what it declares, and the declaration writes nothing', () => {
    const result = run(calling('{{@tableName}} {{@db}} {{@role}} '));
    expect([valueOf(result).text, result.diagnostics]).toEqual(['t d r v', []]);
  });

  test.each([
    ['{{@tabelName}}', 'Key.hbs:6 Key reads @tabelName, which it does not declare. Did you mean "tableName"?'],
    [
      '\n{{#if false}}{{@rol.name}}{{/if}}',
      'Key.hbs:7 Key reads @rol, which it does not declare. Did you mean "role"?',
    ],
    ['{{@view}}', 'Key.hbs:6 Key reads @view, which it does not declare.'],
    ['{{@veiw}}', 'Key.hbs:6 Key reads @veiw, which it does not declare. Did you mean "view"?'],
    ['{{@anything}}', 'Key.hbs:6 Key reads @anything, which it does not declare.'],
    ['{{> Other\n veiw=1}}', 'Key.hbs:7 Key passes "veiw", which no template takes. Did you mean "view"?'],
    ['{{> Other anything=1}}', 'Key.hbs:6 Key passes "anything", which no template takes.'],
    ['{{include "Other" veiw=1}}', 'Key.hbs:6 Key passes "veiw", which no template takes. Did you mean "view"?'],
    ['{{list "Class__None" rol=1}}', 'Key.hbs:6 Key passes "rol", which no template takes. Did you mean "role"?'],
  ])('is warned of %s', (body, warning) => {
    expect(told({ ...calling(body), Class__None: '' })).toEqual([warning]);
  });

  test('still gets the value of what it did not declare', () => {
    const result = run({ Class: '{{> Key a=1 b=2}}{{@b}}', Key: '{{! @param a }}{{@a}}{{@b}}' });
    expect([valueOf(result).text, codesOf(result)]).toEqual(['12', ['undeclared-parameter']]);
  });

  test('need not declare the variables of loops and lists, nor the item of a macro', () => {
    const body = '{{#each attributes}}{{@index}}{{@key}}{{@first}}{{@last}}{{@root.name}}{{/each}}{{@parameter1}}';
    const calls = '{{list "Attribute" separator="," parameter1="x"}}{{className of=this}}';
    expect(told({ ...calling(body + calls), Attribute: '' })).toEqual([]);
  });

  test('has it in the comment at its head, and nowhere else', () => {
    expect(told({ Class: 'x{{! @param role }}{{@anything}}' })).toEqual([]);
    expect(told({ Class: '{{! @param }}{{@anything}}' })).toEqual([
      'Class.hbs:1 Class reads @anything, which it does not declare.',
    ]);
  });
});

describe('a template without a declaration', () => {
  const builtIn = [
    ['Class', '{{! @param }}{{> Flags inKey=true required=true}}'],
    ['Flags', '{{! @param inKey, required, optional }}{{@inKey}}{{@required}}'],
  ];
  const overriding = (override, ...others) => [...builtIn, ['Flags', override], ...others];

  test.each([
    ['ignores what its caller passes', overriding('{{@inKey}}')],
    ['reads what only the replaced one declares', overriding('{{@optional}}')],
    ['reads a name that is like no other', overriding('{{@mySuffix}}')],
    ['passes a name that is like no other', overriding('{{> Own mySuffix=1}}', ['Own', ''])],
    [
      'has a name of its own that is like a known one',
      overriding('{{> Own onKey=1}}{{@onKey}}', ['Own', '{{@onKey}}']),
    ],
    ['passes such a name to a list', overriding('{{list "Attribute" onKey=1}}{{@onKey}}', ['Attribute', ''])],
    [
      'is written in CTF',
      overriding('%list="Attribute" @separator=","%', ['Attribute', '']).map(([name, body], at) => [
        name,
        body,
        at === 2 ? 'ctf' : 'hbs',
      ]),
    ],
  ])('gets no warning when it %s', (_what, templates) => {
    expect(told(templates)).toEqual([]);
  });

  test('is told of a slip in what it reads or passes', () => {
    expect(told(overriding('\n{{@requierd}}{{> Own inkey=1}}', ['Own', '']))).toEqual([
      'Flags.hbs:2 Flags passes "inkey", which no template takes. Did you mean "inKey"?',
      'Flags.hbs:2 Flags reads @requierd, which it does not declare. Did you mean "required"?',
    ]);
  });

  test("reads what an extension's field passes, whatever its name", () => {
    const fields = [{ fields: { answer: (scope, one) => one.ask('Own', scope, { onKey: 'k' }) } }];
    const result = run(overriding('{{answer}}', ['Own', '{{@onKey}}']), { fields });
    expect([valueOf(result).text, result.diagnostics]).toEqual(['k', []]);
  });
});

describe('include', () => {
  test('gives a text as a value, escaped once and without its last line break', () => {
    const Name = '{{@prefix}}"{{name}}\n';
    expect(text({ Class: '{{TO_UPPER (include "Name" prefix="a\\"")}}.', Name })).toBe('A\\"\\"LOAN.');
  });

  test("hides its caller's variables", () => {
    expect(text({ Class: '{{> A x=1 y=2}}', A: '{{include "B" y=3}}', B: '[{{@x}}|{{@y}}]' })).toBe('[|3]');
  });

  test('writes a code file as it is', () => {
    const code = 'new[] {{ "a\\n", @"\\" }}\n%x%\n';
    expect(text({ Class: '{{include "code/Rows.cs"}};', 'code/Rows.cs': code })).toBe(
      'new[] {{ \\"a\\\\n\\", @\\"\\\\\\" }}\n%x%;',
    );
  });

  test('of a file that is not there is an error with its line', () => {
    expect(told({ Class: '\n{{include "code/Rws.cs"}}', 'code/Rows.cs': '' })).toEqual([
      'Class.hbs:2 There is no template "code/Rws.cs". Did you mean "code/Rows.cs"?',
    ]);
  });

  test('tells of a code file whose name just misses one that is included', () => {
    const { diagnostics } = run({
      Class: '{{include "code/Rows.cs"}}',
      'code/Rows.cs': '',
      'code/Rowss.cs': '',
      'code/Other.cs': '',
    });
    expect(diagnostics.map(({ message }) => message)).toEqual([
      'No template calls "code/Rowss.cs". Did you mean to replace "code/Rows.cs"?',
    ]);
  });
});
