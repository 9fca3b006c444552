import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execute } from './programs';

/** A folder in which letter case is ignored, from the first of a file's tests to the last. */
export function foldingFolder() {
  const [real, shown] = ['real', 'folding'].map((name) => mkdtempSync(join(tmpdir(), `mda-${name}-`)));
  beforeAll(() => void execute('/usr/bin/python3', [join(__dirname, '../folding-file-system/mount.py'), real, shown]));
  afterAll(() => {
    execute('fusermount', ['-uz', shown]);
    for (const folder of [real, shown]) rmSync(folder, { recursive: true });
  });
  return shown;
}
