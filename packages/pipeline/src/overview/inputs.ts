import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { attempt } from '@mdakit/model';
import { digest, PendingFiles } from '@mdakit/project';
import { configName } from '@mdakit/stages';
import { readRuns } from '@mdakit/store';
import { outputsNamedBy } from '../generate/stored-outputs';

export type Area = 'config' | 'templates' | 'outlines' | 'results' | 'records' | 'generated' | 'migrations';

/** Absolute. Whoever runs the project says what is wrong with its records. */
export function outputFoldersIn(folder: string): string[] {
  const runs = attempt(() => readRuns(new PendingFiles(folder)));
  return (outputsNamedBy(runs.ok ? runs.value.values() : []).outputs ?? []).map((output) => join(folder, output));
}

/** The files and folders of a project that a run reads, by what they hold. */
export function areasOf(folder: string): Readonly<Record<Area, readonly string[]>> {
  const at = (...paths: string[]): string[] => paths.map((path) => join(folder, path));
  return {
    config: at(configName),
    templates: at('templates'),
    outlines: at('.mda/sources'),
    results: at('models', '.mda/baselines', '.mda/runs', '.mda/runs.json'),
    records: at('.mda/generated'),
    migrations: at('migrations', '.mda/migrations'),
    get generated() {
      return [...at('generated'), ...outputFoldersIn(folder)];
    },
  };
}

function describe(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats?.isDirectory()) return stats ? `${path} ${stats.size} ${stats.mtimeMs} ${stats.ino}\n` : '';
    return readdirSync(path, { withFileTypes: true })
      .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
      .map((entry) => {
        const inner = join(path, entry.name);
        // A link to a folder may lead in a circle.
        return entry.isSymbolicLink() && statSync(inner, { throwIfNoEntry: false })?.isDirectory()
          ? ''
          : describe(inner);
      })
      .join('');
  } catch {
    // Whoever reads it says what is wrong.
    return `${path} unreadable\n`;
  }
}

/** Changes when a file at or below these paths is written, added or removed. */
export function stampOf(paths: Iterable<string>): string {
  return digest([...paths].map(describe).join(''));
}

/** What something was computed from. Add each path before reading it. */
export class Inputs {
  readonly #stamps = new Map<string, string>();

  add(...paths: readonly string[]): void {
    for (const path of paths) if (!this.#stamps.has(path)) this.#stamps.set(path, stampOf([path]));
  }

  /** The first path that is no longer as it was. */
  changed(): string | undefined {
    return [...this.#stamps].find(([path, stamp]) => stampOf([path]) !== stamp)?.[0];
  }
}
