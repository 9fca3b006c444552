/** How a model is stored, for the targets that follow the tables. */
export { isEmbedded, isLeadingSide, isMarkedAsValue } from './embedded-values';
export { identifiersOf, identifyingLinksOf, keyAttributeOf } from './identity';
export { backOf, hasLinkTable, holdsKey, isToMany, writesLinks } from './key-holder';
export { elementScopeOf, memberScope } from './member-scopes';
export { perRun } from './per-run';
export { dataBaseOf, familyOf, holdsData, inheritanceOf, lendsMembers, topBaseOf } from './stored-data';
export { storedLinksOf, storedMembersOf } from './stored-members';
export { surrogateOf } from './surrogate';
export { storageTarget } from './fields';
export { preferredTypeOf } from './preferred-types';
