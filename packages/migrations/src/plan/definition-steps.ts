/** The steps for views, sequences, procedures, functions and triggers. They stand around those for the tables. */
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
}

/** A new column or constraint disturbs nothing that rests on a table. */
const isDisturbed = ({ before, after, columns }: TableDiff): boolean =>
  before.name !== after.name ||
  columns.removed.length > 0 ||
  columns.kept.some((pair) => pair.before.name !== pair.after.name || pair.before.type !== pair.after.type);

/** Two that bear one name are one, as when a sequence that a default implied is given an element. */
function matched({ before, after }: Change): Matching<Definition> {
  const [old = [], now = []] = [before.definitions, after.definitions];
  const isGone = ({ id }: Definition): boolean => !now.some((one) => one.id === id);
  const successorOf = (one: Definition): Definition | undefined =>
    now.find(({ id, kind, name }) => kind === one.kind && name === one.name && !old.some((other) => other.id === id));
  return match(
    old.map((one) => (isGone(one) ? { ...one, id: successorOf(one)?.id ?? one.id } : one)),
    now,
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

const replacesItself = ({ before, after }: Pair<Definition>): boolean =>
  /^(function|procedure)$/.test(after.kind) &&
  before.name === after.name &&
  /\bCREATE\s+OR\s+(REPLACE|ALTER)\b/i.test(after.sql);

/** Those that have to go for a while: what changes, and the views and triggers that rest on something that does. */
function displaced({ before, diff, rebuilt }: Change, changing: readonly Definition[]): Set<string> {
  const disturbed = [
    ...diff.removed,
    ...rebuilt,
    ...[...diff.kept.values()].filter(isDisturbed).map((table) => table.before),
  ];
  const names = [
    ...disturbed.map(({ name }) => localName(name).toLowerCase()),
    ...changing.map(({ name }) => bareName(name)),
  ];
  const gone = new Set(changing.map(({ name }) => name));
  for (const { kind, name, sql } of before.definitions ?? []) {
    if (gone.has(name) || !/view|trigger/.test(kind) || !names.some(mentionsIn(sql))) continue;
    gone.add(name);
    names.push(bareName(name));
  }
  return gone;
}

export function definitionSteps(change: Change): DefinitionSteps {
  const { before, after, dialect } = change;
  const { removed, added, kept } = matched(change);
  const { dropDefinition, deferred } = dialect.alterations;
  const printer = new SchemaPrinter(after, dialect);
  const drop = (one: Definition): string => dropDefinition?.(one) ?? `DROP ${one.kind.toUpperCase()} ${one.name};`;
  const dropAll = (all: readonly Definition[]): string[] => all.map(drop).reverse();
  const create = (one: Definition): string => deferred?.(one.sql) ?? printer.define(one);

  const edited = kept.filter((pair) => pair.before.sql !== pair.after.sql);
  const sequences = edited.filter((pair) => pair.before.kind === 'sequence' && pair.after.kind === 'sequence');
  const rewritten = edited.filter((pair) => !sequences.includes(pair));
  const replaced = rewritten.filter((pair) => !replacesItself(pair)).map((pair) => pair.before);
  const gone = displaced(change, [...removed.filter(({ isEarly }) => !isEarly), ...replaced]);
  const due = new Set([
    ...added,
    ...[...rewritten, ...kept.filter((pair) => gone.has(pair.before.name))].map((pair) => pair.after),
  ]);
  const created = (early: boolean): string[] =>
    (after.definitions ?? []).filter((one) => due.has(one) && (one.isEarly ?? false) === early).map(create);
  const early = [...sequences.flatMap((pair) => alterSequence(pair, dialect)), ...created(true)];
  const owners = printer.createOwners(after.tables).filter((one) => !printer.createOwners(before.tables).includes(one));
  return {
    dropped: dropAll((before.definitions ?? []).filter(({ name }) => gone.has(name))),
    early: early.length > 0 ? [...owners, ...early] : [],
    late: [...dropAll(removed.filter(({ isEarly }) => isEarly)), ...created(false)],
    losses: removed.filter(({ kind }) => kind === 'sequence').map(({ name }) => `drop the sequence ${name}`),
  };
}
