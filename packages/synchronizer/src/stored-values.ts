import type { Element, Tag } from '@mdakit/model';

/** A check lists its values in tags, and a lookup table its rows. A tag's notes hold the GUID of what it stands for. */
export function storedValuesOf(table: Element | undefined, tagName: 'value' | 'row'): Tag[] {
  return [table ?? {}, ...(table?.operations ?? [])]
    .flatMap(({ tags = [] }: { tags?: readonly Tag[] }) => tags)
    .filter(({ name, notes }) => name === tagName && notes !== undefined);
}
