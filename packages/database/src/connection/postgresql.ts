import { createRequire } from 'node:module';
import type * as Pg from 'pg';
import { doubleQuoted } from '@mdakit/sql';
import type { ServerAddress } from './address';
import { causeOf, DatabaseError, type Access, type Session } from './session';
import { timeoutOf, withTls } from './tls';

interface CopyingConnection {
  sendCopyFromChunk(chunk: Buffer): void;
  endCopyFrom(): void;
}

function rethrow(error: unknown): never {
  const { detail, position, severity } = error as Pg.DatabaseError;
  const message = [causeOf(error), detail].filter(Boolean).join('. ');
  throw new DatabaseError(message, position ? Number(position) - 1 : undefined, severity !== 'ERROR');
}

export async function openPostgresql(address: ServerAddress, access: Access): Promise<Session> {
  const { Client, Query } = createRequire(import.meta.url)('pg') as typeof Pg;
  const { socket, host, port, user, password, name, options, schema, binding } = address;
  const client = await withTls(address, async (tls) => {
    const client = new Client({
      host: socket ?? host,
      port: port === undefined ? undefined : Number(port),
      user,
      password,
      database: name,
      options,
      ssl: tls ? { ...tls, ...(!tls.verifyIdentity && { checkServerIdentity: () => undefined }) } : false,
      enableChannelBinding: binding !== undefined && binding !== 'disable',
      connectionTimeoutMillis: timeoutOf(address),
      application_name: 'mda',
      keepAlive: true,
    });
    // The query that is under way fails too, and says why.
    client.on('error', () => undefined);
    await client.connect().catch(async (error: Error) => {
      await client.end();
      throw /password must be a/.test(error.message) ? new Error('the server asks for a password') : error;
    });
    return client;
  });
  const copy = (sql: string, input: string): Promise<unknown> =>
    new Promise((resolve, reject) => {
      const handleCopyInResponse = (connection: CopyingConnection): void => {
        connection.sendCopyFromChunk(Buffer.from(input));
        connection.endCopyFrom();
      };
      client.query(Object.assign(new Query(sql).on('end', resolve).on('error', reject), { handleCopyInResponse }));
    });
  const session: Session = {
    rows: (sql, values = []) => client.query(sql, [...values]).then(({ rows }) => rows, rethrow),
    run: (sql, input) => (input === undefined ? client.query(sql) : copy(sql, input)).then(() => undefined, rethrow),
    close: () => client.end().catch(() => undefined),
  };
  if (schema !== undefined) await session.run(`SET search_path = ${schema.split(',').map(doubleQuoted).join(', ')}`);
  // One transaction, so that all queries see one state, and nothing stays set in a pooled connection.
  if (access === 'read') await session.run('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
  return session;
}
