/** For an ORM that maps nothing but entities and plain collections of them: the forms that other collections take. */
import type { Run, Scope } from '@mdakit/template-engine';
import { mappingOf, mappingsOfField } from './member-mapping';

export type CollectionForm =
  /** Each value is a row of a table, with a class for such rows. */
  | 'row class'
  /** The rows are of another class: those that the other end writes, or the objects of a qualified end. */
  | 'row view'
  /** A list whose objects hold their positions. */
  | 'positioned list';

export function collectionFormOf(run: Run, scope: Scope): CollectionForm | undefined {
  const { kind, hasPlaces, isOwner, places = [] } = mappingOf(run, scope) ?? {};
  if (kind === 'values') return 'row class';
  if (!hasPlaces) return undefined;
  if (kind === 'links') return isOwner ? 'row class' : 'row view';
  return places.some(({ key }) => key) ? 'row view' : 'positioned list';
}

/** A list of objects whose positions are in a table of links. */
export function isOrderedLinks(run: Run, scope: Scope): boolean {
  const { kind, isOwner = false, places: [first, second] = [] } = mappingOf(run, scope) ?? {};
  return kind === 'links' && isOwner && first?.column !== undefined && !first.key && !second;
}

/** Its field has to keep the places that it writes to a table. */
export const writesPlaces = (run: Run, scope: Scope): boolean =>
  mappingsOfField(run, scope).some(({ hasPlaces, isOwner }) => hasPlaces && isOwner);

/** One set or list of values, which is always loaded whole. */
export function hasValueRows(run: Run, scope: Scope): boolean {
  const { kind, places: [first, second] = [] } = mappingOf(run, scope) ?? {};
  return run.option('support') === 'minimal' && kind === 'values' && !first?.key && !second;
}
