import { existsSync, mkdirSync, readdirSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fail } from '@mdakit/model';
import { isClaimed, openClaim, processOf } from './claims';
import { causeOf, codeOf } from './disk';
import { beforeEnding } from './endings';
import { projectBusy, writeFailed } from './messages';

export const cacheFolder = '.mda/cache';
const patience = 120_000;

/** The file of another claim whose run is alive. Those of the dead are removed. */
async function otherLiveClaim(cache: string, own: string): Promise<string | undefined> {
  for (const name of readdirSync(cache)) {
    if (name === own || !name.startsWith('lock.')) continue;
    if (await isClaimed(name)) return name;
    rmSync(join(cache, name), { force: true });
  }
  return undefined;
}

/** Takes back the folders that were made only to hold the lock, so that a run which fails leaves nothing. */
function removeUnused(cache: string, created: string): void {
  try {
    if (readdirSync(cache).some((name) => name !== '.gitignore')) return;
    rmSync(join(cache, '.gitignore'), { force: true });
    for (let folder = cache; folder.length >= created.length; folder = dirname(folder)) rmdirSync(folder);
  } catch {
    // A folder that holds something is in use.
  }
}

/**
 * Waits until no other run works in the project, and returns how to let go. Each run files a claim and then looks for
 * others: two may both step back and try again, but never both go on, and nobody has to take a lock over.
 */
export async function lockProject(folder: string, longestWait = patience): Promise<() => void> {
  const cache = join(folder, cacheFolder);
  const claim = await openClaim();
  let created: string | undefined;
  const release = (): void => {
    stopListening();
    if (existsSync(cache)) rmSync(join(cache, claim.name), { force: true });
    claim.close();
    if (created !== undefined) removeUnused(cache, created.replace(/^\\\\\?\\/, ''));
  };
  const stopListening = beforeEnding(release);
  for (const deadline = Date.now() + longestWait; ; await sleep(20 + Math.random() * 80)) {
    let other: string | undefined;
    try {
      created = mkdirSync(cache, { recursive: true }) ?? created;
      writeFileSync(join(cache, claim.name), '');
      other = await otherLiveClaim(cache, claim.name);
      if (other === undefined) {
        if (!existsSync(join(cache, '.gitignore'))) writeFileSync(join(cache, '.gitignore'), '*\n');
        return release;
      }
      rmSync(join(cache, claim.name));
    } catch (error) {
      // Another run may have just taken the empty folders back.
      if (codeOf(error) === 'ENOENT' && Date.now() < deadline) continue;
      release();
      fail(writeFailed({ cause: causeOf(error) }, { file: folder }));
    }
    if (Date.now() <= deadline) continue;
    release();
    fail(projectBusy({ pid: processOf(other) }, { file: `${cacheFolder}/${other}` }));
  }
}
