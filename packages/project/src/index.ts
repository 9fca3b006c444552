export { commit, recover, type Write } from './commit';
export * from './disk';
export { hearSignals } from './endings';
export { hasUnfinishedCommit } from './journal';
export { folded } from './letter-case';
export { cacheFolder, lockProject } from './lock';
export { editedFileStays, stateDamaged } from './messages';
export { FileMemory, PendingFiles, plainText } from './pending-files';
