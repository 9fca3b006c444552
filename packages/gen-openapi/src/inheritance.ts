/** The one base that a generated client can give each class. */
import type { JsonType, JsonTypes } from '@mdakit/json-form';
import { isInterface } from '@mdakit/model';

export function parentOf(types: JsonTypes, type: JsonType): JsonType | undefined {
  const bases = types.basesOf(type).filter(({ isTyped }) => isTyped);
  return bases.find(({ element }) => !isInterface(element)) ?? bases[0];
}

/** It is typed, and each class below it has it among its parents. An interface beside a base class has not. */
export function isParentOfAll(types: JsonTypes, type: JsonType): boolean {
  const descends = (one: JsonType | undefined, steps: number): boolean =>
    one !== undefined && steps > 0 && (one === type || descends(parentOf(types, one), steps - 1));
  return type.isTyped && types.concreteOf(type).every((one) => descends(one, types.all.length));
}
