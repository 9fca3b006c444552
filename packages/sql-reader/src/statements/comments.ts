import { isTable } from '../catalogue/catalogue';
import type { Cursor } from '../script/cursor';
import type { Context } from './context';
import { objectKinds, readKept } from './kept-objects';

/** Follows `COMMENT ON`. Those on tables and columns are notes, and the others stay as written. */
export function commentOn(cursor: Cursor, context: Context): void {
  const { catalogue } = context;
  const what = cursor.take('COLUMN', 'CONSTRAINT', 'INDEX', ...objectKinds);
  if (what === 'INDEX') return context.keep(cursor.source, catalogue.holdersOf(cursor.qualifiedName())[0]);
  if (what === 'CONSTRAINT') {
    cursor.until('ON');
    return context.keep(
      cursor.source,
      cursor.take('ON DOMAIN', 'ON') ? catalogue.relation(cursor.qualifiedName()) : undefined,
    );
  }
  if (what !== 'TABLE' && what !== 'COLUMN')
    return context.keep(cursor.source, what ? readKept(cursor, what, catalogue)[0] : undefined);
  const path = cursor.path();
  const column = what === 'COLUMN' ? path.pop() : undefined;
  const name = { name: path.pop() ?? '', schema: path.pop() };
  const table = catalogue.keptNamed(name, ['TYPE'])[0] ?? catalogue.requireRelation(name);
  if (!isTable(table)) return context.keep(cursor.source, table);
  cursor.expect('IS');
  (column === undefined ? table : catalogue.column(table, column)).notes = cursor.take('NULL')
    ? undefined
    : cursor.text() || undefined;
}
