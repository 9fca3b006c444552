import { Failure, type Diagnostic } from '@mdakit/model';
import { subjectsOfComments } from './attached-comments';
import { conflictAt, placeOf, quoted } from './conflict';
import { fingerprint, substance } from './fingerprint';
import { contains, regionsOf } from './hunks';
import { commentKept, commentOrphaned, memberKept } from './messages';
import { isAnnotation, isContainer, isDoc, isMember, itemsOf, nameOf, partsOf, type Declaration } from './outline';
import * as pair from './pairing';
import {
  alignRows,
  joinPieces,
  nodeOf,
  withCommentsInPlace,
  type Lists,
  type Pairings,
  type Piece,
  type Row,
} from './rows';
import { is, isComment, isOperand, isString, textOf, type Node } from './syntax-tree';
import { mergeText } from './text-merge';

const isConstant = (node: Node): boolean => isMember(node) && node.role === 'constant';
const isImport = (node: Node): boolean => is(node, 'importedName') || (isMember(node) && node.role === 'import');
const alike = (pairing: pair.Pairing): Pairings => ({ edited: pairing, next: pairing, added: pairing });
const same = (left: Node, right: Node): boolean => fingerprint(left) === fingerprint(right);

function listsOf({ base, edited, next }: Row, itemsIn: (node: Node) => readonly Node[]): Lists {
  return { base: base ? itemsIn(base) : [], edited: edited ? itemsIn(edited) : [], next: next ? itemsIn(next) : [] };
}

const listedIn = ({ children }: Node): Node[] =>
  children.flatMap((child) => (is(child, 'wrapper') ? child.children : child)).filter(({ type }) => type !== ',');

/** The grammar nests `a | b | c`, which would make a change to `a` collide with an added `d`. */
const sequenceOf = (node: Node): readonly Node[] =>
  is(node, 'union') ? node.children.flatMap((it) => (is(it, 'union') ? sequenceOf(it) : it)) : node.children;

/** One attempt at merging three trees into text. A conflict unwinds it. */
export class TreeMerge {
  readonly warnings: Diagnostic[] = [];
  /** Members, imports and parameters of the edited file that were taken out. */
  readonly dropped: Node[] = [];
  /** Generated imports that were not put in, because the user had deleted them. */
  readonly withheld: Node[] = [];

  constructor(
    private readonly ids: pair.Ids,
    private readonly lineEnd: string,
    /** What an earlier attempt dropped or withheld, and the result turned out to need. */
    private readonly needed: ReadonlySet<Node>,
    /** New imports of what the user has imported in another way. */
    private readonly isRedundant: (node: Node) => boolean,
  ) {}

  file(base: Node, edited: Node, next: Node): string {
    const { text } = edited.source;
    const [start, end] = [edited.children[0]?.start ?? 0, edited.children.at(-1)?.end ?? text.length];
    return text.slice(0, start) + this.#container({ base, edited, next }) + text.slice(end);
  }

  #node(base: Node, edited: Node, next: Node): string {
    const row = { base, edited, next };
    if (same(edited, next) || (same(base, next) && this.needed.size === 0)) return textOf(edited);
    if (isMember(edited) || /parameter$/.test(edited.type)) return this.#parts(row);
    if ([base, edited, next].every(isContainer)) return this.#container(row);
    if (same(base, next) && !is(edited, 'namedList')) return textOf(edited);
    if (is(edited, 'namedList')) return this.#list(row, pair.pairListed) ?? '';
    if (is(edited, 'parameterList')) return this.#list(row, pair.pairParameters) ?? '';
    if (isComment(edited)) return same(base, edited) ? textOf(next) : this.#comment(base, edited, next);
    const hasParts = [base, edited, next].every(
      (it) => it.type === base.type && it.children.length > 0 && !isString(it),
    );
    try {
      if (hasParts) return this.#sequence(base, edited, next);
      return same(base, edited) ? textOf(next) : this.#conflict(row);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      if (same(base, edited)) return textOf(next);
      // What the user wrote has replaced a placeholder, so a new wording of that is of no concern.
      if (substance(base) === substance(next)) return textOf(edited);
      throw error;
    }
  }

  #conflict({ base, edited, next }: Row, place = edited): never {
    const cause = base
      ? `${quoted(base)} was edited to ${quoted(edited)} and is now generated as ${quoted(next)}`
      : `${quoted(edited)} was written by hand where ${quoted(next)} is now generated`;
    return conflictAt(place as Node, cause);
  }

  #rows(
    lists: Lists,
    pairings: Pairings,
    decide: (row: Row, isCommented: boolean) => string | undefined,
    isItem?: (node: Node) => boolean,
  ): Piece[] {
    const subjects = isItem ? subjectsOfComments(lists.edited, isItem) : new Map<Node, Node>();
    const rows = withCommentsInPlace(alignRows(lists, pairings), subjects);
    const commented = new Set(rows.flatMap(({ base, edited }) => (edited && !base && subjects.get(edited)) || []));
    return rows.flatMap((row) => {
      const { base, edited, next } = row;
      const isCommented = !!edited && commented.has(edited);
      const text = base && edited && next ? this.#node(base, edited, next) : decide(row, isCommented);
      if (text) return { ...row, text };
      if (isCommented) this.warnings.push(commentOrphaned(quoted(edited), placeOf(edited)));
      return [];
    });
  }

  /** The usual fate of what some version lacks: additions come or stay, deletions hold. */
  #presence({ base, edited, next }: Row): string | undefined {
    if (edited && (!base || this.needed.has(edited))) return textOf(edited);
    if (edited) this.dropped.push(edited);
    if (!next || (isImport(next) && this.isRedundant(next))) return undefined;
    if (!base || this.needed.has(next)) return textOf(next);
    if (isImport(next)) this.withheld.push(next);
    return undefined;
  }

  #container(row: Row): string {
    const lists = listsOf(row, itemsOf);
    const pairings = { edited: pair.pairEdited, next: pair.pairGenerated(this.ids), added: pair.pairExactly };
    const decide = (it: Row, isCommented: boolean): string | undefined =>
      this.#member(it, row.edited as Node, isCommented);
    const pieces = this.#rows(lists, pairings, decide, isConstant);
    // The semicolon after an enumeration's constants goes only when no member is left behind it.
    const hasMembers = pieces.map(nodeOf).some((node) => isMember(node) && !isConstant(node));
    const isSpare = ({ base, edited, next }: Row): boolean => base?.type === ';' && !(edited && next) && !hasMembers;
    const kept = pieces.filter((piece) => !isSpare(piece));
    return joinPieces(kept, lists, this.lineEnd, is(row.next, 'enumerationBody') ? isConstant : undefined);
  }

  #member(row: Row, container: Node, isCommented: boolean): string | undefined {
    const { base, edited, next } = row;
    const any = nodeOf(row);
    if (!isMember(any)) return any.type === ';' ? textOf(any) : this.#presence(row);
    if (base && next && any.role === 'type' && pair.isTopLevel(next) && !same(base, next)) {
      conflictAt(container, `it no longer declares "${nameOf(any)}", which the model has changed`);
    }
    if (any.role === 'import' && any.children.some((part) => is(part, 'importList'))) {
      if (edited) return base || next ? this.#namedImport(row as Row & { edited: Declaration }) : textOf(edited);
    } else if (!base && edited && next && any.role === 'type') return this.#parts(row, true);
    else if (base && edited && (this.needed.has(edited) || isCommented || !same(base, edited))) {
      const facts = { name: nameOf(any), used: same(base, edited) && !isCommented };
      if (any.role !== 'import') this.warnings.push(memberKept(facts, placeOf(any.name ?? any)));
      return textOf(edited);
    }
    return this.#presence(row);
  }

  /** An import statement that only two versions have is merged name by name. */
  #namedImport(row: Row & { edited: Declaration }): string | undefined {
    const [base, edited, next] = [row.base, row.edited, row.next].map((it) =>
      it?.children.find((part) => is(part, 'importList')),
    );
    const names = edited && this.#list({ base, edited, next }, pair.pairListed);
    if (!edited || names === undefined) return undefined;
    const { source, start, end } = row.edited;
    return source.text.slice(start, edited.start) + names + source.text.slice(edited.end, end);
  }

  /** With `lenient`, the user's parts win over generated ones that never were in the file. */
  #parts(row: Row, lenient = false): string {
    const lists = listsOf(row, (node) => (isMember(node) ? node.children : partsOf(node)));
    const pieces = this.#rows(lists, alike(pair.pairParts), (part) => {
      const { base, edited, next } = part;
      const any = nodeOf(part);
      if (is(any, 'namedList')) return this.#list(part, pair.pairListed);
      if (lenient && edited && next && isContainer(edited) && isContainer(next)) return this.#container(part);
      const other = base ?? next;
      if (!edited || !other || same(edited, other)) return edited && base ? undefined : this.#presence(part);
      return lenient || isComment(any) || isAnnotation(any) ? textOf(edited) : this.#conflict(part);
    });
    return joinPieces(pieces, lists, this.lineEnd);
  }

  /** A list that a version lacks counts as empty there, and the result is left out if it is empty too. */
  #list(row: Row, pairing: pair.Pairing): string | undefined {
    const lists = listsOf(row, listedIn);
    const decide = (it: Row): string | undefined => {
      const any = nodeOf(it);
      if (!any.named) return textOf(any);
      const isContested = it.edited && it.next && any.type.endsWith('parameter') && !same(it.edited, it.next);
      return isContested ? this.#conflict(it) : this.#presence(it);
    };
    const pieces = this.#rows(lists, alike(pairing), decide, isOperand);
    const isEmpty = !pieces.some((piece) => nodeOf(piece).named);
    if (isEmpty && !is(row.edited, 'parameterList') && !is(row.edited, 'importList')) return undefined;
    return isEmpty && !row.next ? undefined : joinPieces(pieces, lists, this.lineEnd, isOperand);
  }

  /** Statements, expressions and types have no identity, and are merged by their differences. */
  #sequence(base: Node, edited: Node, next: Node): string {
    const lists = listsOf({ base, edited, next }, sequenceOf);
    const keys = (nodes: readonly Node[]): string[] => nodes.map(fingerprint);
    const pieces = regionsOf(keys(lists.base), keys(lists.edited), keys(lists.next)).flatMap((region): Piece[] => {
      const [was = [], ours = [], theirs = []] = (['base', 'edited', 'next'] as const).map((side) =>
        lists[side].slice(...region[side]),
      );
      const kept = ours.map((node, at) => ({
        edited: node,
        next: region.changed === 'neither' ? theirs[at] : undefined,
        text: textOf(node),
      }));
      const taken = theirs.map((node) => ({ next: node, text: textOf(node) }));
      if (region.changed === 'neither' || region.changed === 'edited' || keys(ours).join() === keys(theirs).join())
        return kept;
      const row = { base: was[0], edited: ours[0], next: theirs[0] };
      if (row.base && row.edited && row.next && was.length + ours.length + theirs.length === 3) {
        return [{ ...row, text: this.#node(row.base, row.edited, row.next) }];
      }
      const substanceOf = (nodes: readonly Node[]): string => nodes.map(substance).join('');
      const isBlock = is(base, 'block');
      const addsPlaceholder = was.length === 0 && theirs.some((it) => !isComment(it)) && substanceOf(theirs) === '';
      if (region.changed === 'next')
        return isBlock && addsPlaceholder && substance(base) !== substance(edited) ? [] : taken;
      if (substanceOf(was) === substanceOf(theirs)) return kept;
      if (was.length === 0 && (isBlock || is(base, 'union')))
        return contains(keys(ours), keys(theirs)) ? kept : [...taken, ...kept];
      return this.#conflict(row, ours[0] ?? edited);
    });
    return joinPieces(pieces, lists, this.lineEnd);
  }

  #comment(base: Node, edited: Node, next: Node): string {
    const merged = isDoc(edited) ? mergeText(textOf(base), textOf(edited), textOf(next), this.lineEnd) : 0;
    const isWhole = (text: string): boolean => text.startsWith('///') || text.indexOf('*/') === text.length - 2;
    if (typeof merged === 'string' && isWhole(merged)) return merged;
    if (isDoc(edited)) this.warnings.push(commentKept(undefined, placeOf(edited)));
    return textOf(edited);
  }
}
