/** Lines of an entity that are about several columns: `UNIQUE(a, b)`, `PRIMARY KEY (a, b)`, `CHECK (a < b)`. */
import { splitList } from '@mdakit/model';
import type { OnUnused } from '../class-diagram/member-facts';
import { addNotes } from '../class-diagram/member-marks';
import type { Line } from '../class-diagram/statements';
import { takeMarks, unquoted } from './column-marks';
import { addIndex, columnNamed, keyOver, newColumn, newConstraint, type Column, type Table } from './tables';

export interface ConstraintLine {
  readonly kind: 'primary' | 'foreign' | 'unique' | 'index' | 'check';
  readonly name?: string;
  /** The list of columns, or the condition. */
  readonly content: string;
  readonly tail: string;
  readonly line: Line;
}

const kinds = [
  ['primary', 'PK|(?:composite )?primary[ _]?key|composite PK'],
  ['foreign', 'FK|foreign[ _]?key'],
  ['unique', 'unique(?:[ _](?:key|index|constraint))?|UK|UQ'],
  ['index', 'index|IDX|key'],
] as const;

const start = String.raw`^(?:constraint\s+(?:(\w+)\s+)?)?`;
const patterns = kinds.map(([kind, words]) => {
  const list = String.raw`(?:\s+(\w+))?\s*:?\s*\(((?:[^()]|\([^()]*\))+)\)\s*(|(?:where|references|on)\b.*|(?:-[->]|→|//|').*)$`;
  return [kind, new RegExp(`${start}(?:${words})${list}`, 'is')] as const;
});
const check = new RegExp(String.raw`${start}check\s*:?\s*(\(.*\)|(?<=\s)[^:]*[<>=].*)$`, 'is');

export function constraintIn(line: Line): ConstraintLine | undefined {
  const text = line.text
    .replace(/^[-+#~*]\s*|[,;]$/g, '')
    .replace(/^\{(.*)}$|^<<(.*?)>>/s, '$1$2')
    .trim();
  const [, checkName, condition] = check.exec(text) ?? [];
  if (condition) return { kind: 'check', name: checkName, content: condition, tail: '', line };
  for (const [kind, pattern] of patterns) {
    const [, before, after, content, tail = ''] = pattern.exec(text) ?? [];
    // `key varchar(20)` is a column.
    if (content && !/^[\d\s,]+$/.test(content)) return { kind, name: before ?? after, content, tail, line };
  }
  return undefined;
}

export const listedIn = ({ content }: ConstraintLine): string[] =>
  splitList(content).map((entry) => unquoted(entry.replace(/\s+(asc|desc)$/i, '')));

export function addConstraint(table: Table, constraint: ConstraintLine, onUnused: OnUnused): void {
  const { kind, name, content, tail, line } = constraint;
  if (kind === 'check') return addCheck(table, content, [], onUnused, name);
  const listed = listedIn(constraint);
  const columns = listed.flatMap((one) => columnNamed(table, one) ?? []);
  const lacking = listed.find((one) => !columnNamed(table, one));
  if (lacking !== undefined) return onUnused(line.text, `the entity has no column "${lacking}"`);
  const isPartial = /^where\b/i.test(tail);
  if (isPartial) onUnused(kind === 'index' ? tail : `UNIQUE ${tail}`, 'the columns get a plain index over all rows');
  if (kind === 'primary') table.primary = columns;
  else if (kind === 'foreign') {
    const marked = newColumn('');
    const rest = takeMarks(marked, tail);
    if (rest) onUnused(rest, 'it is not understood as part of a foreign key');
    table.stated.push({ columns, reference: marked.reference ?? { actions: [] }, line });
  } else {
    const operation = kind === 'unique' && !isPartial ? keyOver(table, columns, name) : addIndex(table, columns, name);
    addNotes(operation, tail.replace(/^(--|\/\/|')/, ''));
  }
}

const operator = /^(?:[-+*(),=]|[<>]=?|<>|!=|\d+(?:\.\d+)?|'[^'\\]*'|and|or|not|is|null|in|between|like)$/i;
/** Names that SQL reads as a column only in quotes, whose spelling differs between databases. */
const needsQuotes =
  /[^a-z\d_]|^(?:check|column|default|desc|end|from|group|index|key|level|limit|number|offset|order|range|rank|rows?|size|start|table|to|user|values)$/;

/** A condition goes into SQL as it stands, so it may hold only what every database reads alike. */
export function addCheck(table: Table, condition: string, own: Column[], onUnused: OnUnused, name?: string): void {
  const written = condition.match(/'[^']*'|[<>!]=|<>|--|\d+\.\d+|[\p{L}\d_]+|\S/gu) ?? [];
  // `{CHECK > 0}` beside a column is about that column.
  const tokens = /^\(?\s*[<>=]/.test(condition)
    ? written.toSpliced(written[0] === '(' ? 1 : 0, 0, own[0]?.attribute.name ?? '')
    : written;
  const isColumn = (token: string): boolean =>
    columnNamed(table, token)?.attribute.name === token && !needsQuotes.test(token);
  let depth = 0;
  const isBalanced =
    tokens.every((token) => (depth += Number(token === '(') - Number(token === ')')) >= 0) && depth === 0;
  const odd = tokens.find((token) => !operator.test(token) && !isColumn(token)) ?? (isBalanced ? undefined : '(');
  if (odd !== undefined) return onUnused(`CHECK ${condition}`, `not every database would understand "${odd}" in it`);
  newConstraint(table, 'check', own, name).code = tokens.join(' ').replace(/(?<=\() (?=[^']*$)| (?=[),][^']*$)/g, '');
}
