/** A line of an entity's body, as PlantUML's users write it and as Mermaid defines it. */
import { splitList } from '@mdakit/model';
import { addTag, visibilities } from '../class-diagram/member-marks';
import type { Line } from '../class-diagram/statements';
import { typeFacts } from '../class-diagram/type-text';
import { scopeOf } from '../drafts';
import { isOnlyMarks, takeGroups, takeMarks, takeRemark, unquoted } from './column-marks';
import { newColumn, type Column } from './tables';

const commonType =
  /^((tiny|small|medium|big)?(int|serial)(eger|\d+)?|long|short|n?(var)?char2?|(tiny|medium|long)?(text|blob)|str(ing)?|bool(ean)?|bit|float\d*|double|real|decimal|numeric|number|money|date(time)?|time(stamp)?(tz)?|[ug]uid|jsonb?|bytea|enum)(?![\p{L}\d_])/iu;
export const isCommonType = (text: string): boolean => commonType.test(text);

const severalWords = String.raw`double precision|(?:character|bit) varying|time(?:stamp)?(?:\(\d\))? with(?:out)? time zone`;
const sizes = String.raw`\s?\(\s*(?:\d+|max)\s*(?:[,_-]\s*\d+\s*)?\)|\[\d*(?:,\s*\d+)?\]`;
const type = new RegExp(
  String.raw`^(?:(?:enum|set)\s?(?:\([^()]*\)|\{[^{}]*\}|\[[^\]]+\])|(?:${severalWords}|[\p{L}_][\p{L}\p{M}\d_.-]*)(?:${sizes}|\([^()]*\)|<(?!<)[\w<>, ]+>)*)`,
  'iu',
);

function setType(column: Column, written: string): void {
  const [, list] = /^enum\s?[({[](.*)[)}\]]$/is.exec(written) ?? [];
  if (list) column.values = splitList(list, ',|').map(unquoted);
  if (/^enum$/i.test(written)) column.isEnum = true;
  // Mermaid long allowed no parentheses or commas in a type, hence `varchar_80` and `decimal(10_2)`.
  const text = written
    .replace(/^(n?(?:var)?char|string|decimal|numeric)_(\d+(?:_\d+)?)$/i, '$1($2)')
    .replace(/(?<=\(\d+)[_-]/, ',');
  const facts = typeFacts(list || /^enum$/i.test(text) ? 'string' : text);
  // The number of an integer or a time is no length.
  if (/^(\w*int(eger)?|(date)?time\w*)$/i.test(facts.type ?? '')) Object.assign(facts, { length: undefined });
  Object.assign(column.attribute, facts);
}

/** Takes the type that a text starts with, if any, and gives the rest. */
function takeType(column: Column, text: string): string {
  const rest = text.replace(/^unsigned\s+/i, () => (addTag(column.attribute, 'unsigned'), ''));
  const written = type.exec(rest)?.[0];
  if (!written || isOnlyMarks(written) || /^not\s+null|^(primary|foreign) key/i.test(rest)) return rest;
  // In `int(PK)` and `int<FK>` the brackets hold marks.
  const [, bare = written, inner = ''] = /^(.*?)[(<]([^()<>]*)[)>]$/s.exec(written) ?? [];
  const kept = isOnlyMarks(inner) ? bare : written;
  setType(column, kept);
  return rest.slice(kept.length);
}

/** Marks in and out of brackets, in any order. Gives what follows them. */
function takeAllMarks(column: Column, text: string): string {
  const rest = takeMarks(column, takeGroups(column, text));
  return rest === text ? rest : takeAllMarks(column, rest);
}

const columnName = /^(?:"[^"]+"|`[^`]+`|[\p{L}\d_$](?:[\p{L}\p{M}\d_$]|-(?![->]))*)/u;

/** `pk(id)` and `$fk(plot_id)` are macros that were defined elsewhere. */
function withWrappersAsMarks(text: string): string {
  const [whole, word = '', inner = ''] = /^\$?(\w+)\(((?:[^()]|\([^()]*\))*)\)/.exec(text) ?? [];
  if (!whole || !(isOnlyMarks(word) || /^col(umn)?$/i.test(word))) return text;
  const [first = '', ...more] = splitList(inner);
  const rest = `${withWrappersAsMarks(unquoted(first))} ${more.map(unquoted).join(' ')}${text.slice(whole.length)}`;
  return isOnlyMarks(word) ? `<<${word}>> ${rest}` : rest;
}

/** `* keeper_id : int <<FK>>`, `PK id INT`, `varchar(80) email NOT NULL`. */
export function plantUmlColumn(line: Line): Column | undefined {
  const column = newColumn('', line);
  const [lead = ''] = /^(?:[-+#~*]\s*|\{field}\s*)*/.exec(line.text) ?? [];
  column.isStarred = lead.includes('*');
  column.attribute.scope = scopeOf(visibilities[lead.trim()]);
  let rest = takeGroups(column, withWrappersAsMarks(line.text.slice(lead.length)));
  const [keys = ''] = /^(?:(?:PK|FK|UK|🔑)[\s,/|]+)+(?=[\p{L}_"])|^(?:PK|FK)\s*:\s*(?=\w+\s*:)/u.exec(rest) ?? [];
  takeMarks(column, keys.replace(':', ''));
  rest = rest.slice(keys.length);

  const typeFirst = type.exec(rest)?.[0] ?? '';
  const second = columnName.exec(rest.slice(typeFirst.length).trimStart())?.[0] ?? '';
  const isTypeFirst =
    isCommonType(typeFirst) &&
    second !== '' &&
    !isCommonType(second) &&
    !isOnlyMarks(second) &&
    !/^[^<{[("]*:/.test(rest);
  if (isTypeFirst) rest = takeType(column, rest).trimStart();
  const words = /^[\p{L}\d_]+(?: [\p{L}\d_]+)+(?=\s*:)/u.exec(rest)?.[0];
  const isOneName =
    words &&
    !words
      .split(' ')
      .slice(1)
      .some((word) => isOnlyMarks(word) || isCommonType(word));
  const name = isOneName ? words : columnName.exec(rest)?.[0];
  if (!name) return undefined;
  column.attribute.name = unquoted(name);
  rest = takeAllMarks(column, rest.slice(name.length));
  if (!isTypeFirst) rest = takeType(column, takeGroups(column, rest.replace(/^:/, '')));
  const remark = takeAllMarks(column, rest);
  takeRemark(column, unquoted(remark).replace(/^(?:\/\/|-+|[#':—])\s*/, ''));
  return column;
}

/** `int id PK, FK "remark"`. One line may hold several. */
export function mermaidColumns(line: Line): Column[] | undefined {
  const columns: Column[] = [];
  for (let rest = line.text.replace(/\s%%[^"]*$/, ''); rest !== '';) {
    const column = newColumn('', line);
    const written = type.exec(rest)?.[0] ?? '';
    setType(column, written);
    const [, optional, star, after = ''] = /^(\??)\s*(\*?)(.*)$/s.exec(rest.slice(written.length)) ?? [];
    const name = columnName.exec(after)?.[0];
    if (!written || !name) return undefined;
    column.attribute.name = unquoted(name);
    if (optional) column.isRequired = false;
    if (star) column.isPrimary = true;
    const [, remark = '', others = ''] =
      /^(?:"([^"]*)")?(.*)$/s.exec(takeAllMarks(column, after.slice(name.length))) ?? [];
    takeRemark(column, remark);
    rest = takeMarks(column, others);
    columns.push(column);
  }
  return columns;
}
