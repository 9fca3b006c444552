/**
 * Restates a model in plain UML, so that no target has to know a profile or a modeller's habit. GUIDs stay, and so
 * does every part that needs no change.
 */
import {
  basesOf,
  deriveGuid,
  foldName,
  hasStereotype,
  indexOf,
  isAssociation,
  isClassLike,
  isEnumeration,
  isInterface,
  isValueType,
  mapOrKeep,
  purposeOf,
  purposeStereotypes,
  sparse,
  type Attribute,
  type Connector,
  type ConnectorEnd,
  type Element,
  type Model,
  type ModelIndex,
  type Package,
  type Purpose,
} from '@mdakit/model';
import type { TypeSystem } from '../type-system';
import { withIdentifyingEnds, withImpliedValue } from './implied-facts';
import { Purposes } from './purposes';

const markers: Partial<Record<Purpose, string>> = purposeStereotypes;

function kindFor(element: Element, purpose: Purpose): Element['kind'] {
  if (purpose === 'value') return isValueType(element) ? element.kind : 'PrimitiveType';
  if (purpose === 'enumeration' || purpose === 'codeList') return isEnumeration(element) ? element.kind : 'Enumeration';
  if (purpose === 'service' && isInterface(element)) return element.kind;
  return isClassLike(element) && (purpose !== 'entity' || element.kind !== 'DataType') ? element.kind : 'Class';
}

/** With the kind and the stereotype from which `purposeOf` reads this purpose. */
function restated(element: Element, purpose: Purpose): Element {
  if (purposeOf(element) === purpose) return element;
  if (purpose === 'value') {
    const stereotypes = [...(element.stereotypes ?? []), ...(element.kind === 'Enumeration' ? ['enumeration'] : [])];
    return sparse<Element>({ ...element, kind: 'PrimitiveType', stereotypes });
  }
  const marker = markers[purpose];
  const isOtherMarker = (name: string): boolean =>
    Object.values(markers).some((other) => other !== marker && foldName(other) === foldName(name));
  const stereotypes = (element.stereotypes ?? []).filter((name) => !isOtherMarker(name));
  if (marker && !hasStereotype(element, marker)) stereotypes.push(marker);
  return sparse<Element>({ ...element, kind: kindFor(element, purpose), stereotypes });
}

/** A class that adds features to a plain value, such as a text with its language, holds that value. */
function withInheritedValue(element: Element, index: ModelIndex, purposes: Purposes, types: TypeSystem): Element {
  if (!isClassLike(element) || element.attributes?.some(({ name }) => name === 'value')) return element;
  if (types.purposeMarkedBy(element.stereotypes) === 'entity') return element;
  const original = index.element(element.guid) ?? element;
  const base = basesOf(index, original).find((one) => purposes.of(one) === 'value');
  const type = base?.name ?? purposes.outsideBasesOf(original).find((name) => types.isPrimitive(name));
  if (type === undefined) return element;
  const value = sparse<Attribute>({
    guid: deriveGuid(element.guid, 'value'),
    name: 'value',
    type,
    classifier: base?.guid,
  });
  const parents = element.parents?.filter(({ name }) => name !== type);
  return sparse<Element>({ ...element, parents, attributes: [value, ...(element.attributes ?? [])] });
}

/** Tools point a new aggregation from the part to the whole, and mark the part as out of reach. */
function withReachableParts(connector: Connector): Connector {
  const isHidden = (part: ConnectorEnd, whole: ConnectorEnd): boolean =>
    whole.aggregation !== undefined && part.navigability === 'Non-Navigable';
  const reachable = (end: ConnectorEnd): ConnectorEnd => sparse<ConnectorEnd>({ ...end, navigability: undefined });
  const { source, target } = connector;
  if (isHidden(source, target)) return { ...connector, source: reachable(source) };
  return isHidden(target, source) ? { ...connector, target: reachable(target) } : connector;
}

/** A class that is bound to a template has the template's features, as an heir does. */
function asInheritance(binding: Connector, index: ModelIndex): Connector {
  const [bound, template] = [index.element(binding.source.element), index.element(binding.target.element)];
  if (!bound || !template || bound === template) return binding;
  return { ...binding, kind: isInterface(template) && !isInterface(bound) ? 'Realization' : 'Generalization' };
}

function withParts<T extends object>(holder: T, parts: { [Key in keyof T]?: T[Key] | undefined }): T {
  const isSame = (Object.keys(parts) as (keyof T)[]).every((key) => parts[key] === holder[key]);
  return isSame ? holder : sparse<T>({ ...holder, ...parts });
}

export function interpret(model: Model, types: TypeSystem): Model {
  const index = indexOf(model);
  const purposes = new Purposes(index, types);
  const attribute = (original: Attribute): Attribute => withImpliedValue(original, types);
  const element = (original: Element): Element => {
    const purpose = purposes.of(original);
    const settled = purpose ? withInheritedValue(restated(original, purpose), index, purposes, types) : original;
    return withParts(settled, {
      attributes: isEnumeration(settled) ? settled.attributes : mapOrKeep(settled.attributes, attribute),
      elements: mapOrKeep(original.elements, element),
    });
  };
  const connector = (original: Connector): Connector => {
    if (original.kind === 'TemplateBinding') return asInheritance(original, index);
    return isAssociation(original) ? withIdentifyingEnds(withReachableParts(original), index) : original;
  };
  const holder = (original: Package): Package =>
    withParts(original, {
      packages: mapOrKeep(original.packages, holder),
      elements: mapOrKeep(original.elements, element),
      connectors: mapOrKeep(original.connectors, connector),
    });
  return withParts(model, { root: holder(model.root) });
}
