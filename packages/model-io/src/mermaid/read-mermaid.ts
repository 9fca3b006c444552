import type { Model, Report } from '@mdakit/model';
import { Diagram } from '../class-diagram/diagram';
import { linesOf } from '../class-diagram/line-parser';
import type { Line } from '../class-diagram/statements';
import type { ReadOptions, SourceFile } from '../reader';
import { textOf } from '../text/decode-text';

const styling =
  /^(?:%%|(?:direction|style|classDef|cssClass|click|link|callback|title)\s+["\w]|acc(?:Title|Descr)\s*:|class\s+[\w,]+\s+\w+;?$)/;

/** Reads a Mermaid class diagram, alone in a file or in the fenced blocks of a Markdown page. */
export async function read(file: SourceFile, { encoding }: ReadOptions, report: Report): Promise<Model> {
  const diagram = new Diagram(file.name, report);
  const lines = linesOf(textOf(file, encoding), file.name);
  let inside = false;
  for (let at = 0, line = lines[0]; line; line = lines[++at]) {
    let { text } = line;
    if (/^(classDiagram|```|~~~|:::$|<\/)/.test(text)) {
      diagram.checkClosed();
      inside = text.startsWith('classDiagram');
      continue;
    }
    if (!inside || text === '') continue;
    // A note's quotes and a description's braces may span lines.
    const closing = /^note\b[^"]*"[^"]*$/.test(text) ? '"' : /^accDescr\s*\{[^}]*$/.test(text) ? '}' : undefined;
    for (let next = closing && lines[++at]; next; next = lines[++at]) {
      if (text.length < 10_000) text += `\n${next.text}`;
      if (next.text.includes(closing ?? '')) break;
    }
    const plain: Line = {
      ...line,
      dialect: 'mermaid',
      text: text.startsWith('note') ? text : withAngleBrackets(text.replace(/\s%%.*|;$/, '')),
    };
    if (diagram.takeBlockLine(plain) || styling.test(text) || /^accDescr\s*\{/.test(text)) continue;
    const statement = await diagram.parser.statement(plain);
    if (statement) diagram.add(statement, plain);
    else if (plain.text.endsWith('{')) diagram.openGroup(plain);
  }
  return diagram.finish();
}

/** `Map~K, List~V~~` is Mermaid's way to write `Map<K, List<V>>`. */
function withAngleBrackets(line: string): string {
  const text = line.replaceAll('&lt;', '<').replaceAll('&gt;', '>');
  let remaining = text.slice(1).split('~').length - 1;
  let depth = 0;
  return text.replace(/(?<=.)~/g, (tilde, at: number) => {
    const opens = /\w/.test(text.charAt(at - 1)) && /[\w[(?*]/.test(text.charAt(at + 1)) && remaining > depth + 1;
    remaining--;
    if (!opens && depth === 0) return tilde;
    depth += opens ? 1 : -1;
    return opens ? '<' : '>';
  });
}
