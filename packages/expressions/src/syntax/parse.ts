/* eslint @typescript-eslint/no-unused-vars: ["error", { "argsIgnorePattern": "^_" }] -- Ohm checks the arity of actions */
import { createRequire } from 'node:module';
import type * as Ohm from 'ohm-js';
import { limits, RuleFault, tooDeep, unsupported } from '../faults';
import source from './ocl.ohm';
import type { Clause, Name, Step, Syntax } from './syntax';

type Call = Pick<Step, 'variables' | 'arguments'>;
type Binding = { readonly name: string; readonly value: Syntax };

const read = <T = Syntax>(node: Ohm.Node): T => (node['read'] as () => T)();
const readList = <T = Syntax>(node: Ohm.Node): T[] => node.asIteration().children.map(read<T>);
const readOptional = <T = Syntax>({ children: [only] }: Ohm.Node): T | undefined => only && read<T>(only);
const at = (node: Ohm.Node): number => node.source.trimmed().startIdx;

// prettier-ignore
const spellings: Readonly<Record<string, string>> = {
  '=>': 'implies', '||': 'or', '&&': 'and', '==': '=', '!=': '<>', '≠': '<>', '≤': '<=', '≥': '>=', '%': 'mod',
};
const escapes: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

/** Any other backslash stays, so that a pattern such as `'\d+'` means what it seems to. */
const unquoted = (text: string): string =>
  text.slice(1, -1).replace(/\\([\\'"nrt])/g, (_all, letter: string) => escapes[letter] ?? letter);

const nameOf = (node: Ohm.Node, text: string): Name => ({ text, at: at(node), end: node.source.endIdx });

function prefixed(operators: Ohm.Node, operand: Ohm.Node): Syntax {
  return operators.children.reduceRight<Syntax>(
    (inner: Syntax, one): Syntax => ({
      kind: 'unary',
      operator: one.sourceString === '-' ? '-' : 'not',
      operand: inner,
      at: at(one),
    }),
    read(operand),
  );
}

/** `0 < x < 9` is two comparisons. */
function chained(first: Ohm.Node, operators: Ohm.Node, operands: Ohm.Node): Syntax {
  let [all, last] = [read(first), undefined as Syntax | undefined];
  operators.children.forEach((node, position) => {
    const operator = spellings[node.sourceString] ?? node.sourceString.toLowerCase();
    const link = { kind: 'binary', operator, right: read(operands.child(position)), at: at(node) } as const;
    const goesOn = last !== undefined && /^[<>]=?$/.test(operator);
    all = { ...link, left: all, ...(goesOn && last && { operator: 'and', right: { ...link, left: last } }) };
    last = link.right;
  });
  return all;
}

function clauseOf(body: Ohm.Node, word?: string, name?: string): Clause {
  return { word, name, body: read(body), at: at(body), end: body.source.trimmed().endIdx };
}

const actions: Ohm.ActionDict<unknown> = {
  Constraint_clauses: (_context, clauses) => clauses.children.map(read<Clause>),
  Constraint_bare: (body) => [clauseOf(body)],
  Clause: (word, name, _colon, body) => clauseOf(body, word.sourceString.toLowerCase(), readOptional<Name>(name)?.text),
  Not: prefixed,
  Unary: prefixed,
  Chain: chained,
  Postfix: (primary, steps) =>
    steps.children.reduce<Syntax>((of: Syntax, step): Syntax => ({ ...read<Step & Syntax>(step), of }), read(primary)),
  Step(sign, name, before, call): Syntax {
    if (before.children.length > 0) return { kind: 'unsupported', what: '@pre', at: at(before) };
    const isArrow = sign.sourceString === '->';
    const given = readOptional<Call>(call) ?? { variables: [], arguments: undefined };
    return { kind: 'step', of: undefined, name: read<Name>(name), isArrow, ...given, at: at(name) };
  },
  Arguments: (_open, variables, list, _close): Call => ({
    variables: readOptional<string[]>(variables) ?? [],
    arguments: readList(list),
  }),
  Variables: (list, _semicolon, _result, _bar) => readList<string>(list),
  Variable: (name, _colon, _type) => read<Name>(name).text,
  Binding: (variable, _equals, value): Binding => ({ name: read<string>(variable), value: read(value) }),
  Primary_if: (word, condition, _then, then, _else, otherwise, _endif): Syntax => ({
    kind: 'if',
    condition: read(condition),
    then: read(then),
    otherwise: readOptional(otherwise),
    at: at(word),
  }),
  Primary_let: (word, bindings, _in, body) =>
    readList<Binding>(bindings).reduceRight<Syntax>(
      (inner: Syntax, binding): Syntax => ({ kind: 'let', ...binding, body: inner, at: at(word) }),
      read(body),
    ),
  Primary_group: (_open, inner, _close) => read(inner),
  Primary_tuple: (word, _open, _parts, _close): Syntax => ({ kind: 'unsupported', what: 'A tuple', at: at(word) }),
  Primary_collection: (name, _open, items, _close): Syntax => ({
    kind: 'collection',
    name: name.sourceString,
    items: readList(items),
    at: at(name),
  }),
  Primary_literal: (_hash, name): Syntax => ({ kind: 'name', path: [read<Name>(name)], at: at(name) }),
  Primary_named(names, call): Syntax {
    const [path, given] = [read<Name[]>(names), readOptional<Call>(call)];
    const name = path.at(-1);
    if (!given || !name) return { kind: 'name', path, at: at(names) };
    const of = path.length > 1 ? ({ kind: 'name', path: path.slice(0, -1), at: at(names) } as const) : undefined;
    return { kind: 'step', of, name, isArrow: false, ...given, at: name.at };
  },
  Item: (first, dots, _last): Syntax =>
    dots.children.length > 0 ? { kind: 'unsupported', what: 'A range', at: at(first) } : read(first),
  number(_digits): Syntax {
    return { kind: 'number', value: this.sourceString, at: at(this) };
  },
  text: (quoted): Syntax => ({ kind: 'text', value: unquoted(quoted.sourceString), at: at(quoted) }),
  path: (first, _colons, rest) => [first, ...rest.children].map(read<Name>),
  anyName_quoted(_mark, quoted) {
    return nameOf(this, unquoted(quoted.sourceString));
  },
  anyName_plain(_first, _rest) {
    return nameOf(this, this.sourceString);
  },
};

let loaded: { grammar: Ohm.Grammar; semantics: Ohm.Semantics } | undefined;

function load(): NonNullable<typeof loaded> {
  const grammar = (createRequire(import.meta.url)('ohm-js') as typeof Ohm).grammar(source);
  return { grammar, semantics: grammar.createSemantics().addOperation<unknown>('read', actions) };
}

function syntaxFault(text: string, offset: number): RuleFault {
  const found = /^(?:[\p{L}\p{N}_]{1,30}|.)/su.exec(text.slice(offset))?.[0];
  if (found === undefined) return new RuleFault('syntax', 'It ends too early.', offset);
  return new RuleFault('syntax', `"${found}" cannot stand here.`, offset);
}

/** Throws a `RuleFault` at a text that is no OCL. */
export function parseConstraint(text: string): Clause[] {
  if (text.length > limits.characters) unsupported(`A rule of more than ${limits.characters} characters`, 0);
  const { grammar, semantics } = (loaded ??= load());
  try {
    const match = grammar.match(text);
    if (match.failed()) throw syntaxFault(text, match.getRightmostFailurePosition());
    return (semantics(match)['read'] as () => Clause[])();
  } catch (error) {
    // Ohm's stack ends well beyond the limit, which the checker holds to.
    if ((error as Error).name === 'RangeError') tooDeep(0);
    throw error;
  }
}
