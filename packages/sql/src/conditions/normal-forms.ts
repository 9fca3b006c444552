/** Builds the nodes of a condition, each in its one form. */
import { isConstant, type Comparator, type Condition } from './condition';

export const text = (value: string): Condition => ({ kind: 'text', value });

const numeral = /^([+-]?)0*(\d*)(?:\.(\d*?)0*)?(?:e([+-]?\d+))?$/i;

export function number(written: string): Condition {
  const [, sign, whole, fraction, exponent] = numeral.exec(written) ?? [];
  if (exponent !== undefined) return { kind: 'number', value: String(Number(written)) };
  const digits = `${whole || '0'}${fraction ? `.${fraction}` : ''}`;
  return { kind: 'number', value: sign === '-' && digits !== '0' ? `-${digits}` : digits };
}

export function call(name: string, ...args: Condition[]): Condition {
  const [subject, pattern, flags] = args;
  if (name === 'mod' && subject && pattern) return { kind: 'arithmetic', operator: '%', left: subject, right: pattern };
  const flag = flags ? flags.kind === 'text' && flags.value : 'c';
  if (name === 'regexp_like' && subject && pattern && (flag === 'c' || flag === 'i'))
    return { kind: 'regex', subject, pattern, negated: false, ignoresCase: flag === 'i' };
  return { kind: 'call', name, args };
}

export function operation(operator: string, left: Condition, right: Condition): Condition {
  return operator === '+' || operator === '-' || operator === '*' || operator === '/' || operator === '%'
    ? { kind: 'arithmetic', operator, left, right }
    : call(operator, left, right);
}

export function negative(operand: Condition): Condition {
  if (operand.kind !== 'number') return call('-', operand);
  return number(operand.value.startsWith('-') ? operand.value.slice(1) : `-${operand.value}`);
}

const synonyms: Readonly<Record<string, Comparator>> = { '!=': '<>', '^=': '<>', '==': '=' };

export function comparison(written: string, left: Condition, right: Condition): Condition {
  if (written === '<=>') return not(call('is distinct from', left, right));
  return { kind: 'comparison', operator: synonyms[written] ?? (written as Comparator), left, right };
}

const opposites = { '=': '<>', '<>': '=', '<': '>=', '<=': '>', '>': '<=', '>=': '<' } as const;

/** All of this holds for null too. MySQL stores a condition in this form. */
export function not(operand: Condition): Condition {
  if ('negated' in operand) return { ...operand, negated: !operand.negated };
  if ('operands' in operand) return joined(operand.kind === 'and' ? 'or' : 'and', operand.operands.map(not));
  if (operand.kind === 'comparison') return { ...operand, operator: opposites[operand.operator] };
  return operand.kind === 'not' ? operand.operand : { kind: 'not', operand };
}

export const notIf = (isNegated: boolean, operand: Condition): Condition => (isNegated ? not(operand) : operand);

/** A test against constants, as a list of them. */
function asList(test: Condition, negated: boolean): Extract<Condition, { kind: 'in' }> | undefined {
  if (test.kind === 'in') return test.negated === negated ? test : undefined;
  if (test.kind !== 'comparison' || test.operator !== (negated ? '<>' : '=')) return undefined;
  const [subject, value] = isConstant(test.left) ? [test.right, test.left] : [test.left, test.right];
  return isConstant(value) ? { kind: 'in', subject, list: [value], negated } : undefined;
}

export function joined(kind: 'and' | 'or', parts: readonly Condition[]): Condition {
  const bySubject = new Map<unknown, Condition>();
  for (const part of parts.flatMap((one) => (one.kind === kind ? one.operands : one))) {
    const test = asList(part, kind === 'and');
    const key = test ? JSON.stringify(test.subject) : Symbol();
    const earlier = bySubject.get(key);
    const listed = earlier && asList(earlier, kind === 'and');
    bySubject.set(key, listed && test ? { ...listed, list: [...listed.list, ...test.list] } : part);
  }
  const operands = [...bySubject.values()];
  return operands.length === 1 && operands[0] ? operands[0] : { kind, operands };
}

const textType = /^(n?(var)?char|n?text|bpchar|name|citext)/;
const numberType = /^((tiny|small|big)?int(eger|\d)?|numeric|decimal|number|real|double|float\d?|(un)?signed)\b/;

export function cast(operand: Condition, written: string): Condition {
  const type = written.trim().toLowerCase().replace(/\s+/g, ' ');
  const element = type.replace(/\[\]$/, '');
  if (operand.kind === 'call' && operand.name === 'array')
    return call('array', ...operand.args.map((one) => cast(one, element)));
  if (operand.kind === 'text' && type === element) {
    if (numberType.test(type) && /\d/.test(operand.value) && numeral.test(operand.value)) return number(operand.value);
    if (/^bool/.test(type)) return { kind: 'boolean', value: /^(t|y|on|1)/i.test(operand.value) };
  }
  // MySQL's catalogue spells BINARY as a text in the character set `binary`.
  if (/^char.* binary$/.test(type)) return cast(operand, 'binary');
  return isConstant(operand) || textType.test(type) ? operand : { kind: 'cast', operand, type };
}

/** The values of `ARRAY[…]`, or of a text such as `{a,b}`. */
function elementsOf(array: Condition): readonly Condition[] | undefined {
  if (array.kind === 'call' && array.name === 'array') return array.args;
  const values = array.kind === 'text' ? /^\{([^"\\{}]+)\}$/.exec(array.value)?.[1] : undefined;
  return values?.split(',').map((value) => text(value.trim()));
}

export function quantified(subject: Condition, operator: string, isAll: boolean, array: Condition): Condition {
  const [list, sign] = [elementsOf(array), synonyms[operator] ?? operator];
  if (list && sign === (isAll ? '<>' : '=')) return { kind: 'in', subject, list, negated: isAll };
  return comparison(operator, subject, call(isAll ? 'all' : 'any', array));
}

// prettier-ignore
const matchers: Readonly<Record<string, 'like' | 'glob' | 'regex'>> = {
  '~~': 'like', like: 'like', ilike: 'like', glob: 'glob', '~': 'regex', regexp: 'regex', rlike: 'regex',
};

export function match(subject: Condition, operator: string, pattern: Condition, escape?: Condition): Condition {
  const [, negation, word = '', star] = /^(!|not\s*)?(.*?)(\*)?$/s.exec(operator.toLowerCase()) ?? [];
  const escaped = (name: string): Condition => call(name, pattern, ...(escape ? [escape] : []));
  const [negated, ignoresCase] = [negation !== undefined, star !== undefined || word === 'ilike'];
  const kind = matchers[word];
  // PostgreSQL's catalogue has these two calls in place of ESCAPE and SIMILAR TO.
  if (!kind) return { kind: 'regex', subject, pattern: escaped('similar_to_escape'), negated, ignoresCase };
  return { kind, subject, pattern: escape ? escaped('like_escape') : pattern, negated, ignoresCase };
}

/** What follows `IS`. SQLite takes any value there. */
export function is(subject: Condition, what: Condition): Condition {
  const word = what.kind === 'column' ? what.name.toLowerCase() : undefined;
  if (what.kind === 'null' || word === 'unknown') return { kind: 'isNull', subject, negated: false };
  if (what.kind === 'boolean') return call(`is ${what.value}`, subject);
  return word === 'json' ? call('is json', subject) : not(call('is distinct from', subject, what));
}
