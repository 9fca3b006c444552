/** The values that a model gives the literals of an enumeration, as in `LOW = 10` or `EARTH(5.97, 6.37)`. */
import { literalsOf, tagValue, type Attribute, type Element, type ModelIndex } from '@mdakit/model';
import { fitsBits, readDefault } from '../default-values';

/** One value for each literal, in a plain spelling and all of one kind. */
export interface ValueColumn {
  readonly kind: 'integer' | 'long' | 'decimal' | 'boolean' | 'text';
  readonly values: readonly string[];
}

const textOf = (literal: Attribute): string => tagValue(literal, 'text') ?? literal.name;

function wholeNumber(written: string): string | undefined {
  if (/^0x[\da-f]+$|^0b[01]+$/i.test(written)) return String(BigInt(written));
  return /^[+-]?(0|[1-9]\d*)L?$/.test(written) ? written.replace(/^\+|L$/g, '') : undefined;
}

function columnOf(literals: readonly Attribute[], written: readonly (string | undefined)[]): ValueColumn {
  if (written.every((value) => value === undefined || wholeNumber(value) !== undefined)) {
    // As in C, a literal without a number follows the one before it.
    let last = -1n;
    const values = written.map((value) => String((last = BigInt(wholeNumber(value ?? '') ?? last + 1n))));
    if (values.every((value) => fitsBits(value, 32))) return { kind: 'integer', values };
    if (values.every((value) => fitsBits(value, 64))) return { kind: 'long', values };
  }
  const allMatch = (pattern: RegExp): boolean => written.every((value) => pattern.test(value ?? ''));
  if (allMatch(/^-?(0|[1-9]\d{0,14})(\.\d+)?(e[+-]?\d\d?)?$/i)) return { kind: 'decimal', values: written.map(String) };
  if (allMatch(/^(true|false)$/)) return { kind: 'boolean', values: written.map(String) };
  const values = literals.map((literal, at) => String(readDefault(written[at] ?? textOf(literal), 'text')));
  return { kind: 'text', values };
}

/** None where no literal has a value other than its own name. */
export function valueColumnsOf(index: ModelIndex, enumeration: Element): ValueColumn[] {
  const literals = literalsOf(index, enumeration);
  const rows = literals.map(
    (literal) => literal.values ?? (literal.default === undefined ? [] : [literal.default.trim()]),
  );
  const width = rows.reduce((widest, { length }) => Math.max(widest, length), 0);
  const writtenAt = (at: number): (string | undefined)[] => rows.map((row) => row[at]);
  const columns = Array.from({ length: width }, (_, at) => columnOf(literals, writtenAt(at)));
  return columns.filter(({ values }) => width > 1 || literals.some((literal, at) => values[at] !== textOf(literal)));
}
