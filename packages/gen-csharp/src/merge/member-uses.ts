/** The places where C# names a member without a dot before it: initializers, patterns and anonymous objects. */
import { childOf, siblingOf, textOf, type Edit, type Node } from '@mdakit/merge';

/** For the name of the property in the pattern `is { Name: … }`, or the first of `is { Name.Length: … }`. */
function subpatternOf(node: Node): Node | undefined {
  const { parent } = node;
  if (parent?.children[0] !== node) return undefined;
  if (parent.type === 'member_access_expression') return subpatternOf(parent);
  return parent.type === 'subpattern' && parent.children[1]?.type === ':' ? parent : undefined;
}

export function receiverOf(name: Node): Node | undefined {
  const { parent, field } = name;
  if (parent?.type === 'member_binding_expression') return childOf(parent.parent, 'condition');
  if (field === 'left' && parent?.parent?.type === 'initializer_expression') return parent.parent.parent;
  return subpatternOf(name)?.parent?.parent;
}

/** `new()` has the type of what it initializes, and a pattern that of what it is matched against. */
export function typeSourceOf(expression: Node): Node | undefined {
  const { type, parent } = expression;
  if (type === 'recursive_pattern') {
    const [first] = parent?.children ?? [];
    const isMatched = first && (parent?.type === 'is_pattern_expression' || subpatternOf(first));
    return childOf(expression, 'type') ?? (isMatched ? first : undefined);
  }
  if (type !== 'implicit_object_creation_expression') return undefined;
  const holder = /^(?:arrow_expression_clause|variable_declarator)$/.test(parent?.type ?? '') ? parent?.parent : parent;
  return holder?.type.endsWith('_declaration') ? (childOf(holder, 'type') ?? childOf(holder, 'returns')) : undefined;
}

const isInAnonymousObject = ({ parent }: Node): boolean => parent?.type === 'anonymous_object_creation_expression';

export const isLabel = (name: Node): boolean => isInAnonymousObject(name) && siblingOf(name, 1)?.type === '=';

/** In `new { item.Name }` the name is also the key. */
export function keptKey(name: Node): Edit | undefined {
  const value = name.field === 'name' && name.parent?.type === 'member_access_expression' ? name.parent : name;
  const isKey = isInAnonymousObject(value) && siblingOf(value, -1)?.type !== '=';
  return isKey ? { start: value.start, end: value.start, text: `${textOf(name)} = ` } : undefined;
}
