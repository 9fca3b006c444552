import { isUnsigned, ruleFor, secondDigitsIn, sizesIn, typeName } from './column-types';
import type { SchemaRules, TypeRule } from './schema-rules';
import { valuesIn } from './written-sql';

/** How many digits an integer of that many bits may have. */
const digitsOf = (bits = 64): number => Math.ceil((bits - 1) * Math.log10(2));

function roomIn(type: string, { capacity, kind }: TypeRule): { least: number; most: number } {
  const [size] = sizesIn(type);
  return capacity === undefined
    ? { least: size, most: size }
    : { least: capacity / (kind === 'text' ? 4 : 1), most: capacity };
}

function keepsNumbers(from: string, to: string, before: TypeRule, after: TypeRule): boolean {
  const [[size, scale], [newSize, newScale]] = [sizesIn(from), sizesIn(to)];
  if (isUnsigned(to) && !isUnsigned(from)) return false;
  if (before.kind === 'integer') {
    const sign = Number(isUnsigned(from) && !isUnsigned(to));
    if (after.kind === 'integer') return (before.bits ?? 64) + sign <= (after.bits ?? 64);
    if (after.bits) return (before.bits ?? 64) <= after.bits / 2;
    return after.sizes === 'precision' && digitsOf(before.bits) <= newSize - newScale;
  }
  if (after.kind === 'integer') return before.sizes === 'precision' && scale === 0 && size < digitsOf(after.bits);
  if (before.bits || after.bits) return (before.bits ?? Infinity) <= (after.bits ?? 0);
  if (after.sizes !== 'precision') return false;
  return newSize === Infinity || (scale <= newScale && size - scale <= newSize - newScale);
}

/** Whether every value of one type is one of another, unchanged. When in doubt, it is not. */
export function keepsEveryValue(from: string, to: string, dialect: SchemaRules): boolean {
  if (from.toLowerCase() === to.toLowerCase()) return true;
  const [listed, allowed] = [valuesIn(from), valuesIn(to)];
  if (listed && allowed) return typeName(from) === typeName(to) && listed.every((value) => allowed.includes(value));
  const [before, after] = [ruleFor(from, dialect), ruleFor(to, dialect)];
  const isNumber = ({ kind }: TypeRule): boolean => kind === 'integer' || kind === 'decimal';
  if (isNumber(before) && isNumber(after)) return keepsNumbers(from, to, before, after);
  if (before.kind === 'boolean' && isNumber(after)) return true;
  if (before.kind === 'date' && after.kind === 'datetime') return true;
  if (before.secondDigits && typeName(from) === typeName(to))
    return secondDigitsIn(from, dialect) <= secondDigitsIn(to, dialect);
  if (before.kind === 'binary' || before.kind === 'other') {
    return before.kind === 'binary' && after.kind === 'binary' && roomIn(from, before).most <= roomIn(to, after).most;
  }
  if (after.kind !== 'text') return false;
  const { least, most } = roomIn(to, after);
  // Any number or moment is shorter than this as text.
  if (before.kind !== 'text') return least >= 70;
  const losesUnicode = /^n/.test(typeName(from)) && !/^n/.test(typeName(to));
  return !losesUnicode && roomIn(from, before).most <= (before.capacity ? most : least);
}
