/** The one place in which the text of a type becomes a structure, the same for every target. */
import {
  basesOf,
  isDeclaredType,
  isValueType,
  parseTypeText,
  reachable,
  splitList,
  tagValue,
  typesNamed,
  type CollectionKind,
  type Element,
  type Typed,
} from '@mdakit/model';
import type { Run } from '../run';

export type TypeStructure =
  /** A class, interface or enumeration of the model. A raw one is generic, and takes no variables from its user. */
  | {
      readonly kind: 'element';
      readonly element: Element;
      readonly arguments: readonly TypeStructure[];
      readonly isRaw?: true;
    }
  /** The names to look up in the type tables: its own, then those of what it specializes. */
  | { readonly kind: 'value'; readonly names: readonly string[]; readonly isGuessed?: boolean }
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'collection'; readonly collection: CollectionKind; readonly item: TypeStructure }
  | { readonly kind: 'map'; readonly key: TypeStructure; readonly value: TypeStructure }
  | { readonly kind: 'optional'; readonly item: TypeStructure }
  /** Any other type with arguments, which a type table may know as `Name<,>`. */
  | { readonly kind: 'generic'; readonly name: string; readonly arguments: readonly TypeStructure[] };

/** Where a type is written. */
export interface TypeContext {
  readonly element?: Element | undefined;
  readonly variables?: readonly string[];
}

type Lookup = Pick<Run, 'index' | 'types'>;

const deepest = 20;

/** The head and the arguments of `Map<String, Money>` or `dict[str, Money]`. */
function applied(text: string): { head: string; parts: string[] } | undefined {
  const [, head, angled, squared] = /^([^<>[\]]+?)\s*(?:<(.+)>|\[(\D.*)])$/s.exec(text) ?? [];
  const inner = (angled ?? squared)?.replace(/\s*([<>])\s*/g, '$1');
  return head === undefined || inner === undefined ? undefined : { head, parts: splitList(inner) };
}

/** Some models draw their primitives as empty classes, and say so with a stereotype. */
function isOwnType({ types }: Lookup, element: Element): boolean {
  const isMarked = /^(value|structure)$/.test(types.purposeMarkedBy(element.stereotypes) ?? '');
  return isDeclaredType(element) && !(isMarked && !element.attributes && types.commonOf(element.name) !== undefined);
}

/** The names at the far ends of an element's generalizations that lead out of the model. */
export const drawnOutsideBases = (index: Lookup['index'], guid: string): string[] =>
  index
    .connectorsOf(guid)
    .filter(({ kind, source }) => kind === 'Generalization' && source.element === guid)
    .flatMap(({ target }) => target.elementName ?? []);

/** The names by which a plain value of the model says what it is based on. */
function baseNamesOf({ index, types }: Lookup, element: Element): string[] {
  const tagged = types.baseTypeTags.flatMap((tag) => tagValue(element, tag) || []);
  return [...(element.parents ?? []).map(({ name }) => name), ...drawnOutsideBases(index, element.guid), ...tagged];
}

function ofValue(lookup: Lookup, element: Element): TypeStructure {
  const { index, types } = lookup;
  const lineage = [element, ...reachable(element, (at) => basesOf(index, at))];
  const structure = lineage.slice(1).find((base) => isOwnType(lookup, base) && base.attributes);
  if (structure && types.commonOf(element.name) === undefined)
    return { kind: 'element', element: structure, arguments: [] };
  const stated = lineage.flatMap((one) => [one.name, ...baseNamesOf(lookup, one)]);
  const names = [...stated, ...stated.flatMap((name) => types.basesOf(name))];
  if (names.some((name) => types.commonOf(name) !== undefined)) return { kind: 'value', names };
  // The codes of a list are texts. Of any other value that is only the likeliest.
  const isList = /^(codeList|enumeration)$/.test(types.purposeMarkedBy(element.stereotypes) ?? '');
  return { kind: 'value', names: [...names, 'string'], isGuessed: !isList };
}

function ofApplied(lookup: Lookup, head: string, parts: TypeStructure[], context: TypeContext): TypeStructure {
  const [element] = typesNamed(lookup.index, head, context.element).filter(isDeclaredType);
  if (element?.templateParameters) return { kind: 'element', element, arguments: parts };
  const container = lookup.types.containerNamed(head);
  const [first, second] = parts;
  if (container === 'map' && first && second) return { kind: 'map', key: first, value: second };
  if (container === 'optional' && first) return { kind: 'optional', item: first };
  if (container && container !== 'map' && container !== 'optional' && first && !second)
    return { kind: 'collection', collection: container, item: first };
  return element ? { kind: 'element', element, arguments: [] } : { kind: 'generic', name: head, arguments: parts };
}

function resolve(lookup: Lookup, { type = '', classifier }: Typed, context: TypeContext, depth: number): TypeStructure {
  const { index, types } = lookup;
  const inner = (text: string, guid?: string): TypeStructure =>
    resolve(lookup, { type: text.trim(), classifier: guid }, context, depth + 1);
  const asValue = (): TypeStructure => ({ kind: 'value', names: [type, ...types.basesOf(type)] });
  if (classifier === undefined && context.variables?.includes(type)) return { kind: 'variable', name: type };
  if (types.isMappedByName(type) || depth > deepest) return asValue();

  const stated = index.element(classifier);
  // Tools that read code make a data type of each spelling, such as `Order*` or `List<Order>`.
  const given = stated && isValueType(stated) && /[<*&[]/.test(stated.name) ? undefined : stated;
  const guid = given?.guid;
  if (given?.name !== type && types.commonOf(type) === undefined) {
    const bare = type.replace(/^(const |\? extends |\? super )|\s*[*&]+$/g, '');
    if (bare !== type) return inner(bare, guid);
    if (type === '?') return inner('object');
    if (type.endsWith('?')) return { kind: 'optional', item: inner(type.slice(0, -1), guid) };
    if (type.endsWith('[]')) return { kind: 'collection', collection: 'array', item: inner(type.slice(0, -2), guid) };
    const { head, parts = [] } = applied(type) ?? {};
    const guidOf = (part: string): string | undefined => (part === given?.name ? guid : undefined);
    const actuals = parts.map((part) => inner(part, guidOf(part)));
    if (head) return ofApplied(lookup, head, actuals, context);
  }

  // A column's type is the database's, and a sized one is nobody's class.
  const isPlain = types.commonOf(type) !== undefined && (depth === 0 || parseTypeText(type).sizes.length > 0);
  const named = given || isPlain ? [] : typesNamed(index, type, context.element);
  const element = given ?? named.find(isDeclaredType) ?? named[0];
  if (element)
    return isOwnType(lookup, element) ? { kind: 'element', element, arguments: [] } : ofValue(lookup, element);
  return asValue();
}

/** What a type's name and classifier come to. The model's own class wins over a type of its name, at any depth. */
export function structureOf(lookup: Lookup, typed: Typed, context: TypeContext = {}): TypeStructure {
  return resolve(lookup, typed, context, 0);
}

/** For a part of a type that stands alone, such as a qualifier's type or the argument of a binding. */
export function structureOfPart(lookup: Lookup, typed: Typed, context: TypeContext = {}): TypeStructure {
  return resolve(lookup, typed, context, 1);
}
