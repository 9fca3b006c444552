/**
 * The folder .mda/generated/: what each generator last gave, which is the base of the next merge. A file's text is
 * kept as it is, so git keeps it once with the file itself and merges the two alike. Its other facts stand beside it.
 */
import { posix } from 'node:path';
import type { GeneratedFile } from '@mdakit/codegen';
import { append } from '@mdakit/model';
import type { PendingFiles } from '@mdakit/project';
import { isGeneratedPath, isOutputPath } from '@mdakit/stages';
import {
  blobName,
  checkState,
  idName,
  isMark,
  linesFor,
  parseState,
  readLines,
  readBlob,
  sidesOf,
  stateFormat,
  stateName,
} from '@mdakit/store';

export interface FileRecord extends GeneratedFile {
  /** For a file that had to be skipped: the other files as it knows them, so that it can follow their renames later. */
  readonly missed?: readonly GeneratedFile[];
  /** The keys of the lines that a merge has broken, until the user mends them. */
  readonly faults?: readonly string[];
  /** When git has merged this record from two branches: the record of each. */
  readonly sides?: readonly FileRecord[];
}

export interface BookKey {
  readonly generator: string;
  /** The model file that it was generated straight from. Absent for the project's own results. */
  readonly source?: string | undefined;
}

/** A line of facts. `blob` is git's name for the text that they are about. */
type Facts = Omit<FileRecord, 'content' | 'elements' | 'sides'> & {
  readonly format: number;
  readonly blob?: string;
  /** It was written to a transformation's `output`. */
  readonly inOutput?: true;
};

export const recordsFolder = '.mda/generated';

export const bookFolderOf = ({ generator, source }: BookKey): string =>
  `${recordsFolder}/${stateName(source === undefined ? generator : `${generator} ${source}`)}`;

/** `stem` is a record's path without its endings. `blobs` come from the names of its empty files. */
function readRecord(files: PendingFiles, stem: string, blobs: readonly string[]): FileRecord[] {
  const [text, factsPath] = [files.readText(`${stem}.txt`), `${stem}.jsonl`];
  const lines = readLines<Facts | { element: string }>(files, factsPath);
  const elements = [...new Set(lines.flatMap((line) => ('element' in line ? line.element : [])))];
  const allFacts = lines.flatMap((line) => ('element' in line ? [] : checkState<Facts>(line, factsPath)));
  // A damaged path must not get some other file removed.
  const [first, ...others] = allFacts.filter(({ path, inOutput }) => (inOutput ? isOutputPath : isGeneratedPath)(path));
  if (text === undefined || !first) return [];
  const recordOf = ({ format, blob, inOutput, ...facts }: Facts, content: string): FileRecord => ({
    ...facts,
    content,
    elements,
  });
  if (others.length === 0 && blobs.length < 2 && !sidesOf(text)) return [recordOf(first, text)];

  const versions = first.blob ? [first, ...others] : blobs.map((blob) => ({ ...first, blob }));
  const marked = sidesOf(text);
  const sides = versions.flatMap((facts, at) => {
    const exact = readBlob(files, facts.blob ?? '');
    if (exact !== undefined) return recordOf(facts, exact);
    return marked ? recordOf({ ...facts, symbols: undefined }, at === 0 ? marked.ours : marked.theirs) : [];
  });
  const both = marked ? text.split(/(?<=\n)/).filter((line) => !isMark(line)) : [text];
  return [{ ...recordOf({ ...first, symbols: undefined }, both.join('')), sides }];
}

function readFolder(files: PendingFiles, folder: string): FileRecord[] {
  const blobsByStem = new Map<string, string[]>();
  for (const path of files.list(folder)) {
    const { dir, name, ext } = posix.parse(path);
    append(blobsByStem, `${dir}/${name}`, ext.slice(1));
  }
  const isBlob = (ending: string): boolean => ending.length === 40;
  return [...blobsByStem].flatMap(([stem, endings]) => readRecord(files, stem, endings.filter(isBlob)));
}

function readFormat1(files: PendingFiles, path: string): FileRecord[] {
  const text = files.readText(path);
  const records = text === undefined ? [] : parseState<{ files: FileRecord[] }>(text, path, ['files']).files;
  return records.filter((record) => isGeneratedPath(record.path));
}

export function readBook(files: PendingFiles, key: BookKey): readonly FileRecord[] {
  const folder = bookFolderOf(key);
  if (files.list(folder).length === 0) return readFormat1(files, `${folder}.json`);
  return files.recall(folder) ?? readFolder(files, folder).sort((left, right) => (left.path < right.path ? -1 : 1));
}

/** Those of every generator. */
export function readRecords(files: PendingFiles): FileRecord[] {
  const books = new Set(files.list(recordsFolder).map((path) => path.split('/', 3).join('/')));
  return [...books]
    .flatMap((book) => (book.endsWith('.json') ? readFormat1(files, book) : readFolder(files, book)))
    .sort((left, right) => (left.path < right.path ? -1 : 1));
}

export function writeBook(files: PendingFiles, key: BookKey, records: readonly FileRecord[]): void {
  const folder = bookFolderOf(key);
  const texts = new Map<string, string | Buffer>();
  for (const record of records) {
    const stem = `${folder}/${idName(record.id)}`;
    const { content, elements, sides, ...facts } = record;
    const blob = blobName(content);
    // Every branch changes a file that many elements share. So that those changes do not meet in one line, the name
    // of its text is that of an empty file, of which a merge leaves two.
    const isShared = facts.merge === 'text';
    if (isShared) texts.set(`${stem}.${blob}`, '');
    const { id, path, merge, typeName, symbols, missed, faults } = facts;
    const inOutput = isGeneratedPath(path) ? undefined : true;
    const head = { format: stateFormat, id, path, inOutput, merge, typeName, blob: isShared ? undefined : blob };
    const lines = [{ ...head, symbols, missed, faults }, ...elements.toSorted().map((element) => ({ element }))];
    texts.set(`${stem}.jsonl`, linesFor(files, `${stem}.jsonl`, lines));
    texts.set(`${stem}.txt`, content);
  }
  files.replace(folder, texts);
  files.remember(folder, records);
  files.remove(`${folder}.json`);
}
