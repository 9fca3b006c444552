/**
 * After two branches were merged, a generated file descends from what either of them generated, in whatever mix git
 * or the user made. This finds the one base against which only the hand edits differ.
 */
import { isUtf8 } from 'node:buffer';
import type { GeneratedFile } from '@mdakit/codegen';
import { mergeFile } from '@mdakit/merge';
import type { Report } from '@mdakit/model';
import { folded, plainText, type PendingFiles } from '@mdakit/project';
import { readStage, sidesOf, type Sides } from '@mdakit/store';
import type { FileRecord } from './file-records';
import { GeneratedLines } from './generated-lines';
import { conflictInCode, mixedWithMerge } from './messages';
import type { Syntaxes } from './renames';

interface Settling {
  readonly files: PendingFiles;
  readonly report: Report;
  readonly syntaxes: Syntaxes;
}

const linesOf = (text: string): string[] => text.split('\n').flatMap((line) => line.trim() || []);
const withLineFeeds = (text: string): string => plainText(Buffer.from(text));

/** Merges the sides of a conflict as code, where that loses no line that a side has added. */
async function mergedSides(
  { files, syntaxes }: Settling,
  { path, merge }: FileRecord,
  sides: Sides<string>,
): Promise<Uint8Array | undefined> {
  const ancestor = readStage(files, 'ancestor', path) ?? sides.ancestor;
  if (ancestor === undefined) return undefined;
  const result = await mergeFile({
    path,
    syntax: syntaxes.get(merge) ?? 'text',
    base: { content: withLineFeeds(ancestor) },
    next: { content: withLineFeeds(sides.theirs) },
    edited: Buffer.from(sides.ours),
  });
  if (result.outcome !== 'merged' || result.diagnostics.length > 0) return undefined;
  const [old, kept] = [new Set(linesOf(ancestor)), new Set(linesOf(plainText(result.bytes)))];
  return linesOf(sides.ours + sides.theirs).every((line) => old.has(line) || kept.has(line)) ? result.bytes : undefined;
}

/** Where the sides differ only in generated lines, either will do: the run puts those lines right. */
async function resolved(
  context: Settling,
  record: FileRecord,
  generated: GeneratedLines,
): Promise<Uint8Array | undefined> {
  const bytes = context.files.read(record.path) ?? Buffer.alloc(0);
  const sides = isUtf8(bytes) ? sidesOf(bytes.toString()) : undefined;
  if (!sides) return undefined;
  const { ours, theirs } = sides;
  const isGenerated = !!record.sides?.length && generated.cover(ours, theirs) && generated.cover(theirs, ours);
  return (await mergedSides(context, record, sides)) ?? (isGenerated ? Buffer.from(ours) : undefined);
}

async function settleFile(context: Settling, record: FileRecord, next: GeneratedFile | undefined): Promise<FileRecord> {
  const { files, report } = context;
  const { path, sides = [] } = record;
  const text = files.readText(path) ?? '';
  const conflict = text === record.content ? undefined : sidesOf(text);
  if (!conflict && sides.length === 0) return record;
  const generated = new GeneratedLines(record, sides);
  if (conflict && generated.explain(conflict.ours + conflict.theirs)) {
    // Nothing was written by hand, so the file can start afresh.
    const fresh = next ?? record;
    files.settle(path, fresh.content);
    return { ...fresh, path };
  }
  const bytes = conflict && (await resolved(context, record, generated));
  if (bytes) files.settle(path, bytes);
  else if (conflict) report(conflictInCode(undefined, { file: path, line: conflict.line }));
  if (sides.length === 0 || (conflict && !bytes)) return record;
  const { base, doubtfulLines } = await generated.baseOf(files.readText(path) ?? '');
  for (const line of doubtfulLines) report(mixedWithMerge(undefined, { file: path, line }));
  return { ...record, ...base };
}

/** A branch that lacked a rename may have left the file under another name too. That goes, unless it holds more. */
function leftBehind({ files }: Settling, record: FileRecord): FileRecord[] {
  const { id, path, sides = [] } = record;
  return sides.flatMap((side) => {
    const text = folded(side.path) === folded(path) ? undefined : files.readText(side.path);
    if (text === undefined) return [];
    if (!new GeneratedLines(record, sides).cover(text, files.readText(path) ?? ''))
      return { ...side, id: id + side.path, typeName: undefined };
    files.remove(side.path);
    return [];
  });
}

/** Resolves the conflicts in generated files, and gives records that fit the files. */
export async function settleCode(
  context: Settling,
  records: readonly FileRecord[],
  nexts: readonly GeneratedFile[],
): Promise<FileRecord[]> {
  const nextsById = new Map(nexts.map((next) => [next.id, next]));
  const settled: FileRecord[] = [];
  const owned = new Set(records.map(({ path }) => path));
  for (const record of records) {
    const next = nextsById.get(record.id);
    // The old name of a renamed class may be that of another by now.
    const sides = record.sides?.map((side) => (owned.has(side.path) ? { ...side, path: record.path } : side));
    // Git moves a file along when the other branch has moved all its neighbours.
    const moved = sides && next && !owned.has(next.path) ? [next] : [];
    const present = [record, ...(sides ?? []), ...moved]
      .map(({ path }) => path)
      .filter((path) => context.files.read(path));
    const path = present.find((one) => one === next?.path) ?? present[0] ?? record.path;
    const placed = { ...record, path, sides };
    const { sides: _, ...fitting } = present.length > 0 ? await settleFile(context, placed, next) : placed;
    settled.push(fitting, ...leftBehind(context, placed));
  }
  return settled;
}
