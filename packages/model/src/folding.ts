import { append } from './collections';
import type { Diagnostic, Place } from './diagnostics';
import { listed } from './messages';
import { notCarriedBy } from './omissions';

/** The same warning about other targets. */
function about(targets: readonly string[], diagnostic: Diagnostic): Diagnostic {
  const { message, omission, place, targets: own } = diagnostic;
  if (omission) return notCarriedBy(targets, omission.fact, omission.instead, place);
  return own
    ? { ...diagnostic, targets, message: message.replace(` in ${listed(own)},`, () => ` in ${listed(targets)},`) }
    : diagnostic;
}

function foldingKey(diagnostic: Diagnostic): string | undefined {
  const { severity, code, place } = diagnostic;
  if (severity === 'error' || place?.element === undefined) return undefined;
  // Each target checks the same rule of a diagram.
  if (place.file !== undefined) return code.startsWith('rule-') ? JSON.stringify(diagnostic) : undefined;
  return `${code} ${about([], diagnostic).message}`;
}

function folded(first: Diagnostic, group: readonly Diagnostic[]): Diagnostic {
  const places = group.flatMap(({ place, also = [] }) => [place ?? [], also].flat());
  const [, ...also] = new Map<string | undefined, Place>(places.map((place) => [place.element, place])).values();
  const targets = [...new Set(group.flatMap((one) => one.targets ?? []))];
  return { ...about(targets, first), ...(also.length > 0 && { also }) };
}

/**
 * Warnings that say the same about elements of a model become one, at the first place and `also` at the others.
 * Errors, and what points into a file, are left as they are, but for a rule's
 * warning that is repeated. Folding in stages gives what folding once does.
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
