import { fail, parseGuid } from '@mdakit/model';
import { closest, distance } from 'fastest-levenshtein';
import { ambiguous, notFound } from './messages';

export interface Candidate {
  readonly guid: string;
  /** Dotted. */
  readonly path: string;
}

/** What a GUID, a whole dotted path or the end of one means; letter case counts only where it tells some apart. */
export function matching<T extends Candidate>(candidates: readonly T[], name: string): T[] {
  const guid = parseGuid(name);
  const folded = name.toLowerCase();
  const tests: ((candidate: T) => boolean)[] = [
    (candidate) => candidate.guid === guid,
    ({ path }) => `.${path}`.endsWith(`.${name}`),
    ({ path }) => `.${path.toLowerCase()}`.endsWith(`.${folded}`),
  ];
  for (const test of tests) {
    const found = candidates.filter(test);
    if (found.length > 0) return found;
  }
  return [];
}

export function failToFind(candidates: readonly Candidate[], name: string, what: string): never {
  const depth = name.split('.').length;
  const endings = candidates.map(({ path }) => path.split('.').slice(-depth).join('.'));
  const nearest = endings.length > 0 ? [closest(name, endings)] : [];
  return fail(notFound({ what, name, near: nearest.filter((other) => distance(name, other) <= name.length / 2) }));
}

export function lookUp<T extends Candidate>(candidates: readonly T[], name: string, what: string): T {
  const found = matching(candidates, name);
  const whole = found.filter(({ path }) => path === name);
  const [first, second] = whole.length === 1 ? whole : found;
  if (second) fail(ambiguous({ name, paths: found.map(({ path, guid }) => `${path} ${guid}`) }));
  return first ?? failToFind(candidates, name, what);
}
