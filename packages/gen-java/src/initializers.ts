import {
  characterLiteral,
  fractionSpelling,
  initialValueOf,
  integerSpelling,
  spellDefault,
  stringLiteral,
  type SpelledKind,
  type Spelling,
  type TypeReference,
} from '@mdakit/codegen';
import type { Element } from '@mdakit/model';
import type { FileContext } from './file-context';
import { boxed } from './java-language';

const constructed = (kind: SpelledKind): Spelling => [kind, (value, type) => `new ${type}("${value}")`];
const parsed = (kind: SpelledKind, method = 'parse'): Spelling => [
  kind,
  (value, type) => `${type}.${method}("${value}")`,
];

const spellings: Readonly<Record<string, Spelling>> = {
  'java.lang.String': ['text', stringLiteral],
  'java.lang.Object': ['text', stringLiteral],
  'java.lang.Character': ['text', characterLiteral],
  'java.lang.Boolean': ['boolean', (value) => value],
  'java.lang.Byte': integerSpelling(8),
  'java.lang.Short': integerSpelling(16),
  'java.lang.Integer': integerSpelling(32),
  'java.lang.Long': integerSpelling(64, 'L'),
  'java.lang.Float': fractionSpelling(3e38, 'f'),
  'java.lang.Double': fractionSpelling(1e308),
  'java.math.BigDecimal': constructed('decimal'),
  'java.math.BigInteger': constructed('integer'),
  'java.time.LocalDate': parsed('date'),
  'java.time.LocalTime': parsed('time'),
  'java.time.LocalDateTime': parsed('datetime'),
  'java.time.OffsetDateTime': parsed('instant'),
  'java.time.Duration': parsed('duration'),
  'java.net.URI': parsed('uri', 'create'),
  'java.util.UUID': parsed('uuid', 'fromString'),
};

const implementations: Readonly<Record<string, string>> = {
  'java.util.List': 'java.util.ArrayList',
  'java.util.Set': 'java.util.LinkedHashSet',
  'java.util.Map': 'java.util.LinkedHashMap',
  'java.util.Collection': 'java.util.ArrayList',
  'java.util.SortedSet': 'java.util.TreeSet',
  'java.util.SortedMap': 'java.util.TreeMap',
  'java.util.Queue': 'java.util.ArrayDeque',
  'java.util.Deque': 'java.util.ArrayDeque',
  ...Object.fromEntries(
    'ArrayList LinkedList Vector ArrayDeque HashSet LinkedHashSet TreeSet HashMap LinkedHashMap TreeMap Hashtable'
      .split(' ')
      .map((name) => [`java.util.${name}`, `java.util.${name}`]),
  ),
};

const implementationOf = (type: TypeReference): string | undefined =>
  type.arguments && !type.dimensions ? implementations[type.name] : undefined;

/** A new collection with these items; nothing for another type. */
export function collectionOf(
  type: TypeReference,
  owner: Element,
  { imports }: FileContext,
  items: readonly string[] = [],
): string | undefined {
  const implementation = implementationOf(type);
  const cast = /^java\.lang\.(Byte|Short)$/.exec(type.arguments?.[0]?.name ?? '')?.[1]?.toLowerCase();
  const values = items.map((item) => (cast ? `(${cast}) ${item}` : item)).join(', ');
  const list = values && `${imports.inExpression('java.util.List', owner)}.of(${values})`;
  return implementation && `new ${imports.name(implementation)}<>(${list})`;
}

export function initializerOf(
  written: string,
  declared: TypeReference,
  owner: Element,
  context: FileContext,
): string | undefined {
  const { model, imports } = context;
  const named = (type: TypeReference, write: (name: string) => string | undefined): string | undefined => {
    const names = [imports.spell(type), type.element ? model.qualifiedNameOf(type.element) : type.name];
    const spelled = names.find((name) => !imports.isHiddenIn(owner, name));
    return spelled && write(spelled);
  };
  return initialValueOf(model, written, declared, {
    isCollection: (type) => implementationOf(type) !== undefined,
    isEmptyCollection: (text, type) =>
      /^new [\w.]+(<.*>)?\(\)$/.test(text) && text.includes(implementationOf(type)?.replace(/.*\./, '') ?? ''),
    collection: (type, items) => collectionOf(type, owner, context, items),
    literal: (element, literal) => named(model.resolver.referenceTo(element), (name) => `${name}.${literal}`),
    newGuid: ({ name }) =>
      /^java\.(util\.UUID|lang\.String)$/.test(name)
        ? `${imports.inExpression('java.util.UUID', owner)}.randomUUID()${name.endsWith('UUID') ? '' : '.toString()'}`
        : undefined,
    plain: (text, type) =>
      named(type, (name) => spellDefault(text, spellings[boxed(type).name], name, `${name}.now()`)),
  });
}
