/** How a name stands in the code around it. */
import { childOf, is, isComment, isIdentifier, textOf, type Edit, type Node } from './syntax-tree';

/** The name that an expression ends in: `c` for `a.b.c`, `a?.c` and `a.c()`. */
export function lastNameOf(expression: Node | undefined): Node | undefined {
  if (!expression || isIdentifier(expression)) return expression;
  const { type, children } = expression;
  if (is(expression, 'call')) return lastNameOf(childOf(expression, 'function'));
  if (type === 'conditional_access_expression') return lastNameOf(children.at(-1));
  const isAccess = is(expression, 'access') || /^(?:member_binding_expression|method_reference)$/.test(type);
  return isAccess ? children.findLast(isIdentifier) : undefined;
}

/** The name of the property in the pattern `is { Name: … }`, or the first of `is { Name.Length: … }`. */
export function subpatternOf(node: Node): Node | undefined {
  const { parent } = node;
  if (parent?.children[0] !== node) return undefined;
  if (parent.type === 'member_access_expression') return subpatternOf(parent);
  return parent.type === 'subpattern' && parent.children[1]?.type === ':' ? parent : undefined;
}

/** What stands before the dot, `null` when there is no dot, and nothing when the owner cannot be told. */
export function receiverOf(node: Node): Node | null | undefined {
  const { parent, field } = node;
  if (!parent) return null;
  if (is(parent, 'access') && /^(?:name|field|property)$/.test(field ?? '')) {
    return childOf(parent, 'object') ?? childOf(parent, 'expression') ?? null;
  }
  if (parent.type === 'method_reference' && node !== parent.children[0]) return parent.children[0];
  if (parent.type === 'member_binding_expression') return childOf(parent.parent, 'condition');
  if (field === 'left' && parent.parent?.type === 'initializer_expression') return parent.parent.parent;
  if (field === 'name' && parent.parent?.type === 'import_declaration') return childOf(parent, 'scope');
  const subpattern = subpatternOf(node);
  if (subpattern) return subpattern.parent?.parent;
  if (
    /^(?:name|key|label|scope|alias|qualifier)$/.test(field ?? '') ||
    node.type.endsWith('property_identifier') !== (node.type === 'shorthand_property_identifier')
  )
    return undefined;
  const isAnonymousName =
    parent.type === 'anonymous_object_creation_expression' &&
    parent.children[parent.children.indexOf(node) + 1]?.type === '=';
  return is(parent, 'labelHolder') || isAnonymousName ? undefined : null;
}

export function isInTypePosition(node: Node): boolean {
  const { type, field, parent } = node;
  if (type === 'type_identifier' || field === 'type' || field === 'returns') return true;
  if (parent?.type === 'generic_name') return isInTypePosition(parent);
  if (field === 'right' && /^(?:is|as)_expression$/.test(parent?.type ?? '')) return true;
  return is(parent, 'typeHolder');
}

export function argumentCount(node: Node): number | undefined {
  const { parent } = node;
  const callee = parent && is(parent, 'access') && parent.children[0] !== node ? parent : node;
  const call =
    parent?.type === 'method_invocation'
      ? node.field === 'name'
        ? parent
        : undefined
      : callee.field === 'function'
        ? callee.parent
        : undefined;
  return childOf(call, 'arguments')?.children.filter((it) => it.named && !isComment(it)).length;
}
/** It names a property or method in an object literal, a pattern or a `with`. */
export function isKey({ field, parent }: Node): boolean {
  return (
    field === 'key' || parent?.type === 'with_initializer' || (field === 'name' && parent?.parent?.type === 'object')
  );
}

/** In `{ name }` and `new { item.Name }` a name is also the key, which stays. */
export function keptKey(node: Node): Edit[] {
  const isLast = node.field === 'name' && node.parent?.type === 'member_access_expression';
  const value = (isLast && node.parent) || node;
  const { type, children = [] } = value.parent ?? {};
  const isAnonymous =
    type === 'anonymous_object_creation_expression' && children[children.indexOf(value) - 1]?.type !== '=';
  if (!isAnonymous && node.type !== 'shorthand_property_identifier') return [];
  return [{ start: value.start, end: value.start, text: textOf(node) + (isAnonymous ? ' = ' : ': ') }];
}
