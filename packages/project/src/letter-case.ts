/** Windows and macOS find a file under any letter case of its name, and keep the spelling that it was made with. */
import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { getOrAdd, groupBy, unlessThrown } from '@mdakit/model';

/** Equal for two paths that such a file system takes for one. */
export function folded(path: string): string {
  return path.normalize('NFC').toUpperCase().toLowerCase();
}

function namesIn(folder: string): string[] {
  return unlessThrown(() => readdirSync(folder)) ?? [];
}

/** Finds how a path below a folder is spelled there, and reads each folder once. */
export class Spellings {
  readonly #namesByFolder = new Map<string, Map<string, string[]>>();

  /** Nothing when no spelling of it exists. */
  find(folder: string, path: string): string | undefined {
    const [wanted = '', ...below] = path.split('/');
    for (const name of wanted === '..' ? [wanted] : (this.#namesIn(folder).get(folded(wanted)) ?? [])) {
      const rest = below.length > 0 ? this.find(join(folder, name), below.join('/')) : '';
      if (rest !== undefined) return posix.join(name, rest);
    }
    return undefined;
  }

  #namesIn(folder: string): Map<string, string[]> {
    return getOrAdd(this.#namesByFolder, folder, () => groupBy(namesIn(folder), folded));
  }
}

function foldersOf(paths: readonly string[]): Set<string> {
  const folders = new Set(paths.map(posix.dirname));
  for (const folder of folders) folders.add(posix.dirname(folder));
  folders.delete('.');
  return folders;
}

/** Renames each folder that kept its old spelling because files left it and entered it in one commit. */
export function respellFolders(
  project: string,
  removed: readonly string[],
  written: readonly string[],
  rename: (from: string, to: string) => void,
): void {
  const left = new Map([...foldersOf(removed)].map((folder) => [folded(folder), folder]));
  if (left.size === 0) return;
  for (const folder of [...foldersOf(written)].sort()) {
    if ((left.get(folded(folder)) ?? folder) === folder) continue;
    const [parent, name] = [join(project, posix.dirname(folder)), posix.basename(folder)];
    const aside = `${name}.respelled`;
    const oldName = (): string | undefined => {
      const names = namesIn(parent);
      return names.includes(name) ? undefined : names.find((other) => folded(other) === folded(name));
    };
    // Some systems take a direct rename for none. If the detour is interrupted, the recovery ends it.
    for (const to of [name, aside]) {
      const from = oldName();
      if (from !== undefined) rename(join(parent, from), join(parent, to));
    }
    if (namesIn(parent).includes(aside)) rename(join(parent, aside), join(parent, name));
  }
}
