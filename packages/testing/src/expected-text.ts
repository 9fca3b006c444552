import { readFileSync, writeFileSync } from 'node:fs';
import type { Transformed } from './transformer';

/** The diagnostics and the files as one text, to keep beside the input and to review. */
export function printed({ diagnostics, files }: Pick<Transformed, 'diagnostics' | 'files'>): string {
  const said = diagnostics.map(({ severity, code, message, place }) =>
    [`${severity} ${code}: ${message}`, ...(place?.element ? [`(${place.element})`] : [])].join(' '),
  );
  return [...said, ...Object.entries(files).map(([path, content]) => `==> ${path} <==\n${content}`)].join('\n');
}

/** The text in a file of expected output. With UPDATE=1 in the environment, `actual` is saved there first. */
export function expectedText(path: string, actual: string): string {
  if (process.env['UPDATE']) writeFileSync(path, actual);
  return readFileSync(path, 'utf8');
}
