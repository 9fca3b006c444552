import { ruleFields } from './rule-fields';
import { schemaFields } from './schema-fields';
import { xsdGenerator } from './xsd-generator';

export { Locations } from './locations';
export { xmlPrinter } from './print-xml';
export { isCode, oneOf, serviceNamespaceOf, setting } from './profile';
export { enforcementInSchemas } from './rule-fields';
export { References } from './references';
export { SchemaBuilder } from './schema-builder';
export { SchemaSet, toNamespace, type Schema } from './schema-set';
export { builtIn, SchemaTypes } from './schema-types';
export { documentation, givenBy, xml, type XmlNode } from './xml';
export { toUriName, toXmlName } from './xml-names';

export const xsdTarget = { generators: [xsdGenerator], fields: [...schemaFields, ...ruleFields] };
