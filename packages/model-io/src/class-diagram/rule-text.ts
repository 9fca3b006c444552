/** Finds the rules in the text of a diagram, and the values of properties that hold brackets. */
import type { Constraint } from '@mdakit/model';

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A rule, or else the value of a property. */
export interface Finding extends Span {
  readonly rule?: Omit<Constraint, 'at'>;
  /** Where the rule's text starts. A quotation has no place, so that its faults stay warnings, as in its own tool. */
  readonly textStart?: number;
  /** No word marks it as a rule. */
  readonly isBare?: boolean;
  readonly value?: string;
}

const quotation = /"(?:\\.|[^"\\\n])*"|"[^"\n]*"|(?<![\p{L}\d])'(?:\\.|[^'\\\n])*'/uy;
const quotations = new RegExp(quotation.source, 'gu');
const longestList = 20_000;

/** The entries of the list that opens at `open`. Nothing where it does not close. */
function entriesAt(text: string, open: number): Span[] | undefined {
  const entries: Span[] = [];
  const closing = text[open] === '{' ? '}' : ']';
  let [start, depth, inner] = [open + 1, 0, 0];
  for (let at = start; at < Math.min(text.length, open + longestList); at++) {
    const char = text.charAt(at);
    quotation.lastIndex = at;
    if ((char === '"' || char === "'") && quotation.test(text)) at = quotation.lastIndex - 1;
    else if (char === text[open]) depth++;
    else if (char === closing && depth-- === 0) return [...entries, { start, end: at }];
    else if (char === closing) continue;
    else if ('([{'.includes(char)) inner++;
    else if (')]}'.includes(char)) inner = Math.max(inner - 1, 0);
    else if (depth + inner === 0 && ',;'.includes(char) && !/\blet\b(?!.*\bin\b)/s.test(text.slice(start, at))) {
      entries.push({ start, end: at });
      start = at + 1;
    }
  }
  return undefined;
}

function trimmed(text: string, { start, end }: Span): Span {
  const part = text.slice(start, end);
  return { start: end - part.trimStart().length, end: start + part.trimEnd().length };
}

const clause = /^(?:context\s[^]*?\s)?(inv|invariant|derive|pre|post)(?:\s+([\p{L}_][\p{L}\d_]*))?\s*:(?!:)/u;
const kindsByWord: Readonly<Record<string, Constraint['kind']>> = {
  derive: 'derivation',
  derivation: 'derivation',
  pre: 'precondition',
  post: 'postcondition',
};
const quotedRule =
  /^constraint(?: (derivation|initial|body|precondition|postcondition))?(?: (["'])(.*?)\2)?=(["'])(.*)\4$/s;
const property = /^([\p{L}\d_ .@$/-]+?)\s*(?:=(?![=>])|:(?!:))\s*(.*)$/su;

const unescaped = (text: string): string =>
  text.replace(/&#(\d{1,5});/g, (_, code: string) => String.fromCharCode(Number(code)));

/** `{a = b}` is a tag, and `{List<T>}` or `{>0}` says nothing that could be checked. */
function isCondition(entry: string): boolean {
  const bare = entry.replace(quotations, '""').replace(/<<.*?>>|(?<=\w)<[\w ,.?<>]+>|<\/?[a-z]+(:[^<>]*)?>/g, '');
  const [, name, value = ''] = property.exec(bare) ?? [];
  if (name === undefined) return /^[\p{L}\d_(-].*([<>=≤≥≠]|\simplies\s|\.\w+\()|^self\./su.test(bare);
  return /^self\./.test(name) || (!/^[^=]*:/.test(name + bare.charAt(name.length)) && joinsConditions.test(value));
}

const joinsConditions = /\simplies\s|\s(and|or|xor)\s.*[<>=]/s;

function statedRule(text: string, span: Span): Finding | undefined {
  const entry = text.slice(span.start, span.end);
  const [, word, name = ''] = clause.exec(entry) ?? [];
  if (word) return { ...span, rule: { name, text: entry, kind: kindsByWord[word] }, textStart: span.start };
  const [, kind, , title = '', , quoted] = quotedRule.exec(entry) ?? [];
  if (quoted !== undefined)
    return { ...span, rule: { name: unescaped(title), text: unescaped(quoted), kind: kind as Constraint['kind'] } };
  const [, lead = '', tag, quote = '', body = ''] =
    /^((derive|derivation|inv|invariant)\s*=\s*("?))(.+)\3$/s.exec(entry) ?? [];
  if (!tag) return undefined;
  const rule = { name: '', text: quote ? unescaped(body.replaceAll('\\"', '"')) : body, kind: kindsByWord[tag] };
  return { ...span, rule, textStart: span.start + lead.length };
}

function bracketedValue(text: string, { start, end }: Span): Finding | undefined {
  const [, name = '', written = ''] = property.exec(text.slice(start, end)) ?? [];
  const quoted = /^"(.*)"$/s.exec(written)?.[1];
  if (!written || !(/^(pattern|regexp?)$/i.test(name) || /[{}[\]()]|&#/.test(quoted ?? ''))) return undefined;
  return { start: end - written.length, end, value: unescaped(quoted ?? written) };
}

/** Where a line of a note begins, also of one that is written in a single line. */
const startsNoteLine = /(?:^|\n|\\n|<br\s*\/?>|^note\b[^"\n]*?(?:(?<!:):(?!:)|"))[ \t]*$/i;

function inLists(text: string, from: number, isNote: boolean): Finding[] {
  const found: Finding[] = [];
  const opening = /\{|(?<!\S)\[/g;
  opening.lastIndex = from;
  for (let open = opening.exec(text); open; open = opening.exec(text)) {
    const entries = entriesAt(text, open.index)?.map((entry) => trimmed(text, entry)) ?? [];
    // A note may show code or data, whose braces hold no rule.
    const mayBeBare =
      open[0] === '{' &&
      (!isNote || (entries.length === 1 && startsNoteLine.test(text.slice(Math.max(open.index - 200, 0), open.index))));
    for (const span of entries) {
      const entry = text.slice(span.start, span.end);
      const finding = statedRule(text, span) ?? (isNote ? undefined : bracketedValue(text, span));
      if (finding) found.push(finding);
      else if (mayBeBare && isCondition(entry))
        found.push({ ...span, rule: { name: '', text: entry }, textStart: span.start, isBare: true });
    }
    opening.lastIndex = entries.at(-1)?.end ?? opening.lastIndex;
  }
  return found;
}

/** In a line that is no note, from the offset `from` on. */
export const findingsInLine = (text: string, from: number): Finding[] => inLists(text, from, false);

/** Without braces, a rule starts a line with `context` or `inv`, and ends before the next or an empty line. */
export function findingsInNote(text: string, end = text.length): Finding[] {
  const listed = inLists(text, 0, true);
  const heads = [
    ...text.matchAll(/\b(?:context\s+\S[^\n]{0,200}?\s+(?:inv|derive|pre|post)|inv)(?: +[\p{L}\d_]+)? *:(?!:)/gu),
  ]
    .map(({ index }) => index)
    .filter((at) => !listed.some((one) => one.start <= at && at < one.end))
    .filter((at) => startsNoteLine.test(text.slice(Math.max(at - 200, 0), at)));
  const bare = heads.flatMap((start, position) => {
    const limit = Math.min(heads[position + 1] ?? end, listed.find((one) => one.start > start)?.start ?? end);
    const length = text.slice(start, limit).search(/\n\s*\n|\\n\\n|(\s|\\n|<br\s*\/?>)*\{?\s*$/);
    return statedRule(text, trimmed(text, { start, end: start + length })) ?? [];
  });
  return [...listed, ...bare].sort((left, right) => left.start - right.start);
}

/** Of the entries of all lists in a line, also of those within a class that is written in one line. */
export function propertyNamesIn(text: string): { name: string; start: number }[] {
  return [...text.matchAll(/\{|(?<!\S)\[/g)]
    .flatMap(({ index }) => entriesAt(text, index) ?? [])
    .map((entry) => trimmed(text, entry))
    .map(({ start, end }) => ({ name: text.slice(start, end).replace(/\s*[=:].*/s, ''), start }));
}
