/** What the usual migration tools run of a folder, and in which order. */
import type { ScriptText } from './split-script';

const undoes = /(^|[/._-])(down|undo|rollback)\.sql$|(^|\/)U\d[\d._]*__[^/]*$|(^|\/)(down|revert|verify)\//i;

/** Flyway's versions and any other numbers compare as numbers. Its repeatable scripts come last. */
function keyOf(path: string): string {
  const name = path.slice(path.lastIndexOf('/') + 1);
  const version = /^[VB](\d[\d._]*?)__/.exec(name)?.[1]?.replaceAll('_', '.');
  const key = version ?? (name.startsWith('R__') ? `\uFFFF${name}` : path);
  return key.replace(/\d+/g, (digits) => digits.padStart(24, '0'));
}

export function inMigrationOrder(paths: readonly string[]): string[] {
  return paths
    .filter((path) => /\.(sql|ddl)$/i.test(path) && !undoes.test(path))
    .map((path) => ({ path, key: keyOf(path) }))
    .sort((left, right) => Number(left.key > right.key) - Number(left.key < right.key))
    .map(({ path }) => path);
}

/** dbmate, goose, sql-migrate, MyBatis and Play keep the way back in the same file. */
export function upSectionOf(text: ScriptText): ScriptText {
  const at = text.view.search(/^(--|#)[ \t]*(migrate:down|\+(goose|migrate) Down|\/\/ ?@UNDO|(--- )?!Downs)\b/im);
  return at < 0 ? text : { ...text, view: text.view.slice(0, at) };
}
