/** Finds the edited members that the model has moved up or down a hierarchy. */
import { attempt, getOrAdd } from '@mdakit/model';
import { decodeFile } from './file-encoding';
import { fingerprint } from './fingerprint';
import { simpleNameOf } from './imports';
import { membersOf, nameOf, signatureKey, simpleKey, typeBodyIn, type Declaration } from './outline';
import { pairEdited, pairGenerated } from './pairing';
import { Revisions } from './revisions';
import { childOf, withinStack, type Node, type Parse } from './syntax-tree';
import { Snapshot, type TypeFile, type TypeRevision } from './type-files';

/** What the model has done to the members of one file's type. */
export interface Turnover {
  readonly file: TypeFile;
  /** Of the file on disk, or else of the next version. */
  readonly root: Node;
  readonly body: Node | undefined;
  readonly leaving: readonly Leaver[];
  readonly arriving: readonly Arrival[];
}

export interface Leaver {
  readonly base: Declaration;
  readonly edited: Declaration | undefined;
}

export interface Arrival {
  readonly id: string | undefined;
  readonly next: Declaration;
}

export interface MovedMember extends Leaver, Arrival {
  readonly edited: Declaration;
  readonly from: Turnover;
  readonly to: Turnover;
  readonly isPulledUp: boolean;
}

const lacksIdsOf = (revision: TypeRevision | undefined, other: TypeRevision | undefined): boolean =>
  Object.keys(other?.symbols ?? {}).some((id) => revision?.symbols?.[id] === undefined);

/** Told without a parser. */
export function mayGiveCode({ base, next, edited }: TypeFile): boolean {
  if (!base || !edited || base.content === next?.content || !lacksIdsOf(next, base)) return false;
  return decodeFile(edited).text !== base.content;
}

function turnoverOf(file: TypeFile, parse: Parse): Turnover | undefined {
  const read = (): Turnover => {
    const { base, next, edited } = file;
    const revisions = new Revisions(edited ? decodeFile(edited).text : (next?.content ?? ''), parse);
    const bodyIn = (root: Node, revision: TypeRevision | undefined): Node | undefined =>
      typeBodyIn(root, simpleNameOf(revision?.typeName ?? ''));
    const generated = (revision: TypeRevision | undefined): Declaration[] =>
      revision ? membersOf(bodyIn(revisions.generated(revision), revision)) : [];
    const [before, now, root] = [generated(base), generated(next), revisions.edited];
    const body = bodyIn(root, edited ? base : next);
    const [toNext, toEdited] = [pairGenerated(revisions.ids)(before, now), pairEdited(before, membersOf(body))];
    const staying = new Set(toNext.values());
    const canMove = ({ role }: Declaration): boolean => role === 'method' || role === 'field';
    const leaving = before
      .filter((member) => canMove(member) && !toNext.has(member))
      .map((member) => ({ base: member, edited: toEdited.get(member) as Declaration }));
    const written = new Set(edited ? membersOf(body).map(signatureKey) : []);
    const arriving = now
      .filter((member) => canMove(member) && !staying.has(member) && !written.has(signatureKey(member)))
      .map((member) => ({ id: revisions.ids.get(member), next: member }));
    return { file, root, body, leaving, arriving };
  };
  const turnover = attempt(() => withinStack(read));
  return turnover.ok ? turnover.value : undefined;
}

/** A member's id is derived from its class, so it is known by its signature, or by a name that no other bears. */
function arrivalOf({ base }: Leaver, from: Turnover, { arriving }: Turnover): Arrival | undefined {
  const isNamesake = (member: Declaration): boolean => simpleKey(member) === simpleKey(base);
  const namesakes = arriving.filter(({ next }) => isNamesake(next));
  const isOnly = namesakes.length === 1 && from.leaving.filter((it) => isNamesake(it.base)).length === 1;
  const arrival =
    namesakes.find(({ next }) => signatureKey(next) === signatureKey(base)) ?? (isOnly ? namesakes[0] : undefined);
  // An abstract method has no room for code.
  return childOf(base, 'body') && !childOf(arrival?.next, 'body') ? undefined : arrival;
}

export function findMovedMembers(files: readonly TypeFile[], parse: Parse): MovedMember[] {
  const turnovers = new Map<TypeFile, Turnover | undefined>();
  const turnover = (file: TypeFile): Turnover | undefined => {
    return getOrAdd(turnovers, file, () => turnoverOf(file, parse));
  };
  const snapshots = [
    new Snapshot(files, ({ base }) => [base], parse),
    new Snapshot(files, ({ next }) => [next], parse),
  ];
  const inherits = (heir: TypeFile, ancestor: TypeFile): boolean => snapshots.some((it) => it.inherits(heir, ancestor));
  const gaining = files.filter(({ base, next }) => base?.content !== next?.content && lacksIdsOf(base, next));

  const movesOf = (leaver: Leaver, from: Turnover): MovedMember[] => {
    const { base, edited } = leaver;
    if (!edited || fingerprint(edited) === fingerprint(base)) return [];
    const mayHoldIt = ({ next }: TypeFile): boolean => next?.content.includes(nameOf(base)) === true;
    return gaining.flatMap((file) => {
      const to = file !== from.file && mayHoldIt(file) ? turnover(file) : undefined;
      const arrival = to?.body && arrivalOf(leaver, from, to);
      if (!to || !arrival) return [];
      const isPulledUp = inherits(from.file, file);
      return isPulledUp || inherits(file, from.file) ? { ...arrival, base, edited, from, to, isPulledUp } : [];
    });
  };
  const sources = files.filter(mayGiveCode).flatMap((file) => turnover(file) ?? []);
  const moves = sources.flatMap((from) => from.leaving.flatMap((leaver) => movesOf(leaver, from)));
  // Where subclasses have different code for one member, each keeps its own.
  const isContested = ({ next, edited }: MovedMember): boolean =>
    moves.some((other) => other.next === next && fingerprint(other.edited) !== fingerprint(edited));
  return moves.filter((move) => !isContested(move));
}
