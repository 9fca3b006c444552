import { indexOf, type Model } from '@mdakit/model';
import { writeOwnConstraints } from '../xmi/own-constraints';
import { writeRepositoryFacts } from '../xmi/own-facts';
import { idOf } from './ea-spelling';
import { writeConnector } from './extension-connectors';
import { DiagramsPart } from './extension-diagrams';
import { describeItem, writeElement, writePackage } from './extension-elements';
import { StandardPart } from './standard-part';
import { XmlWriter } from './xml-writer';

const namespaces = {
  'xmlns:uml': 'http://schema.omg.org/spec/UML/2.1',
  'xmlns:xmi': 'http://schema.omg.org/spec/XMI/2.1',
};

/** Writes XMI 2.1 in the dialect of Enterprise Architect, which reads the extension block only under its own name. */
export function write(model: Model): string {
  const xml = new XmlWriter();
  const standard = new StandardPart(xml, indexOf(model), new DiagramsPart(xml, indexOf(model)));
  const { root } = model;
  xml.element('xmi:XMI', { 'xmi:version': '2.1', ...namespaces }, () => {
    xml.element('xmi:Documentation', {
      exporter: 'Enterprise Architect',
      exporterVersion: '6.5',
      shortDescription: 'Written by mdakit',
    });
    xml.element('uml:Model', { 'xmi:type': 'uml:Model', 'xmi:id': idOf(root.guid, 'EAPK'), name: root.name }, () =>
      standard.writeContent(root),
    );
    xml.element('xmi:Extension', { extender: 'Enterprise Architect', extenderID: '6.5' }, () =>
      writeExtension(model, standard),
    );
  });
  return xml.toString();
}

function writeExtension(model: Model, standard: StandardPart): void {
  const { xml, index, diagrams } = standard;
  xml.element('elements', {}, () => {
    for (const holder of index.packages) writePackage(xml, holder, index);
    for (const element of index.elements) writeElement(xml, element, index, diagrams.relatedLinks(element.guid));
    diagrams.writeShapes();
  });
  xml.element('connectors', {}, () => {
    index.connectors.forEach((connector, at) => writeConnector(standard, connector, at));
    diagrams.writeLinks();
  });
  xml.element('primitivetypes', {}, () => {
    xml.element(
      'packagedElement',
      { 'xmi:type': 'uml:Package', 'xmi:id': 'EAPrimitiveTypesPackage', name: 'EA_PrimitiveTypes_Package' },
      () => {
        for (const [name, id] of standard.primitives)
          xml.element('packagedElement', { 'xmi:type': 'uml:PrimitiveType', 'xmi:id': id, name });
      },
    );
  });
  diagrams.writeDiagrams();
  for (const guid of new Set([...standard.stubs.keys(), ...diagrams.outside.keys()])) {
    const { kind, text: name = standard.stubs.get(guid) } = diagrams.outside.get(guid) ?? {};
    const [prefix, UMLType] = kind === 'package' ? ['EAPK', 'Package'] : ['EAID', 'Class'];
    xml.element('EAStub', { 'xmi:id': idOf(guid, prefix), name, UMLType });
  }
  xml.element('mdakit', { idsFromNames: model.idsFromNames }, () => {
    describeItem(xml, model.root);
    for (const [kind, count] of Object.entries(model.omitted ?? {})) xml.element('omitted', { kind, count });
    writeOwnConstraints(xml, index);
    writeRepositoryFacts(xml, model.repository ?? {});
  });
}
