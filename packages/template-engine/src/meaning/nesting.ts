/** A member with many values, seen as the places that lead to one value: positions, and the keys of maps. */
import type { Attribute } from '@mdakit/model';
import type { Run, TemplateView } from '../run';
import { attributeScope, type Scope } from '../scope';
import type { TemplateFields } from '../template-fields';
import { itemInScope, multiplicityInScope, qualifiersInScope } from '../typed-feature';
import { required } from '../views/view';
import type { TypeStructure } from './type-structure';

export interface Nesting {
  /** Outermost first: the key of a map, or nothing for a collection. */
  readonly levels: readonly ({ readonly name: string; readonly structure: TypeStructure } | undefined)[];
  readonly item: TypeStructure;
  /** The kind of the innermost collection, where that is part of the type. */
  readonly innermost?: Attribute['collectionKind'];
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
function viewAs(scope: Scope, run: Run, attribute: Attribute, structure: TypeStructure): TemplateView {
  const typed =
    structure.kind === 'element'
      ? { type: structure.element.name, classifier: structure.element.guid }
      : { type: structure.kind === 'value' ? structure.names[0] : 'object' };
  return run.viewOf(attributeScope(scope, { ...attribute, ...typed }, scope.owner));
}

const guidOf = ({ attribute, connector }: Scope): string => required(attribute ?? connector).guid;

/** The member itself, unless its type is a map or a further collection. */
function itemViewOf(scope: Scope, run: Run): TemplateView {
  const { item, innermost } = nestingOf(scope, run);
  if (!scope.attribute || item === itemInScope(scope, run)) return run.viewOf(scope);
  const { guid, name, length, precision, scale } = scope.attribute;
  return viewAs(scope, run, { guid, name, length, precision, scale, collectionKind: innermost }, item);
}

/** `number` tells the positions of nested collections apart. A level `isWrapped` unless it is a list of the items. */
function levelViewsOf(scope: Scope, run: Run): object[] {
  const { levels } = nestingOf(scope, run);
  let positions = 0;
  const views = levels.map((key, at) => ({
    depth: at + 1,
    isWrapped: key !== undefined || at < levels.length - 1,
    key: key && viewAs(scope, run, { guid: guidOf(scope), name: key.name }, key.structure),
    number: !key && ++positions > 1 ? String(positions) : '',
  }));
  return views.reduceRight<object[]>((rest, view) => [{ ...view, next: rest[0] }, ...rest], []);
}

/** For the targets that spread a map or a nested collection over rows or elements. */
export const nestingFields: TemplateFields = {
  on: ['attribute', 'link'],
  fields: {
    isCollection: (scope, run) => nestingOf(scope, run).levels.length > 0,
    endsInCollection: (scope: Scope, run: Run): boolean => {
      const { levels } = nestingOf(scope, run);
      return levels.length > 0 && !levels.at(-1);
    },
    levels: levelViewsOf,
    item: itemViewOf,
  },
  parts: ['depth', 'isWrapped', 'key', 'number', 'next'],
};
