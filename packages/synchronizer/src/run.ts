import { indexOf, isLinked, type Element, type Guid, type Place, type Report, type XRef } from '@mdakit/model';
import { entriesOf, type Entries } from './baseline';
import type { ConflictMode, SyncInput } from './contract';
import { flatten, type FlatModel } from './flat-model';

/** What every step of one synchronization looks at. */
export class Run {
  readonly stored: FlatModel;
  readonly base: Entries;
  readonly mode: ConflictMode;
  readonly prune: boolean;
  /** The packages, elements and connectors that the document emits, as far as it has been read. */
  readonly emitted = new Set<Guid>();
  readonly unresolved: XRef[] = [];
  readonly consulted = new Set<Guid>();

  constructor(
    readonly input: SyncInput,
    readonly report: Report,
  ) {
    this.stored = flatten(input.stored);
    this.base = entriesOf(input.baseline);
    this.mode = input.onConflict ?? 'keep';
    this.prune = input.prune ?? false;
  }

  placeOf({ line }: { readonly line: number }): Place {
    const { file } = this.input.document;
    return { ...(file !== undefined && { file }), line };
  }

  /** It is in a file that the source only refers to, and nothing selected needs it. */
  isLeftInOtherFile(guid: Guid | undefined): boolean {
    const { source } = this.input;
    const element = guid === undefined ? undefined : this.sourceElement(guid);
    return !!source && !!element && !source.selected?.has(element.guid) && isLinked(indexOf(source.model), element);
  }

  /** An element's path, for a message. */
  sourceName(guid: Guid): string | undefined {
    const element = this.sourceElement(guid);
    return element && this.input.source && `"${indexOf(this.input.source.model).pathOf(element)}"`;
  }

  sourceElement(guid: Guid): Element | undefined {
    this.consulted.add(guid);
    return this.input.source && indexOf(this.input.source.model).element(guid);
  }
}
