import { unlessThrown } from '@mdakit/model';

/** Parses JSON in which the commas between lines may be missing or superfluous, as in one side of a merge conflict. */
export function parseTolerantly(text: string): object | undefined {
  const lines = text.split('\n').flatMap((line) => line.trim().replace(/,$/, '') || []);
  const needsComma = (line: string, next = '}'): boolean => !/[[{:]$/.test(line) && !/^[\]}]/.test(next);
  const mended = lines.map((line, at) => (needsComma(line, lines[at + 1]) ? `${line},` : line)).join('');
  const parsed = unlessThrown((): unknown => JSON.parse(mended));
  return typeof parsed === 'object' && parsed !== null ? parsed : undefined;
}
