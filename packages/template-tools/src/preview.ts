import { attemptAsync, indexOf, type Diagnostic, type Model, type Result } from '@mdakit/model';
import type { Project, Rehearsal } from '@mdakit/pipeline';
import {
  expandStage,
  findTransformation,
  parseStage,
  select,
  selectionFor,
  sharedOptions,
  type Selection,
} from '@mdakit/stages';
import { variantKey, type TemplateSource } from '@mdakit/template-engine';
import { currentRegistry, TemplateLayers, type TemplateAddress } from './template-layers';

export interface PreviewRequest {
  readonly transformation: string;
  readonly model: Model;
  /** The name, dotted path or GUID of the element to expand; `within` a run, its GUID. */
  readonly element: string;
  /** Runs in place of the saved template of that name and those stereotypes. */
  readonly unsaved?: Omit<TemplateAddress, 'transformation'> & Pick<TemplateSource, 'language' | 'text'>;
  /** The database product is the option `db`. */
  readonly options?: Readonly<Record<string, string>>;
  /** The run that the element is shown as a part of. Without it, the element is transformed alone. */
  readonly within?: Rehearsal;
}

export interface Preview {
  /** Empty when a template failed. Files are shown one after another, each below its path. */
  readonly text: string;
  /** Of the templates and of the text that they wrote, errors too. */
  readonly diagnostics: readonly Diagnostic[];
}

/** The templates see all that is selected, and write only the element. */
function listing(selection: Selection, guid: string): Selection {
  const index = indexOf(selection.model);
  const around = index.packagesAround(guid).map((holder) => holder.guid);
  const { elements } = select(selection.model, { elements: [guid] });
  return { ...selection, listed: new Set([...around, ...elements]) };
}

/** Writes nothing. It fails only for a wrong request; what is wrong with the templates is part of the preview. */
export function previewTemplate(project: Project, request: PreviewRequest): Promise<Result<Preview>> {
  return attemptAsync(async (report) => {
    const registry = await currentRegistry(project, report);
    const saved = findTransformation(registry, request.transformation);
    const templates = [...saved.templates];
    if (request.unsaved) {
      const { language, text } = request.unsaved;
      const layers = new TemplateLayers(registry, saved.name);
      const variant = layers.variantAt(request.unsaved);
      const own = layers.own.get(variantKey(variant));
      const file = own?.language === language ? own.file : layers.pathOf(variant, language);
      templates.push({ ...variant, language, text, file });
    }
    const { within } = request;
    const stated = within?.toRun ?? { transformation: saved, options: sharedOptions(project.config) };
    const transformation = { ...saved, namespace: stated.transformation.namespace, templates };
    const step = { ...stated, transformation, options: { ...stated.options, ...request.options } };
    const tools = { registry, config: project.config };
    const selection: Result<Selection> = within
      ? { ok: true, value: listing(within.selection, request.element), diagnostics: [] }
      : await selectionFor(tools, step, select(request.model, { elements: [request.element] }));
    const expanded = selection.ok ? await expandStage(tools, step)(selection.value) : selection;
    if (!expanded.ok) return { text: '', diagnostics: expanded.diagnostics };
    const shown = expanded.value.files?.map(({ path, content }) => `──── ${path}\n${content}`).join('\n');
    if (shown !== undefined) return { text: shown, diagnostics: expanded.diagnostics };
    const parsed = await parseStage(tools)(expanded.value);
    return { text: expanded.value.text, diagnostics: [...expanded.diagnostics, ...parsed.diagnostics] };
  });
}
