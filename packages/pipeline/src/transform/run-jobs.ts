import { requireSound, type Model, type Report } from '@mdakit/model';
import type { Selector } from '../config/config';
import type { Project } from '../open-project';
import type { Outcome } from '../outcome';
import { ProjectState, type RunRecord } from '../project/project-state';
import { inProject } from '../project/session';
import { resolvedAgainst, runsOf } from '../sources/joint-runs';
import { readSource, type OnInput, type SourceSettings } from '../sources/read-source';
import { rememberSource } from '../sources/remember-source';
import { refuseRivals } from '../sources/rival-sources';
import { select } from '../sources/selection';
import { conclude, type Ending } from './conclude';
import { LastRun } from './last-run';
import type { PlannedStep } from './plan-steps';
import { ChainRunner } from './run-chains';
import type { Policy } from './run-step';

/** One source model and what to do with it. */
export interface Job {
  readonly source: SourceSettings;
  readonly selector: Selector;
  readonly steps: readonly PlannedStep[];
}

export interface RunSettings extends Policy, Ending {
  /** Also rerun whatever was earlier run on the results. */
  readonly chain?: boolean | undefined;
}

/** Completes a step with what earlier runs remembered. */
export type Recall = (step: PlannedStep, runs: ReadonlyMap<string, RunRecord>) => PlannedStep;

interface Reading extends Job {
  readonly read: Model;
  readonly mayBeCutShort: boolean;
}

async function readJob(project: Project, job: Job, report: Report, onInput: OnInput): Promise<Reading> {
  let mayBeCutShort = false;
  const noting: Report = (diagnostic) => {
    mayBeCutShort ||= diagnostic.code === 'missing-enduml';
    report(diagnostic);
  };
  const read = await readSource(project, job.source, noting, onInput);
  return { ...job, read, mayBeCutShort };
}

/** The whole pipeline: read, transform, chain, generate, commit. `request` is whatever `recall` depends on. */
export function runJobs(
  project: Project,
  jobs: readonly Job[],
  settings: RunSettings,
  recall: Recall,
  request: object,
  outer: Report,
): Promise<Outcome> {
  return inProject(project, { readOnly: settings.dryRun === true }, outer, async (files, sink) => {
    const lastRun = new LastRun(
      project,
      files,
      jobs.map(({ source }) => source),
      { jobs, settings, request },
    );
    // A watch works through even an unchanged project, to be ready for the first edit.
    const unchanged = settings.keepIntermediary || project.options.memory ? undefined : lastRun.replay(sink);
    if (unchanged) return { ...unchanged, written: !settings.dryRun };

    const report = lastRun.listening(sink);
    const state = await ProjectState.load(files, report);
    const context = {
      ...settings,
      onConflict: settings.onConflict ?? project.config.onConflict,
      project,
      state,
      report,
    };
    const runner = new ChainRunner(context);
    const models = new Map<string, Model>();
    const readings: Reading[] = [];
    for (const job of jobs) readings.push(await readJob(project, job, report, lastRun.onInput));
    const inRun = readings.map(({ read }) => read.root.guid);
    const taken = readings.map(({ read, mayBeCutShort, ...job }) => {
      const { name, path } = job.source;
      const model = rememberSource(files, read, {
        file: name,
        prune: settings.prune === true,
        report,
        mayBeCutShort,
        inRun,
      });
      models.delete(path);
      refuseRivals(model, [...models.values()], name);
      models.set(path, model);
      return { ...job, model };
    });
    const sources = taken.map(({ model, selector, steps }) => {
      const selection = select(resolvedAgainst(model, [...models.values()]), selector);
      requireSound(selection.model, report, selection.elements);
      return { selection, steps };
    });
    for (const { step, selection } of runsOf(sources)) await runner.run(recall(step, state.runs), selection);
    if (settings.chain) await runner.rerunDependents();
    runner.reportIdle();
    const isIncomplete = runner.reportTooEarly();
    if (isIncomplete) project.options.memory?.forgetSteps();
    const emitted = [...runner.emitted.values()].flatMap((guids) => [...guids]);
    const outcome = await conclude(runner.outcomes, emitted, settings, context);
    if (!isIncomplete) lastRun.record(outcome);
    return outcome;
  });
}
