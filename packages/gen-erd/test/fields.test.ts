import { association, cls } from '@mdakit/model/testing';
import { expanderWith } from '@mdakit/template-engine/testing';
import { erdTarget } from '../src';

const expanded = expanderWith({ fields: erdTarget.fields });

const entity = (name, key) => cls(name, [{ is: `${key}: int`, isId: true }], { stereotypes: ['ERD_Entity'] });
const tables = '{{#each erdTables}}{{name}}({{#each columns}}{{name}}{{choose isId "*"}} {{/each}}) {{/each}}';
const authorship = [entity('Book', 'id'), entity('Author', 'id'), association('Book *', 'Author *')];

test('the many side holds the key, which is named by the role', () => {
  const contents = [entity('Book', 'isbn'), entity('Shelf', 'number'), association('Book *', 'Shelf 1 place')];
  expect(expanded(tables, contents)).toBe('Book(isbn* place ) ');
});

test('many to many gives a link table, whose second key column makes way for the first', () => {
  expect(expanded(tables, authorship)).toBe('Book(id* ) JoinBookToAuthor(id* Author_id* ) ');
});

test('templates choose the names', () => {
  const names = {
    Class__LinkTableName: '{{TO_LOWER @source}}_{{TO_LOWER @target}}\n',
    Class__OtherKeyColumnName: 'other_{{@wanted}}',
  };
  expect(expanded(tables, authorship, names)).toBe('Book(id* ) book_author(id* other_id* ) ');
});

test('a table is an entity, with the sizes in the types of its columns', () => {
  const key = { name: 'PK_Book', stereotypes: ['PK'], parameters: ['isbn'] };
  const table = cls('Book', [{ is: 'isbn: varchar', length: '13' }, key], { stereotypes: ['table'] });
  expect(expanded('{{tableFacts.isWeak}} {{#each tableFacts.columns}}{{type}} {{isId}}{{/each}}', [table])).toBe(
    'false varchar(13) true',
  );
});

const tagged = (tags) => ({
  tags: Object.entries(tags).flatMap(([name, values]) => [values].flat().map((value) => ({ name, value }))),
});
const drawn = (name, members, tags = {}) => cls(name, members, { stereotypes: ['ERD_Entity'], ...tagged(tags) });
const key = (is) => ({ is, isId: true });

test.each([
  [{ commonDataType: 'na', dbmsDataType: ' numeric(8) ' }, 'PostgreSQL', 'numeric native precision=8'],
  [{ dbmsDataType: 'bit(8)' }, 'PostgreSQL', 'bit native size=8'],
  [{ dbmsDataType: 'geometry(8,2)' }, 'PostgreSQL', 'geometry native precision=8 scale=2'],
  [{ dbmsDataType: 'varchar(8)[]' }, 'PostgreSQL', 'varchar(8)[] native'],
  [{ dbmsDataType: 'NUMBER(8)' }, 'Oracle', 'NUMBER(8)'],
  [
    { commonDataType: 'int', dbmsDataType: 'serial', notNull: 'TRUE', autoNumber: 'true', default: '1' },
    'PostgreSQL',
    'int required numbered =1',
  ],
])('an attribute with %j, drawn for %s, is the column %s', (tags, dbms, expected) => {
  const column = [
    '{{type}}{{choose isNative " native"}}{{#if size}} size={{size}}{{/if}}{{#if precision}} precision={{precision}}{{/if}}',
    '{{#if scale}} scale={{scale}}{{/if}}{{choose isNotNull " required"}}{{choose isNumbered " numbered"}}{{#if default}} ={{default}}{{/if}}',
  ].join('');
  const forPostgres = expanderWith({ fields: erdTarget.fields, options: { db: 'PostgreSQL' } });
  const contents = [drawn('A', [{ name: 'x', ...tagged(tags) }], { dbms })];
  expect(forPostgres(`{{#with erdTables.[0].columns.[0]}}${column}{{/with}}`, contents)).toBe(expected);
});

test.each([
  ['is drawn for it holds the key', [key('id'), 'isbn'], [key('isbn')], 'Loan *', 'Book 1', 'Loan(id* isbn ) '],
  ['has a common name does not', [key('no'), 'code'], [key('code')], 'Loan *', 'Book 1', 'Loan(no* code Book_code ) '],
  ['is the whole key does not', [key('isbn')], [key('isbn')], 'Loan *', 'Book 1', 'Loan(isbn* Book_isbn ) '],
  ['is a part of the key does', [key('isbn'), key('day')], [key('isbn')], 'Loan *', 'Book 1', 'Loan(isbn* day* ) '],
  [
    'is stated does',
    [key('id'), 'b'],
    [key('id'), 'ean'],
    'Loan *',
    { is: 'Book *', ...tagged({ column: 'b', references: 'ean' }) },
    'Loan(id* b ) ',
  ],
  [
    'is missing is named by the role and each part',
    [],
    [key('a'), key('b')],
    'Loan *',
    'Book 1 lent',
    'Loan(lent_a lent_b ) ',
  ],
  [
    'has many values gets a table',
    [key('id'), 'tag: string [*]', { is: 'age', derived: true }],
    [],
    'Loan 1',
    'Book *',
    'Loan(id* ) Loan_tag(id* tag* ) ',
  ],
])('an attribute that %s', (_, ofLoan, ofBook, near, far, expected) => {
  expect(expanded(tables, [drawn('Loan', ofLoan), drawn('Book', ofBook), association(near, far)])).toBe(expected);
});

test.each([
  ['A 1', 'B 1', {}, {}, 'A(a* ) '],
  ['B 1', 'A 1', {}, {}, 'A(a* b ) '],
  ['A', 'B 0..1', {}, {}, 'A(a* b ) '],
  ['A 1', 'B 1', { isWeakEntity: 'true' }, { isWeak: 'true' }, 'A(a* b* ) '],
  ['A *', 'B 0..1', { isWeakEntity: 'true' }, {}, 'A(a* b* ) '],
])('between %s and %s, where A has %j and the line %j, A is %s', (source, target, ofEntity, ofLine, expected) => {
  const contents = [
    drawn('A', [key('a')], ofEntity),
    drawn('B', [key('b')]),
    association(source, target, tagged(ofLine)),
  ];
  expect(expanded(tables, contents)).toBe(expected);
});

test.each([
  [{ is: 'a: numeric', precision: '8', scale: '2', length: '5' }, 'numeric(8,2)'],
  [{ is: 'a: numeric', precision: '8', scale: '0' }, 'numeric(8)'],
  [{ is: 'a: char(3)', length: '5' }, 'char(3)'],
  [{ is: 'a', length: '5' }, ''],
])('the column %j has the type %j', (column, type) => {
  expect(expanded('{{tableFacts.columns.[0].type}}', [cls('T', [column], { stereotypes: ['table'] })])).toBe(type);
});

test('a unique column is a unique key, unless a key says so already', () => {
  const constraint = (stereotype, column) => ({
    name: `${stereotype}_${column}`,
    stereotypes: [stereotype],
    parameters: [column],
  });
  const columns = ['a', 'b', 'c'].map((name) => ({ name, unique: true }));
  const table = cls('T', [...columns, 'd', constraint('PK', 'a'), constraint('unique', 'b')], {
    stereotypes: ['table'],
  });
  expect(expanded('{{#each tableFacts.uniques}}{{name}} {{/each}}', [table])).toBe('unique_b UQ_T_c ');
});
