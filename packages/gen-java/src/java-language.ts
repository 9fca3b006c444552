import {
  builtInMethods,
  capitalize,
  erasure,
  isWrittenEnumeration,
  qualifiedNames,
  statedImportsOf,
  type ObjectLanguage,
  type TypeReference,
} from '@mdakit/codegen';
import { hasStereotype, isEnumeration, isInterface, type Element } from '@mdakit/model';
import { javaNaming } from './java-names';

const boxes = new Map([
  ...'boolean byte short long float double'.split(' ').map((name) => [name, `java.lang.${capitalize(name)}`] as const),
  ['char', 'java.lang.Character'],
  ['int', 'java.lang.Integer'],
]);

/** The platform types that a hand-written model or template may name without their package. */
const platformTypes = qualifiedNames({
  'java.lang': `Boolean Byte Character Cloneable Double Exception Float Integer Iterable Long Number Object
      Runnable RuntimeException Short String StringBuilder Throwable Class ClassNotFoundException
      CloneNotSupportedException IllegalArgumentException IllegalStateException InterruptedException
      NumberFormatException UnsupportedOperationException`,
  'java.util': 'ArrayList Calendar Collection Date HashMap HashSet List Locale Map Optional Set UUID',
  'java.math': 'BigDecimal BigInteger',
  'java.time': 'Duration Instant LocalDate LocalDateTime LocalTime OffsetDateTime Period ZonedDateTime',
  'java.io': 'File FileNotFoundException IOException Serializable',
  'java.net': 'MalformedURLException URI URL',
});

const collection =
  /^(?:java\.util\.)?(Collection|(?:Array|Linked)?List|Vector|(?:Hash|LinkedHash|Sorted|Tree)?(?:Set|Map)|Hashtable|Queue|(?:Array)?Deque)$/;

const objectType: TypeReference = { name: 'java.lang.Object' };

const ofObject = builtInMethods(`public boolean equals(java.lang.Object); public int hashCode();
  public java.lang.String toString(); protected java.lang.Object clone(); protected void finalize();
  final - getClass(); final - notify(); final - notifyAll(); final - wait(); final - wait(long); final - wait(long,int)`);
const ofEnum = builtInMethods(`final - name(); final - ordinal(); final - values(); final - valueOf(java.lang.String);
  final - equals(java.lang.Object); final - hashCode(); final - clone(); final - finalize(); final - getValue();
  final - compareTo(java.lang.Object); final - getDeclaringClass(); final - describeConstable()`);

export function isPrimitive({ name, dimensions }: TypeReference): boolean {
  return !dimensions && boxes.has(name);
}

export function boxed(type: TypeReference): TypeReference {
  return isPrimitive(type) ? { name: boxes.get(type.name) ?? type.name } : type;
}

/** A qualified name, or a platform type's simple one, as a reference. */
export function platformType(name: string): TypeReference | undefined {
  const qualified = /^(\p{Ll}[\p{L}\p{N}_]*\.)+\p{Lu}[\p{L}\p{N}_.]*$/u.test(name) ? name : platformTypes.get(name);
  return qualified === undefined ? undefined : { name: qualified };
}

/** What an element's `import` text names, with or without the word `import`. */
export const importsOf = (element: Element): string[] =>
  statedImportsOf(element, /^import\s+/, /^(static )?[\p{L}\p{N}_.]+(\.\*)?$/u);

export const java: ObjectLanguage = {
  name: 'Java',
  naming: javaNaming,
  // Nothing can be imported from Java's unnamed package.
  defaultNamespace: 'model',
  objectType,
  isLenient: true,
  demandsByConstructor: true,
  isDefaultMethod: (operation) => hasStereotype(operation, 'default'),
  basicType: (name) =>
    boxes.has(name) ? { name } : name === 'String' || name === 'Object' ? platformType(name) : undefined,
  platformType: (name, owner) =>
    platformType(importsOf(owner).find((qualified) => qualified.endsWith(`.${name}`)) ?? name),
  collectionNamed: (name) => (collection.test(name) ? name.replace(collection, 'java.util.$1') : undefined),
  asTypeArgument: boxed,
  withMultiplicity(single, { multiplicity, container = '' }) {
    if (multiplicity.upper <= 1) return multiplicity.lower === 0 ? boxed(single) : single;
    if (/^(\[])+$/.test(container)) return { ...single, dimensions: (single.dimensions ?? 0) + container.length / 2 };
    return { name: /Set\b/.test(container) ? 'java.util.Set' : 'java.util.List', arguments: [boxed(single)] };
  },
  overloadOf: (parameters) => parameters.map(({ type }) => erasure(type, objectType)).join(),
  builtInMethod(element, key) {
    const isOfEnum = isEnumeration(element) && !(key === 'getValue()' && isWrittenEnumeration(element));
    return (isOfEnum ? ofEnum.get(key.replace(element.guid, objectType.name)) : undefined) ?? ofObject.get(key);
  },
  // An interface's `clone` or `finalize` would need an implementation that only some classes can give.
  mayOverride: (earlier, { owner }) => !(earlier.scope === 'Protected' && owner && isInterface(owner)),
};
