import { renamedInCode, type CodeUnit, type NameScope } from '@mdakit/codegen';
import {
  append,
  columnNamesOf,
  constraintsOf,
  isTable,
  primaryKeyOf,
  tagValue,
  type Diagnostic,
  type Element,
  type ModelIndex,
  type Report,
} from '@mdakit/model';
import { withForeignKeys } from './build-foreign-keys';
import { buildTable, type TableContext } from './build-table';
import { dialectFor, type Dialect } from './dialect';
import { fitConstraints } from './fit-constraints';
import { fitTypes } from './fit-types';
import { withCyclesOpened } from './required-cycles';
import type { Schema, Warn } from './schema';
import { scopeFor, storableName, withBareNames } from './sql-names';

function withNestedTables(element: Element): Element[] {
  return [element, ...(element.elements ?? []).flatMap(withNestedTables)].filter(isTable);
}

/** 0 for a class's own table; more for a link or child table, which its origin or its primary key gives away. */
function dependenceOf(table: Element): number {
  const isMadeForMember = table.origin !== undefined && table.origin.name !== 'Table';
  if (isMadeForMember) return 2;
  const key = columnNamesOf(primaryKeyOf(table));
  const isKeyedByAnother = constraintsOf(table, 'FK').some((one) => key.includes(columnNamesOf(one)[0] ?? ''));
  return isKeyedByAnother ? 1 : 0;
}

/** A class's table keeps its name when a link or child table comes along that wants the same. */
function nameTables(elements: readonly Element[], dialect: Dialect, names: NameScope): Map<Element, string> {
  const ranked = elements
    .map((element) => ({ element, rank: dependenceOf(element) }))
    .sort((left, right) => left.rank - right.rank)
    .map(({ element }) => element);
  return names.claimAll(ranked, ({ name }) => storableName(name, dialect, dialect.reservedTables));
}

/** Places a warning at its table, and tells of each unknown type once. */
function warningsFor(index: ModelIndex, report: Report): (tableId: string, diagnostic: Diagnostic) => void {
  const toldTypes = new Set<string>();
  return (tableId, diagnostic) => {
    if (diagnostic.code === 'unknown-type') {
      if (toldTypes.has(diagnostic.message)) return;
      toldTypes.add(diagnostic.message);
    }
    const table = index.element(tableId);
    report({ ...diagnostic, place: { element: table && index.pathOf(table) } });
  };
}

function buildSchema(index: ModelIndex, elements: readonly Element[], dialect: Dialect, report: Report): Schema {
  const names = scopeFor(dialect);
  const tableNames = nameTables(elements, dialect, names);
  const warnAt = warningsFor(index, report);
  const contextOf = ({ guid }: Element): TableContext => ({
    dialect,
    names,
    warn: (diagnostic) => warnAt(guid, diagnostic),
  });

  const drafts = elements.map((element) => {
    const name = tableNames.get(element) ?? element.name;
    if (name !== element.name)
      warnAt(element.guid, renamedInCode({ name: element.name, renamed: name, target: dialect.name }));
    return { element, table: buildTable(element, name, contextOf(element)) };
  });
  // A foreign key needs the columns of both its tables.
  const byId = new Map(drafts.map(({ table }) => [table.id, table]));
  const linked = drafts.map(({ element, table }) => withForeignKeys(index, element, table, byId, contextOf(element)));

  const warn: Warn = ({ id }, diagnostic) => warnAt(id, diagnostic);
  const typed = fitTypes(linked, dialect, warn);
  return { dialect: dialect.name, tables: fitConstraints(withCyclesOpened(typed, dialect, warn), dialect, warn) };
}

/** Enterprise Architect leaves a table's language at that of its classes, or at none. */
const statedProductOf = ({ language }: Element): string | undefined =>
  /^(<none>|java)$/i.test(language ?? '') ? undefined : language;

/** One schema for each database product that the unit's tables name. A table that names none takes the option `db`. */
export function buildSchemas(
  { index, root, elements, options }: CodeUnit,
  dialects: readonly Dialect[],
  report: Report,
): { schema: Schema; dialect: Dialect }[] {
  const byDialect = new Map<Dialect, Element[]>();
  for (const table of elements.flatMap(withNestedTables)) {
    const product = statedProductOf(table) ?? options['db'] ?? dialects[0]?.name ?? '';
    const dialect = dialectFor(product, dialects, () => ({ element: index.pathOf(table) }));
    append(byDialect, dialect, table);
  }
  return [...byDialect].map(([dialect, tables]) => {
    const schema = buildSchema(index, tables, dialect, report);
    if (tagValue(root, 'quoting') !== 'needed') return { dialect, schema };
    return { dialect, schema: { ...schema, tables: withBareNames(schema.tables, dialect), quotesSparingly: true } };
  });
}
