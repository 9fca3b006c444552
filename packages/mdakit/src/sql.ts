export {
  changesIncrement,
  changesNumbering,
  doubleQuoted,
  keepsEveryValue,
  plainType,
  replaceColumn,
  ruleFor,
  singleQuoted,
  spelledOut,
  standardAlterations,
  standardIdentity,
  standardNow,
  standIns,
  typeName,
  typesOf,
} from '@mdakit/sql';
export { preferredTypeOf } from '@mdakit/storage';
export type {
  Alterations,
  Column,
  ColumnChange,
  Dialect,
  Rename,
  SchemaPrinter,
  SchemaRules,
  Table,
  TypeRule,
} from '@mdakit/sql';
