/** Ways to keep a model's text from becoming a part of the language that it is written into. */

const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();

const entities: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export type Escape =
  'line' | 'xml' | 'markdown' | 'mermaid' | 'string' | 'quotes' | 'apostrophes' | 'url' | 'backslashes' | 'basic';

/** @internal */
export const escapes: Readonly<Record<Escape, (text: string) => string>> = {
  line: oneLine,
  xml: (text) => text.replace(/[&<>"']/g, (it) => entities[it] ?? '&#39;').replace(/[^\P{Cc}\t\n\r]/gu, ' '),
  /** On one line, so that it also stays in its cell of a table. */
  markdown: (text) =>
    text
      .trim()
      .replace(/[\\`*[\]|~$]|(?<![\p{L}\d])_|_(?![\p{L}\d])|^[#+=-]|(?<=^\d+)[.)]/gu, '\\$&')
      .replace(/[&<>]/g, (it) => entities[it] ?? it)
      .replace(/\s*[\r\n]\s*/g, '<br>')
      .replace(/\p{Cc}/gu, ' '),
  mermaid: (text) => oneLine(text).replace(/[^\p{L}\d_ .,-]/gu, (it) => `#${it.codePointAt(0)};`),
  /** Between the double quotes of JSON, YAML and the languages that follow C. */
  string: (text) => JSON.stringify(text).slice(1, -1),
  /** Between the double quotes of C, C++ and PHP. */
  backslashes: (text) =>
    text.replace(/[^ -~]|["\\$]/gu, (it) => {
      if (it === '"' || it === '\\') return `\\${it}`;
      if (/[\p{L}\p{N}]/u.test(it)) return it;
      return [...Buffer.from(it)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
    }),
  /** Between double quotes that are written twice, as in CSV. */
  quotes: (text) => text.replaceAll('"', '""'),
  /** The same in Visual Basic, where typographic quotes end a string too. */
  basic: (text) =>
    text.replace(/["\u201C\u201D\uFF02\p{Cc}\u2028\u2029]/gu, (it) =>
      it === '"' ? '""' : `" & ChrW(${it.charCodeAt(0)}) & "`,
    ),
  /** The same for single quotes, as in SQL and Pascal. */
  apostrophes: (text) => text.replaceAll("'", "''"),
  url: (text) =>
    text
      .split('/')
      .map((part) => encodeURIComponent(part).replace(/[()]/g, (it) => (it === '(' ? '%28' : '%29')))
      .join('/'),
};

/** Lines of a comment. Nothing in them ends it, or carries it on into the next line. */
export function commentLines(prefix: string, text: string, width: number): string[] {
  const safe = text
    .trim()
    .replace(/\*(?=\/)|\/(?=\*)|\?(?=>)|--(?=>)/g, '$& ')
    .replace(/\\(?=u)/g, '\\\\');
  const pieces = new RegExp(String.raw`\S.{0,${Math.max(width - prefix.length, 20) - 1}}(?=\s|$)|\S+`, 'g');
  return (safe === '' ? [] : safe.split(/\r\n|[\n\r\u0085\u2028\u2029]/))
    .map((line) => line.replace(/[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu, ' '))
    .flatMap((line) => line.match(pieces) ?? [''])
    .map((line) => (prefix + line).trimEnd().replace(/\\$/, '\\.'));
}
