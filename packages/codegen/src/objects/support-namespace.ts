import { tagValue, type Element, type Package } from '@mdakit/model';
import type { ObjectModel } from './object-model';

/** Where code that serves some types goes: in the base package, or in the outermost one that they all share. */
export function supportNamespaceOf(
  model: ObjectModel,
  served: readonly Element[],
  root: Package,
  wanted: string,
): string {
  const namespaces = [...new Set(served.map((type) => model.namespaceOf(type)))];
  const [outermost = '', other] = new Set(namespaces.map((namespace) => namespace.split('.')[0]));
  const base = tagValue(root, 'basePackage');
  const around = base ? model.names.legal(base, 'package') : other === undefined ? outermost : '';
  const qualified = (name: string): string => (around === '' ? name : `${around}.${name}`);
  // A type of the model in there could hide one of the platform's.
  const names = model.types.map((type) => `${model.qualifiedNameOf(type)}.`.toLowerCase());
  let name = wanted;
  while (names.some((taken) => taken.startsWith(`${qualified(name)}.`.toLowerCase()))) name += '_';
  return qualified(name);
}
