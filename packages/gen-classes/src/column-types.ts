/** The type and the default that an attribute needs to hold the values of a column. */
import { isCurrentTime, isNewGuid, readDefault, type SpelledKind } from '@mdakit/codegen';
import { tagValue, type Attribute } from '@mdakit/model';
import { constantIn, isUnsigned, sizesIn, splitInitial, typeName } from '@mdakit/sql';
import { commonTypeOf, type Run } from '@mdakit/template-engine';

export interface AttributeType {
  readonly type: string;
  readonly length?: string | undefined;
  readonly precision?: string | undefined;
  readonly scale?: string | undefined;
  /** The column's own, where no common type stands for it. */
  readonly columnType?: string | undefined;
}

/** By product, the types that mean something else there than their names do in a model. */
const meanings: readonly (readonly [product: RegExp, types: Readonly<Record<string, string>>])[] = [
  [/^postgres/i, { float: 'double', float4: 'float', float8: 'double', bpchar: 'string', bit: '', jsonb: 'jsonb' }],
  [/^(mysql|maria)/i, { real: 'double', year: 'short', tinyblob: 'blob', mediumblob: 'blob', set: 'string' }],
  [/^sqlite/i, { integer: 'long', real: 'double', float: 'double', text: 'string', 'blob sub_type text': 'text' }],
  [/^sql ?server/i, { float: 'double', tinyint: 'short', timestamp: 'blob', rowversion: 'blob', xml: 'text' }],
  [/^oracle/i, { date: 'datetime', float: 'double', long: 'text', 'timestamp with local time zone': 'instant' }],
];

/** A `bigint unsigned` is nearly always a key, whose values a `long` holds. */
const wider: Readonly<Record<string, string>> = { byte: 'short', short: 'integer', integer: 'long' };

const spelled: Readonly<Record<string, string>> = { integer: 'int', char: 'string' };

function wholeNumberOf(digits: number): string {
  if (digits === 1) return 'boolean';
  return digits <= 10 ? 'integer' : digits <= 19 ? 'long' : 'decimal';
}

function sizesOf(type: string, { length, precision, scale }: Attribute): [size: number, scale: number] {
  if (/\(max\)/i.test(type) || /^(max|-1)$/i.test(length ?? '')) return [Infinity, 0];
  const stated = Number(length) || Number(precision);
  return type.includes('(') || !stated ? sizesIn(type) : [stated, Number(scale ?? 0)];
}

function commonTypeFor(run: Run, product: string, type: string, column: Attribute): string {
  const [name, [size, scale]] = [typeName(type), sizesOf(type, column)];
  const own = meanings.find(([pattern]) => pattern.test(product))?.[1] ?? {};
  const common = Object.hasOwn(own, name) ? (own[name] ?? '') : commonTypeOf(run, { type: name });
  // A class may hold a geometry as text, but a column of that type is no text.
  if (type.endsWith(']') || (product !== '' && run.types.basesOf(name).length > 0 && !run.types.commonOf(name)))
    return '';
  if (/^(tinyint|bit)$/.test(name) && common && size === 1) return 'boolean';
  if (name === 'bit' && size < Infinity) return '';
  if (name === 'number' && size < Infinity && scale === 0) return wholeNumberOf(size);
  if (common === 'string' && /\(max\)|^max$|^-1$/i.test(column.length ?? type)) return 'text';
  const hasNoSign = isUnsigned(type) || /^(true|yes|1)$/i.test(tagValue(column, 'Unsigned') ?? '');
  return (hasNoSign && wider[common]) || common;
}

/** Empty where the column states none. */
export function attributeTypeOf(run: Run, product: string, column: Attribute): AttributeType {
  const domainType = tagValue(column, 'base type');
  const stored = domainType ?? column.type ?? '';
  const common = commonTypeFor(run, product, stored, column);
  const [size, scale] = sizesOf(stored, column);
  const sized = size < Infinity ? String(size) : undefined;
  if (common === '' && product === '') return { type: stored };
  if (common === '') return { type: 'text', columnType: wholeTypeOf(column) };
  return {
    type: spelled[common] ?? common,
    ...(/^(string|char)$/.test(common) && { length: sized }),
    ...(common === 'decimal' && sized && { precision: sized, scale: scale > 0 ? String(scale) : undefined }),
    columnType: domainType && column.type,
  };
}

function wholeTypeOf(column: Attribute): string | undefined {
  const { type } = column;
  const [size, scale] = sizesOf(type ?? '', column);
  return !type || type.includes('(') || size === Infinity ? type : `${type}(${scale > 0 ? `${size},${scale}` : size})`;
}

export const isNumberedColumn = ({ autoNumber, type = '', default: initial = '' }: Attribute): boolean =>
  autoNumber !== undefined ||
  /^(small|big)?serial\d?$/i.test(type) ||
  /^\(?nextval\(|\.nextval$|next value for /i.test(initial);

const kinds: readonly (readonly [RegExp, SpelledKind])[] = [
  [/^(byte|short|int|long)$/, 'integer'],
  [/^(float|double|decimal|money)$/, 'decimal'],
  [/^boolean$/, 'boolean'],
  [/^date$/, 'date'],
  [/^time$/, 'time'],
  [/^datetime$/, 'datetime'],
];

/** What the column has for a default, less the casts, brackets and options around it. */
function initialOf({ default: written = '', type = '' }: Attribute): string {
  const { initial = '' } = splitInitial(written, /^(enum|set)\b/i.test(type));
  return constantIn(initial.replace(/^('(?:[^']|'')*')::[\w." ]+$/, '$1')).trim();
}

/** The text of a default that is a constant. */
export function constantOf(column: Attribute, isSql: boolean): string | undefined {
  const initial = initialOf(column);
  const text = /^N?'((?:[^']|'')*)'$/s.exec(initial)?.[1]?.replaceAll("''", "'");
  return (
    text ?? (isSql || initial === '' || /\(|^null$/i.test(initial) ? undefined : initial.replace(/^"(.*)"$/s, '$1'))
  );
}

/** As a model writes it. Any other expression is left to the database. */
export function defaultOf(column: Attribute, { type, columnType }: AttributeType, isSql: boolean): string | undefined {
  const initial = initialOf(column);
  const call = initial.replace(/^\(+(.*?(?:\(\d?\))?)\)+$/, '$1').replace(/\(\d\)$/, '()');
  if (/^(date|datetime|instant)$/.test(type) && isCurrentTime(call)) return type === 'date' ? 'today()' : 'now()';
  if (type === 'guid') return isNewGuid(call) ? 'uuid()' : undefined;
  if (/^(string|text)$/.test(type)) {
    const text = constantOf(column, isSql);
    const isPlain = text !== undefined && !/["\\`{}%]|<<|\/'|[^ \S]|^ | $| {2}/.test(text);
    return isPlain && (!columnType || tagValue(column, 'base type')) ? `"${text}"` : undefined;
  }
  const kind = kinds.find(([pattern]) => pattern.test(type))?.[1];
  const value = kind && readDefault(initial.replace(/^b'([01])'$/i, '$1'), kind);
  return typeof value === 'string' ? value : undefined;
}
