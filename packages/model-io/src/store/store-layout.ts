/** A package is a folder, with its own properties in `_package.json` and a file for each element. */
import { deriveGuid, type Guid, type Item, type Model, type Package } from '@mdakit/model';

export interface StoreFile {
  /** A posix path from the models folder. */
  readonly path: string;
  readonly text: string;
}

export const storeFormat = 2;
/** That of a whole model in one file. */
export const documentFormat = 1;
export const packageStem = '_package';
/** Where format 1 kept what stands outside any package. */
export const formerRootStem = '_root';
export const storeRoot = { guid: deriveGuid('mdakit', 'results'), name: 'Results' };

const longestStem = 80;

function safeStem(name: string): string {
  let stem = name.normalize('NFC').replace(/[<>:"/\\|?*~\p{C}]|^[. ]|[. ]$|\.(?=json$)/giu, '_');
  if (Buffer.byteLength(stem) > longestStem) {
    stem = `${Buffer.from(stem)
      .toString('utf8', 0, longestStem)
      .replace(/\uFFFD+$/, '')}_`;
  }
  return /^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]|conin\$|conout\$) *(\.|$)|^$/i.test(stem) ? `_${stem}` : stem;
}

/** Names for the folders of packages and the files of elements that are safe and distinct on every file system. */
export function stemsOf({ root }: Model): Map<Guid, string> {
  const stems = new Map<Guid, string>();
  const name = (siblings: readonly Item[]): void => {
    const taken = new Set([packageStem, formerRootStem]);
    for (const { name, guid } of siblings) {
      const wanted = safeStem(name);
      const folded = wanted.toUpperCase().toLowerCase();
      const suffix = taken.has(folded) ? `~${deriveGuid(guid).replace(/\W/g, '').slice(0, 12).toLowerCase()}` : '';
      taken.add(folded);
      stems.set(guid, wanted + suffix);
    }
  };
  const visit = ({ packages = [], elements = [] }: Package): void => {
    name(packages);
    name(elements);
    packages.forEach(visit);
  };
  visit(root);
  return stems;
}

/** Tells the file of an element from that of a package. One that is written by hand need state no format. */
export function holdsElement(parsed: object): boolean {
  if ('kind' in parsed || 'attributes' in parsed || 'operations' in parsed) return true;
  return 'format' in parsed && parsed.format === storeFormat && !('elements' in parsed);
}
