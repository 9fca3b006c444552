/** Entities that have keys are tables. Those of a domain model, which refer to each other by type, stay classes. */
import { hasStereotype } from '@mdakit/model';
import { readBody } from '../class-diagram/class-body';
import type { Entry } from '../class-diagram/diagram-names';
import type { ConnectorDraft, ElementDraft } from '../drafts';
import { isCommonType } from './column-lines';
import { addCheck } from './constraint-lines';
import { bodyOf, primaryKeysIn, tableOf, type Body } from './entity-body';
import { addSurrogate, TableRelations, type Surroundings } from './relate-tables';
import { addSchemas } from './table-names';
import { addIndex, keyOver, newConstraint, sortConstraints, type Column, type Table } from './tables';

/** An export of tables states its keys as operations already. */
const statesKeys = /\)\s*(<<|«)(PK|FK)(>>|»)/;
const isExported = ({ body }: Entry): boolean =>
  body.some(({ text }) => /^\+\w+\(/.test(text) && statesKeys.test(text));

export function entitiesAmong(entries: readonly Entry[]): Entry[] {
  const entities = entries.filter(
    ({ element, keywords }) =>
      element.kind === 'Class' && (keywords.has('entity') || keywords.has('table') || hasStereotype(element, 'table')),
  );
  if (entities.length === 0 || entities.some(isExported)) return [];
  // Some draw the tables that hold keys as classes or objects, to set them apart.
  const marksKeys = ({ element, body }: Entry): boolean =>
    element.kind === 'Class' && body.some(({ text, dialect }) => !dialect && /[<«{([]\s*(PK\W+)?FK\b/.test(text));
  const declared = new Set(entities);
  return entries.filter((entry) => declared.has(entry) || marksKeys(entry));
}

function areTables(
  bodies: ReadonlyMap<Entry, Body>,
  all: readonly Entry[],
  connectors: readonly ConnectorDraft[],
): boolean {
  const entities = [...bodies];
  const isPlainlyRelational = entities.some(
    ([{ keywords, element }, { columns, constraints }]) =>
      keywords.has('table') ||
      hasStereotype(element, 'table') ||
      constraints.length > 0 ||
      columns.some(({ reference }) => reference),
  );
  if (isPlainlyRelational) return true;
  const guids = new Set(entities.map(([{ element }]) => element.guid));
  const classes = all.filter(({ element, keywords }) => keywords.size > 0 && element.kind !== 'Enumeration');
  const [classNames, classGuids] = [
    new Set(classes.map((it) => it.element.name)),
    new Set(classes.map((it) => it.element.guid)),
  ];
  const holdsObjects = ({ attribute }: Column): boolean =>
    classNames.has(attribute.type ?? '') || attribute.upperBound !== undefined;
  const tiesToClass = ({ kind, source, target }: ConnectorDraft): boolean => {
    const [inside, outside] = [true, false].map((is) =>
      [source, target].filter(({ element }) => guids.has(element) === is),
    );
    return (
      Boolean(inside?.length) &&
      (kind === 'Generalization' || Boolean(outside?.some(({ element }) => classGuids.has(element))))
    );
  };
  return (
    entities.some(([{ element, keys }, body]) => primaryKeysIn(body, [element.name, ...keys]).length > 0) &&
    !entities.some(
      ([, { columns, others }]) => columns.some(holdsObjects) || others.some(({ text }) => text.includes('(')),
    ) &&
    !connectors.some(tiesToClass)
  );
}

/** What only a line to a table mentions is a table too. */
function mentionedBeside(
  tables: ReadonlyMap<Entry, Body>,
  all: readonly Entry[],
  connectors: readonly ConnectorDraft[],
): Entry[] {
  const guids = new Set([...tables.keys()].map(({ element }) => element.guid));
  const related = new Set(
    connectors.flatMap(({ kind, source, target }) =>
      kind === 'Association' && (guids.has(source.element) || guids.has(target.element))
        ? [source.element, target.element]
        : [],
    ),
  );
  return all.filter(
    ({ element, keywords }) =>
      keywords.size === 0 && element.kind === 'Class' && !element.attributes.length && related.has(element.guid),
  );
}

export async function readEntities(entities: readonly Entry[], around: Surroundings): Promise<void> {
  const { names, parser } = around;
  const bodies = new Map(entities.map((entry) => [entry, bodyOf(entry)]));
  if (!areTables(bodies, names.entries, parser.assembly.connectors)) {
    for (const entry of entities) await readAsClass(entry, around);
    return;
  }
  for (const entry of mentionedBeside(bodies, names.entries, parser.assembly.connectors))
    bodies.set(entry, bodyOf(entry));
  const tables = [...bodies].map(([entry, body]) => tableOf(entry, body, around));
  settleTypes(tables, around);
  new TableRelations(tables, around).relate();
  for (const table of tables) finishTable(table, around);
  for (const [{ element }, { others }] of bodies) await readBody(element, others, parser);
  addSchemas(tables);
}

async function readAsClass({ element, body }: Entry, { parser }: Surroundings): Promise<void> {
  await readBody(element, body, parser);
  const id = element.attributes.find(({ name }) => /^id$/i.test(name));
  if (id && !element.attributes.some(({ isId }) => isId)) Object.assign(id, { isId: true, lowerBound: undefined });
}

/** A type that names an entity is a reference to it, and one that names an enumeration allows its literals. */
function settleTypes(tables: readonly Table[], { parser }: Surroundings): void {
  const byName = new Map<string | undefined, ElementDraft>([
    ...tables.flatMap(({ names, element }) => names.map((name) => [name, element] as const)),
    ...[...parser.assembly.elements.values()].map((it) => [it.name, it] as const),
  ]);
  const columns = tables.flatMap((table) => table.columns);
  const sizesInBrackets = columns.some(({ line }) => /char\[\d+]/i.test(line?.text ?? ''));
  for (const column of columns) {
    const { attribute } = column;
    const named = isCommonType(attribute.type ?? '') ? undefined : byName.get(attribute.type);
    if (attribute.upperBound !== undefined) {
      const isUnsized = sizesInBrackets && /char$/i.test(attribute.type ?? '');
      const type = isUnsized ? attribute.type : `${attribute.type}[]`;
      if (!isUnsized && column.line) {
        parser.onUnused(column.line)(
          '[]',
          `in SQL "${attribute.name}" holds one value; give many an entity of their own`,
        );
      }
      const single = {
        lowerBound: undefined,
        upperBound: undefined,
        collectionKind: undefined,
        ordered: false,
        allowDuplicates: false,
      };
      Object.assign(attribute, single, { type });
    } else if (named?.kind === 'Enumeration') {
      attribute.classifier = named.guid;
      column.values = named.attributes.map(({ name }) => name);
    } else if (named && hasStereotype(named, 'table')) {
      column.reference = { actions: [], ...column.reference, table: attribute.type };
      attribute.type = undefined;
    }
  }
}

function finishTable(table: Table, { parser }: Surroundings): void {
  if (table.primary.length === 0 && table.columns.every(({ line }) => !line)) table.primary = [addSurrogate(table)];
  if (table.primary.length > 0) keyOver(table, table.primary);
  for (const column of table.columns) {
    const { attribute, line, values, condition } = column;
    const isKey = table.primary.includes(column);
    attribute.notNull = isKey || column.isRequired === true;
    attribute.lowerBound = attribute.notNull ? undefined : '0';
    if (isKey && table.primary.length === 1 && /int/i.test(attribute.type ?? '')) {
      if (hasStereotype(attribute, 'generated')) attribute.autoNumber ??= { start: '1', increment: '1' };
    }
    if (column.isIndexed) addIndex(table, [column]);
    if (values?.length)
      newConstraint(table, 'check', [column]).tags = values.map((value) => ({ name: 'value', value }));
    else if (column.isEnum && line)
      parser.onUnused(line)('enum', `the values of "${attribute.name}" are not listed; write ENUM('a', 'b')`);
    if (condition && line) addCheck(table, condition, [column], parser.onUnused(line));
  }
  sortConstraints(table);
}
