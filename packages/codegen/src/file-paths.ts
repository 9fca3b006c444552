import type { Diagnostic, Element, ModelIndex, Place, Report } from '@mdakit/model';
import { toFileName } from './identifiers';
import { absoluteFilename, filenameOutside } from './messages';

/** The warning for a filename that would leave the output folder. */
export function filenameRefused(facts: { filename: string; usual: string }, place: Place): Diagnostic {
  return /^([a-z]:)?[\\/]/i.test(facts.filename) ? absoluteFilename(undefined, place) : filenameOutside(facts, place);
}

/** An element's `filename` with forward slashes, if that stays inside the folder of the output. */
export function statedPathOf({ filename = '' }: Element): string | undefined {
  const segments = filename.split(/[\\/]/).filter((segment) => segment !== '.');
  const isInside = segments.length > 0 && segments.every((segment) => segment === toFileName(segment));
  return isInside ? segments.join('/') : undefined;
}

/** Where an element's code goes: its `filename`, when that stays inside the generator's folder, else the usual place. */
export function pathFor(index: ModelIndex, element: Element, usual: string, report: Report): string {
  const { filename } = element;
  if (filename === undefined) return usual;
  const stated = statedPathOf(element);
  if (stated !== undefined) return stated;
  report(filenameRefused({ filename, usual }, { element: index.pathOf(element) }));
  return usual;
}
