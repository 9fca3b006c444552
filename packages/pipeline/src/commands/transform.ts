import { relative, resolve } from 'node:path';
import { attemptAsync, fail, unwrap, type Report, type Result } from '@mdakit/model';
import {
  checkOptions,
  findTransformation,
  invalidOutput,
  outputFolder,
  productName,
  sharedOptions,
} from '@mdakit/stages';
import type { Project } from '../open-project';
import type { Outcome } from '../outcome';
import { noteRequest } from '../transform/last-requests';
import { allSteps, withOverrides, type Overrides, type PlannedStep } from '../transform/plan-steps';
import type { RunPlan, TransformRequest } from '../transform/requests';
import { runJobs } from '../transform/run-jobs';
import { planWithOutputs } from '../transform/step-outputs';

function outputsFor({ registry, folder }: Project, { outputs = {} }: TransformRequest, steps: readonly PlannedStep[]) {
  const used = allSteps(steps).map(({ transformation }) => transformation.name);
  return Object.entries(outputs).map(([spelling, output]) => {
    const { name } = findTransformation(registry, spelling);
    if (!used.includes(name)) fail(invalidOutput({ output, cause: `${name} is not among the transformations to run` }));
    return [name, outputFolder(folder, output, '.')] as const;
  });
}

/** @internal */
export function overridesOf(project: Project, request: TransformRequest, steps: readonly PlannedStep[]): Overrides {
  const { registry, config, folder } = project;
  const { model, entry, targets = {}, db, conventions, options } = request;
  productName(registry, db);
  const models = config.models ?? [];
  const plans = planWithOutputs(
    project,
    models.map(({ transformations }) => transformations),
  );
  const isOfModel = (position: number): boolean =>
    entry === undefined ? resolve(folder, models[position]?.file ?? '') === resolve(model) : position === entry;
  const ofModel = allSteps(plans.filter((_, position) => isOfModel(position)).flat());
  return {
    shared: sharedOptions(config),
    options: { ...sharedOptions({ conventions }), ...options, ...(db !== undefined && { db }) },
    targets: new Map(
      Object.entries(targets).map(([name, target]) => [findTransformation(registry, name).name, target]),
    ),
    outputs: new Map(outputsFor(project, request, steps)),
    configured: [...(entry === undefined ? [] : ofModel), ...allSteps(plans.flat())],
    ofModel,
  };
}

/** @internal */
export function planTransform(project: Project, request: TransformRequest, report: Report): RunPlan {
  const { model, encoding, entry, transformations, targets, outputs, db, conventions, options, ...others } = request;
  const { packages, children, elements, exclude, ...settings } = others;
  const steps = planWithOutputs(project, [transformations]).flat();
  const overrides = overridesOf(project, request, steps);
  const used = allSteps(steps).map(({ transformation }) => transformation);
  checkOptions(project.registry, used, options ?? {}, report);
  return {
    jobs: [
      {
        source: { path: model, name: model, encoding, db },
        selector: { packages, children, elements, exclude },
        steps,
      },
    ],
    settings,
    recall: (step, runs) => withOverrides(step, runs, overrides),
    stated: { entry, targets, outputs: [...overrides.outputs], db, conventions, options },
  };
}

/** Transforms one model and merges the results into the project. */
export function transform(project: Project, request: TransformRequest): Promise<Result<Outcome>> {
  return attemptAsync(async (report) => {
    const plan = planTransform(project, request, report);
    const namespaces = allSteps(plan.jobs.flatMap(({ steps }) => steps)).map((step) => step.transformation.namespace);
    const { encoding, entry, transformations } = request;
    const model = relative(project.folder, resolve(request.model));
    const repeatable = { model, encoding, entry, transformations, ...plan.jobs[0]?.selector };
    return runJobs(project, plan, report, (files) => noteRequest(files, namespaces, repeatable));
  });
}

/**
 * The intermediary text of a request; nothing is changed. It is tidied, unless that would lose comments or faults: then
 * it is given as the templates wrote it.
 */
export function intermediaryOf(project: Project, request: TransformRequest): Promise<Result<string>> {
  return attemptAsync(async (report) => {
    const written: string[] = [];
    let isTidy = true;
    const { stages } = project.registry;
    const parse: typeof stages.parse = async (input) => {
      const parsed = await stages.parse(input);
      written.push(input.text);
      isTidy &&= parsed.diagnostics.length === 0 && !/^[ \t]*#/m.test(input.text);
      return parsed;
    };
    const watched = { ...project, registry: { ...project.registry, stages: { ...stages, parse } } };
    const result = await transform(watched, {
      ...request,
      dryRun: true,
      generate: false,
      keepIntermediary: true,
      onConflict: 'keep',
    });
    if (isTidy)
      return unwrap(result, report)
        .steps.map(({ intermediary }) => intermediary)
        .join('\n');
    for (const diagnostic of result.diagnostics) report({ ...diagnostic, severity: 'warning' });
    return written.join('\n');
  });
}
