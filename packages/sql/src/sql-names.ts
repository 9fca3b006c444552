import {
  capitalize,
  NameScope,
  splitAtCapitals,
  toIdentifier,
  toSnakeCase,
  withinBytes,
  type NamingPolicy,
  type Options,
} from '@mdakit/codegen';
import type { SchemaRules } from './schema-rules';
import { qualifying } from './owners';
import type { Named, Table } from './schema';

/** The names that the `ddl` transformation gives. They are quoted where need be, so no word is reserved. */
export function sqlNaming(options: Options): NamingPolicy {
  const isSnakeCase = options['naming'] === 'snake_case';
  return {
    isFlat: true,
    legal(text) {
      const identifier = toIdentifier(text, '_');
      if (options['naming'] === 'PascalCase') return capitalize(identifier);
      return isSnakeCase ? toSnakeCase(identifier) : identifier;
    },
    ...(isSnakeCase && { formerSpelling: (text) => splitAtCapitals(toIdentifier(text, '_')) }),
  };
}

export function scopeFor(dialect: SchemaRules): NameScope {
  return new NameScope(undefined, (name) => withinBytes(name, dialect.identifierBytes));
}

/** A table model's names are kept, spaces and all, but for what no database takes and Flyway's `${`. */
export function storableName(name: string, { unsafeInNames }: SchemaRules, reserved: RegExp | undefined): string {
  const safe = unsafeInNames ? name.replace(unsafeInNames, '_') : name;
  const kept = safe.replace(/[\p{Cc}"\uFDD0]|\$(?=\{)/gu, '_').trim() || 'unnamed';
  return reserved?.test(kept) ? `_${kept}` : kept;
}

/** Leaves the quotes off a name that the product reads the same without them. */
export function sparingQuote({ bareNames, quote }: SchemaRules): (name: string) => string {
  if (!bareNames) return quote;
  const plain = { lower: /^[a-z][a-z\d_]*$/, upper: /^[A-Z][A-Z\d_]*$/, kept: /^[A-Za-z]\w*$/ }[
    bareNames.foldsTo ?? 'kept'
  ];
  return qualifying((name) => (plain.test(name) && !bareNames.reserved.has(name.toLowerCase()) ? name : quote(name)));
}

function withNames(tables: readonly Table[], spell: (name: string) => string): Table[] {
  const spelled = <Item extends Named>(item: Item): Item => ({ ...item, name: spell(item.name) });
  return tables.map((table) => ({
    ...spelled(table),
    owner: table.owner && spell(table.owner),
    columns: table.columns.map(spelled),
    primaryKey: table.primaryKey && spelled(table.primaryKey),
    uniques: table.uniques.map(spelled),
    indexes: table.indexes.map(spelled),
    checks: table.checks.map(spelled),
    foreignKeys: table.foreignKeys.map(spelled),
  }));
}

/** Where a bare name is read in capitals, `customer` can go without quotes only if the table is called `CUSTOMER`. */
export function withBareNames(tables: readonly Table[], { bareNames }: SchemaRules): readonly Table[] {
  if (bareNames?.foldsTo !== 'upper') return tables;
  return withNames(tables, (name) => (/^[a-z][a-z\d_]*$/.test(name) && name !== 'rowid' ? name.toUpperCase() : name));
}

/** The names that a database has whose tables were created without quotes. */
export function withFoldedNames(tables: readonly Table[], { bareNames }: SchemaRules): readonly Table[] {
  const fold = (name: string): string => (bareNames?.foldsTo === 'upper' ? name.toUpperCase() : name.toLowerCase());
  return bareNames?.foldsTo ? withNames(tables, (name) => (/^[A-Za-z]\w*$/.test(name) ? fold(name) : name)) : tables;
}
