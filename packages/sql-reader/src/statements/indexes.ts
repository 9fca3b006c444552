import { isTable, type Constraint } from '../catalogue/catalogue';
import { addConstraints } from '../catalogue/constraints';
import { renameObject } from '../catalogue/renames';
import { NotRead, type Cursor } from '../script/cursor';
import { constraintNamed, removeConstraint, renameConstraint } from './alter-table';
import { readOptions, readParts } from './constraint-definition';
import type { Context } from './context';

/** Follows `CREATE … INDEX`. */
export function createIndex(cursor: Cursor, modifiers: readonly string[], context: Context): void {
  const { catalogue, place } = context;
  cursor.take('CONCURRENTLY');
  const mayExist = cursor.take('IF NOT EXISTS');
  const name = cursor.sees('ON') ? '' : cursor.qualifiedName().name;
  const options = cursor.take('USING') && `USING ${cursor.skip()}`;
  cursor.expect('ON');
  cursor.take('ONLY');
  const table = catalogue.requireRelation(cursor.qualifiedName());
  const modifier = modifiers.filter((word) => word !== 'UNIQUE' && word !== 'NONCLUSTERED').join(' ') || undefined;
  if (
    !isTable(table) ||
    /COLUMNSTORE|XML/.test(modifier ?? '') ||
    (modifier === 'FULLTEXT' && cursor.product !== 'mysql')
  ) {
    const sql = cursor.source.replace(/\s+CONCURRENTLY\b/i, '');
    return void catalogue.keep({ what: name && 'INDEX', schema: table.schema, name, sql, on: table });
  }
  const namesake = constraintNamed(table, 'INDEX', name, context);
  // SQLite's constraints have no indexes of their names.
  if (namesake && (namesake.kind === 'index' || cursor.product !== 'sqlite')) {
    if (mayExist || cursor.product === 'oracle') return;
    throw new NotRead(`the table "${table.name}" has an index "${name}" already`);
  }
  const tags = { Unique: modifiers.includes('UNIQUE') ? '1' : undefined, modifier, options };
  const index: Constraint = { kind: 'index', name, columns: [], tags, place };
  const method = cursor.take('USING BTREE') ? undefined : cursor.take('USING') && cursor.name();
  readParts(cursor, index, method);
  readOptions(cursor, index, context, true);
  addConstraints([index], table, catalogue);
}

/** Follows `DROP INDEX`. */
export function dropIndexes(cursor: Cursor, context: Context): void {
  const { catalogue } = context;
  cursor.take('CONCURRENTLY');
  cursor.take('IF EXISTS');
  for (const item of cursor.items()) {
    const name = item.qualifiedName();
    // SQL Server once wrote table.index.
    const tableName = item.take('ON')
      ? item.qualifiedName()
      : item.product === 'sqlserver' && { name: name.schema ?? '' };
    const table = tableName ? catalogue.table(tableName) : catalogue.holdersOf(name)[0];
    if (table) removeConstraint(table, constraintNamed(table, 'INDEX', name.name, context));
    for (const kept of catalogue.keptNamed(name, ['INDEX'])) catalogue.drop(kept);
  }
}

/** Follows `ALTER INDEX`. */
export function alterIndex(cursor: Cursor, context: Context): void {
  const { catalogue } = context;
  const mayLack = cursor.take('IF EXISTS');
  const name = cursor.qualifiedName();
  const [table] = catalogue.holdersOf(name);
  const [kept] = catalogue.keptNamed(name, ['INDEX']);
  if (cursor.take('RENAME TO')) {
    const to = cursor.name();
    if (table) renameConstraint(table, 'INDEX', name.name, to, context);
    else if (kept) renameObject(kept, { schema: kept.schema, name: to }, catalogue);
    // Oracle renames the index of a key apart from the key.
    else if (!mayLack && cursor.product !== 'oracle') context.keep(cursor.source);
  } else if (cursor.take('ATTACH PARTITION')) {
    const share = cursor.qualifiedName();
    const [partition] = catalogue.holdersOf(share);
    const index = partition && constraintNamed(partition, 'INDEX', share.name, context);
    if (index) index.isAttached = true;
    else context.keep(cursor.source, table);
  } else context.keep(cursor.source, table ?? kept);
}
