/** The folder models/. */
import { attemptAsync, unwrap, type Diagnostic, type Guid, type Model, type Report } from '@mdakit/model';
import {
  decodeText,
  layOutStore,
  positionsIn,
  printPart,
  readStore,
  schemaFor,
  storeJsonSchema,
  type Positions,
  type StorePart,
} from '@mdakit/model-io';
import { digest, type PendingFiles } from '@mdakit/project';
import { equal } from '@mdakit/synchronizer';
import { settleResults } from './branches/settle-results';
import { spellingOf } from './spelling';

export interface StoredPart {
  readonly content: StorePart['content'];
  /** Relative to models/. */
  readonly path: string;
  /** Its file, when that is known to be just what printing would give. */
  readonly bytes?: Buffer;
}

export interface StoredResults {
  readonly model: Model;
  readonly positions: Positions;
  readonly parts: ReadonlyMap<Guid, StoredPart>;
}

export const resultsFolder = 'models';
export const modelSchemaPath = '.mda/schemas/model.schema.json';
/** The digests of what was last written spare those files the checks that hand edits need. */
const digestsPath = '.mda/cache/models.txt';

const isStoreFile = (path: string): boolean => path.endsWith('.json');

function inResultsFolder({ place, ...rest }: Diagnostic): Diagnostic {
  const isPlaced = place?.file === undefined || place.file.startsWith(`${resultsFolder}/`);
  return { ...rest, place: isPlaced ? place : { ...place, file: `${resultsFolder}/${place.file}` } };
}

async function parseResults(files: PendingFiles, paths: readonly string[], report: Report): Promise<StoredResults> {
  const written = new Set(files.readText(digestsPath)?.split('\n'));
  const trustedBytes = new Map<string, Buffer>();
  const stored = paths.map((name) => {
    const [bytes, path] = [files.read(name) ?? Buffer.alloc(0), name.slice(resultsFolder.length + 1)];
    const trusted = written.has(digest(bytes) + path);
    if (trusted) trustedBytes.set(path, bytes);
    return { path, trusted, text: trusted ? bytes.toString() : unwrap(decodeText({ name, bytes }), report) };
  });
  const { model, parts } = await readStore(stored, report);
  const filed = parts.flatMap(({ content, path }) =>
    path === undefined ? [] : [[content.guid, { content, path, bytes: trustedBytes.get(path) }] as const],
  );
  return { model, positions: positionsIn(parts), parts: new Map(filed) };
}

export async function readResults(files: PendingFiles, report: Report): Promise<StoredResults> {
  const paths = files.list(resultsFolder).filter(isStoreFile);
  let result = await attemptAsync((inner) => parseResults(files, paths, inner));
  if (!result.ok) {
    // What cannot be read may be what a merge of two branches left.
    const superseded = settleResults(files, paths, report);
    const remaining = paths.filter((path) => !superseded?.has(path));
    if (superseded) result = await attemptAsync((inner) => parseResults(files, remaining, inner));
  }
  return unwrap({ ...result, diagnostics: result.diagnostics.map(inResultsFolder) }, report);
}

/** Prints only the parts that differ from those `before`. */
export function writeResults(files: PendingFiles, model: Model, before: StoredResults): StoredResults {
  const { indent } = spellingOf(files);
  const laidOut = layOutStore(model, before.positions);
  const parts = new Map<Guid, Required<StoredPart>>();
  for (const { content, path } of laidOut) {
    const old = before.parts.get(content.guid);
    const known = old?.path === path && equal(old.content, content) ? old.bytes : undefined;
    parts.set(content.guid, {
      content,
      path,
      bytes: known ?? Buffer.from(printPart(content, indent, schemaFor(path))),
    });
  }
  const all = [...parts.values()];
  files.replace(resultsFolder, new Map(all.map(({ path, bytes }) => [`${resultsFolder}/${path}`, bytes])), isStoreFile);
  files.write(digestsPath, all.map(({ path, bytes }) => digest(bytes) + path).join('\n'));
  return { model, positions: positionsIn(laidOut), parts };
}

export async function writeModelSchema(files: PendingFiles): Promise<void> {
  files.writeText(modelSchemaPath, `${JSON.stringify(await storeJsonSchema(), null, 2)}\n`);
}
