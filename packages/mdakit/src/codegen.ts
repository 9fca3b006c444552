export { namespacePackagesOf, toFileName, toIdentifier } from '@mdakit/codegen';
export type { CodeUnit, GeneratedFile, Generator, MergeOutcome, NameKind, NamingPolicy } from '@mdakit/codegen';
export { mergeFile, type MergeInput } from './merge-file';
