/** The user's own sources around an output. They are never changed, so a run lists the lines that a rename outdates. */
import { readdirSync, readFileSync } from 'node:fs';
import { extname, join, posix } from 'node:path';
import type { GeneratedFile } from '@mdakit/codegen';
import { outdatedUses } from '@mdakit/merge';
import { unlessThrown, type Report } from '@mdakit/model';
import type { PendingFiles } from '@mdakit/project';
import { pathBelow } from '@mdakit/stages';
import { readRecords } from './file-records';
import type { Renames, Syntaxes } from './renames';

/** As far as from `app/src/main/java` to `app`. */
const furthestClimb = 3;

/** The folder of the application that holds an output: the project's, or else one around the output. */
function applicationOf(output: string): string {
  const steps = output.split('/');
  const ups = steps.filter((step) => step === '..').length;
  return ups === 0 ? '.' : steps.slice(0, Math.max(ups + 1, steps.length - furthestClimb)).join('/');
}

/** Links are not followed, since they may lead anywhere. A search for hints passes over what cannot be read. */
function sourcesBelow(project: string, folder: string): string[] {
  const entries = unlessThrown(() => readdirSync(join(project, folder), { withFileTypes: true })) ?? [];
  return entries.flatMap((entry) => {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
    const path = pathBelow(folder, entry.name);
    return entry.isDirectory() ? sourcesBelow(project, path) : entry.isFile() ? [path] : [];
  });
}

export async function reportOutdatedUses(
  outputs: readonly string[],
  generated: readonly GeneratedFile[],
  renames: Renames,
  { files, syntaxes, report }: { readonly files: PendingFiles; readonly syntaxes: Syntaxes; readonly report: Report },
): Promise<void> {
  if (!renames.mayHaveAny) return;
  const parsed = generated.filter(({ merge }) => syntaxes.has(merge));
  const byEnding = new Map(parsed.map(({ path, merge }) => [extname(path), syntaxes.get(merge)]));
  const absolute = (path: string): string => join(files.folder, path);
  const passed = new Set([...readRecords(files), ...generated].map(({ path }) => absolute(path)));
  // The user's half of a partial class lies beside the generated one, wherever that is.
  const ownFolders = parsed.flatMap(({ path }) => /^generated\/[^/]+(?=\/)/.exec(path)?.[0] ?? []);
  for (const path of [...new Set([...outputs.map(applicationOf), ...ownFolders])]
    .flatMap((at) => sourcesBelow(files.folder, at))
    .sort()) {
    const syntax = byEnding.get(posix.extname(path));
    if (!syntax || passed.has(absolute(path))) continue;
    passed.add(absolute(path));
    const edited = unlessThrown(() => readFileSync(absolute(path)));
    const known = edited && (await renames.reaching(path, edited, syntax));
    if (known) (await outdatedUses({ path, edited, ...known }, syntax)).forEach(report);
  }
}
