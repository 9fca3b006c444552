/** Where in the rows of a class a member, or a part of an embedded value, has its columns. */
import { isDrawnAs, linkMember, originalOf, type Element, type Member } from '@mdakit/model';
import type { Origin } from '@mdakit/sql';
import type { Run } from '@mdakit/template-engine';
import { origins, type Feature } from './cross-references';
import { isEmbedded } from './embedded-values';
import { keyAttributeOf } from './key-attribute';
import { holdsKey } from './key-holder';
import { ownIdentifiersOf, referenceColumnsOf } from './keys';
import { classOf, isCollection, scopeOfMember } from './member-scopes';
import { isForOrm } from './orm';
import { keyedClassOf } from './stated-keys';
import { familyOf, heirsOf, holdsData, inheritanceOf, lineageOf, topBaseOf } from './stored-data';
import { storedLinksOf, storedMembersOf } from './stored-members';

export interface StoredMember {
  /** The class of the lineage that stores it. */
  readonly holder: Element;
  /** What is stored for it: itself, the member that it redefines, or the end that it is drawn as. */
  readonly member: Member;
  /** It is the end of an association between tables. */
  readonly isAssociation: boolean;
}

/** Nothing for a member that is not stored, such as a derived one. */
export function storedAs(run: Run, element: Element, member: Member): StoredMember | undefined {
  for (const { id, attribute } of [member, originalOf(run.index, member) ?? []].flat()) {
    for (const holder of lineageOf(run, element)) {
      const own = storedMembersOf(run, holder).find((one) => one.id === id);
      if (own) return { holder, member: own, isAssociation: false };
      const end = storedLinksOf(run, holder).find(({ link }) =>
        attribute ? isDrawnAs(attribute, link) : link.id === id,
      );
      if (end) return { holder, member: linkMember(run.index, end.owner, end.link), isAssociation: true };
    }
  }
  return undefined;
}

/** The columns of one value. */
export type Cells =
  | { readonly kind: 'plain'; readonly columns: readonly Origin[] }
  | { readonly kind: 'reference'; readonly columns: readonly Origin[]; readonly target: Element }
  /** `columns` are those of its single parts, at any depth. */
  | { readonly kind: 'value'; readonly columns: readonly Origin[]; readonly type: Element; readonly path: ValuePath };

/** The member that has an embedded value, and the parts that lead into that. */
export interface ValuePath {
  readonly outer: Feature;
  readonly parts: readonly Feature[];
}

/** Those of one value of a type, in a row of the owner or of a child table. */
function cellsOfType(run: Run, type: Element | undefined, path: ValuePath, plain: Origin): Cells {
  const { outer, parts } = path;
  if (type && isEmbedded(run, type)) {
    const columns = storedMembersOf(run, type).flatMap((part) => cellsOfPart(run, type, path, part)?.columns ?? []);
    return { kind: 'value', columns, type, path };
  }
  if (!type || !holdsData(run, type)) return { kind: 'plain', columns: [plain] };
  const reference = parts.length > 0 ? origins.embeddedReference(outer, parts) : origins.reference(outer);
  return { kind: 'reference', columns: referenceColumnsOf(run, type, reference), target: type };
}

/** Nothing for a part that is a collection, or is not stored. */
export function cellsOfPart(run: Run, value: Element, { outer, parts }: ValuePath, part: Member): Cells | undefined {
  const scope = scopeOfMember(run, value, part);
  if (isCollection(run, scope) || !storedMembersOf(run, value).some(({ id }) => id === part.id)) return undefined;
  const path = { outer, parts: [...parts, part] };
  return cellsOfType(run, classOf(run, scope), path, origins.embedded(outer, path.parts));
}

/** Nothing where the member has no columns in the row of its object. */
export function cellsOf(run: Run, { holder, member, isAssociation }: StoredMember): Cells | undefined {
  const scope = scopeOfMember(run, holder, member);
  const [{ link }, type] = [member, classOf(run, scope)];
  if (!isAssociation || !link || !type) {
    const path = { outer: member, parts: [] };
    return isCollection(run, scope) ? undefined : cellsOfType(run, type, path, origins.column(member));
  }
  if (!holdsKey(run, link)) return undefined;
  const attribute = link.toParticipant ? undefined : keyAttributeOf(scope, run);
  const reference = link.toParticipant ? origins.linkEnd(link) : origins.reference(member);
  const columns = attribute ? [origins.column({ attribute })] : referenceColumnsOf(run, type, reference);
  return { kind: 'reference', columns, target: type };
}

/** An abstract class has objects only where it has no subclass to have them. */
export const concreteClassesOf = (run: Run, element: Element): Element[] =>
  familyOf(run, element).filter((one) => !one.abstract || heirsOf(run, one).length === 0);

/** The classes whose tables hold, between them, a row for each object of a class. */
export function tableClassesOf(run: Run, element: Element): Element[] {
  const strategy = inheritanceOf(run, element);
  if (strategy === 'copy-down') return concreteClassesOf(run, element);
  return [strategy === 'single-table' ? topBaseOf(run, element) : element];
}

/** Whether the table of a class has the columns of a member. Under `joined`, a subclass repeats its key alone. */
export function isInTableOf(run: Run, table: Element, { holder, member }: StoredMember): boolean {
  if (holder === table || inheritanceOf(run, table) !== 'joined') return true;
  return ownIdentifiersOf(run, keyedClassOf(run, table)).some(({ stored }) => stored.id === member.id);
}

/** The table of a collection for the objects of a class, and the class whose key that table refers to. */
export function childTableOf(
  run: Run,
  element: Element,
  { holder, member }: StoredMember,
): { table: Origin; owner: Element } {
  const strategy = inheritanceOf(run, holder);
  const isCopied = strategy === 'copy-down' && !isForOrm(run);
  const owner = isCopied ? element : strategy === 'single-table' ? topBaseOf(run, holder) : holder;
  const isOwn = member.owner === holder && (!isCopied || element === holder);
  return { table: origins.childTable(member, isOwn ? undefined : owner), owner };
}

/** The columns of one value in the table of a collection. */
export function itemCellsOf(run: Run, { holder, member }: StoredMember): Cells {
  const type = classOf(run, scopeOfMember(run, holder, member));
  return cellsOfType(run, type, { outer: member, parts: [] }, origins.item(member));
}
