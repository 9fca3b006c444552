/**
 * SQLite as WebAssembly cannot take the locks that other programs heed, nor read a write-ahead log. So this is the C
 * library: libSQL, which npm installs ready-built, or else the one in Node 22 and later.
 */
import { existsSync, mkdirSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { FileAddress } from './address';
import { causeOf, DatabaseError, type Access, type Session, type Value } from './session';

interface Driver {
  exec(sql: string): void;
  prepare(sql: string): { all(...values: readonly Value[]): unknown[] };
  close(): void;
}

type Opening = (path: string, mode: 'ro' | 'rw' | 'rwc') => Driver;

const load = (name: string): unknown => createRequire(import.meta.url)(name);

const drivers: readonly (() => Opening)[] = [
  () => {
    const Database = load('libsql') as new (uri: string) => Driver;
    return (path, mode) => new Database(`${pathToFileURL(path).href}?mode=${mode}`);
  },
  () => {
    const { DatabaseSync } = load('node:sqlite') as { DatabaseSync: new (path: string, options: object) => Driver };
    return (path, mode) => new DatabaseSync(path, { readOnly: mode === 'ro' });
  },
];

function loadDriver(): Opening {
  for (const driver of drivers) {
    try {
      return driver();
    } catch {
      // It is not there for this machine.
    }
  }
  throw new DatabaseError('the optional package libsql is not installed. Install it, or use Node 22.13 or later');
}

/** How long a statement waits for another program's transaction, in milliseconds. */
export const patience = 10_000;

function attempted<T>(work: () => T): Promise<T> {
  try {
    return Promise.resolve(work());
  } catch (error) {
    return Promise.reject(new DatabaseError(causeOf(error)));
  }
}

function driverFor(path: string, access: Access): Driver {
  const [open, found] = [loadDriver(), statSync(path, { throwIfNoEntry: false })];
  if (found?.isDirectory()) throw new DatabaseError('it is a folder');
  if (!found && access === 'read') throw new DatabaseError('there is no such file');
  try {
    if (!found) mkdirSync(dirname(path), { recursive: true });
    // A reader must not fold a log into the file. Without one, `ro` would leave a new log behind, and could not take
    // back what a killed writer left.
    return open(path, access === 'create' ? 'rwc' : existsSync(`${path}-wal`) ? 'ro' : 'rw');
  } catch {
    throw new DatabaseError('the file cannot be opened');
  }
}

export async function openSqlite({ path }: FileAddress, access: Access): Promise<Session> {
  const driver = driverFor(path, access);
  const session: Session = {
    rows: <Row>(sql: string, values: readonly Value[] = []) =>
      attempted(() => driver.prepare(sql).all(...values) as Row[]),
    run: (sql) => attempted(() => driver.exec(sql)),
    async close() {
      await session.run('ROLLBACK').catch(() => undefined);
      driver.close();
    },
  };
  const start = access === 'read' ? 'PRAGMA query_only = ON; BEGIN;' : '';
  await session.run(`PRAGMA busy_timeout = ${patience}; ${start}`);
  return session;
}
