import { namespaceRootOf } from '@mdakit/codegen';
import { groupBy, indexOf, isTable } from '@mdakit/model';
import { dialectsIn } from '@mdakit/sql';
import type { Followed } from '@mdakit/template-engine';
import { buildSchemas } from './build-schema';

/** The schemas in which the followed use of `ddl` has tables. What is wrong with a table is for `ddl` to say. */
export function followedSchemas(
  { results, namespace, extensions }: Followed,
  db: string,
): ReturnType<typeof buildSchemas> {
  const index = indexOf(results);
  const byRoot = groupBy(index.elements.filter(isTable), (table) => namespaceRootOf(index, table));
  return [...byRoot]
    .filter(([, tables]) => tables.some(({ origin }) => origin?.namespace === namespace))
    .flatMap(([root, elements]) =>
      buildSchemas({ index, root, elements, options: { db } }, dialectsIn([extensions]), () => undefined),
    );
}
