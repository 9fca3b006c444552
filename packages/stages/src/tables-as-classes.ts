/** Lets a transformation that expects classes run on a model of tables. */
import {
  attemptAsync,
  groupBy,
  indexOf,
  isClassLike,
  isDatabaseObject,
  isTable,
  sparse,
  unwrap,
  type Connector,
  type Element,
  type Guid,
  type Item,
  type Model,
  type Package,
  type Result,
} from '@mdakit/model';
import { storeRoot } from '@mdakit/model-io';
import { optionsUsedBy } from './catalogue/options';
import { findTransformation } from './catalogue/transformations';
import type { Selection } from './selection';
import { transformStage, type StepToRun, type Tools } from './stages';

function holdsOnlyTables({ model, elements }: Selection): boolean {
  const index = indexOf(model);
  const classes = index.elements.filter((one) => elements.has(one.guid) && isClassLike(one) && !isDatabaseObject(one));
  return classes.length > 0 && classes.every(isTable);
}

/** A class has the GUID of its table and a member that of its column, so that results can be traced to those. */
function withSourceGuids(results: Model): { elements: Element[]; connectors: Connector[] } {
  const { elements, connectors } = indexOf(results);
  const guids = new Map(
    elements.flatMap(({ guid, origin }) => (origin?.name === 'Class' ? [[guid, origin.source]] : [])),
  );
  const guidOf = (guid: Guid): Guid => guids.get(guid) ?? guid;
  const asSource = <T extends Item>(item: T): T =>
    sparse<T>({ ...item, guid: item.origin?.source ?? item.guid, origin: undefined });
  return {
    elements: elements.map((one) =>
      sparse({ ...one, guid: guidOf(one.guid), attributes: one.attributes?.map(asSource) }),
    ),
    connectors: connectors.map((one) => ({
      ...asSource(one),
      source: { ...one.source, element: guidOf(one.source.element) },
      target: { ...one.target, element: guidOf(one.target.element) },
    })),
  };
}

/** Each table gives way to what was made of it and its columns. The packages stay. */
function replaced(model: Model, results: Model): { model: Model; madeOf: ReadonlyMap<Guid | undefined, Element[]> } {
  const index = indexOf(model);
  const tables = index.elements.filter(isTable);
  const tableOf = new Map(
    tables.flatMap((table) => [table, ...(table.attributes ?? [])].map(({ guid }) => [guid, table.guid])),
  );
  const made = withSourceGuids(results);
  const madeOf = groupBy(made.elements, ({ origin }) => tableOf.get(origin?.source ?? ''));
  const isKept = ({ source, target }: Connector): boolean =>
    !tableOf.has(source.element) && !tableOf.has(target.element);
  const inPlaceOf = (element: Element): Element[] => {
    if (isTable(element)) return (madeOf.get(element.guid) ?? []).map((one) => sparse({ ...one, origin: undefined }));
    return isDatabaseObject(element) ? [] : [element];
  };
  const rebuilt = (holder: Package): Package =>
    sparse({
      ...holder,
      packages: holder.packages?.map(rebuilt),
      elements: holder.elements?.flatMap(inPlaceOf),
      connectors: [...(holder.connectors?.filter(isKept) ?? []), ...(holder === model.root ? made.connectors : [])],
    });
  return { model: { ...model, root: rebuilt(model.root) }, madeOf };
}

/** The classes that a transformation, by its name, makes of the selected tables. */
export function tablesAsClasses(
  tools: Tools,
  name: string,
  options: StepToRun['options'],
  selection: Selection,
): Promise<Result<Selection>> {
  return attemptAsync(async (report) => {
    const transformation = findTransformation(tools.registry, name);
    const step = { transformation, options: optionsUsedBy(transformation, options) };
    const { root } = selection.model;
    // A selected table may refer to one that is not.
    const all = {
      model: selection.model,
      outermost: root.guid,
      elements: new Set(indexOf(selection.model).elements.map(({ guid }) => guid)),
    };
    const synced = unwrap(
      await transformStage(tools, step, { stored: { root: storeRoot }, baseline: undefined })(all),
      report,
    );
    const { model, madeOf } = replaced(selection.model, synced.model);
    const selected = [...selection.elements].flatMap((guid) => madeOf.get(guid)?.map((one) => one.guid) ?? guid);
    return { ...selection, model, elements: new Set(selected.filter((guid) => indexOf(model).element(guid))) };
  });
}

/** The selection as a step is to see it. */
export async function selectionFor(
  tools: Tools,
  { transformation, options }: StepToRun,
  selection: Selection,
): Promise<Result<Selection>> {
  const through = transformation.tablesThrough;
  return through && holdsOnlyTables(selection)
    ? tablesAsClasses(tools, through, options, selection)
    : { ok: true, value: selection, diagnostics: [] };
}
