import { deriveGuid, parseGuid } from '@mdakit/model';

export type Value = string | boolean | readonly string[];

export interface PropertyType {
  /** How it is written: as one string, a list, a qualified name or a bare word. */
  readonly form: 'single' | 'list' | 'path' | 'flag';
  /** The value of one string, or nothing when it is not acceptable. */
  readonly read: (text: string) => string | boolean | undefined;
  readonly expected?: string;
}

export const text: PropertyType = { form: 'single', read: (value) => value };
export const list: PropertyType = { ...text, form: 'list' };
export const path: PropertyType = { ...text, form: 'path' };
export const boolean: PropertyType = { form: 'single', read: (value) => /^(?:true|t|1)$/i.test(value) };
export const flag: PropertyType = { ...boolean, form: 'flag' };

export const stereotypes: PropertyType = { form: 'list', read: (value) => value.replace(/^.*::/s, '').trim() };

export const guid: PropertyType = {
  form: 'single',
  read: (value) => (value === '' || value === '0' ? '' : parseGuid(value)),
  expected: 'a GUID',
};

/** Templates build further identities by adding text to a GUID. */
export const sourceGuid: PropertyType = {
  form: 'single',
  read: (value) => (value === '' ? '' : (parseGuid(value) ?? deriveGuid('source', value.toUpperCase()))),
};

function bound(unlimited: string): PropertyType {
  const read = (value: string): string | undefined => {
    if (/^\d*$/.test(value.trim())) return value.trim();
    return /^\s*(?:\*|-1|[a-z]+)\s*$/i.test(value) ? unlimited : undefined;
  };
  return { form: 'single', read, expected: 'a number or *' };
}

export const lowerBound = bound('0');
export const upperBound = bound('*');

/** `others` maps further spellings, in lower case, to a value or to `''` for the default. */
export function oneOf(values: readonly string[], others: Readonly<Record<string, string>> = {}): PropertyType {
  const spellings = new Map([['', ''], ...Object.entries(others)]);
  for (const value of values) spellings.set(value.toLowerCase(), value);
  return {
    form: 'single',
    read: (value) => spellings.get(value.trim().toLowerCase()),
    expected: `one of ${values.join(', ')}`,
  };
}
