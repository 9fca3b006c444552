import { unwrap } from '@mdakit/model';
import { intermediaryOf, transform, type Outcome, type TransformRequest } from '@mdakit/pipeline';
import type { Command } from 'commander';
import {
  assignment,
  commaSeparated,
  conventionsFlag,
  dbFlag,
  encodingFlag,
  withMergeFlags,
  withSelectionFlags,
} from '../flags';
import { refuseOverwriting, save, type Front, type SharedFlags, type Work } from '../front';
import { printOutcome } from '../print-outcome';

interface Flags extends SharedFlags, Omit<TransformRequest, 'model' | 'transformations'> {
  readonly transformation: string[];
  readonly package?: string[];
  readonly element?: string[];
  readonly target?: Record<string, string>;
  readonly output?: Record<string, string>;
  readonly option?: Record<string, string>;
  readonly intermediary?: string;
  readonly writeOnly?: boolean;
}

function requestOf(model: string, flags: Flags): TransformRequest {
  const {
    project,
    json,
    intermediary,
    writeOnly,
    transformation,
    package: packages,
    element,
    target,
    output,
    option,
    ...same
  } = flags;
  return {
    ...same,
    model,
    transformations: transformation,
    packages,
    elements: element,
    targets: target,
    outputs: output,
    options: option,
  };
}

function writeIntermediary(front: Front, model: string, flags: Flags): Promise<void> {
  const { intermediary: file, dryRun } = flags;
  return front.write(flags, { file, model, dryRun }, async (project, report) =>
    unwrap(await intermediaryOf(project, requestOf(model, flags)), report),
  );
}

function runTransform(front: Front, model: string, flags: Flags): Promise<void> {
  const file = flags.dryRun ? undefined : flags.intermediary;
  const work: Work<Outcome> = async (project, report) => {
    refuseOverwriting(file, model);
    const request = { ...requestOf(model, flags), keepIntermediary: file !== undefined };
    const outcome = unwrap(await transform(project, request), report);
    if (file !== undefined) save(file, outcome.steps.map(({ intermediary }) => intermediary).join('\n'));
    return { ...outcome, steps: outcome.steps.map(({ intermediary, ...step }) => step) };
  };
  return front.attempt(flags, work, { text: printOutcome });
}

export function addTransform(program: Command, front: Front): void {
  const command = front
    .command(program, 'transform <model>', 'transform a model and merge the results into the project')
    .requiredOption(
      '-t, --transformation <names>',
      'one or more, as java,ddl; java:junit runs the second on the result of the first',
      commaSeparated,
    )
    .option('--generate', 'generate code from the results')
    .option('--chain', 'also rerun what was earlier run on the results');
  withSelectionFlags(command)
    .option('--target <name=package>', "the package that gets a transformation's results; remembered", assignment)
    .option('--output <name=path>', "the folder that gets a transformation's sources; remembered", assignment)
    .addOption(dbFlag())
    .addOption(conventionsFlag('the defaults of all options; classic by default, remembered'))
    .option('--option <key=value>', 'an option of the transformations; repeatable, remembered', assignment)
    .addOption(encodingFlag())
    .option('--intermediary <file>', 'save the intermediary text')
    .option('--write-only', 'stop at the intermediary text; without --intermediary, print it');
  withMergeFlags(command).action((model: string, flags: Flags) =>
    (flags.writeOnly ? writeIntermediary : runTransform)(front, model, flags),
  );
}
