/** `apply`, `status` and `diff`, for one history of migrations and one database. */
import { existsSync } from 'node:fs';
import { attemptAsync, fail, type Report } from '@mdakit/model';
import { bareName } from '@mdakit/sql';
import { accountFor, versionOfBaseline } from './apply/account';
import { obstaclesIn, planFor, upTo, type Choices, type Plan } from './apply/plan';
import { noteAsHad, runMigration } from './apply/run-migration';
import type { Address } from './connection/address';
import { withSession } from './connection/connect';
import type { Difference } from './diff/compare';
import { identityOf, LiveSchema } from './diff/live-schema';
import { Ledger, noContents, Overtaken, type Contents } from './history/ledger';
import { isUnaccounted, standingsOf, type Course, type MigrationState, type Standing } from './history/standing';
import { managedByFlyway } from './messages';

export interface Target {
  readonly address: Address;
  readonly course: Course;
  readonly report: Report;
}

export interface Applied {
  /** Those that ran, or in a dry run would. A baseline's path is that of its record. */
  readonly migrations: readonly { readonly path: string; readonly script: string }[];
  /** The paths of those that the database was found or said to have already. */
  readonly recorded: readonly string[];
}

export interface Listeners {
  /** Before each migration runs. */
  readonly onStart?: (path: string) => void;
  /** When another process holds the lock. */
  readonly onWait?: () => void;
}

/** A SQLite file that is missing is an empty database, and stays missing. */
function contentsOf(address: Address): Promise<Contents> {
  if (address.dialect === 'sqlite' && !existsSync(address.path)) return Promise.resolve(noContents);
  return withSession(address, 'read', async (session) => (await Ledger.open(session, address.dialect)).read());
}

async function planned({ address, course, report }: Target, contents: Contents, choices: Choices): Promise<Plan> {
  if (contents.hasFlyway) fail(managedByFlyway({ name: address.shown }));
  const isOpen = choices.baseline === undefined && isUnaccounted(course, contents);
  const baseline = isOpen ? await accountFor(address, contents.home, course, report) : choices.baseline;
  return planFor(course, standingsOf(course, contents), { ...choices, baseline }, address.dialect, report);
}

const pathsOf = (standings: readonly Standing[]): string[] => standings.map(({ path }) => path);

function scriptsOf({ runs }: Plan): Applied['migrations'] {
  return runs.map(({ migration, statements, from }) => ({
    path: migration.path,
    script:
      from === 0
        ? migration.text()
        : migration
            .text()
            .split('\n')
            .slice((statements[from]?.line ?? 1) - 1)
            .join('\n'),
  }));
}

export async function previewMigrations(target: Target, choices: Choices): Promise<Applied> {
  const plan = await planned(target, await contentsOf(target.address), choices);
  return { migrations: scriptsOf(plan), recorded: pathsOf(plan.had) };
}

export function applyMigrations(target: Target, request: Choices & Listeners): Promise<Applied> {
  const { address, course } = target;
  return withSession(address, 'create', async (session) => {
    const ledger = await Ledger.open(session, address.dialect, request.onWait);
    const [migrations, recorded] = [[] as Applied['migrations'][number][], [] as string[]];
    for (;;) {
      const plan = await planned(target, await ledger.lock(), request);
      try {
        if (plan.had.length > 0) await ledger.atOnce(() => noteAsHad(ledger, course.folder, plan.had));
        recorded.push(...pathsOf(plan.had));
        for (const run of plan.runs) {
          request.onStart?.(run.migration.path);
          await runMigration(ledger, course.folder, run);
          migrations.push(...scriptsOf({ had: [], runs: [run] }));
        }
        return { migrations, recorded };
      } catch (error) {
        if (!(error instanceof Overtaken)) throw error;
      }
    }
  });
}

export interface Status {
  /** In order. A baseline comes first, with the version `baseline`. */
  readonly migrations: readonly {
    readonly path: string;
    readonly version: string;
    readonly state: MigrationState;
    /** In UTC, as ISO 8601 has it. */
    readonly appliedAt?: string;
  }[];
}

/** What would stop `apply` is a warning here. */
export async function statusOf({ address, course, report }: Target): Promise<Status> {
  const contents = await contentsOf(address);
  const warn: Report = (diagnostic) => report({ ...diagnostic, severity: 'warning' });
  if (contents.hasFlyway) fail(managedByFlyway({ name: address.shown }));
  const accounted =
    isUnaccounted(course, contents) &&
    (await attemptAsync((inner) => accountFor(address, contents.home, course, inner)));
  if (accounted) accounted.diagnostics.forEach(warn);
  const standings = standingsOf(course, contents);
  const had = accounted && accounted.ok ? upTo(standings, accounted.value) : [];
  obstaclesIn(standings, address.dialect).forEach(warn);
  return {
    migrations: standings.map((one) => {
      const { path, version, state, entry } = one;
      return {
        path,
        version,
        state: had.includes(one) ? 'baseline' : state,
        ...(entry && { appliedAt: entry.applied_at }),
      };
    }),
  };
}

export interface Drift {
  /** `isPending`: a migration that the database lacks will settle it. */
  readonly differences: readonly (Difference & { readonly isPending: boolean })[];
  /** The paths of the migrations that the database lacks, where it has a history or is empty. */
  readonly pending: readonly string[];
}

/** `others` are the project's other schemas, whose tables may stand in the same database. */
export function driftOf({ address, course, report }: Target, others: readonly Course[]): Promise<Drift> {
  return withSession(address, 'read', async (session) => {
    const contents = await (await Ledger.open(session, address.dialect)).read();
    const live = await LiveSchema.read(session, address, contents.home, course, report);
    const neighbours = others.filter(({ folder }) => contents.entries.some((entry) => entry.folder === folder));
    const theirs = new Set(
      neighbours.flatMap(({ schema }) =>
        [...schema.tables, ...(schema.definitions ?? [])].map(({ name }) => bareName(name)),
      ),
    );
    const all = await live.differencesAfter(course.migrations.length);
    const differences = all.filter(
      ({ change, table, name }) => change !== 'extra' || !theirs.has(bareName(table ?? name)),
    );

    const isForeign = isUnaccounted(course, contents);
    const standings = isForeign && (!course.baseline || contents.hasFlyway) ? [] : standingsOf(course, contents);
    const had = isForeign && standings.length > 0 ? upTo(standings, versionOfBaseline(course)) : [];
    const pending = standings.filter((one) => /pending|late|unfinished/.test(one.state) && !had.includes(one));
    const reached = course.migrations.findIndex(({ path }) => path === pending[0]?.path);
    const before =
      pending.length === 0
        ? differences
        : reached < 0 || differences.length === 0
          ? []
          : await live.differencesAfter(reached);
    const known = new Set(before.map(identityOf));
    return {
      differences: differences.map((one) => ({ ...one, isPending: !known.has(identityOf(one)) })),
      pending: pathsOf(pending),
    };
  });
}
