import {
  fitsBits,
  isCurrentTime,
  isNewGuid,
  isNullDefault,
  literalNamedBy,
  now,
  readDefault,
  undeclaredType,
  unusableDefault,
} from '@mdakit/codegen';
import { isExact, tagValue, type Attribute, type Element, type Report } from '@mdakit/model';
import {
  constantIn,
  isOwnExpression,
  isUnsigned,
  isWellFormedType,
  ruleFor,
  secondDigitsIn,
  sizesIn,
  splitInitial,
  exactType,
  typeOf,
  valuesIn,
  type Column,
  type Dialect,
} from '@mdakit/sql';
import { counterpartOf } from './foreign-types';
import { cannotBeNumbered, notGenerated, typeAdjusted } from './messages';
import { storedFactsOf } from './stored-facts';
import { columnClauses, hasOwnClauses, isConverted, isSqlDefault, valuesOf } from './written-clauses';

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
  if (kind === 'integer' || kind === 'decimal')
    return numberDefault(written, type, kind, bits + Number(isUnsigned(type)));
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
  /** Its default and options are in the product's own SQL. */
  readonly isAsWritten: boolean;
  readonly table: Element;
}

function autoNumberOf(
  { autoNumber, name }: Attribute,
  type: string,
  dialect: Dialect,
  warn: Report,
): Column['autoNumber'] {
  if (!autoNumber || /serial/i.test(type)) return undefined;
  const { kind, sizes } = ruleFor(type, dialect);
  const takesDecimal = sizes === 'precision' && (dialect.limits.numbersDecimals ?? /^number/i.test(type));
  if (kind !== 'integer' && !(takesDecimal && sizesIn(type)[1] === 0)) {
    warn(cannotBeNumbered({ column: name, reason: `the product does not number the type ${type}` }));
    return undefined;
  }
  const { start, increment } = autoNumber;
  return {
    start: /^\d{1,9}$/.test(start) ? start : '1',
    increment: /^[1-9]\d{0,8}$/.test(increment) ? increment : '1',
  };
}

/** `ENUM` or `SET` with its values, which Enterprise Architect keeps in front of the default. */
function listTypeOf(
  { type = '' }: Attribute,
  listed: readonly string[] | undefined,
  dialect: Dialect,
): string | undefined {
  const [, name, rest = ''] = /^(enum|set)\s*(\(.*)?$/is.exec(type.trim()) ?? [];
  const values = splitInitial(rest).values ?? listed;
  return name && values && dialect.own?.hasValueLists
    ? `${name.toUpperCase()}(${values.map(dialect.text).join(',')})`
    : undefined;
}

function columnTypeOf(
  attribute: Attribute,
  listed: readonly string[] | undefined,
  { name, isAsWritten, table }: ColumnFacts,
  dialect: Dialect,
  warn: Report,
): string {
  const listType = listTypeOf(attribute, listed, dialect);
  if (isExact(table) || (hasOwnClauses(table) && tagValue(attribute, 'enum type') !== undefined)) {
    const type = listType ?? exactType(attribute, dialect);
    const collation = tagValue(attribute, 'COLLATE');
    if (dialect.own?.hasValueLists) return dialect.own.type?.(type, attribute) ?? type;
    return collation ? `${type} COLLATE ${collation}`.trim() : type;
  }
  const isUsable = listType ?? (isWellFormedType(attribute.type) && !/^(enum|set)$/i.test(attribute.type));
  if (!isUsable) {
    warn(undeclaredType({ type: attribute.type ?? '', target: dialect.name, fallback: dialect.textType }));
    return dialect.textType;
  }
  const counterpart = counterpartOf(attribute.type, dialect);
  const type = listType ?? typeOf(counterpart ? { ...attribute, type: counterpart } : attribute, dialect);
  if (counterpart)
    warn(typeAdjusted({ column: name, from: attribute.type ?? '', to: type, reason: 'the product has no such type' }));
  return (isAsWritten && dialect.own?.type?.(type, attribute)) || type;
}

function initialOf(
  written: string,
  type: string,
  { values, isAsWritten, table }: ColumnFacts,
  dialect: Dialect,
): string | undefined {
  if (isExact(table) && isSqlDefault(written, type, dialect)) return written;
  // A cast to an enum type or a domain means nothing to another product.
  const constant = constantIn(isConverted(table) ? written.replace(/(?<=')::[\w."]+$/, '') : written);
  const allowed = values ?? (/^ENUM\(/.test(type) ? valuesIn(type) : undefined);
  if (allowed) {
    const literal = allowed[literalNamedBy(constant, allowed)];
    return literal === undefined ? undefined : dialect.text(literal);
  }
  if (isAsWritten && isOwnExpression(written, ruleFor(type, dialect).kind, dialect)) {
    const needsParentheses = dialect.hasInlineForeignKeys && /^\w+\(/.test(written);
    return needsParentheses ? `(${written})` : written;
  }
  return defaultOf(constant, type, dialect);
}

/** The present time has whole seconds unless its call asks for more, and MySQL demands as many as the column has. */
function withSecondDigits(sql: string, type: string, dialect: Dialect): string {
  const digits = secondDigitsIn(type, dialect);
  const call = /^(\(?)(current_time(?:stamp)?|localtime(?:stamp)?|now)(?:\(\d?\))?(\)?)$/i;
  return digits > 0 ? sql.replace(call, `$1$2(${digits})$3`) : sql;
}

/** A sequence of another product becomes this one's way to number rows. */
function withOwnNumbering(attribute: Attribute, { table }: ColumnFacts): Attribute {
  const usesSequence = isConverted(table) && /\bnextval\b|\bNEXT VALUE FOR\b/i.test(attribute.default ?? '');
  return usesSequence ? { ...attribute, default: undefined, autoNumber: { start: '1', increment: '1' } } : attribute;
}

export function buildColumn(stated: Attribute, facts: ColumnFacts, dialect: Dialect, warn: Report): Column {
  const attribute = withOwnNumbering(stated, facts);
  const { guid: id, notes: comment } = attribute;
  const [exact, hasClauses] = [isExact(facts.table), hasOwnClauses(facts.table)];
  const literals = hasClauses ? valuesOf(attribute, 'value') : [];
  const tagged = literals.length > 0 ? literals.map(({ name }) => name) : undefined;
  const isListed =
    !hasClauses && (/^(enum|set)\b/i.test(attribute.type ?? '') || /\)\s*DEFAULT\s/i.test(attribute.default ?? ''));
  const {
    values = tagged,
    initial: written,
    onUpdate = hasClauses ? tagValue(attribute, 'on update') : undefined,
  } = splitInitial(attribute.default ?? '', isListed);
  const type = columnTypeOf(attribute, values, facts, dialect, warn);
  const numbered = autoNumberOf(attribute, type, dialect, warn);
  const autoNumber = exact && numbered ? attribute.autoNumber : numbered;
  let initial: string | undefined;
  const isNone = (sql: string): boolean => isNullDefault(constantIn(sql)) && !(exact && /^NULL\b/i.test(sql));
  if (written !== undefined && !autoNumber && !isNone(written)) {
    initial = initialOf(written, type, { ...facts, values: facts.values ?? tagged }, dialect);
    if (initial === undefined) warn(unusableDefault({ value: written, type }));
  }
  const keepsUpdating = onUpdate !== undefined && dialect.own?.hasValueLists === true;
  if (onUpdate !== undefined && !keepsUpdating) warn(notGenerated('ON UPDATE in a column, which only MySQL has'));
  // SQLite's catalogue has a key's column as its table states it.
  const isImplied = !(exact && dialect.limits.numbersOnlyRowIds) && (facts.isInPrimaryKey || autoNumber !== undefined);
  const notNull = attribute.notNull === true || isImplied;
  return {
    id,
    name: facts.name,
    type,
    notNull,
    default: initial && withSecondDigits(initial, type, dialect),
    ...(keepsUpdating && { onUpdate: withSecondDigits(onUpdate, type, dialect) }),
    autoNumber,
    comment,
    ...storedFactsOf(attribute),
    ...(tagged && type.startsWith('ENUM(') && { values: literals }),
    ...(hasClauses && columnClauses({ ...attribute, notNull }, dialect)),
  };
}
