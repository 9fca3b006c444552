import { attemptAsync, type Result } from '@mdakit/model';
import type { Project } from '@mdakit/pipeline';
import { findTransformation, templateLabel, transformationNames, type OptionRule } from '@mdakit/stages';
import { variantKey, vocabularyOf, type TemplateSource, type Vocabulary } from '@mdakit/template-engine';
import { currentRegistry, TemplateLayers, type TemplateAddress } from './template-layers';

export interface TemplateEntry extends TemplateSource {
  /** Its name with its stereotypes: `Attribute.FS=secret`. */
  readonly label: string;
  /** It is a file of the project. */
  readonly modified: boolean;
}

export interface TransformationEntry {
  readonly name: string;
  readonly namespace: string;
  readonly description: string;
  readonly options: Readonly<Record<string, OptionRule>>;
  /** It exists only in the project. */
  readonly own: boolean;
  /** The labels of its templates that are files of the project. */
  readonly modified: readonly string[];
}

/** The names that an editor can offer. */
export interface Completions extends Vocabulary {
  readonly templates: readonly string[];
}

function entryOf(template: TemplateSource, { modified }: TemplateLayers): TemplateEntry {
  return { ...template, label: templateLabel(template), modified: modified.has(template) };
}

export function listTransformations(project: Project): Promise<Result<readonly TransformationEntry[]>> {
  return attemptAsync(async (report) => {
    const registry = await currentRegistry(project, report);
    return transformationNames(registry).map((name) => {
      const { namespace, description, options } = findTransformation(registry, name);
      const { isOwn, modified } = new TemplateLayers(registry, name);
      return { name, namespace, description, options, own: isOwn, modified: [...modified].map(templateLabel).sort() };
    });
  });
}

/** The templates that a transformation runs, whichever layer each comes from. */
export function listTemplates(project: Project, transformation: string): Promise<Result<readonly TemplateEntry[]>> {
  return attemptAsync(async (report) => {
    const layers = new TemplateLayers(await currentRegistry(project, report), transformation);
    const entries = [...layers.effective.values()].map((template) => entryOf(template, layers));
    return entries.sort((left, right) => (left.label < right.label ? -1 : 1));
  });
}

/** With `original`, the template that the project's replaces. */
export function showTemplate(
  project: Project,
  request: TemplateAddress & { readonly original?: boolean },
): Promise<Result<TemplateEntry>> {
  return attemptAsync(async (report) => {
    const layers = new TemplateLayers(await currentRegistry(project, report), request.transformation);
    const variant = layers.variantAt(request);
    const templates = request.original ? layers.inherited : layers.effective;
    return entryOf(templates.get(variantKey(variant)) ?? layers.lacks(variant), layers);
  });
}

export function completionsOf(
  project: Project,
  request: { readonly transformation: string; readonly language: TemplateSource['language'] },
): Promise<Result<Completions>> {
  return attemptAsync(async (report) => {
    const registry = await currentRegistry(project, report);
    const { effective } = new TemplateLayers(registry, request.transformation);
    const templates = new Set([...effective.values()].map(({ name }) => name.replaceAll(' ', '')));
    return { ...vocabularyOf(request.language, registry.macros, registry.fields), templates: [...templates].sort() };
  });
}
