import { fail, indexOf, isDeclaredType, unwrap } from '@mdakit/model';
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
import { elementsBelow } from '../diagram/figures';
import { selectionGone } from '../messages';
import { locate, selection } from './browsing';
import { call } from './call';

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

export const completions = call(transformation.extend({ language }), async (request, workspace, report) =>
  unwrap(await completionsOf(await workspace.project(report), request), report),
);

export const check = call(z.object({ language, text: z.string() }), async (request, workspace, report) =>
  unwrap(await syntaxFaultsOf(await workspace.project(report), request), report),
);

export const save = call(
  address.extend({ language, text: z.string(), seen: z.string() }),
  async (request, workspace, report) => unwrap(await saveTemplate(await workspace.project(report), request), report),
);

export const override = call(address.extend({ language: language.optional() }), async (request, workspace, report) =>
  unwrap(await overrideTemplate(await workspace.project(report), request), report),
);

export const reset = call(address, async (request, workspace, report) =>
  unwrap(await resetTemplates(await workspace.project(report), request), report),
);

export const create = call(z.object({ name: z.string(), from: z.string() }), async (request, workspace, report) =>
  unwrap(await newTransformation(await workspace.project(report), request), report),
);

const expansion = selection.extend({
  ...transformation.shape,
  options: z.record(z.string(), z.string()).optional(),
  unsaved: variant.extend({ language, text: z.string() }),
});

/** What the templates write for the selected element, or for the first one in the selected package. */
export const expand = call(expansion, async ({ model: id, guid, ...request }, workspace, report) => {
  const model = await workspace.model(id, () => undefined);
  const { holder } = locate(model, guid) ?? fail(selectionGone());
  const candidates = 'kind' in holder ? [holder] : elementsBelow(holder);
  const element = candidates.find(isDeclaredType) ?? candidates[0];
  if (!element) return { text: '', diagnostics: [], element: undefined };
  const project = await workspace.project(() => undefined);
  const preview = unwrap(await previewTemplate(project, { ...request, model, element: element.guid }), report);
  return { ...preview, element: indexOf(model).pathOf(element) };
});
