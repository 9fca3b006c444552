/** Which classes an ORM maps, and in which tables their rows and keys are. */
import { indexOf, isTable, reachable, superclassOf, type Element } from '@mdakit/model';
import {
  dataBaseOf,
  familyOf,
  holdsData,
  inheritanceOf,
  keyOriginOf,
  keyPartsOf,
  isMappedSuperclass,
  oncePerRun,
  origins,
  perRun,
  topBaseOf,
} from '@mdakit/storage';
import { summary, type Run } from '@mdakit/template-engine';
import { allFound, tableFor, type MappedColumn, type MappedTable } from './tables';

export const ownTableOf = perRun((run, element): MappedTable | undefined =>
  tableFor(run, origins.ofClass('classTable', element)),
);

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

export const keyColumnsOf = perRun((run, element): readonly MappedColumn[] | undefined => {
  const [holder, table] = [rowHolderOf(run, element), rowTableOf(run, element)];
  const columns = keyPartsOf(run, element).map((part) => holder && table?.column(keyOriginOf(part, holder)));
  return columns.length > 0 ? allFound(columns) : undefined;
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
  const top = topBaseOf(run, entity);
  const table = tableFor(run, origins.ofClass('counter', top));
  const [key, column] = (['surrogate', 'count'] as const).map((role) => table?.column(origins.ofClass(role, top)));
  return table && key && column && { table, key, column, value: table.textFor(top.guid) };
}

const earlierClassesOf = oncePerRun(({ followed, namespace }): ReadonlySet<string> => {
  const all = followed ? indexOf(followed.results).elements.flatMap(({ origin }) => origin ?? []) : [];
  return new Set(all.filter((one) => one.namespace === namespace && one.name === 'Class').map(({ source }) => source));
});

const hadClass = summary('had class', (run, guid) => earlierClassesOf(run).has(guid));

/** This run makes its class, or an earlier one has. */
export const hasClass = (run: Run, { guid }: Element): boolean => run.isSelected(guid) || hadClass(run, guid);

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
  const joined = keyPartsOf(run, element).flatMap(({ of }) => of.target ?? []);
  return joined.every((one) => isEntity(run, one)) ? '' : 'a class that its key refers to is not mapped';
});

export const hasRows = (run: Run, element: Element): boolean =>
  run.followed !== undefined && holdsData(run, element) && !isMappedSuperclass(run, element);

export const isEntity = perRun((run, element): boolean => hasRows(run, element) && obstacleFor(run, element) === '');

export const entityFamilyOf = (run: Run, element: Element): Element[] =>
  familyOf(run, element).filter((one) => isEntity(run, one));

/** The classes without a table that an entity extends before it reaches another entity, nearest first. */
export const superclassesOf = perRun((run, entity): readonly Element[] =>
  reachable(entity, (at) => [superclassOf(run.index, at) ?? []].flat().filter((base) => isMappedSuperclass(run, base))),
);

/** The entities that store the members of a class without a table as their own. */
export const mappedHeirsOf = perRun((run, element): readonly Element[] =>
  isMappedSuperclass(run, element)
    ? entityFamilyOf(run, element).filter((entity) => superclassesOf(run, entity).includes(element))
    : [],
);
