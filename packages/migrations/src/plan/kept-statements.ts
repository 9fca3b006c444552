/** The steps for types, partitions and the other statements that a script had, and that cannot be simply made anew. */
import { longestRising, type Report } from '@mdakit/model';
import { bareName, lastPartOf, type Definition, type Dialect, type Literal } from '@mdakit/sql';
import { statementByHand } from '../messages';
import type { Pair } from './diff-schemas';
import { inSafeOrder } from './rename-order';

/** Columns or rows rest on these. */
export const holdsData = ({ kept }: Definition): boolean =>
  /^(TYPE|DOMAIN|TABLE|EXTENSION|SCHEMA|COLLATION)$/.test(kept?.what ?? '');

/** It is none of the kinds that `Definition.kind` knows. */
export const isStatement = ({ kept, kind }: Definition): boolean =>
  kept !== undefined && kind === 'procedure' && !kept.what.startsWith('PROC');

/** A partition follows its parent in which columns are not null. */
export const ownPartOf = ({ sql }: Definition): string =>
  sql.replace(/(?<=\bPARTITION OF \S+) \((?:"[^"]+" NOT NULL(?:, )?)+\)/, '');

export function byHand({ name, kept, sql }: Definition, task: string, warn: Report): string {
  const subject = kept?.what ? `the ${kept.what.toLowerCase()} ${name}` : `"${sql.replace(/\s+/g, ' ').slice(0, 80)}"`;
  warn(statementByHand({ subject, task }));
  return `-- To do by hand for ${subject}: ${task}.`;
}

/** Each new value with the one that it was: by its literal, or else by its text. */
export function formerValues(before: readonly Literal[], after: readonly Literal[]): (Literal | undefined)[] {
  const staying = new Set(after.map(({ id }) => id));
  return after.map(
    ({ id, name }) =>
      before.find((one) => one.id === id) ?? before.find((one) => one.name === name && !staying.has(one.id)),
  );
}

function alterEnum(
  { before, after }: Pair<Definition>,
  old: readonly Literal[],
  now: readonly Literal[],
  { text }: Dialect,
  warn: Report,
): string[] {
  const former = formerValues(old, now);
  const alter = (action: string): string => `ALTER TYPE ${after.name} ${action};`;
  const renamings = now.flatMap(({ name }, at) => (former[at] ? { from: former[at].name, to: name } : []));
  const gone = old.filter((one) => !former.includes(one));
  const added = now.flatMap(({ name }, at) => {
    const next = now.find((_one, later) => later > at && former[later]);
    return former[at] ? [] : alter(`ADD VALUE ${text(name)}${next ? ` BEFORE ${text(next.name)}` : ''}`);
  });
  const places = former.flatMap((one) => (one ? old.indexOf(one) : []));
  return [
    ...(bareName(before.name) === bareName(after.name)
      ? []
      : [`ALTER TYPE ${before.name} RENAME TO ${lastPartOf(after.name)};`]),
    ...inSafeOrder(renamings, '~~').map(({ from, to }) => alter(`RENAME VALUE ${text(from)} TO ${text(to)}`)),
    ...added,
    ...gone.map(({ name }) =>
      byHand(after, `remove the value "${name}", which PostgreSQL cannot do by a statement`, warn),
    ),
    ...(longestRising(places).length < places.length ? [byHand(after, 'put its values in their new order', warn)] : []),
  ];
}

/** For one that holds data, and whose SQL has changed. */
export function alterInPlace(pair: Pair<Definition>, dialect: Dialect, warn: Report): string[] {
  const [old, now] = [pair.before.kept?.values, pair.after.kept?.values];
  return old && now
    ? alterEnum(pair, old, now, dialect, warn)
    : [byHand(pair.after, 'change it as its new definition says', warn)];
}
