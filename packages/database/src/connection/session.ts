export type Value = string | number | null;

/** One connection. Whatever fails in it throws a `DatabaseError`. */
export interface Session {
  rows<Row>(sql: string, values?: readonly Value[]): Promise<Row[]>;
  /** Statements whose results do not matter. `input` is for PostgreSQL's `COPY … FROM stdin`. */
  run(sql: string, input?: string): Promise<void>;
  /** Takes back what is not committed. It never fails. */
  close(): Promise<void>;
}

/** `read` can write nothing. `create` also makes a SQLite file that is missing. */
export type Access = 'read' | 'create';

export class DatabaseError extends Error {
  constructor(
    message: string,
    /** Where in the statement, counted from 0. */
    readonly offset?: number,
    /** No answer came, so the statement may have run or not. */
    readonly isCutOff = false,
  ) {
    super(message.replace(/\s*\n\s*/g, ' ').replace(/\.$/, ''));
  }
}

// prettier-ignore
const causes: Readonly<Record<string, string>> = {
  ECONNREFUSED: 'no server listens there', ENOENT: 'there is no such socket', ENOTFOUND: 'the host is unknown',
  EAI_AGAIN: 'the host could not be looked up', ETIMEDOUT: 'the server did not answer in time',
  ECONNRESET: 'the server closed the connection', EACCES: 'permission is denied',
};

/** In words, also for the errors of Node that have no message. */
export function causeOf(error: unknown): string {
  const { code = '', message } = error as { code?: string; message?: string };
  return causes[code] ?? (message || code || String(error));
}
