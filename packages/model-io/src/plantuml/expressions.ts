/** The expressions of PlantUML's preprocessor, over whole numbers and texts. */

export type Value = string | number;

/** Its message says why a directive or a call has no value here. */
export class NotEvaluated extends Error {}

export interface Argument {
  readonly name?: string | undefined;
  readonly value: Value;
}

export interface Names {
  valueOf(name: string): Value;
  call(name: string, values: readonly Argument[]): Value;
}

export const isTrue = (value: Value): boolean => value !== 0 && value !== '';

function order(left: Value, right: Value): number {
  if (typeof left === 'number' && typeof right === 'number') return left - right;
  return Number(String(left) > String(right)) - Number(String(left) < String(right));
}

type Operator = (left: Value, right: Value) => Value | boolean;

function arithmetic(compute: (left: number, right: number) => number): Operator {
  return (left, right) => {
    const result = typeof left === 'number' && typeof right === 'number' ? compute(left, right) : NaN;
    if (!Number.isFinite(result)) throw new NotEvaluated(`"${left}" and "${right}" give no number`);
    return Math.trunc(result);
  };
}

/** From the loosest to the tightest. */
const levels: readonly ReadonlyMap<string, Operator>[] = (
  [
    { '||': (a, b) => isTrue(a) || isTrue(b) },
    { '&&': (a, b) => isTrue(a) && isTrue(b) },
    { '==': (a, b) => order(a, b) === 0, '!=': (a, b) => order(a, b) !== 0 },
    {
      '<': (a, b) => order(a, b) < 0,
      '<=': (a, b) => order(a, b) <= 0,
      '>': (a, b) => order(a, b) > 0,
      '>=': (a, b) => order(a, b) >= 0,
    },
    {
      '+': (a, b) => (typeof a === 'number' && typeof b === 'number' ? a + b : `${a}${b}`),
      '-': arithmetic((a, b) => a - b),
    },
    { '*': arithmetic((a, b) => a * b), '/': arithmetic((a, b) => a / b) },
  ] satisfies Record<string, Operator>[]
).map((operators) => new Map(Object.entries(operators)));

const deepest = 30;

export function evaluate(text: string, names: Names): Value {
  const tokens = text.match(/"[^"]*"|'[^']*'|[$%]?[\p{L}\d_]+|[=!<>]=|&&|\|\||\S/gu) ?? [];
  let [at, depth] = [0, 0];
  const takes = (token: string): boolean => tokens[at] === token && ++at > 0;
  const refuse = (): never => {
    throw new NotEvaluated(`"${text.slice(0, 60)}" is not understood as an expression`);
  };

  const binary = (level = 0): Value => {
    const operators = levels[level];
    if (!operators) {
      const value = ++depth > deepest ? refuse() : operand();
      depth--;
      return value;
    }
    let left = binary(level + 1);
    for (let apply = operators.get(tokens[at] ?? ''); apply; apply = operators.get(tokens[at] ?? '')) {
      at++;
      const result = apply(left, binary(level + 1));
      left = typeof result === 'boolean' ? Number(result) : result;
    }
    return left;
  };

  const operand = (): Value => {
    if (takes('!')) return Number(!isTrue(binary(levels.length)));
    if (takes('(')) {
      const inner = binary();
      return takes(')') ? inner : refuse();
    }
    const token = (takes('-') ? '-' : '') + (tokens[at++] ?? '');
    if (/^-?\d+$/.test(token)) return Number(token);
    if (/^["']./s.test(token)) return token.slice(1, -1);
    if (!/^[$%]?[\p{L}\d_]/u.test(token)) return refuse();
    if (!takes('(')) return names.valueOf(token);
    const values: Argument[] = [];
    while (!takes(')')) {
      if (values.length > 0 && !takes(',')) refuse();
      const name = tokens[at + 1] === '=' ? tokens[(at += 2) - 2] : undefined;
      values.push({ name, value: binary() });
    }
    return names.call(token, values);
  };

  const value = binary();
  return at === tokens.length ? value : refuse();
}

/** The built-in functions whose values follow from their arguments alone. */
export const builtInFunctions: ReadonlyMap<string, (...values: Value[]) => Value> = new Map(
  Object.entries<(...values: Value[]) => Value>({
    '%true': () => 1,
    '%false': () => 0,
    '%not': (value = '') => Number(!isTrue(value)),
    '%string': (value = '') => String(value),
    '%intval': (value = '') => Number.parseInt(String(value), 10) || 0,
    '%upper': (text = '') => String(text).toUpperCase(),
    '%lower': (text = '') => String(text).toLowerCase(),
    '%strlen': (text = '') => String(text).length,
    '%strpos': (text = '', part = '') => String(text).indexOf(String(part)),
    '%substr': (text = '', from = 0, length = Infinity) =>
      String(text).slice(Number(from), Number(from) + Number(length)),
  }),
);
