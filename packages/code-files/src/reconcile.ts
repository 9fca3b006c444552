/** Brings the files on disk in line with what a generator gives now, without losing an edit. */
import { join } from 'node:path';
import type { GeneratedFile } from '@mdakit/codegen';
import { isUntouched, mergeFile, unknownSyntax } from '@mdakit/merge';
import type { Diagnostic, Report } from '@mdakit/model';
import { editedFileStays, linkTargetOf, type PendingFiles } from '@mdakit/project';
import { isGeneratedPath } from '@mdakit/stages';
import type { FileRecord } from './file-records';
import { fileInTheWay, foreignFile, linkReplaced } from './messages';
import { reportOutdatedUses } from './own-files';
import { Renames, type Syntaxes } from './renames';
import { pairFiles, TypeFiles, type PlannedFile } from './type-files';

/** What became of each edited file, by its path. */
export type Marks = Map<string, 'merged' | 'kept' | 'left'>;

interface Site {
  readonly files: PendingFiles;
  readonly marks: Marks;
  readonly report: Report;
  readonly syntaxes: Syntaxes;
  /** The generator's folders that are an application's. */
  readonly applications: readonly string[];
}

type Planning = Site & { readonly types: TypeFiles };

/** What should become of one file. Without `next` it is removed. */
interface Move extends PlannedFile {
  /** Where it is on disk now. */
  readonly from?: string;
  content?: string | Uint8Array;
}

async function update(old: FileRecord, next: GeneratedFile, from: string, renames: Renames, site: Site): Promise<Move> {
  const edited = site.files.read(from) ?? Buffer.alloc(0);
  if (edited.toString() === old.content) return { old, next, from, content: next.content };
  const merge = await renames.concerning(old, next, edited);
  if (!merge) {
    return { old, next, from, content: edited, isEdited: site.files.readText(from) !== old.content };
  }
  if (merge.syntax === 'text' && next.merge !== 'text')
    site.report(unknownSyntax({ name: next.merge }, { file: from }));
  const merged = await mergeFile({ path: from, base: old, next, edited, ...merge });
  for (const diagnostic of merged.diagnostics) site.report(diagnostic);
  return merged.outcome === 'merged'
    ? { old, next, from, content: merged.bytes, isEdited: true }
    : { old: renames.postponed(old, edited), next, from, isEdited: true };
}

/** For a file that gives or takes the code of a member that has moved. It may be new. */
async function exchange(move: Move & { next: GeneratedFile }, renames: Renames, site: Planning): Promise<Move> {
  const { old, next, from } = move;
  const [prepared, hold] = [site.types.preparedFor(next), site.types.holdOn(next)];
  const base = { ...(from === undefined ? next : (old ?? next)), ...prepared?.base };
  const merge = prepared && !hold && (await renames.concerning(base, next, prepared.edited, false));
  const merged = merge ? await mergeFile({ path: from ?? next.path, next, ...prepared, ...merge }) : undefined;
  for (const diagnostic of hold ? [hold] : (merged?.diagnostics ?? [])) site.report(diagnostic);
  if (merged?.outcome === 'merged') return { ...move, content: merged.bytes, isEdited: true };
  return { ...move, old: old && renames.postponed(old, site.files.read(old.path) ?? Buffer.alloc(0)), isEdited: true };
}

async function removal(old: GeneratedFile, { files, report, syntaxes, types }: Planning): Promise<Move[]> {
  const edited = (!types.holdOn(old) && types.preparedFor(old)?.edited) || files.read(old.path);
  if (!edited) return [];
  const syntax = syntaxes.get(old.merge) ?? 'text';
  if (edited.toString() === old.content || (await isUntouched(old, edited, syntax)))
    return [{ old, from: old.path, content: '' }];
  report(editedFileStays(undefined, { file: old.path }));
  return [{ old, from: old.path, isEdited: true }];
}

/** A move whose way is blocked is given up, which may block another in turn. */
function giveUpBlocked(moves: readonly Move[], { files, report }: Site): void {
  for (let isSettled = false; !isSettled;) {
    isSettled = true;
    const vacated = new Set(
      moves.flatMap(({ from, content }) => (from !== undefined && content !== undefined ? from.toLowerCase() : [])),
    );
    for (const move of moves) {
      const { next, content } = move;
      if (!next || content === undefined || vacated.has(next.path.toLowerCase()) || !files.read(next.path)) continue;
      report((isGeneratedPath(next.path) ? foreignFile : fileInTheWay)(undefined, { file: next.path }));
      move.content = undefined;
      isSettled &&= move.from === undefined;
    }
  }
}

async function planMoves(
  records: readonly FileRecord[],
  nexts: readonly GeneratedFile[],
  renames: Renames,
  site: Planning,
): Promise<Move[]> {
  const { files } = site;
  const { pairs, departed } = pairFiles(records, nexts, files);
  const moves: Move[] = [];
  for (const { old, next, from, isFree } of pairs) {
    if (site.types.preparedFor(next)) moves.push(await exchange({ old, next, from }, renames, site));
    else if (old && from !== undefined) moves.push(await update(old, next, from, renames, site));
    else if (isFree && files.read(next.path) && (next.merge === 'once' || files.readText(next.path) === next.content)) {
      moves.push({ next, from: next.path, content: files.read(next.path) });
    } else moves.push({ next, content: next.content });
  }
  for (const old of departed) moves.push(...(await removal(old, site)));
  giveUpBlocked(moves, site);
  return moves;
}

/** A file that has to be skipped keeps the names of its members, so the others are planned again without its renames. */
async function settledMoves(
  records: readonly FileRecord[],
  nexts: readonly GeneratedFile[],
  site: Planning,
): Promise<Move[]> {
  for (const left = new Set<string>(); ;) {
    const diagnostics: Diagnostic[] = [];
    const renames = new Renames(records, nexts, left, site.files, site.syntaxes);
    const moves = await planMoves(records, nexts, renames, { ...site, report: (one) => diagnostics.push(one) });
    const followed = new Set(renames.followed);
    const stuck = moves.flatMap(({ old, content }) =>
      old && content === undefined && followed.has(old.path) ? old : [],
    );
    for (const { id } of stuck) left.add(id);
    if (site.types.holdPartners(moves) || stuck.length > 0) continue;
    diagnostics.forEach(site.report);
    await reportOutdatedUses(site.applications, nexts, renames, site);
    return moves;
  }
}

/** Returns the records to keep: the new text where it arrived, and the old one where the file had to be skipped. */
export async function reconcile(
  records: readonly FileRecord[],
  nexts: readonly GeneratedFile[],
  site: Site,
): Promise<FileRecord[]> {
  const { files, marks } = site;
  const types = await TypeFiles.of(records, nexts, files, site.syntaxes);
  const moves = await settledMoves(records, nexts, { ...site, types });
  const faults = await types.faultsIn(moves);
  for (const { from, next, content } of moves) {
    if (from === undefined || content === undefined || from === next?.path) continue;
    if (next && linkTargetOf(join(files.folder, from))) site.report(linkReplaced({ now: next.path }, { file: from }));
    files.remove(from);
  }
  return moves.flatMap(({ old, next, from, content, isEdited }) => {
    if (content === undefined) {
      marks.set(from ?? next?.path ?? '', next ? 'left' : 'kept');
      return old ?? [];
    }
    if (!next) return [];
    files.write(next.path, content, from);
    if (isEdited) marks.set(next.path, files.read(next.path)?.equals(Buffer.from(content)) ? 'kept' : 'merged');
    const open = faults.get(next.id);
    if (!open) return next;
    for (const { diagnostic } of open) site.report(diagnostic);
    if (marks.get(next.path) === 'kept') marks.set(next.path, 'left');
    return { ...next, faults: open.map(({ key }) => key) };
  });
}
