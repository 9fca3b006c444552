import {
  deriveGuid,
  sparse,
  type Connector,
  type Element,
  type Guid,
  type Model,
  type Operation,
  type Package,
  type Parameter,
  type Report,
} from '@mdakit/model';
import type { Catalogue, Constraint, Kept, Table } from '../catalogue/catalogue';
import { statementNotRead } from '../messages';
import { languages } from '../script/products';
import { attributeOf, tagsOf } from './columns';
import { definitionElements, sequenceNames } from './definitions';
import { keptConstraint, keptWithPartitions } from './partitions';

export interface ModelSettings {
  readonly name: string;
  /** The tables load as they are. */
  readonly isExact: boolean;
  readonly notes?: string | undefined;
}

const kindOrder: readonly Constraint['kind'][] = ['PK', 'unique', 'index', 'check', 'FK'];

const guidOf = ({ schema, name }: Table): Guid => deriveGuid('table', schema ?? '', name);

/** `references` names the columns that a foreign key refers to, where they are not those of the key in its order. */
function operationOf(constraint: Constraint, owner: Guid, references?: readonly string[]): Operation {
  const { kind, name, columns, descending, condition, tags } = constraint;
  const guid = deriveGuid(owner, 'operation', kind, name);
  const parameters = [...new Set(kind === 'check' ? [] : columns)].map((column, at) =>
    sparse<Parameter>({
      guid: deriveGuid(guid, column),
      name: column,
      tags: tagsOf({ Sort: descending?.[at] ? 'DESC' : undefined, references: references?.[at] }),
    }),
  );
  const own = tagsOf({ ...tags, numbering: undefined });
  return sparse<Operation>({ guid, name, stereotypes: [kind], code: condition, parameters, tags: own });
}

const hasSame = (left: readonly string[], right: readonly string[]): boolean =>
  left.length === right.length && left.every((one) => right.includes(one));

const isUnique = ({ kind, tags }: Constraint): boolean =>
  kind === 'PK' || kind === 'unique' || (tags['Unique'] !== undefined && !tags['where'] && !tags['definition']);

interface Target {
  readonly table: Table;
  readonly columns: readonly string[];
  readonly key: Constraint | undefined;
}

/** What a foreign key refers to, or why there is no such thing. */
function targetOf({ references, columns: own }: Constraint, catalogue: Catalogue): Target | string {
  const table = references && catalogue.tableAt(references.table);
  if (!references || !table || table.partition)
    return `the script does not create the table "${references?.table.name}"`;
  const primary = table.constraints.find(({ kind }) => kind === 'PK');
  const named = references.columns.flatMap((name) => catalogue.named(table.columns, name)?.name ?? []);
  const columns = references.columns.length > 0 ? named : (primary?.columns ?? []);
  if (columns.length !== own.length) return `the table "${table.name}" lacks the columns that it refers to`;
  const keys = [...(primary ? [primary] : []), ...table.constraints.filter(isUnique)];
  return { table, columns, key: keys.find((key) => hasSame(key.columns, columns)) };
}

function connectorOf(table: Table, key: Constraint, target: Target, catalogue: Catalogue): Connector {
  const primary = table.constraints.find(({ kind }) => kind === 'PK')?.columns ?? [];
  const isRequired = key.columns.every((name) => catalogue.column(table, name).notNull ?? primary.includes(name));
  const isSingle = table.constraints.some(
    (one) => isUnique(one) && one.columns.every((name) => key.columns.includes(name)),
  );
  return {
    guid: deriveGuid(guidOf(table), 'foreign key', key.name),
    kind: 'Association',
    name: '',
    stereotypes: ['FK'],
    direction: 'Source -> Destination',
    source: { element: guidOf(table), role: key.name, multiplicity: isSingle ? '0..1' : '0..*' },
    target: sparse({ element: guidOf(target.table), role: target.key?.name, multiplicity: isRequired ? '1' : '0..1' }),
  };
}

export function buildModel(catalogue: Catalogue, { name, isExact, notes }: ModelSettings, report: Report): Model {
  const connectors: Connector[] = [];
  const lateKeys: Kept[] = [];
  const operationsOf = (table: Table, constraint: Constraint): Operation[] => {
    if (!constraint.references) return [operationOf(constraint, guidOf(table))];
    const target = targetOf(constraint, catalogue);
    if (typeof target !== 'string') {
      connectors.push(connectorOf(table, constraint, target, catalogue));
      const differs = target.key?.columns.join() !== target.columns.join();
      return [operationOf(constraint, guidOf(table), differs ? target.columns : undefined)];
    }
    const { schema = catalogue.usualSchema, name: referenced } = constraint.references.table;
    // A table in another schema, such as auth.users, may well exist without this script.
    const isElsewhere =
      schema !== (table.schema ?? catalogue.usualSchema) && !catalogue.tableAt(constraint.references.table);
    if (
      catalogue.product !== 'sqlite' &&
      (isElsewhere || catalogue.keptNamed({ schema, name: referenced }, ['TABLE']).length > 0)
    )
      lateKeys.push(keptConstraint(constraint, table, catalogue));
    else report(statementNotRead({ start: constraint.name, cause: target }, constraint.place));
    return [];
  };
  const tables = [...catalogue.tables].flatMap((table) => {
    if (table.partition) return [];
    const guid = guidOf(table);
    const constraints = table.constraints.toSorted(
      (left, right) => kindOrder.indexOf(left.kind) - kindOrder.indexOf(right.kind),
    );
    return sparse<Element>({
      guid,
      kind: 'Class',
      name: table.name,
      stereotypes: ['table'],
      language: languages[catalogue.product],
      notes: table.notes,
      tags: tagsOf({ Owner: table.schema, exact: String(isExact), ...table.tags }),
      attributes: table.columns.map((column) => attributeOf(column, table, guid, catalogue, isExact)),
      operations: constraints.flatMap((constraint) => operationsOf(table, constraint)),
    });
  });
  const elements = [
    ...tables,
    ...definitionElements([...sequenceNames(catalogue), ...keptWithPartitions(catalogue), ...lateKeys], catalogue),
  ];
  const holder = sparse<Package>({
    guid: deriveGuid('package', name, 'tables'),
    name,
    notes,
    namespaceRoot: true,
    elements,
    connectors,
  });
  return { root: { guid: deriveGuid('root', name), name, packages: [holder] }, idsFromNames: true };
}
