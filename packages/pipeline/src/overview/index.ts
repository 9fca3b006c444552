export { readGeneratedFile, type GeneratedText } from './generated-file';
export { areasOf, Inputs, stampOf, type Area } from './inputs';
export { readKnownSource, readResults, tracerOf, type Mark, type Results } from './models';
export { databaseOption, planOf, type Plan } from './plan';
export { followLines, type LineRange } from './follow-lines';
export { tracedFiles, tracedTemplateFiles, tracedText, type TracedText } from './item-lines';
export { rehearse, type Rehearsal, type RehearsalRequest } from './rehearsal';
export { settingsInForce, type OptionInForce, type SettingsInForce, type StepsRequest } from './settings';
export { holdsLock } from './own-lock';
