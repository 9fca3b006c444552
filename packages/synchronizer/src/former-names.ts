import { anyResult, append, type Item } from '@mdakit/model';
import type { Baseline } from './baseline';
import { storedValuesOf } from './stored-values';

/**
 * The names that a transformation last gave the results of a package, element or attribute, by its GUID; or of an
 * association end, by the id of its link. They let what exists keep its name when a namesake appears.
 */
export function formerNamesIn(baseline: Baseline | undefined): (id: string) => readonly string[] {
  let names: Map<string, string[]> | undefined;
  const gather = (): Map<string, string[]> => {
    const gathered = new Map<string, string[]>();
    const add = ({ origin, name }: Item): void => {
      const side = origin?.name === 'Source' || origin?.name === 'Target' ? origin.name.toLowerCase() : '';
      if (origin) append(gathered, origin.source + side, name);
    };
    for (const { item } of baseline?.packages ?? []) add(item);
    for (const { item } of baseline?.elements ?? []) [item, ...(item.attributes ?? [])].forEach(add);
    // A class without a table of its own is named by a discriminator's value, or by a counter's row.
    for (const { item } of baseline?.elements ?? [])
      for (const { notes = '', value } of [...storedValuesOf(item, 'value'), ...storedValuesOf(item, 'row')])
        append(gathered, notes, value);
    const all = (baseline?.elements ?? []).flatMap(({ item }) =>
      [item, item.attributes ?? [], item.operations ?? []].flat(),
    );
    return gathered.set(
      anyResult,
      all.map(({ name }) => name),
    );
  };
  return (id) => (names ??= gather()).get(id) ?? [];
}
