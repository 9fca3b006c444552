/** Tells the templates of a transformation that follows `ddl` where a class or a member is stored. */
import { groupBy } from '@mdakit/model';
import type { Column, Table } from '@mdakit/sql';
import { columnsOf, oncePerRun, storageOf, type Slot } from '@mdakit/storage';
import type { Run, Scope, TemplateFields } from '@mdakit/template-engine';
import { followedSchemas } from './followed-schemas';

interface StoredPlace {
  readonly tableName: string;
  readonly columnNames: readonly string[];
}

const storageIn = oncePerRun((run) => {
  const all = run.followed
    ? followedSchemas(run.followed, run.option('db')).map(({ schema }) => storageOf(schema))
    : [];
  const held = all.flatMap(({ objectTables }) => [...objectTables.values()]);
  return {
    slots: groupBy(
      all.flatMap(({ slots }) => slots),
      ({ member }) => member,
    ),
    // The table of a base holds its heirs' objects too, so the deepest is the class's own.
    tables: groupBy(
      held.flatMap((objects) =>
        [...objects.classes]
          .filter((guid) => !objects.children.some(({ classes }) => classes.has(guid)))
          .map((guid) => ({ guid, objects })),
      ),
      ({ guid }) => guid,
    ),
  };
});

const placeOf = ({ owner, name }: Table, columns: readonly Column[]): StoredPlace => ({
  tableName: owner ? `${owner}.${name}` : name,
  columnNames: columns.map((column) => column.name),
});

/** A table of links has columns for both ends. A foreign key in a class's table is all that there is for either. */
function columnsFor({ isRow, end, owner, value }: Slot, { link }: Scope): readonly Column[] {
  const isReversed = isRow && link !== undefined && end !== undefined && end !== link.side;
  return isReversed ? owner.columns : columnsOf(value);
}

function storedIn(scope: Scope, run: Run): StoredPlace[] {
  const { slots, tables } = storageIn(run);
  if (scope.level === 'element')
    return (tables.get(scope.element?.guid ?? '') ?? []).map(({ objects }) => placeOf(objects.table, objects.key));
  const member = scope.attribute ?? scope.connector;
  return (slots.get(member?.guid ?? '') ?? []).map((slot) => placeOf(slot.table, columnsFor(slot, scope)));
}

export const storedInFields: TemplateFields = {
  on: ['element', 'attribute', 'link'],
  fields: { storedIn },
  parts: ['tableName', 'columnNames'],
};
