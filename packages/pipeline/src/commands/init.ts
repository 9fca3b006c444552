import { relative, resolve, sep } from 'node:path';
import { fail, type Result } from '@mdakit/model';
import type { PendingFiles } from '@mdakit/project';
import { readRuns, resultsFolder } from '@mdakit/store';
import { configName, effectiveOptions, latestEdition, optionsUsedBy, type Conventions } from '@mdakit/stages';
import { writeConfig, type Entry } from '../config/write-config';
import { fileOutcomes } from '../file-outcomes';
import { configExists } from '../messages';
import type { Project } from '../open-project';
import type { Outcome } from '../outcome';
import { attemptInProject } from '../session';
import { readSource } from '../sources/read-source';
import { planSteps } from '../transform/plan-steps';
import type { ModelRequest } from './load-model';

export interface InitRequest extends ModelRequest {
  /** By default `java` and `ddl`. */
  readonly transformations?: readonly string[];
  readonly conventions?: Conventions;
  readonly db?: string;
}

/** With the options that `mda transform` has remembered for it, which a run of the config would otherwise reset. */
function entryFor(name: string, { db, conventions }: InitRequest, { registry }: Project, files: PendingFiles): Entry {
  const [step] = planSteps(registry, [name]);
  if (!step || step.chain.length > 0) return { name };
  const { conventions: former, ...remembered } = readRuns(files).get(step.transformation.namespace)?.options ?? {};
  const product = db === undefined || step.transformation.follows ? {} : optionsUsedBy(step.transformation, { db });
  effectiveOptions(registry, step.transformation, product);
  return { name, options: { ...remembered, ...(former && !conventions && { conventions: former }), ...product } };
}

/** Writes a config, and the schemas by which editors check it and the files in models/. */
export function init(project: Project, request: InitRequest = {}): Promise<Result<Outcome>> {
  return attemptInProject(project, { readOnly: false }, async (files, report) => {
    const { model, encoding, transformations = [] } = request;
    if (files.read(configName)) fail(configExists(undefined, { file: configName }));
    planSteps(project.registry, transformations);
    if (model !== undefined) await readSource(project, { path: model, name: model, encoding }, report);
    const file = model === undefined ? undefined : relative(project.folder, resolve(model)).replaceAll(sep, '/');
    // Results that are there already keep the defaults under which they were made.
    const edition = files.list(resultsFolder).length > 0 ? undefined : latestEdition;
    const entries = (request.transformations ?? ['java', 'ddl']).map((name) => entryFor(name, request, project, files));
    await writeConfig(files, file, { ...request, edition, transformations: entries });
    return { steps: [], files: await fileOutcomes(files.writes, new Map(), false), written: true };
  });
}
