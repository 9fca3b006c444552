import { parse } from 'node:path';
import { fail, indexOf, requireSound, type Result } from '@mdakit/model';
import { outputsOf, productName, slug } from '@mdakit/stages';
import { ProjectState } from '@mdakit/store';
import { fileOutcomes } from '../file-outcomes';
import { generateCode } from '../generate/generate-code';
import { outputFoldersOf, outputsNamedBy } from '../generate/stored-outputs';
import { reportUnserved } from '../generate/unserved-elements';
import { emptyProject, nothingToGenerate } from '../messages';
import type { Project } from '../open-project';
import type { Outcome } from '../outcome';
import { attemptInProject } from '../session';
import { reportOwnTemplates } from '../sources/own-templates';
import { readSource } from '../sources/read-source';

export interface GenerateRequest {
  /** A model file that is platform-specific already. Without one, the project's results are generated. */
  readonly model?: string;
  readonly encoding?: string;
  /** For tables that name no database product. */
  readonly db?: string;
  readonly dryRun?: boolean;
}

/** Generates code without transforming. */
export function generate(
  project: Project,
  { model: file, encoding, db, dryRun = false }: GenerateRequest = {},
): Promise<Result<Outcome>> {
  const { registry } = project;
  const source = file === undefined ? undefined : slug(parse(file).name);
  const home = source === undefined ? undefined : `generated/${source}`;
  return attemptInProject(project, { readOnly: dryRun }, async (files, report) => {
    const state = file === undefined ? await ProjectState.load(files, report) : undefined;
    const model =
      state?.model ?? (await readSource(project, { path: file ?? '', name: file ?? '', encoding, db }, report));
    requireSound(model, report);
    if (file !== undefined) reportOwnTemplates(model, registry, file, report);
    if (file === undefined && !model.root.packages && !model.root.elements) fail(emptyProject());
    const places = { home, outputFolders: state && outputFoldersOf(state) };
    const outputs = outputsOf(model, registry.generators, { db: productName(registry, db) }, places);
    const candidates = indexOf(model).elements.filter(
      ({ language }) => language ?? (file !== undefined && outputs.length > 0),
    );
    reportUnserved(model, candidates, outputs, report);
    if (outputs.length === 0)
      fail(nothingToGenerate({ generators: registry.generators.map(({ name }) => name) }, { file }));
    const marks = await generateCode(registry.generators, outputs, { project, files, report, source });
    return {
      steps: [],
      files: await fileOutcomes(files.writes, marks, dryRun),
      ...outputsNamedBy(state?.runs.values() ?? []),
      written: !dryRun,
    };
  });
}
