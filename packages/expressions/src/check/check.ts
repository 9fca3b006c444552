/** From an expression as it is written to the checked tree. */
import type { Element } from '@mdakit/model';
import type { Run } from '@mdakit/template-engine';
import { limits, RuleFault, tooDeep, unsupported, wrong } from '../faults';
import type { Syntax } from '../syntax/syntax';
import { within, type Expression, type Type } from '../tree';
import {
  absent,
  booleanType,
  call,
  collectionOf,
  itemOf,
  literal,
  numberLiteral,
  test,
  textType,
  wholeType,
} from './build';
import { Checker, type Names } from './checker';
import { distinct } from './collection-operations';
import { binary } from './operators';
import { named, stepped } from './steps';

/** Either may be a literal that only the other's type explains, as in `OPEN = status`. */
function pair(checker: Checker, left: Syntax, right: Syntax, names: Names, wanted?: Type): [Expression, Expression] {
  const leftFirst = (): [Expression, Expression] => {
    const first = checker.check(left, names, wanted);
    return [first, checker.check(right, names, wanted ?? itemOf(first.type))];
  };
  const isLiteral =
    left.kind === 'text' || left.kind === 'name' || (left.kind === 'step' && /^now$/i.test(left.name.text));
  if (!isLiteral) return leftFirst();
  try {
    const second = checker.check(right, names, wanted);
    if (right.kind !== 'text' && !(second.kind === 'call' && second.name === 'now'))
      return [checker.check(left, names, wanted ?? itemOf(second.type)), second];
  } catch (error) {
    if (!(error instanceof RuleFault) || right.kind !== 'name') throw error;
  }
  return leftFirst();
}

function conditional(checker: Checker, syntax: Syntax & { kind: 'if' }, names: Names, wanted?: Type): Expression {
  const condition = checker.demand(checker.check(syntax.condition, names), ['boolean'], syntax.condition.at);
  if (!syntax.otherwise)
    return test('implies', condition, checker.demand(checker.check(syntax.then, names), ['boolean'], syntax.then.at));
  const [then, otherwise] = [checker.check(syntax.then, names, wanted), checker.check(syntax.otherwise, names, wanted)];
  return { kind: 'if', condition, then, otherwise, type: checker.shared(then.type, otherwise.type, syntax.at) };
}

function collection(
  checker: Checker,
  syntax: Syntax & { kind: 'collection' },
  names: Names,
  wanted?: Type,
): Expression {
  const { name, at } = syntax;
  if (!/^(Set|OrderedSet|Bag|Sequence|Collection)$/.test(name)) wrong(`"${name}" is no kind of collection.`, at);
  const items = syntax.items.map((item) => checker.check(item, names, wanted && itemOf(wanted)));
  const item = items.reduce((shared, { type }) => checker.shared(shared, itemOf(type), at), absent.type);
  const all = call(
    'items',
    collectionOf(item, { isOrdered: /^(Ord|Seq)/.test(name), isSet: items.length === 0 }),
    ...items,
  );
  return name.endsWith('Set') && items.length > 0 ? distinct(checker, all, at) : all;
}

function negated(checker: Checker, operand: Expression, at: number): Expression {
  checker.demand(operand, ['number'], at);
  const constant = operand.kind === 'literal' ? numberLiteral(`-${operand.value}`.replace('--', '')) : undefined;
  return constant ?? call('minus', operand.type, literal(wholeType, '0'), operand);
}

function checkPart(checker: Checker, syntax: Syntax, outer: Names, wanted?: Type): Expression {
  const { at } = syntax;
  if (outer.depth >= limits.depth) tooDeep(at);
  const names = { ...outer, depth: outer.depth + 1 };
  switch (syntax.kind) {
    case 'number':
      return numberLiteral(syntax.value) ?? unsupported('A number of this size', at);
    case 'text':
      if (/[^\P{Cc}\t\n\r]|\p{Cs}/u.test(syntax.value)) unsupported('A control character in a text', at);
      return (wanted && checker.textAs(wanted, syntax.value, at)) ?? literal(textType, syntax.value);
    case 'name':
      return named(checker, syntax.path, names, wanted);
    case 'step':
      return stepped(checker, syntax, names, wanted);
    case 'unary': {
      const operand = checker.check(syntax.operand, names);
      return syntax.operator === '-'
        ? negated(checker, operand, at)
        : test('not', checker.demand(operand, ['boolean'], at));
    }
    case 'binary':
      return binary(checker, syntax.operator, ...pair(checker, syntax.left, syntax.right, names), at);
    case 'if':
      return conditional(checker, syntax, names, wanted);
    case 'let': {
      // Nothing has side effects, so each use of the name becomes its value.
      const variables = new Map([...names.variables, [syntax.name, checker.check(syntax.value, names)]]);
      return checker.check(syntax.body, { ...names, variables }, wanted);
    }
    case 'collection':
      return collection(checker, syntax, names, wanted);
    case 'unsupported':
      return unsupported(syntax.what, at);
  }
}

function isTooLarge(expression: Expression): boolean {
  const parts = within(expression);
  for (let count = 0; count <= limits.parts; count++) if (parts.next().done) return false;
  return true;
}

export function checkerFor(run: Run, element: Element): Checker {
  const checker: Checker = new Checker(run, element, (syntax, names, wanted) =>
    checkPart(checker, syntax, names, wanted),
  );
  return checker;
}

/** `self` is what the word means: the object, or in the rule of a plain type its value. Throws a `RuleFault`. */
export function checkExpression(
  checker: Checker,
  syntax: Syntax,
  self: Expression,
  wanted: Type = booleanType,
): Expression {
  const names = { variables: new Map([['self', self]]), implicit: [self], depth: 0 };
  const expression = checker.check(syntax, names, wanted.kind === 'boolean' ? undefined : wanted);
  if (isTooLarge(expression)) unsupported(`A rule of more than ${limits.parts} parts`, syntax.at);
  return expression;
}
