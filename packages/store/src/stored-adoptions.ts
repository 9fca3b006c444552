/** The folder .mda/adopted/. */
import type { Guid } from '@mdakit/model';
import type { PendingFiles } from '@mdakit/project';
import type { Options } from '@mdakit/stages';
import { parseState, printList, stateName } from './state-files';

/** What `mda adopt` took over for one transformation. */
export interface Adoption {
  readonly namespace: string;
  /** Enterprise Architect's results and what was made by hand among them. In a source model these are no sources. */
  readonly elements: readonly Guid[];
  /** The options under which the transformation comes closest to them. Absent until they have met their sources. */
  readonly options?: Options;
}

const folder = '.mda/adopted';

/** By namespace. */
export function readAdoptions(files: PendingFiles): Map<string, Adoption> {
  const adoptions = files.list(folder).map((path): Adoption => {
    const { namespace, elements, options } = parseState<Adoption>(files.readText(path) ?? '', path, ['elements']);
    return { namespace, elements, options };
  });
  return new Map(adoptions.map((adoption) => [adoption.namespace, adoption]));
}

export function writeAdoption(files: PendingFiles, { namespace, elements, options }: Adoption): void {
  const text = printList('elements', [...new Set(elements)].sort(), { namespace, options });
  files.writeText(`${folder}/${stateName(namespace)}.json`, text);
}
