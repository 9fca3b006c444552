/** How a model is stored, for the targets that follow the tables. */
export { hasRole, isClassTable, origins, referenceTo, roleNameOf, type Feature } from './cross-references';
export { isEmbedded, isLeadingSide, isMarkedAsValue, isUnembeddedValue } from './embedded-values';
export { housekeepingIn } from './housekeeping';
export { keyAttributeOf } from './key-attribute';
export { reverseOf, hasLinkTable, holdsKey, isToMany, writesLinks } from './key-holder';
export * from './keys';
export * from './member-scopes';
export * from './per-run';
export * from './row-columns';
export * from './schema-storage';
export { hasCompoundKey, keyedClassOf } from './stated-keys';
export {
  dataBaseOf,
  familyOf,
  holdsData,
  inheritanceOf,
  isMappedSuperclass,
  lineageOf,
  topBaseOf,
} from './stored-data';
export { namesakeIn, storedLinksOf, storedMembersOf } from './stored-members';
export { surrogateOf } from './surrogate';
export { storageTarget } from './fields';
export { preferredTypeOf } from './preferred-types';
export { placedIndexesOf, type TableIndex } from './table-indexes';
export { statedNameOf } from './stated-names';
export { statedIndexesOf } from './stated-indexes';
