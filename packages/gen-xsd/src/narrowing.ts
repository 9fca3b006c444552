/** A subclass narrows an inherited member by restricting its base, which has to repeat all of that base's content. */
import type { Member, ModelIndex } from '@mdakit/model';
import { hasDistinctMembers } from './distinct-values';
import type { XmlNode } from './xml';

/** A member that redefines an inherited element, as it would be declared. */
export interface Redefinition {
  readonly member: Member;
  readonly node: XmlNode;
}

const facts = ['minOccurs', 'maxOccurs', 'default'] as const;

const lowerOf = ({ attributes: { minOccurs = '1' } }: XmlNode): number => Number(minOccurs);
const upperOf = ({ attributes: { maxOccurs = '1' } }: XmlNode): number =>
  maxOccurs === 'unbounded' ? Infinity : Number(maxOccurs);

/** An element with a nameless type or with constraints of its own is not the same when it is written again. */
function canBeRepeated(index: ModelIndex, { name, attributes, holds }: XmlNode): boolean {
  return name === 'xs:element' && attributes['type'] !== undefined && !(holds && hasDistinctMembers(index, holds));
}

export interface Narrowing {
  /** The base's particles with the narrower bounds and defaults; nothing if no restriction is needed or possible. */
  readonly particles: readonly XmlNode[] | undefined;
  /** What says more than the schema will. */
  readonly lost: readonly Member[];
}

/** `inherited` is nothing where the base's content is not a plain sequence in the same schema. */
export function narrow(
  index: ModelIndex,
  redefinitions: readonly Redefinition[],
  inherited: readonly XmlNode[] | undefined,
  declared: readonly XmlNode[],
): Narrowing {
  const canRestrict = inherited?.every((node) => canBeRepeated(index, node)) ?? false;
  const replaced = new Map<XmlNode, XmlNode>();
  const lost = redefinitions.filter(({ node }) => {
    const wide = declared.find(({ attributes }) => attributes['name'] === node.attributes['name']);
    if (!wide) return true;
    const attributes = { ...wide.attributes };
    for (const fact of facts) attributes[fact] = node.attributes[fact];
    attributes['default'] ??= wide.attributes['default'];
    const hasSameType = node.attributes['type'] === wide.attributes['type'];
    if (facts.every((fact) => attributes[fact] === wide.attributes[fact])) return !hasSameType;
    const fits = lowerOf(node) >= lowerOf(wide) && upperOf(node) <= upperOf(wide) && !attributes['fixed'];
    if (!canRestrict || !fits) return true;
    replaced.set(wide, { ...wide, attributes });
    return !hasSameType;
  });
  return {
    particles: replaced.size > 0 ? inherited?.map((node) => replaced.get(node) ?? node) : undefined,
    lost: lost.map(({ member }) => member),
  };
}
