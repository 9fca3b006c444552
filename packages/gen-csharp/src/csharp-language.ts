import { builtInMethods, fullName, qualifiedNames, type ObjectLanguage, type TypeReference } from '@mdakit/codegen';
import { hasStereotype, isEnumeration, isInterface, type Element, type Parameter } from '@mdakit/model';
import { cSharpNaming } from './csharp-names';

// prettier-ignore
const keywordsByName = new Map(Object.entries({
  Boolean: 'bool', Byte: 'byte', SByte: 'sbyte', Char: 'char', String: 'string', Object: 'object',
  Int16: 'short', Int32: 'int', Int64: 'long', UInt16: 'ushort', UInt32: 'uint', UInt64: 'ulong',
  Single: 'float', Double: 'double', Decimal: 'decimal',
}));
const keywordTypes = new Set(keywordsByName.values());
const structures = /^System\.(DateOnly|TimeOnly|DateTime|DateTimeOffset|TimeSpan|Guid|Numerics\.BigInteger)$/;

/** The platform types that a hand-written model or template may name without their namespace. */
const platformTypes = qualifiedNames({
  System:
    'DateOnly TimeOnly DateTime DateTimeOffset TimeSpan Guid Uri Exception Action EventArgs EventHandler Type Attribute',
  'System.IO': 'Stream',
  'System.Text': 'StringBuilder',
  'System.Collections.Generic':
    'List IList HashSet ISet Dictionary IDictionary ICollection IEnumerable IReadOnlyList IReadOnlyCollection IReadOnlyDictionary Queue Stack',
  'System.Threading': 'CancellationToken',
  'System.Threading.Tasks': 'Task',
});

const objectType: TypeReference = { name: 'object' };
const ofObject = builtInMethods(`public string ToString(); public int GetHashCode(); public bool Equals(object);
  final - GetType(); final - MemberwiseClone(); final - Finalize(); final - Equals(object,object)`);

const collection =
  /^(?:System\.Collections\.Generic\.)?(I?(?:ReadOnly)?(?:List|Dictionary)|I(?:ReadOnly)?Collection|IEnumerable|ISet|(?:Hash|Sorted)Set|SortedDictionary|LinkedList|Queue|Stack)$/;

export const isStruct = (element: Element): boolean =>
  hasStereotype(element, 'struct') && !isInterface(element) && !isEnumeration(element);

export function isValueType({ name, element, dimensions }: TypeReference): boolean {
  if (dimensions) return false;
  return element
    ? isEnumeration(element) || isStruct(element)
    : structures.test(name) || (keywordTypes.has(name) && name !== 'string' && name !== 'object');
}

export function platformType(name: string): TypeReference | undefined {
  const qualified = /^([\p{L}_][\p{L}\p{N}_]*\.)+[\p{L}_][\p{L}\p{N}_]*$/u.test(name) ? name : platformTypes.get(name);
  return qualified === undefined ? undefined : { name: qualified };
}

const aliasLine = /^[ \t]*using[ \t]+([\p{L}\p{N}_]+)[ \t]*=[ \t]*(?:global::)?([^;\n]+);/gmu;

/** The header of a transformation's result is its source's, which was not written for C#. */
function aliasesOf({ header = '', import: imports = '', origin }: Element): ReadonlyMap<string, string> {
  const found = `${origin ? '' : header}\n${imports}`.matchAll(aliasLine);
  return new Map([...found].map(([, alias = '', type = '']) => [alias, type.trim()]));
}

export function passingOf({ kind }: Parameter): string {
  return kind === 'out' ? 'out ' : kind === 'inout' ? 'ref ' : '';
}

/** `string` and `string?` are one type to the compiler; `int` and `int?` are two. */
function withoutAnnotations(type: TypeReference): TypeReference {
  return {
    ...type,
    isOptional: type.isOptional && isValueType(type),
    arguments: type.arguments?.map(withoutAnnotations),
  };
}

export const cSharp: ObjectLanguage = {
  name: 'C#',
  naming: cSharpNaming,
  defaultNamespace: 'Model',
  objectType,
  isLenient: false,
  hasDelegates: true,
  basicType: (name) => (keywordTypes.has(name) ? { name } : undefined),
  platformType(name) {
    const keyword = keywordsByName.get(name);
    return keyword ? { name: keyword } : platformType(name);
  },
  aliasesOf,
  collectionNamed: (name) =>
    collection.test(name) ? name.replace(collection, 'System.Collections.Generic.$1') : undefined,
  asTypeArgument: (type) => type,
  staysOptional: (argument) => !isValueType(argument),
  withMultiplicity(single, { multiplicity, container = '' }) {
    if (multiplicity.upper <= 1) return multiplicity.lower === 0 ? { ...single, isOptional: true } : single;
    if (/^(\[])+$/.test(container)) return { ...single, dimensions: (single.dimensions ?? 0) + container.length / 2 };
    return { name: `System.Collections.Generic.${/Set\b/.test(container) ? 'HashSet' : 'List'}`, arguments: [single] };
  },
  overloadOf: (parameters) =>
    parameters
      .map(({ source, type }) => (passingOf(source) && '&') + fullName(withoutAnnotations(type), objectType))
      .join(),
  builtInMethod: (_element, key) => ofObject.get(key),
  mayOverride(earlier, later, narrows) {
    const passing = ({ parameters }: typeof later): string =>
      parameters.map(({ source }) => passingOf(source)).join('');
    // Only an override of a class's method may narrow what it returns.
    return passing(earlier) === passing(later) && !(narrows && earlier.owner && isInterface(earlier.owner));
  },
};
