/* eslint @typescript-eslint/no-unused-vars: ["error", { "argsIgnorePattern": "^_" }] -- Ohm checks the arity of actions */
import { createRequire } from 'node:module';
import type * as Ohm from 'ohm-js';
import type { SchemaRules } from '../schema-rules';
import type { Condition } from './condition';
import * as make from './normal-forms';
import source from './sql.ohm';

/** What follows a value, and makes another of it. */
type Step = (subject: Condition) => Condition;

const read = <T = Condition>(node: Ohm.Node): T => (node['read'] as () => T)();
const readList = (node: Ohm.Node): Condition[] => node.asIteration().children.map(read<Condition>);
const readOptional = ({ children: [only] }: Ohm.Node): Condition | undefined => only && read(only);
const isThere = (optional: Ohm.Node): boolean => optional.children.length > 0;
const wordOf = (node: Ohm.Node): string => node.sourceString;
const stepped = (first: Ohm.Node, steps: Ohm.Node): Condition =>
  steps.children.map(read<Step>).reduce<Condition>((subject, step) => step(subject), read(first));

const escapes: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', b: '\b', '%': '\\%', _: '\\_' };

function unquoted(quoted: string, hasEscapes = false): string {
  const mark = quoted.slice(-1);
  return quoted
    .slice(1, -1)
    .replace(hasEscapes ? /\\([^])|''|""/g : /''|""|``|]]/g, (all, letter: unknown) =>
      typeof letter === 'string' ? (escapes[letter] ?? letter) : all.startsWith(mark) ? mark : all,
    );
}

const callsWithoutParentheses =
  /^(current_(date|time|timestamp|user|role|schema|catalog)|localtime(stamp)?|sys(date|timestamp)|(session|system)_user)$/;

function named(path: readonly string[], written: string): Condition {
  const [name = '', sequence] = [path.at(-1), path.slice(0, -1).join('.')];
  if (written === 'null') return { kind: 'null' };
  if (written === 'true' || written === 'false') return { kind: 'boolean', value: written === 'true' };
  if (written.endsWith('.nextval')) return make.call('nextval', make.text(sequence));
  return callsWithoutParentheses.test(written) ? make.call(written) : { kind: 'column', name };
}

const prefixes: Readonly<Record<string, Step>> = {
  '-': make.negative,
  '!': make.not,
  '~': (operand) => make.call('~', operand),
};
const trims: Readonly<Record<string, string>> = { leading: 'ltrim', trailing: 'rtrim' };

interface Reading {
  readonly isMySql: boolean;
  readonly fold: (name: string) => string;
  /** In its own case. */
  readonly written: (node: Ohm.Node) => string;
}

// prettier-ignore
const actionsFor = ({ isMySql, fold, written }: Reading): Ohm.ActionDict<unknown> => ({
  Expression: (list) => make.joined('or', readList(list)),
  And: (list) => make.joined('and', readList(list)),
  Not: (words, operand) => make.notIf(words.children.length % 2 === 1, read(operand)),
  Tested: stepped,
  Postfix: stepped,
  Test_quantified: (sign, word, _open, array, _close): Step => (subject) =>
    make.quantified(subject, wordOf(sign), wordOf(word) === 'all', read(array)),
  Test_match: (operator, pattern, _word, escape): Step => (subject) =>
    make.match(subject, wordOf(operator), read(pattern), readOptional(escape)),
  Test_comparison: (sign, right): Step => (left) => make.comparison(wordOf(sign), left, read(right)),
  Test_distinct: (_is, not, _distinct, _from, right): Step => (left) =>
    make.notIf(isThere(not), make.call('is distinct from', left, read(right))),
  Test_is: (_is, not, what): Step => (subject) => make.notIf(isThere(not), make.is(subject, read(what))),
  Test_null: (word): Step => (subject) => ({ kind: 'isNull', subject, negated: wordOf(word) === 'notnull' }),
  Test_in: (not, _in, _open, list, _close): Step => (subject) =>
    ({ kind: 'in', subject, list: readList(list), negated: isThere(not) }),
  Test_between: (not, _between, least, _and, most): Step => (subject) => make.notIf(isThere(not),
    make.joined('and', [make.comparison('>=', subject, read(least)), make.comparison('<=', subject, read(most))])),
  Chain: (first, signs, operands) => signs.children.reduce<Condition>(
    (left, sign, at) => make.operation(wordOf(sign), left, read(operands.child(at))), read(first)),
  Unary: (signs, operand) => signs.children.reduceRight<Condition>(
    (inner, sign) => prefixes[wordOf(sign)]?.(inner) ?? inner, read(operand)),
  Suffix_cast: (_sign, type): Step => (operand) => make.cast(operand, wordOf(type)),
  Suffix_element: (_open, index, _close): Step => (array) => make.call('[]', array, read(index)),
  Suffix_collation: (_word, name): Step => (operand) =>
    make.call('collate', operand, make.text(read<string[]>(name).join('.').toLowerCase())),
  Suffix_zone: (_at, _time, _zone, zone): Step => (moment) => make.call('timezone', read(zone), moment),
  Primary_group(_open, list, _close) {
    const parts = readList(list);
    return parts.length > 1 ? make.call('row', ...parts) : parts[0];
  },
  Primary_case(_case, tested, whens, _else, otherwise, _end): Condition {
    const subject = readOptional(tested);
    const branches = whens.children.map(read<[Condition, Condition]>)
      .map(([when, then]) => ({ when: subject ? make.comparison('=', subject, when) : when, then }));
    return { kind: 'case', branches, otherwise: readOptional(otherwise) ?? { kind: 'null' } };
  },
  When: (_when, when, _then, then) => [read(when), read(then)],
  Primary_array: (_word, _open, list, _close) => make.call('array', ...readList(list)),
  Primary_cast: (_word, _open, operand, _as, type, _close) => make.cast(read(operand), wordOf(type)),
  Primary_recoded: (_word, _open, operand, _using, _name, _close) => read(operand),
  Primary_extract: (_word, _open, part, _from, moment, _close) => make.call('extract', make.text(wordOf(part)), read(moment)),
  Primary_position: (_word, _open, part, _in, whole, _close) => make.call('position', read(part), read(whole)),
  Primary_trim: (_word, _open, side, letters, _from, whole, _close) =>
    make.call(trims[side.children.map(wordOf).join()] ?? 'trim', read(whole), ...letters.children.map(read<Condition>)),
  Primary_interval: (_word, amount, unit) => make.call('interval', read(amount), make.text(wordOf(unit))),
  Primary_next: (_next, _value, _for, path) => make.call('nextval', make.text(read<string[]>(path).join('.'))),
  Primary_moment: (_ahead, _type, text) => read(text),
  Primary_call(path, _open, list, _close) {
    const [name, args] = [read<string[]>(path).at(-1)?.toLowerCase() ?? '', readList(list)];
    // SQL Server's catalogue spells a cast as CONVERT([type], value).
    const [type, operand] = name === 'convert' && !isMySql && args.length === 2 ? args : [];
    return type && 'name' in type && operand ? make.cast(operand, type.name) : make.call(name, ...args);
  },
  Primary_named: (path) => named(read<string[]>(path), wordOf(path)),
  number(_digits) {
    return make.number(this.sourceString);
  },
  bits_quoted: (base, _open, digits, _close) => wordOf(base) === 'b' && /^[01]+$/.test(wordOf(digits))
    ? make.number(BigInt(`0b${wordOf(digits)}`).toString())
    : make.call('0x', make.text(isThere(digits) ? wordOf(digits) : '')),
  bits_bare: (_prefix, digits) => make.call('0x', make.text(wordOf(digits))),
  text_escaped: (_prefix, quoted) => make.text(unquoted(written(quoted), true)),
  text_plain: (_prefix, quoted) => make.text(unquoted(written(quoted), isMySql)),
  path: (first, _dots, rest) => [first, ...rest.children].map(read<string>),
  name_quoted: (quoted) => unquoted(written(quoted)),
  name_bare(_first, _rest) {
    return fold(written(this));
  },
});

const folds = {
  lower: (name: string) => name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()),
  upper: (name: string) => name.toUpperCase(),
  kept: (name: string) => name,
};

let grammars: Ohm.Namespace | undefined;
const readers = new WeakMap<SchemaRules, (sql: string) => Condition | undefined>();

function readerFor({ quote, bareNames }: SchemaRules): (sql: string) => Condition | undefined {
  grammars ??= (createRequire(import.meta.url)('ohm-js') as typeof Ohm).grammars(source);
  const isMySql = quote('x').startsWith('`');
  const grammar = grammars[isMySql ? 'MySql' : 'Sql'] as Ohm.Grammar;
  let current = '';
  const written = ({ source }: Ohm.Node): string => current.slice(source.startIdx, source.endIdx);
  const actions = actionsFor({ isMySql, fold: folds[bareNames?.foldsTo ?? 'kept'], written });
  const semantics = grammar.createSemantics().addOperation<unknown>('read', actions);
  return (sql) => {
    current = sql;
    const match = grammar.match(folds.lower(sql));
    return match.failed() ? undefined : (semantics(match)['read'] as () => Condition)();
  };
}

/** Reads the condition of a check, or a default. Nothing for what is no expression, or holds a subquery. */
export function readCondition(sql: string, dialect: SchemaRules): Condition | undefined {
  const reader = readers.get(dialect) ?? readerFor(dialect);
  readers.set(dialect, reader);
  try {
    return reader(sql);
  } catch (error) {
    // It is nested more deeply than Ohm's stack goes.
    if ((error as Error).name === 'RangeError') return undefined;
    throw error;
  }
}
