import {
  dottedName,
  fitForFile,
  toIdentifier,
  type NamingPolicy,
  type ObjectLanguage,
  type TypeReference,
} from '@mdakit/codegen';

const keywords = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public
  return static super switch this throw true try typeof var void while with yield`.split(/\s+/),
);
const basicTypes = new Set('string number boolean bigint unknown'.split(' '));
const notForTypes = new Set(
  `abstract any as asserts declare exports globalThis infer is keyof module namespace never Object object readonly
  require symbol type undefined unique`.split(/\s+/),
);
const globalTypes = new Set('Array Date Error Map Set Uint8Array'.split(' '));

const naming: NamingPolicy = {
  legal(text, kind) {
    const folderName = (part: string): string => fitForFile(toIdentifier(part, '_')).replace(/^node_modules$/, '$&_');
    if (kind === 'package') return dottedName(text.toLowerCase(), folderName);
    const name = toIdentifier(text, kind === 'literal' ? '_' : undefined);
    if (kind === 'type')
      return keywords.has(name) || basicTypes.has(name) || notForTypes.has(name) ? `${name}_` : fitForFile(name);
    // Keywords can name members.
    return (kind === 'parameter' ? keywords.has(name) : /^(constructor|prototype|__proto__)$/.test(name))
      ? `${name}_`
      : name;
  },
};

export const typeScript: ObjectLanguage = {
  name: 'TypeScript',
  naming,
  defaultNamespace: '',
  objectType: { name: 'unknown' },
  demandsByConstructor: true,
  isLenient: false,
  basicType: (name) => (basicTypes.has(name) ? { name } : globalType(/^globalThis\.(.*)/.exec(name)?.[1] ?? '')),
  platformType: globalType,
  asTypeArgument: (type) => type,
  withMultiplicity(single, { multiplicity: { lower, upper }, container = '' }) {
    if (upper > 1 && /Set\b/.test(container)) return { name: 'globalThis.Set', arguments: [single] };
    if (upper > 1) return { ...single, dimensions: (single.dimensions ?? 0) + 1 };
    return lower === 0 ? { ...single, isOptional: true } : single;
  },
  // A name has one implementation.
  overloadOf: () => '',
  builtInMethod: () => undefined,
  mayOverride: (earlier) => earlier.operation?.scope !== 'Private',
};

function globalType(name: string): TypeReference | undefined {
  return globalTypes.has(name) ? { name: `globalThis.${name}` } : undefined;
}
