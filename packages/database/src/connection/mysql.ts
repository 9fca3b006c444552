import { createRequire } from 'node:module';
import type * as MySql from 'mysql2/promise';
import type { ServerAddress } from './address';
import { causeOf, DatabaseError, type Access, type Session, type Value } from './session';
import { timeoutOf, withTls } from './tls';

function rethrow(error: unknown): never {
  const { fatal, sqlState } = error as { fatal?: boolean; sqlState?: string };
  throw new DatabaseError(causeOf(error), undefined, fatal === true || sqlState === undefined);
}

export async function openMysql(address: ServerAddress, access: Access): Promise<Session> {
  const { createConnection } = createRequire(import.meta.url)('mysql2/promise') as typeof MySql;
  const { socket, host, port, user, password, name, fetchesKey } = address;
  const connection = await withTls(address, (ssl) =>
    createConnection({
      ...(socket === undefined ? { host, port: Number(port ?? 3306) } : { socketPath: socket }),
      user,
      password: password ?? process.env['MYSQL_PWD'],
      database: name,
      ssl,
      allowPublicKeyRetrieval: fetchesKey === 'true',
      connectTimeout: timeoutOf(address),
      multipleStatements: true,
      // As in the product's own client, where a table may be called `count` or `position`.
      flags: ['-IGNORE_SPACE'],
      dateStrings: true,
    }),
  );
  // The query that is under way fails too, and says why.
  connection.on('error', () => undefined);
  const session: Session = {
    // Values go to the server apart from the text, so that they mean the same in any `sql_mode`.
    rows: <Row>(sql: string, values?: readonly Value[]) =>
      (values ? connection.execute(sql, [...values]) : connection.query(sql)).then(([rows]) => rows as Row[], rethrow),
    run: (sql) => connection.query(sql).then(() => undefined, rethrow),
    close: () => connection.end().catch(() => connection.destroy()),
  };
  await session.run('SET NAMES utf8mb4');
  if (access === 'read') await session.run('SET SESSION TRANSACTION READ ONLY');
  return session;
}
