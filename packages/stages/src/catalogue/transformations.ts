import { memoized } from '@mdakit/codegen';
import { fail, foldName, perObject } from '@mdakit/model';
import type { FileLanguage, TemplateSet, TemplateSource } from '@mdakit/template-engine';
import type { Following, OptionRule, TransformationDefinition } from '../extension';
import { badTemplateFile, unknownTransformation } from '../messages';
import type { Registry } from '../registry';

/** A transformation with all its layers applied. */
export interface Transformation extends TemplateSet {
  readonly name: string;
  readonly description: string;
  readonly expects: string;
  readonly options: Readonly<Record<string, OptionRule>>;
  readonly follows?: Following | undefined;
  readonly tablesThrough?: string | undefined;
}

export const projectTemplates = 'templates';

export const isInProject = ({ folder }: TransformationDefinition): boolean =>
  folder?.startsWith(`${projectTemplates}/`) === true;

const defaultSet = 'copy';
const defaultFileSet = 'file-set';

function answering(among: readonly TransformationDefinition[], spelling: string): string | undefined {
  const wanted = foldName(spelling);
  const isWanted = (name = ''): boolean => name !== '' && foldName(name) === wanted;
  const layer =
    among.find(({ name }) => isWanted(name)) ??
    among.find(({ namespace, aliases = [] }) => [namespace, ...aliases].some(isWanted));
  return layer && foldName(layer.name);
}

/** A project's folder may spell a built-in's name as Enterprise Architect does: `C#`. */
const keysIn = perObject((transformations: Registry['transformations']) => {
  const shipped = transformations.filter((layer) => !isInProject(layer));
  return memoized((name: string) => answering(shipped, name) ?? foldName(name));
});

/** The layers of one name: the built-in, then those of extensions, then the project's. */
export function layersNamed({ transformations }: Registry, spelling: string): TransformationDefinition[] {
  const [keyOf, key] = [keysIn(transformations), answering(transformations, spelling)];
  const layers = transformations.filter(({ name }) => key !== undefined && keyOf(name) === keyOf(key));
  const [first, ...later] = layers;
  return first?.yieldsName && later.some((layer) => layer.namespace ?? layer.extends) ? later : layers;
}

/** The transformations that can be run. */
export function transformationNames(registry: Registry): string[] {
  const firsts = registry.transformations.filter((layer) => layersNamed(registry, layer.name)[0] === layer);
  return firsts
    .filter(({ abstract }) => !abstract)
    .map(({ name }) => name)
    .sort();
}

/** Every layer that a transformation's templates come from, the lowest first. */
export function layersOf(
  registry: Registry,
  spelling: string,
  above: readonly string[] = [],
): TransformationDefinition[] {
  const own = layersNamed(registry, spelling);
  const name = own[0]?.name ?? fail(unknownTransformation({ name: spelling, known: transformationNames(registry) }));
  if (above.includes(name))
    fail(badTemplateFile({ cause: `Transformations extend each other: ${[...above, name].join(' -> ')}.` }));
  if (name === defaultSet || name === defaultFileSet) return own;
  const usual = own.some(({ writes }) => writes) ? defaultFileSet : defaultSet;
  return [...layersOf(registry, own.findLast((layer) => layer.extends)?.extends ?? usual, [...above, name]), ...own];
}

export function templatesIn({ templates }: TransformationDefinition): readonly TemplateSource[] {
  return typeof templates === 'function' ? templates() : templates;
}

/** By its name, namespace or an alias, in any letter case. */
export function findTransformation(registry: Registry, spelling: string): Transformation {
  const layers = layersOf(registry, spelling);
  const own = layersNamed(registry, spelling);
  if (own[0]?.abstract) fail(unknownTransformation({ name: spelling, known: transformationNames(registry) }));
  const name = own[0]?.name ?? spelling;
  const options: Record<string, OptionRule> = {};
  for (const [option, rule] of layers.flatMap((layer) => Object.entries(layer.options ?? {}))) {
    options[option] = { ...options[option], ...rule };
  }
  return {
    name,
    namespace: own.findLast((layer) => layer.namespace)?.namespace ?? name,
    description: own.findLast((layer) => layer.description)?.description ?? '',
    expects: layers.findLast((layer) => layer.expects)?.expects ?? 'any element',
    options,
    interprets: layers.findLast((layer) => layer.interprets !== undefined)?.interprets,
    follows: layers.findLast((layer) => layer.follows)?.follows,
    tablesThrough: layers.findLast((layer) => layer.tablesThrough !== undefined)?.tablesThrough,
    writes: layers.findLast((layer) => layer.writes)?.writes,
    escapes: layers.findLast((layer) => layer.escapes)?.escapes,
    syntax: layers.findLast((layer) => layer.syntax)?.syntax,
    language: layers.reduce<FileLanguage | undefined>(
      (all, { language }) => (language ? { ...all, ...language, types: { ...all?.types, ...language.types } } : all),
      undefined,
    ),
    templates: layers.flatMap(templatesIn),
  };
}
