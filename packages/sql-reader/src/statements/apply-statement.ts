import { renameObject } from '../catalogue/renames';
import { Cursor, NotRead } from '../script/cursor';
import { alterTable, dropTables } from './alter-table';
import { commentOn } from './comments';
import { leftOut, type Context } from './context';
import { createTable } from './create-table';
import { alterIndex, createIndex, dropIndexes } from './indexes';
import { alterKept, createKept, dropKept, objectKinds, readKept } from './kept-objects';
import { anonymousBlock, call, doBlock, dropFoundDefault, execute } from './procedural';

const users = ['ROLE', 'USER', 'LOGIN', 'GROUP', 'DEFAULT PRIVILEGES', 'AUTHORIZATION', 'OWNED'];

/** What concerns the server, and not the tables. Gives whether this is such a statement. */
function isAboutServer(cursor: Cursor, { leaveOut }: Context): boolean {
  if (cursor.sees(...users)) leaveOut(leftOut.privileges);
  else if (cursor.sees('DATABASE', 'TABLESPACE', 'SYSTEM') ?? (cursor.product === 'mysql' && cursor.sees('SCHEMA')))
    leaveOut(leftOut.databases);
  else return false;
  return true;
}

function create(cursor: Cursor, context: Context): void {
  const from = cursor.at;
  cursor.until('INDEX', 'CAST', 'OPERATOR', 'TEXT SEARCH', '(', ...objectKinds);
  const modifiers = cursor.words.slice(from, cursor.at).map(({ key }) => key);
  if (cursor.take('INDEX')) return createIndex(cursor, modifiers, context);
  const what = cursor.take(...objectKinds);
  if (!what) return context.keep(cursor.source);
  if (what === 'TABLE') {
    const start = cursor.at;
    cursor.take('IF NOT EXISTS');
    const { schema, name } = cursor.qualifiedName();
    cursor.at = start;
    const isTemporary = modifiers.some((word) => word.startsWith('TEMP')) && cursor.product !== 'oracle';
    const isSqlitesOwn = cursor.product === 'sqlite' && (schema === 'temp' || isSqlitesOwnTable(name, context));
    if (isTemporary || isSqlitesOwn || name.startsWith('#')) return;
    const modifier = modifiers.filter((word) => word !== 'OR' && word !== 'REPLACE').join(' ') || undefined;
    if (modifier !== 'FOREIGN' && createTable(cursor, modifier, context)) return;
    cursor.at = start;
  }
  createKept(cursor, what, context);
}

/** SQLite makes these itself, but its dumps list them. */
function isSqlitesOwnTable(name: string, { catalogue }: Context): boolean {
  const virtual = /^(.+)_(data|idx|content|docsize|config|segments|segdir|stat|node|parent|rowid)$/.exec(name)?.[1];
  return (
    /^sqlite_/i.test(name) || (virtual !== undefined && catalogue.keptNamed({ name: virtual }, ['TABLE']).length > 0)
  );
}

/** The sequence of a serial or an identity is nowhere created by its name. */
function renameOwnSequence(cursor: Cursor, { catalogue }: Context): void {
  const { name } = cursor.qualifiedName();
  cursor.expect('RENAME TO');
  const column = [...catalogue.tables].flatMap(({ columns }) => columns).find(({ sequence }) => sequence === name);
  if (!column) throw new NotRead(`the script has not created the sequence "${name}"`);
  column.sequence = cursor.name();
}

function alter(cursor: Cursor, context: Context): void {
  const { catalogue } = context;
  if (cursor.take('TABLE', 'IGNORE TABLE', 'FOREIGN TABLE')) {
    // Rails renames a sequence as a table.
    const renamesSequence = /^ALTER\s+TABLE\s+\S+_seq"?\s+RENAME\s+TO\s/i.test(cursor.source);
    const from = cursor.at;
    const isOwn = renamesSequence && !catalogue.relation(cursor.qualifiedName());
    cursor.at = from;
    return isOwn ? renameOwnSequence(cursor, context) : alterTable(cursor, context);
  }
  if (cursor.words.at(-3)?.key === 'OWNER' && cursor.words.at(-2)?.key === 'TO')
    return context.leaveOut(leftOut.privileges);
  if (cursor.take('INDEX')) return alterIndex(cursor, context);
  if (cursor.take('SESSION'))
    return void (cursor.take('SET CURRENT_SCHEMA =') && (catalogue.searchPath = [cursor.name()]));
  const what = cursor.take(...objectKinds);
  if (!what) return context.keep(cursor.source);
  if (what === 'SCHEMA' && cursor.peek(1)?.key === 'TRANSFER') {
    const schema = catalogue.ownerOf(cursor.name());
    cursor.take('TRANSFER OBJECT ::', 'TRANSFER');
    const moved = catalogue.requireRelation(cursor.qualifiedName());
    return renameObject(moved, { schema, name: moved.name }, catalogue);
  }
  const restates = cursor.product === 'sqlserver' ? /^(VIEW|PROC|FUNCTION|TRIGGER)/ : /^VIEW/;
  if (restates.test(what) && cursor.words.some(({ key }) => key === 'AS')) return createKept(cursor, what, context);
  const mayLack = cursor.take('IF EXISTS');
  const from = cursor.at;
  const [kept] = readKept(cursor, what, catalogue);
  if (kept) alterKept(cursor, kept, context);
  else if (what === 'SEQUENCE' && cursor.sees('RENAME TO'))
    renameOwnSequence(Object.assign(cursor, { at: from }), context);
  else if (cursor.sees('RESTART')) context.leaveOut(leftOut.rows);
  else if (!mayLack) context.keep(cursor.source);
}

function drop(cursor: Cursor, context: Context): void {
  if (cursor.take('TABLE', 'TEMPORARY TABLE', 'FOREIGN TABLE')) return dropTables(cursor, context);
  if (cursor.take('INDEX')) return dropIndexes(cursor, context);
  const what = cursor.take(...objectKinds);
  if (what) dropKept(cursor, what, context);
  else if (context.catalogue.tables.size > 0) context.keep(cursor.source);
}

function setSearchPath(schemas: readonly string[], { catalogue }: Context): void {
  const path = schemas.filter((schema) => !/^(\$user|pg_catalog|default|)$/.test(schema));
  catalogue.searchPath = path.length > 0 ? path.map((schema) => catalogue.ownerOf(schema)) : [undefined];
}

function set(cursor: Cursor, context: Context): void {
  cursor.take('SESSION', 'LOCAL');
  if (!cursor.take('SEARCH_PATH', 'SCHEMA')) return;
  cursor.take('TO', '=');
  setSearchPath(
    cursor.items().map((item) => (item.peek()?.kind === 'text' ? item.text() : item.name())),
    context,
  );
}

function select(cursor: Cursor, context: Context): void {
  const path = /\bset_config\(\s*'search_path',\s*'([^']*)'/i.exec(cursor.source)?.[1];
  if (path !== undefined)
    return setSearchPath(
      path.split(/\s*,\s*/).map((schema) => schema.replaceAll('"', '')),
      context,
    );
  if (cursor.product === 'sqlserver') return dropFoundDefault(cursor, context);
  // As in SELECT create_hypertable(…), which changes a table.
  const isCall =
    /^SELECT\s+(?!(pg_catalog\.)?(setval|pg_\w+|lo_\w+|lowrite|set_config|count|cast|now|version)\b)[\w.]+\s*\(/i;
  if (cursor.product === 'postgresql' && isCall.test(cursor.source) && (cursor.until('FROM'), cursor.isDone))
    context.keep(cursor.source);
}

function use(cursor: Cursor, { catalogue }: Context): void {
  if (cursor.product !== 'mysql') return;
  const name = cursor.name();
  if (catalogue.tables.size === 0) catalogue.usualSchema = name;
  catalogue.searchPath = [catalogue.ownerOf(name)];
}

function rename(cursor: Cursor, { catalogue }: Context): void {
  cursor.take('TABLE', 'TABLES');
  for (const item of cursor.items()) {
    const subject = catalogue.requireRelation(item.qualifiedName());
    item.expect('TO');
    renameObject(subject, catalogue.placed(item.qualifiedName()), catalogue);
  }
}

type Handler = (cursor: Cursor, context: Context) => void;

const each = (verbs: string, handler: Handler): [string, Handler][] => verbs.split(' ').map((verb) => [verb, handler]);
const onSchema =
  (handler: Handler): Handler =>
  (cursor, context) =>
    isAboutServer(cursor, context) || handler(cursor, context);

const handlers = new Map<string, Handler>([
  ['CREATE', onSchema(create)],
  ['ALTER', onSchema(alter)],
  ['DROP', onSchema(drop)],
  ['COMMENT', (cursor, context) => (cursor.expect('ON'), onSchema(commentOn)(cursor, context))],
  ['RENAME', rename],
  ['SET', set],
  ['RESET', (cursor, context) => cursor.sees('SEARCH_PATH', 'ALL') && setSearchPath([], context)],
  ['SELECT', select],
  ['USE', use],
  ['CALL', call],
  ['DO', (cursor, context) => cursor.product === 'postgresql' && doBlock(cursor, context)],
  ...each('EXEC EXECUTE', execute),
  ...each('BEGIN DECLARE', (cursor, context) => cursor.product === 'oracle' && anonymousBlock(cursor, context)),
  ...each('GRANT REVOKE DENY REASSIGN', (_cursor, { leaveOut }) => leaveOut(leftOut.privileges)),
  ...each('UPDATE DELETE TRUNCATE MERGE WITH LOAD BULK REFRESH', (_cursor, { leaveOut }) => leaveOut(leftOut.rows)),
  ...each('SECURITY ENABLE DISABLE', (cursor, { keep }) => keep(cursor.source)),
  // These leave nothing behind.
  ...each(
    'START COMMIT END ROLLBACK SAVEPOINT RELEASE PRAGMA LOCK UNLOCK ANALYZE VACUUM REINDEX OPTIMIZE FLUSH',
    () => {},
  ),
  ...each('IF ELSE PRINT THROW RAISERROR RETURN DBCC CHECKPOINT SHOW DESC DESCRIBE EXPLAIN DEALLOCATE PURGE', () => {}),
]);

export function applyStatement(sql: string, context: Context): void {
  const cursor = Cursor.over(sql, context.catalogue.product);
  if (cursor.isDone) return;
  const handler = handlers.get(cursor.peek()?.key ?? '');
  if (!handler) throw new NotRead('it is no statement that is understood');
  cursor.skip();
  handler(cursor, context);
}
