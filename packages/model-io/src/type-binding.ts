import { getOrAdd, hasStereotype, type Guid } from '@mdakit/model';
import { featuresOf, type ElementDraft } from './drafts';

/** What a reader has gathered. */
interface Assembly {
  readonly elements: ReadonlyMap<Guid, ElementDraft>;
  readonly outsideNames: ReadonlyMap<Guid, string>;
  ownerOf(guid: Guid): Guid | undefined;
}

const typeKinds = new Set(['Class', 'Interface', 'Enumeration', 'DataType', 'PrimitiveType', 'Signal']);

function isType(element: ElementDraft): boolean {
  return typeKinds.has(element.kind) && !hasStereotype(element, 'ERD_Attribute');
}

/** Gives each classifier's name to its type, and each type that names an element the nearest such as classifier. */
export function bindTypes(assembly: Assembly): void {
  const nearest = nearestByName(assembly);
  for (const element of assembly.elements.values()) {
    // A column's type is the database's, even where a table has the same name.
    const byName = !hasStereotype(element, 'table');
    for (const feature of featuresOf(element)) {
      const { type, classifier } = feature;
      if (classifier !== undefined) {
        feature.type = assembly.elements.get(classifier)?.name || (type ?? assembly.outsideNames.get(classifier));
      } else if (type && byName && !element.templateParameters?.some(({ name }) => name === type)) {
        const found = nearest(type, element.guid);
        if (found !== undefined) feature.classifier = found;
      }
    }
  }
}

function nearestByName(assembly: Assembly): (name: string, from: Guid) => Guid | undefined {
  const byName = new Map<string, Map<Guid | undefined, Guid>>();
  const types = [...assembly.elements.values()].filter(isType);
  for (const { name, guid } of types) {
    const within = getOrAdd(byName, name, () => new Map());
    if (!within.has(assembly.ownerOf(guid))) within.set(assembly.ownerOf(guid), guid);
  }
  // A package's own elements come before those further down.
  for (const { name, guid } of types) {
    const within = byName.get(name);
    for (let at = assembly.ownerOf(guid); within && at !== undefined; at = assembly.ownerOf(at)) {
      if (!within.has(at)) within.set(at, guid);
    }
  }
  return (name, from) => {
    const within = byName.get(name);
    for (let at: Guid | undefined = from; within && at !== undefined; at = assembly.ownerOf(at)) {
      if (within.has(at)) return within.get(at);
    }
    return undefined;
  };
}
