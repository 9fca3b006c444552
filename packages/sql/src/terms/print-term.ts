import { ruleFor } from '../column-types';
import type { SchemaRules } from '../schema-rules';
import { finestScale, scaleOf } from './scale';
import { conditions, values } from './spellings';
import { operandsOf, textsOf, type Term } from './term';

/** What the leaves of a term stand for in one schema. Nothing for what it lacks. */
export interface TermNames {
  column(leaf: Term): { readonly sql: string; readonly type: string } | undefined;
  /** A table with its alias. */
  from?(leaf: Term): string | undefined;
}

/** Its message is a clause. */
export class Unprintable extends Error {}

const levels = { logic: 0, condition: 1, sum: 2, product: 3, word: 4 };

interface Printed {
  readonly sql: string;
  /** How tightly it binds. */
  readonly level: number;
}

const longest = 100_000;

// prettier-ignore
const comparisons = new Map(Object.entries({
  equal: '=', differs: '<>', less: '<', atMost: '<=', greater: '>', atLeast: '>=',
}));
const arithmetic = new Map(Object.entries({ plus: '+', minus: '-', times: '*' }));
const aggregates = new Map(Object.entries({ pick: '', count: '', sum: 'SUM', min: 'MIN', max: 'MAX' }));

// prettier-ignore
const lacks = new Map(Object.entries({
  matches: 'say this pattern', fits: 'say this pattern', exact: 'compare long texts',
  toUpper: 'change the case of all letters', toLower: 'change the case of all letters',
}));

const word = (sql: string): Printed => ({ sql, level: levels.word });
const test = (sql: string): Printed => ({ sql, level: levels.condition });
const atLeast = (least: number, { sql, level }: Printed): string => (level < least ? `(${sql})` : sql);

function refuse(reason: string): never {
  throw new Unprintable(reason);
}

class TermPrinter {
  constructor(
    private readonly dialect: SchemaRules,
    private readonly names: TermNames,
  ) {}

  print(term: Term | undefined): Printed {
    const printed = term ? (this.#common(term) ?? this.#query(term) ?? this.#spelled(term)) : this.#malformed();
    return printed.sql.length > longest ? refuse('it is too long as SQL') : printed;
  }

  #malformed(): never {
    return refuse('its term has been damaged');
  }

  #column(leaf: Term): { sql: string; type: string } {
    return this.names.column(leaf) ?? refuse('a column that it reads is not there');
  }

  /** What all products write alike. */
  #common(term: Term): Printed | undefined {
    const [[name], operands, [text = '']] = [term, operandsOf(term), textsOf(term)];
    const each = (least: number): string[] => operands.map((operand) => atLeast(least, this.print(operand)));
    if (comparisons.has(name)) return this.#comparison(name, operands);
    if (arithmetic.has(name)) return this.#rounded(term, this.#arithmetic(term));
    switch (name) {
      case 'column':
        return word(this.#column(term).sql);
      case 'number':
        if (!/^-?\d+(\.\d+)?$/.test(text)) this.#malformed();
        return { sql: text, level: text.startsWith('-') ? levels.sum : levels.word };
      case 'boolean':
        return word(this.dialect.booleans[text === 'true' ? 'true' : 'false']);
      case 'and':
      case 'or':
        return { sql: each(levels.condition).join(` ${name.toUpperCase()} `), level: levels.logic };
      case 'not':
        return test(`NOT (${this.print(operands[0]).sql})`);
      case 'in':
        return test(`${each(levels.sum)[0]} IN (${each(0).slice(1).join(', ')})`);
      case 'coalesce':
        return word(`COALESCE(${each(0).join(', ')})`);
      case 'case': {
        const parts = each(0).map(
          (sql, at, { length }) => `${at % 2 ? 'THEN' : at < length - 1 ? 'WHEN' : 'ELSE'} ${sql}`,
        );
        return word(`CASE ${parts.join(' ')} END`);
      }
      case 'either':
        return this.#either(operands);
      default:
        return undefined;
    }
  }

  /** The first that can be printed. */
  #either([first, ...others]: readonly Term[]): Printed {
    try {
      return this.print(first);
    } catch (error) {
      if (error instanceof Unprintable && others.length > 0) return this.#either(others);
      throw error;
    }
  }

  /** A column of 32 bits holds 0.1 as another number than a literal does. */
  #comparison(name: string, operands: readonly Term[]): Printed {
    const isSingle = (one: Term): boolean => {
      const rule = one[0] === 'column' ? ruleFor(this.#column(one).type, this.dialect) : undefined;
      return rule?.kind === 'decimal' && rule.bits === 32;
    };
    const isFraction = (one: Term): boolean => one[0] === 'number' && textsOf(one).join().includes('.');
    const fitted = operands.map((one): Term => (isFraction(one) && operands.some(isSingle) ? ['single', one] : one));
    const [left, right] = [0, 1].map((at) => atLeast(levels.sum, this.print(fitted[at])));
    return test(`${left} ${comparisons.get(name)} ${right}`);
  }

  #arithmetic(term: Term | undefined): Printed {
    const sign = term && arithmetic.get(term[0]);
    if (!sign) return this.print(term);
    const [left, right] = operandsOf(term);
    const level = sign === '*' ? levels.product : levels.sum;
    return {
      sql: `${atLeast(level, this.#arithmetic(left))} ${sign} ${atLeast(level + 1, this.#arithmetic(right))}`,
      level,
    };
  }

  #rounded(term: Term, printed: Printed): Printed {
    if (!this.dialect.terms?.roundsDecimals) return printed;
    const scale = scaleOf(term, (leaf) => this.names.column(leaf)?.type ?? '', this.dialect);
    return scale > 0 && scale < Infinity ? word(`round(${printed.sql}, ${Math.min(scale, finestScale)})`) : printed;
  }

  /** Its operands are the tables, a condition on their rows, and what it gives. */
  #query(term: Term): Printed | undefined {
    const [[name], [tables, condition, ...results]] = [term, operandsOf(term)];
    if (name !== 'exists' && name !== 'list' && !aggregates.has(name)) return undefined;
    const from = operandsOf(tables ?? this.#malformed())
      .map((table) => this.names.from?.(table) ?? refuse('a table that it reads is not there'))
      .join(', ');
    const clauses = [`FROM ${from}`, ...(condition?.[0] === 'true' ? [] : [`WHERE ${this.print(condition).sql}`])];
    const given = results.map((result) => this.print(result).sql).join(', ');
    if (name === 'list') return test([`SELECT ${given}`, ...clauses].join('\n'));
    if (name === 'exists') return test(`EXISTS (SELECT 1 ${clauses.join(' ')})`);
    const selected = name === 'pick' ? given : name === 'count' ? 'count(*)' : `${aggregates.get(name)}(${given})`;
    const printed = word(`(SELECT ${selected} ${clauses.join(' ')})`);
    return name === 'sum' && results[0] ? this.#rounded(results[0], printed) : printed;
  }

  /** A pattern is written in the product's own syntax first. */
  #operandsOf(term: Term): readonly (Term | string | undefined)[] {
    const [[name, ...parts], [subject, ...characters]] = [term, operandsOf(term)];
    const [common = '', plain = ''] = textsOf(term);
    if (name === 'matches') return [subject, this.dialect.terms?.regex?.(common, plain)];
    return name === 'fits' ? [subject, this.dialect.terms?.wildcards?.(characters)] : parts;
  }

  #spelled(term: Term): Printed {
    const { dialect } = this;
    const [[name], [first], operands] = [term, operandsOf(term), this.#operandsOf(term)];
    const table = [dialect.terms?.names ?? {}, conditions, values, { text: '@1' }].find((one) =>
      Object.hasOwn(one, name),
    );
    const found = (table ?? this.#malformed())[name];
    const type = first?.[0] === 'column' ? ruleFor(this.#column(first).type, dialect) : undefined;
    const spelling = typeof found === 'function' ? found({ term, type }) : found;
    if (spelling === undefined || operands.includes(undefined))
      refuse(`${dialect.name} cannot ${lacks.get(name) ?? `say "${name}"`}`);
    const printed = operands.map((one) => (typeof one === 'string' ? word(dialect.text(one)) : this.print(one)));
    const sql = spelling.replace(/([$@])(\d)/g, (_all, form: string, number: string) =>
      atLeast(form === '$' ? levels.word : 0, printed[Number(number) - 1] ?? this.#malformed()),
    );
    return Object.hasOwn(conditions, name) ? test(sql) : word(sql);
  }
}

/** Throws `Unprintable` for what the product cannot say, or the schema lacks. */
export const printTerm = (term: Term, dialect: SchemaRules, names: TermNames): string =>
  new TermPrinter(dialect, names).print(term).sql;
