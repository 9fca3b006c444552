/** Reads an entity-relationship diagram in Enterprise Architect's profile, where an attribute is an element. */
import {
  foldName,
  isMarkedIdentifier,
  linksOf,
  multiplicityOf,
  perElement,
  tagValue,
  type Annotated,
  type Attribute,
  type Element,
  type Link,
  type ModelIndex,
} from '@mdakit/model';

export interface ErdAttribute {
  readonly item: Element | Attribute;
  /** A part of a composite attribute is named after the whole where its own name is not enough. */
  readonly name: string;
  readonly isKey: boolean;
  /** The multi-valued attribute that it is, or is a part of. */
  readonly repeated: Element | Attribute | undefined;
}

const isStereotyped = ({ stereotypes = [] }: Annotated, pattern: RegExp): boolean =>
  stereotypes.some((stereotype) => pattern.test(foldName(stereotype)));

export const isEntity = (element: Element): boolean => isStereotyped(element, /^erdentity$/);
export const isNary = (element: Element): boolean => isStereotyped(element, /^erdnaryassociation$/);
export const isTagged = (item: Annotated, tag: string): boolean => /^true$/i.test(tagValue(item, tag) ?? '');

export const tagValues = ({ tags = [] }: Annotated, name: string): string[] =>
  tags.filter((tag) => tag.name === name).map(({ value }) => value);

function attachedTo(index: ModelIndex, { guid }: Element): Element[] {
  return index
    .connectorsOf(guid)
    .flatMap(({ source, target }) => index.element(source.element === guid ? target.element : source.element) ?? [])
    .filter((element) => isStereotyped(element, /^erdattribute$/));
}

/** The attributes that are stored, each composite one as its leaves. Ordinary UML attributes count too. */
export const erdAttributesOf = perElement((index, owner): readonly ErdAttribute[] => {
  const seen = new Set<Element>();
  const unseen = (of: Element): Element[] => attachedTo(index, of).filter((one) => !seen.has(one) && seen.add(one));
  const leaves: (ErdAttribute & { whole?: string })[] = [];
  const visit = (item: Element, whole?: ErdAttribute): void => {
    const kind = foldName(tagValue(item, 'attributeType') ?? '');
    if (kind === 'derived') return;
    const isKey = whole?.isKey === true || kind === 'primarykey';
    const attribute = {
      item,
      name: item.name,
      isKey,
      repeated: whole?.repeated ?? (kind === 'multivalued' ? item : undefined),
    };
    const parts = unseen(item);
    if (parts.length === 0) leaves.push({ ...attribute, whole: whole?.name });
    for (const part of parts) visit(part, attribute);
  };
  for (const item of unseen(owner)) visit(item);
  for (const item of owner.attributes ?? []) {
    const repeated = multiplicityOf(item).upper > 1 ? item : undefined;
    if (!item.derived) leaves.push({ item, name: item.name, isKey: isMarkedIdentifier(item), repeated });
  }
  const uses = new Map<string, number>();
  for (const { name } of leaves) uses.set(name.toLowerCase(), (uses.get(name.toLowerCase()) ?? 0) + 1);
  return leaves.map(({ whole, ...leaf }) =>
    whole !== undefined && uses.get(leaf.name.toLowerCase()) !== 1 ? { ...leaf, name: `${whole}_${leaf.name}` } : leaf,
  );
});

/** Its links to entities. */
export const relationshipsOf = perElement((index, element): readonly Link[] =>
  linksOf(index, element).filter(({ far, connector, toParticipant }) => {
    const other = index.element(far.element);
    const hasOwnTable =
      !toParticipant &&
      index.element(connector.associationClass)?.stereotypes?.some((one) => foldName(one) === 'erdentity');
    return other !== undefined && isEntity(other) && !hasOwnTable && !isStereotyped(connector, /disjoint|overlap/);
  }),
);
