import { memoized, NameScope, toFileName, type CodeUnit, type Generator, type Options } from '@mdakit/codegen';
import { getOrAdd, indexOf, tagValue, type Element, type Model, type Package } from '@mdakit/model';
import { refuseLeaving, type OutputFolders } from './output-folders';

/** All that one generator writes into one folder. Its files are recorded, and replaced, together. */
export interface Output {
  readonly generator: Generator;
  /** Relative to the project. */
  readonly folder: string;
  /** The folder is a transformation's `output`. */
  readonly isInApplication: boolean;
  readonly units: CodeUnit[];
}

export const slug = (name: string): string => toFileName(name.trim().toLowerCase().replace(/\s+/g, '-'));

interface Places {
  readonly home?: string | undefined;
  readonly outputFolders?: OutputFolders | undefined;
}

/** Hands each element of a model to the first generator that accepts it. */
export function outputsOf(
  model: Model,
  generators: readonly Generator[],
  options: Options,
  { home = 'generated', outputFolders }: Places = {},
): Output[] {
  const index = indexOf(model);
  const folders = new NameScope();
  // A namespace root's tag `folder`, which several may share; else its name, made its own.
  const folderOf = memoized((root: Package) => {
    const stated = tagValue(root, 'folder') ?? '';
    refuseLeaving(stated);
    return stated.split(/[\\/]/).filter(Boolean).map(toFileName).join('/') || folders.claim(slug(root.name));
  });
  const groups = new Map<string, { generator: Generator; root: Package; elements: Element[] }>();
  const add = (element: Element, root: Package): void => {
    const generator = generators.find((candidate) => candidate.accepts(element, index));
    if (!generator) return element.elements?.forEach((nested) => add(nested, root));
    getOrAdd(groups, root.guid + generator.name, () => ({ generator, root, elements: [] })).elements.push(element);
  };
  const visit = (holder: Package, above: Package): void => {
    if (tagValue(holder, 'generate') === 'false') return;
    const root = holder.namespaceRoot ? holder : above;
    for (const element of holder.elements ?? []) add(element, root);
    for (const child of holder.packages ?? []) visit(child, root);
  };
  visit(model.root, model.root);

  const outputs = new Map<string, Output>();
  for (const { generator, root, elements } of groups.values()) {
    // An element that was added by hand goes where its neighbours go.
    const [named] = outputFolders?.size ? elements.flatMap(({ guid }) => outputFolders.get(guid) ?? []) : [];
    const folder = named ?? `${home}/${root === model.root ? generator.name : folderOf(root)}`;
    const isInApplication = named !== undefined;
    const output = outputs.get(`${folder}\0${generator.name}`) ?? { generator, folder, isInApplication, units: [] };
    outputs.set(`${folder}\0${generator.name}`, output);
    output.units.push({ index, root, elements, options, ...(isInApplication && { sourcesOnly: true }) });
  }
  return [...outputs.values()];
}
