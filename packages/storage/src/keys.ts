/** The members that identify the objects of a class, and the columns that hold them. */
import { linkMember, type Element, type Link, type Member } from '@mdakit/model';
import type { Origin } from '@mdakit/sql';
import type { Run, Scope } from '@mdakit/template-engine';
import { plainIdentifier, type Identifier } from './compound-keys';
import { origins, referenceTo } from './cross-references';
import { identifyingLinksOf } from './identity';
import { classOf, scopeOfMember } from './member-scopes';
import { perRun } from './per-run';
import { keyedClassOf, statedKeyOf } from './stated-keys';
import { storedMembersOf } from './stored-members';
import { surrogateOf } from './surrogate';

/** What the model marks, or else the links to what it joins, or else its surrogate. None where it has the key of a base. */
export function ownIdentifiersOf(run: Run, element: Element): readonly Identifier[] {
  const [surrogate, stated] = [surrogateOf(run, element), statedKeyOf(run, element)];
  if (surrogate) return [plainIdentifier(surrogate)];
  if (stated.length > 0) return stated;
  return identifyingLinksOf(run, element).map((link) => ({
    ...plainIdentifier(linkMember(run.index, element, link)),
    target: run.index.element(link.far.element),
  }));
}

export const ownKeyOf = (run: Run, element: Element): readonly Member[] =>
  ownIdentifiersOf(run, element).map(({ member }) => member);

/** One column of a key. */
export interface KeyPart {
  /** The references and values that lead to its attribute, and then that attribute unless it is a surrogate. */
  readonly path: readonly Member[];
  /** The attribute whose values it holds. */
  readonly attribute: Scope;
  /** The member of the key that it is a part of. */
  readonly of: Identifier;
}

function partsOfValue(run: Run, value: Element): Omit<KeyPart, 'of'>[] {
  return storedMembersOf(run, value).flatMap((member) => {
    const attribute = scopeOfMember(run, value, member);
    const inner = classOf(run, attribute);
    const parts = inner ? partsOfValue(run, inner) : [{ path: [], attribute }];
    return parts.map((part) => ({ ...part, path: [member, ...part.path] }));
  });
}

export const keyPartsOf = perRun((run, element): readonly KeyPart[] => {
  const keyed = keyedClassOf(run, element);
  return ownIdentifiersOf(run, keyed).flatMap((of): KeyPart | KeyPart[] => {
    const { stored, target, value } = of;
    const inner = target ? keyPartsOf(run, target) : value && partsOfValue(run, value);
    if (inner) return inner.map(({ path, attribute }) => ({ path: [stored, ...path], attribute, of }));
    return { path: surrogateOf(run, keyed) ? [] : [stored], attribute: scopeOfMember(run, keyed, stored), of };
  });
});

const referenceOf = (member: Member, link?: Link): Origin =>
  link?.toParticipant ? origins.linkEnd(link) : origins.reference(member);

/** The column of a key's part in the table of `holder`. */
export function keyOriginOf({ path: [first, ...rest], of }: KeyPart, holder: Element): Origin {
  if (!first) return origins.ofClass('surrogate', holder);
  if (of.target) return referenceTo(referenceOf(first, first.link), rest);
  return of.value ? origins.embedded(first, rest) : origins.column(first);
}

/** The columns of a reference to a class. An interface with a table has a number that no member stands for. */
export function referenceColumnsOf(run: Run, target: Element, reference: Origin): Origin[] {
  const parts = keyPartsOf(run, target);
  return parts.length > 0 ? parts.map(({ path }) => referenceTo(reference, path)) : [reference];
}

/** The columns of the key in the table of a class. */
export function keyOriginsOf(run: Run, holder: Element): Origin[] {
  const parts = keyPartsOf(run, holder);
  return parts.length > 0 ? parts.map((part) => keyOriginOf(part, holder)) : [origins.ofClass('surrogate', holder)];
}
