/** Diagrams often show one fact twice. */
import { append, getOrAdd, hasStereotype, multiplicityOf, sparse } from '@mdakit/model';
import {
  multiplicityText,
  type AttributeDraft,
  type ConnectorDraft,
  type ElementDraft,
  type EndDraft,
} from '../drafts';
import { tagsOfBoth } from './lifted-rules';

/** Of `customer : Customer` and an arrow to `Customer`, the attribute becomes the arrow's end. */
export function absorbAttributes(
  connectors: readonly ConnectorDraft[],
  elements: ReadonlyMap<string, ElementDraft>,
): void {
  const candidates = new Map<ElementDraft, Map<string | undefined, AttributeDraft[]>>();
  const absorbed = new Set<AttributeDraft>();
  const typedBy = (owner: ElementDraft, type: string): AttributeDraft[] => {
    const byType = getOrAdd(candidates, owner, () => groupedByType(owner));
    return (byType.get(type) ?? []).filter((attribute) => !absorbed.has(attribute));
  };
  // Ends that name their attribute go first, so that an unnamed one cannot take it.
  for (const byName of [true, false]) {
    for (const { kind, name, source, target } of connectors) {
      if (kind !== 'Association') continue;
      for (const [near, far] of [
        [source, target],
        [target, source],
      ] as const) {
        const [owner, type] = [elements.get(near.element), elements.get(far.element)];
        const fitting = owner && type ? typedBy(owner, type.name) : [];
        const unnamed = far.role || fitting.length > 1 ? undefined : fitting[0];
        const attribute = byName ? fitting.find((it) => it.name === (far.role ?? name)) : unnamed;
        if (!attribute) continue;
        absorbed.add(attribute);
        becomeEnd(attribute, far, near);
      }
    }
  }
  for (const owner of candidates.keys())
    owner.attributes = owner.attributes.filter((attribute) => !absorbed.has(attribute));
}

function groupedByType(element: ElementDraft): Map<string | undefined, AttributeDraft[]> {
  const groups = new Map<string | undefined, AttributeDraft[]>();
  for (const attribute of element.kind === 'Enumeration' || hasStereotype(element, 'table') ? [] : element.attributes) {
    const saysMore = attribute.static || attribute.isId || attribute.unique || attribute.default;
    if (!saysMore) append(groups, attribute.type, attribute);
  }
  return groups;
}

function becomeEnd(attribute: AttributeDraft, far: EndDraft, near: EndDraft): void {
  const { lower, upper } = multiplicityOf(attribute);
  far.role = attribute.name;
  far.multiplicity ??= multiplicityText(String(lower), upper === Infinity ? '*' : String(upper));
  far.access ??= attribute.scope;
  far.ordered ||= attribute.ordered;
  far.allowDuplicates ||= attribute.allowDuplicates;
  far.collectionKind ??= attribute.collectionKind;
  far.derived ||= attribute.derived;
  far.derivedUnion ||= attribute.derivedUnion;
  far.redefines ??= attribute.redefines;
  far.subsets ??= attribute.subsets;
  if (attribute.constant) far.changeable = 'frozen';
  far.notes ??= attribute.notes;
  far.tags = tagsOfBoth(far, attribute);
  far.stereotypes ??= attribute.stereotypes;
  if (near.navigability === 'Navigable') far.navigability = 'Navigable';
}

/** An association class refers to what it joins anyway, so an attribute that names one of the two says nothing more. */
export function absorbParticipants(
  connectors: readonly ConnectorDraft[],
  elements: ReadonlyMap<string, ElementDraft>,
): void {
  for (const { associationClass = '', source, target } of connectors) {
    const attached = elements.get(associationClass);
    if (!attached) continue;
    for (const end of [source, target]) {
      const type = elements.get(end.element)?.name ?? '';
      const fitting =
        groupedByType(attached)
          .get(type)
          ?.filter(({ upperBound }) => upperBound === undefined) ?? [];
      const namesake = fitting.find(({ name }) => name.toLowerCase() === (end.role ?? type).toLowerCase());
      const attribute = namesake ?? (end.role || fitting.length > 1 ? undefined : fitting[0]);
      if (attribute && !namesake) end.role = attribute.name;
      attached.attributes = attached.attributes.filter((it) => it !== attribute);
    }
  }
}

/** Where a later diagram draws a relation again, adds what it says to the first and gives true. */
export function mergeRedrawn(first: ConnectorDraft, again: ConnectorDraft): boolean {
  const agree = (one?: string, other?: string): boolean => !one || !other || one === other;
  const fit = (one: EndDraft, other: EndDraft): boolean => one.element === other.element && agree(one.role, other.role);
  if (first.kind !== again.kind || !agree(first.name, again.name)) return false;
  const isAlike = fit(first.source, again.source) && fit(first.target, again.target);
  const isReversed = first.kind === 'Association' && fit(first.source, again.target) && fit(first.target, again.source);
  if (!isAlike && !isReversed) return false;
  const [source, target] = isAlike ? [again.source, again.target] : [again.target, again.source];
  // Two arrows that point at each other are two associations.
  if (!isAlike && first.target.navigability && source.navigability && !first.source.navigability) return false;
  first.name ||= again.name;
  first.source = { ...source, ...sparse(first.source), tags: tagsOfBoth(first.source, source) };
  first.target = { ...target, ...sparse(first.target), tags: tagsOfBoth(first.target, target) };
  return true;
}
