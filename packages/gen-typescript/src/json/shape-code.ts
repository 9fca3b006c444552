/** A shape as the object by which the runtime knows it. */
import type { TypeReference } from '@mdakit/codegen';
import { isTextKey, type JsonShape, type JsonType } from '@mdakit/json-form';

// prettier-ignore
const wires: Readonly<Record<string, string>> = {
  byte: 'integer', short: 'integer', integer: 'integer', long: 'integer', biginteger: 'digits',
  float: 'number', double: 'number', decimal: 'number', money: 'number', boolean: 'boolean',
  date: 'date', datetime: 'datetime', instant: 'instant', blob: 'bytes', object: 'any', json: 'any',
};

export const objectCode = (parts: readonly (string | false | undefined)[]): string =>
  `{ ${parts.filter(Boolean).join(', ')} }`;

/** A project may map a common type to another type of the language. */
function plainCode(common: string, { name }: TypeReference, variable: number | undefined): string {
  const [wire = 'string', held] = [wires[common], name.replace('globalThis.', '')];
  const isAsItIs = held === (/^(integer|number)$/.test(wire) ? 'number' : 'string') || wire === 'any';
  const isConverted = !isAsItIs && /^(string|number|bigint|Date|Uint8Array)$/.test(held);
  return objectCode([
    `value: "${wire}"`,
    isConverted && `as: "${held}"`,
    variable !== undefined && `variable: ${variable}`,
  ]);
}

/** `idOf` gives a type's name in the table. With `isBare` the code holds ids, and not their objects. */
export function shapeCode(
  shape: JsonShape,
  type: TypeReference,
  idOf: (type: JsonType) => string,
  isBare = false,
): string {
  const inner = (part: JsonShape, held: TypeReference): string => shapeCode(part, held, idOf, isBare);
  const [first = type, second = type] = type.arguments ?? [];
  switch (shape.kind) {
    case 'value':
      return plainCode(shape.name, type, shape.variable);
    case 'missing':
      return plainCode('object', type, undefined);
    case 'optional':
      return inner(shape.item, type);
    case 'list':
    case 'set': {
      const item = type.dimensions ? { ...type, dimensions: type.dimensions - 1 } : first;
      const isSet = !type.dimensions && type.name === 'globalThis.Set';
      return objectCode([`list: ${inner(shape.item, item)}`, isSet && 'isSet: true']);
    }
    case 'map': {
      const [key, value] = [inner(shape.key, first), inner(shape.value, second)];
      return objectCode([`key: ${key}`, `map: ${value}`, !isTextKey(shape.key) && 'isEntries: true']);
    }
    default: {
      const given =
        shape.kind === 'nested' && shape.arguments?.map((one, at) => inner(one, type.arguments?.[at] ?? type));
      return objectCode([
        `${shape.kind}: ${idOf(shape.type)}`,
        given && `of: [${given.join(', ')}]`,
        shape.kind === 'id' && isBare && 'isBare: true',
      ]);
    }
  }
}
