/** Arithmetic on fractions, so that no product's way of rounding a quotient decides a verdict. */
import { textsOf, type Term } from '@mdakit/sql';
import { apply, cases, not, nothing, number, test } from './logic';
import { absent, plain, termOf, type Plain } from './values';

const product = (left: Term, right: Term | undefined): Term => (right ? apply('times', left, right) : left);
const commonDivisor = (left: Plain, right: Plain): Term | undefined =>
  left.divisor ? product(left.divisor, right.divisor) : right.divisor;

const fraction = (term: Term, divisor: Term | undefined): Plain =>
  term === nothing || divisor === nothing ? absent : { kind: 'plain', term, divisor };

/** A whole number as an operand of arithmetic. */
export function widened(value: Plain): Plain {
  const isWide = value.divisor !== undefined || /^(number|null|whole|plus|minus|times)$/.test(value.term[0]);
  return isWide ? value : plain(['whole', value.term]);
}

export const compared = (name: string, left: Plain, right: Plain): Term =>
  test(name, product(left.term, right.divisor), product(right.term, left.divisor));

export const added = (name: string, left: Plain, right: Plain): Plain =>
  fraction(
    apply(name, product(left.term, right.divisor), product(right.term, left.divisor)),
    commonDivisor(left, right),
  );

export const multiplied = (left: Plain, right: Plain): Plain =>
  fraction(product(left.term, right.term), commonDivisor(left, right));

const constantIn = (term: Term): number => (term[0] === 'number' ? Number(textsOf(term)[0]) : NaN);

export function nonZero(term: Term): Term {
  const constant = constantIn(term);
  return Number.isNaN(constant) ? apply('nonZero', term) : constant === 0 ? nothing : term;
}

export function divided(left: Plain, right: Plain): Plain {
  const [term, by] = [product(left.term, right.divisor), right.term];
  if (constantIn(by) > 0) return fraction(term, product(by, left.divisor));
  const isNegative = test('less', by, number(0));
  const signed = cases([isNegative, apply('minus', number(0), term)], [not(isNegative), term]);
  return fraction(signed, product(apply('abs', nonZero(by)), left.divisor));
}

export const magnitude = ({ term, divisor }: Plain): Plain => fraction(apply('abs', term), divisor);

export const floored = (value: Plain): Plain => plain(apply('floor', termOf(value)));

/** Absent if the condition is unknown. */
export function chosen(condition: Term, then: Plain, otherwise: Plain): Plain {
  const choose = (first: Term, second: Term): Term => cases([condition, first], [not(condition), second]);
  const divisor =
    (then.divisor ?? otherwise.divisor) && choose(then.divisor ?? number(1), otherwise.divisor ?? number(1));
  return fraction(choose(then.term, otherwise.term), divisor);
}
