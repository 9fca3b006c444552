/** Asks MySQL or MariaDB for the statement that creates each thing. */
import { mentionsIn, mysql } from '@mdakit/sql';
import type { Session } from '../connection/session';
import { inOrderOfNeed, isBookkeeping, type CatalogueReader } from './catalogue';

interface Thing {
  readonly kind: string;
  readonly owner: string;
  readonly name: string;
}

const { quote, text, definition = (sql) => sql } = mysql;
const kinds = ['SEQUENCE', 'TABLE', 'FUNCTION', 'PROCEDURE', 'VIEW', 'TRIGGER', 'EVENT'];
const perQuery = 200;

const quotedName = '`(?:[^`]|``)*`';

async function thingsIn(session: Session, owners: readonly string[]): Promise<Thing[]> {
  const among = `IN (${owners.map(text).join(', ')})`;
  const lists = await session.rows<Thing[]>(`
    SELECT IF(TABLE_TYPE IN ('VIEW', 'SEQUENCE'), TABLE_TYPE, 'TABLE') kind, TABLE_SCHEMA owner, TABLE_NAME name
      FROM information_schema.TABLES WHERE TABLE_SCHEMA ${among} ORDER BY 2, 3;
    SELECT ROUTINE_TYPE kind, ROUTINE_SCHEMA owner, ROUTINE_NAME name
      FROM information_schema.ROUTINES WHERE ROUTINE_SCHEMA ${among} ORDER BY 2, 3;
    SELECT 'TRIGGER' kind, TRIGGER_SCHEMA owner, TRIGGER_NAME name
      FROM information_schema.TRIGGERS WHERE TRIGGER_SCHEMA ${among} ORDER BY 2, EVENT_OBJECT_TABLE, ACTION_ORDER, 3;
    SELECT 'EVENT' kind, EVENT_SCHEMA owner, EVENT_NAME name
      FROM information_schema.EVENTS WHERE EVENT_SCHEMA ${among} ORDER BY 2, 3`);
  return lists.flat().filter(({ kind, name }) => kind !== 'TABLE' || !isBookkeeping(name));
}

/** Nothing for a routine whose text the user may not see. */
async function statementsFor(session: Session, things: readonly Thing[]): Promise<(string | undefined)[]> {
  const found: (string | undefined)[] = [];
  for (let at = 0; at < things.length; at += perQuery) {
    const some = things.slice(at, at + perQuery);
    const asked = some.map(({ kind, owner, name }) => `SHOW CREATE ${kind} ${quote(owner)}.${quote(name)};`);
    // With one statement more, the answer is a list of results even for one thing.
    const results = await session.rows<Record<string, string | null>[]>(`${asked.join('')} SELECT 1`);
    for (const [row = {}] of results.slice(0, -1))
      found.push(Object.entries(row).find(([column]) => /^(Create |SQL Original)/.test(column))?.[1] ?? undefined);
  }
  return found;
}

/** Without what belongs to this one server: who made it, and how far a counter has come. */
function portable(sql: string, { kind, owner }: Thing, home: string): string {
  const plain = sql
    .replace(new RegExp(`^(CREATE(?: ALGORITHM=\\w+)?) DEFINER=${quotedName}(?:@${quotedName})?`), '$1')
    .replace(/^CREATE ALGORITHM=UNDEFINED/, 'CREATE')
    .replace(/^(CREATE(?: ALGORITHM=\w+)?) SQL SECURITY DEFINER/, '$1')
    .replace(/^(\) ENGINE=\w+) AUTO_INCREMENT=\d+/m, '$1');
  if (owner === home) return kind === 'TABLE' ? plain.replaceAll(`nextval(${quote(home)}.`, 'nextval(') : plain;
  const unqualified = new RegExp(`(^CREATE ${kind}|\\) REFERENCES) (?=${quotedName}[ (])`, 'g');
  return plain
    .replace(unqualified, (head) => `${head}${quote(owner)}.`)
    .replaceAll(`) REFERENCES ${quote(home)}.`, ') REFERENCES ');
}

export const readMysql: CatalogueReader = async (session, owners) => {
  await session.run("SET SESSION sql_mode = '', sql_quote_show_create = 1");
  const [{ home = '', version = '' } = {}] = await session.rows<{ home?: string; version?: string }>(
    'SELECT DATABASE() home, VERSION() version',
  );
  const things = await thingsIn(session, [home, ...owners]);
  const known = things.filter(({ kind }) => kinds.includes(kind));
  const texts = await statementsFor(session, known);
  const sqlOf = new Map(known.map((thing, at) => [thing, texts[at] && portable(texts[at], thing, home)]));
  const statements = kinds.flatMap((kind) => {
    const all = known.filter((thing) => thing.kind === kind);
    const needsOf = (view: Thing): Thing[] => {
      const mentions = mentionsIn(sqlOf.get(view) ?? '');
      return all.filter(({ name }) => mentions(name.toLowerCase()));
    };
    return (kind === 'VIEW' ? inOrderOfNeed(all, needsOf) : all).flatMap((thing) => {
      const sql = sqlOf.get(thing);
      return sql ? (kind === 'TABLE' ? `${sql};` : definition(sql)) : [];
    });
  });
  const others = new Set(things.flatMap(({ owner }) => (owner === home ? [] : owner)));
  return {
    statements: [
      // As in a dump, where it tells MariaDB, which has its own names for checks.
      `-- Server version ${version}\nSET NAMES utf8mb4;`,
      'SET FOREIGN_KEY_CHECKS = 0;',
      ...[...others].flatMap((owner) => mysql.owners?.create(owner) ?? []),
      ...statements,
      'SET FOREIGN_KEY_CHECKS = 1;',
    ],
    unread: things.flatMap((thing) => (sqlOf.get(thing) ? [] : `${thing.kind.toLowerCase()} ${thing.name}`)),
  };
};
