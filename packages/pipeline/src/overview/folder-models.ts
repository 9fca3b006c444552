import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { unlessThrown } from '@mdakit/model';
import { builtIns } from '../built-ins';

/** Such a file may hold a model, but beside a file that is nothing else, it is not the one that is meant. */
const incidental = /\.(md|markdown|adoc|txt|zip|sql)$/i;
const largest = 2 ** 29;

/** The names of the files in a folder itself that a reader recognizes. */
export function modelsInFolder(folder: string): string[] {
  const { readers = [] } = builtIns();
  const isModel = (name: string): boolean => {
    const path = join(folder, name);
    const stats = statSync(path);
    if (name.startsWith('.') || !stats.isFile() || stats.size > largest) return false;
    const file = { name, bytes: readFileSync(path) };
    return readers.some((reader) => reader.recognizes(file));
  };
  const found = (unlessThrown(() => readdirSync(folder)) ?? [])
    .filter((name) => unlessThrown(() => isModel(name)))
    .sort();
  const proper = found.filter((name) => !incidental.test(name));
  return proper.length > 0 ? proper : found;
}
