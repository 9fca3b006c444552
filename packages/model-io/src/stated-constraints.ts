/** The constraints that a tool keeps apart from what they are about. */
import { getOrAdd, sparse, type Annotated, type Constraint, type Draft, type Guid } from '@mdakit/model';
import { featuresOf, type ConnectorDraft, type ElementDraft, type PackageDraft } from './drafts';

interface Parts {
  readonly packages: ReadonlyMap<Guid, PackageDraft>;
  readonly elements: ReadonlyMap<Guid, ElementDraft>;
  readonly connectors: readonly ConnectorDraft[];
}

const isOcl = /\b(inv|derive|pre|post)\b[ \w]*:|\bself\s*\.\w|->\s*[a-z]\w*\s*\(|\.ocl[A-Z]/;
const hasOperator = /[<>=]|\bself\s*\.\w|\w\.\w+\(/;

/** Some write the expression as the name, and some name it and write it in the notes. */
export function constraintOf(title = '', notes = '', kind?: Constraint['kind']): Constraint | undefined {
  const [name, text] = [title, notes].map((one) => one.replace(/\r\n?/g, '\n').trim()) as [string, string];
  if (name === '' && text === '') return undefined;
  const isExpression = hasOperator.test(name) || isOcl.test(name);
  const stated = text === '' || (isExpression && !isOcl.test(text)) ? name : text;
  return { name: isExpression || stated === name ? '' : name, text: stated, ...sparse({ kind }) };
}

/** Of the types that a tool offers, only these two are used as they are meant. */
export function kindNamed(type = ''): Constraint['kind'] {
  return /^pre-?cond/i.test(type) ? 'precondition' : /^post-?cond/i.test(type) ? 'postcondition' : undefined;
}

/** The connectors that Enterprise Architect ties a constraint to, from `idref1=…;idref2=…;`. */
export const idsInLinks = (links = ''): string[] => links.match(/(?<=\bidref\d+=)[^;]+/g) ?? [];

export function addConstraint(item: Draft<Annotated>, constraint: Constraint | undefined): void {
  if (constraint) item.constraints = [...(item.constraints ?? []), constraint];
}

interface Entry {
  readonly constraint: Constraint;
  /** Of one that is an object of its own. */
  readonly guid?: Guid | undefined;
  /** What it is about, unless it is linked to something. */
  readonly owner?: Guid | undefined;
}

/** How the end of a connector is named here, since it has no GUID. */
export const endKey = (connector: Guid, side: string): Guid => `${connector} ${side}`;

export class StatedConstraints {
  /** The ends that have ids in their file. */
  readonly ends = new Map<Guid, Draft<Annotated>>();
  readonly #entries: Entry[] = [];
  readonly #links = new Map<Guid, Set<Guid>>();

  add(owner: Guid | undefined, constraint: Constraint | undefined, guid?: Guid): void {
    if (constraint) this.#entries.push({ constraint, owner, guid });
  }

  /** Either of the two may be the constraint, and neither need be one. */
  link(one: Guid, other: Guid): void {
    getOrAdd(this.#links, one, () => new Set<Guid>()).add(other);
    getOrAdd(this.#links, other, () => new Set<Guid>()).add(one);
  }

  /** Gives each to its items, and gives the GUIDs of those that found one. */
  settle(assembly: Parts): Guid[] {
    if (this.#entries.length === 0) return [];
    const items = itemsIn(assembly, this.ends);
    return this.#entries.flatMap(({ constraint, guid = '', owner = '' }) => {
      const linked = [...(this.#links.get(guid) ?? [])].flatMap((one) => items.get(one) ?? []);
      // A package is only where such an object lies.
      const own = guid && assembly.packages.has(owner) ? undefined : items.get(owner);
      const targets = linked.length > 0 ? linked : own ? [own] : [];
      for (const item of targets) addConstraint(item, constraint);
      return targets.length > 0 && guid ? guid : [];
    });
  }
}

export function itemsIn(
  { packages, elements, connectors }: Parts,
  ends: ReadonlyMap<Guid, Draft<Annotated>> = new Map(),
): Map<Guid, Draft<Annotated>> {
  const items = new Map<Guid, Draft<Annotated>>(packages);
  for (const connector of connectors) {
    items.set(connector.guid, connector);
    for (const side of ['source', 'target'] as const) items.set(endKey(connector.guid, side), connector[side]);
  }
  for (const element of elements.values())
    for (const item of [element, ...featuresOf(element)]) items.set(item.guid, item);
  for (const [guid, end] of ends) items.set(guid, end);
  return items;
}
