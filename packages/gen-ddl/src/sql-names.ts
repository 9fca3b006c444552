import { NameScope, toIdentifier, toSnakeCase, withinBytes, type NamingPolicy, type Options } from '@mdakit/codegen';
import type { Dialect } from './dialect';
import type { Named, Table } from './schema';

/** The names that the `ddl` transformation gives. They are quoted where need be, so no word is reserved. */
export function sqlNaming(options: Options): NamingPolicy {
  const isSnakeCase = options['naming'] === 'snake_case';
  return {
    isFlat: true,
    legal(text) {
      const identifier = toIdentifier(text, '_');
      return isSnakeCase ? toSnakeCase(identifier) : identifier;
    },
  };
}

export function scopeFor(dialect: Dialect): NameScope {
  return new NameScope(undefined, (name) => withinBytes(name, dialect.identifierBytes));
}

/** A table model's names are kept, spaces and all, but for what no database takes and Flyway's `${`. */
export function storableName(name: string, { unsafeInNames }: Dialect, reserved: RegExp | undefined): string {
  const safe = unsafeInNames ? name.replace(unsafeInNames, '_') : name;
  const kept = safe.replace(/[\p{Cc}"]|\$(?=\{)/gu, '_').trim() || 'unnamed';
  return reserved?.test(kept) ? `_${kept}` : kept;
}

/** Leaves the quotes off a name that the product reads the same without them. */
export function sparingQuote({ bareNames, quote }: Dialect): (name: string) => string {
  if (!bareNames) return quote;
  const plain = { lower: /^[a-z][a-z\d_]*$/, upper: /^[A-Z][A-Z\d_]*$/, kept: /^[A-Za-z]\w*$/ }[
    bareNames.foldsTo ?? 'kept'
  ];
  return (name) => (plain.test(name) && !bareNames.reserved.has(name.toLowerCase()) ? name : quote(name));
}

/** Where a bare name is read in capitals, `customer` can go without quotes only if the table is called `CUSTOMER`. */
export function withBareNames(tables: readonly Table[], { bareNames }: Dialect): readonly Table[] {
  if (bareNames?.foldsTo !== 'upper') return tables;
  const raised = <Item extends Named>(item: Item): Item =>
    /^[a-z][a-z\d_]*$/.test(item.name) && item.name !== 'rowid' ? { ...item, name: item.name.toUpperCase() } : item;
  return tables.map((table) => ({
    ...raised(table),
    columns: table.columns.map(raised),
    primaryKey: table.primaryKey && raised(table.primaryKey),
    uniques: table.uniques.map(raised),
    indexes: table.indexes.map(raised),
    checks: table.checks.map(raised),
    foreignKeys: table.foreignKeys.map(raised),
  }));
}
