/** The parameters and local variables that a place in a file can see. */
import { isContainer } from './outline';
import { ancestors, descendants, is, isIdentifier, opaqueWordsIn, perNode, textOf, type Node } from './syntax-tree';

export function declaresLocal(node: Node): boolean {
  const { field = '', parent } = node;
  if (!isIdentifier(node) || is(node, 'typeName')) return false;
  if (is(node, 'local')) return true;
  if (field === 'name' || field === 'left') return is(parent, field === 'name' ? 'variable' : 'loop');
  return /^(?:pattern|parameters?)$/.test(field) || is(parent, 'variableList');
}

const localsOf = perNode((scope) =>
  descendants(scope, (node) => node === scope || !(is(node, 'scope') || isContainer(node))).filter(declaresLocal),
);

/** The parameters and local variables in scope, nearest first, up to the type whose body is `within`. */
export function localsAround(node: Node, within?: Node): Node[] {
  const around = ancestors(node);
  const scopesAround = around.slice(0, within ? around.indexOf(within) : undefined).filter((it) => is(it, 'scope'));
  return scopesAround
    .flatMap(localsOf)
    .filter(({ start }) => start <= node.start || !node.source.syntax.localsStartAtDeclaration);
}

/** Whether opaque code earlier in the same member holds a name, and so may declare a variable of it. */
export function mayBeOpaqueLocal(node: Node, name: string): boolean {
  const member = ancestors(node).find(({ parent }) => parent && isContainer(parent));
  return !!member && opaqueWordsIn(member).some((word) => word.start < node.start && textOf(word) === name);
}
