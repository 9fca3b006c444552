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
  syntaxFaultsOf,
} from '@mdakit/template-tools';
import * as z from 'zod';
import { selectionGone } from '../messages';
import { locate, selection } from './browsing';
import { call } from './call';
import { job, rehearsalOf } from './settings';

const transformation = z.object({ transformation: z.string() });
const language = z.enum(['hbs', 'ctf']);
const variant = z.object({
  name: z.string(),
  classStereotype: z.string().optional(),
  featureStereotype: z.string().optional(),
});
const address = variant.extend(transformation.shape);

export const list = call(transformation, async (request, workspace, report) => ({
  transformation: request.transformation,
  templates: unwrap(await listTemplates(await workspace.project(report), request.transformation), report),
}));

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
  address.extend({ language, text: z.string(), seen: z.string().optional() }),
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
  const nothing = { text: '', diagnostics: [], element: undefined, isLeftOut: false };
  if (all.length === 0) return nothing;
  const on = id === '' ? [(all.find(isDeclaredType) ?? all[0])?.origin?.namespace ?? ''] : undefined;
  const within = await rehearsalOf(workspace, id, { step: { name: request.transformation }, job, on }, report);
  const candidates = all.filter((one) => within.selection.elements.has(one.guid));
  const element = candidates.find(isDeclaredType) ?? candidates[0];
  if (!element) return { ...nothing, isLeftOut: true };
  const project = await workspace.project(() => undefined);
  const preview = unwrap(await previewTemplate(project, { ...request, model, within, element: element.guid }), report);
  const diagnostics = preview.diagnostics.filter((one) => !isSilenced(one, project.config.silence));
  return { ...nothing, text: preview.text, diagnostics, element: indexOf(model).pathOf(element) };
});
