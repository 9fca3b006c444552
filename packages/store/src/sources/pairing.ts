import { append, type Guid, type Item } from '@mdakit/model';
import type { ConnectorPair } from './pair-connectors';

export type Key<T> = (item: T, side: 'old' | 'new', position: number) => string;

/** Pairs new items with old ones, and remembers which of each found no partner. */
export class Pairing {
  /** New GUID to old. */
  readonly olds = new Map<Guid, Guid>();
  /** The new connectors that are written the other way round. */
  readonly reversed = new Set<Guid>();
  /** Associations between the same classes whose roles differ. They are not paired. */
  readonly doubtful: ConnectorPair[] = [];
  readonly #paired = new Set<Guid>();

  /** Tries each key in turn; items with equal keys pair in order. */
  pair<T extends Item>(olds: readonly T[] = [], news: readonly T[] = [], keys: readonly Key<T>[]): [old: T, now: T][] {
    const pairs: [T, T][] = [];
    for (const key of keys) {
      const waiting = new Map<string, T[]>();
      olds.forEach((old, position) => this.isGone(old) && append(waiting, key(old, 'old', position), old));
      news.forEach((item, position) => {
        const old = this.isNew(item) ? waiting.get(key(item, 'new', position))?.shift() : undefined;
        if (!old) return;
        this.olds.set(item.guid, old.guid);
        this.#paired.add(old.guid);
        pairs.push([old, item]);
      });
    }
    return pairs;
  }

  isGone({ guid }: Item): boolean {
    return !this.#paired.has(guid);
  }

  isNew({ guid }: Item): boolean {
    return !this.olds.has(guid);
  }
}
