import { renamedInCode, withinBytes, type CodeUnit, type NameScope } from '@mdakit/codegen';
import {
  append,
  columnNamesOf,
  constraintsOf,
  definitionKindOf,
  isDatabaseObject,
  isExact,
  isTable,
  primaryKeyOf,
  tagValue,
  type Diagnostic,
  type Element,
  type ModelIndex,
  type Report,
} from '@mdakit/model';
import {
  dialectFor,
  findDialect,
  isAsWritten,
  scopeFor,
  statedProductOf,
  storableName,
  withBareNames,
  withFoldedNames,
  type Dialect,
  type Schema,
  type Warn,
} from '@mdakit/sql';
import { isClassTable } from '@mdakit/storage';
import { buildDefinitions } from './build-definitions';
import { withForeignKeys, withReplaceableParts } from './build-foreign-keys';
import { withPrintedRules } from './build-rules';
import { buildTable, exactName, type TableContext } from './build-table';
import { fitConstraints } from './fit-constraints';
import { fitTypes } from './fit-types';
import { notGenerated } from './messages';
import { withCyclesOpened } from './required-cycles';

/** 0 for a class's own table; more for a link or child table, which its origin or its primary key gives away. */
function dependenceOf(table: Element): number {
  if (table.origin && !isClassTable(table.origin)) return 2;
  const key = columnNamesOf(primaryKeyOf(table));
  const isKeyedByAnother = constraintsOf(table, 'FK').some((one) => key.includes(columnNamesOf(one)[0] ?? ''));
  return isKeyedByAnother ? 1 : 0;
}

/** A class's table keeps its name when a link or child table comes along that wants the same. */
function nameTables(elements: readonly Element[], dialect: Dialect, names: NameScope): Map<Element, string> {
  // Their names are given, and the others make way.
  const exact = elements.filter(isExact);
  for (const { name } of exact.flatMap((table) => [table, ...(table.operations ?? [])]))
    if (!names.has(name)) names.claim(name);
  const ranked = elements
    .filter((element) => !isExact(element))
    .map((element) => ({ element, rank: dependenceOf(element) }))
    .sort((left, right) => left.rank - right.rank)
    .map(({ element }) => element);
  const given = names.claimAll(ranked, ({ name }) => storableName(name, dialect, dialect.reservedTables));
  return new Map([...exact.map((table) => [table, exactName(table.name, dialect)] as const), ...given]);
}

function ownerOf(table: Element, dialect: Dialect, warn: Report): string | undefined {
  const owner = tagValue(table, 'Owner')
    ?.trim()
    .replace(/^["`[](.*)["`\]]$/, '$1');
  // The usual schema of the product that a table was converted from means none in particular.
  if (/^(public|dbo)$/.test(owner ?? '') && owner !== dialect.owners?.usual) return undefined;
  if (owner && dialect.owners)
    return withinBytes(storableName(owner, dialect, dialect.reservedTables), dialect.identifierBytes);
  if (owner) warn(notGenerated(`the owners of tables, which ${dialect.name} does not have`));
  return undefined;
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

function buildSchema({ index, root }: CodeUnit, all: readonly Element[], dialect: Dialect, report: Report): Schema {
  const elements = all.filter(isTable);
  const warnAt = warningsFor(index, report);
  const byOwner = new Map<string | undefined, Element[]>();
  const owners = new Map(elements.map((table) => [table, ownerOf(table, dialect, (it) => warnAt(table.guid, it))]));
  for (const [table, owner] of owners) append(byOwner, (owner ?? dialect.owners?.usual)?.toLowerCase(), table);
  const scopes = new Map<Element, NameScope>();
  const tableNames = new Map<Element, string>();
  for (const tables of byOwner.values()) {
    const names = scopeFor(dialect);
    for (const [table, name] of nameTables(tables, dialect, names)) {
      tableNames.set(table, name);
      scopes.set(table, names);
    }
  }
  const contextOf = (table: Element): TableContext => ({
    dialect,
    names: scopes.get(table) ?? scopeFor(dialect),
    owner: owners.get(table),
    isExact: isExact(table),
    warn: (diagnostic) => warnAt(table.guid, diagnostic),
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
  const defersParts = tagValue(root, 'deferredParts') === 'true' && dialect.defersPrimaryKeys;
  const typed = fitTypes(defersParts ? linked.map(withReplaceableParts) : linked, dialect, warn);
  const remedy = tagValue(root, 'requiredCycles') === 'nullable' ? 'nullable' : 'deferring';
  const native = new Set(elements.filter((table) => isAsWritten(table, dialect)).map(({ guid }) => guid));
  const tables = fitConstraints(withCyclesOpened(typed, dialect, warn, remedy), native, dialect, warn);
  const definitions = buildDefinitions(all, tables, dialect, warnAt);
  return { dialect: dialect.name, tables, ...(definitions.length > 0 && { definitions }) };
}

/** Whether it is a table, view or the like for one of these products, or for none in particular. */
export function isInDatabase(element: Element, dialects: readonly Dialect[]): boolean {
  if (!isTable(element) && !isDatabaseObject(element) && !definitionKindOf(element)) return false;
  const product = statedProductOf(element);
  return product === undefined ? isTable(element) || isDatabaseObject(element) : !!findDialect(product, dialects);
}

/** One schema for each database product that the unit's tables name. A table that names none takes the option `db`. */
export function buildSchemas(
  unit: CodeUnit,
  dialects: readonly Dialect[],
  report: Report,
): { schema: Schema; dialect: Dialect }[] {
  const { index, root, elements, options } = unit;
  const withNested = (element: Element): Element[] =>
    [element, ...(element.elements ?? []).flatMap(withNested)].filter(
      (one) => isTable(one) || isInDatabase(one, dialects),
    );
  const byDialect = new Map<Dialect, Element[]>();
  for (const element of elements.flatMap(withNested)) {
    const product = statedProductOf(element) ?? options['db'] ?? dialects[0]?.name ?? '';
    const dialect = dialectFor(product, dialects, () => ({ element: index.pathOf(element) }));
    append(byDialect, dialect, element);
  }
  const quoting = [...index.packagesAround(root.guid), root]
    .map((holder) => tagValue(holder, 'quoting'))
    .findLast(Boolean);
  return [...byDialect].map(([dialect, tables]) => {
    const schema = buildSchema(unit, tables, dialect, report);
    if (quoting !== 'needed' && quoting !== 'never') return { dialect, schema: withPrintedRules(schema, dialect) };
    const respelled = (quoting === 'never' ? withFoldedNames : withBareNames)(schema.tables, dialect);
    return { dialect, schema: withPrintedRules({ ...schema, tables: respelled, quotesSparingly: true }, dialect) };
  });
}
