import { attemptAsync, type Report, type Result } from '@mdakit/model';
import { addressOf, type Address } from '../connection/address';
import { withSession } from '../connection/connect';
import type { Session } from '../connection/session';
import { notRead } from '../messages';
import { readMysql } from './mysql';
import { readPostgresql } from './postgresql';
import { readSqlite } from './sqlite';

const readers = { postgresql: readPostgresql, mysql: readMysql, sqlite: readSqlite };

export interface SchemaScript {
  readonly dialect: string;
  /** The database's name, or that of its file without the extension. */
  readonly name: string;
  readonly script: string;
}

export async function scriptIn(
  session: Session,
  dialect: Address['dialect'],
  owners: readonly string[],
  report: Report,
): Promise<string> {
  const { statements, unread } = await readers[dialect](session, owners);
  for (const what of unread) report(notRead({ what }));
  return statements.map((statement) => `${statement}\n`).join('\n');
}

/** A live database's structure as a script in its own dialect. A SQLite file's path counts from the folder. */
export function schemaScriptOf(url: string, folder: string): Promise<Result<SchemaScript>> {
  return attemptAsync(async (report) => {
    const address = addressOf(url, folder, report);
    const { dialect, name } = address;
    return {
      dialect,
      name,
      script: await withSession(address, 'read', (session) => scriptIn(session, dialect, [], report)),
    };
  });
}
