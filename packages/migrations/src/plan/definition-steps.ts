/** The steps for views, sequences, procedures, functions and triggers. They stand around those for the tables. */
import type { Report } from '@mdakit/model';
import {
  bareName,
  lastPartOf,
  localName,
  mentionsIn,
  SchemaPrinter,
  terminated,
  type Definition,
  type Dialect,
  type Schema,
  type Table,
} from '@mdakit/sql';
import { match, type Matching, type Pair, type SchemaDiff, type TableDiff } from './diff-schemas';
import { alterInPlace, byHand, holdsData, isStatement, ownPartOf } from './kept-statements';
import { sameButForRenames, type IsSame } from './written-sql';

export interface DefinitionSteps {
  /** Before anything else. */
  readonly dropped: readonly string[];
  /** Before the tables change. */
  readonly early: readonly string[];
  /** After them. */
  readonly late: readonly string[];
  readonly losses: readonly string[];
}

interface Change {
  readonly before: Schema;
  readonly after: Schema;
  readonly diff: SchemaDiff;
  readonly rebuilt: readonly Table[];
  readonly dialect: Dialect;
  readonly warn: Report;
}

/** A new column or constraint disturbs nothing that rests on a table. */
const isDisturbed = ({ before, after, columns }: TableDiff): boolean =>
  before.name !== after.name ||
  columns.removed.length > 0 ||
  columns.kept.some((pair) => pair.before.name !== pair.after.name || pair.before.type !== pair.after.type);

/** Two that bear one name are one, as when a sequence that a default implied is given an element. */
function matched({ before, after }: Change, isSame: IsSame): Matching<Definition> {
  const { removed, added } = match(before.definitions ?? [], after.definitions ?? []);
  const free = new Set(added);
  const successors = new Map<Definition, string>();
  const isNamesake = (one: Definition, other: Definition): boolean =>
    one.kind === other.kind &&
    one.name === other.name &&
    (!one.kept || !other.kept || isSame(one.kept.drop, other.kept.drop));
  for (const one of removed) {
    const successor = [...free].find(
      (other) => isNamesake(one, other) || (one.kept?.what === '' && isSame(one.sql, other.sql)),
    );
    if (successor && free.delete(successor)) successors.set(one, successor.id);
  }
  return match(
    (before.definitions ?? []).map((one) => ({ ...one, id: successors.get(one) ?? one.id })),
    after.definitions ?? [],
  );
}

/** A sequence is never made anew, which would hand out its numbers again. Where it starts no longer matters. */
function alterSequence({ before, after }: Pair<Definition>, { alterations }: Dialect): string[] {
  const optionsOf = ({ sql, name }: Definition): string =>
    sql
      .slice(sql.indexOf(name, sql.search(/\bSEQUENCE\s/i) + 8) + name.length)
      .replace(/\bSTART\s+(WITH\s+)?-?\d+/i, '')
      .replace(/\s+/g, ' ')
      .trim();
  const rename = alterations.renameSequence ?? ((from, to) => `ALTER SEQUENCE ${from} RENAME TO ${to};`);
  const [was, is] = [optionsOf(before), optionsOf(after)];
  const resets = /\bINCREMENT\b/i.test(was) && !/\bINCREMENT\b/i.test(is) ? ' INCREMENT BY 1' : '';
  return [
    ...(lastPartOf(before.name) === lastPartOf(after.name) ? [] : [rename(before.name, lastPartOf(after.name))]),
    ...(was === is || is + resets === '' ? [] : [terminated(`ALTER SEQUENCE ${after.name} ${(is + resets).trim()}`)]),
  ];
}

const headOf = ({ sql }: Definition): string =>
  sql.slice(sql.search(/\b(FUNCTION|PROCEDURE)\b/i), sql.search(/\b(AS|LANGUAGE|BEGIN)\b/i));

/** The SQL that changes a routine and leaves alone what rests on it, if there is any. */
function replacementOf({ before, after }: Pair<Definition>, { name }: Dialect): string | undefined {
  if (!/^(function|procedure)$/.test(after.kind) || isStatement(after) || before.name !== after.name) return undefined;
  if (/\bCREATE\s+OR\s+(REPLACE|ALTER)\b/i.test(after.sql)) return after.sql;
  const canReplace = after.kept && name === 'postgresql' && headOf(before) === headOf(after);
  return canReplace ? after.sql.replace(/^CREATE/i, 'CREATE OR REPLACE') : undefined;
}

/** The ids of those that have to go for a while: what changes, and what rests on something that does. */
function displaced(
  old: readonly Definition[],
  { diff, rebuilt }: Change,
  changing: readonly Definition[],
): Set<string> {
  const nameOf = ({ name }: Table): string => localName(name).toLowerCase();
  const tables = [...diff.kept.values()];
  const isRetyped = ({ columns }: TableDiff): boolean =>
    columns.kept.some(({ before, after }) => before.type !== after.type);
  const disturbed = [...diff.removed, ...rebuilt, ...tables.filter(isDisturbed).map(({ before }) => before)].map(
    nameOf,
  );
  const retyped = tables.filter(isRetyped).map(({ before }) => nameOf(before));
  const names = changing.flatMap(({ name, kept }) => (kept?.what === '' ? [] : bareName(name)));
  const gone = new Set(changing.map(({ id }) => id));
  for (const one of old) {
    const what = isStatement(one) ? (one.kept?.what ?? '') : one.kind;
    if (gone.has(one.id) || !/view|trigger|^(RULE|POLICY|INDEX|)$/.test(what)) continue;
    const mentions = mentionsIn(one.sql);
    const restsOnTable = /view|trigger/.test(what)
      ? disturbed.some(mentions)
      : /RULE|POLICY/.test(what) && retyped.some(mentions);
    // Of the statements without a name, only a comment can safely be run again.
    if (!restsOnTable && !(names.some(mentions) && (what !== '' || /^COMMENT\b/i.test(one.sql)))) continue;
    gone.add(one.id);
    if (what !== '') names.push(bareName(one.name));
  }
  return gone;
}

export function definitionSteps(change: Change): DefinitionSteps {
  const { before, after, diff, dialect, warn } = change;
  const isSame = sameButForRenames(diff);
  const { removed, added, kept } = matched(change, isSame);
  const { dropDefinition, deferred } = dialect.alterations;
  const printer = new SchemaPrinter(after, dialect);
  const goesWithOthers = ({ id, sql }: Definition): boolean =>
    [
      ...diff.removed.map(({ name }) => localName(name).toLowerCase()),
      ...removed.flatMap((one) => (one.id === id || !one.kept?.what ? [] : bareName(one.name))),
    ].some(mentionsIn(sql));
  const drop = (one: Definition): string[] => {
    if (!one.kept) return [dropDefinition?.(one) ?? `DROP ${one.kind.toUpperCase()} ${one.name};`];
    if (one.kept.drop) return [one.kept.drop];
    return removed.includes(one) && !goesWithOthers(one) ? [byHand(one, 'undo it', warn)] : [];
  };
  const dropAll = (all: readonly Definition[]): string[] => all.toReversed().flatMap(drop);

  // The database has followed a rename in what it keeps of a statement.
  const edited = kept.filter((pair) =>
    isStatement(pair.after)
      ? !isSame(ownPartOf(pair.before), ownPartOf(pair.after))
      : pair.before.sql !== pair.after.sql,
  );
  const sequences = edited.filter((pair) => pair.before.kind === 'sequence' && pair.after.kind === 'sequence');
  const inPlace = edited.filter((pair) => holdsData(pair.before));
  const rewritten = edited.filter((pair) => !sequences.includes(pair) && !inPlace.includes(pair));
  const replacements = new Map(rewritten.map((pair) => [pair.after, replacementOf(pair, dialect)]));
  const replaced = rewritten.filter((pair) => !replacements.get(pair.after)).map((pair) => pair.before);
  const byText = new Map([...removed, ...kept.map((pair) => pair.before)].map((one) => [one.sql + one.name, one]));
  const old = (before.definitions ?? []).flatMap((one) => byText.get(one.sql + one.name) ?? []);
  const gone = displaced(old, change, [...removed.filter(({ isEarly }) => !isEarly), ...replaced]);
  const due = new Set([
    ...added,
    ...[...rewritten, ...kept.filter((pair) => gone.has(pair.before.id))].map((pair) => pair.after),
  ]);
  const create = (one: Definition): string => {
    const sql = replacements.get(one) ?? one.sql;
    return deferred?.(sql) ?? printer.define({ ...one, sql });
  };
  const created = (early: boolean): string[] =>
    (after.definitions ?? []).filter((one) => due.has(one) && (one.isEarly ?? false) === early).map(create);
  const early = [
    ...(dialect.own?.settings?.(diff.added, [...due]) ?? []),
    ...sequences.flatMap((pair) => alterSequence(pair, dialect)),
    ...inPlace.flatMap((pair) => alterInPlace(pair, dialect, warn)),
    ...created(true),
  ];
  const existing = new Set(printer.createOwners(before.tables));
  const owners = printer.createOwners(after.tables).filter((one) => !existing.has(one));
  const withRows = removed.filter(({ kind, kept }) => kind === 'sequence' || kept?.what === 'TABLE');
  return {
    dropped: dropAll(old.filter(({ id }) => gone.has(id))),
    early: early.length > 0 ? [...owners, ...early] : [],
    late: [...dropAll(removed.filter(({ isEarly }) => isEarly)), ...created(false)],
    losses: withRows.map(({ kind, name }) => `drop the ${kind === 'sequence' ? kind : 'table'} ${name}`),
  };
}
