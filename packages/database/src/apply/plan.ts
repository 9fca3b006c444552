/** Decides what `apply` does to a database, or why it does nothing. */
import { fail, Failure, type Diagnostic, type Report } from '@mdakit/model';
import type { Address } from '../connection/address';
import type { Entry } from '../history/ledger';
import { baselineVersion, checksumOfPart, compareVersions, type Course, type Standing } from '../history/standing';
import * as say from '../messages';
import type { Run } from './run-migration';
import { statementsIn, type Statement } from './statements';
import { stepsOf } from './steps';

export interface Choices {
  /** The database has the migrations up to this version, as they are now. They are noted, and not run. */
  readonly baseline?: string;
  /** Goes on with an unfinished migration: where it stopped, or at this line. */
  readonly resume?: boolean | number;
  /** Also runs a migration that has a lower version than one which has run. */
  readonly outOfOrder?: boolean;
}

export interface Plan {
  /** To be noted without being run. */
  readonly had: readonly Standing[];
  readonly runs: readonly Run[];
}

type Dialect = Address['dialect'];

/** How a user names it to `--baseline`. */
export const shownVersion = (version: string): string => (version === baselineVersion ? '0' : version);

/** Says how far an unfinished migration has come, and the ways on. */
function unfinished({ path, text }: Standing, entry: Entry, dialect: Dialect): Diagnostic {
  const statements = statementsIn(text(), dialect);
  const [next, version] = [statements[entry.statements], shownVersion(entry.version)];
  if (!next || checksumOfPart(statements, entry.statements) !== entry.checksum)
    return say.unfinishedAndChanged({ count: entry.statements, version }, { file: path });
  const place = { file: path, line: next.line, excerpt: next.sql.split('\n')[0]?.slice(0, 160) };
  if (entry.state === 'stopped') return say.migrationStopped({ line: next.line, version }, place);
  const after = statements[stepsOf(statements, entry.statements, dialect)[0]?.end ?? Infinity];
  const onward =
    after && after.line > next.line ? `--resume ${after.line}` : after ? '--resume LINE' : `--baseline ${version}`;
  return say.migrationInterrupted({ line: next.line, onward }, place);
}

/** What stands in the way of running the rest. */
export function obstaclesIn(standings: readonly Standing[], dialect: Dialect): Diagnostic[] {
  const hasPending = standings.some(({ state }) => state === 'pending' || state === 'late');
  return standings.flatMap((standing) => {
    const { state, entry, path: file, version } = standing;
    if (state === 'changed') return say.migrationChanged({ version }, { file });
    if (state === 'missing')
      return hasPending ? say.migrationGone({ version }, { file }) : say.databaseAhead(undefined, { file });
    if (state === 'late') return say.migrationLate(undefined, { file });
    return state === 'unfinished' && entry ? unfinished(standing, entry, dialect) : [];
  });
}

function resumedAt(
  standing: Standing,
  statements: readonly Statement[],
  resume: true | number,
  dialect: Dialect,
): number {
  const { entry, path: file } = standing;
  if (!entry) return 0;
  if (resume === true) {
    const isClear = entry.state === 'stopped' && checksumOfPart(statements, entry.statements) === entry.checksum;
    return isClear ? entry.statements : fail(unfinished(standing, entry, dialect));
  }
  const at = statements.findIndex(({ line }) => line >= resume);
  const before = statements.at(at < 0 ? -1 : at - 1);
  const isInside = at !== 0 && before && before.line + before.sql.split('\n').length > resume;
  return at < 0 || isInside ? fail(say.noStatementThere({ line: resume }, { file })) : at;
}

/** Those up to a version that the history does not have as they are. */
export function upTo(standings: readonly Standing[], written: string): Standing[] {
  const version = written
    .replace(/^V?0*(?=\d)/i, '')
    .replaceAll('_', '.')
    .replace(/(\.0+)+$/, '');
  if (version !== '0' && !standings.some((one) => one.version === version))
    fail(say.unknownVersion({ version: written }));
  return standings.filter(
    (one) => compareVersions(one.version, version) <= 0 && one.state !== 'applied' && one.state !== 'baseline',
  );
}

export function planFor(
  course: Course,
  standings: readonly Standing[],
  choices: Choices,
  dialect: Dialect,
  report: Report,
): Plan {
  const { baseline, resume = false, outOfOrder = false } = choices;
  const had = baseline === undefined ? [] : upTo(standings, baseline);
  const rest = standings.filter((one) => !had.includes(one));
  const isAllowed = ({ state }: Standing): boolean =>
    state === 'pending' || (state === 'late' && outOfOrder) || (state === 'unfinished' && resume !== false);
  const obstacles = obstaclesIn(
    rest.flatMap((one) => (isAllowed(one) ? { ...one, state: 'pending' as const } : one)),
    dialect,
  );
  if (obstacles.some(({ severity }) => severity === 'error')) throw new Failure(obstacles);
  obstacles.forEach(report);

  const due = rest.filter(isAllowed);
  const included = due[0]?.version === baselineVersion ? due.slice(1, 1 + (course.baseline?.includes ?? 0)) : [];
  const runs = due.flatMap((migration): Run[] => {
    if (included.includes(migration)) return [];
    const statements = statementsIn(migration.text(), dialect);
    const order = statements.find(({ isCommand }) => isCommand);
    if (order)
      fail(say.clientCommand({ command: order.sql.split(/\s/)[0] ?? '' }, { file: migration.path, line: order.line }));
    const from = resume === false ? 0 : resumedAt(migration, statements, resume, dialect);
    return [{ migration, statements, from, includes: migration.version === baselineVersion ? included : [] }];
  });
  return { had, runs };
}
