/** A product converts between times with and without a zone by that of the session, so a script states one. */
import type { Report } from '@mdakit/model';
import { ruleFor, type Column, type Dialect } from '@mdakit/sql';
import { timeZoneAssumed } from '../messages';
import type { SchemaDiff } from './diff-schemas';

const hasZone = ({ type }: Column): boolean => /timestamptz|with (local )?time zone|datetimeoffset/i.test(type);

export function changesZone(before: Column, after: Column, dialect: Dialect): boolean {
  const isTime = (column: Column): boolean => hasZone(column) || /^date/.test(ruleFor(column.type, dialect).kind);
  return isTime(before) && isTime(after) && hasZone(before) !== hasZone(after);
}

export function zoneSettings(
  diff: SchemaDiff,
  movesTimes: boolean,
  stated: string | undefined,
  dialect: Dialect,
  warn: Report,
): string[] {
  const columns = [...diff.kept.values()].flatMap((table) => table.columns.kept);
  if (!movesTimes && !columns.some(({ before, after }) => changesZone(before, after, dialect))) return [];
  const { inTimeZone } = dialect.alterations;
  if (stated === undefined || !inTimeZone) warn(timeZoneAssumed({ canState: inTimeZone !== undefined }));
  return inTimeZone ? [inTimeZone(dialect.text(stated ?? 'UTC'))] : [];
}
