import {
  boundsOf,
  parseMultiplicity,
  sparse,
  splitList,
  type Attribute,
  type CollectionKind,
  type TemplateParameter,
} from '@mdakit/model';
import { sizeFacts } from '../type-size';

export type TypeFacts = Pick<
  Attribute,
  | 'type'
  | 'lowerBound'
  | 'upperBound'
  | 'exactlyOne'
  | 'collectionKind'
  | 'ordered'
  | 'allowDuplicates'
  | 'length'
  | 'precision'
  | 'scale'
>;

/** A longer type is kept as written, since each suffix taken off costs another pass over it. */
const longestType = 300;
const many = { lowerBound: '0', upperBound: '*' };

type Collected = Pick<TypeFacts, 'collectionKind' | 'ordered' | 'allowDuplicates'>;

export const collections: Readonly<Record<CollectionKind, Collected>> = {
  array: { collectionKind: 'array', ordered: true, allowDuplicates: true },
  variadic: { collectionKind: 'variadic', ordered: true, allowDuplicates: true },
  list: { collectionKind: 'list', ordered: true, allowDuplicates: true },
  set: { collectionKind: 'set' },
  bag: { collectionKind: 'bag', allowDuplicates: true },
};

/** By the name of a generic type. The empty name is that of `[Line]`. */
const containers: readonly (readonly [RegExp, Collected])[] = [
  [/^(I?(ReadOnly|Mutable)?List|ArrayList|LinkedList|Array|Vector|Vec|Seq|Sequence|)$/i, collections.list],
  [/^(I?(ReadOnly|Mutable)?Set|HashSet|TreeSet|SortedSet)$/i, collections.set],
  [/^(OrderedSet|LinkedHashSet)$/i, { ...collections.set, ordered: true }],
  [/^(Bag|Multiset)$/i, collections.bag],
  [/^(I?(ReadOnly)?Collection|IEnumerable|Iterable)$/i, {}],
];

/** Types whose number in square brackets is a size, and not a count of values. */
const sizedInBrackets = /^(n?(var)?char2?|varbinary|decimal|numeric|number|(tiny|small|medium|big)int)$/i;

export function isBounds(text: string): boolean {
  return /^\s*(\d+|\*|n)?\s*(\.\.\s*(\d+|\*|[nm])?)?\s*$/i.test(text);
}

export function boundsIn(text: string): Pick<Attribute, 'lowerBound' | 'upperBound' | 'exactlyOne'> {
  const bounds = text.trim() === '' ? many : boundsOf(parseMultiplicity(text));
  return (bounds.lowerBound ?? bounds.upperBound) === undefined ? { exactlyOne: true } : bounds;
}

/** Takes a language's ways to say "many" and "optional" out of a type: `List<Line>`, `Line[]`, `Date?`, `String(40)`. */
export function typeFacts(written: string | undefined): TypeFacts {
  if (written === undefined || /^\w+$/.test(written) || written.length > longestType) return { type: written };
  const text = written.replace(/^(const |[*&]+)|[*&!]+$/g, '').trim();
  if (/^(byte|char)\[]$/i.test(text)) return { type: text };

  const optional =
    /^\?(.+)$|^(.+?)(?:\?| ?\| ?(?:null|undefined|None))$|^(?:Optional|Option|Nullable)[<[](.+)[>\]]$/.exec(text);
  if (optional) return { ...typeFacts(optional[1] ?? optional[2] ?? optional[3]), lowerBound: '0' };

  const [, head = '', open, inner = ''] = /^([^<[(]*?) ?([<[(])(.*)[>\])]$/.exec(text) ?? [];
  const isSized = open === '(' || (open === '[' && sizedInBrackets.test(head) && !text.includes(' ['));
  const size = isSized ? sizeFacts(head, inner) : undefined;
  if (size) return { type: head, ...size };

  const [, item, bounds = ''] = /^(.+?) ?\[([^[\]]*)]$/.exec(text) ?? [];
  if (item !== undefined && isBounds(bounds)) {
    const held = typeFacts(item);
    // The bounds in `Set<Tag> [1..*]` are the set's own, and in `Set<Tag> [0..1]` it is the set that is optional.
    if (held.upperBound && item.endsWith('>') && /\.\.|\*/.test(bounds)) {
      const { lowerBound, upperBound = '*' } = boundsIn(bounds);
      return { ...held, lowerBound, upperBound };
    }
    const isArray = bounds === '' || /\S\[\d+]$/.test(text);
    return (
      collection(item, { ...boundsIn(bounds), ...(isArray && bounds !== '1' && collections.array) }) ?? { type: text }
    );
  }
  const [, slice, spread] = /^\[](.+)$|^(.+)\.\.\.$/.exec(text) ?? [];
  if (slice) return collection(slice, { ...many, ...collections.array }) ?? { type: text };
  if (spread) return collection(spread, { ...many, ...collections.variadic }) ?? { type: text };
  const container = containers.find(([name]) => name.test(head.replace(/^[\w.]+(\.|::)/, '')))?.[1];
  if (container && (open === '[' || (open === '<' && head !== '')) && isOneType(inner)) {
    return collection(inner.replace(/^\? extends /, ''), { ...many, ...container }) ?? { type: text };
  }
  return { type: text };
}

/** Nothing for a collection of collections, which bounds cannot express. */
function collection(item: string, outer: TypeFacts): TypeFacts | undefined {
  const { lowerBound, upperBound, ...facts } = typeFacts(item.trim());
  return upperBound === undefined ? { ...facts, ...outer } : undefined;
}

/** `<K, V extends Item = Book>`. */
export function templateParametersIn(generics: string): TemplateParameter[] {
  return splitList(generics.slice(1, -1)).flatMap((entry) => {
    const parts = /^(?:(?:in|out|class|typename) )?([\p{L}_][\p{L}\d_]*)(?:\s*(?:extends|:)\s*([^=]+))?(?:\s*=(.+))?/u;
    const [, name, type, initial] = parts.exec(entry) ?? [];
    return name === undefined ? [] : sparse<TemplateParameter>({ name, type: type?.trim(), default: initial?.trim() });
  });
}

function isOneType(text: string): boolean {
  return /\w/.test(text) && !text.replace(/[<[(].*[>\])]/, '').includes(',');
}

const primitives =
  /^(?:u?int(?:eger)?\d*|long|short|byte|char|str|string|text|bool|boolean|float\d*|double|decimal|number|void|any|dict|list|tuple|bytes|date|datetime|timestamp|uuid|object|varchar|bigint)$/;

export function looksLikeType(text: string): boolean {
  return (
    primitives.test(text) ||
    /^\p{Lu}(?!\p{Lu}*_|\p{Lu}+$)|[<[(]/u.test(text) ||
    /^(UUID|URL|URI|(?:BIG|SMALL|TINY)?INT|INTEGER|(?:BIG)?SERIAL|NUMERIC|NUMBER|DECIMAL|FLOAT|DOUBLE|REAL|N?(?:VAR)?CHAR2?|TEXT|DATE|TIME|DATETIME|TIMESTAMP(?:TZ)?|BOOL|BOOLEAN|[BC]LOB|JSONB?)$/.test(
      text,
    )
  );
}
