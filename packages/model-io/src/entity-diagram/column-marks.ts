/** The marks beside a column, in their usual spellings. Each may stand bare or in any kind of brackets. */
import { splitList } from '@mdakit/model';
import { addNotes, addTag, applyProperty, propertiesIn } from '../class-diagram/member-marks';
import type { Column, Reference } from './tables';

const name = String.raw`(?:"[^"]+"|[\p{L}\p{M}\d_$-]+)`;
const target = String.raw`(${name}(?:(?:\.|::)${name})*)(?:\s*\((${name}(?:\s*,\s*${name})*)\))?`;
const value = String.raw`'[^']*'|"[^"]*"|[\w.]+\([^()]*\)|\[[^\]]*\]|\{\}|[-+]?[\p{L}\d_.]+`;

export const unquoted = (text: string): string => text.replace(/^(["'`])(.*)\1$/s, '$2');

const referenceOf = (column: Column): Reference => (column.reference ??= { actions: [] });

/** `users.id`, `users(id)` or `users`. */
function setTarget(column: Column, path: string, list: string | undefined): void {
  const steps = (path.match(new RegExp(name, 'gu')) ?? []).map(unquoted);
  const columns = list ? splitList(list).map(unquoted) : steps.length > 1 ? steps.splice(-1) : undefined;
  Object.assign(referenceOf(column), { table: steps.at(-1), schema: steps.at(-2), columns });
}

function addAction(column: Column, event: string, action: string): void {
  const capitalized = (text: string): string =>
    text
      .toLowerCase()
      .replace(/[ _]+/, ' ')
      .replace(/\b\w/g, (letter) => letter.toUpperCase());
  referenceOf(column).actions.push({ name: capitalized(event), value: capitalized(action) });
}

type Effect = (column: Column, first: string, second: string | undefined) => unknown;

const mark = (pattern: string, effect: Effect): readonly [RegExp, Effect] => [
  new RegExp(String.raw`^(?:${pattern})(?![\p{L}\d_])`, 'iu'),
  effect,
];

const marks = [
  mark('PK[/_]?FK|FK[/_]?PK|PFK', (column) =>
    Object.assign(column, { isPrimary: true, reference: referenceOf(column) }),
  ),
  mark('PK|primary[ _-]?key|primary|🔑', (column) => (column.isPrimary = true)),
  mark(String.raw`(?:FK|foreign[ _-]?key)\s*(?::|=|to\s)\s*${target}`, setTarget),
  mark(String.raw`(?:FK|foreign[ _-]?key)\s*\(${target}\)`, setTarget),
  mark(String.raw`(?:FK|foreign[ _-]?key)\s+(?=${name}[.(])${target}`, setTarget),
  mark(String.raw`(?:-+>|→|=>|references\s|ref\s*:\s*>?)\s*${target}`, setTarget),
  mark(String.raw`FK\d?|foreign[ _-]?key`, referenceOf),
  mark(
    String.raw`on[ _]?(delete|update)[\s:=]+(cascade|restrict|set[ _]null|set[ _]default|no[ _]action)`,
    (column, event, action) => addAction(column, event, action ?? ''),
  ),
  mark('unique(?:[ _-]?(?:key|index))?|UK|UQ|UNQ|U', ({ attribute }) => (attribute.unique = true)),
  mark('not[ _-]?null(?:able)?|NN|required|mandatory|!', (column) => (column.isRequired = true)),
  mark(String.raw`null(?:able)?|optional|\?`, (column) => (column.isRequired = false)),
  mark('auto[ _-]?inc(?:rement(?:ed)?)?|identity|AI|generated (?:always|by default) as identity', ({ attribute }) => {
    attribute.autoNumber = { start: '1', increment: '1' };
  }),
  mark('indexed|index|IDX|IX', (column) => (column.isIndexed = true)),
  mark('unsigned', ({ attribute }) => addTag(attribute, 'unsigned')),
  mark(String.raw`(?:default\s*[:=]?|=)\s*(${value})`, ({ attribute }, text) => (attribute.default = text)),
  mark(
    String.raw`check\s*(\((?:[^()]|\([^()]*\))*\)|(?<=\s)[^{}]*[<>=][^{}]*$)`,
    (column, text) => (column.condition = text),
  ),
  mark(String.raw`comment\s+('[^']*'|"[^"]*")`, ({ attribute }, text) => addNotes(attribute, unquoted(text))),
];

/** Applies the bare marks that a text starts with, and gives the rest. */
export function takeMarks(column: Column, text: string): string {
  let rest = text.replace(/^[\s,;|]+/, '');
  for (;;) {
    const found = marks.find(([pattern]) => pattern.test(rest));
    const match = found?.[0].exec(rest);
    if (!found || !match) return rest;
    found[1](column, match[1] ?? '', match[2]);
    rest = rest.slice(match[0].length).replace(/^(?:[\s,;|&+]|\/(?!\/))+/, '');
  }
}

export const isOnlyMarks = (text: string): boolean =>
  text.trim() !== '' && takeMarks({ attribute: { guid: '', name: '' } }, text) === '';

/** `ENUM('a', 'b')` beside another type, and any marks after it. Says whether the text is that. */
function takeValues(column: Column, text: string): boolean {
  const [, list, rest = ''] = /^enum\s*[:=]?\s*[({[]((?:'[^']*'|"[^"]*"|[^'")}\]])+)[)}\]](.*)$/is.exec(text) ?? [];
  if (list === undefined || (rest !== '' && !isOnlyMarks(rest))) return false;
  column.values = splitList(list, ',|').map(unquoted);
  takeMarks(column, rest);
  return true;
}

/** `open|shut` lists the values of a bare `enum`, and `enum: open, shut` those of any type. */
function takeValueList(column: Column, remark: string): boolean {
  const list = remark.replace(/^enum\s*[:=]\s*/i, '');
  const values = splitList(list, ',|/');
  const isValue = (text: string): boolean => /^(?:[\p{L}\p{M}\d_-]+|'[^']*')$/u.test(text);
  const isList = values.length > 1 && values.every(isValue) && !values.every(isOnlyMarks);
  if (!isList || (!column.isEnum && list === remark)) return false;
  column.values = values.map(unquoted);
  return true;
}

const group =
  /^(?:<<(.*?)>>(?!>)|«(.*?)»|\{((?:[^{}]|\{\})*)\}|\[((?:[^[\]]|\[\])*)\]|\(((?:[^()]|\([^()]*\))*)\)|<((?:->|[^<>])*)>)/s;

/** Applies the brackets that a text starts with, and gives the rest. What is no mark in them is kept too. */
export function takeGroups(column: Column, text: string): string {
  let rest = text.trim();
  for (let match = group.exec(rest); match; match = group.exec(rest)) {
    const [whole, ...contents] = match;
    const [content, { attribute }] = [contents.join('').trim(), column];
    rest = rest.slice(whole.length).trim();
    if (/^check\b/i.test(content) && isOnlyMarks(content)) takeMarks(column, content);
    else if (whole.startsWith('(')) takeRemark(column, content);
    else
      for (const entry of splitList(content)) {
        if (takeValues(column, entry)) continue;
        const other = /^(id|key)$/i.test(entry) ? takeMarks(column, 'PK') : takeMarks(column, entry);
        if (other === '') continue;
        if (/^[<«]/.test(whole)) attribute.stereotypes = [...(attribute.stereotypes ?? []), other];
        else for (const property of propertiesIn(`{${other}}`)) applyProperty(attribute, property);
      }
  }
  return rest;
}

/** A remark is prose, so only a part that is nothing but marks counts: `unique, set by the server`. */
export function takeRemark(column: Column, remark: string): void {
  const isProse = (part: string): boolean =>
    /^default +(?!true|false|null|now|current_)\p{Ll}/iu.test(part) && !part.startsWith('DEFAULT');
  if (takeValueList(column, remark)) return;
  const parts = splitList(remark, ',;').filter((part) => !takeValues(column, part));
  const stated = parts.filter((part) => isOnlyMarks(part) && !isProse(part));
  for (const part of stated) takeMarks(column, part);
  // `FK -> users.id (the owner)` is no less clear for the words after it.
  const pointer = new RegExp(
    String.raw`(?:\bFK\b|references|→|->)[\s:>→-]*(?:to\s+)?((?:${name}\.)?(?:${name}\(${name}\)|${name}\.${name}))`,
    'iu',
  );
  const mentioned = column.reference || /\bFK\b/.test(remark) ? pointer.exec(remark)?.[1] : undefined;
  if (mentioned && !column.reference?.table) takeMarks(column, `-> ${mentioned}`);
  if (stated.length < parts.length) addNotes(column.attribute, remark);
}
