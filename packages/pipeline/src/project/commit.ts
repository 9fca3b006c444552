/**
 * Writes a run's files, all or none. Every new content is first saved in a staging folder. Renaming the journal into
 * that folder is the moment of commit: before it the project is untouched, and after it only renames and removals
 * remain, which need no space and which the next run repeats if this one dies.
 */
import * as nodeFiles from 'node:fs';
import { dirname, join } from 'node:path';
import { fail, Failure, type Report } from '@mdakit/model';
import { causeOf, digest, digestOfFile, readIfPresent } from '../disk';
import { chunksOf, type Content } from '../file-content';
import {
  changedDuringRun,
  commitRecovered,
  commitUnfinished,
  editedSinceInterruption,
  stateDamaged,
  writeFailed,
} from '../messages';
import { folded, respellFolders } from './letter-case';
import { cacheFolder } from './lock';

export type FileOperations = Pick<
  typeof nodeFiles,
  'mkdirSync' | 'writeFileSync' | 'renameSync' | 'rmSync' | 'rmdirSync'
>;

export interface Write {
  /** Relative to the project, with forward slashes. */
  readonly path: string;
  /** What the run saw there. */
  readonly before: Content | undefined;
  /** Absent to remove the file. */
  readonly after: string | Content | undefined;
}

interface JournalEntry {
  readonly path: string;
  readonly before?: string;
  readonly staged?: string;
}

const stagingOf = (folder: string): string => join(folder, cacheFolder, 'commit');
const journalOf = (folder: string): string => join(stagingOf(folder), 'journal.json');

export function hasUnfinishedCommit(folder: string): boolean {
  return nodeFiles.existsSync(journalOf(folder));
}

function digestAt(folder: string, path: string): string | undefined {
  return nodeFiles.existsSync(join(folder, path)) ? digestOfFile(join(folder, path), path) : undefined;
}

function removeEmptyFolders(folder: string, paths: readonly string[], files: FileOperations): void {
  for (const start of new Set(paths.map(dirname))) {
    try {
      for (let at = start; at !== '.'; at = dirname(at)) files.rmdirSync(join(folder, at));
    } catch {
      // It holds something else.
    }
  }
}

function save(path: string, content: string | Content, files: FileOperations): void {
  const file = nodeFiles.openSync(path, 'w');
  try {
    for (const chunk of typeof content === 'string' ? [content] : chunksOf(content)) files.writeFileSync(file, chunk);
  } finally {
    nodeFiles.closeSync(file);
  }
}

function stage(folder: string, writes: readonly Write[], files: FileOperations): JournalEntry[] {
  const staging = stagingOf(folder);
  const removed = new Set(writes.filter(({ after }) => after === undefined).map(({ path }) => folded(path)));
  let current = cacheFolder;
  try {
    files.mkdirSync(staging, { recursive: true });
    const entries = writes.map(({ path, before, after }, position): JournalEntry => {
      current = path;
      if (after === undefined) return { path, before: before && digest(before) };
      save(join(staging, String(position)), after, files);
      return { path, before: before && digest(before), staged: String(position) };
    });
    for (current of new Set(entries.filter(({ staged }) => staged).map(({ path }) => dirname(path)))) {
      files.mkdirSync(join(folder, current), { recursive: true });
      nodeFiles.accessSync(join(folder, current), nodeFiles.constants.W_OK);
    }
    for (const { path, before, staged } of entries) {
      // Where case is ignored, a file whose name changes only in case is found under its new name too.
      const isRecased = staged !== undefined && removed.has(folded(path));
      if (!isRecased && digestAt(folder, path) !== before) fail(changedDuringRun(undefined, { file: path }));
    }
    // Removals go first, to make way for such a file.
    const journal = [...entries.filter(({ staged }) => !staged), ...entries.filter(({ staged }) => staged)];
    files.writeFileSync(join(staging, 'journal'), JSON.stringify(journal));
    files.renameSync(join(staging, 'journal'), journalOf(folder));
    return journal;
  } catch (error) {
    nodeFiles.rmSync(staging, { recursive: true, force: true });
    removeEmptyFolders(
      folder,
      writes.filter(({ before }) => !before).map(({ path }) => path),
      nodeFiles,
    );
    if (error instanceof Failure) throw error;
    return fail(writeFailed({ cause: causeOf(error) }, { file: current }));
  }
}

function putInPlace(folder: string, journal: readonly JournalEntry[], files: FileOperations): void {
  let current = cacheFolder;
  try {
    for (const { path, staged } of journal) {
      current = path;
      if (staged === undefined) files.rmSync(join(folder, path), { force: true });
      else files.renameSync(join(stagingOf(folder), staged), join(folder, path));
    }
    const removed = journal.filter(({ staged }) => !staged).map(({ path }) => path);
    const written = journal.filter(({ staged }) => staged).map(({ path }) => path);
    removeEmptyFolders(folder, removed, files);
    respellFolders(folder, removed, written, files.renameSync);
    files.rmSync(stagingOf(folder), { recursive: true, force: true });
  } catch (error) {
    fail(commitUnfinished({ cause: causeOf(error) }, { file: current }));
  }
}

/** The caller holds the project's lock. */
export function commit(folder: string, writes: readonly Write[], files: FileOperations = nodeFiles): void {
  if (writes.length === 0) return;
  // With a listener, Ctrl-C waits for this synchronous work instead of cutting into it.
  const hold = (): void => undefined;
  process.on('SIGINT', hold);
  try {
    putInPlace(folder, stage(folder, writes, files), files);
  } finally {
    process.off('SIGINT', hold);
  }
}

/** Whatever a journal says, nothing outside the project is touched for it. */
function parseJournal(text: string): JournalEntry[] {
  const isSound = ({ path, staged = '0' }: JournalEntry): boolean =>
    /^\d+$/.test(staged) && !/(^|[\\/])(\.\.)?([\\/]|$)|^\w:/.test(path);
  try {
    const entries = JSON.parse(text) as JournalEntry[];
    if (entries.every(isSound)) return entries;
  } catch {
    // Reported below.
  }
  return fail(
    stateDamaged({ cause: 'it is no journal of this project' }, { file: `${cacheFolder}/commit/journal.json` }),
  );
}

/** Completes a commit that was interrupted, or discards one that had not been made. The caller holds the lock. */
export function recover(folder: string, report: Report): void {
  const journal = readIfPresent(journalOf(folder));
  if (!journal) return nodeFiles.rmSync(stagingOf(folder), { recursive: true, force: true });
  const entries = parseJournal(journal.toString());
  const isPlaced = ({ staged }: JournalEntry): boolean =>
    staged !== undefined && !nodeFiles.existsSync(join(stagingOf(folder), staged));
  // Where case is ignored, to repeat the removal of a file's old spelling would remove the new one.
  const placed = new Set(entries.filter(isPlaced).map(({ path }) => folded(path)));
  const remaining = entries.flatMap((entry) => {
    const { path, before, staged } = entry;
    if (isPlaced(entry) || (staged === undefined && placed.has(folded(path)))) return [];
    if (staged !== undefined) nodeFiles.mkdirSync(dirname(join(folder, path)), { recursive: true });
    if ([before, undefined].includes(digestAt(folder, path))) return entry;
    if (staged === undefined) return [];
    report(editedSinceInterruption(undefined, { file: path }));
    return { ...entry, path: `${path}.new` };
  });
  putInPlace(folder, remaining, nodeFiles);
  report(commitRecovered());
}
