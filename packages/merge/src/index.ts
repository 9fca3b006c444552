export { carryMembers, type Carriage, type Prepared } from './carry-members';
export { checkFiles, type MergedFile } from './check-files';
export type { MergeOutcome, MergeRequest, Revision } from './contract';
export { isUntouched, mergeFile } from './merge-file';
export { moveHeldUp, unknownSyntax } from './messages';
export { Neighbours } from './neighbours';
export { outdatedUses } from './outdated-uses';
export type { TypeFile, TypeRevision } from './type-files';

// For those who describe a syntax.
export { misfitsBy, type MisfitRule } from './faults';
export {
  importsOf,
  namesImportedIn,
  namesInImport,
  namespaceImports,
  qualifierOf,
  simpleNameOf,
  typesIn,
  type NamespaceRules,
} from './imports';
export { bodyOf, hasModifier, isStatic, membersOf, nameOf, namespaceOf, parametersOf, partsOf } from './outline';
export type { NodeKinds } from './node-kinds';
export { accepts } from './references';
export { indents, indentUnit } from './restyle';
export type * from './source-syntax';
export {
  applyEdits,
  childOf,
  descendants,
  is,
  isComment,
  isIdentifier,
  operandsOf,
  siblingOf,
  textOf,
} from './syntax-tree';
