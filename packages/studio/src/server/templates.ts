import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { elementsBelow } from '@mdakit/diagrams';
import { fail, indexOf, isDeclaredType, isSilenced, unwrap, type Result } from '@mdakit/model';
import type { Project } from '@mdakit/pipeline';
import {
  completionsOf,
  listTemplates,
  newTransformation,
  overrideTemplate,
  previewTemplate,
  resetTemplates,
  saveTemplate,
  spellingOf,
  syntaxFaultsOf,
  type Spelling,
  type TemplateEntry,
} from '@mdakit/template-tools';
import * as z from 'zod';
import { selectionGone } from '../messages';
import { locate, selection } from './browsing';
import { call } from './call';
import { hasWithin } from './stereotypes';
import { job, rehearsalOf } from './settings';

const transformation = z.object({ transformation: z.string() });
const language = z.enum(['hbs', 'ctf']);
const variant = z.object({
  name: z.string(),
  classStereotype: z.string().optional(),
  featureStereotype: z.string().optional(),
});
const address = variant.extend(transformation.shape);

const spelling = z.object({
  encoding: z.enum(['utf-8', 'utf-16le', 'utf-16be']),
  hasByteOrderMark: z.boolean(),
  hasCrlf: z.boolean(),
});

export interface ListedTemplate extends TemplateEntry {
  /** Of a file of the project. A draft keeps it, in case the file is deleted. */
  readonly spelling?: Spelling | undefined;
}

async function withSpelling(template: TemplateEntry, folder: string): Promise<ListedTemplate> {
  if (!template.modified) return template;
  return { ...template, spelling: await readFile(resolve(folder, template.file)).then(spellingOf, () => undefined) };
}

export const list = call(transformation, async (request, workspace, report) => {
  const entries = unwrap(await listTemplates(await workspace.project(report), request.transformation), report);
  const templates = await Promise.all(entries.map((entry) => withSpelling(entry, workspace.folder)));
  return { transformation: request.transformation, templates };
});

/** A call that hands its request to a command of the project. */
const command = <Request, Value>(
  schema: z.ZodType<Request>,
  run: (project: Project, request: NoInfer<Request>) => Promise<Result<Value>>,
) =>
  call(schema, async (request, workspace, report) =>
    unwrap(await run(await workspace.project(report), request), report),
  );

export const completions = command(transformation.extend({ language }), completionsOf);
export const check = command(z.object({ language, text: z.string() }), syntaxFaultsOf);
export const save = command(
  address.extend({ language, text: z.string(), seen: z.string().optional(), spelling: spelling.optional() }),
  (project, request) => saveTemplate(project, { ...request, seen: request.seen }),
);
export const override = command(address.extend({ language: language.optional() }), overrideTemplate);
export const reset = command(address, resetTemplates);
export const create = command(z.object({ name: z.string(), from: z.string() }), newTransformation);

const expansion = selection.extend({
  ...transformation.shape,
  options: z.record(z.string(), z.string()).optional(),
  job: job.optional(),
  unsaved: variant.extend({ language, text: z.string() }),
});

/** What a run would have the templates write for the selected element, or for the first one in the selected package. */
export const expand = call(expansion, async ({ model: id, guid, job, ...request }, workspace, report) => {
  const model = await workspace.model(id, () => undefined);
  const { holder } = locate(model, guid) ?? fail(selectionGone());
  const all = 'kind' in holder ? [holder] : elementsBelow(holder);
  const nothing = { text: '', diagnostics: [], element: undefined, isLeftOut: false, lacks: undefined };
  if (all.length === 0) return nothing;
  const on = id === '' ? [(all.find(isDeclaredType) ?? all[0])?.origin?.namespace ?? ''] : undefined;
  const within = await rehearsalOf(workspace, id, { step: { name: request.transformation }, job, on }, report);
  const candidates = all.filter((one) => within.selection.elements.has(one.guid));
  const { classStereotype } = request.unsaved;
  const fitting = classStereotype ? candidates.find((one) => hasWithin(model, one, classStereotype)) : undefined;
  const element = fitting ?? candidates.find(isDeclaredType) ?? candidates[0];
  if (!element) return { ...nothing, isLeftOut: true };
  const project = await workspace.project(() => undefined);
  const preview = unwrap(await previewTemplate(project, { ...request, model, within, element: element.guid }), report);
  const diagnostics = preview.diagnostics.filter((one) => !isSilenced(one, project.config.silence));
  const lacks = fitting ? undefined : classStereotype;
  return { ...nothing, lacks, text: preview.text, diagnostics, element: indexOf(model).pathOf(element) };
});
