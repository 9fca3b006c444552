/** DBML as nested lines of tokens. It has no grammar beyond its brackets, so one bad line spoils no other. */

export interface Item {
  /** A `word` may have been in double quotes, and an `expression` was in backticks. */
  readonly kind: 'word' | 'text' | 'expression' | 'sign' | '(' | '[' | '{';
  readonly value: string;
  /** As written. */
  raw: string;
  readonly line: number;
  /** What stands in brackets: the lines in braces, and otherwise the parts between commas. */
  readonly parts: Item[][];
}

const tokens = new RegExp(
  [
    String.raw`(?<comment>//.*|/\*[^]*?(?:\*/|$))`,
    String.raw`'''(?<long>(?:[^\\]|\\[^])*?)'''`,
    String.raw`'(?<text>(?:[^'\\\n]|\\.)*)'`,
    String.raw`"(?<name>(?:[^"\\\n]|\\.)*)"`,
    '`(?<expression>[^`]*)`',
    String.raw`(?<word>-?\d+\.\d+|-\d+|[\p{L}\p{M}\p{N}_#$]+)`,
    String.raw`\??(?:<>|[<>-])\??|\S|\n`,
  ].join('|'),
  'gu',
);

const closers: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
const unescaped = (text: string): string =>
  text.replace(/\\([^])/g, (_all, letter: string) => ({ n: '\n', '\n': '' })[letter] ?? letter);

function dedented(text: string): string {
  const lines = text.replace(/^[ \t]*\n|\n[ \t]*$/g, '').split('\n');
  const indent = lines.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return lines.map((line) => line.slice(indent)).join('\n');
}

export function linesIn(source: string): Item[][] {
  const top: Item = { kind: '{', value: '', raw: '', line: 1, parts: [[]] };
  const open = [{ item: top, start: 0 }];
  let line = 1;
  for (const { 0: raw, index, groups: { comment, long, text, name, expression, word } = {} } of source.matchAll(
    tokens,
  )) {
    const item = (kind: Item['kind'], value: string): Item => ({ kind, value, raw, line, parts: [] });
    // A brace also ends the brackets that were left open inside it.
    const closed = open.findLastIndex(
      (one, at) => at > 0 && closers[one.item.kind] === raw && (raw === '}' || at === open.length - 1),
    );
    const { kind, parts } = open.at(-1)?.item ?? top;
    if (closed > 0) {
      for (const { item: group, start } of open.splice(closed)) group.raw = source.slice(start, index + 1);
    } else if (raw === (kind === '{' ? '\n' : ',')) parts.push([]);
    else if (raw === '(' || raw === '[' || raw === '{') {
      const group = { ...item(raw, ''), parts: [[]] };
      // A brace may stand on a line of its own.
      (parts.findLast((part) => raw !== '{' || part.length > 0) ?? parts.at(-1))?.push(group);
      open.push({ item: group, start: index });
    } else if (comment === undefined && raw !== '\n') {
      const quoted = long === undefined ? text : dedented(long);
      const named = word ?? (name && unescaped(name));
      const token =
        (quoted !== undefined && item('text', unescaped(quoted))) ||
        (expression !== undefined && item('expression', expression)) ||
        (named !== undefined ? item('word', named) : item('sign', raw));
      parts.at(-1)?.push(token);
    }
    line += raw.split('\n').length - 1;
  }
  return partsOf(top);
}

export const partsOf = (group: Item | undefined): Item[][] => group?.parts.filter((part) => part.length > 0) ?? [];

/** In lower case. A word in quotes is no keyword. */
export const keywordOf = ([first]: readonly Item[]): string => first?.raw.toLowerCase() ?? '';

export const bodyOf = (line: readonly Item[]): Item[][] => partsOf(line.find(({ kind }) => kind === '{'));

export const isSettings = (item: Item): boolean => item.kind === '[' && !/^\[\d*\]$/.test(item.raw);

/** Each setting of a line: its words in lower case, and what follows their colon. */
export function settingsOf(line: readonly Item[]): [name: string, value: Item[]][] {
  return line
    .filter(isSettings)
    .flatMap(partsOf)
    .map((part) => {
      const colon = part.findIndex(({ raw }) => raw === ':');
      const words = colon < 0 ? part : part.slice(0, colon);
      return [words.map(({ value }) => value.toLowerCase()).join(' '), colon < 0 ? [] : part.slice(colon + 1)];
    });
}

/** The names in `a.b.c` at the start of some items, and what follows. */
export function pathIn(items: readonly Item[]): { path: string[]; rest: Item[] } {
  let end = items[0]?.kind === 'word' ? 1 : 0;
  while (end > 0 && items[end]?.raw === '.' && items[end + 1]?.kind === 'word') end += 2;
  return {
    path: items.slice(0, end).flatMap(({ kind, value }) => (kind === 'word' ? value : [])),
    rest: items.slice(end),
  };
}

/** Of `Note: '…'` or `Note { '…' }`. */
export function noteIn(line: readonly Item[]): string | undefined {
  if (keywordOf(line) !== 'note' || !(line[1]?.raw === ':' || line[1]?.kind === '{')) return undefined;
  return (line[2] ?? bodyOf(line)[0]?.[0])?.value ?? '';
}
