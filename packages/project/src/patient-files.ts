import * as nodeFiles from 'node:fs';
import { codeOf } from './disk';

export type FileOperations = Pick<
  typeof nodeFiles,
  'mkdirSync' | 'writeFileSync' | 'renameSync' | 'rmSync' | 'rmdirSync'
>;

const passingCodes = new Set(['EPERM', 'EACCES', 'EBUSY']);
const longestPause = 100;

function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/**
 * On Windows a file cannot be replaced or removed while a virus scanner, an indexer or an editor has it open, which
 * mostly lasts a moment. Such an operation is tried again for `patience` milliseconds.
 */
export function patiently(files: FileOperations, patience: number): FileOperations {
  const retrying =
    <Arguments extends unknown[], T>(operation: (...args: Arguments) => T) =>
    (...args: Arguments): T => {
      for (let waited = 0, wait = 10; ; waited += wait, wait = Math.min(wait + 10, longestPause)) {
        try {
          return operation(...args);
        } catch (error) {
          if (waited >= patience || !passingCodes.has(codeOf(error) ?? '')) throw error;
          pause(wait);
        }
      }
    };
  return {
    ...files,
    writeFileSync: retrying(files.writeFileSync),
    renameSync: retrying(files.renameSync),
    rmSync: retrying(files.rmSync),
  };
}

/** Elsewhere these errors mean a lack of permission, which no waiting mends. */
export const patientFiles = patiently(nodeFiles, process.platform === 'win32' ? 10_000 : 0);
