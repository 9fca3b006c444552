import { literalsOf, type Element } from '@mdakit/model';
import type { Run } from '@mdakit/template-engine';

/** The code has each literal under the very name that the rows hold. */
export function hasPlainLiterals(run: Run, enumeration: Element): boolean {
  const naming = run.naming(run.option('language'));
  const names = literalsOf(run.index, enumeration).map(({ name }) => name);
  return new Set(names).size === names.length && names.every((name) => naming?.legal(name, 'literal') === name);
}
