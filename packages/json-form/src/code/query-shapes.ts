/** How a value stands in the query of an address. */
import { isTextKey, type JsonShape, type JsonType } from './json-types';

/** It is one text, or a list of texts, for which the parameter is repeated. */
export function isTextual(shape: JsonShape, isItem = false): boolean {
  if ('item' in shape)
    return shape.kind === 'optional' ? isTextual(shape.item, isItem) : !isItem && isTextual(shape.item, true);
  return shape.kind === 'id' ? shape.type.key.length === 1 : isTextKey(shape);
}

/** Each of its members is a parameter. */
export const isSpread = (shape: JsonShape): shape is JsonShape & { readonly type: JsonType } =>
  shape.kind === 'nested' && !shape.type.isTyped && !shape.arguments;

/** The parameter whose members go by their own names: the only object, if none of them has the name of a parameter. */
export function bareObjectIn(
  parameters: readonly { readonly name: string; readonly shape: JsonShape }[],
  namesIn: (type: JsonType) => readonly string[],
): string | undefined {
  const [only, second] = parameters.filter(({ shape }) => isSpread(shape));
  if (!only || second || !isSpread(only.shape)) return undefined;
  const names = namesIn(only.shape.type);
  return parameters.some((one) => one !== only && names.includes(one.name)) ? undefined : only.name;
}
