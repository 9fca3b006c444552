import { diagnosticOf } from '@mdakit/pipeline';
import { version } from '@mdakit/stages';
import { Command, CommanderError } from 'commander';
import { addAdopt } from './commands/adopt';
import { addDb } from './commands/db';
import { addImport } from './commands/import';
import { addExport, addInspect, addTrace } from './commands/look';
import { addMigrate } from './commands/migrate';
import { addApply, addGenerate, addInit, addRename } from './commands/project';
import { addRun } from './commands/run';
import { addStudio } from './commands/studio';
import { addTemplates } from './commands/templates';
import { addTransform } from './commands/transform';
import { Front } from './front';
import { wrongUsage } from './messages';
import { hidingPasswords, refuseUrlAsFile } from './passwords';
import type { Terminal } from './terminal';

const commands = [
  addTransform,
  addInit,
  addRun,
  addApply,
  addImport,
  addAdopt,
  addGenerate,
  addMigrate,
  addDb,
  addRename,
  addTrace,
  addInspect,
  addExport,
  addTemplates,
  addStudio,
];

/** Runs one command line, and gives its exit status: 0 done, 1 refused or failed, 2 wrong usage. */
export async function runCli(args: readonly string[], output: Terminal): Promise<number> {
  const terminal = hidingPasswords(output, args);
  const front = new Front(terminal);
  const program = new Command('mda')
    .description('Model Driven Architecture transformations: UML models to platform models and code.')
    .version(version())
    .exitOverride()
    .configureOutput({ writeOut: terminal.out, writeErr: terminal.err })
    .hook('preAction', (_program, command) => refuseUrlAsFile(command))
    .showHelpAfterError('(add --help to see the usage)');
  for (const add of commands) add(program, front);
  try {
    await program.parseAsync(withSharedFlagsLast(args), { from: 'user' });
    return front.status;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return 0;
    const diagnostics = [wrongUsage({ cause: error.message.replace(/^error: /, '') })];
    if (args.includes('--json')) terminal.out(`${JSON.stringify({ diagnostics }, null, 2)}\n`);
    return 2;
  }
}

/** Shows why a command's process ended without a word, and gives the exit status. */
export function reportCrash(error: Error, args: readonly string[], terminal: Terminal): number {
  const front = new Front(terminal);
  const flags = { project: '.', json: args.includes('--json') };
  front.show(flags, { ok: false, diagnostics: [diagnosticOf(error)] }, { text: () => '' });
  return front.status;
}

/** As with git, `mda -C dir run` means `mda run -C dir`. */
function withSharedFlagsLast(args: readonly string[]): readonly string[] {
  const length =
    args[0] === '-C' || args[0] === '--project' ? 2 : /^(--json|--project=.*)$/.test(args[0] ?? '') ? 1 : 0;
  return length === 0 || args.length <= length
    ? args
    : [...withSharedFlagsLast(args.slice(length)), ...args.slice(0, length)];
}
