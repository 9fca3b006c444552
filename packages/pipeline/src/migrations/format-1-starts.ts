/**
 * The schema that format 1 recorded does not say what its columns store, which a migration needs to move their
 * values. The results say it until the first run changes them, and so that run adds it to the record.
 */
import { readStarts, startId, withOrigins, writeStart } from '@mdakit/migrations';
import { attempt, type Model } from '@mdakit/model';
import type { PendingFiles } from '@mdakit/project';
import type { Registry } from '@mdakit/stages';
import { schemasOf } from './result-schemas';

export function completeStarts(files: PendingFiles, stored: Model, registry: Registry): void {
  const starts = readStarts(files).filter(
    ({ id, tables }) => id === undefined && tables.length > 0 && !tables.some(({ origin }) => origin),
  );
  const schemas = starts.length > 0 && attempt(() => schemasOf(stored, registry, () => undefined));
  if (!schemas || !schemas.ok) return;
  const known = [...schemas.value.values()].flatMap(({ tables }) => tables);
  for (const start of starts)
    writeStart(files, { ...start, id: startId(start), tables: withOrigins(start, known).tables });
}
