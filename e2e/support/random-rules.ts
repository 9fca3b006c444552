/**
 * Draws models with rules, and objects. Each expression is drawn as its OCL together with a function that gives its
 * value, so the verdicts owe nothing to the parser, the checker or a printer. Null is an absent value.
 */
import { diceOf } from './dice';

const strict =
  (compute) =>
  (...values) =>
    values.includes(null) ? null : compute(...values);
const exact = (value) => (Number.isFinite(value) ? Math.round(value * 1e8) / 1e8 + 0 : null);
const and = (left, right) => (left === false || right === false ? false : strict(() => true)(left, right));
const not = strict((value) => !value);
const or = (left, right) => not(and(not(left), not(right)));
const dayOf = (date) => Date.parse(date) / 864e5;

const values = {
  whole: [-7, -1, 0, 1, 2, 3, 10],
  real: [-2.5, 0, 0.1, 0.2, 0.3, 1, 2.5, 100.1],
  text: ['', 'a', 'A', 'ab', 'a ', 'Ab1', '12', "o'k", 'a%', 'b\\', 'x😀', 'ab\n'],
  date: ['2020-02-28', '2020-02-29', '2020-03-01', '2021-01-01'],
  truth: [true, false],
  phase: ['COLD', 'HOT', 'DONE'],
};
const declared = {
  whole: 'int',
  real: 'decimal(8,2)',
  text: 'string(20)',
  date: 'date',
  truth: 'boolean',
  phase: 'Phase',
};
const own = { a: 'whole', b: 'whole', x: 'real', s: 'text', t: 'text', d: 'date', e: 'date', f: 'truth', p: 'phase' };
const ofItem = { n: 'whole', y: 'real', u: 'text', g: 'truth' };
const patterns = ['[a-z]+', 'a.*', '[A-Z][a-z]?\\d*', '\\d{2}', 'a|ab', '..', '[^a]*', '\\w+'];

/** Its text, with `$0` for the first part, then what it gives, then the kinds of its parts. */
// prettier-ignore
const forms = {
  truth: [
    ['($0 and $1)', and, 'truth', 'truth'], ['($0 or $1)', or, 'truth', 'truth'], ['(not $0)', not, 'truth'],
    ['($0 implies $1)', (a, b) => or(not(a), b), 'truth', 'truth'], ['($0 xor $1)', strict((a, b) => a !== b), 'truth', 'truth'],
    ...['whole', 'real', 'date'].flatMap((kind) => [
      ['($0 < $1)', strict((a, b) => a < b), `${kind}!`, kind], ['($0 >= $1)', strict((a, b) => a >= b), `${kind}!`, kind],
    ]),
    ['($0 <= $1)', strict((a, b) => a <= b), 'whole', 'real'], ['($0 > $1)', strict((a, b) => a > b), 'real', 'whole'],
    ...['whole', 'real', 'text', 'date', 'phase', 'truth'].flatMap((kind) => [
      ['($0 = $1)', strict((a, b) => a === b), `${kind}!`, kind], ['($0 <> $1)', strict((a, b) => a !== b), `${kind}!`, kind],
    ]),
    ['($0 = null)', (a) => a === null, 'whole!'], ['$0->notEmpty()', (a) => a !== null, 'text!'],
    ['$0.startsWith($1)', strict((a, b) => a.startsWith(b)), 'text', 'text'],
    ['$0.endsWith($1)', strict((a, b) => a.endsWith(b)), 'text', 'text'],
    ['$0.contains($1)', strict((a, b) => a.includes(b)), 'text', 'text'],
    ['Set{1, 3}->includes($0)', strict((a) => a === 1 || a === 3), 'whole'],
    ...patterns.map((one) => [`$0.matches('${one}')`, strict((a) => new RegExp(`^(?:${one})$`, 'u').test(a)), 'text!']),
  ],
  whole: [
    ['($0 + $1)', strict((a, b) => a + b), 'whole', 'whole'], ['($0 * $1)', strict((a, b) => a * b + 0), 'whole', 'whole'],
    ['($0 div $1)', strict((a, b) => exact(Math.trunc(a / b))), 'whole', 'whole'],
    ['($0 mod $1)', strict((a, b) => exact(a % b)), 'whole', 'whole'],
    ['$0.abs()', strict(Math.abs), 'whole'], ['$0.max($1)', strict(Math.max), 'whole', 'whole'],
    ['$0.floor()', strict(Math.floor), 'real'], ['$0.round()', strict((a) => Math.floor(a + 0.5)), 'real'],
    ['$0.size()', strict((a) => [...a].length), 'text'], ['($0 - $1)', strict((a, b) => dayOf(a) - dayOf(b)), 'date!', 'date!'],
    ['$0.month', strict((a) => Number(a.slice(5, 7))), 'date!'],
    ['(let v = $0 in v - v * v)', strict((a) => a - a * a), 'whole'],
  ],
  real: [
    ['($0 + $1)', strict((a, b) => exact(a + b)), 'real', 'real'], ['($0 - $1)', strict((a, b) => exact(a - b)), 'real', 'whole'],
    ['($0 * $1)', strict((a, b) => exact(a * b)), 'real', 'whole'], ['($0 / 4)', strict((a) => a / 4), 'whole'],
    ['($0 / ($1 mod 3))', strict((a, b) => exact(a / (b % 3))), 'real', 'whole'], ['$0.min($1)', strict(Math.min), 'real', 'real'],
  ],
  text: [
    ['$0.concat($1)', strict((a, b) => a + b), 'text', 'text'], ['$0.toUpper()', strict((a) => a.toUpperCase()), 'text'],
    ['$0.substring($1, 2)', strict((a, b) => (b >= 1 && b <= 2 && [...a].length >= 2 ? [...a].slice(b - 1, 2).join('') : null)), 'text', 'whole'],
  ],
  date: [['($0 + 1)', strict((a) => new Date((dayOf(a) + 1) * 864e5).toJSON().slice(0, 10)), 'date!']],
  phase: [],
};

const present = (all) => all.filter((one) => one !== null);

/** Its text, with `$` for the body, then what it makes of the body's value for each item, then the body's kind. */
// prettier-ignore
const overItems = {
  truth: [
    ['items->forAll(i | $)', (all) => !all.includes(false), 'truth'], ['items->exists(i | $)', (all) => all.includes(true), 'truth'],
    ['items->reject(i | $)->isEmpty()', (all) => !all.includes(false), 'truth'],
    ['items->collect(i | $)->includes(2)', (all) => all.includes(2), 'whole'],
    ...['whole', 'text'].map((kind) => ['items->isUnique(i | $)', (all) => new Set(present(all)).size === present(all).length, kind]),
  ],
  whole: [
    ['items->select(i | $)->size()', (all) => all.filter((one) => one === true).length, 'truth'],
    ['items->collect(i | $)->max()', (all) => (present(all).length > 0 ? Math.max(...present(all)) : null), 'whole'],
  ],
  real: [['items->collect(i | $)->sum()', (all) => exact(present(all).reduce((sum, one) => sum + one, 0)), 'real']],
};

function literalOf(kind, value) {
  if (kind === 'phase') return `Phase::${value}`;
  if (kind !== 'text' && kind !== 'date') return value < 0 ? `(${value})` : String(value);
  return `'${value.replace(/['\\]/g, '\\$&').replace('\n', '\\n')}'`;
}

const leavesOf = (members, prefix, holder) =>
  Object.entries(members).map(([name, kind]) => ({
    kind,
    text: prefix + name,
    of: (at) => holder(at)?.[name] ?? null,
  }));

function drawerWith(dice, family) {
  const ofVariable = [
    ...leavesOf(ofItem, 'i.', ({ item }) => item),
    { kind: 'truth', text: `i.oclIsKindOf(Gift${family})`, of: ({ item }) => item.isGift },
    { kind: 'whole', text: `i.oclAsType(Gift${family}).w`, of: ({ item }) => item.w ?? null },
  ];
  /** A kind with `!` is no bare literal. */
  function draw(wanted, depth, leaves, hasItems) {
    const kind = wanted.replace('!', '');
    const [over, usable] = [hasItems ? overItems[kind] : undefined, leaves.filter((one) => one.kind === kind)];
    if (depth > 0 && over && dice.oneIn(2)) {
      const [text, fold, bodyKind] = dice.pick(over);
      const body = draw(`${bodyKind}!`, depth - 1, [...ofVariable, ...ofVariable, ...leaves], false);
      return {
        text: text.replace('$', () => body.text),
        of: (at) => fold(at.batch.items.map((item) => body.of({ ...at, item }))),
      };
    }
    if (depth > 0 && dice.oneIn(12)) {
      const [condition, then, otherwise] = ['truth!', `${kind}!`, `${kind}!`].map((one) =>
        draw(one, depth - 1, leaves, hasItems),
      );
      const of = (at) => strict((holds) => (holds ? then : otherwise).of(at))(condition.of(at));
      return { text: `(if ${condition.text} then ${then.text} else ${otherwise.text} endif)`, of };
    }
    if (depth > 0 && forms[kind].length > 0 && (kind === 'truth' || dice.oneIn(2))) {
      const [text, compute, ...kinds] = dice.pick(forms[kind]);
      const parts = kinds.map((one) => draw(one, depth - 1, leaves, hasItems));
      return {
        text: text.replace(/\$(\d)/g, (_all, at) => parts[at].text),
        of: (at) => compute(...parts.map((one) => one.of(at))),
      };
    }
    if (wanted !== kind || dice.below(3) > 0) return dice.pick(usable);
    const value = dice.pick(values[kind]);
    return { text: literalOf(kind, value), of: () => value };
  }
  return draw;
}

function familyOf(dice, family, objects) {
  const draw = drawerWith(dice, family);
  const inBatch = leavesOf(own, 'self.', ({ batch }) => batch);
  const derived = draw('real!', 2, inBatch, true);
  const inItem = [
    ...leavesOf(ofItem, 'self.', ({ self }) => self),
    ...leavesOf(own, 'self.batch.', ({ batch }) => batch),
  ];
  const ofGift = [...inItem, ...leavesOf({ w: 'whole' }, 'self.', ({ self }) => self)];
  const withDerived = [...inBatch, { ...derived, kind: 'real', text: 'self.total' }];
  const plans = [
    ...Array(6).fill(['Batch', inBatch, false]),
    ...Array(4).fill(['Batch', withDerived, true]),
    ['Item', inItem, false],
    ['Gift', ofGift, false],
  ];
  const rules = plans.map(([owner, leaves, hasItems], at) => ({
    owner,
    name: `r${at}`,
    ...draw('truth', 3, leaves, hasItems),
  }));
  const lines = (members, owner) => [
    ...Object.entries(members).map(([name, kind]) => `  ${name} : ${declared[kind]} [0..1]`),
    ...rules.filter((one) => one.owner === owner).map(({ name, text }) => `  {inv ${name}: ${text}}`),
  ];
  const diagram = [
    ...[
      `class Batch${family} {`,
      '  id : int {id}',
      ...lines(own, 'Batch'),
      `  /total : decimal [0..1] {derive: ${derived.text}}`,
      '}',
    ],
    ...[`class Item${family} {`, '  id : int {id}', ...lines(ofItem, 'Item'), '}'],
    ...[`class Gift${family} extends Item${family} {`, ...lines({ w: 'whole' }, 'Gift'), '}'],
    `Batch${family} "1 batch" *-- "* items" Item${family}`,
  ];
  const filled = (members) =>
    Object.fromEntries(
      Object.entries(members).map(([name, kind]) => [name, dice.oneIn(6) ? null : dice.pick(values[kind])]),
    );
  const batches = Array.from({ length: objects }, (_, at) => {
    const items = Array.from({ length: dice.below(4) }, (_item, position) => {
      const isGift = dice.oneIn(2);
      return { id: (at + 1) * 10 + position, isGift, ...filled(isGift ? { ...ofItem, w: 'whole' } : ofItem) };
    });
    return { id: at + 1, ...filled(own), items };
  });
  const breakers = ({ owner, of }) =>
    batches.flatMap((batch) => {
      const selves = owner === 'Batch' ? [batch] : batch.items.filter(({ isGift }) => isGift || owner === 'Item');
      return selves.filter((self) => of({ batch, self }) === false).map(({ id }) => id);
    });
  return { family, diagram, batches, rules: rules.map((rule) => ({ ...rule, brokenBy: breakers(rule) })) };
}

/** Families of the classes `BatchN`, `ItemN` and `GiftN`, each with its rules and the ids of the objects that break each. */
export function randomRules(seed, count, objects) {
  const families = Array.from({ length: count }, (_, at) => familyOf(diceOf(seed * 1000 + at), at, objects));
  const lines = [
    '@startuml',
    'enum Phase {',
    ...values.phase,
    '}',
    ...families.flatMap(({ diagram }) => diagram),
    '@enduml',
  ];
  return { diagram: `${lines.join('\n')}\n`, families };
}
