import type { Block } from '@mdakit/intermediary';
import {
  append,
  deriveGuid,
  groupBy,
  isDefaultValue,
  type Attribute,
  type Constraint,
  type Guid,
  type Item,
  type Operation,
  type Parameter,
  type Tag,
  type XRef,
} from '@mdakit/model';
import type { FeatureList } from '../baseline';
import { Identities, xrefKey } from '../identity';
import type { Run } from '../run';
import { mergedProperties } from './declarations';
import type { References } from './references';

/** One sparse item from layers of properties. A later layer also overrides with a default. */
export function compose<T>(...layers: readonly object[]): T {
  const item: Record<string, unknown> = {};
  for (let at = 0; at < layers.length; at++) {
    const layer = layers[at] as Record<string, unknown>;
    for (const property in layer) {
      const value = layer[property];
      if (isDefaultValue(property, value)) continue;
      let overridden = false;
      for (let later = at + 1; later < layers.length; later++) overridden ||= property in (layers[later] as object);
      if (!overridden) item[property] = value;
    }
  }
  return item as T;
}

export function childrenOf(blocks: readonly Block[], kind: string): Block[] {
  const found: Block[] = [];
  for (const { children } of blocks) {
    for (const child of children) if (child.kind === kind && child.category === 'part') found.push(child);
  }
  return found;
}

/** Numbers the repeats of a name: the first keeps it, the second gets `name#2`. */
export function occurrences(): (name: string) => string {
  const counts = new Map<string, number>();
  return (name) => {
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return count === 1 ? name : `${name}#${count}`;
  };
}

/** The children that stand for one thing. Repeats within one block stay apart; a later block restates an earlier. */
function restated(blocks: readonly Block[], kind: string): Map<string, Block[]> | undefined {
  let groups: Map<string, Block[]> | undefined;
  for (const { children } of blocks) {
    let numbered: ((name: string) => string) | undefined;
    for (const child of children) {
      if (child.kind !== kind) continue;
      const key = (numbered ??= occurrences())(child.xref ? xrefKey(child.xref) : (child.properties.name ?? ''));
      append((groups ??= new Map()), key, child);
    }
  }
  return groups;
}

export function tagsOf(blocks: readonly Block[]): Tag[] | undefined {
  const groups = restated(blocks, 'Tag');
  return groups && [...groups.values()].map((tags) => compose<Tag>({ name: '', value: '' }, mergedProperties(tags)));
}

export function constraintsOf(blocks: readonly Block[]): Constraint[] | undefined {
  const groups = restated(blocks, 'Constraint');
  return (
    groups &&
    [...groups.values()]
      .map((group) => compose<Constraint>({ name: '' }, mergedProperties(group)))
      .filter(({ text }) => text)
  );
}

export function parameterBlocks(operation: readonly Block[]): [key: string, blocks: Block[]][] {
  return [...(restated(operation, 'Parameter') ?? [])];
}

function signature({
  name,
  parameters,
}: Pick<Operation, 'name'> & { parameters?: readonly Partial<Parameter>[] }): string {
  return parameters?.length ? `${name}\0${parameters.map((it) => it.classifier ?? it.type ?? '').join('\0')}` : name;
}

/** Makes the features of one element. */
export class FeatureMaker {
  readonly #identities: Partial<Record<FeatureList, Identities>> = {};
  readonly #adopts: boolean;

  constructor(
    private readonly run: Run,
    private readonly references: References,
    readonly owner: Guid,
    borrowed: boolean,
  ) {
    // Where a baseline exists, a stored feature that it does not know is hand-made.
    this.#adopts = !borrowed && !run.base.elements.has(owner);
  }

  attributes(owner: readonly Block[]): Attribute[] {
    const groups = this.#grouped(childrenOf(owner, 'Attribute'), ({ properties }) => properties.name ?? '');
    return groups.map((blocks) => {
      const name = mergedProperties(blocks).name ?? '';
      return this.feature(this.claim('attributes', blocks[0]?.xref, name), blocks);
    });
  }

  operations(owner: readonly Block[]): { operation: Operation; blocks: readonly Block[] }[] {
    return this.#grouped(childrenOf(owner, 'Operation'), (block) => this.#signature([block])).map((blocks) => {
      const guid = this.claim('operations', blocks[0]?.xref, this.#signature(blocks));
      const parameters = parameterBlocks(blocks).map(([key, group]) =>
        this.feature<Parameter>(deriveGuid(guid, key), group, { origin: undefined }),
      );
      return { operation: this.feature(guid, blocks, { parameters }), blocks };
    });
  }

  feature<T extends Item>(guid: Guid, blocks: readonly Block[], more: object = {}): T {
    const properties = mergedProperties(blocks);
    const { type, classifier } = this.references.typeOf(blocks, properties);
    const made = {
      type,
      classifier,
      tags: tagsOf(blocks),
      constraints: constraintsOf(blocks),
      origin: blocks[0]?.xref,
    };
    return compose({ guid, name: '' }, properties, made, more);
  }

  claim(list: FeatureList, origin: XRef | undefined, nameKey: string): Guid {
    return (this.#identities[list] ??= this.#identitiesOf(list)).claim(origin, nameKey, this.#adopts);
  }

  #identitiesOf(list: FeatureList): Identities {
    const base = this.run.base.elements.get(this.owner);
    const keyed = (features: readonly Operation[] = []): [Item, () => string][] =>
      features.map((feature) => [feature, () => signature(feature)]);
    return new Identities(`${this.owner} ${list}`, keyed(this.run.stored.elements.get(this.owner)?.item[list]), [
      ...keyed(base?.item[list]),
      ...keyed(base?.leftovers?.[list]),
    ]);
  }

  #signature(blocks: readonly Block[]): string {
    const name = mergedProperties(blocks).name ?? '';
    if (blocks[0]?.xref && !(this.#adopts && this.run.stored.elements.has(this.owner))) return name;
    const parameters = parameterBlocks(blocks).map(([, group]) =>
      this.references.typeOf(group, mergedProperties(group)),
    );
    return signature({ name, parameters });
  }

  #grouped(blocks: readonly Block[], nameKey: (block: Block) => string): Block[][] {
    return [...groupBy(blocks, (block) => (block.xref ? xrefKey(block.xref) : nameKey(block))).values()];
  }
}
