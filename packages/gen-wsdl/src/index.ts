import { filenameRefused, type CodeUnit, type GeneratedFile, type Generator } from '@mdakit/codegen';
import {
  givenBy,
  isCode,
  Locations,
  SchemaBuilder,
  SchemaSet,
  SchemaTypes,
  serviceNamespaceOf,
  xmlPrinter,
} from '@mdakit/gen-xsd';
import { attemptAsync, groupBy, hasStereotype, type Package, type Report } from '@mdakit/model';
import { Definitions } from './definitions';
import { serviceFields } from './service-fields';

async function generateServices(unit: CodeUnit, report: Report): Promise<GeneratedFile[]> {
  const { index, root, elements } = unit;
  const print = await xmlPrinter(unit);
  const types = new SchemaTypes(new SchemaSet(index, root), report);
  const contents = groupBy(elements, (element) => serviceNamespaceOf(element, index) ?? root);
  const schemas = groupBy(types.set.schemas, (schema) => schema.service);

  const locations = new Locations(index, root, '.wsdl');
  const paths = new Map<Package | undefined, string>();
  for (const [holder, own] of contents) {
    const { path, refused } = locations.claim(holder, own.find((one) => hasStereotype(one, 'WSDL'))?.filename);
    if (refused !== undefined)
      report(filenameRefused({ filename: refused, usual: path }, { element: index.pathOf(holder) }));
    paths.set(holder, path);
  }
  const builder = new SchemaBuilder(types, ({ service }) => paths.get(service) ?? '');
  return [...contents].map(([holder, own]) => {
    const path = paths.get(holder) ?? '';
    const inline = (schemas.get(holder) ?? []).map((schema) => builder.build(schema));
    const definitions = new Definitions(types, holder, own, path).build(inline);
    const printed = print(givenBy(own.find((one) => hasStereotype(one, 'WSDL'))?.guid ?? holder.guid, definitions));
    return { id: holder.guid, path, ...printed, merge: 'text', elements: own.map(({ guid }) => guid) };
  });
}

export const wsdlGenerator: Generator = {
  name: 'wsdl',
  accepts: (element, index) => !isCode(element) && serviceNamespaceOf(element, index) !== undefined,
  generate: (unit) => attemptAsync((report) => generateServices(unit, report)),
};

export const wsdlTarget = { generators: [wsdlGenerator], fields: serviceFields };
