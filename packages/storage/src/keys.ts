/** The members that identify the objects of a class, and the columns that hold them. */
import { linkMember, type Element, type Link, type Member } from '@mdakit/model';
import type { Origin } from '@mdakit/sql';
import type { Run, Scope } from '@mdakit/template-engine';
import { origins, referenceTo } from './cross-references';
import { identifiersOf, identifyingLinksOf } from './identity';
import { scopeOfMember } from './member-scopes';
import { perRun } from './per-run';
import { topBaseOf } from './stored-data';
import { surrogateOf } from './surrogate';

/** Its identifiers, or else the links to what it joins, or else its surrogate. None where it has the key of a base. */
export function ownKeyOf(run: Run, element: Element): readonly Member[] {
  const [surrogate, identifiers] = [surrogateOf(run, element), identifiersOf(run, element)];
  if (surrogate) return [surrogate];
  if (identifiers.length > 0) return identifiers;
  return identifyingLinksOf(run, element).map((link) => linkMember(run.index, element, link));
}

/** One column of a key. */
export interface KeyPart {
  /** The links that lead to its attribute, and then that attribute unless it is a surrogate. */
  readonly path: readonly Member[];
  /** The attribute whose values it holds. */
  readonly attribute: Scope;
  /** The reference that it is a part of, in an association class. */
  readonly link?: Link;
}

/** For an ORM, which gives a whole hierarchy the key of its top. */
export const keyPartsOf = perRun((run, element): readonly KeyPart[] => {
  const top = topBaseOf(run, element);
  return ownKeyOf(run, top).flatMap((member): KeyPart | KeyPart[] => {
    const { link } = member;
    if (!link) return { path: surrogateOf(run, top) ? [] : [member], attribute: scopeOfMember(run, top, member) };
    const far = run.index.element(link.far.element);
    return (far ? keyPartsOf(run, far) : []).map((part) => ({ ...part, path: [member, ...part.path], link }));
  });
});

/** The column of a key's part in the table of `holder`. */
export function keyOriginOf({ path: [first, ...rest] }: KeyPart, holder: Element): Origin {
  if (!first) return origins.ofClass('surrogate', holder);
  return first.link ? referenceTo(origins.linkEnd(first.link), rest) : origins.column(first);
}
