/** What a table's keys say about it as an entity. */
import {
  columnNamesOf,
  constraintsOf,
  foreignKeysOf,
  isAssociation,
  perElement,
  primaryKeyOf,
  type Attribute,
  type Element,
  type ForeignKey,
} from '@mdakit/model';
import { isMeasured } from './erd-columns';

function sizedType({ type = '', length, precision, scale }: Attribute): string {
  const sizes = (isMeasured(type) ? [precision, precision && scale] : [length]).filter((size) => size && size !== '0');
  return sizes.length === 0 || type.includes('(') || type === '' ? type : `${type}(${sizes.join()})`;
}

function uniquesOf(table: Element): { name: string; columns: string[] }[] {
  const stated = constraintsOf(table, 'unique').map((key) => ({ name: key.name, columns: columnNamesOf(key) }));
  const covered = new Set([...stated.map(({ columns }) => columns.join()), columnNamesOf(primaryKeyOf(table)).join()]);
  const flagged = (table.attributes ?? []).filter(({ name, unique }) => unique && !covered.has(name));
  return [...stated, ...flagged.map(({ name }) => ({ name: `UQ_${table.name}_${name}`, columns: [name] }))];
}

export const tableFactsOf = perElement((index, table) => {
  const attributes = table.attributes ?? [];
  const key = new Set(columnNamesOf(primaryKeyOf(table)));
  const keys = foreignKeysOf(index, table).filter(({ operation }) => operation.parameters);
  const referring = keys.flatMap(({ operation }) => columnNamesOf(operation));
  const [isReferring, nullable] = [
    new Set(referring),
    new Set(attributes.filter((one) => !one.notNull && !key.has(one.name)).map(({ name }) => name)),
  ];
  const associations = index.connectorsOf(table.guid).filter(isAssociation);
  const describe = ({ operation, connector, referenced, referencedKey }: ForeignKey) => ({
    guid: connector.guid,
    name: operation.name,
    columns: columnNamesOf(operation),
    isId: columnNamesOf(operation).every((name) => key.has(name)),
    isNotNull: columnNamesOf(operation).every((name) => !nullable.has(name)),
    multiplicity: connector.source.multiplicity,
    target: {
      guid: referenced.guid,
      name: referenced.name,
      multiplicity: connector.target.multiplicity,
      columns: referencedKey === primaryKeyOf(referenced) ? [] : columnNamesOf(referencedKey),
    },
    tags: operation.tags?.filter(({ name }) => name === 'Delete' || name === 'Update') ?? [],
  });
  const uniques = uniquesOf(table);
  const keyed = new Set(keys.map(({ connector }) => connector));
  return {
    isWeak: [...key].every((name) => isReferring.has(name)),
    /** It holds two foreign keys and nothing else, and nothing refers to it. */
    isLink:
      keys.length === 2 &&
      associations.length === 2 &&
      keys.every(({ referenced }) => referenced !== table) &&
      uniques.length === 0 &&
      referring.length === attributes.length &&
      attributes.every(({ name }) => isReferring.has(name)) &&
      (key.size === 0 || key.size === attributes.length),
    /** Without those of foreign keys outside the primary key. */
    columns: attributes
      .filter(({ name }) => key.has(name) || !isReferring.has(name))
      .map((one) => ({
        ...one,
        type: sizedType(one),
        isId: key.has(one.name),
        isNotNull: one.notNull,
        isNumbered: one.autoNumber,
      })),
    foreignKeys: keys.map(describe),
    /** The GUIDs of its own associations that no foreign key stands behind. */
    unkeyed: associations
      .filter((one) => one.source.element === table.guid && !keyed.has(one))
      .map(({ guid }) => guid)
      .join(';'),
    uniques,
  };
});
