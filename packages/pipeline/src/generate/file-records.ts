import type { GeneratedFile } from '@mdakit/codegen';
import type { PendingFiles } from '../project/pending-files';
import { parseState, printList, stateName } from '../project/state-files';

export interface FileRecord extends GeneratedFile {
  /** For a file that had to be left: the other files as it knows them, so that it can follow their renames later. */
  readonly missed?: readonly GeneratedFile[];
  /** The keys of the lines that a merge has broken, until the user mends them. */
  readonly faults?: readonly string[];
}

/** What one generator last gave: the base of the next merge. Paths are relative to the project. */
export interface RecordBook {
  readonly generator: string;
  /** The model file that it was generated straight from. Absent for the project's own results. */
  readonly source?: string;
  readonly files: readonly FileRecord[];
}

const folder = '.mda/generated';
const pathOf = ({ generator, source }: Omit<RecordBook, 'files'>): string =>
  `${folder}/${stateName(source === undefined ? generator : `${generator} ${source}`)}.json`;

function readBookAt(files: PendingFiles, path: string): RecordBook | undefined {
  const text = files.readText(path);
  const book = text === undefined ? undefined : parseState<RecordBook>(text, path, ['files']);
  // Whatever a record says, no file outside generated/ is ever removed for it.
  return book && { ...book, files: book.files.filter((file) => isGeneratedPath(file.path)) };
}

export function isGeneratedPath(path: unknown): boolean {
  return typeof path === 'string' && path.startsWith('generated/') && !/(^|\/)\.{0,2}(\/|$)|[\\:\0]/.test(path);
}

export function readBook(files: PendingFiles, key: Omit<RecordBook, 'files'>): RecordBook {
  return files.recall<RecordBook>(pathOf(key)) ?? readBookAt(files, pathOf(key)) ?? { ...key, files: [] };
}

export function readBooks(files: PendingFiles): RecordBook[] {
  return files.list(folder).flatMap((path) => readBookAt(files, path) ?? []);
}

export function writeBook(files: PendingFiles, book: RecordBook): void {
  const { generator, source } = book;
  if (book.files.length === 0) return files.remove(pathOf(book));
  const records = book.files.toSorted((left, right) => (left.path < right.path ? -1 : 1));
  const print = (record: object): string => files.reuse(record, () => JSON.stringify(record));
  files.writeText(pathOf(book), printList('files', records, { generator, source }, print));
  files.remember(pathOf(book), { ...book, files: records });
}
