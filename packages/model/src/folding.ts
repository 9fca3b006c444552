import type { Diagnostic, Place } from './diagnostics';
import { notCarriedBy } from './facts';
import { append } from './model-index';

function foldingKey({ severity, code, message, place, omission }: Diagnostic): string | undefined {
  if (severity === 'error' || place?.element === undefined || place.file !== undefined) return undefined;
  return omission ? `${code} ${omission.fact} ${omission.instead}` : `${code} ${message}`;
}

function folded(first: Diagnostic, group: readonly Diagnostic[]): Diagnostic {
  const places = group.flatMap(({ place, also = [] }) => [place ?? [], also].flat());
  const [, ...also] = new Map<string | undefined, Place>(places.map((place) => [place.element, place])).values();
  const targets = [...new Set(group.flatMap(({ omission }) => omission?.targets ?? []))];
  const { omission, place } = first;
  return {
    ...(omission ? notCarriedBy(targets, omission.fact, omission.instead, place) : first),
    ...(also.length > 0 && { also }),
  };
}

/**
 * Warnings that say the same about elements of a model become one, at the first place and `also` at the others.
 * Errors, and what points into a file, are left as they are. Folding in stages gives what folding once does.
 */
export function foldDiagnostics(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const groups = new Map<string | number, Diagnostic[]>();
  diagnostics.forEach((diagnostic, position) => append(groups, foldingKey(diagnostic) ?? position, diagnostic));
  return [...groups.values()].flatMap((group) => (group[0] && group.length > 1 ? folded(group[0], group) : group));
}

/** Whether a list of codes, and of `code/topic`, names a diagnostic. Errors cannot be silenced. */
export function isSilenced({ severity, code, topic }: Diagnostic, silence: readonly string[] = []): boolean {
  return severity !== 'error' && (silence.includes(code) || silence.includes(`${code}/${topic}`));
}
