import { join } from 'node:path';
import { cacheFolder, filesBelow } from '@mdakit/project';

/** Whether some thread of this process holds a project's lock, or asks for it. */
export function holdsLock(folder: string): boolean {
  return filesBelow(join(folder, cacheFolder)).some((name) => name.startsWith(`lock.${process.pid}.`));
}
