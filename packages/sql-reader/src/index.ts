import { attemptAsync, type Model, type Result } from '@mdakit/model';
import { headOf, type Reader, type SourceFile } from '@mdakit/model-io';

const startsTable = /^[ \t]*CREATE\s+(\w+\s+){0,3}TABLE\s/im;
/** A page or a program may quote SQL, but does not start as a script does. */
const startsScript = /^\s*(--|\/\*|#\s|\\|(CREATE|DROP|SET|USE|BEGIN|START|PRAGMA|IF|ALTER|REM|PROMPT)\b)/i;

const startsDbmlTable = /^[ \t]*Table[ \t]+[^\s{(][^\n{(]*(\[[^\n]*\])?\s*\{/im;

function isSql({ name, bytes, entries }: SourceFile): boolean {
  if (entries) return true;
  const head = headOf(bytes, 2 ** 20);
  if (/\.(sql|ddl)$/i.test(name)) return /\b(CREATE|ALTER|INSERT|SELECT|DROP|SET)\s/i.test(head);
  return startsScript.test(head) && startsTable.test(head) && !head.includes('```');
}

/** A format's code is loaded only when a file has it. */
export const sqlReaders: readonly Reader[] = [
  {
    name: 'dbml',
    recognizes: ({ name, bytes }) => !/\.(sql|md)$/i.test(name) && startsDbmlTable.test(headOf(bytes, 2 ** 20)),
    read: (file, options) =>
      attemptAsync(async (report) => (await import('./dbml/read-dbml')).read(file, options, report)),
  },
  {
    name: 'sql',
    recognizes: isSql,
    read: (file, options) => attemptAsync(async (report) => (await import('./read-sql')).read(file, options, report)),
  },
];

/** The model of a script in memory. It may create nothing. `db` names a product that the text does not show. */
export function readScript(text: string, { name, db }: { name: string; db?: string }): Promise<Result<Model>> {
  return attemptAsync(async (report) => (await import('./read-sql')).readText(text, name, db, report));
}
