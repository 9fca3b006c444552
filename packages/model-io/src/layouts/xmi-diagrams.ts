/** Diagrams in Enterprise Architect's XMI. Both versions list their boxes and lines alike. */
import type { Guid } from '@mdakit/model';
import { unlessNone } from '../ea/ea-values';
import { idsInLinks } from '../stated-constraints';
import { connectorKindOf } from '../type-kinds';
import { field } from '../xmi/ea-extension-features';
import { typeOf } from '../xmi/xmi-ids';
import { kindOf, partsOf, propertyOf, tagIn } from '../xmi1/xmi1-node';
import { attributeOf, childOf, childrenOf, type XmlNode } from '../xml/xml-node';
import type { EaDiagram, EaDiagrams } from './ea-diagrams';

type GuidOf = (id: string) => Guid;
type Values = (name: string) => string | undefined;

function partsIn(nodes: readonly XmlNode[], guidOf: GuidOf): EaDiagram['parts'] {
  return nodes.flatMap((node) => {
    const [subject, sequence, ...texts] = ['subject', 'seqno', 'geometry', 'style'].map((it) => propertyOf(node, it));
    return subject ? { subject: guidOf(subject), sequence, settings: texts.join(';') } : [];
  });
}

function noteStub(node: XmlNode, guid: Guid, diagrams: EaDiagrams): void {
  const stub = { type: attributeOf(node, 'UMLType'), name: unlessNone(attributeOf(node, 'name')) };
  if (!diagrams.objects.has(guid)) diagrams.objects.set(guid, stub);
}

/** Takes what diagrams need from an entry of the extension block of XMI 2. */
export function noteInXmi2(node: XmlNode, diagrams: EaDiagrams, guidOf: GuidOf): void {
  const guid = guidOf(attributeOf(node, 'xmi:idref') ?? attributeOf(node, 'xmi:id') ?? '');
  const stated: Values = (name) => field(node, 'properties', name);
  if (node.name === 'EAStub') noteStub(node, guid, diagrams);
  else if (node.name === 'element') {
    diagrams.objects.set(guid, {
      type: stated('sType') ?? typeOf(node),
      name: attributeOf(node, 'name'),
      alias: stated('alias'),
      notes: stated('documentation'),
      appearance: field(node, 'style', 'appearance'),
      about: idsInLinks(field(node, 'extendedProperties', 'relatedlinks')).map(guidOf),
      isStandIn: field(node, 'mdakit', 'standIn') !== undefined,
    });
  } else if (node.name === 'connector') {
    diagrams.colourLine(guid, field(node, 'appearance', 'linecolor'));
    const [source, target] = ['source', 'target'].map((end) => field(node, end, 'xmi:idref'));
    for (const end of [childOf(node, 'source'), childOf(node, 'target')].filter((it) => it !== undefined)) {
      const [type, name] = ['type', 'name'].map((it) => field(end, 'model', it));
      diagrams.mentions.set(guidOf(attributeOf(end, 'xmi:idref') ?? ''), { type, name });
    }
    const kind = connectorKindOf(stated('ea_type') ?? '');
    if (kind && source && target) diagrams.links.set(guid, { kind, source: guidOf(source), target: guidOf(target) });
  } else if (node.name === 'diagram') {
    diagrams.add({
      guid,
      name: stated('name'),
      type: stated('type'),
      owners: ['parent', 'owner', 'package'].flatMap((name) => field(node, 'model', name) ?? []).map(guidOf),
      notes: stated('documentation'),
      settings: [field(node, 'style1'), field(node, 'style2')].join(';'),
      parts: partsIn(childrenOf(childOf(node, 'elements'), 'element'), guidOf),
    });
  }
}

/** Takes what diagrams need from anything with an id in XMI 1. */
export function noteInXmi1(node: XmlNode, guid: Guid, diagrams: EaDiagrams, guidOf: GuidOf): void {
  const tags = partsOf(node, 'taggedValue').filter((tag) => !tag.attributes['xmi.id']);
  const stated: Values = (name) => {
    const tag = tags.find((it) => propertyOf(it, 'tag') === name);
    return (tag && tagIn(tag).value) || undefined;
  };
  const [kind, name] = [kindOf(node), propertyOf(node, 'name')];
  if (kind === 'EAStub') noteStub(node, guid, diagrams);
  else if (kind === 'EANoteLink') {
    const [source = '', target = ''] = ['source', 'target'].map((end) => guidOf(propertyOf(node, end) ?? ''));
    diagrams.links.set(guid, { kind: 'NoteLink', source, target });
  } else if (kind === 'Diagram') {
    diagrams.add({
      guid,
      name,
      type: stated('type') ?? propertyOf(node, 'diagramType')?.replace('ClassDiagram', 'Logical'),
      owners: [stated('parent'), propertyOf(node, 'owner'), stated('package')].flatMap((id) => (id ? guidOf(id) : [])),
      notes: stated('documentation'),
      settings: [stated('EAStyle'), stated('styleex')].join(';'),
      parts: partsIn(partsOf(node, 'element'), guidOf),
    });
  } else if (stated('ea_stype')) {
    const about = idsInLinks(stated('relatedlinks')).map(guidOf);
    const [type, alias, notes, appearance] = ['ea_stype', 'alias', 'documentation', 'style'].map(stated);
    diagrams.objects.set(guid, { type, name, alias, notes, appearance, about });
  }
  if (stated('linecolor')) diagrams.colourLine(guid, stated('linecolor'));
}
