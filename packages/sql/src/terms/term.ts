/**
 * A condition, value or query for no product in particular: a name, then its operands. Conditions and values are kept
 * apart, since some products have no truth values. Texts stand only in the leaves, and never reach SQL unquoted.
 */
export type Term = readonly [name: string, ...operands: (Term | string)[]];

const deepest = 500;

function isTerm(value: unknown, depth: number): value is Term {
  if (!Array.isArray(value) || typeof value[0] !== 'string' || depth > deepest) return false;
  return value.every((part) => typeof part === 'string' || isTerm(part, depth + 1));
}

/** Nothing for a text that is no term. Whether its names exist shows when it is printed. */
export function parseTerm(json: string): Term | undefined {
  try {
    const value: unknown = JSON.parse(json);
    return isTerm(value, 0) ? value : undefined;
  } catch {
    return undefined;
  }
}

export const operandsOf = ([, ...parts]: Term): Term[] => parts.filter((part) => typeof part !== 'string');

export const textsOf = ([, ...parts]: Term): string[] => parts.filter((part) => typeof part === 'string');

/** Those of a name, at any depth. */
export function termsIn(term: Term, name: string): Term[] {
  return term[0] === name ? [term] : operandsOf(term).flatMap((part) => termsIn(part, name));
}

export function withReplaced(term: Term, name: string, change: (found: Term) => Term): Term {
  const [own, ...parts] = term;
  if (own === name) return change(term);
  return [own, ...parts.map((part) => (typeof part === 'string' ? part : withReplaced(part, name, change)))];
}

/** In the term of a check, a column is its id. */
export const columnIdsIn = (term: Term): string[] => [...new Set(termsIn(term, 'column').flatMap(textsOf))];
