import type { MergeRequest } from './contract';
import { resolve } from './references';
import { changedLines, type Revisions } from './revisions';
import { descendants, isIdentifier, lineOf, textOf, wordsOf, type Node } from './syntax-tree';
import { isInTypePosition } from './uses';

/** The hand-written uses of what the model has renamed in a declaration that the syntax does not read as one. */
export function unreadRenames(
  { base, next }: MergeRequest,
  { ids, edited }: Revisions,
  before: Node,
): [string, number[]][] {
  const read = new Set(ids.values());
  const unread = Object.entries(base.symbols ?? {}).filter(([id]) => !read.has(id));
  const [generated, written] = [base.content, edited.source.text].map((text) =>
    text.split('\n').map((it) => it.trim()),
  );
  return changedLines({ ...base, symbols: Object.fromEntries(unread) }, next).flatMap(([old, now = old]) => {
    const start = before.source.text.indexOf(`\n${old}\n`);
    const onLine = descendants(before).filter(
      (it) => isIdentifier(it) && it.start > start && it.start <= start + old.length,
    );
    const name = onLine.find((it) => !isInTypePosition(it) && !wordsOf(now).includes(textOf(it)));
    if (!name || onLine.some((it) => resolve(it)?.local)) return [];
    const uses = descendants(edited).filter((it) => isIdentifier(it) && textOf(it) === textOf(name));
    const lines = uses.map(lineOf).filter((line) => !generated?.includes(written?.[line - 1] ?? ''));
    return lines.length > 0 ? [[textOf(name), lines]] : [];
  });
}
