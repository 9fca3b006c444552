export { codeNames } from '@mdakit/codegen';
export { readGeneratedFile, type GeneratedText } from './generated-file';
export { areasOf, Inputs, stampOf, type Area } from './inputs';
export {
  probableRenamesIn,
  readKnownSource,
  readResults,
  readSourceText,
  tracerOf,
  type Mark,
  type Results,
} from './models';
export { databaseOption, planOf, type Plan } from './plan';
export { resultsAfterFullRerun } from '../migrations/stale-results';
export { resolvedAgainst } from '../sources/joint-runs';
export { holdersOf, placesOfRules, type RulePlace } from './enforcement';
export { modelsInFolder } from './folder-models';
export { classRulesOf, ruleFaultsOf, type ClassRules } from './stated-rules';
export { followLines, type LineRange } from './follow-lines';
export { tracedFiles, tracedTemplateFiles, tracedText, type TracedText } from './item-lines';
export { rehearse, type Rehearsal, type RehearsalRequest } from './rehearsal';
export { settingsInForce, type OptionInForce, type SettingsInForce, type StepsRequest } from './settings';
export { holdsLock } from './own-lock';
