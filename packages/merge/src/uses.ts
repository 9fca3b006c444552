/** How a name stands in the code around it. */
import type { NodeKinds } from './node-kinds';
import { childOf, is, isIdentifier, operandsOf, siblingOf, textOf, type Edit, type Node } from './syntax-tree';

export const withTypeArguments = (name: Node): Node =>
  name.parent && is(name.parent, 'genericName') ? name.parent : name;

/** The name that an expression ends in: `c` for `a.b.c`, `a?.c` and `a.c()`. */
export function lastNameOf(expression: Node | undefined): Node | undefined {
  if (!expression || isIdentifier(expression)) return expression;
  if (is(expression, 'call')) return lastNameOf(childOf(expression, 'function'));
  if (is(expression, 'grouping')) return lastNameOf(expression.children.at(-1));
  return is(expression, 'access') ? expression.children.findLast(isIdentifier) : undefined;
}

/** What stands before the dot, `null` when there is no dot, and nothing when the owner cannot be told. */
export function receiverOf(node: Node): Node | null | undefined {
  const { parent, field = '', source } = node;
  const stated = source.syntax.receiverOf?.(node);
  if (stated) return stated;
  if (is(parent, 'access')) return parent?.children[0] === node ? null : parent?.children[0];
  const followsDot = /^(?:\??\.|::|->)$/.test(siblingOf(node, -1)?.type ?? '') && !is(parent, 'lambda');
  const isLabel = /^(?:name|key|property|label|scope|alias|qualifier)$/.test(field) || source.syntax.isLabel?.(node);
  return followsDot || isLabel || is(node, 'key') || is(parent, 'labelHolder') ? undefined : null;
}

/** For a name without a receiver: it is a key, or the syntax does not say what it is. */
export function mayNameAnyMember(node: Node): boolean {
  const { field, parent, source } = node;
  if (field === 'key' || is(node, 'key') || is(parent, 'key')) return true;
  if (is(parent?.parent, 'container') || source.syntax.isLabel?.(node)) return false;
  return !Object.keys(source.kinds).some((kind) => is(parent, kind as keyof NodeKinds));
}

export function isInTypePosition(node: Node): boolean {
  const { field, parent } = node;
  if (is(node, 'typeName') || field === 'type' || field === 'returns') return true;
  return parent && is(parent, 'genericName') ? isInTypePosition(parent) : is(parent, 'typeHolder');
}

export function argumentCount(node: Node): number | undefined {
  const access = is(node.parent, 'access') ? node.parent : undefined;
  const callee = access && access.children[0] !== node ? access : node;
  // Some grammars make one node of the access and the call.
  const call = callee.field === 'function' ? callee.parent : node.field === 'name' ? access : undefined;
  const given = childOf(call, 'arguments');
  return given && operandsOf(given).length;
}

/** In `{ name }` a name is also the key, which stays. */
export function keptKey(node: Node): Edit[] {
  if (is(node, 'shorthand') && !is(node, 'local'))
    return [{ start: node.start, end: node.start, text: `${textOf(node)}: ` }];
  return [node.source.syntax.keptKey?.(node) ?? []].flat();
}
