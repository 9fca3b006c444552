/** What a mapper follows when its classes were read from tables. */
import { counterpartsOf } from '@mdakit/gen-classes';
import { indexOf, sparse, unwrap, type Element, type Item, type Model, type Package, type Report } from '@mdakit/model';
import { storeRoot } from '@mdakit/model-io';
import { transformStage, type Leader, type Selection, type Tools } from '@mdakit/stages';
import type { SyncResult } from '@mdakit/synchronizer';

/** What a step would give in an empty project. Its warnings are about results that nobody gets. */
export async function freshResults(
  tools: Tools,
  step: Omit<Leader, 'results'>,
  selection: Selection,
  report: Report,
): Promise<SyncResult> {
  const result = await transformStage(tools, step, { stored: { root: storeRoot }, baseline: undefined })(selection);
  return unwrap(result, (diagnostic) => diagnostic.severity === 'error' && report(diagnostic));
}

/** The leader's copies of the tables, under the cross references that it would give them if it made them of the classes. */
export async function leaderOfClasses(
  tools: Tools,
  leader: Leader,
  tables: Model,
  { model }: Selection,
  report: Report,
): Promise<Leader> {
  const all = { model, outermost: model.root.guid, elements: new Set(indexOf(model).elements.map(({ guid }) => guid)) };
  const { transformation, options, results } = leader;
  const made = await freshResults(tools, { transformation, options }, all, report);
  const counterparts = counterpartsOf(indexOf(made.model), indexOf(tables), (guid) => guid);
  const asMade = <T extends Item>(item: T): T => {
    const origin = item.origin?.namespace === transformation.namespace && counterparts.get(item.origin.source)?.origin;
    return origin ? { ...item, origin } : item;
  };
  const tableAsMade = (table: Element): Element =>
    sparse({ ...asMade(table), attributes: table.attributes?.map(asMade) });
  const rebuilt = (holder: Package): Package =>
    sparse({ ...holder, packages: holder.packages?.map(rebuilt), elements: holder.elements?.map(tableAsMade) });
  return { ...leader, results: { ...results, root: rebuilt(results.root) } };
}
