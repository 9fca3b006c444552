import { tagValue, type Attribute } from '@mdakit/model';
import type { SchemaRules, TypeRule } from './schema-rules';

const wellFormed = /^[A-Za-z][\w .]*(\([\w ]+(, ?\w+)?\)[\w ]*)?(\[\])?$/;
const unlisted: TypeRule = { kind: 'other' };

export function isWellFormedType(type: string | undefined): type is string {
  return type !== undefined && wellFormed.test(type);
}

export const isUnsigned = (type: string): boolean => / (UNSIGNED|ZEROFILL)\b[^']*$/i.test(type);

/** In lower case, without sizes, sign or collation. */
export const typeName = (type: string): string =>
  type.replace(/\s*\(.*\)| (COLLATE|CHARACTER SET) .*| UNSIGNED| ZEROFILL/gis, '').toLowerCase();

export function ruleFor(type: string, dialect: SchemaRules): TypeRule {
  const name = /[( ]/.test(type) ? typeName(type) : type.toLowerCase();
  return (Object.hasOwn(dialect.types, name) && dialect.types[name]) || unlisted;
}

/** The length or precision, which is infinite where none is stated, and the scale. */
export function sizesIn(type: string): [size: number, scale: number] {
  const [, size = Infinity, scale = 0] = /\((\d+)(?:, ?(\d+))?/.exec(type) ?? [];
  return [Number(size), Number(scale)];
}

/** How many digits of a second a type keeps, where that is none unless it says so. */
export function secondDigitsIn(type: string, dialect: SchemaRules): number {
  const [digits] = sizesIn(type);
  return ruleFor(type, dialect).secondDigits && digits < Infinity ? digits : 0;
}

export function isLarge(type: string, dialect: SchemaRules): boolean {
  return ruleFor(type, dialect).isLarge === true || /\(max\)/i.test(type);
}

/** The type of a column that refers to one of this type, which may number itself. */
export function plainType(type: string): string {
  return type.replace(/^(small|big)?serial$/i, (_all, size?: string) => (size ? `${size}int` : 'integer'));
}

/** A column's type with its sizes, within the product's limits. */
export function typeOf({ type, length, precision, scale }: Attribute, dialect: SchemaRules): string {
  if (!isWellFormedType(type)) return dialect.textType;
  const { sizes, usual, largest = Infinity, beyond, unit = '', secondDigits } = ruleFor(type, dialect);
  const digits = Math.min(Math.floor(Number(length ?? precision)), secondDigits ?? 0);
  if (digits >= 1 && !type.includes('(')) return `${type}(${digits})`;
  if (!sizes || type.includes('(')) return type;
  const stated = sizes === 'length' ? length : precision;
  const size = /^(max|-1)$/i.test(stated ?? '') ? Infinity : Math.floor(Number(stated));
  if (!(size >= 1)) return usual === undefined ? type : `${type}(${usual}${unit})`;
  if (size === Infinity || size > largest) {
    if (sizes === 'length' || usual === undefined) return beyond ?? type;
  }
  const decimals = sizes === 'precision' && /^\d+$/.test(scale ?? '') ? Math.min(Number(scale), 30) : 0;
  return `${type}(${Math.min(Math.max(size, decimals), largest)}${decimals > 0 ? `,${decimals}` : unit})`;
}

/** With the very sizes that it states. Where it states none, or one that cannot be, it was made from a class. */
export function exactType(column: Attribute, dialect: SchemaRules): string {
  const { type = '', length, precision, scale } = column;
  const { sizes, usual, unit, largest = Infinity, kind } = ruleFor(type, dialect);
  const size = (sizes === 'precision' ? precision : length) ?? precision;
  if (type.includes('(')) return type;
  if (size === undefined) return usual === undefined ? type : typeOf(column, dialect);
  const takesAnySize = dialect.name === 'mysql' || dialect.name === 'sqlite';
  if (!/^\d+$/.test(size) || (Number(size) > largest && !takesAnySize)) return typeOf(column, dialect);
  if (!takesAnySize && !sizes && kind !== 'other' && !/^(time|datetime[2o]|float)/i.test(type)) return type;
  const counted = unit ? ` ${tagValue(column, 'LengthType') ?? unit.trim()}` : '';
  return type.replace(/( with.*)?$/i, `(${size}${precision && scale ? `,${scale}` : counted})$1`);
}
