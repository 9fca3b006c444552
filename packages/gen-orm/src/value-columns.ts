/** The columns of one value: a plain one, an embedded one, or the key of an entity. */
import { isEnumeration, type Element } from '@mdakit/model';
import { elementScopeOf, isEmbedded, memberScope, storedMembersOf } from '@mdakit/storage';
import { attributeScope, multiplicityInScope, nestingOf, type Run, type Scope } from '@mdakit/template-engine';
import { keyColumnsOf, keyPartsOf } from './entities';
import type { JoinColumn, Part, Place } from './mapping';
import type { MappedTable } from './tables';

export const guidOf = ({ attribute, link }: Scope): string => attribute?.guid ?? link?.connector.guid ?? '';

/** The class of one of a member's values, unless that is an enumeration. */
export function classOf(run: Run, scope: Scope): Element | undefined {
  const { item } = nestingOf(scope, run);
  return item.kind === 'element' && !isEnumeration(item.element) ? item.element : undefined;
}

export function allFound<T>(items: readonly (T | undefined)[]): T[] | undefined {
  return items.includes(undefined) ? undefined : (items as T[]);
}

interface Reference {
  readonly table: MappedTable;
  readonly xref: string;
  readonly source: string;
  /** Starts the labels. */
  readonly stem: string;
}

export function joinColumnsTo(
  run: Run,
  target: Element,
  { table, xref, source, stem }: Reference,
): JoinColumn[] | undefined {
  const keys = keyColumnsOf(run, target) ?? [];
  const columns = keyPartsOf(run, target).map(({ suffix, attribute }, at) => {
    const [column, referenced] = [table.column(xref + suffix, source), keys[at]];
    return column && referenced && { column, referenced, key: run.viewOf(attribute), label: stem + column.name };
  });
  return allFound(columns);
}

export function partsOf(
  run: Run,
  value: Element,
  table: MappedTable,
  source: string,
  xref = 'Embedded',
  above: readonly object[] = [],
): Part[] | undefined {
  const parts = storedMembersOf(run, value).map((stored): Part | undefined => {
    const scope = memberScope(elementScopeOf(run, value), stored);
    const [member, inner, own] = [run.viewOf(scope), classOf(run, scope), `${xref} ${guidOf(scope)}`];
    const path = [...above, member];
    const column = table.column(own, source);
    const nested = inner && isEmbedded(run, inner) ? partsOf(run, inner, table, source, own, path) : undefined;
    const part = { member, path, isOptional: multiplicityInScope(scope, run).lower === 0 };
    return nested ? { ...part, parts: nested } : column && { ...part, column };
  });
  return allFound(parts);
}

export const leavesOf = (parts: readonly Part[]): Part[] =>
  parts.flatMap((part) => (part.parts ? leavesOf(part.parts) : part));

interface Whereabouts {
  readonly table: MappedTable;
  /** Tells the positions of a link table's two ends apart. */
  readonly suffix?: string;
  readonly stem?: string;
  /** The attribute that stands for a qualifier of some name. */
  readonly namesake?: (name: string) => Scope | undefined;
}

/** Nothing where a key is an object, or has no column. */
export function placesOf(
  run: Run,
  scope: Scope,
  { table, suffix, stem = '', namesake }: Whereabouts,
): Place[] | undefined {
  const { levels } = nestingOf(scope, run);
  const source = guidOf(scope);
  let positions = 0;
  const places = levels.map((level, at): Place | undefined => {
    const label = `${stem}${level ? 'Key' : 'Position'}${levels.length > 1 ? at + 1 : ''}`;
    if (!level) {
      const xref = ++positions > 1 ? `Position ${positions}` : 'Position';
      return {
        label,
        column: (suffix ? table.column(`${xref} ${suffix}`, source) : undefined) ?? table.column(xref, source),
      };
    }
    const { name, structure } = level;
    const element = structure.kind === 'element' ? structure.element : undefined;
    if (element ? !isEnumeration(element) : structure.kind !== 'value') return undefined;
    const type = structure.kind === 'value' ? structure.names[0] : element?.name;
    const key = run.viewOf(attributeScope(scope, { guid: source, name, type, classifier: element?.guid }, scope.owner));
    const holder = namesake?.(name);
    const column = holder ? table.column('Column', guidOf(holder)) : table.column(`Qualifier ${name}`, source);
    return column && { label, column, key, member: holder && run.viewOf(holder) };
  });
  return allFound(places);
}

export const withPlaces = (places: readonly Place[]): { places: readonly Place[]; hasPlaces: boolean } => ({
  places,
  hasPlaces: places.some(({ column }) => column),
});
