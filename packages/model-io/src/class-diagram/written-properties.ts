/** Where a diagram writes the properties that became tags. */
import type { Place } from '@mdakit/model';
import type { Assembly } from '../assembly';
import { itemsIn } from '../stated-constraints';
import { propertyNamesIn } from './rule-text';
import { placeOfLine, type Line } from './statements';

/** Gives the first place of each name. A keyword or an annotation is a tag too, but no property. */
export function placesOfTags(lines: readonly Line[], assembly: Assembly): Map<string, Place> {
  const tags = new Set([...itemsIn(assembly).values()].flatMap((item) => item.tags?.map(({ name }) => name) ?? []));
  const places = new Map<string, Place>();
  for (const line of tags.size > 0 ? lines : []) {
    for (const { name, start } of propertyNamesIn(line.text)) {
      if (!tags.has(name) || places.has(name)) continue;
      const column = (line.written?.indexOf(name, start) ?? -1) + 1;
      places.set(name, { ...placeOfLine(line), ...(column > 0 && { column }) });
    }
  }
  return places;
}
