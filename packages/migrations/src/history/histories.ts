/** Pairs each schema in the project's results with its folder of migrations and what is recorded of them. */
import type { Report } from '@mdakit/model';
import { PendingFiles } from '@mdakit/project';
import type { Dialect, Schema } from '@mdakit/sql';
import { schemaGone } from './messages';
import { checkFiles, migrationsIn, type MigrationFile } from './migration-files';
import { replay, showEditsInConflicts } from './replay';
import { readEffects, readStarts, startPath, type Effect, type Start } from './stored-histories';

export interface History {
  readonly name: string;
  /** As the results have it now. */
  readonly schema: Schema;
  readonly folder: string;
  readonly start: Start | undefined;
  readonly effects: ReadonlyMap<string, Effect>;
  readonly migrations: readonly MigrationFile[];
}

const root = 'migrations';

export function historiesOf(schemas: ReadonlyMap<string, Schema>, files: PendingFiles, report: Report): History[] {
  const starts = readStarts(files);
  const orphans = new Set(starts.filter(({ name }) => !schemas.has(name)));
  let isRootFree = starts.every(({ folder }) => folder !== root);

  /** A schema whose folder was renamed is known by its tables. */
  const adopt = ({ tables }: Schema): Start | undefined => {
    const found = [...orphans].find((orphan) => {
      const recorded = JSON.stringify([orphan.tables, ...readEffects(files, orphan.folder).values()]);
      return tables.some(({ id }) => recorded.includes(id));
    });
    if (found) orphans.delete(found);
    return found;
  };
  const folderFor = (name: string): string => {
    const below = `${root}/${name}`;
    if (migrationsIn(files, below).length > 0) return below;
    // Flyway takes all that it finds below a folder for one history.
    if (!isRootFree) return `${root}-${name.replaceAll('/', '-')}`;
    const isAlone = schemas.size === 1 && starts.length === 0;
    isRootFree = !isAlone && migrationsIn(files, root).length === 0;
    return isRootFree ? below : root;
  };

  const histories = [...schemas].map(([name, schema]): History => {
    const start = starts.find((one) => one.name === name) ?? adopt(schema);
    const folder = start?.folder ?? folderFor(name);
    return {
      name,
      schema,
      folder,
      start,
      effects: readEffects(files, folder),
      migrations: migrationsIn(files, folder),
    };
  });
  for (const { name } of orphans) report(schemaGone({ name }, { file: startPath(name) }));
  return histories;
}

/** Reports what is unsound in the migrations that are there, whatever the results are now. */
export function checkHistories(folder: string, dialects: readonly Dialect[], report: Report): void {
  const files = new PendingFiles(folder);
  for (const start of readStarts(files)) {
    const migrations = migrationsIn(files, start.folder);
    if (migrations.length === 0) continue;
    const history = { start, migrations, effects: readEffects(files, start.folder) };
    if (checkFiles(migrations, report)) replay(history, dialects, report);
    else showEditsInConflicts(history, dialects, report);
  }
}
