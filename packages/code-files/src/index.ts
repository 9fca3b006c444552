export { readBook, readRecords, writeBook } from './file-records';
export { GeneratedLines } from './generated-lines';
export { reconcile, type Marks } from './reconcile';
export { settleCode } from './settle-code';
