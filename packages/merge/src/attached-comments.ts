/** In a list with separators a comment is a node beside the item that it is about, and often behind the separator. */
import { isComment, type Node } from './syntax-tree';

const between = (left: Node, right: Node): string => left.source.text.slice(left.end, right.start);
const onOneLine = (left: Node, right: Node): boolean => !between(left, right).includes('\n');

/** As in `A /* first *\/, B`, where the comment has to stay in front of the comma. */
export const adjoins = (item: Node, comment: Node): boolean =>
  isComment(comment) &&
  item.source === comment.source &&
  item.end <= comment.start &&
  /^[ \t]*$/.test(between(item, comment));

/** The item that each comment of a list is about: the one whose line it ends or that it adjoins, or else the next. */
export function subjectsOfComments(list: readonly Node[], isListed: (node: Node) => boolean): Map<Node, Node> {
  const subjects = new Map<Node, Node>();
  list.forEach((comment, at) => {
    if (!isComment(comment)) return;
    const [previous, following] = [list[at - 1], list[at + 1]];
    // A semicolon after the last item counts as its separator.
    const before = previous?.type === ';' ? list[at - 2] : previous;
    const trails =
      before &&
      onOneLine(before, comment) &&
      (adjoins(before, comment) || !following || !onOneLine(comment, following));
    const leads = following && between(comment, following).split('\n').length <= 2;
    const next = leads ? list.slice(at + 1).find((node) => !isComment(node)) : undefined;
    const subject = trails && (isListed(before) || isComment(before)) ? (subjects.get(before) ?? before) : next;
    if (subject && isListed(subject)) subjects.set(comment, subject);
  });
  return subjects;
}
