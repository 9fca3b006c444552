/** What prints the classes of a language. */
import type { Registry } from '../registry';

/** The set of templates that prints a language, if there is one. */
export const codeSetOf = ({ transformations }: Registry, language: string): string | undefined =>
  transformations.findLast((layer) => layer.language?.name?.toLowerCase() === language.toLowerCase())?.name;

/** A generator in code has no templates to replace. */
export const isPrintedInCode = (registry: Registry, language: string): boolean =>
  codeSetOf(registry, language) === undefined &&
  registry.generators.some(({ naming }) => naming?.language.toLowerCase() === language.toLowerCase());
