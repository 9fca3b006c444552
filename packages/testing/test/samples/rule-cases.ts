/** Rules with rows that keep them and rows that break them, for any database. */
import { association, cls, enumeration, generalization, model } from '@mdakit/model/testing';

// prettier-ignore
const members = {
  a: 'int', b: 'int', n: 'long', x: 'decimal(8,2)', y: 'decimal(8,2)', f: 'float', s: 'string(20)', t: 'string(20)',
  d: 'date', e: 'date', at: 'datetime', ok: 'boolean', kind: 'Kind', price: 'Money', cost: 'Money',
};

/** A rule, then its rows. Each gives some columns their values, and starts with `!` if it breaks the rule. */
// prettier-ignore
export const rowCases = [
  ['a >= b', 'a=2;b=2', '!a=1;b=2', 'a=1'],
  ['a <> null implies b > 0', '!a=1;b=0', 'b=0', 'a=1'],
  ['a > 0 xor b > 0', '!a=1;b=1', 'a=1;b=0', '!a=0;b=0', 'a=1'],
  ['a > 0 and b > 0', '!a=0', 'a=1'],
  ['(a > 0) = ok', 'a=1;ok=TRUE', '!a=1;ok=FALSE', 'ok=FALSE'],
  ['if ok then a > 0 else a < 0 endif', '!ok=TRUE;a=0', 'ok=FALSE;a=-1', 'a=0'],
  ['a * b > n', 'a=2147483647;b=2147483647;n=0', '!a=2147483647;b=-2147483647;n=0'],
  ['a - (b - 1) = -1', 'a=1;b=3', '!a=1;b=1'],
  ['x + y = 0.3', 'x=0.1;y=0.2', '!x=0.1;y=0.21'],
  ['x * 3 <= y', 'x=1.1;y=3.3', '!x=1.1;y=3.29'],
  ['f <= 0.1', 'f=0.1', '!f=0.11'],
  ['a / b * 3 = 1', 'a=1;b=3', 'a=-1;b=-3', '!a=1;b=2', 'a=1;b=0'],
  ['a / b < 0.5', '!a=1;b=2', 'a=1;b=-2', '!a=-3;b=-4', 'a=49999;b=100000'],
  ['a.div(b) = -2 and a.mod(b) = -1', 'a=-7;b=3', '!a=-8;b=3', 'a=1;b=0'],
  ['x.round() = a and x.floor() = b', 'x=-2.5;a=-2;b=-3', 'x=2.5;a=3;b=2', '!x=-2.5;a=-3'],
  ['(a / b).floor() = -1', 'a=-1;b=100000', '!a=1;b=3'],
  ['a.max(b) = 2 and a.min(b).abs() = 1', 'a=-1;b=2', '!a=3;b=1', 'a=9'],
  ["s = 'ab'", "s='ab'", "!s='AB'", "!s='ab '", "!s='áb'"],
  ['s <> t', "s='a';t='A'", "!s='a';t='a'"],
  ["s <> 'it\\'s ; -- \\\\'", "s='x'"],
  ['s.size() = 2', "s='é😀'", "s='a '", "!s='a'"],
  ["s.concat(t) = 'ab'", "s='a';t='b'", "!s='a';t='B'", "s='x'"],
  ["s.substring(2, a) = 'bc'", "s='abcd';a=3", "!s='abcd';a=4", "s='abcd';a=5", "s='abcd';a=1"],
  ['s.startsWith(t)', "s='ab';t='a'", "!s='ab';t='A'", "s='ab';t=''", "!s='ab';t='%'"],
  ['s.endsWith(t)', "s='ab';t='b'", "!s='b';t='ab'", "s='ab';t=''", "!s='ab';t='a'"],
  ['s.contains(t)', "s='abc';t='b'", "!s='abc';t='B'", "s='';t=''", "!s='abc';t='_'"],
  ["s.matches('[A-Z]+')", "s='AB'", "!s='Ab'", "!s=''", "!s='AB\n'", 'a=1'],
  ["s.matches('[A-Z]{2}-\\\\d{2,4}(x|yz)?')", "s='AB-123yz'", "!s='AB-1'", "!s='AB-12345'", "!s='AB-12y'"],
  ["s.matches('[^@ ]+@[a-z]+\\\\.[a-z]{2,}')", "s='é😀@b.cd'", "!s='a@b@c.de'", "!s='@b.cd'", "!s='a@b.c'", "!s='a'"],
  ["s.matches('[\\\\]^&-]\\\\*[+-/]')", "s=']*,'", "s='^*-'", "s='&*/'", "!s='a*-'", "!s='-x-'"],
  ["d < e and d >= '2030-01-01'", "d='2030-01-01';e='2030-01-02'", "!d='2029-12-31'"],
  ['d + a = e and e - d = a', "d='2028-02-28';a=2;e='2028-03-01'", "!d='2028-02-28';a=-2;e='2028-03-01'"],
  ['d.year() = 2030 and d.month() = 2 and d.day() = 3', "d='2030-02-03'", "!d='2030-03-02'"],
  ["at > '2030-01-01T10:00:00'", "at='2030-01-01 10:00:01'", "!at='2030-01-01T10:00:00'"],
  ['kind = Kind::big implies a > 9', "!kind='big';a=1", "kind='small';a=1"],
  ['Set{1, 3}->includes(a)', 'a=3', '!a=2', 'b=1'],
  ['Sequence{a, b}->sum() > 1 and Sequence{a, b}->isUnique(v | v)', 'a=2', '!a=1', '!a=2;b=2', 'a=1;b=2'],
  ['price <> null implies price.amount > x', "!price_amount=1;price_unit='E';x=1", 'x=1'],
  ['price <> cost', "!price_amount=1;cost_amount=1", "price_amount=1;price_unit='E';cost_amount=1", 'price_amount=1'],
  ['true', 'price_amount=0', '!price_amount=-1', '!cost_amount=-1'],
];

export const stating = (...rules) => ({
  constraints: rules.map((rule) =>
    Array.isArray(rule) ? { name: rule[0], text: rule[1] } : { name: 'r', text: rule },
  ),
});

const money = cls(
  'Money',
  [{ is: 'amount: decimal(8,2)', tags: [{ name: 'min', value: '0' }] }, 'unit: string [0..1]'],
  {
    stereotypes: ['value'],
  },
);

/** The class of each case is `C` and its position. */
export const rowModel = model(
  enumeration('Kind', ['big', 'small']),
  money,
  ...rowCases.map(([rule], at) =>
    cls(
      `C${at}`,
      Object.entries(members)
        .filter(([name]) => new RegExp(`\\b${name}(_|\\b)`).test(rowCases[at].join(' ')))
        .map(([name, type]) => `${name}: ${type} [0..1]`),
      stating(`inv: ${rule}`),
    ),
  ),
);

/** Each row has its position as its id. */
export const rowInserts = rowCases.flatMap(([, ...rows], at) =>
  rows.map((row, id) => {
    const cells = row
      .replace(/^!/, '')
      .split(';')
      .map((cell) => cell.split('='));
    return `INTO c${at} (id, ${cells.map(([name]) => name)}) SELECT ${id + 1}, ${cells.map(([, value]) => value)}`;
  }),
);

export const keptRowsQuery = rowCases.map((_, at) => `SELECT ${at} AS c, id FROM c${at}`).join(' UNION ALL ');

/** The cases, with a `!` before each row that a database has refused. */
export const verdictsFrom = (kept) =>
  rowCases.map(([rule, ...rows], at) => [
    rule,
    ...rows.map((row, id) => {
      const isKept = kept.some((one) => Number(one.c) === at && Number(one.id) === id + 1);
      return row.replace(/^!?/, isKept ? '' : '!');
    }),
  ]);

/** A rule of `Shop`, and the shops that break it. */
// prettier-ignore
export const queryCases = [
  ['boss.age >= 30', [2]],
  ['boss.oclIsKindOf(Owner)', [2]],
  ['boss.oclAsType(Owner).share > 50', [1]],
  ['sales->notEmpty()', [3]],
  ['sales->size() <= seats', [1]],
  ['sales.total->sum() <> 0.3', [1]],
  ['sales->collect(seats)->sum() < 2', [1, 2]],
  ['sales->forAll(total > 0.1)', [1]],
  ['sales->exists(s | s.total > 1)', [1, 3]],
  ['sales->select(total < 1)->size() <> 2', [1]],
  ['sales.total->max() < 5', [2]],
  ['sales->isUnique(clerk)', [1]],
  ['sales.clerk->includes(boss)', [1]],
  ['sales.clerk->asSet()->size() = sales->size()', [1]],
  ['sales->forAll(clerk <> null implies staff->includes(clerk))', [2]],
  ['staff.age->min() > 20', [1]],
  ["tags->first() = 'b' and tags->last() = 'a'", [2]],
  ['tags->isUnique(tag | tag)', [2]],
  ['tags->forAll(tag | tag.size() <= seats - 1)', [1]],
  ['rents->forAll(amount < 10 * seats)', [1]],
  ['Shop.allInstances()->forAll(other | other.seats <= self.seats)', [1, 2]],
  ["sign.text = 'open'", [2]],
  ['takings > 1', [1, 3]],
];

export const queryModel = model(
  money,
  cls(
    'Shop',
    [
      'seats: int',
      { is: 'tags: string [*]', collectionKind: 'list' },
      'rents: Money [*]',
      { is: 'takings: decimal', derived: true, tags: [{ name: 'derive', value: 'sales.total->sum()' }] },
    ],
    stating(...queryCases.map(([rule], at) => [`q${at}`, rule])),
  ),
  cls('Person', ['age: int']),
  cls('Owner', ['share: int']),
  cls('Sale', ['total: decimal(8,2)', 'clerk: Person [0..1]']),
  cls('Sign', ['text: string']),
  generalization('Owner', 'Person'),
  association('Shop *', 'Person 0..1 boss', { id: 'boss', direction: 'Source -> Destination' }),
  association('Shop * shops', 'Person * staff', { name: 'employs' }),
  association('Shop 1', 'Sale * sales'),
  association('Shop 1', 'Sign 0..1 sign'),
);

const people = {
  joined: 'INSERT INTO person (id, age) VALUES (1, 40), (2, 20); INSERT INTO owner (id, share) VALUES (1, 50);',
  'single-table':
    "INSERT INTO person (id, person_type, age, share) VALUES (1, 'owner', 40, 50), (2, 'person', 20, NULL);",
  'copy-down': 'INSERT INTO person (id, age) VALUES (2, 20); INSERT INTO owner (id, age, share) VALUES (1, 40, 50);',
};

export const queryRows = (strategy) => `${people[strategy]}
  INSERT INTO shop (id, seats, boss_id) VALUES (1, 1, 1), (2, 2, 2), (3, 3, NULL);
  INSERT INTO sale (id, total, clerk_id, shop_id) VALUES (1, 0.1, 2, 1), (2, 0.2, 2, 1), (3, 5, 2, 2);
  INSERT INTO employs (shops_id, staff_id) VALUES (1, 1), (1, 2), (2, 1);
  INSERT INTO shop_tags (shop_id, position, tags) VALUES (1, 7, 'a'), (1, 3, 'b'), (2, 0, 'a'), (2, 1, 'a'), (3, 0, 'b'), (3, 1, 'A'), (3, 2, 'a');
  INSERT INTO shop_rents (shop_id, position, amount) VALUES (1, 0, 10), (2, 0, 10);
  INSERT INTO sign (id, text, shop_id) VALUES (1, 'open', 1), (2, 'Open', 2);`;

/** The cases, with the shops that the queries of `rules.sql` list. */
export function listedBy(script, rows) {
  const found = rows(`SELECT * FROM (${script.match(/^SELECT '[^;]*/gm).join(' UNION ALL ')}) broken`);
  const idsFor = (at) => found.filter((row) => row.broken_rule === `Shop.q${at}`).map(({ id }) => Number(id));
  return queryCases.map(([rule], at) => [rule, idsFor(at).sort()]);
}
