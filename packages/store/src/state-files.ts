import { hash } from 'node:crypto';
import { toFileName } from '@mdakit/codegen';
import { fail, parseGuid } from '@mdakit/model';
import { storeFormat } from '@mdakit/model-io';
import { stateDamaged } from '@mdakit/project';
import { isMark } from './branches/conflict-marks';
import { newerFormat } from './messages';
import { packGuids, unpackGuids } from './packed-guids';

export const stateFormat = storeFormat;
export const outlinesFolder = '.mda/sources';
export const baselinesFolder = '.mda/baselines';

export function parseJson(text: string, file: string, line?: number): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const cause = text.split('\n').some(isMark) ? 'it holds the marks of a merge conflict' : 'it is not JSON';
    return fail(stateDamaged({ cause }, { file, line }));
  }
}

/** Checks for an object with a known `format`, and the objects and lists that it must have. */
export function checkState<T extends object>(parsed: unknown, file: string, required: readonly (keyof T)[] = []): T {
  const state = parsed as (T & { format?: unknown }) | null;
  const found = state?.format;
  if (state === null || typeof found !== 'number')
    return fail(stateDamaged({ cause: 'it states no format' }, { file }));
  if (found > storeFormat) fail(newerFormat({ found, known: storeFormat }, { file }));
  const missing = required.find((property) => typeof state[property] !== 'object' || state[property] === null);
  return missing === undefined ? state : fail(stateDamaged({ cause: `it lacks "${String(missing)}"` }, { file }));
}

export function parseState<T extends object>(text: string, file: string, required: readonly (keyof T)[] = []): T {
  return checkState<T>(parseJson(text, file), file, required);
}

/** A state whose list has a line for each entry. */
export function printList(property: string, entries: readonly unknown[], head: object = {}): string {
  const start = JSON.stringify({ format: storeFormat, ...head, [property]: [] }).slice(0, -2);
  return `${start}${entries.map((entry) => `\n${JSON.stringify(entry)}`).join(',')}\n]}\n`;
}

/** A set of records, one on each line. To merge two such files is to keep the lines of both. */
export function printLines(records: readonly object[], { packsGuids }: { readonly packsGuids: boolean }): string {
  const text = records.map((record) => `${JSON.stringify(record)}\n`).join('');
  return packsGuids ? packGuids(text) : text;
}

export function parseLines<T extends object>(text: string, file: string): T[] {
  return text.split('\n').flatMap((line, at) => {
    if (line === '' || isMark(line)) return [];
    const record = parseJson(unpackGuids(line), file, at + 1);
    const isRecord = typeof record === 'object' && record !== null;
    return isRecord ? [record as T] : fail(stateDamaged({ cause: 'this is no record' }, { file, line: at + 1 }));
  });
}

/** A file name for a key. Keys that differ give names that differ, also where case is ignored. */
export function stateName(key: string): string {
  return `${toFileName(key.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-')).slice(0, 40)}.${hash('sha1', key, 'hex').slice(0, 6)}`;
}

/** A file name for a GUID or another id. It does not change with a rename, so git sees one file throughout. */
export function idName(id: string): string {
  return parseGuid(id) === id ? id.replace(/[{}-]/g, '').toLowerCase() : hash('sha1', id, 'hex').slice(0, 32);
}

/** A review folds the stored results too: the change is in the source model, and in the code that came of it. */
export const resultsGitAttributes = { path: 'models/.gitattributes', text: '* linguist-generated\n' };

/** Tells git to keep the lines of both sides in the files that are read that way, and a review to fold all of them. */
export const gitAttributes = {
  path: '.mda/.gitattributes',
  text: ['* linguist-generated', 'baselines/*/**/*.jsonl merge=union', 'generated/*/* merge=union', ''].join('\n'),
};
