import { renamedInCode, withinBytes, type NameScope } from '@mdakit/codegen';
import {
  columnNamesOf,
  constraintsOf,
  isPlainIndex,
  primaryKeyOf,
  tagValue,
  writtenForTag,
  type Annotated,
  type Element,
  type Operation,
  type Report,
} from '@mdakit/model';
import {
  isAsWritten,
  ruleFor,
  scopeFor,
  storableName,
  unknownColumnsIn,
  type Check,
  type Column,
  type Dialect,
  type Index,
  type Key,
  type Literal,
  type Table,
} from '@mdakit/sql';
import { buildColumn } from './build-column';
import { presenceOf } from './build-presence';
import { buildRuleCheck, hasTerm, ruleNameOf } from './build-rules';
import { constraintLeftOut, notGenerated, tableWithoutColumns, unknownCheckColumn } from './messages';
import { originOf } from './stored-facts';
import { hasOwnClauses, isConverted, isFromScript, keyClauses, tableClauses, valuesOf } from './written-clauses';

export interface TableContext {
  readonly dialect: Dialect;
  /** Tables, constraints and indexes: some products keep all of them in one scope. */
  readonly names: NameScope;
  readonly owner: string | undefined;
  readonly isExact: boolean;
  readonly warn: Report;
}

/** The ids of the columns that a constraint names, or nothing when it names none or one that is not there. */
export function columnIdsOf(constraint: Operation | undefined, table: Element): string[] | undefined {
  const columns = table.attributes ?? [];
  const ids = columnNamesOf(constraint).map(
    (wanted) =>
      (
        columns.find(({ name }) => name === wanted) ??
        columns.find(({ name }) => name.toLowerCase() === wanted.toLowerCase())
      )?.guid,
  );
  return ids.length > 0 && ids.every((id) => id !== undefined) ? [...new Set(ids)] : undefined;
}

/** MySQL counts characters, and allows more bytes than the names that we give may have. */
export const exactName = (name: string, { name: product, identifierBytes }: Dialect): string =>
  product !== 'postgresql' && [...name].length <= identifierBytes ? name : withinBytes(name, identifierBytes);

export function claimName(name: string, { names, dialect, isExact }: TableContext): string {
  if (isExact) return exactName(name, dialect);
  return names.claim(storableName(name, dialect, dialect.reservedTables));
}

function buildKey(constraint: Operation, table: Element, context: TableContext): Key[] {
  const clauses = hasOwnClauses(table) ? keyClauses(constraint) : {};
  const columns = columnIdsOf(constraint, table) ?? (clauses.written?.definition && !constraint.parameters && []);
  const ruleName = ruleNameOf(constraint);
  // MySQL calls every primary key so.
  const wanted = isConverted(table) && constraint.name === 'PRIMARY' ? `${table.name}_pkey` : constraint.name;
  if (columns)
    return [
      { id: constraint.guid, name: claimName(wanted, context), columns, ...(ruleName && { ruleName }), ...clauses },
    ];
  context.warn(constraintLeftOut({ name: constraint.name, reason: 'it names no column, or one that the table lacks' }));
  return [];
}

/** Enterprise Architect has a tag for each setting, or in older models one tag for all: `Unique=1;Sort=DESC`. */
function settingOf(item: Annotated, name: string): string | undefined {
  return tagValue(item, name) || new RegExp(`\\b${name}=([^;]+)`, 'i').exec(tagValue(item, 'property') ?? '')?.[1];
}

function buildIndex(index: Operation, table: Element, context: TableContext): Index[] {
  if (isConverted(table) && !isPlainIndex(index)) {
    context.warn(constraintLeftOut({ name: index.name, reason: 'it is written for another product' }));
    return [];
  }
  const isUnique = /^(1|true)$/i.test(settingOf(index, 'Unique') ?? '');
  if (/^(1|true)$/i.test(settingOf(index, 'Clustered') ?? '')) context.warn(notGenerated('that an index is clustered'));
  return buildKey(index, table, context).map((key) => {
    const descending = key.columns.filter((_id, at) =>
      /^desc/i.test(settingOf(index.parameters?.[at] ?? {}, 'Sort') ?? settingOf(index, 'Sort') ?? ''),
    );
    return { ...key, ...(isUnique && { isUnique }), ...(descending.length > 0 && { descending }) };
  });
}

function buildCheck(constraint: Operation, table: Element, context: TableContext): Check[] {
  const { guid: id, name, code: condition } = constraint;
  if (tagValue(constraint, 'rule') !== undefined && condition === undefined) {
    const presence = presenceOf(constraint, table);
    return presence ? [{ id, name: claimName(name, context), ...presence }] : [];
  }
  const values = valuesOf(constraint, 'value');
  const [column] = columnIdsOf(constraint, table) ?? [];
  if (column !== undefined && values.length > 0) return [{ id, name: claimName(name, context), column, values }];
  const { written } = hasOwnClauses(table) ? keyClauses(constraint) : {};
  if (condition !== undefined) return [{ id, name: claimName(name, context), condition, ...(written && { written }) }];
  context.warn(constraintLeftOut({ name, reason: 'it states no condition' }));
  return [];
}

function buildColumns(table: Element, key: Key | undefined, checks: readonly Check[], context: TableContext): Column[] {
  const { dialect, warn } = context;
  const attributes = table.attributes ?? [];
  const names = scopeFor(dialect).claimAll(attributes, ({ name }) =>
    storableName(name, dialect, dialect.reservedColumns),
  );
  return attributes.map((attribute) => {
    const name = context.isExact ? exactName(attribute.name, dialect) : (names.get(attribute) ?? attribute.name);
    if (name !== attribute.name) warn(renamedInCode({ name: attribute.name, renamed: name, target: dialect.name }));
    const check = checks.find((one) => 'column' in one && one.column === attribute.guid);
    const values = check && 'values' in check ? check.values.map((literal) => literal.name) : undefined;
    const isInPrimaryKey = key?.columns.includes(attribute.guid) ?? false;
    const facts = {
      name,
      isInPrimaryKey,
      values,
      isAsWritten: context.isExact || isAsWritten(table, dialect, attribute),
      table,
    };
    return buildColumn(attribute, facts, dialect, warn);
  });
}

/** A row is a literal's name in the first column. Another tool's table for an enumeration may have no place for that. */
function buildRows(table: Element, [first]: readonly Column[], key: Key | undefined, context: TableContext): Literal[] {
  const rows = valuesOf(table, 'row');
  if (!first || rows.length === 0 || tagValue(table, writtenForTag) === undefined) return rows;
  if (key?.columns.join() === first.id && ruleFor(first.type, context.dialect).kind === 'text') return rows;
  context.warn(notGenerated('the rows for literals, since the first column of their table is no key that holds text'));
  return [];
}

/** Where the product has no type for a script's list of values, a check holds it. */
function listChecks(table: Element, name: string, context: TableContext): Check[] {
  return (isFromScript(table) ? (table.attributes ?? []) : []).flatMap((column) => {
    const values = valuesOf(column, 'value');
    const hasType =
      !isConverted(table) && (tagValue(column, 'enum type') !== undefined || context.dialect.own?.hasValueLists);
    if (hasType || values.length === 0) return [];
    return {
      id: `${column.guid}values`,
      name: claimName(`${name}_${column.name}_check`, context),
      column: column.guid,
      values,
    };
  });
}

const clauseTags = /^(generated|options|modifier|deferrable|on update|numbering|COLLATE|Unsigned)$/;

function warnOfOtherProductsClauses(table: Element, { warn }: TableContext): void {
  const tags = [table, ...(table.attributes ?? []), ...(table.operations ?? []).filter(isPlainIndex)].flatMap(
    (one) => one.tags ?? [],
  );
  for (const name of new Set(tags.map((tag) => tag.name)))
    if (clauseTags.test(name)) warn(notGenerated(`what the tag "${name}" says, which is written for another product`));
}

/** All of a table but its foreign keys, which need the other tables. */
export function buildTable(table: Element, name: string, context: TableContext): Table {
  const keyOperation = primaryKeyOf(table);
  const [key] = keyOperation ? buildKey(keyOperation, table, context) : [];
  const primaryKey = key && tagValue(table, 'deferredKey') === 'true' ? { ...key, isDeferred: true } : key;
  const keyAsIndex = primaryKey?.isDeferred && !context.dialect.defersPrimaryKeys ? [primaryKey] : [];
  const stated = constraintsOf(table, 'check');
  const checks = stated.flatMap((check) => (hasTerm(check) ? [] : buildCheck(check, table, context)));
  checks.push(...listChecks(table, name, context));
  if (isConverted(table)) warnOfOtherProductsClauses(table, context);
  const columns = buildColumns(table, primaryKey, checks, context);
  if (columns.length === 0) {
    columns.push({ id: table.guid, name: 'ID', type: context.dialect.integerType, notNull: false });
    context.warn(tableWithoutColumns({ column: 'ID' }));
  }
  for (const check of context.isExact ? [] : checks) {
    for (const column of 'condition' in check ? unknownColumnsIn(check.condition, columns, context.dialect) : [])
      context.warn(unknownCheckColumn({ name: check.name, column }));
  }
  const uniques = constraintsOf(table, 'unique').flatMap((unique) => buildKey(unique, table, context));
  for (const { guid, name: column, unique } of table.attributes ?? []) {
    const isCovered = (one: Key | undefined): boolean => one?.columns.length === 1 && one.columns[0] === guid;
    if (!unique || isCovered(primaryKey) || uniques.some(isCovered)) continue;
    const prefix = name === name.toLowerCase() ? 'uq' : 'UQ';
    uniques.push({ id: `${guid}unique`, name: claimName(`${prefix}_${name}_${column}`, context), columns: [guid] });
  }
  const { dialect, owner, warn } = context;
  const claim = (wanted: string): string => claimName(wanted, context);
  const rules = stated
    .filter(hasTerm)
    .flatMap((check) => buildRuleCheck(check, table, { columns, checks, rows: [] }, { dialect, warn, claim }));
  const options = context.isExact || isAsWritten(table, dialect) ? dialect.own?.tableOptions?.(table) : undefined;
  if (isAsWritten(table, dialect) && tagValue(table, 'Tablespace')) context.warn(notGenerated("a table's tablespace"));
  return {
    id: table.guid,
    name,
    ...(owner && { owner }),
    ...(options && { options }),
    origin: originOf(table),
    comment: table.notes,
    columns,
    primaryKey: keyAsIndex.length > 0 ? undefined : primaryKey,
    uniques,
    indexes: [...keyAsIndex, ...constraintsOf(table, 'index').flatMap((index) => buildIndex(index, table, context))],
    checks: [...checks, ...rules],
    foreignKeys: [],
    rows: buildRows(table, columns, primaryKey, context),
    ...(context.isExact && { isExact: true }),
    ...(hasOwnClauses(table) && tableClauses(table)),
  };
}
