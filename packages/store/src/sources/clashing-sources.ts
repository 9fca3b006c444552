/** A format without ids is known by names alone, so two files that use the same ones would overwrite each other's results. */
import { fail, indexOf, type Element, type Model } from '@mdakit/model';
import { sameSourceName, sharedElement } from '../messages';

/** Refuses elements that another model without ids has too. */
export function refuseShared(model: Model, elements: readonly Element[], others: readonly Model[], file: string): void {
  for (const other of others.filter(({ idsFromNames }) => idsFromNames)) {
    // A package's GUID follows from its file's name. Where that agrees too, one model has it from the other's file.
    const isFromOneFile = (guid: string): boolean =>
      indexOf(model).packageOf(guid)?.guid === indexOf(other).packageOf(guid)?.guid;
    const shared = elements.find(({ guid }) => indexOf(other).element(guid) && !isFromOneFile(guid));
    if (shared) fail(sharedElement({ name: indexOf(model).pathOf(shared), other: other.root.name }, { file }));
  }
}

/** Refuses a model that the project cannot tell from another of the same run. */
export function refuseClashes(model: Model, others: readonly Model[], file: string): void {
  if (!model.idsFromNames) return;
  if (others.some(({ root }) => root.guid === model.root.guid)) fail(sameSourceName(undefined, { file }));
  refuseShared(model, indexOf(model).elements, others, file);
}
