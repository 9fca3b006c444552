import { filenameRefused, type CodeUnit, type GeneratedFile, type Generator } from '@mdakit/codegen';
import { attemptAsync, type Report } from '@mdakit/model';
import { xmlPrinter } from './print-xml';
import { isSchemaElement, serviceNamespaceOf } from './profile';
import { SchemaBuilder } from './schema-builder';
import { SchemaSet } from './schema-set';
import { SchemaTypes } from './schema-types';
import { xmlNaming } from './xml-names';

async function generateSchemas(unit: CodeUnit, report: Report): Promise<GeneratedFile[]> {
  const { index, root } = unit;
  const print = await xmlPrinter(unit);
  const set = new SchemaSet(index, root);
  const builder = new SchemaBuilder(new SchemaTypes(set, report), ({ location }) => location?.path ?? '');
  return set.schemas.flatMap((schema) => {
    if (!schema.location) return [];
    const { path, refused } = schema.location;
    if (refused !== undefined)
      report(filenameRefused({ filename: refused, usual: path }, { element: index.pathOf(schema.holder) }));
    const elements = schema.elements.map(({ guid }) => guid);
    return { id: schema.id, path, ...print(builder.build(schema)), merge: 'text', elements };
  });
}

export const xsdGenerator: Generator = {
  name: 'xsd',
  naming: { language: 'XSD', policy: () => xmlNaming },
  accepts: (element, index) => isSchemaElement(element, index) && !serviceNamespaceOf(element, index),
  generate: (unit) => attemptAsync((report) => generateSchemas(unit, report)),
};
