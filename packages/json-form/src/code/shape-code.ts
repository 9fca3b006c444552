import type { Element } from '@mdakit/model';
import { isTextKey, type JsonShape } from './json-types';

export interface ShapeSpelling {
  /** The name of one of the runtime's functions. */
  call(name: string): string;
  /** A type as a value. */
  type(element: Element): string;
}

/** A shape as the calls by which a generated runtime builds it. */
export function shapeCode(shape: JsonShape, spelling: ShapeSpelling): string {
  const call = (name: string, ...parts: readonly JsonShape[]): string =>
    `${spelling.call(name)}(${parts.map((part) => shapeCode(part, spelling)).join(', ')})`;
  switch (shape.kind) {
    case 'value':
    case 'missing':
      return call(shape.name === 'biginteger' ? 'digits' : shape.name === 'json' ? 'document' : 'value');
    case 'optional':
      return shapeCode(shape.item, spelling);
    case 'list':
    case 'set':
      return call('list', shape.item);
    case 'map':
      return call(isTextKey(shape.key) ? 'map' : 'entries', shape.key, shape.value);
    default:
      return `${spelling.call(shape.kind)}(${spelling.type(shape.type.element)})`;
  }
}
