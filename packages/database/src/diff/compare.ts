/** Pairs the parts of two schemas, and words what is not alike. */
import { groupBy } from '@mdakit/model';
import type { Aspect, Part } from './part';

export interface Difference {
  /** `missing` from the database, `extra` in it, or `changed`. */
  readonly change: 'missing' | 'extra' | 'changed';
  /** Such as `table`, `column`, `foreign key` or `view`. */
  readonly kind: string;
  readonly name: string;
  /** That it belongs to. */
  readonly table?: string;
  /** What is changed, such as `type`, `default` or `name`. */
  readonly aspect?: string;
  /** A sentence. */
  readonly message: string;
}

export interface Comparing {
  /** Gives the same for names that the product takes for the same. */
  readonly fold: (name: string) => string;
  /** Whether the server takes two queries for the same. Nothing where it cannot say. */
  readonly isSameQuery: (actual: string, expected: string) => Promise<boolean | undefined>;
}

function titleOf({ kind, name, table, isNameless, columns }: Part): string {
  if (table === undefined) return `the ${kind} ${name}`;
  if (kind === 'column') return `the column ${table}.${name}`;
  if (kind === 'primary key') return `the primary key of ${table}`;
  return `the ${kind} ${isNameless && columns ? `on ${columns}` : name} of ${table}`;
}

function difference(change: Difference['change'], part: Part, message: string, aspect?: string): Difference {
  const { kind, name, table } = part;
  return {
    change,
    kind,
    name,
    ...(table !== undefined && { table }),
    ...(aspect !== undefined && { aspect }),
    message,
  };
}

function lone(change: 'missing' | 'extra', part: Part): Difference {
  const detail =
    part.kind === 'check'
      ? part.aspects['condition']?.shown
      : part.isNameless
        ? undefined
        : part.aspects['definition']?.shown;
  const title = titleOf(part) + (detail === undefined ? '' : part.kind === 'check' ? ` (${detail})` : `, on ${detail}`);
  const message = change === 'missing' ? `The database lacks ${title}.` : `Only the database has ${title}.`;
  return difference(change, part, message);
}

async function isSame(actual: Aspect, expected: Aspect, { isSameQuery }: Comparing): Promise<boolean> {
  if ((actual.shown !== undefined && actual.shown === expected.shown) || actual.key === expected.key) return true;
  if (actual.probe === undefined || expected.probe === undefined) return false;
  return (await isSameQuery(actual.probe, expected.probe)) ?? expected.needsProbe === true;
}

async function changesIn(actual: Part, expected: Part, comparing: Comparing): Promise<Difference[]> {
  const changes: Difference[] = [];
  for (const [aspect, wanted] of Object.entries(expected.aspects)) {
    const found = actual.aspects[aspect];
    if (!found || (await isSame(found, wanted, comparing))) continue;
    const rest =
      found.shown === undefined
        ? 'not the same in the database as in the migrations'
        : `${found.shown} in the database, and ${wanted.shown} in the migrations`;
    changes.push(difference('changed', expected, `The ${aspect} of ${titleOf(expected)} is ${rest}.`, aspect));
  }
  return changes;
}

/** Of the parts of one kind in one table, or of one name. The surest pairs are taken first. */
async function compareGroup(
  actuals: readonly Part[],
  expecteds: readonly Part[],
  comparing: Comparing,
): Promise<Difference[]> {
  const [extra, missing, differences] = [new Set(actuals), new Set(expecteds), [] as Difference[]];
  const isNamesake = (left: Part, right: Part): boolean => comparing.fold(left.name) === comparing.fold(right.name);
  const rounds: [(actual: Part, expected: Part) => boolean, needsLikeness: boolean][] = [
    [isNamesake, true],
    [() => true, true],
    [isNamesake, false],
    [(actual, { kind, columns }) => kind === 'primary key' || (!!columns && columns === actual.columns), false],
  ];
  for (const [mayPair, needsLikeness] of rounds) {
    for (const expected of missing) {
      for (const actual of extra) {
        const changes = mayPair(actual, expected) ? await changesIn(actual, expected, comparing) : undefined;
        if (!changes || (needsLikeness && changes.length > 0)) continue;
        if (!isNamesake(actual, expected) && !expected.isNameless)
          differences.push(
            difference('changed', expected, `The database calls ${titleOf(expected)} "${actual.name}".`, 'name'),
          );
        differences.push(...changes);
        extra.delete(actual);
        missing.delete(expected);
        break;
      }
    }
  }
  const unexpected = [...extra].filter(({ mayBeExtra }) => !mayBeExtra);
  return [
    ...[...missing].map((part) => lone('missing', part)),
    ...unexpected.map((part) => lone('extra', part)),
    ...differences,
  ];
}

/** A table that only one side has is one difference, whatever it holds. */
export async function compare(
  actual: readonly Part[],
  expected: readonly Part[],
  comparing: Comparing,
): Promise<Difference[]> {
  const { fold } = comparing;
  const groupOf = ({ kind, name, table = '', columns }: Part): string =>
    [fold(table), kind, columns !== undefined || kind === 'check' ? '' : fold(name)].join('\0');
  const [actuals, expecteds] = [groupBy(actual, groupOf), groupBy(expected, groupOf)];
  const [differences, loneTables] = [[] as Difference[], new Set<string>()];
  for (const group of new Set([...expecteds.keys(), ...actuals.keys()])) {
    if (loneTables.has(group.slice(0, group.indexOf('\0')))) continue;
    for (const found of await compareGroup(actuals.get(group) ?? [], expecteds.get(group) ?? [], comparing)) {
      if (found.kind === 'table' && found.change !== 'changed') loneTables.add(fold(found.name));
      differences.push(found);
    }
  }
  return differences;
}
