import { attemptAsync, fail, type Report, type Result } from '@mdakit/model';
import { checkLimit } from '../limits';
import { notARepository } from '../messages';
import { fileNameOf, type ReadOptions, type SourceFile } from '../reader';
import { rootElementOf } from '../sniffing';
import { headOf } from '../text/encoding';
import type { Tables } from './rows';
import { withLog } from './write-ahead-log';

/** Which of Enterprise Architect's table-shaped formats a file is in, if any. */
export function repositoryFormatOf({ bytes }: SourceFile): 'sqlite' | 'jet' | 'native' | undefined {
  const signature = String.fromCharCode(...bytes.subarray(0, 20));
  if (signature.startsWith('SQLite format 3\0')) return 'sqlite';
  if (/^.{4}Standard (Jet|ACE) DB/s.test(signature)) return 'jet';
  const head = headOf(bytes);
  return rootElementOf(head) === 'Package' && /<Table\s+name=.t_/.test(head) ? 'native' : undefined;
}

/** The rows of some tables of a `.qea`, `.eap`, `.eapx` or native XML file. Table names are in lower case. */
export function readTables(
  file: SourceFile,
  names: readonly string[],
  options: ReadOptions = {},
): Promise<Result<Tables>> {
  return attemptAsync((report) => tablesOf(file, names, options, report));
}

export async function tablesOf(
  file: SourceFile,
  names: readonly string[],
  { encoding, open }: ReadOptions,
  report: Report,
): Promise<Tables> {
  checkLimit('fileSize', file.bytes.length, { file: file.name });
  switch (repositoryFormatOf(file)) {
    case 'sqlite':
      return (await import('./sqlite-tables')).sqliteTables(
        withLog(file, open?.(`${fileNameOf(file.name)}-wal`)),
        names,
      );
    case 'jet':
      return (await import('./jet-tables')).jetTables(file, names, encoding, report);
    case 'native':
      return (await import('./native-tables')).nativeTables(file, names, encoding);
    default:
      return fail(notARepository(undefined, { file: file.name }));
  }
}
