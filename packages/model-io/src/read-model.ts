import { attemptAsync, fail, unwrap, type Model, type Result } from '@mdakit/model';
import { builtInReaders } from './built-in-readers';
import { checkLimit } from './limits';
import { notAModel } from './messages';
import { withoutOwnBases } from './own-bases';
import type { Reader, ReadOptions, SourceFile } from './reader';
import { describeContent } from './sniffing';

/** Reads a model in any format, which is recognized by content. */
export function readModel(
  file: SourceFile,
  options: ReadOptions = {},
  readers: readonly Reader[] = builtInReaders,
): Promise<Result<Model>> {
  return attemptAsync(async (report) => {
    checkLimit('fileSize', file.bytes.length, { file: file.name });
    const reader = readers.find((candidate) => candidate.recognizes(file));
    if (!reader) fail(notAModel(describeContent(file.bytes), { file: file.name }));
    return withoutOwnBases(unwrap(await reader.read(file, options), report), file.name, report);
  });
}
