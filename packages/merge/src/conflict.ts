import { fail, type Diagnostic, type Place } from '@mdakit/model';
import { editConflict } from './messages';
import { lineOf, textOf, type Node } from './syntax-tree';

/** The file is added where the merge ends. */
export const placeOf = (node: Node): Place => ({ line: lineOf(node) });

/** One diagnostic for each name, at the first of its lines. */
export function atLines(
  linesByName: Iterable<readonly [string, readonly number[]]>,
  message: (facts: { name: string; lines: readonly number[] }, place: Place) => Diagnostic,
): Diagnostic[] {
  return [...linesByName].map(([name, found]) => {
    const lines = [...new Set(found)].sort((left, right) => left - right);
    return message({ name, lines }, { line: lines[0] });
  });
}

export function quoted(node: Node | undefined): string {
  const text = node ? textOf(node).replace(/\s+/g, ' ') : '';
  return node ? `"${text.length > 60 ? `${text.slice(0, 59)}…` : text}"` : 'nothing';
}

export function conflictAt(place: Node, cause: string): never {
  return fail(editConflict({ cause }, placeOf(place)));
}
