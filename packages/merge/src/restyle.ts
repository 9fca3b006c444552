/** Gives generated text the layout of the edited file, so that what is taken from it fits in. */
import { mostCommon } from '@mdakit/model';
import { allMembers, bodyOf, membersOf } from './outline';
import {
  applyEdits,
  childOf,
  descendants,
  is,
  isComment,
  isString,
  siblingOf,
  textOf,
  type Edit,
  type Node,
} from './syntax-tree';

export function indentAt({ source: { text }, start }: Node): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', start) + 1, start))?.[0] ?? '';
}

const startsLine = (node: Node): boolean =>
  /^[ \t]*$/.test(node.source.text.slice(node.source.text.lastIndexOf('\n', node.start) + 1, node.start));

/** One step of a file's indentation. */
export function indentUnit(root: Node): string | undefined {
  const steps = allMembers(root).flatMap((type) =>
    membersOf(bodyOf(type))
      .filter(startsLine)
      .map((member) => indentAt(member).slice(indentAt(type).length)),
  );
  return mostCommon(steps.filter(Boolean));
}

/** The bodies that span lines. */
function bodiesOf(root: Node, ofTypes: boolean): Node[] {
  const members = allMembers(root).filter(({ role }) => (role === 'type' || role === 'namespace') === ofTypes);
  const bodies = members.flatMap((member) => childOf(member, 'body') ?? childOf(member, 'accessors') ?? []);
  return bodies.filter((body) => /^\{.*\n/s.test(textOf(body)));
}

/** The starts of lines that are not inside a string, with their indentation. */
export function indents(root: Node): Edit[] {
  const strings = descendants(root, (node) => !isString(node)).filter(
    (node) => isString(node) && textOf(node).includes('\n'),
  );
  return [...root.source.text.matchAll(/(?<=^|\n) *(?=\S)/g)]
    .map(({ 0: text, index }) => ({ start: index, end: index + text.length, text }))
    .filter((line) => !strings.some(({ start, end }) => start < line.start && line.start < end));
}

export function restyle(next: Node, edited: Node, lineEnd: string): string {
  const [from = '    ', to = from] = [indentUnit(next), indentUnit(edited)];
  const converted = (indent: string): string =>
    to.repeat(Math.floor(indent.length / from.length)) + ' '.repeat(indent.length % from.length);
  const edits = from === to ? [] : indents(next).map((it) => ({ ...it, text: converted(it.text) }));

  for (const ofTypes of [true, false]) {
    const onOwnLine =
      mostCommon(bodiesOf(edited, ofTypes).map(startsLine)) ?? mostCommon(bodiesOf(edited, true).map(startsLine));
    for (const body of bodiesOf(next, ofTypes)) {
      const before = siblingOf(body, -1);
      if (onOwnLine === undefined || onOwnLine === startsLine(body) || !before || isComment(before)) continue;
      const text = onOwnLine ? `\n${converted(indentAt(body.parent ?? body))}` : ' ';
      edits.push({ start: before.end, end: body.start, text });
    }
  }

  const stringsIn = (root: Node): Node[] => descendants(root).filter((it) => it.named && is(it, 'quotedString'));
  const quote = mostCommon(stringsIn(edited).map((node) => textOf(node).charAt(0)));
  for (const node of quote ? stringsIn(next) : []) {
    const content = textOf(node).slice(1, -1);
    if (!/['"]/.test(content)) edits.push({ start: node.start, end: node.end, text: quote + content + quote });
  }
  return applyEdits(next.source.text, edits).replace(/\r?\n/g, lineEnd);
}
