import { posix } from 'node:path';
import { append, attemptAsync, deriveGuid, type Guid, type Model, type Report, type Result } from '@mdakit/model';
import { checkLimit } from '../limits';
import type { EditedFiles } from './edited-files';
import { contentOf } from './print-part';
import { formerRootStem, holdsElement, packageStem, storeRoot, type StoreFile } from './store-layout';
import { joinParts, type PackageContent, type StorePart } from './store-parts';

/** A `trusted` file is exactly what `printStore` gave, and is not checked. */
type InputFile = StoreFile & { readonly trusted?: boolean };

export interface ReadStore {
  readonly model: Model;
  readonly parts: readonly (StorePart & { readonly path?: string })[];
}

interface ParsedFile {
  readonly file: InputFile;
  readonly parsed: object;
  /** The folder of the package that it describes, or else of the one that holds its element. */
  readonly folder: string;
  readonly isElement: boolean;
}

const parentOf = (path: string): string => posix.dirname(`/${path}`).slice(1);

function parseFile(file: InputFile, edits: EditedFiles | undefined): ParsedFile[] {
  const stem = file.path.replace(/\.json$/i, '').normalize('NFC');
  checkLimit('modelDepth', stem.replace(`/${packageStem}`, '').split('/').length - 1, { file: file.path });
  const parsed = edits && !file.trusted ? edits.parse(file) : (JSON.parse(file.text) as object);
  if (!parsed) return [];
  const isInItsFolder = posix.basename(stem) === packageStem || stem === formerRootStem;
  const isElement = !isInItsFolder && holdsElement(parsed);
  // In format 1, and still when written by hand, a package's file stands beside its folder.
  return [{ file, parsed, isElement, folder: isInItsFolder || isElement ? parentOf(stem) : stem }];
}

/** A folder without a file still stands for a package. Each comes after the one around it. */
function foldersOf(files: readonly ParsedFile[]): string[] {
  const folders = new Set(['', ...files.map(({ folder }) => folder)]);
  for (const folder of folders) folders.add(parentOf(folder));
  return [...folders].sort();
}

function joined(first: PackageContent, second: PackageContent): PackageContent {
  const [elements, connectors] = [
    [...(first.elements ?? []), ...(second.elements ?? [])],
    [...(first.connectors ?? []), ...(second.connectors ?? [])],
  ];
  return { ...first, ...second, elements, connectors };
}

export async function readStore(files: readonly InputFile[], report: Report): Promise<ReadStore> {
  const edits = files.every(({ trusted }) => trusted)
    ? undefined
    : new (await import('./edited-files')).EditedFiles(report);
  const parsedFiles = files
    .toSorted((left, right) => (left.path < right.path ? -1 : 1))
    .flatMap((file) => parseFile(file, edits));
  const trustedContent = ({ file, parsed }: ParsedFile): StorePart['content'] => {
    const content = contentOf(parsed);
    edits?.noteTrusted(file, content);
    return content;
  };

  const packageFiles = new Map<string, ParsedFile[]>();
  for (const one of parsedFiles) if (!one.isElement) append(packageFiles, one.folder, one);
  const guids = new Map<string, Guid>();
  const parts: ReadStore['parts'][number][] = foldersOf(parsedFiles).map((folder) => {
    const [name, parent] = [posix.basename(folder), folder === '' ? undefined : guids.get(parentOf(folder))];
    const implied = parent === undefined ? storeRoot : { guid: deriveGuid(parent, 'Package', name), name };
    const own = packageFiles.get(folder) ?? [];
    const [first = implied, second] = own.map((one) =>
      edits && !one.file.trusted ? edits.readPackage(one.file, one.parsed, implied) : trustedContent(one),
    );
    const content = { ...(second ? joined(first, second) : first), ...(parent === undefined && storeRoot) };
    guids.set(folder, content.guid);
    return { parent, content, path: own.length === 1 ? own[0]?.file.path : undefined };
  });
  for (const one of parsedFiles.filter(({ isElement }) => isElement)) {
    const { file, parsed, folder } = one;
    const parent = guids.get(folder) ?? storeRoot.guid;
    const content = edits && !file.trusted ? edits.readElement(file, parsed, parent) : trustedContent(one);
    if (content) parts.push({ parent, content, path: file.path });
  }
  const join = (all: ReadStore['parts']): Model => joinParts(all[0]?.content ?? storeRoot, all);
  // Of a copy, since a part must not change once it has been joined.
  edits?.resolve(() => join(structuredClone(parts)));
  return { model: join(parts), parts };
}

/** Reads a project's models folder. A `trusted` file is exactly what `printStore` gave, and is not checked. */
export function parseStore(files: readonly (StoreFile & { readonly trusted?: boolean })[]): Promise<Result<Model>> {
  return attemptAsync(async (report) => (await readStore(files, report)).model);
}
