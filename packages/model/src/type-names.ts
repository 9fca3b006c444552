import { isDeclaredType, isValueType } from './classification';
import type { Element } from './model';
import type { ModelIndex } from './model-index';
import { foldName } from './names';

/** The types that a name can mean, those nearest to `from` first. It may be qualified: `sales.Money`, `sales::Money`. */
export function typesNamed(index: ModelIndex, name: string, from?: Element): Element[] {
  const isType = (element: Element): boolean => isDeclaredType(element) || isValueType(element);
  let found = index.elementsNamed(name).filter(isType);
  if (found.length === 0 && /\.|::/.test(name)) {
    const ending = foldName(`.${name.replaceAll('::', '.').replace(/^\./, '')}`);
    const candidates = index.elementsNamed(name.replace(/^.*(\.|::)/, '')).filter(isType);
    found = candidates.filter((element) => foldName(`.${index.pathOf(element)}`).endsWith(ending));
  }
  if (found.length < 2 || !from) return found;
  const around = index.packagesAround(from.guid);
  const distanceTo = ({ guid }: Element): number => {
    const holders = index.packagesAround(guid);
    const shared = holders.filter((holder, depth) => holder === around[depth]).length;
    return (around.length - shared) * 1000 + holders.length - shared;
  };
  return found.sort((left, right) => distanceTo(left) - distanceTo(right));
}
