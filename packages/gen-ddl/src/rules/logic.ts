/** Builds terms, and leaves out what is known beforehand. */
import { operandsOf, textsOf, type Term } from '@mdakit/sql';

export const always: Term = ['true'];
export const never: Term = ['false'];
export const unknown: Term = ['unknown'];
export const nothing: Term = ['null'];

export const number = (value: number | string): Term => ['number', String(value)];

export const is = (term: Term | undefined, [name]: Term): boolean => term?.[0] === name;

const isLiteral = ([name]: Term): boolean => /^(number|text|literal|boolean|date|time|datetime|instant)$/.test(name);

function joined(name: string, neutral: Term, decisive: Term, terms: readonly Term[]): Term {
  const flat = terms.flatMap((term) => (term[0] === name ? operandsOf(term) : [term]));
  const kept = [
    ...new Map(flat.filter((term) => !is(term, neutral)).map((term) => [JSON.stringify(term), term])).values(),
  ];
  if (kept.some((term) => is(term, decisive))) return decisive;
  return kept.length > 1 ? [name, ...kept] : (kept[0] ?? neutral);
}

export const and = (...terms: Term[]): Term => joined('and', always, never, terms);
export const or = (...terms: Term[]): Term => joined('or', never, always, terms);

// prettier-ignore
const opposites = new Map([
  ['true', 'false'], ['unknown', 'unknown'], ['isNull', 'notNull'], ['equal', 'differs'], ['less', 'atLeast'], ['greater', 'atMost'],
].flatMap(([one = '', other = '']) => [[one, other], [other, one]] as const));

export function not(term: Term): Term {
  const [opposite, operands] = [opposites.get(term[0]), operandsOf(term)];
  if (opposite) return [opposite, ...operands];
  return term[0] === 'not' && operands[0] ? operands[0] : ['not', term];
}

const isNeverUnknown = (term: Term): boolean =>
  /^(true|false|isNull|notNull|exists|definitely)$/.test(term[0]) ||
  (/^(and|or|not)$/.test(term[0]) && operandsOf(term).every(isNeverUnknown));

/** False where the condition is unknown. */
export const definitely = (term: Term): Term =>
  is(term, unknown) ? never : isNeverUnknown(term) ? term : ['definitely', term];

export const notNull = (term: Term): Term => (is(term, nothing) ? never : isLiteral(term) ? always : ['notNull', term]);

/** A value that is absent if an operand is. PostgreSQL could not tell the type of a bare NULL. */
export const apply = (name: string, ...operands: Term[]): Term =>
  operands.some((operand) => is(operand, nothing)) ? nothing : [name, ...operands];

/** A condition that is unknown if an operand is absent. */
export const test = (name: string, ...operands: Term[]): Term =>
  operands.some((operand) => is(operand, nothing)) ? unknown : [name, ...operands];

/** The value of the first condition that holds, and otherwise none. */
export function cases(...choices: (readonly [Term, Term])[]): Term {
  const possible = choices.filter(([condition]) => !is(condition, never) && !is(condition, unknown));
  const [first] = possible;
  if (!first || possible.every(([, value]) => is(value, nothing))) return nothing;
  return is(first[0], always) ? first[1] : ['case', ...possible.flat()];
}

export function coalesce(terms: readonly Term[]): Term {
  const kept = terms.filter((term) => !is(term, nothing));
  return kept.length > 1 ? ['coalesce', ...kept] : (kept[0] ?? nothing);
}

/** A condition as a value. */
export function flag(term: Term): Term {
  if (is(term, always) || is(term, never)) return ['boolean', term[0]];
  return is(term, unknown) ? nothing : term[0] === 'isTrue' ? (operandsOf(term)[0] ?? nothing) : ['flag', term];
}

/** A value as a condition. */
export function isTrue(term: Term): Term {
  if (term[0] === 'boolean') return textsOf(term)[0] === 'true' ? always : never;
  return term[0] === 'flag' ? (operandsOf(term)[0] ?? unknown) : test('isTrue', term);
}

/** A condition that is unknown unless another holds. */
export const provided = (given: Term, term: Term): Term =>
  is(given, always) ? term : isTrue(cases([given, flag(term)]));
