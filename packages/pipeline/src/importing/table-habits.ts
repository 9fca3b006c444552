/** The options under which most names of a schema follow from those of its classes. */
import { mostCommon, type Element } from '@mdakit/model';
import type { Dialect } from '@mdakit/sql';
import type { Options } from '@mdakit/stages';

/** Nothing for one word in lower case, which fits two of them. */
function namingOf(name: string): string | undefined {
  if (/^[^_]*\p{Ll}\p{Lu}|^\p{Lu}\p{Ll}/u.test(name)) return /^\p{Lu}/u.test(name) ? 'PascalCase' : 'model';
  return /_|^\p{Lu}/u.test(name) ? 'snake_case' : undefined;
}

/** Those that differ from the modern conventions. */
export function habitsOf(tables: readonly Element[], { bareNames }: Dialect): Options {
  const naming = mostCommon(tables.flatMap(({ attributes = [] }) => attributes.map(({ name }) => namingOf(name))));
  const names = tables.flatMap((table) => [table, ...(table.attributes ?? []), ...(table.operations ?? [])]);
  // With fewer quotes, Oracle would get a name in lower case in capitals.
  const needsQuotes = bareNames?.foldsTo === 'upper' && names.some(({ name }) => /^[a-z][a-z\d_]*$/.test(name));
  return {
    ...(naming !== undefined && naming !== 'snake_case' && { naming, keyNames: 'class' }),
    ...(needsQuotes && { quoting: 'always' }),
  };
}
