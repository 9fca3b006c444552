import { append, numbered, type Element } from '@mdakit/model';

/** A feature that wants a name which works in its own type and in every type that inherits it. */
export interface Claim {
  /** Absent on the claims of the language itself, such as `toString`. */
  readonly owner?: Element;
  readonly wanted: string;
}

export interface Hierarchy<Feature extends Claim> {
  readonly elements: readonly Element[];
  ancestorsOf(element: Element): readonly Element[];
  featuresOf(element: Element): readonly Feature[];
  /** Two features compete when this gives the same for both. */
  keyOf(feature: Feature, name: string): string;
  /** What the language has put under a key in an element. */
  builtIn?(element: Element, key: string): Feature | undefined;
  /** Whether a feature may bear the name of an earlier one of another type: it overrides or repeats it. */
  agrees(earlier: Feature, later: Feature): boolean;
}

/** Names all features, bases first. A feature that would clash in any type that has it gets a number. */
export function nameInHierarchy<Feature extends Claim>(
  hierarchy: Hierarchy<Feature>,
  onNamed: (feature: Feature, name: string) => void,
): void {
  const { ancestorsOf, featuresOf, keyOf, builtIn, agrees } = hierarchy;
  const descendants = new Map<Element, Element[]>();
  const all = new Set(hierarchy.elements);
  for (const element of all) {
    for (const ancestor of ancestorsOf(element)) {
      append(descendants, ancestor, element);
      all.add(ancestor);
    }
  }
  const scopes = new Map<Element, Map<string, Feature>>();
  const scopeOf = (element: Element): Map<string, Feature> =>
    scopes.get(element) ?? (scopes.set(element, new Map()).get(element) as Map<string, Feature>);

  for (const element of [...all].sort((left, right) => ancestorsOf(left).length - ancestorsOf(right).length)) {
    const heirs = [element, ...(descendants.get(element) ?? [])];
    const lastNumbers = new Map<string, number>();
    for (const feature of featuresOf(element)) {
      const isFree = (key: string): boolean =>
        heirs.every((heir) => {
          const earlier = scopeOf(heir).get(key) ?? builtIn?.(heir, key);
          return !earlier || (earlier.owner !== element && agrees(earlier, feature));
        });
      let name = feature.wanted;
      let key = keyOf(feature, name);
      if (!isFree(key)) {
        const stem = key;
        let number = lastNumbers.get(stem) ?? 1;
        do key = keyOf(feature, (name = numbered(feature.wanted, ++number)));
        while (!isFree(key));
        lastNumbers.set(stem, number);
      }
      for (const heir of heirs) scopeOf(heir).set(key, feature);
      onNamed(feature, name);
    }
    // All that this element inherits has been named by now.
    scopes.delete(element);
  }
}
