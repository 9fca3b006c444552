import { association, cls, codesOf, enumeration, guidOf, model, valueOf } from '@mdakit/model/testing';
import { expand } from '../src';

const types = {
  tables: [
    { name: 'Common', types: {}, synonyms: { integer: ['int'], string: ['varchar'], decimal: [] } },
    { name: 'Java', fallback: 'string', types: { integer: 'int', string: 'String' } },
    {
      name: 'Oracle',
      database: true,
      fallback: 'string',
      types: { integer: 'NUMBER(10)', string: 'VARCHAR2', decimal: 'NUMBER' },
    },
  ],
  mappings: { Percentage: 'decimal(5,2)', Money: { Java: 'org.example.Money', default: 'decimal' } },
};

/** Runs templates, named as `Class` or `Class/classStereotype/featureStereotype`, on each class. */
function run(templates, source = model(cls('Loan'))) {
  const all = {
    File: '{{list "Namespace"}}',
    Namespace: '{{list "Class" separator="|"}}{{list "Namespace"}}',
    ...templates,
  };
  const sources = Object.entries(all).map(([key, text]) => {
    const [name, classStereotype, featureStereotype] = key.split('/');
    return { name, classStereotype, featureStereotype, text, language: 'hbs', file: `${name}.hbs` };
  });
  return expand({ model: source, set: { namespace: 'Test', templates: sources }, types });
}

const text = (templates, source) => valueOf(run(templates, source)).text;

test("a model's text is escaped for the intermediary language, once", () => {
  const source = model(cls('a"b\\c<d>'));
  expect(text({ Class: '{{name}} {{> Class__Inner}}', Class__Inner: '{{concat name "!"}}' }, source)).toBe(
    'a\\"b\\\\c<d> a\\"b\\\\c<d>!',
  );
});

test('arguments reach the templates that are called, at any depth', () => {
  expect(text({ Class: '{{> A word=name}}', A: '{{> B}}', B: '{{@word}}' })).toBe('Loan');
});

test('the most specific stereotype variant runs', () => {
  const attribute = (name, ...stereotypes) => ({ name, stereotypes });
  const source = model(
    cls('A', [attribute('a', 'secret'), attribute('b')], { stereotypes: ['Entity'] }),
    cls('B', [attribute('c', 'secret'), attribute('d', 'entity'), attribute('e')]),
    enumeration('E', ['f']),
  );
  const variants = {
    Attribute: '-',
    'Attribute/entity': 'C',
    'Attribute//secret': 'F',
    'Attribute/entity/secret': 'B',
    'Attribute/enumeration': 'E',
  };
  expect(text({ Class: '{{list "Attribute"}}', ...variants }, source)).toBe('BC|FC-|E');
});

test('TRANSFORM_CURRENT writes all properties but those named, and skipping the type skips the classifier', () => {
  const source = model(cls('Loan', [{ is: 'next: Loan', notes: 'say "hi"', stereotypes: ['a', 'b'] }]));
  const lines = text(
    { Class: '{{list "Attribute"}}', Attribute: '{{TRANSFORM_CURRENT "TYPE" "scope"}}' },
    source,
  ).split('\n');
  expect(lines).toEqual(
    expect.arrayContaining(['name="next"', 'alias=""', 'notes="say \\"hi\\""', 'stereotype="a","b"', 'static="false"']),
  );
  expect(lines.join()).not.toMatch(/\btype=|classifier|scope/);
});

test('a connector is visited from both ends, and either end can be copied', () => {
  const source = model(cls('A'), cls('B'), association('A 1 a', 'B * b'));
  expect(
    text({ Class: '{{list "Connector"}}', Connector: '{{TRANSFORM_STATED "Target" "multiplicity"}}' }, source),
  ).toBe('role="b"|role="b"');
});

test.each([
  ['{{TRANSFORM_REFERENCE}}', `XRef{namespace="Test" name="Class" source="${guidOf('Loan')}"}`],
  ['{{TRANSFORM_CLASSIFIER "Table" "{1}" "DDL"}}', 'Classifier{namespace="DDL" name="Table" source="{1}"}'],
  ['{{TRANSFORM_CLASSIFIER "Table" ""}}', ''],
  ['{{TRANSFORM_TAGS "b"}}', 'Tag{name="a" value=""}'],
  [
    '{{CONVERT_TYPE "java" "INTEGER"}} {{CONVERT_TYPE "Java" "Loan"}} {{CONVERT_TYPE "Java" "Money"}}',
    'int Loan org.example.Money',
  ],
  [
    '{{CONVERT_DB_TYPE "Oracle" "int"}} {{CONVERT_DB_TYPE "Oracle" ""}} {{CONVERT_DB_TYPE "Oracle" "Money"}}',
    'NUMBER VARCHAR2 NUMBER',
  ],
  ['{{TRANSFORM_TYPE "Oracle" "Percentage"}}', 'type="NUMBER" precision="5" scale="2"'],
  ['{{REMOVE_PREFIX "m_m_size" "x;m_"}}', 'm_size'],
  ['{{CONVERT_NAME "dueDate" "Camel Case" "AA(_)AA"}}', 'DUE_DATE'],
  ['{{CONVERT_NAME "dueDate" "Camel Case" "Aa( )aa"}}', 'Due date'],
  ['{{CONVERT_NAME "FK_Loan Item_Shelf B" "Spaced" "Pascal Case"}}', 'Fk_loanItem_shelfB'],
  ['{{CONVERT_NAME "myVariableTable" "Camel Case" "Ht( )Ht"}}', 'My Variable Table'],
  ['{{CONVERT_NAME "myVariableTable" "Camel Case" "HT( )hT"}}', 'MY vARIABLE tABLE'],
  ['{{CONVERT_NAME "ISBNCode" "Pascal Case" "aa(-)aa"}}', 'i-s-b-n-code'],
  ['{{CONVERT_NAME "a -bC" " -" "Underscored"}}', 'a_bC'],
])('%s', (template, expected) => {
  const tags = [
    { name: 'a', value: '' },
    { name: 'b', value: '2' },
  ];
  expect(text({ Class: template }, model(cls('Loan', [], { tags })))).toBe(expected);
});

test('an unknown field is empty, with a warning that suggests the nearest', () => {
  const result = run({ Class: '\n{{nmae}}{{constructor.name}}{{$scope}}' });
  expect(valueOf(result).text).toBe('\n');
  expect(result.diagnostics[0]).toMatchObject({
    message: expect.stringContaining('"name"'),
    place: { file: 'Class.hbs', line: 2 },
  });
});

test('an unknown template is an error', () => {
  expect(codesOf(run({ Class: '{{> Class__Absent}}' }))).toEqual(['unknown-template']);
});

test('endless recursion stops with the chain of calls', () => {
  const { diagnostics } = run({ Class: '{{> A}}', A: '{{> B}}', B: '{{> A}}' });
  expect(diagnostics).toMatchObject([
    { code: 'template-runaway', message: expect.stringContaining('Class > A > B > A') },
  ]);
});

test('each line of the text knows the template, line and element that wrote it', () => {
  const { writerOf } = valueOf(
    run(
      { Class: 'one\n{{#if name}}\n{{list "Attribute"}}{{/if}}\nfour', Attribute: 'two\n' },
      model(cls('Loan', ['due'])),
    ),
  );
  expect([1, 2, 4].map(writerOf)).toEqual([
    { file: 'Class.hbs', line: 1, element: 'shop.Loan' },
    { file: 'Attribute.hbs', line: 1, element: 'shop.Loan.due' },
    { file: 'Class.hbs', line: 4, element: 'shop.Loan' },
  ]);
});

test('let names values, each of which can use those before it', () => {
  expect(
    text({ Class: '{{#let lower=(TO_LOWER name) name=(concat lower "s")}}{{name}} of {{this.name}}{{/let}}' }),
  ).toBe('loans of Loan');
});
