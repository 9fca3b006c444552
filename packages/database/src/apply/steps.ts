/** Groups a migration's statements into what can happen all at once. A migration of ours is one transaction, where the product allows. */
import type { Address } from '../connection/address';
import type { Entry } from '../history/ledger';
import type { Statement } from './statements';

export interface Step {
  /** The places of its first statement, and of the one after its last. */
  readonly start: number;
  readonly end: number;
  /** A `setting` changes only the session. What runs `alone` commits by itself. */
  readonly kind: 'transaction' | 'alone' | 'setting';
}

type Dialect = Address['dialect'];

export const begins = /^(BEGIN(?! NOT ATOMIC)|START TRANSACTION)\b/;
export const commits = /^(COMMIT|END)( WORK| TRANSACTION)?$/;
export const rollsBack = /^(ROLLBACK|ABORT)( WORK| TRANSACTION)?$/;

/** What later statements may rely on, and so runs again when a migration is resumed. */
export const isSetting = ({ head }: Statement): boolean =>
  /^(SET (?!LOCAL|CONSTRAINTS|TRANSACTION|GLOBAL|PERSIST|PASSWORD|STATEMENT|DEFAULT ROLE)|USE |PRAGMA (FOREIGN_KEYS|SYNCHRONOUS)\b|CREATE TEMPORARY TABLE IF NOT EXISTS MDA_STOP\b)/.test(
    head,
  );

/** The checks of our MySQL scripts change nothing either. */
export const changesDatabase = (statement: Statement): boolean =>
  !isSetting(statement) && !/^INSERT INTO MDA_STOP\b/.test(statement.head) && !begins.test(statement.head);

const outsideTransactions: Readonly<Record<Dialect, RegExp>> = {
  postgresql:
    /^((CREATE|DROP)( UNIQUE)? INDEX CONCURRENTLY|REINDEX|VACUUM|ALTER SYSTEM|(CREATE|DROP) (DATABASE|TABLESPACE|SUBSCRIPTION)|ALTER TABLE .* DETACH PARTITION .* CONCURRENTLY)\b/,
  mysql: /^/,
  sqlite: /^(VACUUM|ATTACH|DETACH|PRAGMA (\w+ \. )?(FOREIGN_KEYS|JOURNAL_MODE|SYNCHRONOUS|WAL_CHECKPOINT))\b/,
};

/** SQLite's foreign keys are off already, unless the migration has set them before. */
function runsAlone(statements: readonly Statement[], at: number, dialect: Dialect): boolean {
  const head = statements[at]?.head ?? '';
  const isFirst = (): boolean => statements.findIndex((one) => one.head.startsWith('PRAGMA FOREIGN_KEYS')) === at;
  return outsideTransactions[dialect].test(head) && !(/^PRAGMA FOREIGN_KEYS = (OFF|0)$/.test(head) && isFirst());
}

/** PostgreSQL lets no statement use such a value before it is committed. */
const addsValue = /^ALTER TYPE .* ADD VALUE\b/;

/** While tables are locked, MySQL lets nothing be written to the history. */
function endOfAlone(statements: readonly Statement[], start: number): number {
  if (!/^LOCK TABLES?\b/.test(statements[start]?.head ?? '')) return start + 1;
  let end = start + 1;
  while (end < statements.length && !statements[end - 1]?.head.startsWith('UNLOCK ')) end++;
  return end;
}

/** What stands before a `BEGIN` joins its transaction, so that a failure takes that back too. */
function endOfTransaction(statements: readonly Statement[], start: number, dialect: Dialect): number {
  let isStated = false;
  for (let at = start; at < statements.length; at++) {
    const head = statements[at]?.head ?? '';
    if (!isStated && runsAlone(statements, at, dialect)) return at;
    const isOwn = (): boolean =>
      / (ISOLATION|READ)\b/.test(head) || statements.slice(at).some((one) => rollsBack.test(one.head));
    if (begins.test(head) && !isStated && at > start && isOwn()) return at;
    isStated ||= begins.test(head);
    if (commits.test(head) || rollsBack.test(head) || (!isStated && addsValue.test(head))) return at + 1;
  }
  return statements.length;
}

export function stepsOf(statements: readonly Statement[], from: number, dialect: Dialect): Step[] {
  const steps: Step[] = [];
  for (let start = from; start < statements.length; start = steps.at(-1)?.end ?? Infinity) {
    const isAlone = runsAlone(statements, start, dialect);
    const end = isAlone ? endOfAlone(statements, start) : endOfTransaction(statements, start, dialect);
    const changes = statements.slice(start, end).some((one) => changesDatabase(one) || begins.test(one.head));
    steps.push({ start, end, kind: !changes ? 'setting' : isAlone ? 'alone' : 'transaction' });
  }
  return steps;
}

/** How many statements have run for good when one has failed in a step, by the entry that is left after the rollback. */
export function countDone(
  { state, statements: noted }: Pick<Entry, 'state' | 'statements'>,
  step: Step,
  failed: number,
  statements: readonly Statement[],
): number {
  if (step.kind === 'transaction') return step.start;
  if (state !== 'running') return noted;
  if (noted === step.start) return failed;
  // In MySQL the entry is taken back with a transaction of the migration's own, to the last statement that committed.
  return begins.test(statements[noted]?.head ?? '') ? noted : endOfAlone(statements, noted);
}
