import type { Diagnostic, Place } from './diagnostics';

/**
 * Warnings with the same text about elements of a model become one, at the first place and `also` at the others.
 * Errors, and what points into a file, are left as they are. Folding twice changes nothing more.
 */
export function foldDiagnostics(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const groups = new Map<unknown, { first: Diagnostic; places: Map<string | undefined, Place> }>();
  for (const [position, diagnostic] of diagnostics.entries()) {
    const { severity, code, message, place, also = [] } = diagnostic;
    const isFoldable = severity !== 'error' && place?.element !== undefined && place.file === undefined;
    const key = isFoldable ? `${code} ${message}` : position;
    const group = groups.get(key) ?? { first: diagnostic, places: new Map<string | undefined, Place>() };
    groups.set(key, group);
    for (const one of isFoldable ? [place, ...also] : []) group.places.set(one.element, one);
  }
  return [...groups.values()].map(({ first, places }) =>
    places.size > 1 ? { ...first, also: [...places.values()].slice(1) } : first,
  );
}

/** Whether a list of codes, and of `code/topic`, names a diagnostic. Errors cannot be silenced. */
export function isSilenced({ severity, code, topic }: Diagnostic, silence: readonly string[] = []): boolean {
  return severity !== 'error' && (silence.includes(code) || silence.includes(`${code}/${topic}`));
}
