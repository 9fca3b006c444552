/** One small shop whose two applications share a database, and the models that are hard for every target. */
import { join } from 'node:path';
import { cls, generalization, modelOf, pkg } from '@mdakit/model/testing';
import { hardModel } from '@mdakit/testing/samples/hard-models';
import { postgresql } from './support/databases';
import { comparable, expected } from './support/graph-comparison';
import { javac } from './support/java';
import { answersOf, callsFor, jakartaJars, jpaFlags, observed, throughEfCore, throughJpa } from './support/orm-runners';
import { repository, TestProject, transformed } from './support/project';

const shop = `@startuml
package sales {
class Customer {
  mark: int
  name: string(8)
  phones: string [*]
  greet(): string
}
class Order {
  mark: int
  state: State
}
class Line {
  mark: int
  price: Money
}
abstract class Payment {
  mark: int
}
class Card {
  digits: string
}
class Money <<value>> {
  amount: decimal(8,2)
  currency: string(3)
}
enum State {
  PLACED
  PAID
}
Customer "1" -- "*" Order : orders
Order "1" *-- "* {ordered}" Line : lines
Order "1" *-- "*" Payment : payments
Payment <|-- Card
}
@enduml`;

const price = (amount) => ({ value: { amount, currency: 'EUR' } });
const refs = (...marks) => marks.map((ref) => ({ ref }));
const object = (mark, type, members, isPart = false) => ({
  mark,
  class: type,
  members,
  isPart,
  unordered: ['phones', 'orders'],
});
const graphWith = (name) => [
  object(1, 'Customer', { [name]: 'Ada', phones: ['1', '2'], orders: refs(2, 6) }),
  object(2, 'Order', { state: '1', customer: { ref: 1 }, lines: refs(4, 3), payments: refs(5) }),
  object(3, 'Line', { price: price('1.5'), order: { ref: 2 } }, true),
  object(4, 'Line', { price: price('20'), order: { ref: 2 } }, true),
  object(5, 'Card', { digits: '4111', order: { ref: 2 } }, true),
  object(6, 'Order', { state: '0', customer: { ref: 1 }, lines: refs(7), payments: [] }),
  object(7, 'Line', { price: price('3'), order: { ref: 6 } }, true),
];

function namesIn(graph) {
  const named = (type, members) => [type, { java: `shop.sales.${type}`, csharp: `shop.Sales.${type}`, members }];
  const others = [named('Money', ['amount', 'currency']), named('Payment', [])];
  const classes = Object.fromEntries([...others, ...graph.map((one) => named(one.class, Object.keys(one.members)))]);
  return { classes, roots: ['Customer', 'Order', 'Line', 'Payment'] };
}

const flagsFor = (base, conventions = 'modern') => [
  '--conventions',
  conventions,
  '--option',
  `basePackage=${base}`,
  ...jpaFlags,
];

const stepsOf = (run, job) => answersOf(run, job)[0];

test('what JPA stores, EF Core reads; and both follow renames in the model and in models/ on the old rows', async () => {
  const [project, database] = [new TestProject(), postgresql()];
  async function migrate(model) {
    await project.transform(project.source(model), 'ddl,jpa,efcore', ...flagsFor('shop'));
    database.run((await project.json('migrate', '--name', 'next')).migrations[0].script);
  }
  const job = (graph, ...steps) => ({ project, database, steps, ...namesIn(graph) });
  await migrate(shop);
  const before = graphWith('name');
  const invalid = [
    { class: 'Customer', members: { name: 'more than eight' } },
    { class: 'Line', members: { price: { value: { amount: '0.001', currency: null } } } },
  ];
  const [, ...violations] = stepsOf(
    throughJpa,
    job(before, { save: before }, ...invalid.map((validate) => ({ validate }))),
  );
  expect(violations).toEqual([['name Size'], ['order NotNull', 'price.amount Digits', 'price.currency NotNull']]);

  project.edit('sales/Customer.java', /throw new .*/, 'return "Hello " + name;');
  project.edit('Sales/Customer.cs', 'throw new NotImplementedException();', 'return "Hello " + Name;');
  project.editStored('line.json', (table) => {
    table.name = 'position_of_order';
    table.attributes.find(({ name }) => name === 'price_amount').name = 'cents';
  });
  await project.json('rename', 'Customer.name', 'title');
  await migrate(shop.replace('name: string', 'title: string'));
  expect(database.rows('SELECT cents FROM position_of_order ORDER BY mark')).toEqual(
    [1.5, 20, 3].map((cents) => ({ cents })),
  );
  expect(project.read('sales/Customer.java')).toContain('return "Hello " + title;');
  expect(project.read('Sales/Customer.cs')).toContain('return "Hello " + Title;');

  const after = graphWith('title');
  const marks = () =>
    database.rows('SELECT mark FROM position_of_order UNION SELECT mark FROM payment').map(({ mark }) => mark);
  const [read] = stepsOf(throughEfCore, job(after, { read: true }, { remove: [2] }));
  expect(comparable(read, after)).toEqual(expected(after));
  expect(marks()).toEqual([7]);

  const left = [{ ...after[0], members: { ...after[0].members, orders: refs(6) } }, after[5], after[6]];
  const [readAgain] = stepsOf(throughJpa, job(after, { read: true }, { remove: [6] }));
  expect(comparable(readAgain, left)).toEqual(expected(left));
  expect(marks()).toEqual([]);
});

/** A method of `Usage` that changes the two courses, one that reads them afterwards, and what that gives. */
const changes = [
  ['removeLesson', 'lessons', 'a0 a2 | b0 b1 b2'],
  ['moveLesson', 'lessons', 'a1 a2 | b0 b1 b2 a0'],
  ['takeLessonBack', 'lessons', 'a1 a2 a0 | b0 b1 b2'],
  ['removeSyllabus', 'syllabuses', 'none | b'],
  ['replaceSyllabus', 'syllabuses', 'new | b'],
  ['removePrice', 'prices', '3.00 | 2.50 3.00'],
  ['removeEnrolments', 'students', '0 | 1'],
  ['addNotices', 'notices', 'Reminder Notice | '],
];
const withJpa = [
  ...changes,
  ['lessons', 'violationsOfParts', 'lessons[0].topic prices[0].amount syllabus.text'],
  // What the warnings about EclipseLink advise.
  ['swapTutorsWithFlush', 'tutors', 'a1 a2 b0 | b1 b2 a0'],
  ['giveSeatAnotherKeyWithFlush', 'seats', 'a1 a2 a0 | b0 b1 b2'],
  ['reverseHoursWithFlush', 'hours', '2 1 0 | 0 1 2'],
];
const withEfCore = [
  ...changes,
  ['moveToUnloadedList', 'lessons', 'a1 a2 | b0 b1 b2 a0'],
  ['moveAndThenLoad', 'lessons', 'a1 a2 | b0 b1 b2 a0'],
  ['addToFilteredList', 'lessons', 'a0 a1 a2 new | b0 b1 b2'],
  ['reorderPartOfList', 'lessons', 'a0 a2 a1 | b0 b1 b2'],
  ['addToUnloadedRows', 'books', 'a0 a1 a2 b2 b1 b0 | b0 b1 b2'],
  ['addToPartOfRows', 'books', 'a0 a1 a2 b0 | b0 b1 b2'],
  ['addToRowsWithGap', 'books', 'a0 a1 a2 b0 | b0 b1 b2'],
  ['removeFromPartOfRows', 'books', 'a1 a2 | b0 b1 b2'],
  ['removeFromRowsWithGap', 'books', 'a1 a2 | b0 b1 b2'],
  ['swapRowsWithGap', 'books', 'a2 a1 a0 | b0 b1 b2'],
  ['takeUnloadedKey', 'seats', 'a0 new a2 | b0 b1 b2'],
  ['takeUnloadedKey', 'looseSeats', 'a1'],
  ['swapRows', 'books', 'a1 a0 a2 | b0 b1 b2'],
];

test('both mappers query each entity of the hard models, and store what an application does to a school', async () => {
  async function jobFor(model, ...flags) {
    const project = await transformed(model, 'ddl,jpa,efcore', ...flags);
    const database = postgresql();
    database.run(project.read('schema.sql'));
    return { project, database };
  }
  const hard = [];
  for (const conventions of ['classic', 'modern'])
    hard.push({ ...(await jobFor(hardModel(), ...flagsFor(conventions, conventions))), steps: [{ query: true }] });
  const usage = join(repository, 'e2e/orm-usage/school');
  const school = await jobFor(join(usage, 'school.puml'), ...flagsFor('usage'));

  for (const [run, cases] of [
    [throughJpa, withJpa],
    [throughEfCore, withEfCore],
  ]) {
    const [used, queried] = answersOf(run, { ...school, usage, steps: callsFor(cases) }, ...hard);
    expect(queried[0].length).toBeGreaterThan(30);
    expect(observed(cases, used)).toEqual(cases);
  }
});

/** Each heir has a table for it, with positions. */
const setThatHeirsStore = modelOf(
  pkg('offers', [
    cls('Price', ['amount: int'], { stereotypes: ['value'] }),
    cls('Offer', [{ is: 'prices: Price [*]', collectionKind: 'set' }], {
      abstract: true,
      tags: [{ name: 'inheritance', value: 'mapped-superclass' }],
    }),
    ...['Sale', 'Lease'].flatMap((name) => [cls(name), generalization(name, 'Offer')]),
  ]),
);

test('the jakarta form compiles', async () => {
  const project = await transformed(hardModel(), 'ddl,jpa');
  await project.transform(project.source(shop), 'ddl,jpa');
  await project.transform(setThatHeirsStore, 'ddl,jpa', '--option', 'values=embedded');
  expect(project.read('sales/Order.java')).toContain('import jakarta.persistence.Entity;');
  javac(project.path('generated/jpa'), { classPath: jakartaJars() });
});
