/** The marks that version control leaves where two branches changed the same lines. */

export interface Sides<T> {
  readonly ours: T;
  readonly theirs: T;
  /** What both started from, where that is known. */
  readonly ancestor?: T;
}

/** Git makes them longer where a file was also renamed. */
const mark = /^(?:(<|\||>)\1{6,}(?: .*)?|(=)={6,})\r?\n?$/;

export function isMark(line: string): boolean {
  return mark.test(line);
}

/** A text as each side has it, with the changes that merged cleanly. Nothing when it holds no conflict. */
export function sidesOf(text: string): (Sides<string> & { readonly line: number }) | undefined {
  if (!text.includes('<<<<<<<')) return undefined;
  const sides = { ours: '', theirs: '', ancestor: '' };
  const counts = { '<': 0, '|': 0, '=': 0, '>': 0 };
  const follows = { '<': ['>'], '|': ['<'], '=': ['<', '|'], '>': ['='] };
  let [section, firstLine] = ['>', 0];
  for (const [at, line] of text.split(/(?<=\n)/).entries()) {
    const sign = isMark(line) ? (line[0] as keyof typeof counts) : undefined;
    if (sign && follows[sign].includes(section)) {
      counts[(section = sign)]++;
      firstLine ||= at + 1;
      continue;
    }
    if (section === '>' || section === '<') sides.ours += line;
    if (section === '>' || section === '|') sides.ancestor += line;
    if (section === '>' || section === '=') sides.theirs += line;
  }
  if (counts['>'] === 0 || section !== '>') return undefined;
  return { ...sides, ancestor: counts['|'] === counts['>'] ? sides.ancestor : undefined, line: firstLine };
}
