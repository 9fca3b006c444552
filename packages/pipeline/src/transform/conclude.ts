import type { Marks } from '@mdakit/code-files';
import { indexOf, requireSound, type Guid } from '@mdakit/model';
import { fileResultsGenerator, resultOutputs } from '@mdakit/stages';
import { readRuns } from '@mdakit/store';
import { isFileResult } from '@mdakit/template-engine';
import { fileOutcomes } from '../file-outcomes';
import { generateCode } from '../generate/generate-code';
import { outputFoldersOf, outputsNamedBy } from '../generate/stored-outputs';
import { reportUnserved } from '../generate/unserved-elements';
import type { Outcome, StepOutcome } from '../outcome';
import type { RunContext } from './run-chains';

export interface Ending {
  readonly generate?: boolean | undefined;
  /** Write nothing, and give the diff of each file. */
  readonly dryRun?: boolean | undefined;
}

/** Stores the results of some steps and, if asked, generates with the generators that those results are for. */
export async function conclude(
  steps: readonly StepOutcome[],
  emitted: readonly Guid[],
  ending: Ending,
  context: RunContext,
): Promise<Outcome> {
  const { project, state, report, recordedSteps } = context;
  const { registry } = project;
  // No element is named, since only the errors matter here.
  requireSound(state.model, report, new Set());
  let marks: Marks = new Map();
  const guids = new Set(emitted);
  // Files are all that a set of file templates is run for, so they need no asking.
  const index = indexOf(state.model);
  const hasFiles = !ending.generate && index.elements.some((one) => isFileResult(one) && guids.has(one.guid));
  if (ending.generate || hasFiles) {
    const folders = outputFoldersOf(state);
    const outputs = resultOutputs(registry, state.model, folders).filter(
      ({ generator }) => ending.generate || generator === fileResultsGenerator,
    );
    const inLanguages = index.elements.filter(({ guid, language }) => language && guids.has(guid));
    if (ending.generate) reportUnserved(state.model, inLanguages, outputs, report);
    const touched = outputs.filter(({ units }) =>
      units.some(({ elements }) => elements.some(({ guid }) => guids.has(guid))),
    );
    const generators = registry.generators.filter((generator) =>
      touched.some((output) => output.generator === generator),
    );
    marks = await generateCode(generators, outputs, {
      project,
      files: state.files,
      report,
      due: new Set(touched),
      formerOutputs: () => resultOutputs(registry, state.formerModel, folders),
    });
  }
  project.options.onProgress?.('store');
  await state.save();
  recordedSteps?.save();
  return {
    steps,
    files: await fileOutcomes(state.files.writes, marks, ending.dryRun === true),
    ...outputsNamedBy(readRuns(state.files).values(), state.runs.values()),
    written: !ending.dryRun,
  };
}
