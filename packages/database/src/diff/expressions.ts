/** One key for all the ways in which a catalogue respells a condition or a default. */
import { readCondition, withParts, type Condition, type Dialect } from '@mdakit/sql';
import { wordsOf } from './part';

// prettier-ignore
const synonyms: ReadonlyMap<string, string> = new Map(Object.entries({
  current_timestamp: 'now', curdate: 'current_date', curtime: 'current_time', character_length: 'char_length',
  substring: 'substr', lcase: 'lower', ucase: 'upper', btrim: 'trim', ceil: 'ceiling', power: 'pow', ifnull: 'coalesce',
  dayofmonth: 'day',
}));

const moment = /^(\d{4})-(\d\d?)-(\d\d?)(?:[T ](\d\d?:\d\d.*))?$/;

function timeKey(text: string): string {
  const [, hours, minutes, seconds = '0', zone = ''] = /^(\d\d?):(\d\d)(?::([\d.]+))?(.*)$/.exec(text) ?? [];
  return hours === undefined
    ? text
    : `${Number(hours)}:${minutes}:${Number(seconds)}${zone.replace(/^(Z|\+00(:00)?)$/, 'Z')}`;
}

/** MySQL has numbers in quotes, and every product pads dates and times. */
function textKey(text: string): string {
  if (/^-?(0|[1-9]\d*)(\.\d+)?$/.test(text)) return text.replace(/(\.\d*?)0+$/, '$1').replace(/\.$/, '');
  const [, year, month, day, time = '0:00'] = moment.exec(text) ?? [];
  return year === undefined ? timeKey(text) : `${year}-${Number(month)}-${Number(day)} ${timeKey(time)}`;
}

const text = (value: string): Condition => ({ kind: 'text', value });
const sorted = (parts: readonly Condition[]): Condition[] =>
  parts
    .map((part) => [JSON.stringify(part), part] as const)
    .sort(([left], [right]) => (left < right ? -1 : 1))
    .map(([, part]) => part);

/** Without the casts that a product adds, and with all constants as texts. */
function plain(written: Condition): Condition {
  const node = withParts(written, plain);
  switch (node.kind) {
    case 'cast':
      return node.operand;
    case 'column':
      return { ...node, name: node.name.toLowerCase() };
    case 'text':
    case 'number':
      return text(textKey(node.value));
    case 'boolean':
      return text(node.value ? '1' : '0');
    case 'and':
    case 'or':
      return { ...node, operands: sorted(node.operands) };
    case 'in': {
      const [{ subject: left, negated }, [right, ...others]] = [node, node.list];
      if (!right || others.length > 0) return { ...node, list: sorted(node.list) };
      return { kind: 'comparison', operator: negated ? '<>' : '=', left, right };
    }
    case 'call': {
      const [name, [first]] = [synonyms.get(node.name) ?? node.name, node.args];
      if (name === 'nextval' && first?.kind === 'text')
        return { ...node, args: [text(wordsOf(first.value).at(-1) ?? '')] };
      return { ...node, name };
    }
    default:
      return node;
  }
}

/** Reading is slow beside comparing, and most expressions are spelled alike on both sides or recur in many tables. */
export function expressionKeys(dialect: Dialect): (sql: string) => string {
  const known = new Map<string, string>();
  return (sql) => {
    let key = known.get(sql);
    if (key === undefined) {
      const tree = readCondition(sql, dialect);
      key = tree
        ? JSON.stringify(plain(tree))
        : wordsOf(sql)
            .filter((word) => word !== '(' && word !== ')')
            .join(' ');
      known.set(sql, key);
    }
    return key;
  };
}
