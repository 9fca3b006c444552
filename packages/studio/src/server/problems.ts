/** What is wrong with the project's files, and the way to each place that a message names. */
import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, resolve, sep } from 'node:path';
import {
  attemptAsync,
  checkModel,
  fail,
  foldDiagnostics,
  indexOf,
  isSilenced,
  perObject,
  unwrap,
  type Diagnostic,
  type Model,
} from '@mdakit/model';
import { probableRenamesIn, readSourceText, ruleFaultsOf } from '@mdakit/pipeline';
import { listTemplates, listTransformations, syntaxFaultsOf } from '@mdakit/template-tools';
import * as z from 'zod';
import { cannotShow } from '../messages';
import { featuresIn } from './browsing';
import { call, quietly } from './call';
import type { Workspace } from './workspace';

const longestText = 5_000_000;

/** What reading a model has said, and what would stop any run on it. */
export const modelProblems = call(
  z.object({ model: z.string() }),
  async ({ model: id }, workspace): Promise<Diagnostic[]> => {
    const project = await workspace.project(quietly);
    const read = await attemptAsync((report) => workspace.model(id, report));
    const model = read.ok ? await workspace.joined(id) : undefined;
    const faults = model ? [...checkModel(model), ...(id === '' ? [] : ruleFaultsOf(project, model))] : [];
    // Which warnings apply depends on what a run selects.
    const own = foldDiagnostics(faults.filter(({ severity }) => severity === 'error'));
    const renames = read.ok && id !== '' ? await probableRenamesIn(project, read.value, id) : [];
    return [...read.diagnostics, ...own, ...renames].filter((one) => !isSilenced(one, project.config.silence));
  },
);

/** The faults in the project's own templates, as they are saved. */
export const templateProblems = call(z.object({}), async (_, workspace): Promise<Diagnostic[]> => {
  const project = await workspace.project(quietly);
  const faults = new Map<string, Diagnostic[]>();
  for (const { name, modified } of unwrap(await listTransformations(project), quietly)) {
    for (const template of modified.length > 0 ? unwrap(await listTemplates(project, name), quietly) : []) {
      const { file, label } = template;
      if (!template.modified || label.startsWith('code/') || faults.has(file)) continue;
      const found = unwrap(await syntaxFaultsOf(project, template), quietly);
      faults.set(
        file,
        found.map((fault) => ({ ...fault, place: { ...fault.place, file } })),
      );
    }
  }
  return [...faults.values()].flat();
});

const guidsByPath = perObject((model: Model) => {
  const index = indexOf(model);
  const guids = new Map<string, string>();
  for (const { guid, source, target } of index.connectors)
    for (const [near, far] of [
      [source, target],
      [target, source],
    ] as const) {
      const element = index.element(near.element);
      if (element && far.role) guids.set(`${index.pathOf(element)}.${far.role}`, guid);
    }
  for (const { item, holder } of featuresIn(model).values())
    guids.set(`${index.pathOf(holder)}.${item.name}`, item.guid);
  for (const item of [...index.packages, ...index.elements]) guids.set(index.pathOf(item), item.guid);
  return guids;
});

/** The item with a dotted path or its end, or else the nearest around it. */
async function itemAt(workspace: Workspace, path: string, preferred: string | undefined) {
  const models = [...(await workspace.models())].sort(
    ([one], [other]) => Number(other === preferred) - Number(one === preferred),
  );
  for (let rest = path; rest !== ''; rest = rest.replace(/(^|\.)[^.]*$/, '')) {
    for (const [model, content] of models) {
      const guids = guidsByPath(content);
      const guid = guids.get(rest) ?? [...guids].find(([whole]) => whole.endsWith(`.${rest}`))?.[1];
      if (guid) return { model, guid };
    }
  }
  return undefined;
}

/** A template may be inherited by several transformations. */
async function templateAt(workspace: Workspace, file: string, preferred: string | undefined) {
  if (!/(^|\/)templates\//.test(file)) return undefined;
  const project = await workspace.project(quietly);
  const all = unwrap(await listTransformations(project), quietly).map(({ name }) => name);
  const likely = [preferred, file.split('/').at(-2)].flatMap((name) => all.find((one) => one === name) ?? []);
  for (const transformation of new Set([...likely, ...all])) {
    const found = unwrap(await listTemplates(project, transformation), quietly).find((one) => one.file === file);
    if (found) return { transformation, template: found.label };
  }
  return undefined;
}

const place = z.object({
  file: z.string().optional(),
  element: z.string().optional(),
  /** Where the user is, for a place that could be in several. */
  model: z.string().optional(),
  transformation: z.string().optional(),
});

export const locatePlace = call(place, async ({ file, element, model, transformation }, workspace) => ({
  item: element === undefined ? undefined : await itemAt(workspace, element, model),
  template: file === undefined ? undefined : await templateAt(workspace, file, transformation),
}));

/** A file that a message names: one that a model was read from, or one of those that mdakit keeps in the project. */
export const placeText = call(z.object({ file: z.string() }), async ({ file }, workspace, report) => {
  // A config that cannot be read names no sources, and is a file to be shown.
  const sources = await workspace.sources().catch(() => []);
  if (sources.length > 0) await workspace.models();
  const source = sources.find(({ name }) => name === file);
  const { config, templates, results, generated, migrations } = workspace.areas;
  const homes = [...config, ...templates, ...results, ...generated, ...migrations].filter((home) => existsSync(home));
  const isKept = (path: string): boolean =>
    homes.some((home) => (realpathSync(path) + sep).startsWith(realpathSync(home) + sep));
  const candidates = source
    ? [source.path]
    : [workspace.folder, '.', ...sources.map(({ path }) => dirname(path))].map((home) => resolve(home, file));
  const path = candidates.find(
    (one) => existsSync(one) && statSync(one).isFile() && (workspace.readFiles.has(one) || isKept(one)),
  );
  if (path === undefined || statSync(path).size > longestText) return fail(cannotShow(undefined, { file }));
  return { file, text: unwrap(readSourceText({ path, name: file, encoding: source?.encoding }), report) };
});
