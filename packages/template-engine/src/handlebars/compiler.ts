/**
 * Turns Handlebars' syntax tree into closures. Handlebars' own compiler escapes for HTML, refuses getters, cannot say
 * which line wrote what, and spends most of a large run on building the options of each `if`.
 */
import { fail, type Place } from '@mdakit/model';
import { fieldMacroNamed, fieldMacroNames } from '../fields';
import {
  suggestion,
  templateSyntax,
  undeclaredParameter,
  unknownField,
  unknownMacro,
  unknownParameter,
  unknownTemplate,
} from '../messages';
import type { Run } from '../run';
import type { TemplateSource } from '../transformation';
import { blocks, type Block } from './blocks';
import { textOf, variableOf, Written, type Evaluate, type Frame } from './frame';
import { macroHelper, nothing, templateCall, type Call, type Helper } from './helpers';
import { asLines, liftOwnLines } from './own-lines';
import { declaredIn, isBuiltIn, type Parameters } from './parameters';

type Node = hbs.AST.Node;
type Invocation = hbs.AST.MustacheStatement | hbs.AST.SubExpression;
type Piece = string | Evaluate<string>;

const isPath = (node: Node): node is hbs.AST.PathExpression => node.type === 'PathExpression';

function frameAbove(frame: Frame, steps: number): Frame | undefined {
  let at: Frame | undefined = frame;
  for (let left = steps; left > 0; left--) at = at?.outer;
  return at;
}

function field(subject: Evaluate, name: string): Evaluate {
  return (frame) => (subject(frame) as Readonly<Record<string, unknown>> | null | undefined)?.[name];
}

export class Compiler {
  /** The frames that blocks have opened around the node being compiled, innermost first. */
  readonly #frames: { readonly enters: Block['enters']; readonly names: readonly string[] }[] = [];
  readonly #declared: readonly string[] | undefined;

  constructor(
    private readonly source: TemplateSource,
    private readonly helpers: ReadonlyMap<string, Helper>,
    private readonly parameters: Parameters,
    private readonly run: Run,
  ) {
    this.#declared = declaredIn(source.text);
  }

  program(program: hbs.AST.Program | undefined): Evaluate<string> {
    const { form, files } = this.run;
    const parsed: readonly Node[] = program?.body ?? [];
    const { body, indents } = files ? liftOwnLines(parsed, this.source.text) : { body: parsed, indents: undefined };
    const pieces = body
      .flatMap((statement): Piece[] => {
        const indent = indents?.get(statement);
        if (indent === undefined) return this.#pieces(statement);
        return [asLines(this.#statement(statement) as Evaluate<string>, (text) => form.indented(text, indent))];
      })
      .filter((piece) => piece !== '');
    const [only = ''] = pieces;
    if (pieces.length <= 1) return typeof only === 'string' ? () => only : only;
    return (frame) => {
      let text = '';
      for (const piece of pieces) text += typeof piece === 'string' ? piece : piece(frame);
      return text;
    };
  }

  #pieces(statement: Node): Piece[] {
    const { run } = this;
    const mark = (line: number): Piece => (run.tracing ? (frame) => run.mark(line, frame.scope) : '');
    if (statement.type !== 'ContentStatement') return [mark(statement.loc.start.line), this.#statement(statement)];
    const { value, original } = statement as unknown as { value: string; original: string };
    if (!run.tracing) return [value];
    // White space control may have taken lines off the front.
    const firstLine = statement.loc.start.line + original.slice(0, original.indexOf(value)).split('\n').length - 1;
    return value.split(/(?<=\n)/).flatMap((line, offset) => [mark(firstLine + offset), line]);
  }

  #statement(statement: Node): Piece {
    switch (statement.type) {
      case 'CommentStatement':
        return '';
      case 'MustacheStatement':
        return this.#output(statement as hbs.AST.MustacheStatement);
      case 'BlockStatement':
        return this.#block(statement as hbs.AST.BlockStatement);
      case 'PartialStatement':
        return this.#partial(statement as hbs.AST.PartialStatement);
      default:
        return this.#refuse('partial blocks and decorators are not supported; call a custom template.', statement);
    }
  }

  #output(statement: hbs.AST.MustacheStatement): Evaluate<string> {
    const evaluate = this.#invocation(statement);
    const { escape } = this.run.form;
    if (!statement.escaped) return (frame) => textOf(evaluate(frame));
    return (frame) => {
      const value = evaluate(frame);
      return value instanceof Written ? value.text : escape(textOf(value));
    };
  }

  #block(statement: hbs.AST.BlockStatement): Evaluate<string> {
    const { path, params, program, inverse } = statement;
    const name = path.original;
    const block = Object.hasOwn(blocks, name) ? blocks[name] : undefined;
    if (!block) fail(unknownMacro({ name, known: Object.keys(blocks) }, this.#place(statement)));
    if (name !== 'let' && params.length !== 1) this.#refuse(`#${name} takes one argument.`, statement);
    const pairs = (statement.hash as hbs.AST.Hash | undefined)?.pairs ?? [];
    if (name === 'let' && params.length === 0) return this.#namedValues(block, pairs, program);
    const args = params.map((param) => this.#expression(param));
    if (block.enters) this.#frames.unshift({ enters: block.enters, names: program?.blockParams ?? [] });
    const body = this.program(program);
    if (block.enters) this.#frames.shift();
    const { run, line, named } = this.#call({ ...statement, params: [] }, false);
    return block.compile({ args, body, otherwise: this.program(inverse), call: { run, line, named } });
  }

  /** `{{#let a=1 b=a}}` is a `let` for each name, so that each value can use those before it. */
  #namedValues(block: Block, [pair, ...rest]: readonly hbs.AST.HashPair[], program: hbs.AST.Program): Evaluate<string> {
    if (!pair) return this.program(program);
    const args = [this.#expression(pair.value)];
    this.#frames.unshift({ enters: 'values', names: [pair.key] });
    const body = this.#namedValues(block, rest, program);
    this.#frames.shift();
    return block.compile({ args, body, otherwise: () => '' });
  }

  #partial(statement: hbs.AST.PartialStatement): Evaluate<string> {
    const { run } = this;
    const name = 'original' in statement.name ? String(statement.name.original) : undefined;
    if (name !== undefined && !run.hasTemplate(name))
      fail(unknownTemplate({ name, known: run.templateNames }, this.#place(statement)));
    const call = this.#call(statement, true);
    const { start, end } = statement.loc;
    const lines = this.source.text.split('\n');
    const around = `${lines[start.line - 1]?.slice(0, start.column)}${lines[end.line - 1]?.slice(end.column)}`;
    const template = name === undefined ? this.#expression(statement.name) : () => name;
    return templateCall({ ...call, args: [template, ...call.args] }, around.trim() === '');
  }

  /** One of Enterprise Architect's fields, unless a view's field or a block's value has its name. */
  #fieldMacro(name: string): Helper | undefined {
    const isTaken = !/^\w+$/.test(name) || this.run.fieldNames.has(name) || this.#isBlockValue(name);
    const macro = isTaken ? undefined : fieldMacroNamed(name);
    return macro && macroHelper(macro);
  }

  #isBlockValue(name: string): boolean {
    return this.#frames.some(({ names }) => names.includes(name));
  }

  #call({ params, hash, loc }: Pick<Invocation, 'params' | 'hash' | 'loc'>, isOfTemplate: boolean): Call {
    const pairs = (hash as hbs.AST.Hash | undefined)?.pairs ?? [];
    for (const pair of isOfTemplate ? pairs : []) {
      const facts = this.#mistake(pair.key, this.parameters.taken);
      if (facts) this.run.report(unknownParameter(facts, this.#place(pair)));
    }
    const named = new Map(pairs.map(({ key, value }) => [key, this.#expression(value)]));
    return { run: this.run, line: loc.start.line, args: params.map((param) => this.#expression(param)), named };
  }

  /** A template without a declaration may be older than declarations, and is told only of what looks like a slip. */
  #mistake(name: string, known: readonly string[]) {
    if (isBuiltIn(name) || known.includes(name)) return undefined;
    const facts = { name, known, template: this.source.name };
    return this.#declared || suggestion(facts) !== '' ? facts : undefined;
  }

  #variable(name: string, steps: number, path: Node): Evaluate {
    const read: Evaluate =
      name in Object.prototype ? nothing : (frame) => variableOf(frameAbove(frame, steps)?.variables, name);
    const { given } = this.parameters;
    const facts = this.#mistake(name, this.#declared ?? given);
    if (!facts) return read;
    const known = given.includes(name) ? facts.known : [...facts.known, ...given];
    const report = (): void => this.run.report(undeclaredParameter({ ...facts, known }, this.#place(path)));
    // No text shows what an extension's field passes, so without a declaration only the run can tell.
    if (!this.#declared) return (frame) => (read(frame) === undefined ? report() : read(frame));
    report();
    return read;
  }

  #invocation(node: Invocation): Evaluate {
    const { path } = node;
    const name = isPath(path) ? path.original : '';
    const helper = this.#isBlockValue(name) ? undefined : (this.helpers.get(name) ?? this.#fieldMacro(name));
    if (helper) return helper(this.#call(node, name === 'list' || name === 'include'));
    const isValue = node.type === 'MustacheStatement' && node.params.length === 0 && !node.hash;
    return isValue
      ? this.#expression(path)
      : fail(unknownMacro({ name, known: [...this.helpers.keys(), ...fieldMacroNames()] }, this.#place(node)));
  }

  #expression(node: Node): Evaluate {
    if (isPath(node)) return this.#path(node);
    if (node.type === 'SubExpression') return this.#invocation(node as hbs.AST.SubExpression);
    const { value } = node as hbs.AST.StringLiteral;
    return () => value;
  }

  /** Only known fields are ever read, which keeps templates away from the program's insides. */
  #path(path: hbs.AST.PathExpression): Evaluate {
    const macro = this.#fieldMacro(path.original);
    if (macro) return macro({ run: this.run, line: path.loc.start.line, args: [], named: new Map() });
    const [start, fields] = this.#start(path);
    const name = fields.find((part) => !this.run.fieldNames.has(part));
    if (name === undefined) return fields.reduce(field, start);
    const known = [...this.run.fieldNames, ...this.helpers.keys(), ...fieldMacroNames()];
    this.run.report(unknownField({ name, known }, this.#place(path)));
    return nothing;
  }

  #start(path: hbs.AST.PathExpression): [Evaluate, string[]] {
    const { data, depth, parts, original } = path;
    const [head = '', ...rest] = parts;
    const contexts = this.#frames.flatMap(({ enters }, position) => (enters === 'context' ? position + 1 : []));
    const steps = depth === 0 ? 0 : (contexts[depth - 1] ?? Infinity);
    if (steps === Infinity) return [nothing, []];
    const outermost = this.#frames.length;
    if (data && head === 'root') return [(frame) => frameAbove(frame, outermost)?.context, rest];
    if (data) return [this.#variable(head, steps, path), rest];
    const owner =
      depth > 0 || /^(this|\.)\b/.test(original) ? -1 : this.#frames.findIndex(({ names }) => names.includes(head));
    const slot = this.#frames[owner]?.names.indexOf(head);
    if (slot !== undefined) return [(frame) => frameAbove(frame, owner)?.values?.[slot], rest];
    return [steps === 0 ? (frame) => frame.context : (frame) => frameAbove(frame, steps)?.context, parts];
  }

  #refuse(cause: string, node: Node): never {
    return fail(templateSyntax({ cause }, this.#place(node)));
  }

  #place({ loc: { start } }: Node): Place {
    return { file: this.source.file, line: start.line, column: start.column + 1 };
  }
}
