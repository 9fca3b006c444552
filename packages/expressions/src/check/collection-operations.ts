/** The operations that follow an arrow. Most are stated in terms of a few, so that targets have little to print. */
import { unsupported, wrong } from '../faults';
import type { Expression, IteratorName, Operator, Variable } from '../tree';
import { asCollection, call, collectionOf, isOrdered, isSet, itemOf, literal, test, wholeType } from './build';
import type { Checker } from './checker';
import { comparable, equality, isComparedByContent, orderedKinds } from './operators';
import { argumentOf, argumentsOf, type Invocation, type Operation } from './value-operations';

const one = literal(wholeType, '1');
const sizeOf = (of: Expression): Expression => call('size', wholeType, of);
const not = (condition: Expression): Expression => test('not', condition);
const asItIs = (body: Expression): Expression => body;

/** Without a variable, the members of an item can be named alone. With several, each runs over all items. */
function iterating(name: IteratorName, finish: (body: Expression, invocation: Invocation) => Expression): Operation {
  const iterate = (invocation: Invocation): Expression => {
    const { checker, of, names, variables, at } = invocation;
    const [written, ...others] = variables;
    if (others.length > 0 && name !== 'forAll' && name !== 'exists')
      wrong(`"${invocation.name}" takes one variable.`, at);
    const bodyFor = (item: Variable): Expression => {
      const inner = written
        ? { ...names, variables: new Map([...names.variables, [written, item]]) }
        : { ...names, implicit: [item, ...names.implicit] };
      const within = { ...invocation, names: inner, variables: others };
      return others.length > 0 ? iterate(within) : finish(argumentOf(within), within);
    };
    return checker.iterate(name, of, bodyFor, written);
  };
  return iterate;
}

const testing = (name: IteratorName, finish = asItIs): Operation =>
  iterating(name, (body, { checker, given, at }) => finish(checker.demand(body, ['boolean'], given[0]?.at ?? at)));

function includes(checker: Checker, of: Expression, value: Expression, at: number): Expression {
  const type = checker.shared(itemOf(of.type), value.type, at);
  if (!isComparedByContent(checker, type)) return test('includes', of, value);
  return checker.iterate('exists', of, (item) => equality(checker, true, item, value, at));
}

const itemArgument = (invocation: Invocation): Expression => argumentOf(invocation, itemOf(invocation.of.type));
const otherCollection = (invocation: Invocation): Expression => asCollection(itemArgument(invocation));

/** Whether the receiver has each item of the argument, or none. */
const relating =
  (finish: typeof not): Operation =>
  (invocation) => {
    const { checker, of, at } = invocation;
    return checker.iterate('forAll', otherCollection(invocation), (item) => finish(includes(checker, of, item, at)));
  };

/** The items of the receiver that the argument has, or lacks. */
const filtering =
  (finish: typeof not): Operation =>
  (invocation) => {
    const { checker, of, at } = invocation;
    const other = otherCollection(invocation);
    return checker.iterate('select', of, (item) => finish(includes(checker, other, item, at)));
  };

export function distinct(checker: Checker, of: Expression, at: number): Expression {
  if (isComparedByContent(checker, itemOf(of.type))) unsupported('A set of values that have members', at);
  return call('distinct', collectionOf(itemOf(of.type), { isOrdered: isOrdered(of.type), isSet: true }), of);
}

/** What is added to a set keeps it a set. */
const joining =
  (isInFront: boolean): Operation =>
  (invocation) => {
    const { checker, of, at } = invocation;
    const added = itemArgument(invocation);
    const item = checker.shared(itemOf(of.type), itemOf(added.type), at);
    const type = collectionOf(item, { isOrdered: isOrdered(of.type) && isOrdered(added.type), isSet: false });
    const joined = call('items', type, ...(isInFront ? [added, of] : [of, added]));
    return isSet(of.type) && isSet(added.type) ? distinct(checker, joined, at) : joined;
  };

const bare =
  (make: (of: Expression, invocation: Invocation) => Expression): Operation =>
  (invocation) => {
    argumentsOf(invocation, 0);
    return make(invocation.of, invocation);
  };

const folding = (name: Operator, kinds: typeof orderedKinds): Operation =>
  bare((of, { checker, at }) => {
    const { type } = checker.demand({ ...of, type: itemOf(of.type) }, kinds, at);
    return call(name, type, of);
  });

function itemAt({ of, name, at }: Invocation, position: Expression): Expression {
  if (!isOrdered(of.type)) wrong(`"${name}" needs a collection that is ordered.`, at);
  return call('at', itemOf(of.type), of, position);
}

export const collectionOperations: Readonly<Record<string, Operation>> = {
  size: bare(sizeOf),
  isEmpty: bare((of) => test('isEmpty', of)),
  notEmpty: bare((of) => test('notEmpty', of)),
  sum: folding('sum', ['number']),
  min: folding('min', orderedKinds),
  max: folding('max', orderedKinds),
  includes: (invocation) => includes(invocation.checker, invocation.of, itemArgument(invocation), invocation.at),
  excludes: (invocation) => not(includes(invocation.checker, invocation.of, itemArgument(invocation), invocation.at)),
  includesAll: relating(asItIs),
  excludesAll: relating(not),
  count: (invocation) => sizeOf(filtering(asItIs)(invocation)),
  intersection: filtering(asItIs),
  excluding: filtering(not),
  union: joining(false),
  including: joining(false),
  append: joining(false),
  prepend: joining(true),
  asSet: bare((of, { checker, at }) => distinct(checker, of, at)),
  asOrderedSet: bare((of, { checker, at }) => distinct(checker, of, at)),
  asBag: bare((of) => ({ ...of, type: collectionOf(itemOf(of.type), { isOrdered: false, isSet: false }) })),
  asSequence: bare((of) => ({
    ...of,
    type: collectionOf(itemOf(of.type), { isOrdered: isOrdered(of.type), isSet: false }),
  })),
  flatten: bare(asItIs),
  first: bare((_of, invocation) => itemAt(invocation, one)),
  last: bare((of, invocation) => itemAt(invocation, sizeOf(of))),
  at: (invocation) => itemAt(invocation, invocation.checker.demand(argumentOf(invocation), ['number'], invocation.at)),
  forAll: testing('forAll'),
  exists: testing('exists'),
  select: testing('select'),
  reject: testing('select', not),
  any: testing('any'),
  one: (invocation) => test('equal', sizeOf(testing('select')(invocation)), one),
  collect: iterating('collect', asItIs),
  isUnique: iterating('isUnique', (body, { checker, at }) => {
    if (body.type.kind === 'collection') unsupported('Comparing two collections', at);
    checker.shared(body.type, body.type, at);
    return comparable(checker, body, at);
  }),
};
