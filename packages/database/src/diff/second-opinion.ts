/** Asks the server whether two spellings mean the same, by having it plan a query with each. None is run. */
import { doubleQuoted } from '@mdakit/sql';
import type { Address } from '../connection/address';
import { DatabaseError, type Session } from '../connection/session';
import type { Comparing } from './compare';

type Planner = (session: Session, query: string, home: string) => Promise<string | undefined>;

const postgresql: Planner = async (session, query, home) => {
  await session.run(`SAVEPOINT probe; SET LOCAL search_path = ${doubleQuoted(home)}, public`);
  try {
    return JSON.stringify(await session.rows(`EXPLAIN (VERBOSE, COSTS OFF) ${query}`)).replace(
      /Query Identifier: -?\d+/,
      '',
    );
  } finally {
    await session.run('ROLLBACK TO probe; RELEASE probe');
  }
};

/** The note after a plan has the query as the server understood it. */
const mysql: Planner = async (session, query) => {
  const [{ version } = { version: '' }] = await session.rows<{ version: string }>('SELECT VERSION() version');
  await session.run(`EXPLAIN ${version.includes('MariaDB') ? 'EXTENDED' : 'FORMAT=TRADITIONAL'} ${query}`);
  const notes = await session.rows<{ Code: number; Message: string }>('SHOW WARNINGS');
  return notes.find(({ Code }) => Code === 1003)?.Message.replace(/ AS `(?:[^`]|``)*`|\b_utf8\w*(?=')/g, '');
};

const planners: Partial<Record<Address['dialect'], Planner>> = { postgresql, mysql };

export function secondOpinion(session: Session, dialect: Address['dialect'], home: string): Comparing['isSameQuery'] {
  const plans = new Map<string, string | undefined>();
  const planOf = async (query: string): Promise<string | undefined> => {
    const refused = (error: unknown): undefined => {
      if (!(error instanceof DatabaseError) || error.isCutOff) throw error;
    };
    if (!plans.has(query)) plans.set(query, await planners[dialect]?.(session, query, home).catch(refused));
    return plans.get(query);
  };
  return async (actual, expected) => {
    const plan = await planOf(actual);
    return plan === undefined ? undefined : plan === (await planOf(expected));
  };
}
