import {
  apply,
  generate,
  init,
  rename,
  type ApplyRequest,
  type GenerateRequest,
  type InitRequest,
} from '@mdakit/pipeline';
import type { Command } from 'commander';
import { commaSeparated, conventionsFlag, dbFlag, encodingFlag, withMergeFlags } from '../flags';
import type { Front, SharedFlags } from '../front';
import { printOutcome } from '../print-outcome';

export function addInit(program: Command, front: Front): void {
  front
    .command(program, 'init [model]', 'write a config, and schemas for editors')
    .option('-t, --transformation <names>', 'what the config runs; java,ddl by default', commaSeparated)
    .addOption(conventionsFlag('the defaults of all options; classic by default'))
    .addOption(dbFlag())
    .addOption(encodingFlag())
    .action((model: string | undefined, flags: SharedFlags & InitRequest & { transformation?: string[] }) =>
      front.perform(flags, (project) => init(project, { ...flags, model, transformations: flags.transformation }), {
        text: (outcome) =>
          `${printOutcome(outcome)}${model === undefined ? 'Name your model in it, and then' : 'Next'}: mda run\n`,
      }),
    );
}

export function addApply(program: Command, front: Front): void {
  const command = front
    .command(program, 'apply <file>', 'merge an intermediary file into the project')
    .option('--target <package>', 'the package that gets the results')
    .option('--generate', 'generate code from the results')
    .addOption(encodingFlag());
  withMergeFlags(command).action((file: string, flags: SharedFlags & Omit<ApplyRequest, 'file'>) =>
    front.perform(flags, (project) => apply(project, { ...flags, file }), { text: printOutcome }),
  );
}

export function addGenerate(program: Command, front: Front): void {
  front
    .command(program, 'generate [model]', "generate code from the project's results, or from a platform-specific model")
    .addOption(dbFlag())
    .addOption(encodingFlag())
    .option('--dry-run', 'show the file diffs, and write nothing')
    .action((model: string | undefined, flags: SharedFlags & GenerateRequest) =>
      front.perform(flags, (project) => generate(project, { ...flags, model }), { text: printOutcome }),
    );
}

export function addRename(program: Command, front: Front): void {
  front
    .command(program, 'rename <old> <new>', 'record a rename in a source format that has no ids')
    .action((from: string, to: string, flags: SharedFlags) =>
      front.perform(flags, (project) => rename(project, { from, to }), {
        text: (renamed) =>
          `${renamed.from} is now ${renamed.to}. Rename it in the source model too, before the next run.\n`,
      }),
    );
}
