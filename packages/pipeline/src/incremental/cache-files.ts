/** The files in which one run leaves something for the next. One that is damaged counts as absent. */
import { digest, type PendingFiles } from '@mdakit/project';

export const incrementsFolder = '.mda/cache/increments';

/** A watch hands out the same buffer for as long as a file stays the same, and so parses it once. */
const parsed = new WeakMap<Buffer, unknown>();

const sealLength = 24;
const sealOf = (body: Uint8Array): string =>
  digest(body)
    .padEnd(sealLength - 1)
    .concat('\n');

export function readCached<T>(files: PendingFiles, path: string): T | undefined {
  const bytes = files.read(path);
  if (!bytes || parsed.has(bytes)) return bytes && (parsed.get(bytes) as T);
  const body = bytes.subarray(sealLength);
  if (bytes.toString('latin1', 0, sealLength) !== sealOf(body)) return undefined;
  const value = JSON.parse(body.toString()) as T;
  if (files.isWatched) parsed.set(bytes, value);
  return value;
}

/** Gives the `digest` of the file. */
export function writeCached(files: PendingFiles, path: string, value: unknown): string {
  const body = Buffer.from(JSON.stringify(value));
  const bytes = Buffer.concat([Buffer.from(sealOf(body)), body]);
  if (files.isWatched) parsed.set(bytes, value);
  files.write(path, bytes);
  return digest(bytes);
}
