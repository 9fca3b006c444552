import { association, cls, codesOf, enumeration, model, valueOf } from '@mdakit/model/testing';
import fc from 'fast-check';
import { run, text } from './running';

const loan = model(
  cls('Loan', [{ is: 'limit: int = 5', scope: 'Private' }, 'due: date', 'limit(): int', 'renew()'], {
    tags: [{ name: 'schema', value: 'lending' }],
  }),
);

test.each([
  ['macros abut', '%qt%%className%ID%qt%', '"LoanID"'],
  ['spaces inside a macro are free', '% LEFT ( className , 2 ) %', 'Lo'],
  ['a percent or dollar sign in a string is ordinary', '$a="%className% $b"\n$a', '%className% $b'],
  [
    'names ignore case, but not those of variables',
    '$a="1"\n%IF $A==""%\n%CLASSNAME%%to_upper("x")%\n%endif%',
    'LoanX',
  ],
  ['strings know four escapes', '$a="\\n\\t\\"\\\\\\d"\n[$a]', '[\n\t"\\\\d]'],
  ['a lone backslash can end a string', '%REPLACE("a/b", "/", "\\")% %REPLACE("c\\d", "\\", "/")%', 'a\\b c/d'],
  ['calls nest', '%TO_UPPER(LEFT(className, MATH_ADD(1, 1)))%', 'LO'],
  ['text keeps its indentation and quotes', '  a "b"', '  a "b"'],
  ['text knows two escapes', 'a\\nb\\tc\\d', 'a\nb\tc\\d'],
  ['blank lines are ignored', 'a\n\n  \t\r\nb\r\n', 'a\nb'],
  ['a line of one escape forces a blank line', '%PI=""%\na\\n\n\\n\nb', 'a\n\nb'],
  ['a line that expands to white space gives nothing', 'a\n  %classAlias% $x\nb', 'a\nb'],
  ['assignments and directives may be indented', '\t$a = "x" \n %if $a=="x"% \n$a\n %endIf%\t', 'x'],
  ['a separator follows the lines after it', 'a\n%PI=" "%\nb\nc\n%PI=""%\nd\ne', 'a\nb c de'],
  ['the pending separator can be replaced', '$s="-"\na\n%PI("I", $s)%\nb\nc', 'a-b\nc'],
  ['PI takes pairs and long names', 'a\n%PI("Immediate", "1", "Next", "2")%\nb\nc', 'a1b2c'],
  ['five macros give characters', '%qt%%dl%%pc%%sl%%eq%', '"$%\\='],
  ['a value is not scanned again', '$a=%pc%"className"%pc%%dl%"a"\n$a', '%className%$a'],
  ['terms are concatenated, with or without a plus', '$a="1"+"2" "3"\n$a += 4 + $a\n$a', '1234123'],
  [
    'a variable takes the longest name, also between quotes',
    '$n="4"\n$head="a"\n$tail="b"\nsize="$n" $head$tail$n_',
    'size="4" ab',
  ],
  ['a sign that starts nothing is literal', 'costs 5$ or 10%', 'costs 5$ or 10%'],
  ['a comment is never read', '$COMMENT="100% "broken\n$comment = %NOPE()%\na $COMMENT="b"', 'a'],
  [
    'conditions nest, and a branch may be empty',
    '%if "a"=="b"%\n%elseIf "a"=="a"%\n%if 1>2%\n%else%\nx\n%endIf%\n%else%\ny\n%endIf%',
    'x',
  ],
  [
    'endTemplate closes its if',
    '%if className=="X"%\n%endTemplate%\na\n%if className=="Loan"%\nb\n%endTemplate%\nc',
    'a\nb',
  ],
  ['a surplus endIf is ignored', '%if className=="X"%\n%endTemplate%\n%endIf%\na', 'a'],
  ['an else may follow an endTemplate', '%if className=="X"%\n%endTemplate%\n%else%\na\n%endIf%', 'a'],
  ['strings compare with case', '%className=="loan" ? "y" : "n"%', 'n'],
  ['order compares numbers', '$size="10"\n%if $size<6%\na\n%endIf%\n%if "x"<=0 and $size>=10%\nb\n%endIf%', 'b'],
  ['and and or go from left to right', '%if 1==1 or 1==2 and 1==2%\na\n%else%\nb\n%endIf%', 'b'],
  ['a substitution chooses', '%className != "Loan" ? "A" : "B"%%className ? "A" : "B"%%classAlias ? "A"%', 'BA'],
  ['value is the subject', '$v="!"\n%className ? "[" value "]"%%$v ? $v value%', '[Loan]!!'],
  [
    'a tag works everywhere',
    '%if classTag:"schema" != ""%\n%classTag:"schema"% %LEFT(classTag:"SCHEMA", 1)% %classTag:"schema" ? "<" value%\n%endIf%',
    'lending l <lending',
  ],
  ['a list of records that the model lacks is empty', 'a%list="Constraint"%%list="Test"%', 'a'],
  ['a fault in a branch that is not taken is none', '%if 1==2%\n%NOPE(1)%%Nope%%nope%\n%endIf%\na', 'a'],
  ['the alignment is that of the line so far', '\tab(%GET_ALIGNMENT()%)', '\tab(\t   )'],
])('%s', (_title, template, expected) => {
  expect(run(template, loan)).toMatchObject({ value: { text: expected }, diagnostics: [] });
});

test('separators build a declaration', () => {
  const Attribute =
    '%PI=" "%\n%attScope%\n%attStatic == "T" ? "shared"%\n%PI=""%\n%attName%\n%attInitial ? " := " value%';
  expect(text({ Class: '%list="Attribute" attName=="limit"%', Attribute }, loan)).toBe('Private limit := 5');
});

test('a callee has its own variables and separator, and reads its arguments', () => {
  const templates = {
    Class: '%PI="-"%\n$b="2"\n%Class__Own("1", $b)%\n[$c]',
    Class__Own: '$c="3"\n$parameter1$parameter2[$parameter3$b]\n%Plain%',
    Plain: '($parameter1)',
  };
  expect(text(templates)).toBe('12[]\n()-[]');
});

test('a list separates what is not empty, indents each line, and may be assigned', () => {
  const templates = {
    Class: '$all = %list="Operation" @indent="> " @separator=";\\n"%\n$all.%list="Attribute"%',
    Operation: '%if opName == "limit"%\n%endTemplate%\n%opName%\nof %className%',
    Attribute: '%attName%',
  };
  expect(text(templates, loan)).toBe('> renew\n> of Loan.limitdue');
});

test("an attribute's template can list the operations of its class, and stays in scope", () => {
  const templates = {
    Class: '%list="Attribute__Own" @separator=","%',
    Attribute__Own: '%attName%:%list="Operation" opName == attName%',
    Operation: '%opReturnType%/%attType%',
  };
  expect(text(templates, loan)).toBe('limit:int/int,due:');
});

test('a stored name has spaces that its call lacks', () => {
  const source = model(cls('A'), cls('B'), association('A', 'B * items', { direction: 'Source -> Destination' }));
  const templates = { Class: '%list="LinkedAttribute"%', 'Linked Attribute': '%linkAttRole% %linkAttName% %linkCard%' };
  expect(text(templates, source)).toBe('items B *');
});

test('a template named like a field is told from it by its first letter', () => {
  expect(text({ Class: '%ClassNotes%', 'Class Notes': '<%classNotes%>' }, model(cls('A', [], { notes: 'n' })))).toBe(
    '<n>',
  );
});

test('a custom template with variants only is silent for the rest, and a profile prefix does not count', () => {
  const source = model(cls('A', [{ name: 'a', stereotypes: ['secret'] }, 'b']), enumeration('E', []));
  const templates = {
    Class: '%list="Attribute__X"%',
    'Attribute__X//Own::secret': '%attName%',
    'Class/enumeration': 'e',
  };
  expect(text(templates, source)).toBe('a|e');
});

test('the spelling of a stereotype does not count for a variant', () => {
  const source = model(cls('A', [], { stereotypes: ['Aggregate Root'] }));
  expect(text({ Class: 'plain', 'Class/aggregate-root': 'root' }, source)).toBe('root');
});

describe("a model's quotes and backslashes", () => {
  const named = (name) => model(cls('A', [], { name }));

  test('are real characters to functions and comparisons', () => {
    const templates = {
      Class: [
        '$n = %Class__Name%',
        '$q = %qt%',
        '%LENGTH($n)% %FIND($n, $q)% %FIND(className, "\\\\")% %REPLACE($n, $q, "\'")% %TRIM(MID($n, 1), $q)%',
        '%if $n == "a\\"b\\\\"%',
        'equal',
        '%endIf%',
      ].join('\n'),
      'Class__Name.hbs': '{{name}}\n',
    };
    expect(text(templates, named('a"b\\'))).toBe("4 1 3 a'b\\\\ b\\\\\nequal");
  });

  test("stay apart from a template's own, in one variable", () => {
    expect(text('$a = "name=" + %qt% + %className% + %qt%\n%TO_UPPER(TRIM($a))%', named('a"'))).toBe('NAME="A\\""');
  });

  test('never end a string, whatever they pass through', () => {
    const trips = [
      'LEFT($n, 2)',
      'RIGHT($n, 1)',
      'MID($n, 1)',
      'REPLACE($n, "a", $n)',
      'TO_UPPER($n)',
      'Class__Echo($n)',
      'Class__Other($n)',
      'CONVERT_NAME($n, "Spaced", "Pascal Case")',
      'REMOVE_DUPLICATES($n, "a")',
      'WRAP_LINES($n, 1, "")',
    ];
    const name = fc.string({ unit: fc.constantFrom('"', '\\', 'a', ' ', '\n', '#'), maxLength: 6 });
    fc.assert(
      fc.property(name, fc.array(fc.constantFrom(...trips), { maxLength: 3 }), (value, steps) => {
        const Class = ['$n = %className%', ...steps.map((step) => `$n = %${step}%`), '"$n" "%sl%$n."'].join('\n');
        const templates = { Class, Class__Echo: '$parameter1', 'Class__Other.hbs': '{{@parameter1}}' };
        expect(text(templates, named(value))).toMatch(/^"([^"\\]|\\.)*" "([^"\\]|\\.)*"$/s);
      }),
      { seed: 6, numRuns: 60 },
    );
  });

  test('and its line breaks are not indented', () => {
    const source = model(cls('A', [{ name: 'a', notes: 'one "\ntwo' }]));
    const templates = { Class: '%list="Attribute" @indent=" "%', Attribute: '# 5" wide\nnotes="%attNotes%"\nend' };
    expect(text(templates, source)).toBe(' # 5" wide\n notes="one \\"\ntwo"\n end');
  });
});

describe('between the languages', () => {
  test('arguments go both ways, and @ variables pass through unseen', () => {
    const templates = {
      'Class.hbs': '{{> Middle parameter2=name table="t"}}.',
      Middle: '$parameter2[$table]%Inner("x")%',
      'Inner.hbs': '{{@parameter1}}{{@table}}\n',
    };
    expect(text(templates)).toBe('Loan[]xt.');
  });

  test("a CTF template's output ends in a line break where Handlebars expects one", () => {
    const templates = {
      'Class.hbs': '{{> Word}}\n"{{> Word}}" {{list "Attribute"}}{{list "Attribute" separator=","}} {{> Remark}}end',
      Word: 'w',
      Attribute: '%attName%',
      Remark: '### remark',
    };
    expect(text(templates, loan)).toBe('w\n"w" limit\ndue\nlimit,due ### remark\nend');
  });

  test('a Handlebars template that gives only white space is empty to CTF', () => {
    const templates = { Class: '%list="Attribute" @separator=","%', 'Attribute.hbs': '{{default}}\n' };
    expect(text(templates, loan)).toBe('5');
  });
});

describe('faults', () => {
  test.each([
    ['a\n%if className = "x"%', 'template-syntax', 'Compare with =='],
    ['a\nname=%LEFT(className, 2)', 'template-syntax', 'not closed'],
    ['a\nx %if a=="b"% y %endIf%', 'template-syntax', 'a line of their own'],
    ['a\n%LEFT(“x”, 1)%', 'template-syntax', 'straight quotes'],
    ['a\n%else%', 'template-syntax', 'no if'],
    ['a\n%TO_UPER("x")%', 'unknown-macro', '"TO_UPPER"'],
    ['a\n%DELIMIT("x")%', 'unknown-macro', 'DELIMIT'],
    ['a\n%Namespce%', 'unknown-template', '"Namespace"'],
    ['a\n%list="Clas"%', 'unknown-template', '"Class"'],
    ['a\n%clasName%', 'unknown-field', '"className"'],
    ['a\n%if 1==1%', 'template-unclosed-if', 'no endIf'],
    ['a\n%EXEC_ADD_IN("Tools", "Go")%', 'unknown-add-in', 'Tools.Go'],
    ['a\n%Class%', 'template-runaway', 'Class > Class'],
  ])('%j is reported at its line', (template, code, words) => {
    expect(run(template).diagnostics).toMatchObject([
      { code, message: expect.stringContaining(words), place: { file: 'Class.ctf', line: 2 } },
    ]);
  });

  test('an argument that doubles without end stops with the chain of calls', () => {
    expect(codesOf(run({ Class: '%Grow("x")%', Grow: '$a = $parameter1 $parameter1\n%Grow($a)%' }))).toEqual([
      'template-runaway',
    ]);
  });

  test('each line of the text knows its writer, through lists, variables and both languages', () => {
    const templates = {
      Class:
        '$n = %Name%\n%list="Operation" @separator="\\n"%\n%if $n == "Loan"%\n%list="Attribute" @separator="\\n" @indent=" "%\n%endIf%\nlast',
      'Name.hbs': '{{name}}\n',
      'Operation.hbs': '{{#if false}}x{{/if}}\n',
      'Attribute.hbs': '{{! one }}\n{{name}}\n',
    };
    const { text: written, writerOf } = valueOf(run(templates, loan));
    expect(written).toBe(' limit\n due\nlast');
    expect([1, 2, 3].map(writerOf)).toEqual([
      { file: 'Attribute.hbs', line: 2, element: 'shop.Loan.limit' },
      { file: 'Attribute.hbs', line: 2, element: 'shop.Loan.due' },
      { file: 'Class.ctf', line: 6, element: 'shop.Loan' },
    ]);
  });
});

describe("an extension's macros", () => {
  const macros = {
    PLURAL: { run: ([name]) => `${name}"s` },
    'Tools.Block': { writesIntermediary: true, run: (args) => `Tag{name="${args.join()}"}` },
    THROWS: { run: () => JSON.parse('{') },
    LATE: { run: () => Promise.reject(new Error('late')) },
    NONE: { run: () => undefined },
    BARE: () => 'x',
  };

  test('are called from both languages, and as add-ins', () => {
    const templates = {
      Class: '%plural(className)% %EXEC_ADD_IN("Tools", "Block", 1, 2)% %H%',
      'H.hbs': '{{PLURAL "x"}}',
    };
    expect(text(templates, undefined, { macros })).toBe('Loan\\"s Tag{name="1,2"} x\\"s');
  });

  test.each(['THROWS', 'LATE', 'NONE', 'BARE'])('fail with their name and place: %s', (name) => {
    expect(run(`\n%${name}()%`, undefined, { macros }).diagnostics).toMatchObject([
      { code: 'macro-failed', message: expect.stringContaining(name), place: { line: 2, element: 'shop.Loan' } },
    ]);
  });
});

test('the dialect for generating SQL parses', () => {
  const template =
    '%if 1==2%\n%EXECUTE_CURRENT($t, "Drop", 10)%\n$c = %list="DDLKey" @separator="," constraintProperty:"KIND" == "x"%\n%endIf%';
  expect(run(template).diagnostics).toEqual([]);
});

test('a list of imports is empty, and says so', () => {
  expect(run('a%list="Import__All"%', loan)).toMatchObject({
    value: { text: 'a' },
    diagnostics: [{ code: 'macro-without-value' }],
  });
});
