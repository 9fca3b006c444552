/** Which classes an ORM maps, in which tables their rows are, and what their keys are made of. */
import { indexOf, isTable, reachable, superclassOf, type Element, type Link } from '@mdakit/model';
import {
  dataBaseOf,
  elementScopeOf,
  familyOf,
  holdsData,
  identifiersOf,
  identifyingLinksOf,
  inheritanceOf,
  lendsMembers,
  memberScope,
  perRun,
  surrogateOf,
  topBaseOf,
} from '@mdakit/storage';
import { attributeScope, type Run, type Scope } from '@mdakit/template-engine';
import { tableFor, type MappedColumn, type MappedTable } from './tables';

/** One column of a key. */
export interface KeyPart {
  /** What it adds to the cross reference of a column that refers to it. */
  readonly suffix: string;
  /** The cross reference of the column in a table of the class itself. A surrogate's source is that table's class. */
  readonly xref: string;
  readonly source?: string;
  /** The attribute whose values it holds, in the end. */
  readonly attribute: Scope;
  /** The reference that it is a part of, in an association class. */
  readonly link?: Link;
}

export const memberKindOf = ({ side }: Link): string => (side === 'source' ? 'Source' : 'Target');
export const participantXrefOf = ({ side }: Link): string => (side === 'source' ? 'FK1' : 'FK2');

export const keyPartsOf = perRun((run, element): readonly KeyPart[] => {
  const top = topBaseOf(run, element);
  const scope = elementScopeOf(run, top);
  const surrogate = surrogateOf(run, top);
  if (surrogate) return [{ suffix: '', xref: 'Key', attribute: attributeScope(scope, surrogate) }];
  const identifiers = identifiersOf(run, top);
  if (identifiers.length > 0)
    return identifiers.map((one) => ({
      suffix: ` ${one.id}`,
      xref: 'Column',
      source: one.id,
      attribute: memberScope(scope, one),
    }));
  return identifyingLinksOf(run, top).flatMap((link) => {
    const [far, source] = [run.index.element(link.far.element), link.connector.guid];
    return (far ? keyPartsOf(run, far) : []).map(({ suffix, attribute }) => ({
      suffix: ` ${memberKindOf(link)} ${source}${suffix}`,
      xref: participantXrefOf(link) + suffix,
      source,
      attribute,
      link,
    }));
  });
});

export const ownTableOf = (run: Run, { guid }: Element): MappedTable | undefined => tableFor(run, 'Table', guid);

/** The class in whose table the members that an entity declares have their columns. */
export const rowHolderOf = perRun((run, element): Element | undefined => {
  const strategy = inheritanceOf(run, element);
  const candidates =
    strategy === 'single-table'
      ? [topBaseOf(run, element)]
      : strategy === 'copy-down'
        ? familyOf(run, element)
        : [element];
  return candidates.find((one) => ownTableOf(run, one));
});

export function rowTableOf(run: Run, element: Element): MappedTable | undefined {
  const holder = rowHolderOf(run, element);
  return holder && ownTableOf(run, holder);
}

/** Nothing where one of them has been deleted by hand. */
export const keyColumnsOf = perRun((run, element): readonly MappedColumn[] | undefined => {
  const [holder, table] = [rowHolderOf(run, element), rowTableOf(run, element)];
  const columns = keyPartsOf(run, element).map(({ xref, source }) => table?.column(xref, source ?? holder?.guid ?? ''));
  return columns.length > 0 && columns.every((column) => column !== undefined) ? columns : undefined;
});

interface Counter {
  readonly table: MappedTable;
  readonly key: MappedColumn;
  readonly column: MappedColumn;
  /** The key of its row. */
  readonly value: string | undefined;
}

/** The table that numbers an entity's objects, where the database does not. */
export function counterOf(run: Run, entity: Element): Counter | undefined {
  const { guid } = topBaseOf(run, entity);
  const table = tableFor(run, 'Counter', guid);
  const [key, column] = [table?.column('Key', guid), table?.column('Count', guid)];
  return table && key && column && { table, key, column, value: table.textFor(guid) };
}

const earlierClasses = new WeakMap<Run, ReadonlySet<string>>();

/** This run makes its class, or an earlier one has. */
export function hasClass(run: Run, { guid }: Element): boolean {
  if (run.isSelected(guid)) return true;
  let sources = earlierClasses.get(run);
  if (!sources) {
    const origins = run.followed ? indexOf(run.followed.results).elements.flatMap(({ origin }) => origin ?? []) : [];
    const own = origins.filter(({ namespace, name }) => namespace === run.namespace && name === 'Class');
    earlierClasses.set(run, (sources = new Set(own.map(({ source }) => source))));
  }
  return sources.has(guid);
}

/** Why a class whose objects are rows is no entity. Empty when it is one. */
export const obstacleFor = perRun((run, element): string => {
  if (isTable(element)) return 'it is a table already';
  if (!hasClass(run, element)) return 'it is not selected';
  const base = dataBaseOf(run, element);
  if (base && !isEntity(run, base)) return 'its base class is not mapped';
  const around = base ? reachable(base, (at) => [run.index.outerOf(at.guid) ?? []].flat()) : [];
  if (around.includes(element)) return 'its base class is nested in it';
  const isConcrete = (one: Element): boolean => !one.abstract && hasClass(run, one);
  if (!familyOf(run, element).some(isConcrete)) return 'it is abstract, and so are all its subclasses';
  if (!keyColumnsOf(run, element)) return 'the results of ddl lack its table or its key';
  const joined = keyPartsOf(run, element).flatMap(({ link }) => run.index.element(link?.far.element) ?? []);
  return joined.every((one) => isEntity(run, one)) ? '' : 'a class that it joins is not mapped';
});

export const hasRows = (run: Run, element: Element): boolean =>
  run.followed !== undefined && holdsData(run, element) && !lendsMembers(run, element);

export const isEntity = (run: Run, element: Element): boolean =>
  hasRows(run, element) && obstacleFor(run, element) === '';

export const entityFamilyOf = (run: Run, element: Element): Element[] =>
  familyOf(run, element).filter((one) => isEntity(run, one));

/** The classes without a table that an entity extends before it reaches another entity, nearest first. */
export const superclassesOf = perRun((run, entity): readonly Element[] =>
  reachable(entity, (at) => [superclassOf(run.index, at) ?? []].flat().filter((base) => lendsMembers(run, base))),
);

/** The entities that store the members of a class without a table as their own. */
export const borrowersOf = perRun((run, element): readonly Element[] =>
  lendsMembers(run, element)
    ? entityFamilyOf(run, element).filter((entity) => superclassesOf(run, entity).includes(element))
    : [],
);
