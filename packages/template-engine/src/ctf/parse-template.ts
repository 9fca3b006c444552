import { fail, getOrAdd, placeInText, type Report } from '@mdakit/model';
import { templateSyntax, unclosedIf } from '../messages';
import type { TemplateSource } from '../transformation';
import { parseLine, type Mistake } from './parse-line';
import type { Branch, Line, Statement } from './syntax';

/** Reads a template line by line, and nests the lines in their conditions. */
export function parseTemplate({ text, file }: Pick<TemplateSource, 'text' | 'file'>, report: Report): Statement[] {
  const parsed = new Map<string, Line | Mistake>();
  const statements: Statement[] = [];
  const open: Branch[][] = [];
  let justEnded: Branch[] | undefined;
  let start = 0;

  text.split('\n').forEach((raw, position) => {
    const [line, lineStart, content] = [position + 1, start, raw.replace(/\r$/, '')];
    start += raw.length + 1;
    const refuse = (cause: string, offset = 0): never =>
      fail(templateSyntax({ cause }, placeInText(text, lineStart + offset, file)));
    const read = getOrAdd(parsed, content, () => parseLine(content));
    if (read.kind === 'blank') return;
    const body = open.at(-1)?.at(-1)?.body ?? statements;
    const ended = justEnded;
    justEnded = undefined;
    switch (read.kind) {
      case 'mistake':
        return refuse(read.cause, read.offset);
      case 'if': {
        const branches = [{ line, condition: read.condition, body: [] }];
        body.push({ kind: 'branches', line, branches });
        return void open.push(branches);
      }
      case 'elseif':
      case 'else': {
        // An endTemplate has closed its if; an else that has no other if to belong to continues that one.
        if (open.length === 0 && ended) open.push(ended);
        const branches = open.at(-1) ?? refuse('this else or elseIf has no if before it.');
        return void branches.push({ line, condition: read.kind === 'elseif' ? read.condition : undefined, body: [] });
      }
      case 'endtemplate':
        body.push({ kind: 'return', line });
        justEnded = open.pop();
        return;
      case 'endif':
        return void open.pop();
      case 'text':
      case 'assignment':
        body.push({ ...read, line });
    }
  });
  for (const [first] of open) report(unclosedIf({ file, line: first?.line ?? 1 }, { file, line: first?.line }));
  return statements;
}
