import { fail } from '@mdakit/model';
import { cannotConnect, queryFailed } from '../messages';
import type { Address } from './address';
import { openMysql } from './mysql';
import { openPostgresql } from './postgresql';
import { causeOf, DatabaseError, type Access, type Session } from './session';
import { openSqlite } from './sqlite';

function open(address: Address, access: Access): Promise<Session> {
  if (address.dialect === 'sqlite') return openSqlite(address, access);
  return (address.dialect === 'mysql' ? openMysql : openPostgresql)(address, access);
}

function placeOf(address: Address): string {
  if (address.dialect === 'sqlite') return address.shown;
  const { name, socket, host = 'localhost', port } = address;
  return `${name} at ${socket ?? host}${port === undefined ? '' : `:${port}`}`;
}

/** Does some work in a connection of its own. No error of a driver leaves it, since one may hold the password. */
export async function withSession<T>(
  address: Address,
  access: Access,
  work: (session: Session) => Promise<T>,
): Promise<T> {
  const session = await open(address, access).catch((error: unknown) =>
    fail(cannotConnect({ place: placeOf(address), cause: new DatabaseError(causeOf(error)).message })),
  );
  try {
    return await work(session);
  } catch (error) {
    if (error instanceof DatabaseError) fail(queryFailed({ name: address.shown, cause: error.message }));
    throw error;
  } finally {
    await session.close();
  }
}
