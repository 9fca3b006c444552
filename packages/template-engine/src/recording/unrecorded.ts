/** What templates can read beside the model. A recording cannot tell whether it has changed, and assumes so. */
import { noteRead, readKeys } from '@mdakit/model';
import type { Followed, Variables } from '../run';

/** A `summary` of these results keeps a template from depending on all of them. */
export function notingResults(followed: Followed): Followed {
  return {
    ...followed,
    get results() {
      noteRead(readKeys.everything);
      return followed.results;
    },
  };
}

/** The same variables, and their names. Most calls inherit those of a loop, and never look at them. */
export function notingVariables(variables: Variables): { variables: Variables; names: string[] } {
  const own: Record<string, unknown> = {};
  for (let at: Variables | undefined = variables; at; at = at.outer) {
    for (const [name, value] of Object.entries(at.own)) {
      if (value === undefined || Object.hasOwn(own, name)) continue;
      Object.defineProperty(own, name, { enumerable: true, get: () => (noteRead(readKeys.everything), value) });
    }
  }
  return { variables: { own, outer: undefined }, names: Object.keys(own) };
}
