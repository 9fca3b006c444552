/**
 * The schema that format 1 recorded does not say what its columns store, which a migration needs to move their
 * values. The results say it until the first run changes them, and so that run adds it to the record.
 */
import type { Schema } from '@mdakit/gen-ddl';
import { attempt, type Model } from '@mdakit/model';
import type { PendingFiles } from '../project/pending-files';
import type { Registry } from '../registry';
import { schemasOf } from './histories';
import { startId } from './replay';
import { readStarts, writeStart } from './stored-histories';

type Table = Schema['tables'][number];

function withOrigin<T extends Pick<Table, 'id' | 'origin'>>(recorded: T, known: readonly T[] = []): T {
  return { ...recorded, origin: known.find(({ id }) => id === recorded.id)?.origin };
}

export function completeStarts(files: PendingFiles, stored: Model, registry: Registry): void {
  const starts = readStarts(files).filter(
    ({ id, tables }) => id === undefined && tables.length > 0 && !tables.some(({ origin }) => origin),
  );
  const schemas = starts.length > 0 && attempt(() => schemasOf(stored, registry, () => undefined));
  if (!schemas || !schemas.ok) return;
  const known = new Map([...schemas.value.values()].flatMap(({ tables }) => tables.map((table) => [table.id, table])));
  for (const start of starts) {
    const tables = start.tables.map((table) => {
      const result = known.get(table.id);
      return {
        ...withOrigin(table, result && [result]),
        columns: table.columns.map((column) => withOrigin(column, result?.columns)),
        foreignKeys: table.foreignKeys.map((key) => withOrigin(key, result?.foreignKeys)),
      };
    });
    writeStart(files, { ...start, id: startId(start), tables });
  }
}
