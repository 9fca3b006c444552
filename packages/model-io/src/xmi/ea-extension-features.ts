/** The attributes and operations in Enterprise Architect's extension block, laid over those of the standard part. */
import { deriveGuid, groupBy, type Guid, type Tag } from '@mdakit/model';
import type { AttributeDraft, ElementDraft, OperationDraft, ParameterDraft } from '../drafts';
import { parseCrossReferences } from '../ea/cross-references';
import { eaAttribute, eaOperation, eaParameter } from '../ea/ea-features';
import { eaTag, type CrossReference } from '../ea/ea-values';
import { attributeOf, childOf, childrenOf, type XmlNode } from '../xml/xml-node';
import { ownFactsIn } from './own-facts';
import type { References } from './references';

/** An attribute of a child element, which is where the extension block keeps nearly everything. */
export function field(node: XmlNode, child: string, name = 'value'): string | undefined {
  return attributeOf(childOf(node, child), name);
}

export function tagsIn(node: XmlNode): Tag[] | undefined {
  const tags = childOf(node, 'tags')?.children;
  if (!tags?.length) return undefined;
  return tags.map((tag) => eaTag(attributeOf(tag, 'name'), attributeOf(tag, 'value'), attributeOf(tag, 'notes')));
}

export function xrefsIn(node: XmlNode): CrossReference[] {
  return parseCrossReferences(field(node, 'xrefs'));
}

/** Pairs the extension's entries with the standard part's, by GUID and, where that is repeated or absent, in order. */
function matcher<T extends { guid: Guid }>(standard: readonly T[]): { take(guid: Guid): T | undefined; rest(): T[] } {
  const waiting = groupBy(standard, (item) => item.guid);
  return { take: (guid) => waiting.get(guid)?.shift(), rest: () => [...waiting.values()].flat() };
}

function guidIn(node: XmlNode, owner: Guid, role: string, references: References): Guid {
  const id = node.attributes['xmi:idref'];
  return id ? references.guidOf(id) : deriveGuid(owner, role, node.attributes.name ?? '');
}

export function overlayFeatures(node: XmlNode, element: ElementDraft, references: References): void {
  const attributes = matcher(element.attributes);
  element.attributes = childrenOf(childOf(node, 'attributes'), 'attribute').map((child) => {
    const guid = guidIn(child, element.guid, 'ownedAttribute', references);
    return Object.assign(attributeIn(child, guid, attributes.take(guid)), ownFactsIn(child));
  });
  element.attributes = element.attributes.concat(attributes.rest());

  const operations = matcher(element.operations);
  element.operations = childrenOf(childOf(node, 'operations'), 'operation').map((child) => {
    const guid = guidIn(child, element.guid, 'ownedOperation', references);
    return operationIn(child, operations.take(guid) ?? { guid, name: '', parameters: [] }, references);
  });
  element.operations = element.operations.concat(operations.rest());
}

function attributeIn(node: XmlNode, guid: Guid, standard: AttributeDraft | undefined): AttributeDraft {
  const properties = childOf(node, 'properties');
  const [coords, bounds] = [childOf(node, 'coords')?.attributes, childOf(node, 'bounds')?.attributes];
  const flags = properties?.attributes;
  return eaAttribute(standard?.guid ?? guid, {
    name: standard?.name ?? attributeOf(node, 'name'),
    alias: field(node, 'style'),
    notes: field(node, 'documentation'),
    stereotype: field(node, 'stereotype', 'stereotype'),
    type: attributeOf(properties, 'type'),
    classifier: standard?.classifier,
    default: field(node, 'initial', 'body'),
    scope: node.attributes.scope,
    container: attributeOf(properties, 'container') ?? field(node, 'containment', 'container'),
    containment: childOf(node, 'containment')?.attributes.containment,
    collection: flags?.collection,
    constant: flags?.changeability,
    derived: flags?.derived,
    duplicates: flags?.duplicates,
    static: flags?.static,
    ordered: coords?.ordered,
    lower: bounds ? bounds.lower || undefined : standard?.lowerBound,
    upper: bounds ? bounds.upper || undefined : standard?.upperBound,
    length: flags?.length,
    precision: flags?.precision,
    scale: coords?.scale,
    styleEx: childOf(node, 'styleex')?.attributes.value,
    tags: tagsIn(node),
    xrefs: xrefsIn(node),
  });
}

function operationIn(node: XmlNode, standard: OperationDraft, references: References): OperationDraft {
  const parameters = matcher(standard.parameters);
  for (const child of childrenOf(childOf(node, 'parameters'), 'parameter')) {
    const id = child.attributes['xmi:idref'];
    const parameter = id && !id.includes('RETURNID') ? parameters.take(references.guidOf(id)) : undefined;
    if (parameter) overlayParameter(child, parameter);
  }
  const flags = childOf(node, 'type')?.attributes ?? {};
  standard.name = attributeOf(node, 'name') ?? standard.name;
  return eaOperation(Object.assign(standard, ownFactsIn(node)), {
    alias: field(node, 'style'),
    notes: field(node, 'documentation'),
    stereotype: field(node, 'stereotype', 'stereotype'),
    type: field(node, 'type', 'type'),
    scope: node.attributes.scope,
    behavior: field(node, 'behaviour'),
    code: field(node, 'code'),
    concurrency: flags.concurrency,
    abstract: flags.isAbstract,
    constant: flags.const,
    isQuery: flags.isQuery,
    pure: flags.pure,
    returnArray: flags.returnarray,
    static: flags.static,
    synchronized: flags.synchronized ?? flags.synchronised,
    tags: tagsIn(node),
    xrefs: xrefsIn(node),
  });
}

function overlayParameter(node: XmlNode, parameter: ParameterDraft): void {
  eaParameter(Object.assign(parameter, ownFactsIn(node)), {
    notes: field(node, 'documentation'),
    stereotype: field(node, 'stereotype', 'stereotype'),
    type: field(node, 'properties', 'type'),
    default: field(node, 'Value', 'body') ?? parameter.default,
    fixed: field(node, 'properties', 'const'),
    styleEx: field(node, 'styleex'),
    tags: tagsIn(node),
    xrefs: xrefsIn(node),
  });
}
