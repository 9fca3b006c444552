export { schemaScriptOf, type SchemaScript } from './catalogue/schema-script';
export { isDatabaseUrl, withoutPassword } from './connection/passwords';
