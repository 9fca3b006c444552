import { ruleFor, sizesIn } from '../column-types';
import type { SchemaRules } from '../schema-rules';
import { operandsOf, textsOf, type Term } from './term';

/** For a decimal whose column states none. */
const usualScale = 9;

/** Beyond this, a binary fraction has no more digits to tell. */
export const finestScale = 12;

const givesWholeNumber = /^(whole|floor|div|mod|length|count|daysBetween|year|month|day)$/;

/** How many digits a number can have after its point. Infinite for a floating-point number, which is not exact anyway. */
export function scaleOf(term: Term, typeOf: (column: Term) => string, dialect: SchemaRules): number {
  const [name] = term;
  if (givesWholeNumber.test(name)) return 0;
  if (name === 'quotient') return finestScale;
  if (name === 'number') return textsOf(term)[0]?.split('.')[1]?.length ?? 0;
  if (name === 'column') {
    const { kind, bits } = ruleFor(typeOf(term), dialect);
    const [precision, scale] = sizesIn(typeOf(term));
    if (kind !== 'decimal') return 0;
    return bits ? Infinity : precision < Infinity ? scale : usualScale;
  }
  const scales = operandsOf(term).map((operand) => scaleOf(operand, typeOf, dialect));
  return scales.reduce((all, one) => (name === 'times' ? all + one : Math.max(all, one)), 0);
}
