import { relative, resolve, sep } from 'node:path';
import { fail, type Result } from '@mdakit/model';
import { configName, type Conventions } from '@mdakit/stages';
import { writeModelSchema } from '@mdakit/store';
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

const schemas = '.mda/schemas';
const scalar = (text: string): string =>
  /^[\w./][\w./-]*\.\w+$|^[a-z][\w:-]*\w$/.test(text) ? text : JSON.stringify(text);

function configText(file: string | undefined, request: InitRequest): string {
  const { encoding, conventions, transformations = ['java', 'ddl'] } = request;
  const models = [
    `  - file: ${scalar(file ?? 'model.xmi')}`,
    ...(encoding === undefined ? [] : [`    encoding: ${scalar(encoding)}`]),
    '    transformations:',
    ...transformations.map((name) => `      - ${scalar(name)}`),
  ];
  return [
    `# yaml-language-server: $schema=${schemas}/config.schema.json`,
    ...(conventions === undefined ? [] : [`conventions: ${scalar(conventions)}`]),
    'models:',
    ...(file === undefined ? models.map((line) => `  #${line.slice(1)}`) : models),
    '',
    '# Your own types, as common ones:',
    '# types:',
    '#   Percentage: decimal(5,2)',
    '',
  ].join('\n');
}

/** Writes a config, and the schemas by which editors check it and the files in models/. */
export function init(project: Project, request: InitRequest = {}): Promise<Result<Outcome>> {
  return attemptInProject(project, { readOnly: false }, async (files, report) => {
    const { model, encoding, transformations = [] } = request;
    if (files.read(configName)) fail(configExists(undefined, { file: configName }));
    planSteps(project.registry, transformations);
    if (model !== undefined) await readSource(project, { path: model, name: model, encoding }, report);
    const file = model === undefined ? undefined : relative(project.folder, resolve(model)).replaceAll(sep, '/');
    const { configJsonSchema } = await import('../config/schemas');
    files.write(configName, configText(file, request));
    files.write(`${schemas}/config.schema.json`, `${JSON.stringify(configJsonSchema(), null, 2)}\n`);
    await writeModelSchema(files);
    return { steps: [], files: await fileOutcomes(files.writes, new Map(), false), written: true };
  });
}
