import type { Attribute } from '@mdakit/model';

type Collected = Pick<Attribute, 'type' | 'collectionKind' | 'container' | 'unique'>;

/**
 * What holds a feature's values: `[]`, `Set`, or nothing for a list. A member that is written as an array is a list,
 * which can grow, unless it has several dimensions.
 */
export function containerOf(
  { type = '', collectionKind, container, unique }: Collected,
  of: 'member' | 'signature',
): string | undefined {
  if (container !== undefined) return container;
  if (collectionKind === 'set' || unique) return 'Set';
  const isArray = collectionKind === 'array' || collectionKind === 'variadic';
  return isArray && (of === 'signature' || type.endsWith('[]')) ? '[]' : undefined;
}
