/** Finds code that a merge has left in a state that cannot compile. */
import type { Diagnostic } from '@mdakit/model';
import { placeOf } from './conflict';
import { hasUnknownMembers, membersNamed, supertypesOf, typeStatedBy } from './declared-types';
import { namesImportedIn } from './imports';
import { needsEdit, parameterGone } from './messages';
import {
  allMembers,
  bodyOf,
  hasModifier,
  membersOf,
  nameOf,
  parametersOf,
  typeMembers,
  type Declaration,
} from './outline';
import { accepts, resolve, type Reference } from './references';
import type { Misfit } from './source-syntax';
import { childOf, descendants, is, isIdentifier, operandsOf, perNode, textOf, type Node } from './syntax-tree';
import { argumentCount } from './uses';

export interface Fault {
  /** Knows it again in a later run. */
  readonly key: string;
  readonly diagnostic: Diagnostic;
}

interface Use extends Reference {
  readonly node: Node;
  /** `.name` after a dot, else the name. */
  readonly spelling: string;
}

export const usesIn = perNode((root): readonly Use[] =>
  descendants(root).flatMap((node) => {
    const reference = isIdentifier(node) ? resolve(node) : undefined;
    return reference ? { ...reference, node, spelling: (reference.bare ? '' : '.') + textOf(node) } : [];
  }),
);

export const isResolved = ({ local, members }: Use): boolean => local !== undefined || members.length > 0;
const isUniversal = (name: Node): boolean => name.source.syntax.universalMembers?.test(textOf(name)) === true;
const countOf = (count: number): string => `${count} argument${count === 1 ? '' : 's'}`;

function faultAt(node: Node, cause: string): Fault {
  return { key: `${textOf(node)} ${cause}`, diagnostic: needsEdit({ name: textOf(node), cause }, placeOf(node)) };
}

/** Gives the cause where a member does not fit its type. */
export type MisfitRule = (member: Declaration, type: Declaration, siblings: readonly Declaration[]) => string | false;

/** A syntax's `misfitsIn`. The first rule that a member breaks counts. */
export function misfitsBy(...rules: readonly MisfitRule[]): (type: Declaration) => Misfit[] {
  return (type) =>
    membersOf(bodyOf(type)).flatMap((member, _at, siblings) => {
      const cause = rules.map((rule) => rule(member, type, siblings)).find(Boolean);
      return cause ? { member, cause } : [];
    });
}

function misfits(root: Node): Fault[] {
  return allMembers(root)
    .flatMap((type) => (type.role === 'type' && root.source.syntax.misfitsIn?.(type)) || [])
    .map(({ member, cause }) => faultAt(member.name ?? member, cause));
}

function strayOverrides(root: Node): Fault[] {
  return typeMembers(root).flatMap((member) => {
    const { name, parent: body } = member;
    if (!name || !body || isUniversal(name) || !hasModifier(member, 'override', '@Override')) return [];
    const fits = (other: Declaration): boolean =>
      !root.source.syntax.hasOverloads || parametersOf(other).length === parametersOf(member).length;
    const mayFit = hasUnknownMembers(body, true) || membersNamed(supertypesOf(body), nameOf(member), fits).length > 0;
    return mayFit ? [] : faultAt(name, 'overrides a member that no supertype has in this form any more');
  });
}

function wrongCalls(root: Node): Fault[] {
  return usesIn(root).flatMap(({ node, local, members, searched }) => {
    if (members.length > 0 && members.every((it) => it.source !== root.source && hasModifier(it, 'private')))
      return faultAt(node, 'is private to the type that declares it');
    const count = argumentCount(node);
    if (count === undefined || local || isUniversal(node) || searched.some((it) => hasUnknownMembers(it))) return [];
    const named = (fits: (it: Declaration) => boolean): boolean =>
      membersNamed(searched, textOf(node), fits).length > 0;
    const isWrong =
      named(({ role }) => role === 'method') && !named((it) => it.role === 'method' && accepts(it, count));
    return isWrong ? faultAt(node, `does not take ${countOf(count)}`) : [];
  });
}

function wrongCreations(root: Node): Fault[] {
  return descendants(root).flatMap((node) => {
    const [type, list] = is(node, 'typed') ? [childOf(node, 'type'), childOf(node, 'arguments')] : [];
    const body = list && typeStatedBy(type)?.body;
    // Parameters in a type's header are a constructor too.
    if (!type || !list || !body || body.parent?.children.some((part) => is(part, 'parameterList'))) return [];
    const count = operandsOf(list).length;
    const constructors = membersOf(body).filter(({ role }) => role === 'constructor');
    const fits = constructors.length === 0 ? count === 0 : constructors.some((it) => accepts(it, count));
    return fits ? [] : faultAt(type, `has no constructor that takes ${countOf(count)}`);
  });
}

/** What a name meant while it meant something. */
type Watched = Map<string, 'parameter' | 'member'>;

function lineAround({ source: { text }, start }: Node): string {
  const end = text.indexOf('\n', start);
  return text.slice(text.lastIndexOf('\n', start) + 1, end === -1 ? undefined : end).replace(/\s/g, '');
}

/** The name may come from somewhere that is not seen here, so the key holds the line: any edit to that settles it. */
function lostNames(root: Node, watched: Watched): (Fault & { spelling: string })[] {
  return usesIn(root).flatMap((use) => {
    const { node, spelling, bare, searched } = use;
    const [name, meant] = [textOf(node), watched.get(spelling)];
    if (meant === undefined || isResolved(use) || namesImportedIn(root).has(spelling)) return [];
    const found = { key: `${meant} ${spelling} ${lineAround(node)}`, spelling };
    if (meant === 'parameter') return { ...found, diagnostic: parameterGone({ name }, placeOf(node)) };
    const mayBeType = bare && /^\p{Lu}/u.test(name) && node.source.text[node.end] === '.';
    const isOverloaded = membersNamed(searched, name, ({ role }) => role === 'method').length > 0;
    if (mayBeType || isOverloaded || isUniversal(node) || searched.some((it) => hasUnknownMembers(it))) return [];
    return { ...found, diagnostic: needsEdit({ name, cause: 'is not declared here any more' }, placeOf(node)) };
  });
}

const ruleFaults = (root: Node): Fault[] =>
  [misfits, strayOverrides, wrongCalls, wrongCreations].flatMap((rule) => rule(root));

/**
 * The faults that a file has after a run and that are not the user's own: those that it did not have before, and
 * those of the keys that are still `open`. `origins` are the files from which it has been given code.
 */
export function newFaults(
  before: Node | undefined,
  after: Node,
  open: readonly string[] = [],
  origins: readonly Node[] = [],
): Fault[] {
  const watched: Watched = new Map();
  for (const { spelling, local } of [before ?? [], origins].flat().flatMap(usesIn).filter(isResolved)) {
    if (watched.get(spelling) !== 'member') watched.set(spelling, local ? 'parameter' : 'member');
  }
  for (const [meant, spelling = ''] of open.map((key) => key.split(' '))) {
    if (meant === 'parameter' || meant === 'member') watched.set(spelling, meant);
  }
  const isOwn = ({ key }: Fault): boolean => !open.includes(key);
  const own = new Set((before ? ruleFaults(before) : []).filter(isOwn).map(({ key }) => key));
  const ownLost = (before ? lostNames(before, watched) : []).filter(isOwn);
  const unknown = new Set(ownLost.map(({ spelling }) => spelling));
  return [
    ...ruleFaults(after).filter(({ key }) => !own.has(key)),
    ...lostNames(after, watched).filter((fault) => !isOwn(fault) || !unknown.has(fault.spelling)),
  ];
}
