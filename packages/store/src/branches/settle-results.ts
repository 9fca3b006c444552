/** Resolves what a merge of two branches left in models/. Only two hand edits of one value are left to the user. */
import { posix } from 'node:path';
import { groupBy, type Report } from '@mdakit/model';
import type { PendingFiles } from '@mdakit/project';
import { equal } from '@mdakit/synchronizer';
import { baselinesFolder, idName } from '../state-files';
import { sidesOf, type Sides } from './conflict-marks';
import { readBlob, stagesIn } from './git';
import { mergeVersions, type Difference } from './merge-versions';
import { editedOnBothBranches, takenForHandEdit } from './messages';
import { parseSide, repeatsGuid, versionsOf } from './versions';

const guidIn = (text: string): string | undefined => /^(?: {2}|\t)"guid": "([^"]+)"/m.exec(text)?.[1];

function baselinePathsOf(files: PendingFiles, guid: string): string[] {
  return files.list(baselinesFolder).filter((path) => posix.basename(path) === `${idName(guid)}.json`);
}

/** The sides of each baseline that has this element. They tell generated values from hand edits. */
function generatedVersions(files: PendingFiles, guid: string): object[] {
  return baselinePathsOf(files, guid).flatMap((path) => {
    const versions = versionsOf(files, [path]);
    return versions ? [versions.ours, versions.theirs] : [parseSide(files.readText(path) ?? '', path)];
  });
}

/** Of an element's two files, the one in the package that its baseline has it in, lest it seem moved by hand. */
function inBaselinesPackage(files: PendingFiles, guid: string, paths: readonly string[]): string | undefined {
  const holder = posix.basename(posix.dirname(baselinePathsOf(files, guid)[0] ?? ''));
  const packageOf = (path: string): string =>
    guidIn(files.readText(`${posix.dirname(path)}/_package.json`) ?? '') ?? '';
  return paths.find((path) => idName(packageOf(path)) === holder);
}

/** By GUID, since either branch may have renamed the file. */
function ancestorsIn(files: PendingFiles): Map<string | undefined, string> {
  const texts = stagesIn(files)
    .filter(({ side, path }) => side === 'ancestor' && path.startsWith('models/'))
    .flatMap(({ blob }) => readBlob(files, blob) ?? []);
  return new Map(texts.map((text) => [guidIn(text), text]));
}

function mergeResult(versions: Sides<object>, guides: readonly object[], file: string, report: Report): unknown {
  const decide = ({ ours, theirs, isItem, path, guides: generated }: Difference): unknown => {
    if (isItem) return ours ?? theirs;
    if (path.at(-1) === 'position') return ours;
    const [edit, other] = [ours, theirs]
      .filter((value) => !generated.some((one) => equal(one, value)))
      .map((value) => ({ value }));
    const property = path.join('.');
    if (other) report(editedOnBothBranches({ property, ours, theirs }, { file }));
    // Without the ancestor, a value that is merely out of date looks like a hand edit.
    else if (edit && !versions.ancestor) report(takenForHandEdit({ property, value: edit.value }, { file }));
    return edit ? edit.value : ours;
  };
  return mergeVersions(versions, { guides, decide });
}

/**
 * Settles each file with conflict marks, and each element that two files hold since a branch renamed it. Gives the
 * files that are no longer needed, or nothing when there was nothing to settle.
 */
export function settleResults(files: PendingFiles, paths: readonly string[], report: Report): Set<string> | undefined {
  const pathsByGuid = groupBy(paths, (path) => guidIn(files.readText(path) ?? '') ?? path);
  const isUnmerged = (path: string): boolean => stagesIn(files).some((stage) => stage.path === path);
  let ancestors: Map<string | undefined, string> | undefined;
  let superseded: Set<string> | undefined;
  for (const [guid, [path = '', second]] of pathsByGuid) {
    // A second file or feature that no merge explains is a copy, which is reported.
    const other = second !== undefined && (isUnmerged(path) || isUnmerged(second)) ? second : undefined;
    const [text = '', otherText = text] = [path, other].map((one) => one && files.readText(one));
    const marked = sidesOf(text);
    if (!marked && other === undefined && !repeatsGuid(text)) continue;
    const guides = generatedVersions(files, guid);
    if (!marked && other === undefined && guides.length < 2) continue;

    const ancestor = (ancestors ??= ancestorsIn(files)).get(guid) ?? marked?.ancestor;
    const versions = {
      ours: parseSide(marked?.ours ?? text, path),
      theirs: parseSide(sidesOf(otherText)?.theirs ?? otherText, other ?? path),
      ancestor: ancestor === undefined ? undefined : parseSide(ancestor, path),
    };
    const kept = (other !== undefined && inBaselinesPackage(files, guid, [path, other])) || path;
    files.settle(kept, JSON.stringify(mergeResult(versions, guides, kept, report), null, 2));
    superseded ??= new Set();
    if (other !== undefined) superseded.add(kept === path ? other : path);
  }
  return superseded;
}
