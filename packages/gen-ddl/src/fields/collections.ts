/** A member with many values, seen as the places that lead to one value: positions, and the keys of maps. */
import { qualifiersOf, type Attribute, type Element, type Member } from '@mdakit/model';
import {
  attributeScope,
  itemInScope,
  linkScope,
  multiplicityInScope,
  qualifiersInScope,
  required,
  type Run,
  type Scope,
  type TypeStructure,
} from '@mdakit/template-engine';

export interface Nesting {
  /** Outermost first: the key of a map, or nothing for a collection. */
  readonly levels: readonly ({ readonly name: string; readonly structure: TypeStructure } | undefined)[];
  readonly item: TypeStructure;
  /** The kind of the innermost collection, where that is part of the type. */
  readonly innermost?: Attribute['collectionKind'];
}

export function memberScope(scope: Scope, { attribute, link, owner }: Member): Scope {
  return attribute ? attributeScope(scope, attribute, owner) : linkScope(scope, required(link), owner);
}

export function elementScopeOf({ index }: Run, element: Element): Scope {
  return { level: 'element', package: index.packageOf(element.guid) ?? index.model.root, element };
}

export function nestingOf(scope: Scope, run: Run): Nesting {
  const levels: Nesting['levels'][number][] = qualifiersInScope(scope, run);
  if (multiplicityInScope(scope, run).upper > 1) levels.push(undefined);
  let item = itemInScope(scope, run);
  let innermost: Nesting['innermost'];
  while (item.kind === 'collection' || item.kind === 'map' || item.kind === 'optional') {
    if (item.kind === 'map') levels.push({ name: `key${levels.filter(Boolean).length || ''}`, structure: item.key });
    if (item.kind === 'collection') {
      levels.push(undefined);
      innermost = item.collection;
    }
    item = item.kind === 'map' ? item.value : item.item;
  }
  return { levels, item, innermost };
}

/** A part of a type as an attribute of its own, so that the templates for attributes serve for it. */
function viewAs(scope: Scope, run: Run, attribute: Attribute, structure: TypeStructure): object {
  const typed =
    structure.kind === 'element'
      ? { type: structure.element.name, classifier: structure.element.guid }
      : { type: structure.kind === 'value' ? structure.names[0] : 'object' };
  return run.viewOf(attributeScope(scope, { ...attribute, ...typed }, scope.owner));
}

const guidOf = ({ attribute, connector }: Scope): string => required(attribute ?? connector).guid;

/** The member itself, unless its type is a map or a further collection. */
export function itemViewOf(scope: Scope, run: Run): object {
  const { item, innermost } = nestingOf(scope, run);
  if (!scope.attribute || item === itemInScope(scope, run)) return run.viewOf(scope);
  const { guid, name, length, precision, scale } = scope.attribute;
  return viewAs(scope, run, { guid, name, length, precision, scale, collectionKind: innermost }, item);
}

/** `number` tells the positions of nested collections apart. */
export function levelViewsOf(scope: Scope, run: Run): object[] {
  let positions = 0;
  return nestingOf(scope, run).levels.map((key) => {
    if (key) return { key: viewAs(scope, run, { guid: guidOf(scope), name: key.name }, key.structure) };
    return { number: ++positions > 1 ? String(positions) : '' };
  });
}

export function isQualified({ near, toParticipant }: NonNullable<Scope['link']>): boolean {
  return !toParticipant && near.qualifier !== undefined && qualifiersOf(near).length > 0;
}
