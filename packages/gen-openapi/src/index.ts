import { isTypeIn, type CodeUnit, type GeneratedFile, type Generator } from '@mdakit/codegen';
import { JsonTypes } from '@mdakit/json-form';
import { attemptAsync, hasStereotype, tagValue, type Report } from '@mdakit/model';
import { givenBy, spansOf } from './given-by';
import { Paths } from './paths';
import { ruleFields } from './rule-fields';
import { Schemas } from './schemas';

/** YAML 1.1 takes these for line breaks, or refuses them. */
const unprintable = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;
const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

async function generateDocument({ index, root, elements, traced }: CodeUnit, report: Report): Promise<GeneratedFile[]> {
  const yaml = await import('yaml');
  const readJson = (text: string): unknown => {
    const { errors, contents } = yaml.parseDocument(text, { intAsBigInt: true });
    // A default that was edited by hand may be a bare text.
    return errors.length > 0 || !contents ? text : yaml.parse(text, { intAsBigInt: true });
  };
  const types = new JsonTypes(index, elements);
  const isForClients = tagValue(root, 'mda.contract') === 'clients';
  const schemas = new Schemas(index, types, readJson, report, isForClients);
  const paths = new Paths(index, schemas, report);
  const tags = new Map<string, object>();
  for (const type of types.all) {
    const { name, element } = type;
    // A service has a schema only where something takes it for data.
    if (!hasStereotype(element, 'service')) schemas.include(type);
    for (const operation of element.operations ?? []) paths.add(type, operation);
    if (element.operations)
      tags.set(name, givenBy(element.guid, { name, description: element.notes ?? `The operations of ${name}.` }));
  }
  const document = {
    openapi: '3.1.0',
    info: { title: tagValue(root, 'title') || root.name, version: tagValue(root, 'version') || '1.0.0' },
    servers: [{ url: tagValue(root, 'server') || '/' }],
    security: [],
    ...(tags.size > 0 && { tags: [...tags.values()] }),
    paths: paths.items,
    components: { schemas: schemas.build() },
  };
  // Many tools still read YAML 1.1, in which a bare `no` is false.
  const tree = new yaml.Document(document, { aliasDuplicateObjects: false, compat: 'yaml-1.1' });
  yaml.visit(tree, {
    Scalar(_key, scalar) {
      if (typeof scalar.value === 'string' && scalar.value.search(unprintable) >= 0) scalar.type = 'QUOTE_DOUBLE';
    },
  });
  const content = tree.toString({ lineWidth: 0 }).replace(unprintable, escaped);
  const file = {
    id: 'openapi',
    path: 'openapi.yaml',
    content,
    merge: 'text',
    elements: elements.map(({ guid }) => guid),
  };
  return [traced ? { ...file, spans: spansOf(document, content, yaml) } : file];
}

export const openApiGenerator: Generator = {
  name: 'openapi',
  accepts: (element, index) => isTypeIn('OpenAPI', element, index),
  generate: (unit) => attemptAsync((report) => generateDocument(unit, report)),
};

export const openApiTarget = { generators: [openApiGenerator], fields: ruleFields };

export { enforcementInDocuments } from './rule-fields';
