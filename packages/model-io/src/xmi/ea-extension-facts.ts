/** What Enterprise Architect's extension block holds beside the UML. */
import { recordKinds, type Guid } from '@mdakit/model';
import { isSet, unlessNone } from '../ea/ea-values';
import type { FactCollector } from '../ea/repository-facts';
import { childOf, type XmlNode } from '../xml/xml-node';
import { field } from './ea-extension-features';
import type { References } from './references';

const lists = new Map(recordKinds.map((kind) => [kind === 'linkedFile' ? 'files' : `${kind}s`, kind]));

function addRecords({ children }: XmlNode, guid: Guid, facts: FactCollector): void {
  for (const list of children) {
    const kind = lists.get(list.name.toLowerCase());
    if (kind) for (const { attributes } of list.children) facts.add(guid, kind, attributes);
  }
}

export function addPackageFacts(node: XmlNode, guid: Guid, facts: FactCollector): void {
  const [complexity, keywords, phase, status] = ['complexity', 'keywords', 'phase', 'status'].map((name) =>
    field(node, 'project', name),
  );
  const abstract = isSet(field(node, 'properties', 'isAbstract')) ? '1' : undefined;
  facts.note(guid, {
    abstract,
    complexity,
    keywords,
    language: unlessNone(field(node, 'code', 'gentype')),
    phase,
    status,
  });
  addRecords(node, guid, facts);
}

export function addElementFacts(node: XmlNode, guid: Guid, references: References, facts: FactCollector): void {
  facts.note(guid, { created: field(node, 'project', 'created'), modified: field(node, 'project', 'modified') });
  addRecords(node, guid, facts);
  for (const list of ['attributes', 'operations']) {
    for (const feature of childOf(node, list)?.children ?? []) {
      const id = feature.attributes['xmi:idref'];
      if (id && feature.children.some(({ name }) => lists.has(name.toLowerCase())))
        addRecords(feature, references.guidOf(id), facts);
    }
  }
}

export function addConnectorFacts(node: XmlNode, guid: Guid, facts: FactCollector): void {
  const [sourceStyle, targetStyle] = ['source', 'target'].map((side) => field(childOf(node, side) ?? node, 'style'));
  const virtual = field(node, 'extendedProperties', 'virtualInheritance');
  facts.noteConnector(guid, { style: field(node, 'style'), sourceStyle, targetStyle, virtual });
  addRecords(node, guid, facts);
}
