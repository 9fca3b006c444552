/** For languages in which an object's state is properties, which interfaces can demand and methods cannot be named after. */
import {
  append,
  hasStereotype,
  isEnumeration,
  isInterface,
  multiplicityOf,
  tagValue,
  type Element,
  type Member,
  type Operation,
  type Scope,
} from '@mdakit/model';
import { nameInHierarchy, type Claim } from '../inherited-names';
import type { TypeReference } from './language';
import { memoized } from './memoized';
import { nestedTypesOf, type ObjectModel } from './object-model';

interface PropertyClaim extends Claim {
  readonly id: string;
  readonly member?: Member | undefined;
  /** The «property» operation that exposes the member, or stands alone. */
  readonly accessor?: Operation | undefined;
  readonly type: TypeReference;
  readonly isStatic: boolean;
  readonly scope: Scope;
}

export interface PlannedProperty extends PropertyClaim {
  readonly name: string;
  /** A base class has it too. */
  readonly isRepeated: boolean;
}

export const isProperty = (operation: Operation): boolean => hasStereotype(operation, 'property');

export class PropertyPlan {
  readonly #named = new Map<Element, (PropertyClaim & { name: string })[]>();

  /** `isReserved` gives the names that no property of a type may have. */
  constructor(
    private readonly model: ObjectModel,
    isReserved: (element: Element, name: string) => boolean,
  ) {
    const taken = { id: '', wanted: '', type: model.language.objectType, isStatic: false, scope: 'Private' } as const;
    nameInHierarchy<PropertyClaim>(
      {
        elements: model.types.filter((type) => !isEnumeration(type)),
        ancestorsOf: model.ancestorsOf,
        featuresOf: (owner) => this.#claimsOf(owner),
        keyOf: (_claim, name) => name,
        builtIn: (element, name) => (isReserved(element, name) ? taken : undefined),
        agrees: (earlier, later) => this.#agrees(earlier, later),
      },
      (claim, name) => {
        if (claim.owner) append(this.#named, claim.owner, { ...claim, name });
        if (claim.owner && name !== claim.wanted) model.warnOfRename(claim.owner, claim.wanted, name);
      },
    );
  }

  /** Its own, then those that its interfaces demand and nothing provides. */
  readonly propertiesOf = memoized((element: Element): readonly PlannedProperty[] => {
    const inherited = this.#namesIn(this.model.superclassOf(element));
    const own = (this.#named.get(element) ?? []).map((property) => ({
      ...property,
      isRepeated: inherited.has(property.name),
    }));
    const present = new Set(own.map(({ name }) => name));
    const demanded = (isInterface(element) ? [] : this.model.ancestorsOf(element).filter(isInterface)).flatMap(
      this.propertiesOf,
    );
    const owed = demanded.filter(
      ({ name, isStatic }) => !isStatic && !inherited.has(name) && !present.has(name) && present.add(name),
    );
    return [
      ...own,
      ...owed.map((property) => ({ ...property, type: this.model.resolver.seenFrom(element, property.type) })),
    ];
  });

  /** Whether a type has a property of this name, declared or inherited. */
  has(element: Element, name: string): boolean {
    return this.#namesIn(element).has(name);
  }

  readonly #namesIn = memoized((element: Element | undefined): ReadonlySet<string> => {
    const owners = element ? [element, ...this.model.ancestorsOf(element)] : [];
    return new Set(owners.flatMap((one) => this.#named.get(one) ?? []).map(({ name }) => name));
  });

  /** The name of the property that a member is. */
  nameOf({ owner, id, name }: Member): string {
    return this.#named.get(owner)?.find((property) => property.id === id)?.name ?? name;
  }

  #agrees(earlier: PropertyClaim, later: PropertyClaim): boolean {
    const { members, resolver } = this.model;
    const [above, below] = [earlier.member, later.member];
    if (above && below && members.redefinedBy(below) && members.holderOf(above) === members.holderOf(below))
      return true;
    const isComputed = (member: Member | undefined): boolean => member !== undefined && members.isComputed(member);
    // What an interface only reads, a class may store.
    const isOnlyRead = isComputed(above) && earlier.owner !== undefined && isInterface(earlier.owner);
    if (isComputed(above) !== isComputed(below) && !isOnlyRead) return false;
    const type = later.owner ? resolver.seenFrom(later.owner, earlier.type) : earlier.type;
    return (
      [earlier, later].every(({ scope, isStatic }) => scope === 'Public' && !isStatic) &&
      this.model.isSameType(type, later.type)
    );
  }

  #claimsOf(owner: Element): PropertyClaim[] {
    const { names, resolver, members } = this.model;
    const accessors = new Set(owner.operations?.filter(isProperty));
    // A property with code of its own reads and writes the field, which therefore stays.
    const plain = [...accessors].filter(({ code }) => code === undefined);
    const byAttribute = new Map(plain.map((accessor) => [tagValue(accessor, 'attribute_name'), accessor]));
    const scopeOf = (scope: Scope | undefined): Scope => (isInterface(owner) ? 'Public' : (scope ?? 'Public'));
    const claims = names.membersOf(owner).map((member): PropertyClaim => {
      const { id, attribute, link } = member;
      const sharesOrigin = ({ origin }: Operation): boolean =>
        origin !== undefined &&
        origin.source === attribute?.origin?.source &&
        origin.name.startsWith(attribute.origin.name);
      const accessor = byAttribute.get(member.name) ?? plain.find((one) => accessors.has(one) && sharesOrigin(one));
      if (accessor) accessors.delete(accessor);
      const isStatic = attribute?.static === true;
      const own = members.typeOf(member);
      const redefined = members.redefinedBy(member);
      // A redefinition can narrow a member, and never widen it.
      const type = redefined && members.holderOf(member).multiplicity.lower > 0 ? { ...own, isOptional: false } : own;
      const stated = scopeOf(accessor ? accessor.scope : (attribute?.scope ?? link?.far.access));
      const scope = redefined ? 'Public' : members.isRedefined(member) && stated !== 'Public' ? 'Protected' : stated;
      const wanted = names.legal((accessor ?? member).name, 'member');
      return { id, owner, member, accessor, type, isStatic, scope, wanted };
    });
    const alone = [...accessors].map((accessor): PropertyClaim => {
      const isStatic = accessor.static === true;
      const type = resolver.of(accessor, { owner, isStatic, multiplicity: multiplicityOf(accessor) });
      const wanted = names.legal(accessor.name, 'member');
      return { id: accessor.guid, owner, accessor, type, isStatic, scope: scopeOf(accessor.scope), wanted };
    });
    return [...claims, ...alone];
  }
}

/** Whether a name is that of a type itself, of one nested in it, or of one of its type variables. */
export function isTypeNameIn(model: ObjectModel, element: Element, name: string): boolean {
  return (
    [element, ...nestedTypesOf(element)].some((type) => model.names.nameOf(type) === name) ||
    model.typeParametersOf(element).includes(name)
  );
}
