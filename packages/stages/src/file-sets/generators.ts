import { isTypeIn, withNested, type GeneratedFile, type Generator } from '@mdakit/codegen';
import { namingOf } from '@mdakit/declarations';
import { attempt, attemptAsync, foldName, unwrap } from '@mdakit/model';
import { fileIn, isFileResult } from '@mdakit/template-engine';
import { findTransformation, layersNamed } from '../catalogue/transformations';
import { expandInput } from '../expand-input';
import type { Registry } from '../registry';

/** Puts on disk what sets of file templates have left among the results. */
export const fileResultsGenerator: Generator = {
  name: 'files',
  accepts: isFileResult,
  generate: ({ elements }) =>
    attempt(() => elements.map((result) => ({ ...fileIn(result), id: result.guid, elements: [result.guid] }))),
};

/** Prints the classes that are in a language, with the set of templates that names it. */
function generatorOf(name: string, language: string, registry: () => Registry): Generator {
  return {
    name,
    naming: { language, policy: () => namingOf(findTransformation(registry(), name).language) },
    accepts: (element, index) => isTypeIn(language, element, index),
    generate: ({ index, root, elements, options, sourcesOnly, traced }) =>
      attemptAsync(async (report) => {
        const selected = new Set(elements.flatMap(withNested).map(({ guid }) => guid));
        const selection = { model: index.model, outermost: root.guid, elements: selected };
        const stated = { ...options, language, sourcesOnly: sourcesOnly ? 'true' : '' };
        const step = { transformation: findTransformation(registry(), name), options: stated };
        const input = expandInput({ registry: registry(), config: {} }, step, selection);
        const { files = [] } = unwrap(
          await registry().stages.expand({ ...input, isTraced: traced !== undefined }),
          report,
        );
        return files.map(({ source, role, ...file }): GeneratedFile => {
          const element = index.element(source);
          const printed = element ? withNested(element).map(({ guid }) => guid) : [];
          return { ...file, id: source + role, elements: printed };
        });
      }),
  };
}

/** The latest first. A language that has a generator in code keeps it. */
export function generatorsOfFileSets(base: Registry, complete: () => Registry): Generator[] {
  const taken = new Set(base.generators.flatMap(({ naming }) => naming?.language.toLowerCase() ?? []));
  const named = new Set<string>();
  return base.transformations.toReversed().flatMap(({ name: spelling, language: { name: language } = {} }) => {
    if (!language || taken.has(language.toLowerCase())) return [];
    const { name = spelling, abstract = false } = layersNamed(base, spelling)[0] ?? {};
    if (abstract || named.has(foldName(name))) return [];
    named.add(foldName(name));
    return generatorOf(name, language, complete);
  });
}
