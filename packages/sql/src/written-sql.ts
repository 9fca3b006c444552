/** Reads the pieces of SQL that a model of tables holds, as far as is needed to place them in a script. */
import { isCurrentTime, isNewGuid } from '@mdakit/codegen';
import { columnNamesInSql, namedBy, tagValue, writtenForTag, type Attribute, type Element } from '@mdakit/model';
import type { SchemaRules, TypeKind } from './schema-rules';
import type { Named } from './schema';

/** Enterprise Architect leaves a table's language at that of its classes, or at none. */
export const statedProductOf = ({ language }: Element): string | undefined =>
  /^(<none>|java|c#|c\+\+|c|php|python|delphi|vbnet|visual basic)$/i.test(language ?? '') ? undefined : language;

/** Whether a table, or one of its columns, speaks the product's SQL. What was made of a class speaks the model's. */
export function isAsWritten(table: Element, { product }: SchemaRules, column?: Attribute): boolean {
  if (product.test(tagValue(table, writtenForTag) ?? '')) return true;
  const isDrawn = column ? !column.origin : !table.origin || !table.attributes?.some(({ origin }) => origin);
  return isDrawn && statedProductOf(table) !== undefined;
}

const literal = String.raw`'(?:[^'\\]|''|\\[^])*'`;
const valueList = new RegExp(String.raw`^\s*\(\s*((?:${literal}\s*,?\s*)+)\)\s*`);

const escapes: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };
const textOf = (quoted: string): string =>
  quoted.slice(1, -1).replace(/''|\\([^])/g, (_all, letter?: string) => (letter ? (escapes[letter] ?? letter) : "'"));

export interface Initial {
  /** Of an `ENUM` or `SET`. */
  readonly values?: readonly string[];
  readonly initial?: string;
  readonly onUpdate?: string;
}

/** Takes apart what a column's Initial may hold: `('a','b') DEFAULT 'a'`, or `NOW() ON UPDATE NOW()`. */
export function splitInitial(written: string, mayList = true): Initial {
  const [list = '', values] = (mayList && valueList.exec(written)) || [];
  const rest = list ? written.slice(list.length).replace(/^DEFAULT\s+/i, '') : written;
  const [, initial = rest, onUpdate] =
    /^(.*?)\s*\bON UPDATE\s+((?:CURRENT_TIMESTAMP|NOW|LOCALTIME\w*)(?:\(\d?\))?)\s*$/is.exec(rest) ?? [];
  return { values: values?.match(new RegExp(literal, 'g'))?.map(textOf), initial: initial || undefined, onUpdate };
}

/** The values of a type such as `ENUM('a','b')`. */
export const valuesIn = (type: string): readonly string[] | undefined =>
  /^(ENUM|SET)\(/.test(type) ? splitInitial(type.slice(type.indexOf('('))).values : undefined;

const wrapped = /^\(*(N?'(?:[^']|'')*'|NULL)(?:::[a-z ]+(?:\([\d, ]+\))?)?\)*$/i;

/** A quoted text without the cast and the parentheses that a product's catalogue puts around it. */
export const constantIn = (written: string): string => wrapped.exec(written.trim())?.[1] ?? written;

/** One expression and no more: whatever it opens it closes, and it neither ends the statement nor starts a comment. */
function isSelfContained(sql: string): boolean {
  const bare = sql.replace(/'(?:[^'\\]|\\[^'])*'|"[^"]*"/g, '0');
  if (/['"`;#\\]|--|\/\*/.test(bare) || /[\r\n&\0]|\$[({]/.test(sql)) return false;
  let depth = 0;
  for (const character of bare) {
    depth += '(['.includes(character) ? 1 : ')]'.includes(character) ? -1 : 0;
    if (depth < 0 || (depth === 0 && character === ',')) return false;
  }
  return depth === 0;
}

const expressionStart = new RegExp(
  [
    String.raw`[\w.]+\(.*\)`,
    String.raw`(current_(date|time|timestamp|user|schema)|localtime(stamp)?|sys(date|timestamp)|(session|system)_user)\b`,
    String.raw`next value for |array\[|[\w$#."]+\.nextval$`,
    String.raw`(date|time|timestamp|interval) '|[bxe]'`,
    String.raw`('(?:[^']|'')*'|-?[\d.]+|null)\s*(::|\|\|)`,
    String.raw`\(.*[\d'(].*\)`,
    String.raw`\(\d\)`,
  ]
    .map((start) => `^(?:${start})`)
    .join('|'),
  'i',
);

/** Whether a default is to stay as written. A plain constant is not: it is checked against its type, and spelled anew. */
export function isOwnExpression(written: string, kind: TypeKind, { own }: SchemaRules): boolean {
  const sql = written.trim();
  if (!isSelfContained(sql)) return false;
  const call = sql.replace(/^\(+(.*?(?:\(\))?)\)+$/, '$1');
  if (isCurrentTime(call) || isNewGuid(call)) return own?.calls?.test(call) === true;
  const isUnchecked = !['text', 'integer', 'decimal', 'boolean', 'uuid'].includes(kind);
  return expressionStart.test(sql) || (isUnchecked && /^('(?:[^']|'')*'|-?\d[\d.]*|0x[\da-f]+)$/i.test(sql));
}

/** A type that takes a size which the type tables do not give it, as the digits of a second. */
export function withStatedSize(
  type: string,
  { length, precision }: Attribute,
  named: RegExp,
  most = Infinity,
): string | undefined {
  const size = Number(length ?? precision);
  return named.test(type) && Number.isInteger(size) && size >= 1 && size <= most ? `${type}(${size})` : undefined;
}

/** The names in a condition that are neither columns nor the product's own words. */
export function unknownColumnsIn(
  condition: string,
  columns: readonly Named[],
  { bareNames, types, quote }: SchemaRules,
): string[] {
  const isProductWord = (word: string): boolean =>
    !bareNames || bareNames.reserved.has(word) || Object.hasOwn(types, word);
  // MySQL reads double quotes as a text's.
  const quotesTexts = quote('x').startsWith('`');
  const unknown = columnNamesInSql(condition).filter(
    (word) =>
      !namedBy(word, columns) &&
      (word.quote === '' ? !isProductWord(word.text.toLowerCase()) : !(quotesTexts && word.quote === '"')),
  );
  return [...new Set(unknown.map(({ text }) => text))];
}

export const terminated = (sql: string): string => (/(--|#)[^\n]*$/.test(sql) ? `${sql}\n;` : `${sql};`);

const namePart = String.raw`(?:"[^"]+"|\[[^\]]+\]|\x60[^\x60]+\x60|[\p{L}\p{N}_$#]+)`;
export const sqlName = `${namePart}(?:\\.${namePart})*`;

const lastPart = new RegExp(`${namePart}$`, 'u');

export const lastPartOf = (name: string): string => lastPart.exec(name)?.[0] ?? name;

/** As it would be found in any case and with any quotes. */
export const bareName = (name: string): string =>
  lastPartOf(name)
    .replace(/^["`[]|["`\]]$/g, '')
    .toLowerCase();

export const triggerTableIn = (sql: string): string =>
  new RegExp(String.raw`\bTRIGGER\b[^]*?\bON\s+(${sqlName})`, 'iu').exec(sql)?.[1] ?? '';

/** In lower case. */
export const wordsOf = (sql: string): Set<string> => new Set(sql.toLowerCase().match(/[\p{L}\p{N}_$#]+/gu));

/** Tells whether some SQL holds a name, given in lower case, as a word of its own. */
export function mentionsIn(sql: string): (name: string) => boolean {
  const text = sql.toLowerCase();
  const words = wordsOf(sql);
  return (name) => (/^[\p{L}\p{N}_$#]+$/u.test(name) ? words.has(name) : text.includes(name));
}
