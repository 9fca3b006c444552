/** In a file, a value that stands alone on its line is a block of lines: indented as it is, and gone when empty. */

type Node = hbs.AST.Node;
type Content = Node & { value: string };

const lineEnd = /^[ \t]*\r?\n/;
const isContent = (node: Node | undefined): node is Content => node?.type === 'ContentStatement';

/** Takes the indent and the line break of such values out of the text around them, and gives each one's indent. */
export function liftOwnLines(parsed: readonly Node[], source: string): { body: Node[]; indents: Map<Node, string> } {
  // Parsed templates are kept between runs, so their text is changed in a copy.
  const body = parsed.map((node) => (isContent(node) ? { ...node } : node));
  const lines = source.split('\n');
  const indents = new Map<Node, string>();
  body.forEach((node, at) => {
    const { start, end } = node.loc;
    const indent = lines[start.line - 1]?.slice(0, start.column) ?? '';
    if (`${indent}${lines[end.line - 1]?.slice(end.column)}`.trim() !== '') return;
    // Handlebars has taken a partial's already.
    if (node.type === 'PartialStatement') indents.set(node, indent);
    if (node.type !== 'MustacheStatement') return;
    const [before, after] = [body[at - 1], body[at + 1]];
    // A ~ on either side has joined it to another line.
    if (!isContent(after) || !lineEnd.test(after.value) || (node as hbs.AST.MustacheStatement).strip.open) return;
    if (isContent(before)) before.value = before.value.replace(/[ \t]*$/, '');
    after.value = after.value.replace(lineEnd, '');
    indents.set(node, indent);
  });
  return { body, indents };
}

export function asLines(text: string, indented: (lines: string) => string): string {
  return text === '' ? '' : indented(text.endsWith('\n') ? text : `${text}\n`);
}
