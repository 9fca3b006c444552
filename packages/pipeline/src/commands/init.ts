import { relative, resolve, sep } from 'node:path';
import { fail, type Result } from '@mdakit/model';
import { resultsFolder } from '@mdakit/store';
import { configName, latestEdition, type Conventions } from '@mdakit/stages';
import { writeConfig } from '../config/write-config';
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
    await writeConfig(files, file, {
      ...request,
      edition,
      transformations: request.transformations ?? ['java', 'ddl'],
    });
    return { steps: [], files: await fileOutcomes(files.writes, new Map(), false), written: true };
  });
}
