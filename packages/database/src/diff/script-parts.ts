import { definitionTextOf, isTable, ModelIndex, tagValue, unwrap, type Report } from '@mdakit/model';
import { readScript } from '@mdakit/sql-reader';
import { expressionKeys } from './expressions';
import { objectPart, sequenceOwnedIn } from './object-parts';
import { wordsOf, type Part, type Side } from './part';
import { TableParts } from './table-parts';

/** All that a script leaves in a database. `name` is how diagnostics call it. */
export async function partsOf(script: string, name: string, side: Side, report: Report): Promise<Part[]> {
  const model = unwrap(await readScript(script, { name, db: side.dialect.name }), report);
  const elements = model.root.packages?.[0]?.elements ?? [];
  const objects = elements.flatMap((element) =>
    isTable(element) ? [] : { sql: definitionTextOf(element) ?? '', owner: tagValue(element, 'Owner') },
  );
  const ownedSequences = new Set(objects.flatMap(({ sql }) => sequenceOwnedIn(sql) ?? []));
  const reading = { ...side, index: new ModelIndex(model), keyOf: expressionKeys(side.dialect), ownedSequences };
  const isOwned = ({ kind, name }: Part): boolean =>
    kind === 'sequence' && ownedSequences.has(wordsOf(name).at(-1) ?? '');
  return [
    ...elements.filter(isTable).flatMap((table) => new TableParts(table, reading).all()),
    ...objects.flatMap(({ sql, owner }) => objectPart(sql, owner, side) ?? []).filter((part) => !isOwned(part)),
  ];
}
