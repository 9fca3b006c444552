/** Which foreign keys can be associations, and which tables are nothing but one. */
import {
  columnNamesOf,
  constraintsOf,
  foreignKeysOf,
  isAssociation,
  isComputedIn,
  isPlainIndex,
  namedBy,
  perElement,
  primaryKeyOf,
  tagValue,
  type Attribute,
  type Element,
  type ForeignKey,
  type ModelIndex,
  type Operation,
} from '@mdakit/model';

export interface Reference extends ForeignKey {
  readonly columns: readonly Attribute[];
  /** Why no association can stand for it. Empty where one does. */
  readonly obstacle: string;
}

export const columnsOf = (table: Element, key: Operation | undefined): Attribute[] =>
  columnNamesOf(key).flatMap((text) => namedBy({ text }, table.attributes ?? []) ?? []);

export const hasSameItems = <T>(left: readonly T[], right: readonly T[]): boolean =>
  left.length === right.length && left.every((one) => right.includes(one));

const isUniqueIndex = (index: Operation): boolean =>
  /^(1|true)$/i.test(tagValue(index, 'Unique') ?? '') || /\bUnique=1/.test(tagValue(index, 'property') ?? '');

const plainIndexesOf = (table: Element): Operation[] => constraintsOf(table, 'index').filter(isPlainIndex);

export const uniqueKeysOf = (table: Element): Operation[] => [
  ...constraintsOf(table, 'unique'),
  ...plainIndexesOf(table).filter(isUniqueIndex),
];

export const lookupIndexesOf = (table: Element): Operation[] =>
  plainIndexesOf(table).filter((one) => !isUniqueIndex(one));

/** The primary key, or else a unique key whose columns are all required. */
export function identifyingKeyOf(table: Element): Operation | undefined {
  const isRequired = (key: Operation): boolean => columnsOf(table, key).every(({ notNull }) => notNull);
  return primaryKeyOf(table) ?? uniqueKeysOf(table).find(isRequired);
}

export const identifyingColumnsOf = (table: Element): Attribute[] => columnsOf(table, identifyingKeyOf(table));

export function isUniqueIn(table: Element, columns: readonly Attribute[]): boolean {
  const keys = [primaryKeyOf(table) ?? [], uniqueKeysOf(table)].flat();
  const [only, second] = columns;
  return (!second && only?.unique === true) || keys.some((key) => hasSameItems(columnsOf(table, key), columns));
}

/** Whether the key of `table` consists, at any depth, of a reference to `goal`. */
function isIdentifiedBy(index: ModelIndex, table: Element, goal: Element, seen = new Set<Element>()): boolean {
  if (table === goal) return true;
  if (seen.has(table)) return false;
  const key = identifyingColumnsOf(table);
  return foreignKeysOf(index, table)
    .filter(({ operation }) => columnsOf(table, operation).every((column) => key.includes(column)))
    .some(({ referenced }) => isIdentifiedBy(index, referenced, goal, seen.add(table)));
}

function obstacleTo(
  index: ModelIndex,
  table: Element,
  key: Omit<Reference, 'obstacle'>,
  taken: Set<Attribute>,
): string {
  const { columns, referenced, referencedKey } = key;
  const referred = columnsOf(referenced, referencedKey);
  if (columns.length === 0 || columns.length !== referred.length)
    return 'its columns do not fit the key that it refers to';
  if (!hasSameItems(referred, identifyingColumnsOf(referenced))) return 'it refers to another key than the primary one';
  if (columns.some((column) => taken.has(column))) return 'it shares a column with another foreign key';
  if (columns.some((column) => isComputedIn(table, column))) return 'its column is computed';
  const identifying = identifyingColumnsOf(table);
  const inKey = columns.filter((column) => identifying.includes(column));
  if (inKey.length > 0 && inKey.length < columns.length) return 'only some of its columns are in the primary key';
  return inKey.length > 0 && isIdentifiedBy(index, referenced, table) ? 'the primary key would refer to itself' : '';
}

/** In the order of their columns. Of two that share a column, the shorter becomes the association. */
export const referencesOf = perElement((index, table): readonly Reference[] => {
  const taken = new Set<Attribute>();
  const positionOf = ({ columns: [first] }: Pick<Reference, 'columns'>): number =>
    first ? (table.attributes?.indexOf(first) ?? 0) : 0;
  return foreignKeysOf(index, table)
    .map((key) => ({ ...key, columns: columnsOf(table, key.operation) }))
    .sort((left, right) => left.columns.length - right.columns.length)
    .map((key) => {
      const obstacle = obstacleTo(index, table, key, taken);
      if (obstacle === '') for (const column of key.columns) taken.add(column);
      return { ...key, obstacle };
    })
    .sort((left, right) => positionOf(left) - positionOf(right));
});

export const associationsOf = (index: ModelIndex, table: Element): Reference[] =>
  referencesOf(index, table).filter(({ obstacle }) => obstacle === '');

/** It holds two foreign keys, which are its key, and nothing else; and nothing refers to it. */
export const isLinkTable = perElement((index, table): boolean => {
  const [keys, columns] = [associationsOf(index, table), table.attributes ?? []];
  const isReferred = index
    .connectorsOf(table.guid)
    .some((one) => isAssociation(one) && one.target.element === table.guid);
  const identifying = identifyingColumnsOf(table);
  return (
    keys.length === 2 &&
    !isReferred &&
    hasSameItems(
      keys.flatMap((key) => key.columns),
      columns,
    ) &&
    (identifying.length === 0 || identifying.length === columns.length) &&
    !keys.some((key) => isUniqueIn(table, key.columns)) &&
    constraintsOf(table, 'check').length === 0
  );
});
