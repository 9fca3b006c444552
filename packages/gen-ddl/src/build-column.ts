import {
  fitsBits,
  isCurrentTime,
  isNewGuid,
  isNullDefault,
  literalNamedBy,
  now,
  readDefault,
  unusableDefault,
} from '@mdakit/codegen';
import type { Attribute, Diagnostic } from '@mdakit/model';
import { ruleFor, sizesIn, typeOf } from './column-types';
import type { Dialect } from './dialect';
import type { Column } from './schema';
import { storedFactsOf } from './stored-facts';

function numberDefault(written: string, type: string, kind: 'integer' | 'decimal', bits: number): string | undefined {
  // Some products keep a truth value in a number.
  const truth = readDefault(written, 'boolean');
  const value = readDefault(written, kind) ?? (truth && (truth === 'true' ? '1' : '0'));
  if (typeof value !== 'string') return undefined;
  const [size, decimals] = sizesIn(type);
  const fits = kind === 'integer' ? fitsBits(value, bits) : Math.abs(Number(value)) < 10 ** (size - decimals);
  return fits ? value : undefined;
}

function defaultOf(written: string, type: string, dialect: Dialect): string | undefined {
  const { kind, bits = 64 } = ruleFor(type, dialect);
  const [size] = sizesIn(type);
  if (kind === 'other' || kind === 'binary') return undefined;
  if (kind === 'integer' || kind === 'decimal') return numberDefault(written, type, kind, bits);
  if (isNewGuid(written) && (kind === 'uuid' || (kind === 'text' && size >= 36))) return dialect.newUuid;
  const value = kind === 'text' && isCurrentTime(written) ? now : readDefault(written, kind);
  if (value === now)
    return size < 40 && kind === 'text'
      ? undefined
      : dialect.now[kind === 'date' || kind === 'time' ? kind : 'datetime'];
  if (value === undefined) return undefined;
  switch (kind) {
    case 'boolean':
      return dialect.booleans[value === 'true' ? 'true' : 'false'];
    case 'text':
    case 'uuid':
      return [...value].length > size ? undefined : dialect.text(value);
    default:
      return dialect.moment?.(value, kind) ?? dialect.text(value.replace('T', ' '));
  }
}

export interface ColumnFacts {
  readonly name: string;
  readonly isInPrimaryKey: boolean;
  /** The values that a check allows. */
  readonly values: readonly string[] | undefined;
}

function autoNumberOf({ autoNumber }: Attribute, type: string, dialect: Dialect): Column['autoNumber'] {
  const { kind, sizes } = ruleFor(type, dialect);
  const isWhole = kind === 'integer' || (sizes === 'precision' && /^number/i.test(type) && sizesIn(type)[1] === 0);
  if (!autoNumber || !isWhole || /serial/i.test(type)) return undefined;
  const { start, increment } = autoNumber;
  return {
    start: /^\d{1,9}$/.test(start) ? start : '1',
    increment: /^[1-9]\d{0,8}$/.test(increment) ? increment : '1',
  };
}

export function buildColumn(
  attribute: Attribute,
  { name, isInPrimaryKey, values }: ColumnFacts,
  dialect: Dialect,
  warn: (diagnostic: Diagnostic) => void,
): Column {
  const type = typeOf(attribute, dialect);
  const { guid: id, notes: comment, default: written } = attribute;
  const autoNumber = autoNumberOf(attribute, type, dialect);
  let initial: string | undefined;
  if (written !== undefined && !autoNumber && !isNullDefault(written)) {
    const literal = values?.[literalNamedBy(written, values)];
    if (!values) initial = defaultOf(written, type, dialect);
    else if (literal !== undefined) initial = dialect.text(literal);
    if (initial === undefined) warn(unusableDefault({ value: written, type }));
  }
  const notNull = isInPrimaryKey || attribute.notNull === true || autoNumber !== undefined;
  return { id, name, type, notNull, default: initial, autoNumber, comment, ...storedFactsOf(attribute) };
}
