import type { Report } from '@mdakit/model';
import { atLines, conflictAt } from './conflict';
import type { MergeRequest } from './contract';
import { inheritsLike } from './declared-types';
import { newFaults } from './faults';
import type { DecodedFile } from './file-encoding';
import { fingerprint } from './fingerprint';
import * as looseEnds from './loose-ends';
import { findRenames } from './member-renames';
import { followOverridden, MemberUses } from './member-uses';
import { useNotFollowed } from './messages';
import { refuseHiddenChanges } from './opaque';
import { isMember, itemsOf, type Declaration } from './outline';
import { restyle } from './restyle';
import { Revisions } from './revisions';
import { applyEdits, descendants, isOpaque, type Node, type Parse } from './syntax-tree';
import { TreeMerge } from './tree-merge';
import { renameTypes } from './type-renames';
import { unreadRenames } from './unread-renames';

/**
 * First the model's renamings are made in both the base and the edited file. What still differs between the base and
 * the next version is then merged into the edited file, declaration by declaration.
 */
export function mergeSource(input: MergeRequest, { text, lineEnd }: DecodedFile, parse: Parse, report: Report): string {
  const { surroundings } = input;
  const revisions = new Revisions(text, parse, surroundings?.findType);
  const { edited: original, ids } = revisions;
  const generatedBefore = revisions.generated(input.base, surroundings?.findType);
  const generatedNow = revisions.generated(input.next, surroundings?.findNextType);
  const next = revisions.rewritten(generatedNow, restyle(generatedNow, original, lineEnd));

  refuseHiddenChanges(generatedBefore, original, next);

  const renames = findRenames([generatedBefore, original, next], ids);
  followOverridden(generatedBefore, original, renames, surroundings?.newNames);
  const uses = new MemberUses(renames, surroundings, generatedBefore);
  const [mentioned, oldTypeNames] = [new Set<string>(), new Set<string>()];
  const [base, edited] = [generatedBefore, original].map((root, version) => {
    const types = renameTypes(root, input.path, input.renamedTypes ?? noRenames, renames.types);
    if (root === original) types.mentioned.forEach((type) => mentioned.add(type));
    types.oldNames.forEach((name) => oldTypeNames.add(name));
    const edits = [...types.edits, ...uses.edits(root), ...(renames.inComments[version] ?? [])];
    return revisions.rewritten(root, applyEdits(root.source.text, edits));
  }) as [Node, Node];

  const opaque = new Set([edited, next].flatMap((root) => descendants(root).filter(isOpaque)).map(fingerprint));

  // What is kept for hand-written code may itself need more, so the merge repeats until nothing is missing.
  const versions = { base, edited, next, inherits: (member: Declaration) => inheritsLike(generatedNow, member) };
  for (const needed = new Set<Node>(); ;) {
    const merge = new TreeMerge(ids, lineEnd, needed, (node) =>
      node.source.syntax.imports.isRepeated(node, base, edited),
    );
    const { root: merged, errorAt } = parse(merge.file(base, edited, next));
    const unreadableAt =
      errorAt ?? descendants(merged).find((it) => isOpaque(it) && !opaque.has(fingerprint(it)))?.start;
    if (unreadableAt !== undefined)
      conflictAt(
        { ...merged, start: unreadableAt },
        'the edits and the changes of the model do not fit together near here',
      );
    const missing = [...merge.dropped, ...merge.withheld].filter((node) => looseEnds.isNeeded(node, merged, versions));
    if (missing.some((node) => !needed.has(node))) {
      for (const node of missing) needed.add(node);
      continue;
    }
    looseEnds.refuseDuplicates(merged, original, next);
    const gone = looseEnds.goneParameters(merge.dropped, merged, base);
    const unclear = [...uses.unclearLines(original, oldTypeNames), ...unreadRenames(input, revisions, generatedBefore)];
    [...renames.warnings, ...atLines(unclear, useNotFollowed), ...merge.warnings, ...gone].forEach(report);
    if (!surroundings) for (const { diagnostic } of newFaults(edited, merged)) report(diagnostic);
    return looseEnds.importMentioned(merged, mentioned, lineEnd);
  }
}

const noRenames: ReadonlyMap<string, string> = new Map();

/** Whether two texts differ in layout alone. The order of imports and the sort of namespace count as layout. */
export function hasSameCode(generated: string, edited: string, parse: Parse): boolean {
  const { root, errorAt } = parse(edited);
  if (errorAt !== undefined) return false;
  const summary = (file: Node): string => {
    const isImport = (item: Node): boolean => isMember(item) && item.role === 'import';
    const [imports, others] = [itemsOf(file).filter(isImport), itemsOf(file).filter((item) => !isImport(item))];
    return [...imports.map(fingerprint).sort(), ...others.map(fingerprint)].join(' ');
  };
  const alike = root.source.syntax.matchForm?.(parse(generated).root, root) ?? generated;
  return summary(root) === summary(parse(alike).root);
}
