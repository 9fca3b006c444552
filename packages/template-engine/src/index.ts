export { expand, runOn, type IntermediaryText, type Recorded } from './expand';
export { fingerprintOf } from './recording/fingerprints';
export type { Piece, Recording } from './recording/recorder';
export { summary } from './recording/summaries';
export type { ClassFile, ExpandInput } from './expansion';
export { escapes, type Escape } from './files/escapes';
export type { FileLanguage } from './files/file-language';
export { fileIn, isFileResult } from './files/file-results';
export type { WrittenFile } from './files/file-writer';
export { TypeSpeller } from './macros/type-speller';
export { interpret } from './meaning/interpret';
export { nestingFields, nestingOf, type Nesting } from './meaning/nesting';
export { structureOf, type TypeContext, type TypeStructure } from './meaning/type-structure';
export type { Followed, Macro, NameKind, Naming, Run, TemplateView } from './run';
export { suggestion } from './messages';
export { attributeScope, elementScope, itemOf, linkScope, operationScope, parameterScope, type Scope } from './scope';
export { ownProductOf } from './fields/products';
export type { TemplateField, TemplateFields } from './template-fields';
export { isCodeFile, templateKey, variantKey, type TemplateSet, type TemplateSource } from './transformation';
export { TypeSystem, type TypeTable, type TypeTables } from './type-system';
export {
  qualifiersInScope,
  multiplicityInScope,
  collectionKindInScope,
  commonTypeOf,
  itemInScope,
  resolveType,
  typedOf,
} from './typed-feature';
export {
  allMembersOf,
  declaredMembersOf,
  isConstructor,
  ownedBy,
  returnsValue,
  signatureOf,
  type OwnedOperation,
} from './views/inherited-features';
export { required } from './views/view';
export { vocabularyOf, type Vocabulary } from './vocabulary';
