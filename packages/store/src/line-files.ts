/** Files of records. Most hold after a run what they held before, and then need no printing. */
import type { PendingFiles } from '@mdakit/project';
import { plainText } from '@mdakit/project';
import { equal } from '@mdakit/synchronizer';
import { spellingOf } from './spelling';
import { parseLines, printLines } from './state-files';

/** Of the files that hold nothing but their records. */
const recordsIn = new WeakMap<Buffer, readonly object[]>();

export function readLines<T extends object>(files: PendingFiles, path: string): T[] {
  const bytes = files.read(path);
  const text = bytes ? plainText(bytes) : '';
  const records = parseLines<T>(text, path);
  if (bytes && text.split('\n').length === records.length + 1) recordsIn.set(bytes, records);
  return records;
}

/** What the file is to hold. */
export function linesFor(files: PendingFiles, path: string, records: readonly object[]): string | Buffer {
  const bytes = files.read(path);
  return bytes && equal(recordsIn.get(bytes), records) ? bytes : printLines(records, spellingOf(files));
}
