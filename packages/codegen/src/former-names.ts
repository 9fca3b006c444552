import { append, type Element } from '@mdakit/model';
import { nameInHierarchy, type Claim, type Hierarchy } from './inherited-names';

/**
 * As `nameInHierarchy`, but in a clash each feature that had its name before keeps it, even against a newcomer in a
 * base. `formerNameOf` gives that name, with its number if it had one.
 */
export function nameKeepingFormer<Feature extends Claim>(
  hierarchy: Hierarchy<Feature>,
  formerNameOf: (feature: Feature) => string | undefined,
  onNamed: (feature: Feature, name: string) => void,
): void {
  const { keyOf, ancestorsOf, agrees, builtIn } = hierarchy;
  const plain = new Map<Feature, string>();
  nameInHierarchy(hierarchy, (feature, name) => plain.set(feature, name));
  const contested = new Set([...plain].flatMap(([one, name]) => (name === one.wanted ? [] : keyOf(one, one.wanted))));
  const formerOf = (feature: Feature): string | undefined =>
    contested.has(keyOf(feature, feature.wanted)) ? formerNameOf(feature) : undefined;
  const isDisplaced = contested.size > 0 && [...plain].some(([feature, name]) => (formerOf(feature) ?? name) !== name);
  if (!isDisplaced) return plain.forEach((name, feature) => onNamed(feature, name));

  const kept = new Map<string, Feature>();
  const holderIn = (element: Element, key: string): Feature | undefined =>
    [element, ...ancestorsOf(element)].map(({ guid }) => kept.get(guid + key)).find(Boolean) ?? builtIn?.(element, key);
  const newcomers = new Map<Element | undefined, Feature[]>();
  for (const feature of plain.keys()) {
    const [{ owner }, name] = [feature, formerOf(feature)];
    const holder = owner && name !== undefined ? holderIn(owner, keyOf(feature, name)) : undefined;
    if (owner && name !== undefined && (!holder || (holder.owner !== owner && agrees(holder, feature)))) {
      kept.set(owner.guid + keyOf(feature, name), feature);
      onNamed(feature, name);
    } else append(newcomers, owner, feature);
  }
  nameInHierarchy({ ...hierarchy, featuresOf: (element) => newcomers.get(element) ?? [], builtIn: holderIn }, onNamed);
}
