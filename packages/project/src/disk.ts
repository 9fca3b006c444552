import {
  closeSync,
  existsSync,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  realpathSync,
  statSync,
} from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { fail, getOrAdd, unlessThrown } from '@mdakit/model';
import { fileUnreadable } from './messages';

const causes: Readonly<Record<string, string>> = {
  ENOENT: 'it does not exist',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a file stands where a folder of its path should',
  EEXIST: 'a file stands where a folder should',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EBUSY: 'another program has it open',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
};

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function causeOf(error: unknown): string {
  return causes[codeOf(error) ?? ''] ?? String((error as Error | undefined)?.message ?? error);
}

export function readIfPresent(path: string, shownAs = path): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return undefined;
    return fail(fileUnreadable({ cause: causeOf(error) }, { file: shownAs }));
  }
}

export function readRequired(path: string, shownAs = path): Buffer {
  return readIfPresent(path, shownAs) ?? fail(fileUnreadable({ cause: 'it does not exist' }, { file: shownAs }));
}

/** The files at any depth below a folder, sorted and with forward slashes. Hidden files and folders are passed over. */
export function filesBelow(folder: string): string[] {
  let entries;
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return [];
    return fail(fileUnreadable({ cause: causeOf(error) }, { file: folder }));
  }
  return entries
    .filter(({ name }) => !name.startsWith('.'))
    .flatMap((entry) =>
      (entry.isSymbolicLink() ? statSync(join(folder, entry.name), { throwIfNoEntry: false }) : entry)?.isDirectory()
        ? filesBelow(join(folder, entry.name)).map((path) => `${entry.name}/${path}`)
        : entry.name,
    )
    .sort();
}

/** The file that a symbolic link leads to. Nothing for any other file, or a link that leads nowhere. */
export function linkTargetOf(path: string): string | undefined {
  const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink && existsSync(path) ? realpathSync(path) : undefined;
}

/** Differs whenever a file has been written. Nothing when it is absent. */
export function stampOf(path: string): string | undefined {
  const stats = unlessThrown(() => statSync(path, { throwIfNoEntry: false }));
  return stats && `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs} ${stats.ino}`;
}

const digests = new WeakMap<Uint8Array, string>();

/** Tells whether a content has changed. It guards against accident, not malice, so a fast checksum does. */
export function digest(content: string | Uint8Array): string {
  if (typeof content === 'string') return digest(Buffer.from(content));
  return getOrAdd(digests, content, () => printDigest(content.length, content.length > 0 ? crc32(content) : 0));
}

const printDigest = (length: number, checksum: number): string => `${length}:${checksum.toString(16)};`;
const chunk = Buffer.allocUnsafeSlow(2 ** 18);

/** The `digest` of a file, which is never held whole. Nothing when it is absent. */
export function digestOfFile(path: string, shownAs = path): string | undefined {
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    let [length, checksum] = [0, 0];
    for (let count; (count = readSync(file, chunk)) > 0; length += count)
      checksum = crc32(chunk.subarray(0, count), checksum);
    return printDigest(length, checksum);
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return undefined;
    return fail(fileUnreadable({ cause: causeOf(error) }, { file: shownAs }));
  } finally {
    if (file !== undefined) closeSync(file);
  }
}
