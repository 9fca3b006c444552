/** `BigDecimal.equals` tells 2.5 from 2.50, and a database gives a number back with the scale of its column. */
import type { TypeReference } from '@mdakit/codegen';
import type { BuiltField } from './build-fields';
import type { FileImports } from './file-imports';
import type { JavaMethod, JavaType } from './structures';

const decimal = 'java.math.BigDecimal';
const method = 'withoutTrailingZeros';

const isDecimal = ({ name, dimensions }: TypeReference): boolean => name === decimal && !dimensions;

/** It is one, or a collection or an array with some at any depth. */
export const holdsDecimals = (type: TypeReference): boolean =>
  type.name === decimal || (!type.element && (type.arguments ?? []).some(holdsDecimals));

/** What stands for a member's value in `equals` and `hashCode`. */
export const comparable = (type: TypeReference, value: string): string =>
  holdsDecimals(type) ? `${method}(${value})` : value;

function bodyForCollections(imports: FileImports): string[] {
  const object = imports.name('java.lang.Object');
  const util = (name: string): string => imports.name(`java.util.${name}`);
  const copying = (type: string, copy: string, filling: string): string[] => [
    `if (value instanceof ${type} all) {`,
    `    var copy = new ${copy}();`,
    `    ${filling}`,
    '    return copy;',
    '}',
  ];
  const adding = `for (var item : all) copy.add(${method}(item));`;
  const putting = `all.forEach((key, item) -> copy.put(${method}(key), ${method}(item)));`;
  return [
    ...copying(`${util('Map')}<?, ?>`, `${util('HashMap')}<>`, putting),
    ...copying(`${util('Set')}<?>`, `${util('HashSet')}<>`, adding),
    ...copying(`${util('Collection')}<?>`, `${util('ArrayList')}<>`, adding),
    ...copying(`${object}[]`, `${util('ArrayList')}<>`, adding),
    `return value instanceof ${imports.name(decimal)} number ? number.stripTrailingZeros() : value;`,
  ];
}

/** The method that `comparable` calls for these fields, if it does. */
export function scaleRemoverFor(owner: JavaType, state: readonly BuiltField[], imports: FileImports): JavaMethod[] {
  const held = state.map(({ type }) => type).filter(holdsDecimals);
  if (held.length === 0) return [];
  const arePlain = held.every(isDecimal);
  const type = imports.name(arePlain ? decimal : 'java.lang.Object');
  const head = { id: `${owner.id}withoutScale`, name: method, modifiers: ['private', 'static'], returns: type };
  const body = arePlain ? ['return number == null ? null : number.stripTrailingZeros();'] : bodyForCollections(imports);
  return [{ ...head, parameters: [{ type, name: arePlain ? 'number' : 'value' }], body }];
}
