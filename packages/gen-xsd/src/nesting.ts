/** A document is a tree and a model is a graph. This decides what must be optional for finite documents to exist. */
import { componentsOf } from '@mdakit/codegen';
import { isDerived, isNavigable, isUnion, membersOf, opposite, superclassOf, supertypesOf } from '@mdakit/model';
import type { Attribute, Element, Link, Member, ModelIndex } from '@mdakit/model';
import { constructOf, oneOf } from './profile';
import type { SchemaSet } from './schema-set';

/** The nameless end that leads from a part to the whole around it, unless the model is drawn as a schema. */
function isImpliedByNesting({ connector, far, side, toParticipant }: Link): boolean {
  const leadsToWhole = far.aggregation === 'composite' && !toParticipant && isNavigable(connector, opposite(side));
  return leadsToWhole && far.role === undefined && connector.origin !== undefined;
}

/** An element's attributes and navigable ends. An association without arrows to or from a group reads forwards only. */
export function schemaMembersOf(index: ModelIndex, element: Element): Member[] {
  return membersOf(index, element).filter(({ link, classifier }) => {
    const far = index.element(classifier);
    if (link && isImpliedByNesting(link)) return false;
    // A qualified end has been restated as an attribute, whose type holds the qualifier.
    const isRestated = (one: Attribute): boolean =>
      one.origin?.source === link?.connector.origin?.source && one.origin?.name.toLowerCase() === link?.side;
    if (link?.near.qualifier !== undefined && element.attributes?.some(isRestated)) return false;
    if (!link || !far || link.side === 'target' || !isNavigable(link.connector, 'target')) return true;
    return [element, far].every((end) => constructOf(end).endsWith('Type'));
  });
}

/** A member of a union, unless it is derived or merely leads back to what has the union. */
export function isAlternativeOfUnion(member: Member): boolean {
  if (!isUnion(member.owner) || isDerived(member)) return false;
  const { link } = member;
  if (!link) return true;
  const isTwoWay = isNavigable(link.connector, opposite(link.side));
  return !link.toParticipant && !link.far.aggregation && (link.far.role !== undefined || !isTwoWay);
}

export class Nesting {
  readonly #standIns = new Map<Element, Element>();
  readonly #optional = new Set<string>();

  constructor(private readonly set: SchemaSet) {
    const { index } = set;
    const types = set.schemas.flatMap(({ elements }) => elements).filter((one) => constructOf(one) === 'complexType');
    for (const type of types.filter((one) => !one.abstract)) {
      for (let base = this.#extended(type); base?.abstract && !this.#standIns.has(base); base = this.#extended(base))
        this.#standIns.set(base, type);
    }
    const required = new Map(
      types.map((type) => [type, schemaMembersOf(index, type).filter((member) => this.#isRequired(member))]),
    );
    // References give way first, and parts only where they alone still form a circle.
    this.#breakCircles(required, ({ link }) => link !== undefined && !link.near.aggregation && !link.toParticipant);
    this.#breakCircles(required, () => true);
  }

  /** An abstract type that no concrete one extends could never be written. */
  isAbstract(type: Element): boolean {
    return this.#standIns.has(type);
  }

  /** It is required in the model, but that would make every document endless. */
  breaksCircle({ id }: Member): boolean {
    return this.#optional.has(id);
  }

  /** A part that is written inside its whole need not repeat it, and what is derived need not be written. */
  isOptional(member: Member): boolean {
    const { id, link } = member;
    const leadsToWhole =
      link?.far.aggregation && !link.toParticipant && isNavigable(link.connector, opposite(link.side));
    return Boolean(leadsToWhole) || isDerived(member) || this.#optional.has(id);
  }

  #extended(type: Element): Element | undefined {
    const isCopiedDown = oneOf(this.set.declarationOf(type)?.schema.holder, 'elementDerivation', 'false');
    return isCopiedDown ? undefined : superclassOf(this.set.index, type);
  }

  #isRequired(member: Member): boolean {
    if (member.classifier === undefined || member.multiplicity.lower === 0) return false;
    const isAlternative = oneOf(member.owner, 'modelGroup', 'choice') || oneOf(member.owner, 'minOccurs', '0');
    return !isAlternative && !isAlternativeOfUnion(member) && !this.isOptional(member);
  }

  #breakCircles(required: ReadonlyMap<Element, Member[]>, givesWay: (member: Member) => boolean): void {
    const { index } = this.set;
    const written = ({ classifier }: Member): Element[] => {
      const type = index.element(classifier);
      return type ? [this.#standIns.get(type) ?? type] : [];
    };
    const components = componentsOf(required.keys(), (type) => [
      ...supertypesOf(index, type),
      ...(required.get(type) ?? []).filter(({ id }) => !this.#optional.has(id)).flatMap(written),
    ]);
    for (const [type, members] of required) {
      for (const member of members.filter(givesWay))
        if (written(member).some((other) => components.get(other) === components.get(type)))
          this.#optional.add(member.id);
    }
  }
}
