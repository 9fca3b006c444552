/** The diagrams of a PlantUML file, and the parts of it that can be included. */
import { linesOf } from '../class-diagram/line-parser';
import { placeOfLine, type Line } from '../class-diagram/statements';
import { checkLimit } from '../limits';
import { plantUmlHeading } from '../sniffing';

export interface Block {
  /** Its `@startuml` or fence. A file that has neither is one block. */
  readonly heading: Line | undefined;
  /** Without comments, and with lines that end in `\` joined to the next. */
  readonly lines: Line[];
}

export interface SourceBlocks {
  readonly blocks: readonly Block[];
  /** Where a diagram begins that has no `@enduml`. */
  readonly unended: Line | undefined;
}

export function blocksOf(content: string, file: string): SourceBlocks {
  const all = linesOf(content, file);
  const written = content.split('\n');
  let open: Block | undefined = plantUmlHeading.test(content) ? undefined : { heading: undefined, lines: [] };
  const blocks = open ? [open] : [];
  let unended: Line | undefined;
  let inComment = false;
  for (let at = 0, line = all[0]; line; line = all[++at]) {
    let { text } = line;
    if (inComment || (text.includes("/'") && !text.startsWith("'")))
      [text, inComment] = withoutComments(text, inComment);
    if (/^(@start|@end|```|~~~)/i.test(text)) {
      // A fence around `@startuml` is no diagram of its own.
      if (open && !open.heading?.text.startsWith('@') && open.lines.every((it) => it.text === '')) blocks.pop();
      open = plantUmlHeading.test(text) ? { heading: line, lines: [] } : undefined;
      if (open) blocks.push(open);
      if (text.startsWith('@')) unended = open?.heading;
    } else if (open && !text.startsWith("'")) {
      while (/(?<!\\)\\$/.test(text) && at + 1 < all.length) {
        text = (text.slice(0, -1) + written[++at]).trim();
        checkLimit('lineLength', text.length, placeOfLine(line));
      }
      open.lines.push(text === line.text ? line : { ...line, text });
    }
  }
  return { blocks, unended };
}

/** What `file!part` means: the diagram with that id or number, counted from 0. Without a part it is the first. */
export function diagramIn({ blocks }: SourceBlocks, part = '0'): Line[] | undefined {
  if (/^\d+$/.test(part)) return blocks[Number(part)]?.lines;
  return blocks.find(({ heading }) => /\bid=([^\s,)]+)/.exec(heading?.text ?? '')?.[1] === part)?.lines;
}

/** All lines between `!startsub name` and `!endsub`. */
export function subpartIn(lines: readonly Line[], name: string): Line[] | undefined {
  let found: Line[] | undefined;
  let isInside = false;
  for (const line of lines) {
    const started = /^!startsub\s+(\S+)/.exec(line.text)?.[1];
    if (started !== undefined || /^!endsub\b/.test(line.text)) isInside = started === name;
    if (isInside) (found ??= []).push(line);
  }
  return found;
}

function withoutComments(line: string, inComment: boolean): [text: string, inComment: boolean] {
  const text = (inComment ? `/' ${line}` : line).replace(/\/'.*?'\//g, '');
  // Within a line, `/'` is as likely to be part of a default value such as '/'.
  return text.startsWith("/'") ? ['', true] : [text.trim(), false];
}
