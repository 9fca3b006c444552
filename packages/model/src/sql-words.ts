/** Finds the names in SQL that someone wrote, in any product's spelling. It reads words, and knows no grammar. */

export interface SqlWord {
  /** `keyword` is a bare word that structures SQL, and so cannot be a name. */
  readonly kind: 'name' | 'keyword' | 'constant' | 'sign';
  /** Without quotes. A keyword is in lower case. */
  readonly text: string;
  /** The character that opens a quoted name, or nothing. */
  readonly quote: string;
  readonly start: number;
  readonly end: number;
}

const keywords = new Set(
  `all and any as asc begin between by case cast collate create cross current_date current_time current_timestamp
  current_user declare default delete desc distinct else elseif elsif end escape except exists false for from full glob
  group having if ilike in inner insert intersect into is join left like limit natural not null of on only or order
  outer regexp return returning right rlike select set similar then to true union update user using values when where
  while with xor`.split(/\s+/),
);

const bareName = String.raw`[\p{L}_][\p{L}\p{M}\p{N}_$#]*`;

const words = new RegExp(
  [
    String.raw`(?<comment>--.*|/\*[^]*?\*/)`,
    String.raw`(?<constant>[nebx]?'(?:[^']|'')*'|\d[\w.]*|@+\w+)`,
    // Brackets straight after a name or a parenthesis are an array's.
    String.raw`(?<quoted>"(?:[^"]|"")+"|\x60(?:[^\x60]|\x60\x60)+\x60|(?<![\w")\]])\[[^\]']+\])`,
    `(?<bare>${bareName})`,
    String.raw`\$\w*\$|::|\S`,
  ].join('|'),
  'giu',
);

export function wordsInSql(sql: string): SqlWord[] {
  return [...sql.matchAll(words)].flatMap(({ 0: text, index: start, groups = {} }): SqlWord[] => {
    const word = { text, quote: '', start, end: start + text.length };
    if (groups['comment']) return [];
    if (groups['quoted']) {
      const closing = text.slice(-1);
      return [
        {
          ...word,
          kind: 'name',
          quote: text.charAt(0),
          text: text.slice(1, -1).replaceAll(closing + closing, closing),
        },
      ];
    }
    if (!groups['bare']) return [{ ...word, kind: groups['constant'] ? 'constant' : 'sign' }];
    const isKeyword = keywords.has(text.toLowerCase()) && sql[start - 1] !== '.';
    return [isKeyword ? { ...word, kind: 'keyword', text: text.toLowerCase() } : { ...word, kind: 'name' }];
  });
}

/** Whether it is one of these keywords or signs. */
export const isSqlWord = (word: SqlWord | undefined, ...texts: string[]): boolean =>
  word?.quote === '' && texts.includes(word.text.toLowerCase());

/** Whether the name at this place follows a value, as an alias, a type or a unit does. */
export function followsValue(all: readonly SqlWord[], at: number): boolean {
  const before = all[at - 1];
  return before?.kind === 'name' || before?.kind === 'constant' || isSqlWord(before, 'as', '::', 'collate', ')', 'end');
}

/** Whether the word at this place stands where a column can. */
export function mayBeColumn(all: readonly SqlWord[], at: number): boolean {
  const [word, next] = [all[at], all[at + 1]];
  if (word?.kind !== 'name' || followsValue(all, at) || isSqlWord(next, '(', '.')) return false;
  if (
    isSqlWord(all[at - (isSqlWord(all[at - 1], 'not') ? 2 : 1)], 'is') &&
    !word.quote &&
    /^(json|unknown)$/i.test(word.text)
  )
    return false;
  // As in DATE '2030-01-01', INTERVAL 1 DAY and EXTRACT(YEAR FROM day).
  const isPartOfDate =
    isSqlWord(all[at - 1], '(') &&
    isSqlWord(all[at - 2], 'extract', 'datediff', 'dateadd', 'datepart', 'timestampdiff', 'timestampadd');
  const isUnit = isPartOfDate && /^(year|quarter|month|week|day|hour|minute|second|epoch)$/i.test(word.text);
  return word.quote !== '' || !(isUnit || next?.kind === 'constant');
}

/** The words of a condition that can be columns. */
export function columnNamesInSql(condition: string): SqlWord[] {
  const all = wordsInSql(condition);
  return all.filter((_word, at) => mayBeColumn(all, at));
}

/** The item of this name, exact case preferred. */
export function namedBy<T extends { readonly name: string }>(
  { text }: Pick<SqlWord, 'text'>,
  items: readonly T[],
): T | undefined {
  return items.find(({ name }) => name === text) ?? items.find(({ name }) => name.toLowerCase() === text.toLowerCase());
}

/** Another name in the quotes of a word. Nothing if the word has none and the name needs some, which differ by product. */
export function respelled({ quote }: SqlWord, name: string): string | undefined {
  const closing = quote === '[' ? ']' : quote;
  if (quote !== '') return quote + name.replaceAll(closing, closing + closing) + closing;
  return new RegExp(`^${bareName}$`, 'u').test(name) && !keywords.has(name.toLowerCase()) ? name : undefined;
}

/** Replaces those of the words for which there is a replacement. */
export function withNamesReplaced(
  sql: string,
  names: readonly SqlWord[],
  replacementOf: (word: SqlWord) => string | undefined,
): string {
  return names.reduceRight((text, word) => {
    const replacement = replacementOf(word);
    return replacement === undefined ? text : text.slice(0, word.start) + replacement + text.slice(word.end);
  }, sql);
}
