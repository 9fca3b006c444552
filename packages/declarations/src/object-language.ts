/** Makes of a manifest's description what the kit asks of a language. */
import { builtInMethods, erasure, type ObjectLanguage, type Signature, type TypeReference } from '@mdakit/codegen';
import type { FileLanguage, TypeSystem } from '@mdakit/template-engine';
import { foldingOf, namingOf } from './naming';

const qualified = /^[A-Za-z_]\w*((::|\.|\\)[A-Za-z_]\w*)+$/;

/** How an argument is passed is a part of a signature that the kit does not compare. */
const passingOf = ({ parameters }: Signature): string =>
  parameters.map(({ source }) => `${source.kind !== undefined} ${source.collectionKind === 'variadic'}`).join();

export function objectLanguageOf(language: FileLanguage, tables?: TypeSystem): ObjectLanguage {
  const { name = '', types = {}, anything = 'object', list, set = list, has = [], objectMethods } = language;
  const objectType = { name: anything };
  const inherited = objectMethods
    ? builtInMethods(objectMethods.replace(/\w+(?=\()/g, foldingOf(language)))
    : undefined;
  const basicType = (type: string): TypeReference | undefined =>
    Object.hasOwn(types, type) ? { name: type } : undefined;
  return {
    name,
    naming: namingOf(language),
    defaultNamespace: language.namespace ?? '',
    objectType,
    isLenient: false,
    ignoresCase: language.ignoresCase,
    basicType,
    platformType(written) {
      // A model of existing code has common types too, and pointers to them.
      const bare = written.replace(/^const\s+|[\s*&]+$/g, '');
      const converted = tables?.convert(
        name,
        /^char\s*\*/.test(written.replace(/^const\s+/, '')) ? 'string' : bare,
      )?.name;
      return basicType(bare) ?? basicType(converted ?? '') ?? (qualified.test(bare) ? { name: bare } : undefined);
    },
    asTypeArgument: (type) => type,
    withMultiplicity(single, { multiplicity: { lower, upper }, container = '' }) {
      if (upper <= 1) return lower === 0 && !single.isVariable ? { ...single, isOptional: true } : single;
      const holder = container === '[]' ? undefined : /Set\b/.test(container) ? set : list;
      return holder ? { name: holder, arguments: [single] } : { ...single, dimensions: (single.dimensions ?? 0) + 1 };
    },
    overloadOf: (parameters) =>
      has.includes('overloads')
        ? parameters.map(({ type }) => erasure(type.dimensions && list ? { name: list } : type, objectType)).join()
        : '',
    builtInMethod: (_element, key) => inherited?.get(key),
    mayOverride: (earlier, later, narrows) =>
      !narrows && earlier.operation?.scope !== 'Private' && (!earlier.owner || passingOf(earlier) === passingOf(later)),
  };
}
