/**
 * Splits a migration as the product's own client does. Unlike the reader of scripts it guesses nothing and changes
 * nothing, since each statement goes to a database.
 */
import type { Address } from '../connection/address';

export interface Statement {
  /** Without its terminator, and without the comments before it. */
  readonly sql: string;
  readonly line: number;
  /** Its first words, in capitals and without comments. Each text or quoted name is a `?`. */
  readonly head: string;
  /** The rows that follow `COPY … FROM stdin`. */
  readonly input?: string;
  /** It is for the client, such as `\i` or `.read`. */
  readonly isCommand?: boolean;
}

const escaped = (mark: string): string => String.raw`${mark}[^${mark}\\]*(?:(?:\\[^]|${mark}{2})[^${mark}\\]*)*${mark}`;
const sticky = (...sources: string[]): RegExp => new RegExp(sources.join('|'), 'iy');

const lexes = {
  postgresql: {
    blank: sticky(String.raw`\s+|--.*`),
    quoted: sticky(`e${escaped("'")}`, `'[^']*'|"[^"]*"`, String.raw`(\$(?:[^\s\d$;'"(),]\w*)?\$)[^]*?\1`),
    command: /\\.*/y,
  },
  mysql: {
    blank: sticky(String.raw`\s+|--(?!\S).*|#.*|/\*M!999999.*?\*/|/\*(?!!|M!)[^]*?\*/`),
    quoted: sticky(escaped("'"), escaped('"'), '`[^`]*`'),
    command: /(?:\\|source\s|delimiter\s).*/iy,
  },
  sqlite: {
    blank: sticky(String.raw`\s+|--.*|/\*[^]*?(?:\*/|$)`),
    quoted: sticky(`'[^']*'|"[^"]*"`, '`[^`]*`', String.raw`\[[^\]]*\]`),
    command: /\..*/y,
  },
};
const word = /[\w\x80-\uFFFF][\w$\x80-\uFFFF]*|[^]/y;
const versionMark = /\/\*M?!\d*|\*\//y;
const copiedRows = /.*\n([^]*?)^\\\.$/my;

/** They concern only how the client shows or guards its work. */
const needless = /^(\\(un)?restrict|\\set\s+ON_ERROR_STOP|\\echo|\.bail|\.print)\b/i;
/** Its semicolons end statements of its own, up to `; END`. */
const hasBody = /^CREATE (TEMP\w* )?TRIGGER\b/;

function found(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

/** PostgreSQL's comments nest. */
function nestedComment(text: string, start: number): string | undefined {
  if (!text.startsWith('/*', start)) return undefined;
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start;
  for (let [depth, mark] = [0, marks.exec(text)]; mark; mark = marks.exec(text))
    if ((depth += mark[0] === '/*' ? 1 : -1) === 0) return text.slice(start, marks.lastIndex);
  return undefined;
}

export function statementsIn(text: string, dialect: Address['dialect']): Statement[] {
  const { blank, quoted, command } = lexes[dialect];
  const blankAt = (at: number): string | undefined =>
    found(blank, text, at) ?? (dialect === 'postgresql' ? nestedComment(text, at) : undefined);
  let [at, delimiter] = [0, ';'];

  function readStatement(): Omit<Statement, 'line'> {
    const start = at;
    let [end, head, last, depth, isInBody] = [at, '', ['', ''], 0, false];
    while (at < text.length) {
      const mayEnd = depth <= 0 && (!isInBody || /^(;|ATOMIC) END$/.test(last.join(' ')));
      if (mayEnd && text.startsWith(delimiter, at)) break;
      const skipped = blankAt(at);
      const mark = skipped ?? (dialect === 'mysql' ? found(versionMark, text, at) : undefined);
      const literal = mark ?? found(quoted, text, at);
      // A delimiter may follow a word at once, as in END$$.
      const token = literal ?? (found(word, text, at)?.split(delimiter)[0] || delimiter);
      at += token.length;
      if (skipped === undefined) end = at;
      if (mark !== undefined) continue;
      last = [last[1] ?? '', literal === undefined ? token.toUpperCase() : '?'];
      if (head.length < 200) head = `${head} ${last[1]}`.trimStart();
      if (dialect === 'postgresql') depth += Number(token === '(') - Number(token === ')');
      isInBody ||=
        dialect === 'sqlite' ? hasBody.test(head) : dialect === 'postgresql' && last.join(' ') === 'BEGIN ATOMIC';
    }
    at += delimiter.length;
    const sql = text.slice(start, end);
    copiedRows.lastIndex = at;
    const rows = head.startsWith('COPY ') && /\bFROM\s+stdin\b/i.test(sql) ? copiedRows.exec(text) : null;
    at += rows?.[0].length ?? 0;
    return { sql, head, ...(rows && { input: rows[1] }) };
  }

  const statements: Statement[] = [];
  for (let line = 1; at < text.length;) {
    const start = at;
    const [skipped, order] = [blankAt(at), found(command, text, at)];
    if (skipped !== undefined) at += skipped.length;
    else if (order !== undefined) {
      at += order.length;
      const [, next] = /^delimiter\s+(\S+)/i.exec(order) ?? [];
      delimiter = next ?? delimiter;
      if (!next && !needless.test(order)) statements.push({ sql: order, line, head: '', isCommand: true });
    } else {
      const statement = readStatement();
      if (statement.sql !== '') statements.push({ ...statement, line });
    }
    line += text.slice(start, at).split('\n').length - 1;
  }
  return statements;
}
