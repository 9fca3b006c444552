/** The columns of one value: a plain one, an embedded one, or the key of an entity. */
import { isEnumeration, type Element, type Link } from '@mdakit/model';
import type { Origin } from '@mdakit/sql';
import {
  classOf,
  hasCompoundKey,
  isEmbedded,
  keyedClassOf,
  keyPartsOf,
  namesakeIn,
  origins,
  referenceTo,
  scopeOfMember,
  storedMembersOf,
} from '@mdakit/storage';
import { attributeScope, multiplicityInScope, nestingOf, type Run, type Scope } from '@mdakit/template-engine';
import { keyColumnsOf } from './entities';
import { labelOf, type Referrer } from './key-properties';
import type { JoinColumn, Part, Place } from './mapping';
import { allFound, type MappedTable } from './tables';

/** The columns of a reference to an entity. In a row of a collection they have no `referrer`. */
export function joinColumnsTo(
  run: Run,
  target: Element,
  table: MappedTable,
  reference: Origin,
  referrer?: Referrer,
): JoinColumn[] | undefined {
  const keys = keyColumnsOf(run, target) ?? [];
  const isToCompoundKey = hasCompoundKey(run, keyedClassOf(run, target));
  const columns = keyPartsOf(run, target).map(({ path, attribute }, at) => {
    const [column, referenced] = [table.column(referenceTo(reference, path)), keys[at]];
    if (!column || !referenced) return undefined;
    return {
      column,
      referenced,
      isToCompoundKey,
      key: run.viewOf(attribute),
      ...labelOf(run, referrer, target, path, column),
    };
  });
  return allFound(columns);
}

/** `above` are the parts that lead from the value of `outer` to this one. */
export function partsOf(
  run: Run,
  value: Element,
  table: MappedTable,
  outer: Scope,
  above: readonly Scope[] = [],
): Part[] | undefined {
  const parts = storedMembersOf(run, value).map((stored): Part | undefined => {
    const scope = scopeOfMember(run, value, stored);
    const [inner, steps] = [classOf(run, scope), [...above, scope]];
    const column = table.column(origins.embedded(outer, steps));
    const nested = inner && isEmbedded(run, inner) ? partsOf(run, inner, table, outer, steps) : undefined;
    const path = steps.map((step) => run.viewOf(step));
    const part = { member: run.viewOf(scope), path, isOptional: multiplicityInScope(scope, run).lower === 0 };
    return nested ? { ...part, parts: nested } : column && { ...part, column };
  });
  return allFound(parts);
}

export const leavesOf = (parts: readonly Part[]): Part[] =>
  parts.flatMap((part) => (part.parts ? leavesOf(part.parts) : part));

interface Whereabouts {
  readonly table: MappedTable;
  /** In a link table, the end whose places they are. */
  readonly end?: Link;
  readonly stem?: string;
  /** The entity whose table it is. An attribute of it may stand for a qualifier. */
  readonly far?: Element;
}

/** Nothing where a key is an object, or has no column. */
export function placesOf(run: Run, scope: Scope, { table, end, stem = '', far }: Whereabouts): Place[] | undefined {
  const { levels } = nestingOf(scope, run);
  let positions = 0;
  const places = levels.map((level, at): Place | undefined => {
    const label = `${stem}${level ? 'Key' : 'Position'}${levels.length > 1 ? at + 1 : ''}`;
    if (!level) {
      const [ofEnd, plain] = [origins.position(scope, ++positions, end), origins.position(scope, positions)];
      return { label, column: table.column(ofEnd) ?? table.column(plain) };
    }
    const { name, structure } = level;
    const element = structure.kind === 'element' ? structure.element : undefined;
    if (element ? !isEnumeration(element) : structure.kind !== 'value') return undefined;
    const type = structure.kind === 'value' ? structure.names[0] : element?.name;
    const origin = origins.qualifier(scope, name);
    const attribute = { guid: origin.source, name, type, classifier: element?.guid };
    const key = run.viewOf(attributeScope(scope, attribute, scope.owner));
    const holder = far && namesakeIn(run, far, name);
    const column = table.column(holder ? origins.column(holder) : origin);
    return column && { label, column, key, member: holder && run.viewOf(scopeOfMember(run, far, holder)) };
  });
  return allFound(places);
}

export const withPlaces = (places: readonly Place[]): { places: readonly Place[]; hasPlaces: boolean } => ({
  places,
  hasPlaces: places.some(({ column }) => column),
});
