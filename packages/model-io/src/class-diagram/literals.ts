import { splitList, type Guid } from '@mdakit/model';
import type { AttributeDraft } from '../drafts';
import { featureGuidInDiagram } from './identities';
import { applyMark } from './member-marks';

const isMember =
  /^[-#~]\s*[a-z]|^[\p{Ll}_]\w*\s*:(?!\s*[-\d"'])|\(\s*\)|^\p{Ll}\w*\((?![-\d"'])|^(String|int) \w+$|\)\s*:/u;
const isValue = /^([-+]?\d|["'])/;

/** `RED`, `RED, GREEN`, `LOW = 1`, `EUR("€")`, `In progress`. Nothing for one of the enumeration's own members. */
export function literalsIn(line: string, owner: Guid): AttributeDraft[] | undefined {
  const [, written = line, remark] = /^((?:"[^"]*"|[^"])*?)\s((?:\/\/|%%|' ).*)$/s.exec(line) ?? [];
  const text = written
    .replace(/\s*\{static}\s*/g, '')
    .trim()
    .replace(/^\+\s*|;$/g, '');
  if (isMember.test(text)) return undefined;
  const literals = splitList(text).flatMap((entry) => literalOf(entry, owner) ?? []);
  const last = literals.at(-1);
  if (last && remark) applyMark(last, remark);
  return literals;
}

function literalOf(entry: string, owner: Guid): AttributeDraft | undefined {
  const marks: string[] = [];
  const text = entry.replace(/\s+(<<.*?>>|«.*?»|\{.*?})/g, (_, mark: string) => (marks.push(mark), ''));
  const [, quoted, bare, rest = ''] = /^(?:"([^"]*)"|[-#~]?([^=:(]*))\s*(.*)$/s.exec(text) ?? [];
  const name = quoted ?? bare?.trim();
  if (!name) return undefined;
  const literal: AttributeDraft = { guid: featureGuidInDiagram(owner, 'attribute', name), name };
  const [, assigned] = /^(?::[^="']*)?=(.*)$/s.exec(rest) ?? [];
  const inner = rest.replace(/^\((.*)\)$|^:/s, '$1').trim();
  // `OPEN(1)` gives a value, and `OPEN (not yet paid)` explains.
  const isCall = rest.startsWith('(') && !text.includes(' (');
  if (assigned !== undefined) literal.default = assigned.trim();
  else if (isCall || isValue.test(inner)) {
    const values = splitList(inner);
    if (values.length > 1) literal.values = values;
    else literal.default = values[0];
  } else literal.notes = inner;
  for (const mark of marks) applyMark(literal, mark);
  return literal;
}
