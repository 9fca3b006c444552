import type { Annotated } from './model';
import { foldName } from './names';

/** A model has few stereotypes, and they are compared for each of its features. */
const spellings = new Map<string, string>();

function folded(stereotype: string): string {
  let spelling = spellings.get(stereotype);
  if (spelling === undefined) spellings.set(stereotype, (spelling = foldName(stereotype)));
  return spelling;
}

/** Case, spaces, hyphens and underscores do not count in a stereotype. */
export function hasStereotype(item: Annotated, stereotype: string): boolean {
  if (!item.stereotypes) return false;
  const wanted = folded(stereotype);
  return item.stereotypes.some((candidate) => folded(candidate) === wanted);
}

/** The first tag of that name, exact case preferred. A value of `<memo>` stands for the tag's notes. */
export function tagValue(item: Annotated, name: string): string | undefined {
  if (!item.tags) return undefined;
  const tag =
    item.tags.find((candidate) => candidate.name === name) ??
    item.tags.find((candidate) => candidate.name.toLowerCase() === name.toLowerCase());
  return tag?.value === '<memo>' ? (tag.notes ?? '') : tag?.value;
}
