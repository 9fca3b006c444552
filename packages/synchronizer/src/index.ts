export type { Baseline } from './baseline';
export { parseBaseline, printBaseline } from './baseline-file';
export { baselineFromNotes, notedBaseline, type BaselineNote } from './baseline-notes';
export { interleave } from './order';
export type { Change, ConflictMode, SyncInput, SyncResult } from './contract';
export { equal } from './equality';
export { handEdits } from './hand-edits';
export { synchronize } from './synchronize';
export { xrefKey } from './identity';
