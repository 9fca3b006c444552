/** What the page cannot find among the rows of its tree: members, roles, and whatever has a stereotype. */
import { hasStereotype, indexOf, type Annotated, type Guid, type Model } from '@mdakit/model';
import * as z from 'zod';
import { featuresIn } from './browsing';
import { call } from './call';

export interface Hit {
  readonly guid: Guid;
  readonly name: string;
  /** The element or package under which the tree shows it. It may be the hit itself. */
  readonly holder: Guid;
}

const mostHits = 500;

export function hitsIn(model: Model, query: string): Hit[] {
  const index = indexOf(model);
  const stereotype = /^(?:<<|«)\s*(.*?)\s*(?:>>?|»)?$/.exec(query)?.[1];
  const wanted = query.toLowerCase();
  const fits = (name: string | undefined, item: Annotated): boolean =>
    stereotype === undefined ? name?.toLowerCase().includes(wanted) === true : hasStereotype(item, stereotype);
  const hits: Hit[] = [];
  for (const item of stereotype === undefined ? [] : [...index.packages, ...index.elements])
    if (fits(item.name, item)) hits.push({ guid: item.guid, name: item.name, holder: item.guid });
  for (const { item, holder } of featuresIn(model).values())
    if (fits(item.name, item)) hits.push({ guid: item.guid, name: item.name, holder: holder.guid });
  for (const connector of index.connectors) {
    const { guid, name, source, target } = connector;
    if (hasStereotype(connector, 'FK')) continue;
    // A role is a member of the class at the other end.
    if (fits(target.role, target)) hits.push({ guid, name: target.role ?? name, holder: source.element });
    else if (fits(source.role, source)) hits.push({ guid, name: source.role ?? name, holder: target.element });
    else if (fits(name, connector)) hits.push({ guid, name, holder: source.element });
  }
  return hits;
}

export const search = call(z.object({ model: z.string(), query: z.string() }), async ({ model, query }, workspace) => {
  const hits = hitsIn(await workspace.model(model, () => undefined), query);
  const isExact = ({ name }: Hit): number => Number(name.toLowerCase() === query.toLowerCase());
  const kept =
    hits.length > mostHits ? hits.sort((left, right) => isExact(right) - isExact(left)).slice(0, mostHits) : hits;
  return { query, hits: kept, isCut: kept.length < hits.length };
});
