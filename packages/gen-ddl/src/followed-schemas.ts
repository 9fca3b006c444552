import { namespaceRootOf } from '@mdakit/codegen';
import { groupBy, indexOf, isTable } from '@mdakit/model';
import { dialectsIn } from '@mdakit/sql';
import type { Followed } from '@mdakit/template-engine';
import { keptSchemas } from './shared-schemas';

/** The schemas in which the followed use of `ddl` has tables. What is wrong with a table is for `ddl` to say. */
export function followedSchemas(
  { results, namespace, extensions }: Followed,
  db: string,
): ReturnType<typeof keptSchemas> {
  const index = indexOf(results);
  const byRoot = groupBy(index.elements.filter(isTable), (table) => namespaceRootOf(index, table));
  return [...byRoot]
    .filter(([, tables]) => tables.some(({ origin }) => origin?.namespace === namespace))
    .flatMap(([root, elements]) => keptSchemas({ index, root, elements, options: { db } }, dialectsIn([extensions])));
}
