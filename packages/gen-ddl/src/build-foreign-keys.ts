import { constraintsOf, foreignKeysOf, tagValue, type Element, type ModelIndex, type Operation } from '@mdakit/model';
import { keysOf, type ForeignKey, type ReferentialAction, type Table } from '@mdakit/sql';
import { hasRole } from '@mdakit/storage';
import { claimName, columnIdsOf, type TableContext } from './build-table';
import { actionLeftOut, constraintLeftOut } from './messages';
import { originOf } from './stored-facts';
import { hasOwnClauses, isConverted, isFromScript, keyClauses } from './written-clauses';

/** Enterprise Architect keeps these in tags of their own, or in older models as `Delete Cascade=1;` in `property`. */
function actionOf(operation: Operation, event: 'Delete' | 'Update'): ReferentialAction | undefined {
  if (!operation.tags) return undefined;
  const older = new RegExp(`${event} (Cascade|Set Null)=1`, 'i').exec(tagValue(operation, 'property') ?? '')?.[1];
  const action = (tagValue(operation, event) ?? older)?.toUpperCase();
  return action === 'CASCADE' || action === 'SET NULL' ? action : undefined;
}

const engineOf = ({ options = '' }: Table): string => /ENGINE=(\w+)/.exec(options)?.[1]?.toLowerCase() ?? 'innodb';

/** A script may refer to a key's columns in another order, and in some products to columns that are no key. */
function statedReferences(
  { parameters = [] }: Operation,
  referenced: Table,
  holder: Element,
  { isExact }: TableContext,
): string[] | undefined {
  const stated = isFromScript(holder) ? parameters.map((parameter) => tagValue(parameter, 'references')) : [];
  const ids = stated.flatMap((name) => referenced.columns.find((column) => column.name === name)?.id ?? []);
  const isKey = keysOf(referenced).some(
    ({ columns }) => columns.length === ids.length && ids.every((id) => columns.includes(id)),
  );
  return ids.length > 0 && ids.length === stated.length && (isExact || isKey) ? ids : undefined;
}

/** Without `RESTRICT` a key refuses the same changes, only later. */
function clausesOf(
  operation: Operation,
  holder: Element,
  { warn }: TableContext,
): Pick<ForeignKey, 'written' | 'isDeferred'> {
  if (hasOwnClauses(holder)) return keyClauses(operation);
  if (isConverted(holder) && ['Delete', 'Update'].some((event) => /default/i.test(tagValue(operation, event) ?? '')))
    warn(actionLeftOut({ name: operation.name, action: 'SET DEFAULT', reason: 'it is written for another product' }));
  return {};
}

/** The table with its foreign keys. One that no database would accept is left out with a warning. */
export function withForeignKeys(
  index: ModelIndex,
  element: Element,
  table: Table,
  tables: ReadonlyMap<string, Table>,
  context: TableContext,
): Table {
  const { warn } = context;
  const found = new Map(foreignKeysOf(index, element).map((key) => [key.operation, key]));
  const foreignKeys = constraintsOf(element, 'FK').flatMap((operation): ForeignKey[] => {
    const leaveOut = (reason: string): [] => {
      warn(constraintLeftOut({ name: operation.name, reason }));
      return [];
    };
    const key = found.get(operation);
    const referenced = key && tables.get(key.referenced.guid);
    if (!key || !referenced) return leaveOut('no connector leads to a table of this schema');
    if (!context.isExact && engineOf(table) === 'innodb' && engineOf(referenced) !== 'innodb')
      return leaveOut(`"${referenced.name}" has a storage engine that no key can refer to`);
    if (context.dialect.owners?.keepsReferences && table.owner && !referenced.owner)
      return leaveOut(`"${referenced.name}" states no schema, so the key would look for it in "${table.owner}"`);
    const columns = columnIdsOf(operation, element);
    const references =
      statedReferences(operation, referenced, element, context) ??
      [referenced.primaryKey, ...referenced.uniques, ...referenced.indexes.filter(({ isUnique }) => isUnique)].find(
        (one) => one?.id === key.referencedKey?.guid,
      )?.columns;
    if (!columns) return leaveOut('it names no column, or one that the table lacks');
    if (references?.length !== columns.length) return leaveOut(`"${referenced.name}" has no key of as many columns`);
    const isDeferred = context.dialect.defersForeignKeys && tagValue(key.referenced, 'deferredReferences') === 'true';
    const actions = { onDelete: actionOf(operation, 'Delete'), onUpdate: actionOf(operation, 'Update') };
    return [
      {
        id: operation.guid,
        name: claimName(operation.name, context),
        origin: originOf(operation),
        columns,
        table: referenced.id,
        references,
        ...actions,
        ...(isDeferred && { isDeferred }),
        ...(operation.origin &&
          key.connector.source.multiplicity === '1' &&
          !hasRole(operation.origin, 'base') && { isToEachRow: true }),
        ...clausesOf(operation, element, context),
      },
    ];
  });
  return { ...table, foreignKeys };
}

/** That a whole has one part is checked at the commit, so that a new part may come before the old one goes. */
export function withReplaceableParts(table: Table): Table {
  if (table.isExact) return table;
  const wholes = table.foreignKeys
    .filter(({ onDelete }) => onDelete === 'CASCADE')
    .map(({ columns }) => columns.join());
  const uniques = table.uniques.map((key) =>
    wholes.includes(key.columns.join()) ? { ...key, isDeferred: true } : key,
  );
  return { ...table, uniques };
}
