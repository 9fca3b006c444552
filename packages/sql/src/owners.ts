/**
 * Printers and migrations know a table by one name, which holds its owner too. What parts the two is a character that
 * Unicode keeps for such inner use, and that no name has.
 */
import type { Schema } from './schema';

const separator = '\uFDD0';

export const qualified = (owner: string | undefined, name: string): string =>
  owner === undefined ? name : owner + separator + name;

export const ownerIn = (name: string): string | undefined =>
  name.includes(separator) ? name.slice(0, name.indexOf(separator)) : undefined;

export const localName = (name: string): string => name.slice(name.indexOf(separator) + 1);

/** The name of an index or constraint where it has to be told from those of other owners. */
export const withOwnerOf = (table: string, name: string): string => qualified(ownerIn(table), name);

/** For messages and comments. */
export const shown = (text: string): string => text.replaceAll(separator, '.');

/** Makes a function that quotes one name quote an owner and a name. */
export const qualifying =
  (quote: (name: string) => string) =>
  (name: string): string =>
    name.includes(separator) ? name.split(separator).map(quote).join('.') : quote(name);

export function withQualifiedNames(schema: Schema): Schema {
  if (!schema.tables.some(({ owner }) => owner)) return schema;
  return {
    ...schema,
    tables: schema.tables.map(({ owner, ...table }) => ({ ...table, name: qualified(owner, table.name) })),
  };
}
