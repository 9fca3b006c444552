/** What the products do in their own ways when migrations are run. */
import { setTimeout } from 'node:timers/promises';
import { doubleQuoted, mysql, singleQuoted } from '@mdakit/sql';
import { historyTable } from '../catalogue/catalogue';
import { everyRelation } from '../catalogue/postgresql-queries';
import type { Address } from '../connection/address';
import type { Session } from '../connection/session';
import { patience } from '../connection/sqlite';

export interface Setup {
  /** The schema in which a table without an owner stands. */
  readonly home: string;
  /** The history's name in SQL, which holds whatever a migration sets. */
  readonly table: string;
  /** Takes back what one migration has set for the session, before the next. */
  readonly reset: string;
}

export interface Product {
  setup(session: Session): Promise<Setup>;
  /** A query for the `owner` and `name` of each table and view. */
  readonly tables: string;
  /** Whether the session has the lock now. It keeps it until it ends, and so does no process that is killed. */
  tryLock(session: Session): Promise<boolean>;
  /** Whether a transaction has begun. */
  tryBegin(session: Session, stated: string): Promise<boolean>;
  parameter(at: number): string;
  upsert(into: string, columns: readonly string[]): string;
}

async function first<Row>(session: Session, sql: string): Promise<Row> {
  return (await session.rows<Row>(sql))[0] as Row;
}

const begin = (session: Session, stated: string): Promise<boolean> => session.run(stated).then(() => true);
const replacing = { parameter: () => '?', upsert: (into: string) => `REPLACE ${into}` };

export const products: Readonly<Record<Address['dialect'], Product>> = {
  postgresql: {
    async setup(session) {
      const { home, kept, path } = await first<{ home: string; kept: string | null; path: string }>(
        session,
        `SELECT coalesce(current_schema(), 'public') AS home, current_setting('search_path') AS path,
          (SELECT nspname FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace WHERE c.oid = to_regclass('${historyTable}')) AS kept`,
      );
      const reset = `RESET ALL; RESET ROLE; DISCARD TEMP; SELECT set_config('search_path', ${singleQuoted(path)}, false)`;
      return { home: kept ?? home, table: `${doubleQuoted(kept ?? home)}.${historyTable}`, reset };
    },
    tables: everyRelation,
    // One that waited in the server would deadlock with the holder's CREATE INDEX CONCURRENTLY. The key spells "mdakit".
    tryLock: async (session) =>
      (await first<{ has: boolean }>(session, 'SELECT pg_try_advisory_lock(120277898586484) AS has')).has,
    tryBegin: begin,
    parameter: (at) => `$${at + 1}`,
    upsert: (into, columns) =>
      `INSERT ${into} ON CONFLICT (id) DO UPDATE SET ${columns.map((name) => `${name} = excluded.${name}`).join(', ')}`,
  },
  mysql: {
    async setup(session) {
      const { home, mode } = await first<{ home: string; mode: string }>(
        session,
        'SELECT DATABASE() home, @@sql_mode mode',
      );
      const settings = `sql_mode = '${mode}', autocommit = 1, foreign_key_checks = 1, unique_checks = 1`;
      const reset = `USE ${mysql.quote(home)}; SET NAMES utf8mb4; SET SESSION ${settings}`;
      return { home, table: `${mysql.quote(home)}.${historyTable}`, reset };
    },
    tables: 'SELECT TABLE_SCHEMA owner, TABLE_NAME name FROM information_schema.TABLES',
    tryLock: async (session) =>
      (await first<{ has: number }>(session, "SELECT GET_LOCK(LEFT(CONCAT('mda ', DATABASE()), 64), 0) has")).has === 1,
    tryBegin: begin,
    ...replacing,
  },
  sqlite: {
    // Foreign keys are off as in the sqlite3 shell, where dropping a table fires no cascade.
    setup: () => Promise.resolve({ home: 'main', table: `main.${historyTable}`, reset: 'PRAGMA foreign_keys = OFF' }),
    tables: `SELECT 'main' AS owner, name FROM sqlite_master WHERE type IN ('table', 'view') AND name NOT LIKE 'sqlite!_%' ESCAPE '!'`,
    // Its only lock is a transaction, and so each one starts by seeing whether the history is still the same.
    tryLock: () => Promise.resolve(true),
    async tryBegin(session) {
      try {
        return await begin(session, 'PRAGMA busy_timeout = 0; BEGIN IMMEDIATE');
      } catch (error) {
        if (/is locked/.test((error as Error).message)) return false;
        throw error;
      } finally {
        await session.run(`PRAGMA busy_timeout = ${patience}`);
      }
    },
    ...replacing,
  },
};

export async function waitFor(attempt: () => Promise<boolean>, onWait: () => void): Promise<void> {
  for (let count = 0; !(await attempt()); count++) {
    if (count === 5) onWait();
    await setTimeout(100);
  }
}
