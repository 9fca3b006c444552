/** A generic class has a schema for each list of arguments that it is used with. */
import { capitalize } from '@mdakit/codegen';
import { asciiName, type JsonShape } from '@mdakit/json-form';

/** The shape of a member, with these in place of its class's type parameters. */
export function bound(shape: JsonShape, given: readonly JsonShape[]): JsonShape {
  if (shape.kind === 'value') return given[shape.variable ?? -1] ?? shape;
  if (shape.kind === 'map') return { ...shape, key: bound(shape.key, given), value: bound(shape.value, given) };
  if ('item' in shape) return { ...shape, item: bound(shape.item, given) };
  return 'arguments' in shape ? { ...shape, arguments: shape.arguments?.map((one) => bound(one, given)) } : shape;
}

/** `SliceOfCrate`. Shapes that differ have names that differ. */
export function nameOf(shape: JsonShape): string {
  const of = (head: string, parts: readonly JsonShape[] = []): string =>
    parts.length > 0 ? `${head}Of${parts.map(nameOf).join('And')}` : head;
  if (shape.kind === 'map') return of('Map', [shape.key, shape.value]);
  if ('item' in shape) return of(capitalize(shape.kind), [shape.item]);
  if ('type' in shape) return of(shape.type.name.split('.').map(asciiName).join('.'), shape.arguments);
  const words = [...shape.name.replace(/^.*\//, '').split(/\W+/), ...('sizes' in shape ? [shape.sizes.join('_')] : [])];
  return words.map(capitalize).join('');
}

/** A class that has itself with ever longer arguments would have no end of schemas. */
export const isTooDeep = (name: string): boolean => name.split(/Of(?=[A-Z])/).length > 8;
