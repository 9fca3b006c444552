import { applyEdits, bodyOf, indents, indentUnit, membersOf, type Declaration, type Node } from '@mdakit/merge';

const namespaceIn = (root: Node): Declaration | undefined => membersOf(root).find(({ role }) => role === 'namespace');

/** Turns a block namespace into a file-scoped one, or back, when the edited file has the other sort. */
export function matchNamespaceStyle(root: Node, edited: Node): string {
  const { text } = root.source;
  const [ours, theirs] = [namespaceIn(root), namespaceIn(edited)];
  if (!ours?.name || !theirs || !bodyOf(ours) === !bodyOf(theirs)) return text;
  const unit = indentUnit(root) ?? '    ';
  const [body, nameEnd] = [bodyOf(ours), ours.name.end];
  const inner = indents(root).filter(({ start }) => start > (body?.start ?? nameEnd));
  if (!body) {
    const opening = {
      start: nameEnd,
      end: ours.end + (/^\n(?=\n)/.exec(text.slice(ours.end))?.[0].length ?? 0),
      text: '\n{',
    };
    return `${applyEdits(text, [opening, ...inner.map((it) => ({ ...it, text: unit + it.text }))]).trimEnd()}\n}\n`;
  }
  const braces = [
    { start: nameEnd, end: body.start + 1, text: ';\n' },
    { start: text.slice(0, body.end - 1).trimEnd().length, end: body.end, text: '' },
  ];
  return applyEdits(text, [...braces, ...inner.map((it) => ({ ...it, text: it.text.slice(unit.length) }))]);
}
