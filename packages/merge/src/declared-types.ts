/** The types that declarations state, and the members that those have. */
import { groupBy, reachable } from '@mdakit/model';
import { allMembers, bodyOf, membersOf, nameOf, partsOf, type Declaration } from './outline';
import { ancestors, childOf, is, isOperand, perNode, textOf, type Node } from './syntax-tree';

/** Without either part, it is a type that no file here declares. */
export interface DeclaredType {
  /** Where this file or a neighbour declares it. */
  readonly body?: Node | undefined;
  /** Of an array or collection. */
  readonly element?: DeclaredType | undefined;
  /** One of the platform's, from which no call leads back to a generated type. */
  readonly isPlatform?: boolean;
}

const typeBodies = perNode(
  (root) => new Map(allMembers(root).flatMap((it) => (it.role === 'type' ? [[nameOf(it), bodyOf(it)] as const] : []))),
);

const decoration = /^:?\s*(?:readonly\s+|\? extends |global::)?|\?$|(?:\s*\|\s*(?:null|undefined))+$/g;
const collections = /(?:List|Set|Collection|Iterable|Enumerable|Array|Stream|Queue|Deque)$/;

function typeWritten(text: string, root: Node): DeclaredType | undefined {
  const plain = (root.source.syntax.plainType?.(text) ?? text).replace(decoration, '');
  if (plain.endsWith('[]')) return { element: typeWritten(plain.slice(0, -2), root) };
  const [, name, argument] = /^([\p{L}\d_.]+)\s*(?:<(.*)>)?$/su.exec(plain) ?? [];
  if (name === undefined) return plain.startsWith('{') ? {} : undefined;
  const body = typeBodies(root).get(name) ?? root.source.findType?.(root, name);
  if (body) return { body };
  if (root.source.syntax.platformTypes?.test(name)) return { isPlatform: true };
  if (argument === undefined) return /^(?:any|unknown|dynamic|\p{Lu})$/u.test(name) ? undefined : {};
  if (/^(?:Readonly|Partial|Required|NonNullable)$/.test(name)) return typeWritten(argument, root);
  return collections.test(name) ? { element: typeWritten(argument, root) } : {};
}

export function typeStatedBy(type: Node | undefined): DeclaredType | undefined {
  return type && typeWritten(textOf(type), ancestors(type).at(-1) ?? type);
}

/** Those that a declaration lists, or the one of an anonymous class. */
function listedSupertypes({ parent }: Node): Node[] {
  if (is(parent, 'typed')) return [childOf(parent, 'type') ?? []].flat();
  return (parent ? partsOf(parent) : [])
    .flatMap((part) => (is(part, 'heritage') ? part.children : []))
    .flatMap((listed) => (is(listed, 'wrapper') ? listed.children : listed))
    .filter(isOperand);
}

export const isPartial = ({ parent }: Node): boolean =>
  !!parent && partsOf(parent).some((it) => textOf(it) === 'partial');

const otherParts = new WeakMap<Node, Node>();

/** Lets a part of a partial type find the members of another part. Call it before anything is looked up in the part. */
export function joinParts(body: Node, other: Node): void {
  otherParts.set(body, other);
}

/** Where a member is looked for next. Another part of a partial type counts as the nearest supertype. */
export const supertypesOf = perNode((body): readonly Node[] =>
  [otherParts.get(body), ...listedSupertypes(body).map((type) => typeStatedBy(type)?.body)].flatMap((it) => it ?? []),
);

/** Library interfaces that anonymous classes often implement. They bring no members that a model would have too. */
const callbacks = /(?:able|ator|Listener|Handler|Function|Supplier|Consumer|Predicate|Callback)(?:<.*>)?$/s;

/** Whether a class extends one whose members are not known. */
export function hasUnknownBase(body: Node): boolean {
  const isClass = ({ parent }: Node): boolean => is(parent, 'classHeritage') || is(parent, 'typed');
  return listedSupertypes(body).some((it) => isClass(it) && !callbacks.test(textOf(it)) && !typeStatedBy(it)?.body);
}

const isInterfaceName = (type: Node): boolean =>
  /^I\p{Lu}/u.test(textOf(type)) ||
  is(type.parent, 'interfaceHeritage') ||
  is(type.parent?.parent, 'interfaceHeritage');

/** Whether a type may have members that no file here shows: from a base or another part of it, or from an interface. */
export function hasUnknownMembers(body: Node, countsInterfaces = false): boolean {
  const isUnknown = (type: Node): boolean => !typeStatedBy(type)?.body && (countsInterfaces || !isInterfaceName(type));
  return [body, ...reachable(body, supertypesOf)].some((it) => isPartial(it) || listedSupertypes(it).some(isUnknown));
}

const membersByName = perNode((container) => {
  const members = membersOf(container).filter(({ role }) => /^(?:field|method|constant)$/.test(role));
  return groupBy(members, nameOf);
});

/** The fitting members of the nearest among some types and their supertypes that has any. */
export function membersNamed(
  bodies: readonly Node[],
  name: string,
  fits: (member: Declaration) => boolean,
): Declaration[] {
  const searched = new Set(bodies);
  for (const body of searched) {
    const found = membersByName(body).get(name)?.filter(fits);
    if (found?.length) return found;
    for (const supertype of supertypesOf(body)) searched.add(supertype);
  }
  return [];
}

export function inheritsLike(root: Node, member: Declaration): boolean {
  const supertypes = [...typeBodies(root).values()].flatMap((body) => (body ? supertypesOf(body) : []));
  return membersNamed(supertypes, nameOf(member), ({ role }) => role === member.role).length > 0;
}
