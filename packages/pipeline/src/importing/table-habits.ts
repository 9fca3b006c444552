/** The options under which most names of a schema follow from those of its classes. */
import { mostCommon, type Element } from '@mdakit/model';
import type { Options } from '@mdakit/stages';

/** Nothing for one word in lower case, which fits two of them. */
function namingOf(name: string): string | undefined {
  if (/^[^_]*\p{Ll}\p{Lu}|^\p{Lu}\p{Ll}/u.test(name)) return /^\p{Lu}/u.test(name) ? 'PascalCase' : 'model';
  return /_|^\p{Lu}/u.test(name) ? 'snake_case' : undefined;
}

/** Those that differ from the modern conventions. */
export function habitsOf(tables: readonly Element[]): Options {
  const naming = mostCommon(tables.flatMap(({ attributes = [] }) => attributes.map(({ name }) => namingOf(name))));
  return naming === undefined || naming === 'snake_case' ? {} : { naming, keyNames: 'class' };
}
