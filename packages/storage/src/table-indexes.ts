/** The tables and columns of the unique keys and indexes that a model states. */
import { append, type Element, type Member } from '@mdakit/model';
import type { Origin } from '@mdakit/sql';
import { commonTypeOf, type Run } from '@mdakit/template-engine';
import { isEmbedded } from './embedded-values';
import { keyOriginsOf } from './keys';
import { classOf, isCollection, scopeOfMember } from './member-scopes';
import { keyNotEnforced } from './messages';
import { perRun } from './per-run';
import {
  cellsOf,
  cellsOfPart,
  concreteClassesOf,
  isInTableOf,
  storedAs,
  tableClassesOf,
  type Cells,
  type StoredMember,
} from './row-columns';
import { statedIndexesOf, textOf, type StatedIndex } from './stated-indexes';
import { statedKeyOf } from './stated-keys';
import { familyOf, heirsOf, inheritanceOf, isMappedSuperclass, lineageOf, topBaseOf } from './stored-data';
import { storedMembersOf } from './stored-members';

export interface TableIndex extends StatedIndex {
  /** The class that states it. */
  readonly owner: Element;
  readonly columns: readonly Origin[];
  /** The classes whose tables get it. */
  readonly tables: readonly Element[];
  /** It is unique, and those tables do not ensure that. */
  readonly isLoose: boolean;
}

interface Located {
  readonly stored: StoredMember;
  readonly cells: Cells;
}

const spelled = (columns: readonly Origin[]): string => columns.map(({ name, source }) => name + source).join();

/** PostgreSQL cannot compare JSON, and no key reaches the rows of a collection. */
function isComparable(run: Run, member: Member): boolean {
  const scope = scopeOfMember(run, member.owner, member);
  if (isCollection(run, scope) || commonTypeOf(run, member) === 'json') return false;
  const type = classOf(run, scope);
  return !type || !isEmbedded(run, type) || storedMembersOf(run, type).every((part) => isComparable(run, part));
}

function locate(run: Run, element: Element, path: readonly Member[]): Located | undefined {
  const [first, ...parts] = path;
  const stored = first && storedAs(run, element, first);
  let cells = stored && cellsOf(run, stored);
  for (const part of parts)
    cells = cells?.kind === 'value' ? cellsOfPart(run, cells.type, cells.path, part) : undefined;
  return stored && cells && path.slice(-1).every((last) => isComparable(run, last)) ? { stored, cells } : undefined;
}

/** A unique column and a foreign key have an index already. */
function isIndexedAnyway(run: Run, { stored: { holder, member }, cells }: Located): boolean {
  const [key, second] = statedKeyOf(run, holder);
  const isUnique = member.attribute?.unique === true || (key?.member.id === member.id && !second);
  if (cells.kind === 'plain' && isUnique && !classOf(run, scopeOfMember(run, holder, member))) return true;
  if (cells.kind !== 'reference' || isMappedSuperclass(run, cells.target)) return false;
  return inheritanceOf(run, cells.target) !== 'copy-down' || heirsOf(run, cells.target).length === 0;
}

function placed(run: Run, owner: Element, index: StatedIndex): TableIndex[] {
  const say = (reason: string): void =>
    run.report(keyNotEnforced({ stated: textOf(index), reason }, { element: run.index.pathOf(owner) }));
  const found = index.paths.map((path) => locate(run, owner, path));
  const located = found.filter((one) => one !== undefined);
  if (located.length < found.length) {
    const names = index.paths[found.indexOf(undefined)]?.map(({ name }) => name).join('.');
    say(`is left out: "${names}" is not in the row of its object, or holds JSON or a collection`);
    return [];
  }
  const isUnique = index.kind === 'unique';
  if (!isUnique && located.length === 1 && located.every((one) => isIndexedAnyway(run, one))) return [];
  const result = (tables: readonly Element[], reason?: string): TableIndex[] => {
    if (reason) say(reason);
    const all = located.flatMap(({ cells }) => cells.columns);
    const columns = [...new Map(all.map((column) => [spelled([column]), column])).values()];
    return [{ ...index, owner, columns, tables, isLoose: isUnique && reason !== undefined }];
  };
  if (inheritanceOf(run, owner) === 'copy-down') {
    const tables = tableClassesOf(run, owner);
    return result(tables, isUnique && tables.length > 1 ? 'holds within each table of its hierarchy alone' : undefined);
  }
  const candidates = inheritanceOf(run, owner) === 'joined' ? lineageOf(run, owner) : [topBaseOf(run, owner)];
  const table = candidates.findLast((one) => located.every(({ stored }) => isInTableOf(run, one, stored)));
  if (!table) return result([], 'is left out: its members are in several tables of a joined hierarchy');
  // The rows of other classes have no value in a column of this one but for a default, and so never count as equal.
  const sparesOthers =
    !isUnique ||
    located.some(({ stored }) => stored.holder === owner && stored.member.attribute?.default === undefined) ||
    concreteClassesOf(run, table).every((one) => familyOf(run, owner).includes(one));
  return sparesOthers
    ? result([table])
    : result([], 'is left out: it would also bind the other classes that share those columns');
}

/** Those that a class states. Whatever the tables cannot hold is reported. */
export const placedIndexesOf = perRun((run, element): readonly TableIndex[] =>
  statedIndexesOf(run, element).flatMap((index) => placed(run, element, index)),
);

const indexesByTable = perRun((run, top): ReadonlyMap<Element, readonly TableIndex[]> => {
  const byTable = new Map<Element, TableIndex[]>();
  for (const index of familyOf(run, top).flatMap((one) => placedIndexesOf(run, one)))
    for (const table of index.tables) append(byTable, table, index);
  return byTable;
});

/** Those of a class's table, less any that repeats another or the primary key. */
export function indexesInTableOf(run: Run, table: Element): TableIndex[] {
  const all = indexesByTable(run, topBaseOf(run, table)).get(table) ?? [];
  if (all.length === 0) return [];
  const seen = new Set([spelled(keyOriginsOf(run, table))]);
  return [...all.filter(({ kind }) => kind === 'unique'), ...all.filter(({ kind }) => kind !== 'unique')].filter(
    ({ columns }) => !seen.has(spelled(columns)) && seen.add(spelled(columns)),
  );
}
