import { fail, unwrap, type Report } from '@mdakit/model';
import { openProject, type Project } from '@mdakit/pipeline';
import {
  isInProject,
  layersNamed,
  layersOf,
  parseTemplateFileName,
  projectTemplates,
  templateLabel,
  templatesIn,
  type Registry,
  type TransformationDefinition,
} from '@mdakit/stages';
import { isCodeFile, variantKey, type TemplateSource } from '@mdakit/template-engine';
import { noSuchTemplate } from './messages';

/** One template of a transformation. */
export interface TemplateAddress {
  readonly transformation: string;
  /** `Attribute`. It may carry the stereotypes and language as a file's name does: `Attribute.FS=secret.ctf`. */
  readonly name: string;
  readonly classStereotype?: string;
  readonly featureStereotype?: string;
}

/** @internal */
export type Variant = Omit<TemplateAddress, 'transformation'> & Partial<Pick<TemplateSource, 'language'>>;

/** @internal A project holds its templates as they were when it was opened, and a front may keep it open for long. */
export async function currentRegistry({ folder, config, options }: Project, report: Report): Promise<Registry> {
  return unwrap(await openProject(folder, { ...options, config }), report).registry;
}

const bare = (stereotype: string | undefined): string | undefined =>
  stereotype?.replace(/^\s*(<<|«)?\s*|\s*(>>|»)?\s*$/g, '') || undefined;

function variantOf(address: Variant): Variant {
  const withExtension = parseTemplateFileName(address.name);
  if (withExtension && isCodeFile(withExtension)) return withExtension;
  const parsed = withExtension ?? parseTemplateFileName(`${address.name}.hbs`);
  return {
    name: parsed?.name ?? address.name,
    classStereotype: address.classStereotype || parsed?.classStereotype,
    featureStereotype: address.featureStereotype || parsed?.featureStereotype,
    language: address.language ?? withExtension?.language,
  };
}

function latest(layers: readonly TransformationDefinition[]): Map<string, TemplateSource> {
  return new Map(layers.flatMap(templatesIn).map((template) => [variantKey(template), template]));
}

/** @internal A transformation's templates by `variantKey`, told apart by who supplies them. */
export class TemplateLayers {
  readonly name: string;
  /** Where the project keeps, or would keep, its own. */
  readonly folder: string;
  /** No built-in or extension has its name. */
  readonly isOwn: boolean;
  readonly effective: ReadonlyMap<string, TemplateSource>;
  readonly own: ReadonlyMap<string, TemplateSource>;
  /** What would run without the project's folder. */
  readonly inherited: ReadonlyMap<string, TemplateSource>;
  /** Those that run and are files of the project, in this transformation's folder or in that of one it extends. */
  readonly modified: ReadonlySet<TemplateSource>;

  constructor(registry: Registry, spelling: string) {
    const all = layersOf(registry, spelling);
    const named = layersNamed(registry, spelling);
    const own = named.filter(isInProject);
    this.name = named[0]?.name ?? spelling;
    this.folder = own.at(-1)?.folder ?? `${projectTemplates}/${this.name}`;
    this.isOwn = own.length === named.length;
    this.effective = latest(all);
    this.own = latest(own);
    this.inherited = latest(all.filter((layer) => !own.includes(layer)));
    const inProject = new Set(all.filter(isInProject).flatMap(templatesIn));
    this.modified = new Set([...this.effective.values()].filter((template) => inProject.has(template)));
  }

  /** A stereotype may be typed as a diagram shows it, `<<entity>>`, unless a template has just that in its name. */
  variantAt(address: Variant): Variant {
    const typed = variantOf(address);
    if (this.effective.has(variantKey(typed))) return typed;
    return { ...typed, classStereotype: bare(typed.classStereotype), featureStereotype: bare(typed.featureStereotype) };
  }

  pathOf(variant: Variant, language: TemplateSource['language']): string {
    return `${this.folder}/${templateLabel(variant)}${isCodeFile(variant) ? '' : `.${language}`}`;
  }

  lacks(variant: Variant): never {
    const known = [...this.effective.values()].map(templateLabel).sort();
    return fail(noSuchTemplate({ label: templateLabel(variant), transformation: this.name, known }));
  }
}
