export { schemaScriptOf, type SchemaScript } from './catalogue/schema-script';
export { isDatabaseUrl, withoutPassword } from './connection/passwords';
export * from './commands';
export { addressOf } from './connection/address';
export type { Choices } from './apply/plan';
export type { Difference } from './diff/compare';
export type { Course, MigrationState } from './history/standing';
export { noMigrations, otherProduct, schemaUnclear, urlMissing } from './messages';
