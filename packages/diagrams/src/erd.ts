import { hasStereotype, perObject, tagValue, type Element, type Guid, type ModelIndex } from '@mdakit/model';

export const isErdAttribute = (element: Element): boolean => hasStereotype(element, 'ERD_Attribute');

/** `primarykey`, `multivalued`, `derived` and the like. */
export const erdKindOf = (attribute: Element): string | undefined =>
  tagValue(attribute, 'attributeType')
    ?.toLowerCase()
    .replace(/[^a-z]/g, '');

export interface ErdAttribute {
  readonly element: Element;
  /** 0, or how deep it lies in composite attributes. */
  readonly depth: number;
}

function attached(index: ModelIndex, { guid }: Element): Element[] {
  return index
    .connectorsOf(guid)
    .flatMap(({ source, target }) => index.element(source.element === guid ? target.element : source.element) ?? []);
}

interface Folding {
  readonly owners: Map<Guid, Element>;
  readonly attributes: Map<Guid, ErdAttribute[]>;
}

const deepest = 8;

/** In the ERD profile an attribute is an element of its own. A diagram lists it in its entity instead. */
const foldingOf = perObject((index: ModelIndex): Folding => {
  const folding: Folding = { owners: new Map(), attributes: new Map() };
  if (!index.elements.some(isErdAttribute)) return folding;
  for (const owner of index.elements.filter((element) => !isErdAttribute(element))) {
    const found = new Map<Guid, ErdAttribute>();
    const visit = (holder: Element, depth: number): void => {
      for (const element of attached(index, holder)) {
        if (!isErdAttribute(element) || found.has(element.guid)) continue;
        found.set(element.guid, { element, depth });
        if (!folding.owners.has(element.guid)) folding.owners.set(element.guid, owner);
        if (depth < deepest) visit(element, depth + 1);
      }
    };
    visit(owner, 0);
    folding.attributes.set(owner.guid, [...found.values()]);
  }
  return folding;
});

export function erdAttributesOf(index: ModelIndex, owner: Element): readonly ErdAttribute[] {
  return foldingOf(index).attributes.get(owner.guid) ?? [];
}

/** The entity or relationship in whose box an attribute is listed. */
export function erdOwnerOf(index: ModelIndex, guid: Guid): Element | undefined {
  return foldingOf(index).owners.get(guid);
}
