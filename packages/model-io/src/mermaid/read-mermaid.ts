import type { Diagram } from '../class-diagram/diagram';
import { linesOf } from '../class-diagram/line-parser';
import type { Line } from '../class-diagram/statements';
import { erStatements } from './er-lines';

const styling =
  /^(?:%%|(?:direction|style|classDef|cssClass|click|link|callback|title)\s+["\w]|acc(?:Title|Descr)\s*[:{]|class\s+[\w,]+\s+[\w,]+;?$)/;

/** Adds Mermaid's class and entity diagrams, alone in a file or in the fenced blocks of a Markdown page. */
export async function addMermaid(diagram: Diagram, page: string, file: string): Promise<void> {
  const lines = linesOf(page, file);
  let within: Pick<Line, 'dialect' | 'diagram'> | undefined;
  for (let at = 0, line = lines[0]; line; line = lines[++at]) {
    let { text } = line;
    if (/^(classDiagram|erDiagram|```|~~~|:::$|<\/|@startuml)/.test(text)) {
      diagram.checkClosed();
      const dialect = text.startsWith('erDiagram') ? 'mermaid-er' : 'mermaid';
      within = /^\w/.test(text) ? { dialect, diagram: -line.number } : undefined;
      continue;
    }
    if (!within || text === '') continue;
    // A note's quotes and a description's braces may span lines.
    const closing = /^note\b[^"]*"[^"]*$/.test(text) ? '"' : /^accDescr\s*\{[^}]*$/.test(text) ? '}' : undefined;
    for (let next = closing && lines[++at]; next; next = lines[++at]) {
      if (text.length < 10_000) text += `\n${next.text}`;
      if (next.text.includes(closing ?? '')) break;
    }
    if (within.dialect === 'mermaid' && !styling.test(text))
      ({ text } = diagram.withoutRules({ ...line, text: text.startsWith('note') ? text : withSigns(text) }));
    const bare = text.startsWith('note') ? text : withAngleBrackets(text.replace(/\s%%.*|;$/, ''));
    const plain = { ...line, ...within, text: bare };
    if (diagram.takeBlockLine(plain) || styling.test(text)) continue;
    if (within.dialect === 'mermaid-er') addErLine(diagram, plain);
    else await addClassLine(diagram, plain);
  }
}

async function addClassLine(diagram: Diagram, line: Line): Promise<void> {
  const statement = await diagram.parser.statement(line);
  if (statement) diagram.add(statement, line);
  else if (line.text.endsWith('{')) diagram.openGroup(line);
}

function addErLine(diagram: Diagram, line: Line): void {
  const statements = erStatements(line.text);
  for (const statement of statements ?? []) diagram.add(statement, line);
  if (statements) return;
  diagram.parser.refuse(line, 'an entity or relationship');
  if (line.text.endsWith('{')) diagram.openGroup(line);
}

const withSigns = (text: string): string => text.replaceAll('&lt;', '<').replaceAll('&gt;', '>');

/** `Map~K, List~V~~` is Mermaid's way to write `Map<K, List<V>>`. */
function withAngleBrackets(line: string): string {
  const text = withSigns(line);
  let remaining = text.slice(1).split('~').length - 1;
  let depth = 0;
  return text.replace(/(?<=.)~/g, (tilde, at: number) => {
    const opens =
      /[\p{L}\d_]/u.test(text.charAt(at - 1)) && /[\p{L}\d_[(?*]/u.test(text.charAt(at + 1)) && remaining > depth + 1;
    remaining--;
    if (!opens && depth === 0) return tilde;
    depth += opens ? 1 : -1;
    return opens ? '<' : '>';
  });
}
