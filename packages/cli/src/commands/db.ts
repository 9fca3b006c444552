import {
  dbApply,
  dbDiff,
  dbStatus,
  type DbApplyOutcome,
  type DbApplyRequest,
  type DbDiffOutcome,
  type DbRequest,
  type DbStatusOutcome,
} from '@mdakit/pipeline';
import { InvalidArgumentError, type Command } from 'commander';
import type { Front, SharedFlags } from '../front';

const lines = (all: readonly string[]): string => all.map((line) => `${line}\n`).join('');
const titleOf = (path: string): string => (path.startsWith('.mda/') ? 'the baseline' : path);

function printApplied({ migrations, recorded, written }: DbApplyOutcome): string {
  if (migrations.length + recorded.length === 0) return 'Nothing to apply: the database has all the migrations.\n';
  const noted = recorded.map(
    (path) => `${titleOf(path)}: ${written ? 'recorded' : 'would be recorded'} without being run`,
  );
  if (written) return lines([...noted, ...migrations.map(({ path }) => `${titleOf(path)}: applied`)]);
  const scripts = migrations.map(({ path, script }) => `-- ${titleOf(path)}\n${script}`);
  return lines([...noted.map((line) => `-- ${line}`), ...scripts, '-- Nothing was run.']);
}

function printStatus({ migrations }: DbStatusOutcome): string {
  const width = Math.max(0, ...migrations.map(({ path }) => titleOf(path).length));
  return lines(
    migrations.map(({ path, state, appliedAt = '' }) =>
      `${state.padEnd(11)}${titleOf(path).padEnd(width)}  ${appliedAt}`.trimEnd(),
    ),
  );
}

function printDrift({ differences, pending }: DbDiffOutcome): string {
  const messages = (wanted: boolean): string[] =>
    differences.flatMap(({ isPending, message }) => (isPending === wanted ? message : []));
  const [drift, ahead] = [messages(false), messages(true)];
  const verdict = differences.length === 0 ? ["The database's schema is as the migrations leave it."] : drift;
  if (pending.length === 0) return lines(verdict);
  const cause = `The database has not had ${pending.map(titleOf).join(', ')}`;
  const settled =
    ahead.length > 0
      ? [`${cause}, so mda db apply settles these:`, ...ahead.map((line) => `  ${line}`)]
      : [`${cause}.`];
  return lines([...verdict, ...settled]);
}

function lineNumber(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It is no number of a line.');
  return Number(text);
}

export function addDb(program: Command, front: Front): void {
  const db = program.command('db').description('run the migrations on a database, and compare it with them');
  const command = (name: string, description: string): Command =>
    front
      .command(db, name, description)
      .option('--url <url>', 'postgresql://…, mysql://… or sqlite:PATH (default: $DATABASE_URL)')
      .option('--schema <name>', "which of the project's schemas, if several are for this product");

  command('apply', 'run the migrations that the database lacks')
    .option('--dry-run', 'show the SQL, and change nothing')
    .option('--baseline <version>', 'record that the database has the migrations up to this one, and run the rest')
    .option('--resume [line]', 'go on with an unfinished migration, where it stopped or at this line', lineNumber)
    .option('--out-of-order', 'also run a migration with a lower version than one that has run')
    .action((flags: SharedFlags & DbApplyRequest) => {
      const onWait = (): void => front.terminal.err('Waiting for another process, which has locked the database.\n');
      return front.perform(flags, (project) => dbApply(project, { ...flags, onWait }), { text: printApplied });
    });

  command('status', 'list the migrations that the database has and lacks').action((flags: SharedFlags & DbRequest) =>
    front.perform(flags, (project) => dbStatus(project, flags), { text: printStatus }),
  );

  command('diff', 'compare the database with what the migrations lead to').action((flags: SharedFlags & DbRequest) =>
    front.perform(flags, (project) => dbDiff(project, flags), {
      text: printDrift,
      isFailure: ({ differences }) => differences.length > 0,
    }),
  );
}
