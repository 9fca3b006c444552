/** SQL that was kept as a script wrote it. It names tables and columns, so a rename changes its text but not its meaning. */
import { append, wordsInSql, type Report } from '@mdakit/model';
import { localName, type Column, type Dialect } from '@mdakit/sql';
import { clauseByHand } from '../messages';
import type { SchemaDiff } from './diff-schemas';

export type IsSame = (before: string | undefined, after: string | undefined) => boolean;

/** Compares SQL from before and after, but for the names that have changed. */
export function sameButForRenames({ kept }: SchemaDiff): IsSame {
  const renames = new Map<string, string[]>();
  for (const table of kept.values()) {
    for (const { before, after } of [table, ...table.columns.kept])
      if (before.name !== after.name)
        append(renames, localName(before.name).toLowerCase(), localName(after.name).toLowerCase());
  }
  return (before = '', after = '') => {
    if (before === after) return true;
    const [old, now] = [wordsInSql(before), wordsInSql(after)];
    return (
      old.length === now.length &&
      old.every(({ kind, text }, at) => {
        const other = now[at]?.text ?? '';
        return (
          text === other || (kind !== 'constant' && renames.get(text.toLowerCase())?.includes(other.toLowerCase()))
        );
      })
    );
  };
}

/** What has changed of a column that `alterColumn` does not see to, in a user's words. */
function clausesChanged(
  { written: was = {}, ...before }: Column,
  { written: is = {}, ...after }: Column,
  dialect: Dialect,
  isSame: IsSame,
): string[] {
  const staysNumbered = before.autoNumber && after.autoNumber;
  const changes = {
    'how it is computed': !isSame(was.generated, is.generated) || was.isStored !== is.isStored,
    'how it is numbered':
      staysNumbered &&
      (was.sequenceOptions !== is.sequenceOptions || (was.numbering !== is.numbering && dialect.name !== 'postgresql')),
    'its options': was.options !== is.options,
    'the name of its default':
      before.default !== undefined && before.default === after.default && was.defaultName !== is.defaultName,
    'the name of its NOT NULL': before.notNull && after.notNull && was.notNullName !== is.notNullName,
  };
  return Object.entries(changes).flatMap(([what, hasChanged]) => (hasChanged ? what : []));
}

/** A comment and a warning for each change that no statement of ours makes. */
export function clausesByHand(diff: SchemaDiff, dialect: Dialect, warn: Report): string[] {
  const { rebuilds, restatesColumns } = dialect.alterations;
  if (rebuilds) return [];
  const isSame = sameButForRenames(diff);
  return [...diff.kept.values()].flatMap(({ before, after, columns }) => {
    const ofColumns = (restatesColumns ? [] : columns.kept).flatMap((pair) =>
      pair.before.written === pair.after.written
        ? []
        : clausesChanged(pair.before, pair.after, dialect, isSame).map((what) => ({
            element: `${after.name}.${pair.after.name}`,
            what,
          })),
    );
    const isKept =
      isSame(before.written?.options, after.written?.options) && before.written?.modifier === after.written?.modifier;
    return [...(isKept ? [] : [{ element: after.name, what: 'its options' }]), ...ofColumns].map(
      ({ element, what }) => {
        warn(clauseByHand({ subject: element, what }, { element }));
        return `-- To do by hand for "${element}": change ${what}.`;
      },
    );
  });
}
