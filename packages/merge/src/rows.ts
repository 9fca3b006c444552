import { append } from '@mdakit/model';
import { adjoins } from './attached-comments';
import { isAnnotation, isDirective, isMember } from './outline';
import type { Pairing } from './pairing';
import { indentAt } from './restyle';
import { is, isComment, isLineComment, type Node } from './syntax-tree';

/** One thing, as each of the three versions has it. */
export interface Row {
  readonly base?: Node | undefined;
  readonly edited?: Node | undefined;
  readonly next?: Node | undefined;
}

export type Lists = Readonly<Record<keyof Row, readonly Node[]>>;

export interface Pairings {
  readonly edited: Pairing;
  readonly next: Pairing;
  /** For what both sides have added. */
  readonly added: Pairing;
}

/** Imports stand before types, an enumeration's constants before its semicolon, and annotations before modifiers. */
function rank(node: Node): number {
  if (isMember(node)) return node.role === 'import' || node.role === 'constant' ? 1 : 3;
  if (isComment(node) || isAnnotation(node)) return isAnnotation(node) ? 1 : 0;
  return node.type === ';' && is(node.parent, 'section') ? 2 : 3;
}

/** The rows of three lists: in the edited order unless only the model has changed it, with new ones in their place. */
export function alignRows({ base, edited, next }: Lists, pairings: Pairings): Row[] {
  const [toEdited, toNext] = [pairings.edited(base, edited), pairings.next(base, next)];
  const rowOf = new Map<Node | undefined, Row>();
  const add = (row: Row): void => [row.edited, row.next].forEach((node) => node && rowOf.set(node, row));
  const inBase = base.map((node): Row => ({ base: node, edited: toEdited.get(node), next: toNext.get(node) }));
  inBase.forEach(add);
  const unpaired = (nodes: readonly Node[]): Node[] => nodes.filter((node) => !rowOf.has(node));
  for (const [ours, theirs] of pairings.added(unpaired(edited), unpaired(next))) add({ edited: ours, next: theirs });
  const editedRows = edited.map((node) => rowOf.get(node) ?? { edited: node });
  const nextRows = next.map((node) => rowOf.get(node) ?? { next: node });

  const isShared = (row: Row): boolean => !!row.base && !!row.edited && !!row.next;
  const [baseOrder, nextOrder] = [inBase.filter(isShared), nextRows.filter(isShared)];
  const keepsOrder = editedRows.filter(isShared).every((row, at) => row === baseOrder[at]);
  let slot = 0;
  const placed = editedRows.map((row) => (keepsOrder && isShared(row) ? (nextOrder[slot++] ?? row) : row));

  const followers = new Map<Row | undefined, Row[]>();
  let anchor: Row | undefined;
  for (const row of nextRows) {
    if (row.edited) anchor = row;
    else append(followers, anchor, row);
  }
  const rows: Row[] = [];
  const waiting = [...(followers.get(undefined) ?? [])];
  for (const [at, row] of placed.entries()) {
    const node = row.edited as Node;
    const before = placed[at - 1]?.edited;
    const trails = isComment(node) && !!before && !node.source.text.slice(before.end, node.start).includes('\n');
    const isHeader = !before && !row.base && (isComment(node) || isDirective(node));
    const mayPass = ({ next: added }: Row): boolean =>
      !!added && (trails || isHeader || (!row.next && !isComment(node) && rank(node) < rank(added)));
    while (waiting[0] && !mayPass(waiting[0])) rows.push(waiting.shift() as Row);
    rows.push(row);
    for (const follower of followers.get(row) ?? []) waiting.push(follower);
  }
  return rows.concat(waiting);
}

/** Puts each hand-written comment back beside the item that it is about, wherever that has gone. */
export function withCommentsInPlace(rows: readonly Row[], subjects: ReadonlyMap<Node, Node>): Row[] {
  const comments = new Map<Node | undefined, Row[]>();
  const others = rows.filter((row) => {
    const subject = row.edited && !row.base && !row.next ? subjects.get(row.edited) : undefined;
    if (subject) append(comments, subject, row);
    return !subject;
  });
  const placed: Row[] = [];
  let waiting: Row[] = [];
  for (const row of others) {
    const isBefore = (comment: Row): boolean => !!row.edited && nodeOf(comment).start < row.edited.start;
    const own = comments.get(row.edited) ?? [];
    const behindSemicolon = row.edited?.type === ';' ? waiting.filter((it) => !isBefore(it)) : [];
    placed.push(...waiting.filter((it) => !behindSemicolon.includes(it)), ...own.filter(isBefore), row);
    waiting = [...behindSemicolon, ...own.filter((it) => !isBefore(it))];
  }
  return placed.concat(waiting);
}

export interface Piece extends Row {
  readonly text: string;
}

/** Neighbours of one sort want the same space between them. */
function sortOf(node: Node): string {
  if (isMember(node)) return node.role;
  if (isComment(node) || isAnnotation(node)) return 'line';
  return /^[({<]$/.test(node.type) ? 'open' : /^[)}>]$/.test(node.type) ? 'close' : 'word';
}

function endsLine(node: Node): boolean {
  const last = isMember(node) ? (node.children.at(-1) ?? node) : node;
  return isDirective(last) || isLineComment(last);
}

export const nodeOf = ({ edited, next }: Row): Node => (edited ?? next) as Node;

/** Joins pieces with the space that the edited file has between them, or else the generated one. */
export function joinPieces(
  pieces: readonly Piece[],
  lists: Lists,
  lineEnd: string,
  isListed?: (node: Node) => boolean,
): string {
  const places = new Map([lists.edited, lists.next].flatMap((list) => list.map((node, at) => [node, at] as const)));
  const neighbour = (piece: Piece, side: 'edited' | 'next', step: number): Node | undefined => {
    const node = piece[side];
    return node && lists[side][(places.get(node) ?? NaN) + step];
  };
  const between = (left: Node | undefined, right: Node | undefined): string | undefined =>
    left && right && left.source.text.slice(left.end, right.start);

  const usualGap = (left: Node, right: Node): string | undefined => {
    if (!isMember(left) || !isMember(right)) return undefined;
    const fits = (node: Node, at: number, list: readonly Node[]): boolean =>
      sortOf(node) === right.role && sortOf(list[at - 1] ?? node) === left.role && at > 0;
    const list = lists.edited.some(fits) ? lists.edited : lists.next;
    const at = list.findIndex(fits);
    return between(list[at - 1], list[at]) ?? (left.role === 'import' && right.role === 'import' ? lineEnd : undefined);
  };

  const gapBetween = (left: Piece, right: Piece): string => {
    const before = (side: 'edited' | 'next', always = false): string | undefined => {
      const other = neighbour(right, side, -1);
      return other && (always || sortOf(other) === sortOf(nodeOf(left))) ? between(other, right[side]) : undefined;
    };
    const after = (side: 'edited' | 'next', always = false): string | undefined => {
      const other = neighbour(left, side, 1);
      return other && (always || sortOf(other) === sortOf(nodeOf(right))) ? between(left[side], other) : undefined;
    };
    if (left.edited && left.edited === neighbour(right, 'edited', -1)) return before('edited', true) ?? '';
    const leadsIn =
      sortOf(nodeOf(left)) === 'open' ||
      (sortOf(nodeOf(left)) === 'line' && !isMember(nodeOf(right)) && sortOf(nodeOf(right)) !== 'close');
    const fallback = leadsIn ? [after, before] : [before, after];
    const gap =
      before('edited') ??
      before('next') ??
      after('edited') ??
      after('next') ??
      usualGap(nodeOf(left), nodeOf(right)) ??
      fallback.flatMap((find) => find('edited', true) ?? find('next', true) ?? [])[0] ??
      ' ';
    const needsLine = endsLine(nodeOf(left)) || isDirective(nodeOf(right));
    if (needsLine && !gap.includes('\n')) return lineEnd + indentAt(nodeOf(right));
    const isBare = gap.replace(',', '') === '' && /[\p{L}\d_]$/u.test(left.text) && /^[\p{L}\d_]/u.test(right.text);
    return isBare ? ' ' : gap;
  };

  const lastListed = isListed ? pieces.findLastIndex((piece) => isListed(nodeOf(piece))) : -1;
  const own = lists.edited.some((node) => isListed?.(node)) ? lists.edited : lists.next;
  const lastOwn = own.findLastIndex((node) => isListed?.(node));
  const endsWithComma = between(own[lastOwn], own[lastOwn + 1])?.includes(',');
  const isFollowed = (at: number): boolean => {
    const [item, comment] = [pieces[at]?.edited, pieces[at + 1]?.edited];
    return !!item && !!comment && adjoins(item, comment) && !endsLine(comment);
  };
  let wantsComma = false;
  return pieces
    .map((piece, at) => {
      const following = pieces[at + 1];
      const gap = following ? gapBetween(piece, following) : '';
      if (!isListed) return piece.text + gap;
      if (isListed(nodeOf(piece))) wantsComma = at < lastListed || endsWithComma === true;
      else wantsComma &&= isFollowed(at - 1);
      return piece.text + (!wantsComma || isFollowed(at) ? gap.replace(',', '') : gap.includes(',') ? gap : `,${gap}`);
    })
    .join('');
}
