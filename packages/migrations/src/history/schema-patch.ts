/** The difference between two schemas by the ids of their parts, in a form that can be applied to a third. */
import { isRecord } from '@mdakit/model';
import { equal, interleave } from '@mdakit/synchronizer';

type Fields = Readonly<Record<string, unknown>>;
type Identified = Fields & { readonly id: string };
type Patches = Readonly<Record<string, Patch>>;

export type Patch =
  /** Replaces a value, or without one removes it. */
  | { readonly set?: unknown }
  | { readonly fields: Patches }
  /** By id. `order` is left out when what is new comes last. */
  | { readonly items: Patches; readonly order?: readonly string[] };

const isItemList = (value: unknown): value is readonly Identified[] =>
  Array.isArray(value) && value.every((item) => isRecord(item) && typeof item.id === 'string');
const byId = (items: readonly Identified[]): Fields => Object.fromEntries(items.map((item) => [item.id, item]));

function patchesBetween(before: Fields, after: Fields): Patches {
  const keys = Object.keys({ ...before, ...after }).filter((key) => !equal(before[key], after[key]));
  return Object.fromEntries(keys.map((key) => [key, patchBetween(before[key], after[key])]));
}

export function patchBetween(before: unknown, after: unknown): Patch {
  if (isRecord(before) && isRecord(after)) return { fields: patchesBetween(before, after) };
  if (!isItemList(before) || !isItemList(after)) return { set: after };
  const [olds, news] = [byId(before), byId(after)];
  const order = after.map(({ id }) => id);
  const isAppended = equal(
    order,
    Object.keys({ ...olds, ...news }).filter((id) => id in news),
  );
  return { items: patchesBetween(olds, news), order: isAppended ? undefined : order };
}

/** What a patch changes is not there. */
export class Misfit extends Error {}

function patchedFields(target: Fields, patches: Patches): Record<string, unknown> {
  const entries = Object.keys({ ...target, ...patches }).map((key) => {
    const patch = patches[key];
    return [key, patch ? patched(target[key], patch) : target[key]] as const;
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

export function patched(target: unknown, patch: Patch): unknown {
  if ('fields' in patch) {
    if (!isRecord(target)) throw new Misfit();
    return patchedFields(target, patch.fields);
  }
  if (!('items' in patch)) return patch.set;
  if (!isItemList(target)) throw new Misfit();
  const items = patchedFields(byId(target), patch.items);
  const order = patch.order ? interleave(Object.keys(byId(target)), patch.order, true) : Object.keys(items);
  return order.flatMap((id) => items[id] ?? []);
}
