/**
 * Writes a run's files, all or none. Every new content is first saved in a staging folder. Renaming the journal into
 * that folder is the moment of commit: before it the project is untouched, and after it only renames and removals
 * remain, which the next run repeats if this one dies.
 */
import { accessSync, chmodSync, constants, existsSync, realpathSync, rmSync, statSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { fail, Failure, getOrAdd, type Report } from '@mdakit/model';
import { causeOf, digest, digestOfFile, linkTargetOf } from './disk';
import { journalName, readJournal, stagingFolder, stagingFolders, type JournalEntry } from './journal';
import { folded, respellFolders } from './letter-case';
import {
  changedDuringRun,
  commitRecovered,
  commitUnfinished,
  editedFileStays,
  editedSinceInterruption,
  writeFailed,
} from './messages';
import { move } from './move-file';
import { patientFiles, type FileOperations } from './patient-files';

export interface Write {
  /** Relative to the project, with forward slashes. */
  readonly path: string;
  /** What the run saw there. */
  readonly before: Buffer | undefined;
  /** Absent to remove the file. */
  readonly after: Buffer | undefined;
  /** The file that this one succeeds under another name. */
  readonly formerPath?: string | undefined;
}

interface Staged {
  /** Relative to the project. */
  readonly staging: string;
  readonly journal: readonly JournalEntry[];
  /** They do not exist yet, and are moved into place whole. */
  readonly newFolders: ReadonlySet<string>;
}

const stagedPath = (path: string): string => `files/${path.replace(/(?<=^|\/)\.\.(?=\/|$)/g, '.up')}`;

/** A link stays, and its target gets the content. The files in .mda/ are mdakit's own, and lead nowhere else. */
function destinationOf(folder: string, path: string): string {
  return (path.startsWith('.mda/') ? undefined : linkTargetOf(join(folder, path))) ?? join(folder, path);
}

function removeEmptyFolders(folder: string, paths: readonly string[], files: FileOperations): void {
  for (const start of new Set(paths.map(posix.dirname))) {
    try {
      for (let at = start; at !== '.'; at = posix.dirname(at)) files.rmdirSync(join(folder, at));
    } catch {
      // It holds something else.
    }
  }
}

/** For each folder that gets a file, the outermost one around it that does not exist yet, if any. */
function newFoldersOf(project: string, paths: readonly string[]): Map<string, string | undefined> {
  const known = new Map<string, string | undefined>();
  const outermost = (folder: string): string | undefined =>
    getOrAdd(known, folder, () => {
      const exists = folder === '.' || existsSync(join(project, folder));
      return exists ? undefined : (outermost(posix.dirname(folder)) ?? folder);
    });
  return new Map([...new Set(paths.map(posix.dirname))].map((folder) => [folder, outermost(folder)]));
}

function refuseChanged(folder: string, journal: readonly JournalEntry[], isNew: (path: string) => boolean): void {
  const removed = new Set(journal.filter(({ staged }) => !staged).map(({ path }) => folded(path)));
  for (const { path, before, staged } of journal) {
    // Where case is ignored, a file whose name changes only in case is found under its new name too.
    if (staged !== undefined && (isNew(path) || removed.has(folded(path)))) continue;
    if (digestOfFile(join(folder, path), path) !== before) fail(changedDuringRun(undefined, { file: path }));
  }
}

function journalOf(folder: string, writes: readonly Write[]): JournalEntry[] {
  return writes.map(({ path, before, after }) => ({
    path,
    before: before && digest(before),
    staged: after && stagedPath(path),
    from: path.startsWith('../') ? realpathSync(folder) : undefined,
  }));
}

function keepPermissions(of: string, staged: string): void {
  const mode = statSync(of, { throwIfNoEntry: false })?.mode;
  if (mode !== undefined && mode !== statSync(staged).mode) chmodSync(staged, mode);
}

/** The slash makes a file that stands in the place of a folder fail too. */
const requireWritable = (folder: string): void => accessSync(`${folder}/`, constants.W_OK);

/** Finds what would stop the renames while all can still be taken back. */
function stage(folder: string, writes: readonly Write[], files: FileOperations): Staged {
  const staging = join(folder, stagingFolder);
  const [removals, additions] = [writes.filter(({ after }) => !after), writes.filter(({ after }) => after)];
  let current = stagingFolder;
  try {
    files.mkdirSync(staging, { recursive: true });
    for (current of new Set(removals.map(({ path }) => posix.dirname(path))))
      if (existsSync(join(folder, current))) requireWritable(join(folder, current));
    const newFolders = newFoldersOf(
      folder,
      additions.map(({ path }) => path),
    );
    for (const [holder, created] of newFolders) {
      current = created === undefined ? holder : posix.dirname(created);
      requireWritable(join(folder, current));
      files.mkdirSync(join(staging, stagedPath(holder)), { recursive: true });
    }
    for (const { path, before, after, formerPath } of additions) {
      current = path;
      const staged = `${staging}/${stagedPath(path)}`;
      files.writeFileSync(staged, after ?? '');
      if (before) requireWritable(dirname(destinationOf(folder, path)));
      if (before ?? formerPath) keepPermissions(join(folder, formerPath ?? path), staged);
    }
    const journal = journalOf(folder, writes);
    refuseChanged(folder, journal, (path) => newFolders.get(posix.dirname(path)) !== undefined);
    files.writeFileSync(join(staging, 'journal'), JSON.stringify(journal));
    files.renameSync(join(staging, 'journal'), join(staging, journalName));
    const created = [...newFolders.values()].filter((outermost) => outermost !== undefined);
    return { staging: stagingFolder, journal, newFolders: new Set(created) };
  } catch (error) {
    rmSync(staging, { recursive: true, force: true });
    if (error instanceof Failure) throw error;
    return fail(writeFailed({ cause: causeOf(error) }, { file: current }));
  }
}

function isWithin(folders: ReadonlySet<string>, path: string): boolean {
  const folder = posix.dirname(path);
  return folder !== '.' && (folders.has(folder) || isWithin(folders, folder));
}

/**
 * A file is removed only when its successor is in place, unless the two names differ in case alone and so may be one
 * file. A recovery does what remains of a `whole` journal.
 */
function putInPlace(folder: string, commit: Staged, files: FileOperations, whole = commit.journal): void {
  const { journal, newFolders } = commit;
  const staging = join(folder, commit.staging);
  const pathsOf = (entries: readonly JournalEntry[], isRemoved: boolean): string[] =>
    entries.filter(({ staged }) => (staged === undefined) === isRemoved).map(({ path }) => path);
  const [removals, written] = [pathsOf(journal, true), pathsOf(whole, false)];
  const arriving = new Set(removals.length > 0 ? written.map(folded) : []);
  const isRespelled = (path: string): boolean => arriving.has(folded(path));
  let current = commit.staging;
  try {
    for (current of removals.filter(isRespelled)) files.rmSync(join(folder, current), { force: true });
    for (current of newFolders) move(join(staging, stagedPath(current)), join(folder, current), files);
    for (const { path, staged } of journal) {
      current = path;
      if (staged !== undefined && !isWithin(newFolders, path))
        move(join(staging, staged), destinationOf(folder, path), files);
    }
    for (current of removals.filter((path) => !isRespelled(path))) files.rmSync(join(folder, current), { force: true });
    const removed = pathsOf(whole, true);
    removeEmptyFolders(folder, removed, files);
    respellFolders(folder, removed, written, files.renameSync);
    files.rmSync(staging, { recursive: true, force: true });
  } catch (error) {
    fail(commitUnfinished({ cause: causeOf(error) }, { file: current }));
  }
}

/** The caller holds the project's lock, and so a Ctrl-C waits for this synchronous work instead of cutting into it. */
export function commit(folder: string, writes: readonly Write[], files: FileOperations = patientFiles): void {
  if (writes.length > 0) putInPlace(folder, stage(folder, writes, files), files);
}

function complete(folder: string, staging: string, entries: readonly JournalEntry[], report: Report): void {
  const isPlaced = ({ staged }: JournalEntry): boolean =>
    staged !== undefined && !existsSync(join(folder, staging, staged));
  // Where case is ignored, to repeat the removal of a file's old spelling would remove the new one.
  const placed = new Set(entries.filter(isPlaced).map(({ path }) => folded(path)));
  const journal = entries.flatMap((entry) => {
    const { path, before, staged } = entry;
    if (placed.has(folded(path))) return [];
    if (staged !== undefined) patientFiles.mkdirSync(join(folder, posix.dirname(path)), { recursive: true });
    const found = digestOfFile(join(folder, path), path);
    // A copy to another disk may have arrived before its staged file was removed.
    const expected = [before, undefined, staged && digestOfFile(join(folder, staging, staged))];
    if (expected.includes(found)) return entry;
    report((staged === undefined ? editedFileStays : editedSinceInterruption)(undefined, { file: path }));
    return staged === undefined ? [] : { ...entry, path: `${path}.new` };
  });
  putInPlace(folder, { staging, journal, newFolders: new Set() }, patientFiles, entries);
  report(commitRecovered());
}

/** Completes a commit that was interrupted, or discards one that had not been made. The caller holds the lock. */
export function recover(folder: string, report: Report): void {
  for (const staging of stagingFolders) {
    const entries = readJournal(folder, staging);
    if (entries) complete(folder, staging, entries, report);
    else rmSync(join(folder, staging), { recursive: true, force: true });
  }
}
