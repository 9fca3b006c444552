export { readBook, readRecords, writeBook } from './file-records';
export { reconcile, type Marks } from './reconcile';
export { settleCode } from './settle-code';
