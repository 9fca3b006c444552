/** Splits a script into statements in one pass. Rows are passed over, and never decoded. */
import type { Product } from './products';
import { endOfBatch, endOfRows, endOfStatement, startsLine } from './statement-end';
import { endOf, endOfLine, isTrivia, lexisOf, tokenAt, tokensIn, type Lexis } from './tokens';

export interface ScriptText {
  /** The text, or its bytes with a character for each. */
  readonly view: string;
  readonly decode: (start: number, end: number) => string;
}

export const plainText = (view: string): ScriptText => ({ view, decode: (start, end) => view.slice(start, end) });

export interface Statement {
  readonly kind: 'sql' | 'rows' | 'include' | 'unclosed';
  /** Without its terminator. Empty for rows. */
  readonly sql: string;
  readonly line: number;
  /** The `--` lines straight above it. */
  readonly remark?: string;
}

/** What the product's client takes for itself, to the end of the line. */
const clientCommands: Readonly<Record<Product, RegExp>> = {
  postgresql: /\\/y,
  mysql: /\\|source\s/iy,
  sqlite: /\.[a-z]/y,
  sqlserver: /:[a-z]/iy,
  oracle:
    /@|(?:REM(?:ARK)?|PRO(?:MPT)?|SET|SPOOL|WHENEVER|CONN(?:ECT)?|EXIT|QUIT|(?:UN)?DEFINE|SHOW|ACCEPT|PAUSE|START|EXEC(?:UTE)?|COLUMN)\b/iy,
};
const includes = /\\(?:ir?|include\w*|\.)\s|source\s|\.read\s|:r\s|@|START\s/iy;
const delimiterCommand = /DELIMITER[ \t]+(\S+)/iy;
const rows = /(?:INSERT|REPLACE|COPY)\s/iy;
const endOfCopy = /^\\\.$/gm;

/** Without MySQL's version comments, and with each text as it is read whatever the session's settings. */
function normalized(sql: string, lexis: Lexis): string {
  const text = sql.replace(/\r\n?/g, '\n');
  const marksEscapes = lexis.backslashes && lexis.product === 'postgresql' && text.includes('\\');
  if (
    !marksEscapes &&
    !text.includes('\u00A0') &&
    !(lexis.product === 'mysql' && text.includes('*/')) &&
    !text.includes('/*!')
  )
    return text;
  return tokensIn(text, lexis)
    .map(({ kind, start, end }) => {
      const raw = kind === 'fence' ? '' : text.slice(start, end);
      if (kind === 'word') return raw.replaceAll('\u00A0', ' ');
      return marksEscapes && raw.startsWith("'") && raw.includes('\\') ? `E${raw}` : raw;
    })
    .join('')
    .trim();
}

export function* splitScript({ view, decode }: ScriptText, product: Product, firstLine = 1): Generator<Statement> {
  let lexis = lexisOf(product);
  let delimiter = ';';
  let [line, lineEnd] = [firstLine, view.indexOf('\n')];
  const lineAt = (offset: number): number => {
    for (; lineEnd >= 0 && lineEnd < offset; line++) lineEnd = view.indexOf('\n', lineEnd + 1);
    return line;
  };
  let remarkStart: number | undefined;
  for (let at = 0; at < view.length;) {
    const start = at;
    const token = tokenAt(view, start, lexis);
    if (isTrivia(token)) {
      at = token.end;
      if (view[start] === '-' && startsLine(view, start)) remarkStart ??= start;
      else if (token.kind !== 'space' || /\n\s*\n/.test(view.slice(start, at))) remarkStart = undefined;
      continue;
    }
    const above = remarkStart;
    remarkStart = undefined;
    const skipped = view.startsWith(delimiter, start) ? start + delimiter.length : endOfBatch(view, start, lexis);
    if (skipped !== undefined || view[start] === ';') {
      at = skipped ?? start + 1;
      continue;
    }
    delimiterCommand.lastIndex = start;
    const newDelimiter = delimiterCommand.exec(view)?.[1];
    if (newDelimiter !== undefined || endOf(clientCommands[product], view, start)) {
      delimiter = newDelimiter ?? delimiter;
      at = endOfLine(view, start);
      if (endOf(includes, view, start)) yield { kind: 'include', sql: decode(start, at).trim(), line: lineAt(start) };
      continue;
    }
    const isRows = endOf(rows, view, start) !== undefined;
    const { end, next, isUnclosed } = isRows
      ? endOfRows(view, start, lexis)
      : endOfStatement(view, start, lexis, delimiter);
    at = Math.max(next, start + 1);
    if (isUnclosed) {
      at = endOfLine(view, end);
      yield { kind: 'unclosed', sql: view.slice(start, Math.min(end, start + 80)), line: lineAt(start) };
    } else if (isRows) {
      if (/^c/i.test(view.charAt(start)) && /\bFROM\s+stdin\b/i.test(view.slice(start, end)))
        at = endOf(endOfCopy, view, at) ?? view.length;
      yield { kind: 'rows', sql: '', line: lineAt(start) };
    } else {
      const sql = normalized(decode(start, end), lexis);
      const conforms = /^SET\s+standard_conforming_strings\W+(?:TO\W+)?(\w+)/i.exec(sql)?.[1];
      if (conforms) lexis = { product, backslashes: conforms.toLowerCase() === 'off' };
      const hasNotes = above !== undefined && (product === 'sqlite' || product === 'sqlserver');
      yield { kind: 'sql', sql, line: lineAt(start), ...(hasNotes && { remark: decode(above, start) }) };
    }
  }
}
