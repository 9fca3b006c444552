/** Makes parts of the checked tree. */
import type { Expression, Operator, Type } from '../tree';

export const booleanType: Type = { kind: 'boolean' };
export const textType: Type = { kind: 'text' };
export const wholeType: Type = { kind: 'number', isWhole: true };
export const realType: Type = { kind: 'number', isWhole: false };

export const literal = (type: Type, value: string): Expression => ({ kind: 'literal', type, value });
export const absent = literal({ kind: 'absent' }, '');

export function call(name: Operator, type: Type, ...operands: Expression[]): Expression {
  return { kind: 'call', name, type, operands };
}

export const test = (name: Operator, ...operands: Expression[]): Expression => call(name, booleanType, ...operands);

export const itemOf = (type: Type): Type => (type.kind === 'collection' ? type.item : type);
export const isWhole = (type: Type): boolean => type.kind === 'number' && type.isWhole;
export const isSet = (type: Type): boolean => type.kind !== 'collection' || type.isSet;
export const isOrdered = (type: Type): boolean => type.kind !== 'collection' || type.isOrdered;

export function collectionOf(item: Type, facts: { isOrdered: boolean; isSet: boolean }): Type {
  return { kind: 'collection', item, ...facts };
}

/** One value is a collection of one, and an absent one of none. */
export function asCollection(expression: Expression): Expression {
  if (expression.type.kind === 'collection') return expression;
  return call('items', collectionOf(expression.type, { isOrdered: true, isSet: true }), expression);
}

/** Without an exponent or needless zeros, so that every language reads it alike. Nothing for what is no such number. */
export function numberLiteral(text: string): Expression | undefined {
  const [, sign, whole, fraction = '', exponent = '0'] =
    /^([+-]?)(\d{1,40})(?:\.(\d{1,40}))?(?:e([+-]?\d\d?))?$/i.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const point = whole.length + Number(exponent);
  const digits = '0'.repeat(Math.max(1 - point, 0)) + (whole + fraction).padEnd(point, '0');
  const before = digits.slice(0, Math.max(point, 1)).replace(/^0+(?=.)/, '');
  const after = digits.slice(Math.max(point, 1)).replace(/0+$/, '');
  const value = after === '' ? before : `${before}.${after}`;
  return literal(after === '' ? wholeType : realType, sign === '-' && value !== '0' ? `-${value}` : value);
}

const day = String.raw`\d{4}-\d\d-\d\d`;
const clock = String.raw`(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d)?`;
const moment = new RegExp(String.raw`^(${day})(?:[T ](${clock})(Z|[+-]\d\d:\d\d)?)?$`);

/** A date or time in the form of ISO 8601. An instant without an offset is in UTC. */
export function timeLiteral(type: Type, text: string): Expression | undefined {
  const withSeconds = (time: string): string => (time.length === 5 ? `${time}:00` : time);
  if (type.kind === 'time') return new RegExp(`^${clock}$`).test(text) ? literal(type, withSeconds(text)) : undefined;
  const [, date, time, offset] = moment.exec(text) ?? [];
  if (date === undefined || new Date(date).toJSON()?.slice(0, 10) !== date) return undefined;
  if (type.kind === 'date') return time === undefined ? literal(type, date) : undefined;
  const local = `${date}T${withSeconds(time ?? '00:00')}`;
  if (type.kind === 'datetime') return offset === undefined ? literal(type, local) : undefined;
  const inUtc = new Date(local + (offset ?? 'Z')).toJSON() as string | null;
  return inUtc === null ? undefined : literal(type, inUtc.replace('.000', ''));
}
