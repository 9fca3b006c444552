/** Says the condition of a check in OCL, where that means the same. */
import { NameScope, readDefault } from '@mdakit/codegen';
import { constraintsOf, namedBy, type Attribute, type Element, type Operation } from '@mdakit/model';
import type { Condition } from '@mdakit/sql';
import { conditionOf } from './conditions';
import { memberName, withoutEnd, withoutStart, wordsOf } from './names';

/** The member that a column is read as. */
export interface Operand {
  readonly name: string;
  readonly type: string;
  readonly literals?: readonly string[];
}

type OperandOf = (column: Attribute) => Operand | undefined;

interface Value {
  readonly text: string;
  /** `number`, `text`, `boolean`, a type of time, an enumeration's name, or `reference`. */
  readonly kind: string;
  readonly literals?: readonly string[] | undefined;
}

const keywords =
  /^(and|or|xor|not|implies|if|then|else|endif|let|in|self|true|false|null|invalid|div|mod|inv|context)$/;
const kinds: readonly (readonly [RegExp, string])[] = [
  [/^(byte|short|int|long|biginteger|float|double|decimal|money)$/, 'number'],
  [/^(string|text)$/, 'text'],
];
const isOrdered = (kind: string): boolean => /^(number|date|time|datetime|instant)$/.test(kind);
const isPlainText = (text: string): boolean => !/['"\\{}%$&]|[^ \S]/.test(text);

/** Each operator of a chain counts as a level of nesting. */
const longestList = 20;

class Untranslatable extends Error {}

function refuse(): never {
  throw new Untranslatable();
}

class Translation {
  constructor(
    private readonly table: Element,
    private readonly operandOf: OperandOf,
  ) {}

  condition(node: Condition, isInner = false): string {
    const grouped = (text: string): string => (isInner ? `(${text})` : text);
    switch (node.kind) {
      case 'and':
      case 'or':
        if (node.operands.length > longestList) refuse();
        return grouped(node.operands.map((one) => this.condition(one, true)).join(` ${node.kind} `));
      case 'not':
        return `not (${this.condition(node.operand)})`;
      case 'isNull':
        return `${node.subject.kind === 'column' ? this.#value(node.subject).text : refuse()} ${node.negated ? '<>' : '='} null`;
      case 'comparison':
        return this.#comparison(node.left, node.operator, node.right);
      case 'in': {
        if (node.list.length > longestList) refuse();
        const tests = node.list.map((one) => this.#comparison(node.subject, node.negated ? '<>' : '=', one));
        return tests.length > 1 ? grouped(tests.join(node.negated ? ' and ' : ' or ')) : tests.join();
      }
      case 'regex':
        return this.#matches(node);
      default: {
        const { text, kind } = this.#value(node);
        return kind === 'boolean' ? text : refuse();
      }
    }
  }

  /** A rule's pattern matches all of the text, and only PostgreSQL's is sure to mind case. */
  #matches({ subject, pattern, negated, ignoresCase }: Extract<Condition, { pattern: Condition }>): string {
    const [, body] =
      (pattern.kind === 'text' &&
        /^\^((?:[\w @.+*?-]|\[\^?[\w @.+-]+\]|\{\d{1,2}(?:,\d{0,2})?\})+)\$$/.exec(pattern.value)) ||
      [];
    const { text, kind } = this.#value(subject);
    const isSame =
      body && !/[+*?}][+*?{]|^[+*?{]/.test(body) && !ignoresCase && /^postgres/i.test(this.table.language ?? '');
    return isSame && kind === 'text' ? `${negated ? 'not ' : ''}${text}.matches('${body}')` : refuse();
  }

  #comparison(left: Condition, operator: string, right: Condition): string {
    const isConstant = ({ kind }: Condition): boolean => kind === 'text' || kind === 'number';
    const { kind, literals } = this.#value(isConstant(left) ? right : left);
    if (kind === 'reference' || kind === 'unknown' || !(isOrdered(kind) || operator === '=' || operator === '<>'))
      refuse();
    const [first, second] = [left, right].map((one) => this.#valueAs(one, kind, literals));
    return `${first} ${operator} ${second}`;
  }

  /** SQL writes a date or a literal as a text, and in some products a truth value as a number. */
  #valueAs(node: Condition, kind: string, literals: Value['literals']): string {
    if (node.kind === 'text' && literals) return literals.includes(node.value) ? `'${node.value}'` : refuse();
    if (node.kind === 'text' && kind === 'date')
      return readDefault(node.value, kind) === node.value ? `'${node.value}'` : refuse();
    if (node.kind === 'number' && kind === 'boolean') return ['false', 'true'][Number(node.value)] ?? refuse();
    const value = this.#value(node);
    return value.kind === kind ? value.text : refuse();
  }

  #value(node: Condition, isInner = false): Value {
    switch (node.kind) {
      case 'column': {
        const column = namedBy({ text: node.name }, this.table.attributes ?? []);
        const { name, type, literals } = (column && this.operandOf(column)) ?? refuse();
        if (keywords.test(name) || !/^\p{L}/u.test(name)) refuse();
        if (!literals && !/^(boolean|date|time|datetime|instant|reference)$/.test(type))
          return { text: name, kind: kinds.find(([pattern]) => pattern.test(type))?.[1] ?? 'unknown' };
        return { text: name, kind: type, literals };
      }
      case 'number':
        return /^-?\d+(\.\d+)?$/.test(node.value) ? { text: node.value, kind: 'number' } : refuse();
      case 'text':
        return isPlainText(node.value) ? { text: `'${node.value}'`, kind: 'text' } : refuse();
      case 'boolean':
        return { text: String(node.value), kind: 'boolean' };
      case 'arithmetic': {
        // The products divide whole numbers each in its own way.
        if (node.operator === '/' || node.operator === '%') refuse();
        const sides = [node.left, node.right].map((one) => this.#value(one, true));
        const text = sides.map((one) => (one.kind === 'number' ? one.text : refuse())).join(` ${node.operator} `);
        return { text: isInner ? `(${text})` : text, kind: 'number' };
      }
      case 'call':
        return this.#call(node.name, node.args);
      default:
        return refuse();
    }
  }

  #call(name: string, [argument, second]: readonly Condition[]): Value {
    const { text, kind } = argument?.kind === 'column' && !second ? this.#value(argument) : refuse();
    // MySQL's `length` counts bytes.
    const countsCharacters =
      /^char(acter)?_length$/.test(name) || (name === 'length' && !/^mysql/i.test(this.table.language ?? ''));
    if (kind === 'text' && countsCharacters) return { text: `${text}.size()`, kind: 'number' };
    return kind === 'number' && name === 'abs' ? { text: `${text}.abs()`, kind } : refuse();
  }
}

export function ruleTextOf(table: Element, check: Operation, operandOf: OperandOf): string | undefined {
  const condition = conditionOf(table, check);
  try {
    return condition && new Translation(table, operandOf).condition(condition);
  } catch (error) {
    if (error instanceof Untranslatable) return undefined;
    throw error;
  }
}

/** `price` for `ck_item_price` and `item_price_check`. */
export function ruleNamesOf(table: Element): Map<Operation, string> {
  const scope = new NameScope();
  return new Map(
    constraintsOf(table, 'check').map((check) => {
      const marks = [['ck'], ['chk'], ['check']];
      const bare = [...marks, wordsOf(table.name)].reduce(withoutStart, wordsOf(check.name) as readonly string[]);
      const name = memberName(marks.reduce(withoutEnd, bare));
      return [check, scope.claim(/^\p{L}/u.test(name) && !keywords.test(name) ? name : 'valid')];
    }),
  );
}
