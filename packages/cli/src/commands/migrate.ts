import { migrate, type MigrateOutcome, type MigrateRequest } from '@mdakit/pipeline';
import { Option, type Command } from 'commander';
import { assignment } from '../flags';
import type { Front, SharedFlags } from '../front';

function printMigrations({ migrations, written }: MigrateOutcome, baseline: boolean): string {
  if (baseline)
    return written ? 'The next migration starts from the tables as they are now.\n' : 'Nothing was written.\n';
  if (migrations.length === 0)
    return 'Nothing to migrate: the tables in models/ are as the last migration left them.\n';
  if (written) return migrations.map(({ path }) => `${path}: created\n`).join('');
  return `${migrations.map(({ path, script }) => `-- ${path}\n${script}\n`).join('')}-- Nothing was written.\n`;
}

export function addMigrate(program: Command, front: Front): void {
  const command = front
    .command(program, 'migrate', 'write the SQL that takes a database to the tables in models/')
    .option('--name <name>', 'what the migration does, for the name of its file')
    .option('--allow-destructive', 'also write steps that can lose data')
    .option('--fill <column=expression>', 'computes a column from those that its table had; repeatable', assignment)
    .option('--sql <statements>', 'runs them once the new tables and columns are there, and before the old ones go')
    .option('--time-zone <zone>', 'the zone of times that gain or lose one; UTC by default')
    .addOption(new Option('--baseline', 'record that the database has these tables already').conflicts('name'))
    .addOption(
      new Option('--check', 'write nothing, and exit with 1 when a migration is missing or they do not fit').conflicts([
        'baseline',
        'dryRun',
      ]),
    )
    .option('--dry-run', 'show the SQL, and write nothing');
  command.action((flags: SharedFlags & MigrateRequest) => {
    if (flags.name === undefined && !flags.baseline && !flags.check)
      command.error("error: required option '--name <name>' not specified");
    return front.perform(flags, (project) => migrate(project, flags), {
      text: (outcome) => printMigrations(outcome, flags.baseline === true),
    });
  });
}
