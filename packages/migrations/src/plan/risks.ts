import type { Diagnostic } from '@mdakit/model';
import { keepsEveryValue, type Column, type Dialect, type Table } from '@mdakit/sql';
import { literalGone, needsValues, newReference } from '../messages';
import { match, type Pair, type SchemaDiff, type TableDiff } from './diff-schemas';
import { formerValues } from './kept-statements';

/** What has found its place in the new schema: old columns by table and column id, and the rows of old tables. */
export interface Moved {
  readonly carried: ReadonlySet<string>;
  readonly emptied: ReadonlySet<string>;
}

/** The id of an old column whose place a new one takes. */
export const replacedId = (id: string): string => `${id} replaced`;

const isCarried = (table: Table, { id }: Column, carried: Moved['carried']): boolean =>
  carried.has(table.id + id) || id.endsWith(replacedId(''));

function lossesWith(table: Table, { carried, emptied }: Moved): string[] {
  if (!emptied.has(table.id)) return [`drop the table "${table.name}"`];
  const lost = table.columns.filter((column) => !isCarried(table, column, carried));
  return lost.map(({ name }) => `drop the column "${table.name}"."${name}"`);
}

/** The values of an `ENUM` that are renamed are rewritten. */
const keepsEachLiteral = ({ before, after }: Pair<Column>): boolean =>
  !!before.values &&
  !!after.values &&
  formerValues(before.values, after.values).filter(Boolean).length === before.values.length;

function lossesIn({ before, after, columns, literals }: TableDiff, dialect: Dialect, { carried }: Moved): string[] {
  const named = ({ name }: Column): string => `"${after.name}"."${name}"`;
  const merged = columns.kept.flatMap(({ after: column }) => {
    const { kept = [], removed = [] } = literals.get(column.id) ?? {};
    const gone = new Set(removed.map(({ name }) => name));
    return kept
      .filter((pair) => gone.has(pair.after.name))
      .map((pair) => `merge the value "${pair.before.name}" of ${named(column)} with "${pair.after.name}"`);
  });
  // The row of a lookup table holds nothing but its literal, unless the table has been given more columns.
  const rows = before.columns.length > 1 ? match(before.rows, after.rows).removed : [];
  return [
    ...columns.removed
      .filter((column) => !isCarried(before, column, carried))
      .map((column) => `drop the column ${named(column)}`),
    ...columns.kept
      .filter((pair) => !keepsEveryValue(pair.before.type, pair.after.type, dialect) && !keepsEachLiteral(pair))
      .map((pair) => `change ${named(pair.after)} from ${pair.before.type} to ${pair.after.type}`),
    ...merged,
    ...rows.map(({ name }) => `delete the row "${name}" of "${after.name}"`),
  ];
}

/** The steps that can lose data, each as a phrase. */
export function lossesOf(diff: SchemaDiff, dialect: Dialect, moved: Moved): string[] {
  return [
    ...diff.removed.flatMap((table) => lossesWith(table, moved)),
    ...[...diff.kept.values()].flatMap((table) => lossesIn(table, dialect, moved)),
  ];
}

export const lacksValues = ({ notNull, default: initial, autoNumber, type, written }: Column): boolean =>
  notNull && initial === undefined && !autoNumber && !written?.generated && !/serial$/i.test(type);

/** Where the user adds an `UPDATE`. A product that compiles a script as a whole gets it as a text to run later. */
export function markedPlace(table: string, column: string, { alterations }: Dialect): string {
  const comment = `-- "${table}"."${column}" will be NOT NULL and has no default. Give the existing rows a value here`;
  return alterations.deferred ? `\n${comment}, with each apostrophe doubled.\n` : `${comment}.`;
}

/** Foreign keys on columns that hold values which did not refer to that table. A new lookup table comes with its rows. */
function newReferencesOf(
  { before, after, columns }: TableDiff,
  diff: SchemaDiff,
  filled: ReadonlySet<string>,
): Diagnostic[] {
  return after.foreignKeys.flatMap((key) => {
    const held = columns.kept
      .filter((pair) => key.columns.includes(pair.after.id))
      .map((pair) => `"${pair.after.name}"`);
    if (
      held.length < key.columns.length ||
      before.foreignKeys.some(({ table, columns: ids }) => table === key.table && ids.join() === key.columns.join())
    )
      return [];
    const referenced = diff.kept.get(key.table)?.after ?? diff.added.find(({ id }) => id === key.table);
    const getsRows = referenced?.columns.some(({ id }) => filled.has(key.table + id));
    const isFromNothing = before.columns.some(({ id, refersTo }) => refersTo && key.columns.includes(id));
    return referenced?.rows.length === 0 && !getsRows && !isFromNothing
      ? newReference({ columns: held, table: referenced.name }, { element: after.name })
      : [];
  });
}

/** What loses nothing, but fails on some rows. No row holds one of the `vacated` literals by then. */
export function cautionsOf(diff: SchemaDiff, filled: ReadonlySet<string>, vacated: ReadonlySet<string>): Diagnostic[] {
  return [...diff.kept.values()].flatMap((tableDiff) => {
    const { after: table, columns, literals } = tableDiff;
    const place = ({ name }: Column) => ({ element: `${table.name}.${name}` });
    return [
      ...newReferencesOf(tableDiff, diff, filled),
      ...columns.added
        .filter((column) => lacksValues(column) && !filled.has(table.id + column.id))
        .map((column) => needsValues({ column: column.name, isNew: true }, place(column))),
      ...columns.kept.flatMap(({ before, after }) => {
        const values = literals.get(after.id)?.removed.flatMap(({ id, name }) => (vacated.has(id) ? [] : name)) ?? [];
        const isLookup = table.rows.length > 0 && after === table.columns[0];
        return [
          ...(!before.notNull && lacksValues(after)
            ? [needsValues({ column: after.name, isNew: false }, place(after))]
            : []),
          ...(values.length > 0 && !isLookup ? [literalGone({ column: after.name, values }, place(after))] : []),
        ];
      }),
    ];
  });
}
