/** A table while an entity diagram is read, and the constraints that it ends up with. */
import { deriveGuid, type Tag } from '@mdakit/model';
import { featureGuidInDiagram } from '../class-diagram/identities';
import type { Line } from '../class-diagram/statements';
import type { AttributeDraft, ElementDraft, OperationDraft } from '../drafts';

/** What a foreign key says of its target, as written. */
export interface Reference {
  table?: string;
  schema?: string | undefined;
  columns?: readonly string[];
  /** `Delete` and `Update`, as the tags of an «FK» operation. */
  actions: Tag[];
}

export interface Column {
  readonly attribute: AttributeDraft;
  /** Absent for one that the diagram implies. */
  readonly line?: Line;
  isPrimary?: boolean;
  isIndexed?: boolean;
  /** Present when it is marked as a foreign key. */
  reference?: Reference;
  /** Absent when no mark says. */
  isRequired?: boolean;
  /** It has PlantUML's `*`. */
  isStarred?: boolean;
  /** The only values that it may hold. */
  values?: readonly string[];
  /** Its type is a bare `enum`. */
  isEnum?: boolean;
  condition?: string;
}

export interface Table {
  readonly element: ElementDraft;
  /** Its name, and whatever else the diagram calls it. */
  readonly names: readonly string[];
  /** As written in front of its name. */
  readonly schema?: string | undefined;
  readonly packageName?: string | undefined;
  readonly columns: Column[];
  primary: Column[];
  /** Foreign keys that a line of their own states. */
  readonly stated: { readonly columns: Column[]; readonly reference: Reference; readonly line: Line }[];
}

export function newColumn(name: string, line?: Line): Column {
  return { attribute: { guid: '', name }, line };
}

export function addColumn({ element, columns }: Table, column: Column): Column {
  column.attribute.guid = featureGuidInDiagram(element.guid, 'attribute', column.attribute.name);
  element.attributes.push(column.attribute);
  columns.push(column);
  return column;
}

export function columnNamed({ columns }: Table, name: string | undefined): Column | undefined {
  return (
    columns.find(({ attribute }) => attribute.name === name) ??
    columns.find(({ attribute }) => attribute.name.toLowerCase() === name?.toLowerCase())
  );
}

export const namesOf = (columns: readonly Column[]): string[] => columns.map(({ attribute }) => attribute.name);

export const isWholeKey = (column: Column, { primary }: Table): boolean =>
  primary.length === 1 && primary[0] === column;

export const describeColumns = ({ element }: Table, columns: readonly Column[]): string =>
  `${element.name}(${namesOf(columns).join(', ')})`;

const prefixes = { PK: 'PK', FK: 'FK', unique: 'UQ', index: 'IX', check: 'CK' } as const;

export function newConstraint(
  { element }: Table,
  stereotype: keyof typeof prefixes,
  columns: readonly Column[],
  statedName?: string,
): OperationDraft {
  const wanted =
    statedName ?? [prefixes[stereotype], element.name, ...(stereotype === 'PK' ? [] : namesOf(columns))].join('_');
  let name = wanted;
  for (let count = 2; element.operations.some((other) => other.name === name); count++) name = `${wanted}_${count}`;
  const guid = featureGuidInDiagram(element.guid, 'operation', name);
  const parameters = namesOf(columns).map((column) => ({ guid: deriveGuid(guid, column), name: column }));
  const operation = { guid, name, stereotypes: [stereotype], parameters };
  element.operations.push(operation);
  return operation;
}

export function addIndex(table: Table, columns: readonly Column[], statedName?: string): OperationDraft {
  const isSame = ({ stereotypes, parameters }: OperationDraft): boolean =>
    stereotypes?.[0] === 'index' && parameters.map(({ name }) => name).join('\n') === namesOf(columns).join('\n');
  return table.element.operations.find(isSame) ?? newConstraint(table, 'index', columns, statedName);
}

export function sortConstraints({ element }: Table): void {
  const rankOf = ({ stereotypes }: OperationDraft): number => Object.keys(prefixes).indexOf(stereotypes?.[0] ?? '');
  element.operations.sort((a, b) => rankOf(a) - rankOf(b));
}

/** The primary or unique key over exactly these columns. It is added where the table has none. */
export function keyOver(table: Table, columns: readonly Column[], statedName?: string): OperationDraft {
  const wanted = namesOf(columns).sort().join('\n');
  const isSame = ({ stereotypes: [kind] = [], parameters }: OperationDraft): boolean =>
    (kind === 'PK' || kind === 'unique') &&
    parameters
      .map(({ name }) => name)
      .sort()
      .join('\n') === wanted;
  const isPrimary = namesOf(table.primary).sort().join('\n') === wanted;
  // The constraint says it now.
  if (columns.length === 1) for (const { attribute } of columns) attribute.unique = false;
  return (
    table.element.operations.find(isSame) ??
    newConstraint(table, isPrimary ? 'PK' : 'unique', isPrimary ? table.primary : columns, statedName)
  );
}
