import { run, watch, type RunRequest } from '@mdakit/pipeline';
import { Option, type Command } from 'commander';
import { withMergeFlags } from '../flags';
import type { Front, SharedFlags } from '../front';
import { printOutcome } from '../print-outcome';

interface Flags extends SharedFlags, RunRequest {
  readonly watch?: boolean;
}

export function addRun(program: Command, front: Front): void {
  const command = front
    .command(program, 'run', 'do what mda.config.yaml says')
    .option('--check', 'write nothing, and exit with 1 when the output is out of date')
    .addOption(
      new Option('--watch', 'run again whenever a model, a template or the config changes').conflicts('check'),
    );
  withMergeFlags(command).action(async (flags: Flags) => {
    const { project: folder, json, watch: isWatching, ...request } = flags;
    if (!isWatching) return front.perform(flags, (project) => run(project, request), { text: printOutcome });
    for await (const result of watch(folder, request)) {
      front.show(flags, result, { text: printOutcome });
      front.terminal.err('Watching for changes. Ctrl-C stops.\n');
    }
  });
}
