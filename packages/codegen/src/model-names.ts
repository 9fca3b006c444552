import {
  ancestorsOf,
  Answers,
  anyResult,
  isClassLike,
  isDeclaredType,
  isEnumeration,
  literalsOf,
  membersOf,
  originalOf,
  seniorityOf,
  seniorsAmong,
  shapeOf,
  tagValue,
  withTrace,
  type Element,
  type Member,
  type ModelIndex,
  type Package,
} from '@mdakit/model';
import { nameKeepingFormer } from './former-names';
import { Hierarchies } from './hierarchies';
import type { Claim } from './inherited-names';
import { ignoringCase, NameScope } from './name-scope';

export type NameKind = 'package' | 'type' | 'member' | 'literal' | 'operation' | 'parameter';

/** A target's rules for names. */
export interface NamingPolicy {
  /** Makes any text a name of that kind. A name that is legal stays as it is. */
  legal(text: string, kind: NameKind): string;
  /** What an earlier release made of the text. Whatever was given that name keeps it. */
  formerSpelling?(text: string): string;
  /** The target has no packages: types share one scope, and association ends are not members. */
  readonly isFlat?: boolean;
  /** Association ends are members even so. */
  readonly namesEnds?: boolean;
  /** Names that the members of a type, of this legal name, may not bear. Case does not count. */
  takenIn?(element: Element, name: string): readonly string[];
}

interface MemberClaim extends Claim {
  readonly member?: Member;
}

/** A class's copy of an interface's member has another type where the class binds a type parameter. */
function isCopy(earlier: Member, later: Member): boolean {
  const [one, other] = [earlier.attribute?.origin, later.attribute?.origin];
  return one !== undefined && one.source === other?.source && one.name === other.name;
}

/**
 * The legal and unique name in one target of each package, type, member and literal of a model. Templates use it on
 * the source model; generators use it again on what they are given, where it changes only what is still illegal.
 * Names that differ only in case count as one, since files, and accessors, are named after them.
 */
export class ModelNames {
  readonly #names = new Map<string, string>();
  readonly #clashed = new Set<string>();
  readonly #namedScopes = new Set<Package | Element>();
  readonly #namedHierarchies = new Answers<readonly Element[], void>();
  readonly #hierarchies: Hierarchies;

  constructor(
    private readonly index: ModelIndex,
    private readonly policy: NamingPolicy,
    /** The types whose members are asked for. */
    types: readonly Element[] = index.elements,
    /** What a package, type or member was called before, by its id. It keeps its name in a name clash. */
    private readonly formerNames?: (id: string) => readonly string[],
  ) {
    this.#hierarchies = new Hierarchies(index, types);
  }

  legal(text: string, kind: NameKind): string {
    return this.#legalFor(anyResult, text, kind);
  }

  #legalFor(id: string, text: string, kind: NameKind): string {
    const legal = this.policy.legal(text, kind);
    const former = this.policy.formerSpelling?.(text) ?? legal;
    // A name may have become part of another, as a member's does of its child table's.
    return former !== legal && this.formerNames?.(id).some((name) => name.includes(former)) ? former : legal;
  }

  /** By GUID, or by the id of a link. */
  of(id: string): string | undefined {
    const hierarchy = this.#hierarchies.ofMember(id);
    if (hierarchy) this.#namedHierarchies.to(hierarchy, this.#nameMembers);
    // Any type may clash with another. So that is not noted as a read, and a recording compares the names instead.
    else if (!this.#names.has(id)) withTrace(undefined, () => this.#nameHolderOf(id));
    return this.#names.get(id);
  }

  /** The name of a package, type or attribute. */
  nameOf(item: { readonly guid: string; readonly name: string }): string {
    return this.of(item.guid) ?? this.legal(item.name, 'member');
  }

  clashed(id: string): boolean {
    return this.#clashed.has(id);
  }

  /** The names of an element's literals, in the order of `literalsOf`. */
  literalNames(element: Element): string[] {
    const literals = literalsOf(this.index, element);
    const names = new NameScope((name) => name).claimAll(literals, ({ name }) => this.legal(name, 'literal'));
    return literals.map((literal) => names.get(literal) ?? literal.name);
  }

  #record(id: string, wanted: string, name: string): void {
    this.#names.set(id, name);
    if (name !== wanted) this.#clashed.add(id);
  }

  #nameHolderOf(id: string): void {
    const { index } = this;
    if (!index.element(id) && !index.package(id)) return;
    const flat = this.policy.isFlat && index.element(id) ? index.model.root : undefined;
    const scope = flat ?? index.outerOf(id) ?? index.packageOf(id);
    if (scope) this.#nameContents(scope);
  }

  #nameContents(holder: Package | Element): void {
    if (this.#namedScopes.has(holder)) return;
    this.#namedScopes.add(holder);
    const { index, policy } = this;
    const all = holder === index.model.root ? index.elements : [];
    const contents = policy.isFlat ? all : (holder.elements ?? []);
    const declared = contents.filter(isDeclaredType);
    const types = [...declared.filter(isClassLike), ...declared.filter((type) => !isClassLike(type))];
    const scope = new NameScope();
    // A nested type may not repeat the name of any type around it.
    for (let outer = index.element(holder.guid); outer; outer = index.outerOf(outer.guid))
      scope.claim(this.nameOf(outer));

    const legalType = ({ guid, name }: Element): string => this.#legalFor(guid, name, 'type');
    const qualified = (type: Element): string => {
      const around = index.outerOf(type.guid) ?? index.packageOf(type.guid);
      const namesake = first.get(ignoringCase(legalType(type)));
      const isElsewhere =
        namesake !== undefined && (index.outerOf(namesake.guid) ?? index.packageOf(namesake.guid)) !== around;
      return isElsewhere ? this.#legalFor(type.guid, `${around?.name ?? ''} ${type.name}`, 'type') : legalType(type);
    };
    const { formerNames } = this;
    const former = formerNames && (({ guid }: Element | Package) => formerNames(guid));
    const first = new Map<string, Element>();
    for (const type of types) {
      const namesake = first.get(ignoringCase(legalType(type)));
      const seniority = (one: Element): number => seniorityOf(former?.(one) ?? [], legalType(one));
      if (!namesake || seniority(type) < seniority(namesake)) first.set(ignoringCase(legalType(type)), type);
    }
    const typeNames = scope.claimAll(types, legalType, qualified, former);
    for (const [type, name] of typeNames) this.#record(type.guid, legalType(type), name);

    if ('kind' in holder) return;
    // A package and a type may differ by case alone, as `order` and `Order` usually do.
    const exact = new Set(typeNames.values());
    const legalPackage = ({ name }: Package): string => {
      const legal = policy.legal(name, 'package');
      return exact.has(legal) ? `${legal}_` : legal;
    };
    for (const [child, name] of new NameScope().claimAll(holder.packages ?? [], legalPackage, legalPackage, former)) {
      this.#record(child.guid, legalPackage(child), name);
    }
  }

  readonly #nameMembers = (types: readonly Element[]): void => {
    const { index, policy, formerNames } = this;
    const taken = (element: Element, key: string): boolean =>
      policy.takenIn?.(element, this.nameOf(element)).some((name) => ignoringCase(name) === key) ?? false;
    const holderOf = (member: Member): string => (originalOf(index, member) ?? member).id;
    const formerNameOf = ({ member, wanted }: MemberClaim): string | undefined =>
      seniorsAmong(member ? (formerNames?.(member.id) ?? []) : [], (name) => seniorityOf([name], wanted))
        .map((name) => wanted + name.slice(wanted.length))
        .at(0);
    nameKeepingFormer<MemberClaim>(
      {
        elements: types.filter((type) => isDeclaredType(type) && !isEnumeration(type)),
        ancestorsOf: (element) => ancestorsOf(index, element),
        featuresOf: (owner) => {
          const claims = this.membersOf(owner).map((member) => ({
            owner,
            member,
            wanted: this.#legalFor(member.id, member.name, 'member'),
          }));
          const keepsName = ({ member, wanted }: (typeof claims)[number]): boolean => member.name === wanted;
          return claims.every(keepsName)
            ? claims
            : [...claims.filter(keepsName), ...claims.filter((one) => !keepsName(one))];
        },
        keyOf: (_claim, name) => ignoringCase(name),
        builtIn: policy.takenIn && ((element, key) => (taken(element, key) ? { wanted: key } : undefined)),
        agrees: ({ member: earlier }, { member: later }) =>
          earlier !== undefined &&
          later !== undefined &&
          earlier.name === later.name &&
          (shapeOf(earlier) === shapeOf(later) || holderOf(earlier) === holderOf(later) || isCopy(earlier, later)),
      },
      formerNameOf,
      ({ member, wanted }, name) => member && this.#record(member.id, wanted, name),
    );
    for (const enumeration of types.filter(isEnumeration)) {
      const names = this.literalNames(enumeration);
      enumeration.attributes?.forEach(({ guid, name }, position) =>
        this.#record(guid, policy.legal(name, 'literal'), names[position] ?? name),
      );
    }
  };

  /** The members that take a name. A connector tagged `members=attributes` has been turned into attributes already. */
  membersOf(element: Element): readonly Member[] {
    return membersOf(this.index, element).filter(
      ({ link }) =>
        !link ||
        ((!this.policy.isFlat || this.policy.namesEnds) && tagValue(link.connector, 'members') !== 'attributes'),
    );
  }
}
