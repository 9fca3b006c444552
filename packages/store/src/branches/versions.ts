/** The versions of one stored package or element that a merge of two branches left. */
import { fail } from '@mdakit/model';
import { contentOf, parseTolerantly, type StorePart } from '@mdakit/model-io';
import type { PendingFiles } from '@mdakit/project';
import { equal } from '@mdakit/synchronizer';
import { checkedContent } from '../part-folder';
import { stateFormat } from '../state-files';
import { sidesOf, type Sides } from './conflict-marks';
import { readStage } from './git';
import { mergeVersions, type Difference } from './merge-versions';
import { conflictUnreadable } from './messages';

type Content = StorePart['content'];

export function parseSide(text: string, file: string): object {
  const parsed = parseTolerantly(text) ?? fail(conflictUnreadable(undefined, { file }));
  return { format: stateFormat, ...contentOf(parsed) };
}

/** Two branches that add one feature in different places get it twice, and no conflict. */
export function repeatsGuid(text: string): boolean {
  const guids = text.match(/^[ \t]*\{ "guid": "[^"]*"/gm) ?? [];
  return new Set(guids).size < guids.length;
}

/** For a file of .mda/, which nobody edits. Nothing when there is just one version. */
export function versionsOf(files: PendingFiles, [path = '', other]: readonly string[]): Sides<object> | undefined {
  const text = files.readText(path) ?? '';
  const marked = sidesOf(text);
  if (!marked && other === undefined && !repeatsGuid(text)) return undefined;
  const ours = readStage(files, 'ours', path) ?? marked?.ours ?? text;
  const otherText = (other !== undefined && files.readText(other)) || text;
  const theirs = readStage(files, 'theirs', other ?? path) ?? sidesOf(otherText)?.theirs ?? otherText;
  const ancestor = readStage(files, 'ancestor', path) ?? marked?.ancestor;
  return {
    ours: parseSide(ours, path),
    theirs: parseSide(theirs, path),
    ancestor: ancestor ? parseSide(ancestor, path) : undefined,
  };
}

/**
 * The baseline of a stored part: whatever that part has from either side was generated. What only one side has, and
 * the part lacks, is left out, so that the run brings it anew instead of taking it for deleted by hand.
 */
export function closestTo(stored: Content | undefined, { ours, theirs }: Sides<object>, file: string): Content {
  const decide = ({ ours, theirs, isItem, guides: [kept] }: Difference): unknown => {
    if (isItem) return kept === undefined ? undefined : (ours ?? theirs);
    return equal(kept, theirs) ? theirs : ours;
  };
  const merged = mergeVersions({ ours, theirs }, stored && { guides: [stored], decide });
  return checkedContent(merged, file);
}
