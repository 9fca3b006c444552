/** What can be told of code that the grammar does not know: the words in it. */
import { fail } from '@mdakit/model';
import { placeOf } from './conflict';
import { fingerprint } from './fingerprint';
import { unreadableMember } from './messages';
import { allMembers, nameOf, parametersOf, simpleKey, type Declaration } from './outline';
import { isOpaque, opaqueWordsIn, textOf, type Node } from './syntax-tree';

const parameterListOf = (member: Declaration): string => parametersOf(member).map(fingerprint).join();

/**
 * A generated member that an edit has made opaque looks deleted, and so do parameters. A change to them would be
 * dropped without a word, so it stops the merge.
 */
export function refuseHiddenChanges(base: Node, edited: Node, next: Node): void {
  const words = opaqueWordsIn(edited);
  if (words.length === 0) return;
  const unchanged = new Set(allMembers(next).map(fingerprint));
  const sameParameters = new Set(allMembers(next).map((it) => simpleKey(it) + parameterListOf(it)));
  for (const member of allMembers(base)) {
    if (!member.name || member.role === 'namespace' || unchanged.has(fingerprint(member))) continue;
    const key = simpleKey(member);
    const namesakes = allMembers(edited).filter((it) => simpleKey(it) === key);
    const hider =
      namesakes.length === 0
        ? words.find((word) => textOf(word) === nameOf(member) && word.parent?.parent?.type === member.parent?.type)
        : namesakes
            .flatMap(parametersOf)
            .find((it) => isOpaque(it) && !sameParameters.has(key + parameterListOf(member)));
    if (hider) fail(unreadableMember({ name: nameOf(member) }, placeOf(hider)));
  }
}
