export { extendHistory, recordBaseline } from './history/extend-history';
export { checkHistories, historiesOf } from './history/histories';
export * from './history/messages';
export { writtenHistories, type WrittenHistory } from './history/written-histories';
export { startId } from './history/replay';
export { readStarts, writeStart } from './history/stored-histories';
export { planMigration } from './plan/plan-migration';
export { withOrigins } from './plan/recorded-origins';
