import { ddlTarget } from '@mdakit/gen-ddl';
import { association, cls, generalization, guidOf, model } from '@mdakit/model/testing';
import { storageTarget } from '@mdakit/storage';
import { expanderWith } from '@mdakit/template-engine/testing';
import { ormTarget } from '../src';

const fields = [...storageTarget.fields, ...ormTarget.fields];
const from = (name, id) => ({ origin: { namespace: 'DDL', name, source: guidOf(id) } });

/** As `ddl` leaves it, but with names that no rule would give: only the cross references lead to them. */
const table = (name, source, columns) =>
  cls(
    name,
    [
      { is: 'no: bigint', ...from('Key', source), notNull: true, autoNumber: { start: '1', increment: '1' } },
      ...columns,
      { is: 'pk(no: bigint)', stereotypes: ['PK'] },
    ],
    { stereotypes: ['table'], language: 'PostgreSQL', ...from('Table', source) },
  );

function following(...tables) {
  const followed = { results: model(...tables), namespace: 'DDL', extensions: ddlTarget };
  return expanderWith({ fields, followed, options: { db: 'PostgreSQL', orm: 'jpa', inheritance: 'copy-down' } });
}

const [line, order] = [cls('Line', ['article: string']), cls('Order')];
const lines = association('Line * lines', 'Order 1 order', { id: 'lines' });
const article = { is: 'item: varchar', length: '40', notNull: true, ...from('Column', 'Line.article') };
const orderKey = { is: 'whose: bigint', ...from('FK1', 'lines') };
const tables = [table('t1', 'Line', [article, orderKey]), table('t2', 'Order', [])];

test('a class and its attribute have the table and the column that their cross references lead to', () => {
  const text =
    '{{mappedAs}} {{table.name}}({{keyColumns.[0].column.name}}) {{isNumberedEntity}}' +
    '{{#each attributes}} {{mapping.column.name}} {{storedLength}} {{mapping.column.isNullable}}{{/each}}';
  expect(following(...tables)(text, [line])).toBe('entity t1(no) true item 40 false');
});

test('both ends of an association name the same key column, and each other', () => {
  const text =
    '{{#each heldMembers}}{{#if isLink}}{{#with mapping}}' +
    '{{kind}} {{columns.[0].column.name}}={{columns.[0].referenced.name}} {{target.name}}.{{back.name}}' +
    '{{/with}}{{/if}}{{/each}}';
  const expanded = following(...tables);
  expect(expanded(text, [line, order, lines])).toBe('reference whose=no Order.lines');
  expect(expanded(text, [order, line, lines])).toBe('inverse whose=no Line.order');
});

test('a table of another owner is named with that', () => {
  const owned = { ...tables[1], tags: [{ name: 'Owner', value: 'sales' }] };
  expect(following(owned)('{{table.owner.name}}.{{table.name}}', [order])).toBe('sales.t2');
});

test('a subclass tells the inherited columns that have other names in its table', () => {
  const text = '{{#each renamedMembers}}{{member.name}}={{mapping.column.name}}{{/each}}';
  const contents = [cls('Extra'), line, generalization('Extra', 'Line')];
  const renamed = (name) => following(tables[0], table('t3', 'Extra', [{ ...article, is: `${name}: varchar` }]));
  expect([renamed('thing')(text, contents), renamed('item')(text, contents)]).toEqual(['article=thing', '']);
});

test('a subclass tells the columns of its mapped superclass that have other names than in the first', () => {
  const text = '{{#each renamedMembers}}{{member.name}}={{mapping.column.name}}{{/each}}';
  const base = { ...line, tags: [{ name: 'inheritance', value: 'mapped-superclass' }] };
  const rest = [base, generalization('A', 'Line'), generalization('B', 'Line')];
  const expanded = following(table('a', 'A', [article]), table('b', 'B', [{ ...article, is: 'thing: varchar' }]));
  expect(expanded(text, [cls('B'), cls('A'), ...rest])).toBe('article=thing');
  expect(expanded(text, [cls('A'), cls('B'), ...rest])).toBe('');
});

test('a member whose column has been deleted is not stored, and says why', () => {
  const text = '{{#each attributes}}{{mapping.kind}}: {{mapping.reason}}{{/each}}';
  expect(following(table('t1', 'Line', []))(text, [line])).toBe('none: the results of ddl have no column for it');
});

test('a class whose table has been deleted is no entity, and says why', () => {
  expect(following(tables[1])('[{{mappedAs}}] {{mappingObstacle}}', [line])).toBe(
    '[] the results of ddl lack its table or its key',
  );
});

test('the fields are empty in a transformation that does not follow ddl', () => {
  const text = '{{name}}[{{mappedAs}}{{table.name}}{{#each attributes}}{{mapping.kind}}{{/each}}]';
  expect(expanderWith({ fields })(text, [line])).toBe('Line[]');
});
