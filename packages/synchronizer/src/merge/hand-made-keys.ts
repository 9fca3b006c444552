/** What was written by hand in a table's keys and checks follows its columns. It never comes to mean something else. */
import {
  isSqlWord,
  mayBeColumn,
  namedBy,
  columnNamesInSql,
  respelled,
  withNamesReplaced,
  wordsInSql,
  type Attribute,
  type Element,
  type Guid,
  type Operation,
  type SqlWord,
} from '@mdakit/model';
import { isKey } from '../identity';
import { constraintPruned, sqlOutdated } from '../messages';
import type { Subject } from './change-log';
import type { ElementVersions, MergeContext } from './merge-context';

/** A condition that the transformation writes is its own to keep right. */
function conditionByHand({ guid, code }: Operation, { now }: ElementVersions): string | undefined {
  return now.item.operations?.find((emitted) => emitted.guid === guid)?.code === code ? undefined : code;
}

/** The stored names of the columns that hand-written parameters and conditions need. */
export function columnsNamedByHand(operations: readonly Operation[], versions: ElementVersions): Set<string> {
  const { stored, now } = versions;
  return new Set(
    operations.filter(isKey).flatMap((key) => {
      const words = columnNamesInSql(conditionByHand(key, versions) ?? '');
      const parameters = (key.parameters ?? []).filter(({ guid }) => !now.keyColumns?.[guid]);
      return [...parameters, ...words.flatMap((word) => namedBy(word, stored.attributes ?? []) ?? [])].map(
        ({ name }) => name,
      );
    }),
  );
}

class ColumnFollower {
  /** The column that each hand-written parameter names. */
  readonly followed: Record<Guid, Guid> = {};
  /** Under their stored names, and then under those that they were given. */
  readonly #formerColumns: readonly Attribute[];
  readonly #names: ReadonlyMap<Guid, string>;
  readonly #emittedParameters: ReadonlyMap<Guid, string>;

  constructor(
    private readonly table: Element,
    private readonly versions: ElementVersions,
    private readonly context: MergeContext,
  ) {
    const { base, stored, now } = versions;
    this.#formerColumns = [...(stored.attributes ?? []), ...(base?.item.attributes ?? [])];
    this.#names = new Map(table.attributes?.map(({ guid, name }) => [guid, name]));
    this.#emittedParameters = new Map(
      now.item.operations?.flatMap(({ parameters = [] }) => parameters).map(({ guid, name }) => [guid, name]),
    );
  }

  /** Nothing for a key that has lost a column. */
  follow(key: Operation): Operation | undefined {
    const { log, subject: owner } = this.context;
    const subject: Subject = { ...owner, kind: 'operation', guid: key.guid, path: () => `${owner.path()}.${key.name}` };
    const condition = conditionByHand(key, this.versions);
    const columns = new Map(key.parameters?.map((one) => [one, this.#columnOfParameter(one)]));
    const needed = [
      ...[...columns].map(([{ name }, guid]) => ({ name, guid })),
      ...columnNamesInSql(condition ?? '').flatMap((word) => namedBy(word, this.#formerColumns) ?? []),
    ];
    const lost = needed.find(({ guid, name }) => guid !== undefined && this.#isRemoved(guid, name));
    if (lost) {
      log.add('removed', subject);
      log.report(subject, (place) => constraintPruned({ name: key.name, needed: `the column "${lost.name}"` }, place));
      return undefined;
    }
    const parameters = [...columns].map(([parameter, column]) => {
      if (column === undefined) return parameter;
      this.followed[parameter.guid] = column;
      return { ...parameter, name: this.#names.get(column) ?? parameter.name };
    });
    const code = condition && this.#followCondition(condition, subject);
    return { ...key, ...(key.parameters && { parameters }), ...(code && { code }) };
  }

  /** Nothing for a parameter that is as it was emitted. */
  #columnOfParameter({ guid, name }: { guid: Guid; name: string }): Guid | undefined {
    if (this.#emittedParameters.get(guid) === name) return undefined;
    return namedBy({ text: name }, this.#formerColumns)?.guid ?? this.versions.base?.handKeyColumns?.[guid];
  }

  /** A new column of the same name takes its place. */
  #isRemoved(column: Guid, name: string): boolean {
    const wasStored = this.versions.stored.attributes?.some(({ guid }) => guid === column) ?? false;
    return wasStored && !this.#names.has(column) && !this.table.attributes?.some((one) => one.name === name);
  }

  #followCondition(condition: string, subject: Subject): string {
    const { stored } = this.versions;
    const words = wordsInSql(condition);
    const renamingOf = (word: SqlWord): { kind: string; from: string; to: string } | undefined => {
      const at = words.indexOf(word);
      if (isSqlWord(words[at + 1], '.') && namedBy(word, [stored]))
        return { kind: 'table', from: stored.name, to: this.table.name };
      const column = mayBeColumn(words, at) ? namedBy(word, this.#formerColumns) : undefined;
      return column && { kind: 'column', from: column.name, to: this.#names.get(column.guid) ?? column.name };
    };
    return withNamesReplaced(condition, words, (word) => {
      const renaming = renamingOf(word);
      if (!renaming || renaming.from === renaming.to) return undefined;
      const replacement = respelled(word, renaming.to);
      const outdated = { kind: 'check', subject: `the ${renaming.kind} "${renaming.from}"`, renamed: renaming.to };
      if (replacement === undefined) this.context.log.report(subject, (place) => sqlOutdated(outdated, place));
      return replacement;
    });
  }
}

/** The operations of a merged table. A key goes as a whole when one of its columns was pruned. */
export function followColumns(
  operations: readonly Operation[],
  table: Element,
  versions: ElementVersions,
  context: MergeContext,
): { keys: readonly Operation[]; handKeyColumns: Record<Guid, Guid> } {
  if (!operations.some(isKey)) return { keys: operations, handKeyColumns: {} };
  const follower = new ColumnFollower(table, versions, context);
  const keys = operations.flatMap((operation) => (isKey(operation) ? (follower.follow(operation) ?? []) : operation));
  return { keys, handKeyColumns: follower.followed };
}
