/** The declarations of a file, in one shape for all languages. */
import { adjoins } from './attached-comments';
import { compactTextOf, fingerprint } from './fingerprint';
import type { Declaration, Role } from './source-syntax';
import {
  childOf,
  descendants,
  is,
  isComment,
  isIdentifier,
  isLineComment,
  opaqueWordsIn,
  operandsOf,
  perNode,
  siblingOf,
  textOf,
  type Node,
} from './syntax-tree';

export type { Declaration };

export const isMember = (node: Node | undefined): node is Declaration => node?.type === 'member';
export const isAnnotation = (node: Node): boolean => is(node, 'annotation');
export const isDirective = (node: Node): boolean => is(node, 'directive');
export const isDoc = (node: Node): boolean => isComment(node) && /^\/(?:\*\*|\/\/)/.test(textOf(node));

export const isContainer = (node: Node): boolean => is(node, 'container');
export const isTypeBody = (node: Node): boolean => isContainer(node) && !is(node, 'accessorList');

/** Whether a declaration has one of some modifiers, keywords or bare annotations. */
export const hasModifier = ({ children }: Declaration, ...words: readonly string[]): boolean =>
  children.some((part) => part.field !== 'name' && words.includes(textOf(part)));

export const isStatic = (member: Declaration): boolean =>
  member.role === 'constant' || hasModifier(member, 'static', 'const');

/** A declaration's children, with those that only group others opened up. */
export function partsOf(declaration: Node): Node[] {
  if (declaration.children.length === 0) return [declaration];
  return declaration.children.flatMap((child) =>
    is(child, 'wrapper') || child.field === 'declaration' ? partsOf(child) : child,
  );
}

const roles = ['import', 'namespace', 'constant', 'type', 'construction', 'method'] as const;

function roleOf(node: Node, parts: readonly Node[]): Role {
  const kind = roles.find((one) => is(node, one) || parts.some(({ parent }) => is(parent, one)));
  if (kind) return kind === 'construction' ? 'constructor' : kind;
  return parts.some(({ field }) => field === 'name') ? 'field' : 'other';
}

function span(type: string, parent: Node, children: readonly Node[]): Node {
  const [start, end] = [children[0]?.start ?? 0, children.at(-1)?.end ?? 0];
  return { source: parent.source, type, field: undefined, named: true, start, end, parent, children };
}

const linesBetween = (left: Node, right: Node): number =>
  left.source.text.slice(left.end, right.start).split('\n').length - 1;

/** Makes one node of each run of line comments of one sort. */
function joinLineComments(nodes: readonly Node[], parent: Node): Node[] {
  const joined: Node[] = [];
  const isLine = (node: Node | undefined): node is Node => !!node && isLineComment(node);
  for (const node of nodes) {
    const [before, last] = [joined.at(-2), joined.at(-1)];
    const continues = isLine(last) && isLine(node) && isDoc(last) === isDoc(node) && linesBetween(last, node) === 1;
    if (!continues || (before && linesBetween(before, last) === 0)) joined.push(node);
    else joined[joined.length - 1] = { ...span('comment', parent, [last, node]), children: [] };
  }
  return joined;
}

/** What a file or a type's body holds: members, and the braces, directives and loose comments between them. */
export const itemsOf = perNode((container): readonly Node[] => {
  const flat = container.children.flatMap((child) => (is(child, 'section') ? child.children : child));
  const nodes = joinLineComments(flat, container);
  const isEnum = is(container, 'enumerationBody');
  const items: Node[] = [];
  for (let at = 0; at < nodes.length; at++) {
    const node = nodes[at] as Node;
    if (!node.named || isComment(node) || isDirective(node) || isAnnotation(node)) {
      if (node.type !== ',') items.push(node);
      continue;
    }
    const parts = partsOf(node);
    const role = roleOf(node, parts);
    const name = role === 'import' ? undefined : parts.find(({ field }) => field === 'name');
    for (let last = items.at(-1); last && role !== 'import' && role !== 'namespace'; last = items.at(-1)) {
      const before = items.at(-2);
      const trails =
        before !== undefined &&
        linesBetween(before, last) === 0 &&
        (linesBetween(last, parts[0] ?? node) > 0 ||
          (isMember(before) && before.role === 'constant' && adjoins(before, last)));
      const leads = isComment(last) && !trails && (isDoc(last) || linesBetween(last, parts[0] ?? node) <= 1);
      if (!leads && !isAnnotation(last)) break;
      parts.unshift(last);
      items.pop();
    }
    for (let after = nodes[at + 1]; after && role !== 'constant'; after = nodes[++at + 1]) {
      const ends = !isEnum && (after.type === ';' || after.type === ',');
      const [last = node, following] = [parts.at(-1), nodes[at + 2]];
      const trails =
        isComment(after) && linesBetween(last, after) === 0 && (!following || linesBetween(after, following) > 0);
      if (!ends && !trails) break;
      parts.push(after);
    }
    items.push({ ...span('member', container, parts), role, name } as Declaration);
  }
  return items;
});

export const bodyOf = (member: Node): Node | undefined =>
  member.children.find((it) => it.field === 'body' && isContainer(it));
export const membersOf = (container: Node | undefined): Declaration[] =>
  container ? itemsOf(container).filter(isMember) : [];
export const nameOf = ({ name }: Declaration): string => (name ? textOf(name) : '');

export function typeBodyIn(container: Node | undefined, name: string): Node | undefined {
  const type = allMembers(container).find((member) => member.role === 'type' && nameOf(member) === name);
  return type && bodyOf(type);
}

/** All members of a file, outer ones first. Renaming and restyling leave this order as it is. */
export function allMembers(container: Node | undefined): Declaration[] {
  return membersOf(container).flatMap((member) => [member, ...allMembers(bodyOf(member))]);
}

/** The members of all types in some code, local and anonymous ones too. */
export const typeMembers = (root: Node): Declaration[] => descendants(root).filter(isTypeBody).flatMap(membersOf);

export function parametersOf(member: Node): Node[] {
  return operandsOf(childOf(member, 'parameters'));
}

export function parameterName(parameter: Node): Node | undefined {
  return isIdentifier(parameter)
    ? parameter
    : partsOf(parameter).find(({ field }) => field === 'name' || field === 'pattern');
}

export function parameterType(parameter: Node): string {
  const type = childOf(parameter, 'type') ?? parameter.children.find((part) => siblingOf(part, 1)?.type === '...');
  return type ? fingerprint(type) : '';
}

export const parameterTypesOf = (member: Declaration): string => parametersOf(member).map(parameterType).join();

/** The name that a member has among its siblings, where overloads share one. */
export function simpleKey(member: Declaration): string {
  const { role, children } = member;
  if (role === 'import') return `import ${member.source.syntax.imports.pathOf(member)}`;
  if (role === 'other') return fingerprint(member);
  const marks = children.filter(
    (part) => (part.field !== 'name' && /^(?:get|set|~)$/.test(part.type)) || is(part, 'memberQualifier'),
  );
  if (role === 'constructor') marks.push(...children.filter((part) => textOf(part) === 'static'));
  const name = role === 'namespace' || role === 'constructor' ? '' : nameOf(member);
  return [role, ...marks.map(fingerprint), name].join(' ');
}

export function signatureKey(member: Declaration): string {
  return member.role === 'type' ? simpleKey(member) : `${simpleKey(member)}(${parameterTypesOf(member)})`;
}

/** The package or namespace that a file declares. */
export function namespaceOf(root: Node): string {
  const declared = membersOf(root).find(({ role }) => role === 'namespace');
  const name = declared?.name ?? declared?.children.find(({ type }) => type.endsWith('identifier'));
  return name ? compactTextOf(name) : '';
}

/** The identifiers in some code, without those of a file's imports and namespace. */
export const namesUsedIn = perNode((root): ReadonlySet<string> => {
  const isCode = (node: Node): boolean => !is(node, 'import') && !namesNamespace(node);
  const identifiers = descendants(root, isCode).filter((node) => isIdentifier(node) && isCode(node));
  return new Set([...identifiers, ...opaqueWordsIn(root)].map(textOf));
});

/** The name in the declaration of a package or namespace. */
export const namesNamespace = ({ parent, field }: Node): boolean => is(parent, 'namespace') && field !== 'body';
