export { readGeneratedFile, type GeneratedText } from './generated-file';
export { areasOf, Inputs, stampOf, type Area } from './inputs';
export { readKnownSource, readResults, tracerOf, type Mark, type Results } from './models';
export { databaseOption, planOf, type Plan } from './plan';
export { holdsLock } from './own-lock';
