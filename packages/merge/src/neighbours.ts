/** The other files of a generator, through which hand-written code follows a member that is renamed elsewhere. */
import { append, attempt, reachable, sharedLength } from '@mdakit/model';
import type { Revision, Surroundings } from './contract';
import { isPartial, joinParts, supertypesOf } from './declared-types';
import { decodeFile } from './file-encoding';
import { qualifierOf, simpleNameOf } from './imports';
import { findRenames } from './member-renames';
import { followOverridden, renamedMembersIn } from './member-uses';
import { typeBodyIn } from './outline';
import { parserFor } from './parser';
import { changedLines, Revisions } from './revisions';
import type { SourceSyntax } from './source-syntax';
import { perNode, withinStack, wordsOf, type FindType, type Node, type Parse } from './syntax-tree';
import { visibleTypes } from './type-renames';

export interface Neighbour {
  readonly path: string;
  /** The old qualified name of its type, spelled as in `MergeRequest.renamedTypes`. */
  readonly typeName: string;
  readonly base: Revision;
  /** Absent when the file stays as it is. */
  readonly next: Revision | undefined;
  /** What is on disk. */
  readonly read: () => Uint8Array | undefined;
}

interface Opened {
  readonly root: Node;
  readonly body: Node | undefined;
  readonly oldNames: readonly string[];
}

/** The words that have left the line of a declaration. The old names are among them, and no parser is needed. */
function lostWords({ base, next }: Neighbour): Set<string> {
  const changed = next ? changedLines(base, next) : [];
  return new Set(changed.flatMap(([old, now = old]) => wordsOf(old).filter((word) => !wordsOf(now).includes(word))));
}

/** A file is parsed only when hand-written code may use it. */
export class Neighbours {
  readonly #byType = new Map<string, Neighbour[]>();
  readonly #byLostWord = new Map<string, Neighbour[]>();
  readonly #opened = new Map<Neighbour, Opened | undefined>();
  readonly #newNames = new Map<Node, string>();
  readonly #types: ReadonlyMap<string, string>;

  constructor(neighbours: readonly Neighbour[]) {
    for (const neighbour of neighbours) {
      append(this.#byType, neighbour.typeName, neighbour);
      for (const word of lostWords(neighbour)) append(this.#byLostWord, word, neighbour);
    }
    this.#types = new Map(neighbours.map(({ typeName }) => [typeName, typeName]));
  }

  /** False when no member can have been renamed. */
  get hasLostWords(): boolean {
    return this.#byLostWord.size > 0;
  }

  /** The paths of the files whose renames other files may have followed so far. */
  get followed(): string[] {
    return [...this.#opened].flatMap(([{ path }, opened]) => (opened?.oldNames.length ? path : []));
  }

  /** The names in a file that members of other files have given up. */
  async oldNamesIn(path: string, edited: Uint8Array, syntax: SourceSyntax): Promise<string[]> {
    if (this.#byLostWord.size === 0) return [];
    const words = new Set(wordsOf(decodeFile(edited).text));
    const others = this.#losersOf(words).filter((neighbour) => neighbour.path !== path);
    if (others.length === 0) return [];
    const parse = await parserFor(syntax);
    return others
      .flatMap((neighbour) => this.#open(neighbour, parse)?.oldNames ?? [])
      .filter((name) => wordsOf(name).every((word) => words.has(word)));
  }

  async surroundings(path: string, oldNames: readonly string[], syntax: SourceSyntax): Promise<Surroundings> {
    return { oldNames, newNames: this.#newNames, findType: this.#finder(path, await parserFor(syntax)) };
  }

  /** The paths of the files whose type, or a member that they may have renamed, a file names. */
  namedIn(edited: Uint8Array): Set<string> {
    const words = new Set(wordsOf(decodeFile(edited).text));
    const types = [...this.#byType].flatMap(([name, found]) => (words.has(simpleNameOf(name)) ? found : []));
    return new Set([...types, ...this.#losersOf(words)].map(({ path }) => path));
  }

  /** A file as its `read` gives it, in which the types of the others can be looked up. Nothing when it is damaged. */
  fileOf(neighbour: Neighbour, parse: Parse): Node | undefined {
    return this.#open(neighbour, parse)?.root;
  }

  /** The files whose types that of a file inherits from, directly or not. */
  ancestorsOf(neighbour: Neighbour, parse: Parse): Neighbour[] {
    const body = this.#open(neighbour, parse)?.body;
    const bodies = new Set(body ? reachable(body, supertypesOf) : []);
    return [...this.#opened].flatMap(([other, opened]) => (opened?.body && bodies.has(opened.body) ? other : []));
  }

  #losersOf(words: ReadonlySet<string>): Neighbour[] {
    return [...new Set([...words].flatMap((word) => this.#byLostWord.get(word) ?? []))];
  }

  #finder(path: string, parse: Parse): FindType {
    const visibleIn = perNode((root) => visibleTypes(root, path, this.#types).visible);
    const find = (root: Node, name: string): Node | undefined => {
      // A project may generate one type into several folders.
      const [nearest] = (this.#byType.get(visibleIn(root).get(name) ?? name) ?? []).toSorted(
        (left, right) => sharedLength(right.path, path) - sharedLength(left.path, path),
      );
      if (nearest) return nearest.path === path ? undefined : this.#open(nearest, parse)?.body;
      const outer = name.includes('.') ? find(root, qualifierOf(name)) : undefined;
      return typeBodyIn(outer, simpleNameOf(name));
    };
    return find;
  }

  #open(neighbour: Neighbour, parse: Parse): Opened | undefined {
    if (!this.#opened.has(neighbour)) {
      // Hand-written supertypes may lead back here.
      this.#opened.set(neighbour, undefined);
      const opened = attempt(() => withinStack(() => this.#read(neighbour, parse)));
      if (opened.ok) this.#opened.set(neighbour, opened.value);
    }
    return this.#opened.get(neighbour);
  }

  #read({ path, typeName, base, next, read }: Neighbour, parse: Parse): Opened {
    const bytes = read();
    const revisions = new Revisions(bytes ? decodeFile(bytes).text : base.content, parse, this.#finder(path, parse));
    const { edited, ids } = revisions;
    const body = typeBodyIn(edited, simpleNameOf(typeName));
    if (!next) return { root: edited, body, oldNames: [] };
    const [before, now] = [revisions.generated(base), revisions.generated(next)];
    // What a partial type no longer has in its generated file has been moved to a part of the user's.
    const whole = body && isPartial(body) ? typeBodyIn(before, simpleNameOf(typeName)) : undefined;
    if (body && whole) joinParts(body, whole);
    const renames = findRenames([before, edited, now], ids);
    followOverridden(before, edited, renames, this.#newNames);
    for (const [node, name] of renames.names) this.#newNames.set(node, name);
    return { root: edited, body, oldNames: [edited, whole].flatMap((it) => (it ? renamedMembersIn(it, renames) : [])) };
  }
}
