/** The SQL files in a folder of migrations. */
import type { Report } from '@mdakit/model';
import type { PendingFiles } from '@mdakit/project';
import { sidesOf } from '@mdakit/store';
import { conflictInMigration, versionTwice } from './messages';

export interface MigrationFile {
  readonly path: string;
  readonly version: string;
  /** The effects that it names. One that was written by hand names none. */
  readonly effects: readonly string[];
  readonly text: string;
}

/** The last line of a migration. It ties the file to its effect, whatever the file is renamed to. */
export function markOf(effect: string): string {
  return `\n-- mdakit migration ${effect}: keep this line.\n`;
}

export function effectsNamedIn(text: string): string[] {
  return [...text.matchAll(/^-- mdakit migration ([0-9a-f]{12})\b/gm)].map(([, id = '']) => id);
}

/** Ours and those added by hand, the latest last. */
export function migrationsIn(files: PendingFiles, folder: string): MigrationFile[] {
  return files
    .list(folder)
    .flatMap((path) => {
      const version = /^V0*(\d+(?:[._]\d+)*)__[^/]*\.sql$/i.exec(path.slice(folder.length + 1))?.[1];
      if (version === undefined) return [];
      // An editor may have saved it as UTF-16, whose other bytes are zero here.
      const text = (files.readText(path) ?? '').replaceAll('\0', '');
      return {
        path,
        version: version.replaceAll('_', '.').replace(/(\.0+)+$/, ''),
        effects: effectsNamedIn(text),
        text,
      };
    })
    .sort((left, right) => left.version.localeCompare(right.version, 'en', { numeric: true }));
}

export function nextVersion(migrations: readonly MigrationFile[]): bigint {
  return BigInt(migrations.at(-1)?.version.split('.')[0] ?? 0) + 1n;
}

/** Reports what a merge of two branches leaves for the user to settle. True when there is none of it. */
export function checkFiles(migrations: readonly MigrationFile[], report: Report): boolean {
  const faults = migrations.flatMap(({ path, version, text }, at) => {
    const [other, line] = [migrations[at - 1], sidesOf(text)?.line];
    if (line !== undefined) return conflictInMigration(undefined, { file: path, line });
    const facts = { other: other?.path ?? '', free: nextVersion(migrations) };
    return other?.version === version ? versionTwice(facts, { file: path }) : [];
  });
  faults.forEach(report);
  return faults.length === 0;
}
