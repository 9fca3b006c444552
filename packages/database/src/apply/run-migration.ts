/** Runs one migration, so that the history says at every moment how far it has come. */
import { posix } from 'node:path';
import { fail } from '@mdakit/model';
import { DatabaseError } from '../connection/session';
import type { Entry, Ledger } from '../history/ledger';
import { baselineVersion, checksumOf, checksumOfPart, type Standing } from '../history/standing';
import { connectionLost, migrationFailed, migrationHalfDone } from '../messages';
import type { Statement } from './statements';
import { begins, changesDatabase, commits, countDone, isSetting, rollsBack, stepsOf, type Step } from './steps';

export interface Run {
  readonly migration: Standing;
  readonly statements: readonly Statement[];
  /** How many of them have run before. */
  readonly from: number;
  /** Those that the database has once it has this one. */
  readonly includes: readonly Standing[];
}

const named = ({ path, version }: Standing, folder: string): Pick<Entry, 'folder' | 'version' | 'file'> => ({
  folder,
  version,
  file: posix.basename(path),
});

/** Notes that the database has these, inside a transaction. One whose file is gone is forgotten. */
export async function noteAsHad(ledger: Ledger, folder: string, migrations: readonly Standing[]): Promise<void> {
  for (const migration of migrations) {
    const { entry: { id } = { id: ledger.nextId }, state, text } = migration;
    if (state === 'missing') await ledger.remove(id);
    else
      await ledger.write({
        id,
        ...named(migration, folder),
        checksum: checksumOf(text()),
        state: 'baseline',
        statements: 0,
      });
  }
}

/** Our checks can only provoke an error that quotes their reason. */
function causeOf({ message }: DatabaseError, { head }: Statement): string {
  const quoted =
    /^INSERT INTO (MDA_STOP|TEMP \. MDA_CHECKS)\b/.test(head) &&
    /(?:integer value:|JSON path[^']*) '(.*)'(?: for column|$)/.exec(message)?.[1];
  return quoted || message;
}

class Runner {
  readonly #id: number;
  /** The statement that is under way, or was last. */
  #at: number;

  constructor(
    private readonly ledger: Ledger,
    private readonly folder: string,
    private readonly run: Run,
  ) {
    this.#id = run.migration.entry?.id ?? ledger.nextId;
    this.#at = run.from;
  }

  async runAll(): Promise<void> {
    const { ledger, run } = this;
    const steps = stepsOf(run.statements, run.from, ledger.dialect);
    // The pragma that ends a SQLite script has to follow its transaction, and cannot fail.
    const last = steps.findLast(({ kind }) => kind !== 'setting' || ledger.dialect !== 'sqlite');
    await ledger.resetSession();
    for (const { sql } of run.statements.slice(0, run.from).filter(isSetting)) await ledger.session.run(sql);
    for (const step of steps) {
      try {
        await this.#runStep(step, step === last);
      } catch (error) {
        if (error instanceof DatabaseError) await this.#explain(error, step);
        throw error;
      }
    }
    if (last?.kind !== 'transaction') await ledger.atOnce(() => this.#noteEnd());
  }

  #note(
    state: Entry['state'],
    statements: number,
    checksum = checksumOfPart(this.run.statements, statements),
  ): Promise<void> {
    return this.ledger.write({ id: this.#id, ...named(this.run.migration, this.folder), checksum, state, statements });
  }

  async #noteEnd(): Promise<void> {
    const { migration, statements, includes } = this.run;
    await this.#note('applied', statements.length, checksumOf(migration.text()));
    await noteAsHad(this.ledger, this.folder, includes);
  }

  async #runStep({ start, end, kind }: Step, isLast: boolean): Promise<void> {
    const { ledger } = this;
    const statements = this.run.statements.slice(start, end);
    const [first] = statements;
    this.#at = start;
    if (kind === 'transaction') await ledger.begin(first && begins.test(first.head) ? first.sql : undefined);
    if (kind === 'alone') await ledger.apart(() => this.#note('running', start));
    for (const [offset, { sql, head, input }] of statements.entries()) {
      this.#at = start + offset;
      if (kind === 'transaction' && (begins.test(head) || commits.test(head))) continue;
      await ledger.session.run(sql, input);
      if (kind === 'transaction' && rollsBack.test(head)) await ledger.begin();
    }
    if (kind !== 'transaction') return;
    await (isLast ? this.#noteEnd() : this.#note('stopped', end));
    await ledger.session.run('COMMIT');
  }

  /** How many statements have run for good, after all that was open has been taken back. */
  async #settle(step: Step): Promise<number> {
    const { ledger, run } = this;
    await ledger.rollBack();
    const entry = (await ledger.read()).entries.find(
      ({ id, version }) => id === this.#id && version === run.migration.version,
    );
    if (!entry) return 0;
    const done = countDone(entry, step, this.#at, run.statements);
    const hasChanged = run.statements.slice(0, done).some(changesDatabase);
    await (hasChanged ? this.#note('stopped', done) : ledger.remove(this.#id));
    return hasChanged ? done : 0;
  }

  async #explain(error: DatabaseError, step: Step): Promise<never> {
    const { migration, statements } = this.run;
    const statement = statements[this.#at] as Statement;
    const above = statement.sql.slice(0, error.offset ?? 0).split('\n').length - 1;
    const excerpt = statement.sql.split('\n')[above]?.trim().slice(0, 160);
    // A baseline's script is printed from its record, and stands in no file.
    const place = {
      file: migration.path,
      ...(migration.version !== baselineVersion && { line: statement.line + above }),
      excerpt,
    };
    const cause = causeOf(error, statement);
    const done = error.isCutOff ? undefined : await this.#settle(step).catch(() => undefined);
    if (done === undefined) fail(connectionLost({ cause }, place));
    const leftover = / INDEX CONCURRENTLY\b/.test(statement.head)
      ? ' PostgreSQL may have kept an invalid index: drop that.'
      : '';
    if (done === 0) fail(migrationFailed({ cause, leftover }, place));
    fail(migrationHalfDone({ cause, leftover, line: (statements[done] ?? statement).line }, place));
  }
}

export const runMigration = (ledger: Ledger, folder: string, run: Run): Promise<void> =>
  new Runner(ledger, folder, run).runAll();
