import { deriveGuid, type Guid } from '@mdakit/model';
import type { ConnectorDraft, EndDraft } from '../drafts';
import { eaConnector, eaEnd } from '../ea/ea-connectors';
import { connectorKindOf } from '../type-kinds';
import type { XmlNode } from '../xml/xml-node';
import type { Xmi1Document } from './xmi1-document';
import { kindOf, multiplicityOf, partsOf, propertyOf, type TaggedValues } from './xmi1-node';

/** A connector, and when it was created relative to the others. */
export interface AgedConnector {
  readonly connector: ConnectorDraft;
  readonly age: number;
}

export function connectorsIn(
  node: XmlNode,
  guid: Guid,
  owner: Guid | undefined,
  document: Xmi1Document,
): AgedConnector[] {
  const tagged = document.taggedValues(node);
  const type = kindOf(node);
  const isClass = type === 'AssociationClass';
  const ends = type.startsWith('Association')
    ? associationEnds(node, tagged, document)
    : relationEnds(node, tagged, document);
  const [source, target] = ends;
  const kind = connectorKindOf(tagged.get('ea_type') ?? standardKind(type));
  if (source && target && tagged.get('ea_type') === 'NoteLink')
    document.assembly.constraints.link(source.element, target.element);
  if (!source || !target || !kind) {
    document.assembly.omit('other connectors');
    return [];
  }
  if (ends.length > 2) {
    const name = propertyOf(node, 'name') ?? '';
    if (!isClass)
      document.assembly.addElement({ guid, kind: 'Association', name, attributes: [], operations: [] }, owner);
    return ends
      .filter((end) => end !== undefined)
      .map((end, at) => ({
        connector: {
          guid: deriveGuid(guid, String(at)),
          kind: 'Association',
          name: '',
          source: { element: guid },
          target: end,
        },
        age: 0,
      }));
  }
  const attached = tagged.get('associationclass');
  const connector = eaConnector(
    { guid: isClass ? deriveGuid(guid, 'association') : guid, kind, source, target },
    {
      ...document.annotations(node, tagged),
      name: isClass ? '' : propertyOf(node, 'name'),
      direction: tagged.get('direction'),
      subtype: tagged.get('subtype'),
      style: tagged.get('styleex'),
      data: ['trigger', 'guard', 'effect'].map(
        (part, at) => tagged.get(`privatedata${at + 1}`) ?? textIn(partsOf(node, part)[0]),
      ),
      sequenceNumber: tagged.get('seqno'),
      associationClass: isClass ? guid : attached && document.guidOf(attached),
    },
  );
  const [sourceStyle, targetStyle] = ['sourcestyle', 'deststyle'].map((name) =>
    partsOf(node, 'connection')
      .map((end) => document.taggedValues(end).get(name))
      .find(Boolean),
  );
  const virtual = tagged.get('virtualInheritance');
  document.assembly.facts.noteConnector(connector.guid, {
    style: tagged.get('styleex'),
    sourceStyle,
    targetStyle,
    virtual,
  });
  return [
    { connector: isClass ? connector : document.register(node, connector), age: Number(tagged.get('ea_localid')) || 0 },
  ];
}

/** The name or expression of a transition's event, guard or action, however deep it is wrapped. */
function textIn(node: XmlNode | undefined): string | undefined {
  return node && (node.attributes.name || node.attributes.body || node.children.map(textIn).find(Boolean));
}

function standardKind(type: string): string {
  if (type === 'AssociationClass') return 'Association';
  return type === 'Abstraction' ? 'Realization' : type;
}

function associationEnds(node: XmlNode, connector: TaggedValues, document: Xmi1Document): EndDraft[] {
  const ends = partsOf(node, 'connection').flatMap((child, at) => {
    const element = propertyOf(child, 'type') ?? propertyOf(child, 'participant');
    if (element === undefined) return [];
    const tagged = document.taggedValues(child);
    const isSource = (tagged.get('ea_end') ?? (at === 0 ? 'source' : 'target')) === 'source';
    const end = eaEnd(document.guidOf(element), {
      ...document.annotations(child, tagged),
      xrefs: connector.crossReferences(isSource ? '$ea_src_xref_property' : '$ea_dst_xref_property'),
      elementName: connector.get(isSource ? 'ea_sourceName' : 'ea_targetName'),
      role: propertyOf(child, 'name'),
      multiplicity: multiplicityOf(child),
      aggregation: propertyOf(child, 'aggregation')?.replace('aggregate', 'shared'),
      access: propertyOf(child, 'visibility'),
      scope: propertyOf(child, 'targetScope'),
      containment: tagged.get('containment'),
      changeable: propertyOf(child, 'changeable') ?? propertyOf(child, 'changeability'),
      constraint: tagged.get('constraint'),
      qualifier:
        partsOf(child, 'qualifier')
          .map((it) => propertyOf(it, 'name'))
          .join(';') || tagged.get('qualifier'),
      memberType: tagged.get('type'),
      ordered: propertyOf(child, 'isOrdered') ?? String(propertyOf(child, 'ordering') === 'ordered'),
      navigable: propertyOf(child, 'isNavigable'),
      style: tagged.get(isSource ? 'sourcestyle' : 'deststyle'),
    });
    return { end: document.register(child, end), isSource };
  });
  return ends.sort((a, b) => Number(b.isSource) - Number(a.isSource)).map(({ end }) => end);
}

function relationEnds(node: XmlNode, tagged: TaggedValues, document: Xmi1Document): (EndDraft | undefined)[] {
  const end = (side: 'src' | 'dst', name: string, ...properties: string[]): EndDraft | undefined => {
    const element = properties.map((property) => propertyOf(node, property)).find(Boolean);
    const field = (suffix: string): string | undefined => tagged.get(`${side}_${suffix}`);
    if (element === undefined) return undefined;
    return eaEnd(document.guidOf(element), {
      elementName: tagged.get(name),
      role: field('name'),
      notes: field('description'),
      stereotype: field('stereotype'),
      multiplicity: field('multiplicity'),
      aggregation: field('aggregation'),
      access: field('visibility'),
      scope: field('targetScope'),
      containment: field('containment'),
      changeable: field('changeable'),
      constraint: field('constraint'),
      qualifier: field('qualifier'),
      memberType: field('type'),
      ordered: field('isOrdered'),
      navigable: field('isNavigable'),
      style: field('style'),
      tags: undefined,
      xrefs: [],
    });
  };
  return [
    end('src', 'ea_sourceName', 'subtype', 'child', 'client', 'source', 'sender'),
    end('dst', 'ea_targetName', 'supertype', 'parent', 'supplier', 'target', 'receiver'),
  ];
}
