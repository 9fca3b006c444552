/**
 * The folder .mda/migrations/: for each schema where its migrations start, and for each migration what it does. An
 * effect is written once and never changes, so branches only ever add files here.
 */
import { hash } from 'node:crypto';
import { posix } from 'node:path';
import { fail } from '@mdakit/model';
import { stateDamaged, type PendingFiles } from '@mdakit/project';
import type { Schema } from '@mdakit/sql';
import { parseState, printList, stateFormat, stateName } from '@mdakit/store';
import type { Patch } from './schema-patch';

/** The schema that a folder's recorded migrations start from: an empty one, or a baseline. */
export interface Start extends Schema {
  /** The schema's name, which is that of its folder below generated/. */
  readonly name: string;
  /** Relative to the project. */
  readonly folder: string;
  /** The path of the last migration that the baseline includes. */
  readonly last?: string;
  /** What effects know it by, where that does not follow from the rest. */
  readonly id?: string;
  /** The effects that it includes. */
  readonly includes?: readonly string[];
  /** The migrations that it includes were written after an earlier baseline, so they cannot run on an empty database. */
  readonly hasEarlier?: boolean;
}

export interface Effect {
  readonly id: string;
  /** The name that its migration was given. */
  readonly file: string;
  /** The latest effects that it was written after, or else the start. */
  readonly follows: readonly string[];
  readonly patch: Patch;
}

/** Whether an empty database has to get these tables from the record, since no migration creates them. */
export const lacksScript = ({ tables, last, hasEarlier = false }: Start): boolean =>
  hasEarlier || (last === undefined && tables.length > 0);

const home = '.mda/migrations';
const lists = ['columns', 'uniques', 'indexes', 'checks', 'foreignKeys', 'rows'] as const;

export const startPath = (name: string): string => `${home}/${stateName(name)}.json`;
export const effectPath = (folder: string, id: string): string => `${home}/${stateName(folder)}/${id}.json`;
export const idOf = (facts: unknown): string => hash('sha1', JSON.stringify(facts), 'hex').slice(0, 12);

export function isSchema({ dialect, tables }: Schema): boolean {
  const isTable = (table: Schema['tables'][number] | null): boolean =>
    typeof table?.id === 'string' &&
    typeof table.name === 'string' &&
    lists.every((list) => Array.isArray(table[list]));
  return typeof dialect === 'string' && Array.isArray(tables) && tables.every(isTable);
}

function isWhole(start: Start): boolean {
  const { name, folder } = start;
  const isInside = (): boolean => /^migrations([/-]|$)/.test(folder) && !folder.split(/[\\/]/).includes('..');
  return typeof name === 'string' && typeof folder === 'string' && isInside() && isSchema(start);
}

/** The snapshot of format 1 is a baseline as it stands. */
export function readStarts(files: PendingFiles): Start[] {
  return files
    .list(home)
    .filter((path) => posix.dirname(path) === home && path.endsWith('.json'))
    .map((file) => {
      const { format, ...start } = parseState<Start & { format: number }>(files.readText(file) ?? '', file, ['tables']);
      return isWhole(start) ? start : fail(stateDamaged({ cause: 'it is not a schema' }, { file }));
    });
}

export function writeStart(files: PendingFiles, { tables, ...head }: Start): void {
  files.writeText(startPath(head.name), printList('tables', tables, head));
}

export function readEffects(files: PendingFiles, folder: string): Map<string, Effect> {
  const effects = files.list(`${home}/${stateName(folder)}`).map((file): Effect => {
    const effect = parseState<Effect>(files.readText(file) ?? '', file, ['follows', 'patch']);
    return { ...effect, id: posix.basename(file, '.json') };
  });
  return new Map(effects.map((effect) => [effect.id, effect]));
}

export function writeEffect(files: PendingFiles, folder: string, { id, ...facts }: Effect): void {
  files.write(effectPath(folder, id), `${JSON.stringify({ format: stateFormat, ...facts })}\n`);
}
