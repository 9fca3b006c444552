/** The type and the bounds of the attribute, link, operation or parameter in scope. */
import {
  Answers,
  bindingsOf,
  getOrAdd,
  multiplicityOf,
  qualifiersOf,
  substituted,
  type CollectionKind,
  type Element,
  type Multiplicity,
  type Package,
  type Typed,
} from '@mdakit/model';
import { structureOf, structureOfPart, type TypeContext, type TypeStructure } from './meaning/type-structure';
import type { Run } from './run';
import type { Scope } from './scope';

/** What a type's name and classifier come to, whatever the target, less the collections around it. */
export interface ResolvedType {
  /** The class, interface or enumeration of the model. */
  readonly element?: Element;
  /** Otherwise the names to look up in the type tables: its own, then those of what it specializes. */
  readonly names: readonly string[];
  /** It was written as `List<X>` or `X[]`; the rest then describes `X`. */
  readonly isCollection: boolean;
}

function flattened(structure: TypeStructure, type: string): ResolvedType {
  if (structure.kind === 'collection') return { ...flattened(structure.item, type), isCollection: true };
  if (structure.kind === 'optional') return flattened(structure.item, type);
  if (structure.kind === 'element') return { element: structure.element, names: [], isCollection: false };
  return { names: structure.kind === 'value' ? structure.names : [type], isCollection: false };
}

/** Types are looked up by the million, so their key is no string but the levels of this. */
type Structures = Map<Package | undefined, Map<string | undefined, Answers<string | undefined, TypeStructure>>>;

const caches = new WeakMap<Run, Structures>();

function cachedStructure(run: Run, typed: Typed, context: TypeContext): TypeStructure {
  if (context.variables) return structureOf(run, typed, context);
  const byHolder = getOrAdd(caches, run, () => new Map());
  const holder = context.element && run.index.packageOf(context.element.guid);
  const byClassifier = getOrAdd(byHolder, holder, () => new Map());
  const byType = getOrAdd(byClassifier, typed.classifier, () => new Answers());
  return byType.to(typed.type, () => structureOf(run, typed, context));
}

export function resolveType(run: Run, typed: Typed, context: TypeContext = {}): ResolvedType {
  return flattened(cachedStructure(run, typed, context), typed.type ?? '');
}

function statedType(scope: Scope, run: Run): Typed {
  if (scope.level !== 'link' || !scope.link) return scope.parameter ?? scope.operation ?? scope.attribute ?? {};
  const { element, elementName } = scope.link.far;
  return { type: run.index.element(element)?.name ?? elementName, classifier: element };
}

/** A feature that comes from a generic base has the types that the element in scope gives that base. */
function asInherited(typed: Typed, { element, owner }: Scope, run: Run): Typed {
  const isBound = element && owner?.templateParameters && owner !== element;
  return isBound ? substituted(typed, bindingsOf(run.index, element).get(owner)) : typed;
}

/** The type of the attribute, link, operation or parameter in scope. */
export function typedOf(scope: Scope, run: Run): Typed {
  return asInherited(statedType(scope, run), scope, run);
}

export function contextOf({ element, owner = element, operation }: Scope): TypeContext {
  if (!element?.templateParameters && !owner?.templateParameters && !operation?.templateParameters)
    return { element: owner };
  const parameters = [element, owner, operation].flatMap((holder) => holder?.templateParameters ?? []);
  return { element: owner, variables: parameters.map(({ name }) => name) };
}

/** The type as it is written, with any collection that its text names. */
function structureInScope(scope: Scope, run: Run): TypeStructure {
  const context = contextOf(scope);
  const structure = cachedStructure(run, typedOf(scope, run), context);
  const type = scope.level === 'link' ? scope.link?.far.memberType : undefined;
  if (type === undefined || structure.kind !== 'element') return structure;
  const bound = cachedStructure(run, asInherited({ type }, scope, run), context);
  return bound.kind === 'element' && bound.element === structure.element ? bound : structure;
}

const featureOf = (scope: Scope): Scope['parameter' | 'operation' | 'attribute'] =>
  scope.parameter ?? scope.operation ?? scope.attribute;

/** `List<X> [*]` is one list, whose bounds the model states; `List<X>` that a reader left of `List<List<X>>` is an item. */
function outerCollectionOf(
  scope: Scope,
  structure: TypeStructure,
): (TypeStructure & { kind: 'collection' }) | undefined {
  const inner = structure.kind === 'optional' ? structure.item : structure;
  return inner.kind === 'collection' && featureOf(scope)?.collectionKind === undefined ? inner : undefined;
}

/**
 * In code, a generic class without arguments gets the type variables of the class that names it, where that has them
 * all. A feature that is copied into an heir must keep the meaning that it has in its owner.
 */
function withOwnersArguments(item: TypeStructure, scope: Scope, run: Run): TypeStructure {
  const { element: heir, owner = heir } = scope;
  if (item.kind !== 'element' || item.arguments.length > 0 || !heir || !owner || owner === heir) return item;
  const variables = item.element.templateParameters?.map(({ name }) => name) ?? [];
  const has = (holder: Element, variable: string | undefined): boolean =>
    holder.templateParameters?.some(({ name }) => name === variable) ?? false;
  const hasAll = (holder: Element): boolean => variables.every((variable) => has(holder, variable));
  const isPassedOn = hasAll(owner) && !has(owner, statedType(scope, run).type);
  if (variables.length === 0) return item;
  if (!isPassedOn) return hasAll(heir) ? { ...item, isRaw: true } : item;
  const bindings = bindingsOf(run.index, heir).get(owner);
  if (!variables.some((variable) => bindings?.has(variable))) return item;
  const argumentFor = (variable: string): Typed =>
    bindings?.get(variable) ?? { type: has(heir, variable) ? variable : 'object' };
  return { ...item, arguments: variables.map((one) => structureOfPart(run, argumentFor(one), contextOf(scope))) };
}

/** The type of one value of the feature in scope. */
export function itemInScope(scope: Scope, run: Run): TypeStructure {
  const structure = structureInScope(scope, run);
  const item =
    outerCollectionOf(scope, structure)?.item ?? (structure.kind === 'optional' ? structure.item : structure);
  return withOwnersArguments(item, scope, run);
}

export function collectionKindInScope(scope: Scope, run: Run): CollectionKind | undefined {
  if (scope.level === 'link') return scope.link?.far.collectionKind;
  if (scope.level === 'operation' && scope.operation?.returnArray) return 'array';
  return featureOf(scope)?.collectionKind ?? outerCollectionOf(scope, structureInScope(scope, run))?.collection;
}

const any: Multiplicity = { lower: 0, upper: Infinity };

/** How many values the feature in scope holds, however the model says so. */
export function multiplicityInScope(scope: Scope, run: Run): Multiplicity {
  if (scope.level === 'link' && scope.link) return scope.link.multiplicity;
  const stated = multiplicityOf(featureOf(scope) ?? {});
  if (stated.upper > 1) return stated;
  const isFlagged =
    scope.level === 'attribute'
      ? scope.attribute?.collection
      : scope.level === 'operation' && scope.operation?.returnArray;
  const structure = structureInScope(scope, run);
  if (isFlagged || outerCollectionOf(scope, structure)) return any;
  return structure.kind === 'optional' ? { lower: 0, upper: 1 } : stated;
}

export interface TypedQualifier {
  readonly name: string;
  readonly type: string;
  readonly structure: TypeStructure;
}

/** The keys by which the element in scope looks up the far objects. One without a type has that of the attribute it names. */
export function qualifiersInScope(scope: Scope, run: Run): TypedQualifier[] {
  const { link } = scope;
  if (scope.level !== 'link' || link?.near.qualifier === undefined || link.toParticipant) return [];
  return qualifiersOf(link.near).map(({ name, type }) => {
    const namesake = run.index.element(link.far.element)?.attributes?.find((attribute) => attribute.name === name);
    const typed = type === undefined && namesake?.type ? namesake : { type: type ?? 'string' };
    return { name, type: typed.type ?? '', structure: structureOfPart(run, typed, contextOf(scope)) };
  });
}

export function commonTypeOf(run: Run, typed: Typed): string {
  for (const name of resolveType(run, typed).names) {
    const common = run.types.commonOf(name);
    if (common !== undefined) return common;
  }
  return '';
}
