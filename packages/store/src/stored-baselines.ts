/**
 * The folder .mda/baselines/. Where an element was not edited, its baseline is a copy of its file in models/, byte for
 * byte: git keeps the two once, and merges them alike.
 */
import { groupBy, unwrap, type Element, type Guid, type Report } from '@mdakit/model';
import { joinParts, printPart, schemaFor, splitModel, storeRoot, type StorePart } from '@mdakit/model-io';
import type { PendingFiles } from '@mdakit/project';
import {
  baselineFromNotes,
  equal,
  notedBaseline,
  parseBaseline,
  type Baseline,
  type BaselineNote,
} from '@mdakit/synchronizer';
import { closestTo, versionsOf } from './branches/versions';
import { linesFor, readLines } from './line-files';
import { checkedContent, partPath, readParts } from './part-folder';
import { spellingOf } from './spelling';
import { baselinesFolder, idName, parseJson, stateName } from './state-files';
import type { StoredResults } from './stored-results';

export const baselineFolderOf = (namespace: string): string => `${baselinesFolder}/${stateName(namespace)}`;
const format1PathOf = (namespace: string): string => `${baselineFolderOf(namespace)}.jsonl`;

function readFolder(files: PendingFiles, folder: string, results: StoredResults, report: Report): Baseline {
  const twins = new Map([...results.parts].map(([guid, part]) => [idName(guid), part]));
  const { root, parts } = readParts(files, folder, (name, paths) => {
    const [twin, [path = '', other]] = [twins.get(name), paths];
    if (!other && twin?.bytes && files.read(path)?.equals(twin.bytes)) return twin.content;
    const versions = versionsOf(files, paths);
    if (versions) return closestTo(twin?.content, versions, path);
    return checkedContent(parseJson(files.readText(path) ?? '', path), path);
  });
  const notes = files
    .list(folder)
    .filter((path) => path.endsWith('.jsonl'))
    .flatMap((path) => readLines<BaselineNote>(files, path));
  return unwrap(baselineFromNotes({ model: joinParts(root ?? storeRoot, parts), notes }, folder), report);
}

export function readBaseline(
  files: PendingFiles,
  namespace: string,
  results: StoredResults,
  report: Report,
): Baseline | undefined {
  const [folder, format1Path] = [baselineFolderOf(namespace), format1PathOf(namespace)];
  if (files.list(folder).length > 0) return files.recall(folder) ?? readFolder(files, folder, results, report);
  const text = files.readText(format1Path);
  return text === undefined ? undefined : unwrap(parseBaseline(text, format1Path), report);
}

function guidsIn({
  guid,
  elements = [],
  connectors = [],
}: StorePart['content'] | (Element & { connectors?: [] })): Guid[] {
  return [guid, ...elements.flatMap(guidsIn), ...connectors.map((connector) => connector.guid)];
}

export function writeBaseline(
  files: PendingFiles,
  namespace: string,
  baseline: Baseline,
  results: StoredResults,
): void {
  const folder = baselineFolderOf(namespace);
  const { model, notes } = notedBaseline(baseline, storeRoot);
  const spelling = spellingOf(files);
  const texts = new Map<string, string | Buffer>();
  const notesPaths = new Map<Guid, string>();
  for (const part of splitModel(model, results.positions)) {
    const [path, twin] = [partPath(folder, part, storeRoot.guid), results.parts.get(part.content.guid)];
    const copy = equal(twin?.content, part.content) ? twin?.bytes : undefined;
    texts.set(path, copy ?? printPart(part.content, spelling.indent, twin && schemaFor(twin.path)));
    for (const guid of guidsIn(part.content)) notesPaths.set(guid, `${path}l`);
  }
  const notesByPath = groupBy(notes, (note) => notesPaths.get(note.of) ?? `${folder}/${idName(note.of)}.jsonl`);
  for (const [path, held] of notesByPath) texts.set(path, linesFor(files, path, held));
  files.replace(folder, texts);
  files.remember(folder, baseline);
  files.remove(format1PathOf(namespace));
}
