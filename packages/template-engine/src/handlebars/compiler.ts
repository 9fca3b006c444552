/**
 * Turns Handlebars' syntax tree into a JavaScript function. Handlebars' own compiler escapes for HTML, refuses getters,
 * cannot say which line wrote what, and spends most of a large run on building the options of each `if`.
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
import type { Scope } from '../scope';
import type { TemplateSource } from '../transformation';
import { blocks, type Block, type Entry } from './blocks';
import type { Call, Helper } from './call';
import { macroHelper } from './helpers';
import { Nesting } from './nesting';
import { asLines, liftOwnLines } from './own-lines';
import { declaredIn, isBuiltIn, type Parameters } from './parameters';
import { literal, nothing, outermostFrame, Script, write, type Code, type TemplateFunction } from './script';
import { templateCall } from './template-calls';
import { textOf, variableOf, Written } from './values';

type Node = hbs.AST.Node;
type Invocation = hbs.AST.MustacheStatement | hbs.AST.SubExpression;

const isPath = (node: Node): node is hbs.AST.PathExpression => node.type === 'PathExpression';

export class Compiler {
  readonly #script = new Script();
  readonly #nesting = new Nesting();
  readonly #declared: readonly string[] | undefined;

  constructor(
    private readonly source: TemplateSource,
    private readonly helpers: ReadonlyMap<string, Helper>,
    private readonly parameters: Parameters,
    private readonly run: Run,
  ) {
    this.#declared = declaredIn(source.text);
  }

  compile(program: hbs.AST.Program): TemplateFunction {
    return this.#script.finish(this.#program(program));
  }

  #program(program: hbs.AST.Program | undefined): Code {
    const { form, files } = this.run;
    const parsed: readonly Node[] = program?.body ?? [];
    const { body, indents } = files ? liftOwnLines(parsed, this.source.text) : { body: parsed, indents: undefined };
    const statements = body.map((statement) => {
      const indent = indents?.get(statement);
      if (indent === undefined) return this.#statement(statement);
      const indented = (text: string): string => asLines(text, (lines) => form.indented(lines, indent));
      return write(this.#script.call(indented, this.#text(statement)));
    });
    return statements.join('');
  }

  #statement(statement: Node): Code {
    const { line } = statement.loc.start;
    switch (statement.type) {
      case 'ContentStatement':
        return this.#content(statement);
      case 'CommentStatement':
        return this.#mark(line);
      case 'BlockStatement':
        return this.#mark(line) + this.#block(statement as hbs.AST.BlockStatement);
      default:
        return this.#mark(line) + write(this.#text(statement));
    }
  }

  #mark(line: number): Code {
    const { run } = this;
    if (!run.tracing) return '';
    const { scope, context } = this.#nesting.frame;
    return write(this.#script.call((at: Scope, subject: unknown) => run.mark(line, at, subject), scope, context));
  }

  #content(statement: Node): Code {
    const { value, original } = statement as unknown as { value: string; original: string };
    if (!this.run.tracing) return value && write(literal(value));
    // White space control may have taken lines off the front.
    const firstLine = statement.loc.start.line + original.slice(0, original.indexOf(value)).split('\n').length - 1;
    const lines = value.split(/(?<=\n)/);
    return lines.map((line, offset) => this.#mark(firstLine + offset) + write(literal(line))).join('');
  }

  #text(statement: Node): Code {
    if (statement.type === 'PartialStatement') return this.#partial(statement as hbs.AST.PartialStatement);
    if (statement.type !== 'MustacheStatement')
      return this.#refuse('partial blocks and decorators are not supported; call a custom template.', statement);
    const mustache = statement as hbs.AST.MustacheStatement;
    return this.#script.call(mustache.escaped ? this.#escaped : textOf, this.#invocation(mustache));
  }

  readonly #escaped = (value: unknown): string =>
    value instanceof Written ? value.text : this.run.form.escape(textOf(value));

  #block(statement: hbs.AST.BlockStatement): Code {
    const { path, params, program, inverse } = statement;
    const name = path.original;
    const block = Object.hasOwn(blocks, name) ? blocks[name] : undefined;
    if (!block) fail(unknownMacro({ name, known: Object.keys(blocks) }, this.#place(statement)));
    if (name !== 'let' && params.length !== 1) this.#refuse(`#${name} takes one argument.`, statement);
    const pairs = (statement.hash as hbs.AST.Hash | undefined)?.pairs ?? [];
    if (name === 'let' && params.length === 0) return this.#namedValues(block, pairs, statement);
    const body = (entry?: Entry): Code =>
      this.#nesting.within(entry, program?.blockParams ?? [], () => this.#program(program));
    let compiledInverse: Code | undefined;
    const otherwise = (): Code => (compiledInverse ??= this.#program(inverse));
    const code = block({ ...this.#call(statement, false), body, otherwise });
    // Its mistakes are told also where a block never runs it.
    otherwise();
    return code;
  }

  /** `{{#let a=1 b=a}}` is a `let` for each name, so that each value can use those before it. */
  #namedValues(block: Block, [pair, ...rest]: readonly hbs.AST.HashPair[], statement: hbs.AST.BlockStatement): Code {
    if (!pair) return this.#program(statement.program);
    const body = (entry?: Entry): Code =>
      this.#nesting.within(entry, [pair.key], () => this.#namedValues(block, rest, statement));
    return block({ ...this.#call({ params: [pair.value], loc: pair.loc }, false), body, otherwise: () => '' });
  }

  #partial(statement: hbs.AST.PartialStatement): Code {
    const { run } = this;
    const name = 'original' in statement.name ? String(statement.name.original) : undefined;
    if (name !== undefined && !run.hasTemplate(name))
      fail(unknownTemplate({ name, known: run.templateNames }, this.#place(statement)));
    const call = this.#call(statement, true);
    const { start, end } = statement.loc;
    const lines = this.source.text.split('\n');
    const around = `${lines[start.line - 1]?.slice(0, start.column)}${lines[end.line - 1]?.slice(end.column)}`;
    const template = name === undefined ? this.#expression(statement.name) : literal(name);
    return templateCall({ ...call, args: [template, ...call.args] }, around.trim() === '');
  }

  /** One of Enterprise Architect's fields, unless a view's field or a block's value has its name. */
  #fieldMacro(name: string): Helper | undefined {
    const isTaken = !/^\w+$/.test(name) || this.run.fieldNames.has(name) || this.#nesting.has(name);
    const macro = isTaken ? undefined : fieldMacroNamed(name);
    return macro && macroHelper(macro);
  }

  #call(
    { params, hash, loc }: Pick<Invocation, 'params' | 'loc'> & { hash?: hbs.AST.Hash },
    isOfTemplate: boolean,
  ): Call {
    const pairs = hash?.pairs ?? [];
    for (const pair of isOfTemplate ? pairs : []) {
      const facts = this.#mistake(pair.key, this.parameters.taken);
      if (facts) this.run.report(unknownParameter(facts, this.#place(pair)));
    }
    const named = new Map(pairs.map(({ key, value }) => [key, this.#expression(value)]));
    const args = params.map((param) => this.#expression(param));
    return { script: this.#script, run: this.run, line: loc.start.line, frame: this.#nesting.frame, args, named };
  }

  /** A template without a declaration may be older than declarations, and is told only of what looks like a slip. */
  #mistake(name: string, known: readonly string[]) {
    if (isBuiltIn(name) || known.includes(name)) return undefined;
    const facts = { name, known, template: this.source.name };
    return this.#declared || suggestion(facts) !== '' ? facts : undefined;
  }

  #variable(name: string, variables: Code, path: Node): Code {
    const read = name in Object.prototype ? nothing : this.#script.call(variableOf, variables, literal(name));
    const { given } = this.parameters;
    const facts = this.#mistake(name, this.#declared ?? given);
    if (!facts) return read;
    const known = given.includes(name) ? facts.known : [...facts.known, ...given];
    const report = (): void => this.run.report(undeclaredParameter({ ...facts, known }, this.#place(path)));
    // No text shows what an extension's field passes, so without a declaration only the run can tell.
    if (!this.#declared) return `(${read} === undefined ? ${this.#script.call(report)} : ${read})`;
    report();
    return read;
  }

  #invocation(node: Invocation): Code {
    const { path } = node;
    const name = isPath(path) ? path.original : '';
    const helper = this.#nesting.has(name) ? undefined : (this.helpers.get(name) ?? this.#fieldMacro(name));
    if (helper) return helper(this.#call(node, name === 'list' || name === 'include'));
    const isValue = node.type === 'MustacheStatement' && node.params.length === 0 && !node.hash;
    return isValue
      ? this.#expression(path)
      : fail(unknownMacro({ name, known: [...this.helpers.keys(), ...fieldMacroNames()] }, this.#place(node)));
  }

  #expression(node: Node): Code {
    if (isPath(node)) return this.#path(node);
    if (node.type === 'SubExpression') return this.#invocation(node as hbs.AST.SubExpression);
    return literal((node as hbs.AST.StringLiteral).value);
  }

  /** Only known fields are ever read, which keeps templates away from the program's insides. */
  #path(path: hbs.AST.PathExpression): Code {
    const macro = this.#fieldMacro(path.original);
    if (macro) return macro(this.#call({ params: [], loc: path.loc }, false));
    const [start, fields] = this.#start(path);
    const name = fields.find((part) => !this.run.fieldNames.has(part));
    if (name === undefined) return start + fields.map((field) => `?.[${literal(field)}]`).join('');
    const known = [...this.run.fieldNames, ...this.helpers.keys(), ...fieldMacroNames()];
    this.run.report(unknownField({ name, known }, this.#place(path)));
    return nothing;
  }

  #start(path: hbs.AST.PathExpression): [Code, string[]] {
    const { data, depth, parts, original } = path;
    const [head = '', ...rest] = parts;
    const frame = this.#nesting.above(depth);
    if (!frame) return [nothing, []];
    if (data && head === 'root') return [outermostFrame.context, rest];
    if (data) return [this.#variable(head, frame.variables, path), rest];
    const isValue = depth === 0 && !/^(this|\.)\b/.test(original) && this.#nesting.has(head);
    return isValue ? [this.#nesting.valueOf(head), rest] : [frame.context, parts];
  }

  #refuse(cause: string, node: Node): never {
    return fail(templateSyntax({ cause }, this.#place(node)));
  }

  #place({ loc: { start } }: Node): Place {
    return { file: this.source.file, line: start.line, column: start.column + 1 };
  }
}
