/** The files of one generator and one syntax, as a run finds them and as it would leave them. */
import type { Revision } from './contract';
import { Neighbours, type Neighbour } from './neighbours';
import type { Node, Parse } from './syntax-tree';

export interface TypeRevision extends Revision {
  readonly path: string;
  /** Spelled as in `MergeRequest.renamedTypes`. */
  readonly typeName: string;
}

/** Without `base` it is new, and without `next` its type has left the model. */
export interface TypeFile {
  readonly base?: TypeRevision | undefined;
  readonly next?: TypeRevision | undefined;
  /** What is on disk. */
  readonly edited?: Uint8Array | undefined;
}

/** One version of all files, in which each can see the types of the others. A file is parsed when it is asked for. */
export class Snapshot<File> {
  readonly #members = new Map<File, Neighbour>();
  readonly #neighbours: Neighbours;

  constructor(
    files: readonly File[],
    versionOf: (file: File) => readonly [revision: TypeRevision | undefined, bytes?: Uint8Array | undefined],
    private readonly parse: Parse,
  ) {
    for (const file of files) {
      const [base, bytes] = versionOf(file);
      if (base)
        this.#members.set(file, { path: base.path, typeName: base.typeName, base, next: undefined, read: () => bytes });
    }
    this.#neighbours = new Neighbours([...this.#members.values()]);
  }

  rootOf(file: File): Node | undefined {
    const member = this.#members.get(file);
    return member && this.#neighbours.fileOf(member, this.parse);
  }

  inherits(heir: File, ancestor: File): boolean {
    const [member, other] = [this.#members.get(heir), this.#members.get(ancestor)];
    return !!member && !!other && this.#neighbours.ancestorsOf(member, this.parse).includes(other);
  }
}
