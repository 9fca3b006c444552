/** What the languages decide alike about an object's state: which members are stored, where, and how they are first set. */
import {
  declarationOf,
  isClosedUnion,
  isDerived,
  isInterface,
  parseTypeText,
  redefinedBy,
  type Element,
  type Member,
  type Operation,
} from '@mdakit/model';
import { isNullDefault } from '../default-values';
import type { ModelNames } from '../model-names';
import { containerOf } from './containers';
import { canFollow, isWrittenAsConstructor, statedTypeOf, type Warner } from './conventions';
import type { TypeReference } from './language';
import { memoized } from './memoized';
import { classHas, memberHas } from './traits';
import type { TypeLookup, TypeResolver } from './type-resolver';

/** A method of the JVM takes 255 words, and a `long` is two. */
const mostParameters = 120;

export const isComputed = (member: Member): boolean => isDerived(member) && !member.attribute?.static;

export const isReadOnly = ({ attribute, link }: Member): boolean =>
  attribute?.constant === true || link?.far.changeable === 'frozen';

const constructorsIn = (owner: Element): Operation[] =>
  owner.operations?.filter((it) => isWrittenAsConstructor(owner, it)) ?? [];

export interface Construction {
  /** For the constructor of the base class. */
  readonly inherited: readonly Member[];
  readonly own: readonly Member[];
}

interface MemberLookup extends Warner, Pick<TypeLookup, 'index' | 'language' | 'ancestorsOf'> {
  readonly types: readonly Element[];
  readonly names: ModelNames;
  readonly resolver: TypeResolver;
  superclassOf(element: Element): Element | undefined;
  leaveOut(fact: 'read-only', instead: string, owner: Element, feature: string): void;
}

export class MemberPlan {
  #redefined?: Set<string>;

  constructor(private readonly model: MemberLookup) {}

  typeOf(member: Member): TypeReference {
    const { owner, attribute, multiplicity } = member;
    const container = containerOf({ ...declarationOf(member), type: member.type }, 'member');
    return (
      this.#statedTypeOf(member) ??
      this.model.resolver.of(member, { owner, isStatic: attribute?.static, multiplicity, container })
    );
  }

  #statedTypeOf(member: Member): TypeReference | undefined {
    const { index, language, resolver } = this.model;
    const { owner, multiplicity } = member;
    const stated = member.link && statedTypeOf(member, index.element(member.classifier));
    if (!stated) return undefined;
    const { name, arguments: given, dimensions } = parseTypeText(stated);
    const collection = language.collectionNamed?.(name);
    const isKnown = collection ?? resolver.named(name, owner);
    const obstacles = { 'that name has no package, and is not in the model': !isKnown };
    if (!canFollow(this.model, stated, obstacles, owner, member.name)) return undefined;
    const one = { owner, multiplicity: { lower: 1, upper: 1 } };
    if (!collection) return resolver.of({ type: stated }, multiplicity.upper > 1 ? one : { owner, multiplicity });
    const isRaw = given.length === 0 && dimensions === 0;
    if (!isRaw) return resolver.of({ type: stated.replace(name, collection) }, one);
    const item = resolver.of(member, one);
    const key = /(Map|Dictionary|table)$/.test(collection) ? [language.objectType] : [];
    return { name: collection, arguments: [...key, item] };
  }

  /** The stored member of a base class that this one says it redefines. */
  redefinedBy(member: Member): Member | undefined {
    const redefined = declarationOf(member)?.redefines && redefinedBy(this.model.index, member);
    if (!redefined || !this.model.ancestorsOf(member.owner).includes(redefined.owner)) return undefined;
    return isComputed(redefined) && !this.redefinedBy(redefined) ? undefined : redefined;
  }

  /** The member that holds its value: the topmost that it redefines, or else itself. */
  holderOf(member: Member): Member {
    const redefined = this.redefinedBy(member);
    return redefined ? this.holderOf(redefined) : member;
  }

  isRedefined({ id }: Member): boolean {
    this.#redefined ??= new Set(
      this.model.types.flatMap((type) =>
        this.model.names.membersOf(type).flatMap((one) => this.redefinedBy(one)?.id ?? []),
      ),
    );
    return this.#redefined.has(id);
  }

  /** It has no value of its own, and the user writes how to get one. */
  isComputed(member: Member): boolean {
    return isComputed(member) && !this.redefinedBy(member);
  }

  /** The members of which a union holds exactly one; none for any other type. */
  alternativesOf(element: Element): Member[] {
    if (!isClosedUnion(this.model.index, element)) return [];
    return this.model.names
      .membersOf(element)
      .filter((member) => !member.attribute?.static && !isComputed(member) && !memberHas(member, 'added'));
  }

  /** The read-only and required members that a generated constructor sets. A class with constructors in the model gets none. */
  constructionOf(element: Element): Construction {
    return this.#constructionOf(element);
  }

  readonly #constructionOf = memoized((element: Element): Construction => {
    const needed = this.#neededBy(element);
    const fits = needed.inherited.length + needed.own.length <= mostParameters;
    return fits && !this.hasListedConstructors(element) ? needed : { inherited: [], own: [] };
  });

  /** Warns of the read-only members that no constructor sets. */
  warnOfUnset(element: Element): void {
    const { inherited, own } = this.constructionOf(element);
    if (inherited.length + own.length > 0) return;
    const given = constructorsIn(element).flatMap(({ parameters = [] }) => parameters.map(({ name }) => name));
    for (const { name } of this.#neededBy(element).own.filter((one) => isReadOnly(one) && !given.includes(one.name)))
      this.model.leaveOut('read-only', 'no constructor of the class sets it', element, name);
  }

  hasListedConstructors(element: Element): boolean {
    return constructorsIn(element).length > 0;
  }

  #neededBy(element: Element): Construction {
    if (isInterface(element) || isClosedUnion(this.model.index, element)) return { inherited: [], own: [] };
    const superclass = this.model.superclassOf(element);
    const above = superclass && this.constructionOf(superclass);
    const { demandsByConstructor } = this.model.language;
    const isValue = classHas(element, 'value');
    const isUnset = (member: Member): boolean =>
      isReadOnly(member) && isNullDefault(member.attribute?.default ?? 'null');
    const isNeeded = (member: Member): boolean =>
      demandsByConstructor
        ? isUnset(member) || memberHas(member, 'required') || (isValue && !isReadOnly(member))
        : isUnset(member) && !isValue && !memberHas(member, 'init');
    const isStored = (member: Member): boolean =>
      !member.attribute?.static && !isComputed(member) && !this.redefinedBy(member);
    return {
      inherited: above ? [...above.inherited, ...above.own] : [],
      own: this.model.names.membersOf(element).filter((member) => isNeeded(member) && isStored(member)),
    };
  }
}
