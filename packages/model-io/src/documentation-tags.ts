import type { Annotated, Draft, Tag } from '@mdakit/model';
import { plainText } from './text/markup';

/** In order of preference. A language may follow, as in `definition-nl`. */
const names = ['documentation', 'definition', 'definitie', 'description'];
const pattern = new RegExp(`^(${names.join('|')})(?:[-_@][a-z]{2})?$`, 'i');

const textOf = ({ value, notes }: Tag): string | undefined => (value === '<memo>' ? notes : plainText(value));
const rankOf = ({ name }: Tag): number => names.indexOf(pattern.exec(name)?.[1]?.toLowerCase() ?? '');

/** Many profiles keep an item's documentation in a tag. It serves as the notes where there are none. */
export function takeNotesFromTags(item: Draft<Annotated>): void {
  if (item.notes || !item.tags) return;
  const [best] = item.tags.filter((tag) => rankOf(tag) >= 0 && textOf(tag)).sort((a, b) => rankOf(a) - rankOf(b));
  if (best) item.notes = textOf(best);
}
