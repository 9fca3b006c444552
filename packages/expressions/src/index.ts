export { memberRead } from './check/model-types';
export { looksAhead, parsePattern, patternText, type Pattern, type PatternSyntax, type Range } from './patterns';
export { facetsStatedOn, facetTags } from './rules/facets';
export type * from './rules/rule';
export { derivationOf, documentedOnly, rulesOf } from './rules/rules';
export { constraintsOf, constraintTags } from './rules/stated';
export * from './tree';
export { facetRulesOf, notesWithRules } from './rules/described';
export * from './rules/enforcement';
