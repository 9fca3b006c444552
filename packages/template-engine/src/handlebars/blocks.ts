import { fail } from '@mdakit/model';
import { templateSyntax } from '../messages';
import type { Scope } from '../scope';
import type { Call } from './call';
import { nothing, type Code, type Frame } from './script';
import { scopeOf, textOf } from './values';

/** What is new inside a block. */
export interface Entry {
  /** With another `this`, so that `../` leads out. */
  readonly frame?: Frame;
  /** What `as |a b|` names. */
  readonly values: readonly Code[];
}

/** One use of a block helper. */
export interface BlockCall extends Call {
  body(entry?: Entry): Code;
  otherwise(): Code;
}

/** Gives the statements for it. */
export type Block = (call: BlockCall) => Code;

const fileSettings = ['id', 'merge', 'declares'];

const file: Block = ({ script, run, line, frame, args: [path = nothing], named, body }) => {
  const refuse = (cause: string): never => fail(templateSyntax({ cause }, { file: run.template.file, line }));
  const files = run.files ?? refuse('#file needs "writes": "files" in transformation.json.');
  for (const name of named.keys())
    if (!fileSettings.includes(name)) refuse(`#file takes ${fileSettings.join(', ')}, and not ${name}.`);
  const write = (settings: readonly unknown[], target: string, scope: Scope, text: () => string): void => {
    const [id, merge, declares] = settings.map((setting) => textOf(setting) || undefined);
    run.line = line;
    files.write({ path: target, id, merge, declares }, scope, run.placeOf(scope), text);
  };
  const settings = `[${fileSettings.map((name) => named.get(name) ?? nothing).join(', ')}]`;
  return `${script.call(write, settings, script.text(path), frame.scope, script.writer(body()))};\n`;
};

/** The body with another `this`. */
function entered({ script, frame, body }: BlockCall, values: [Code, ...Code[]], variables = frame.variables): Code {
  const [[context], scope] = [values, script.local()];
  const inner = body({ frame: { context, scope, variables }, values });
  return `${scope} = ${script.call(scopeOf, context, frame.scope)};\n${inner}`;
}

const each: Block = (call) => {
  const { script, frame, args, otherwise } = call;
  const [items, index, item, variables] = [script.local(), script.local(), script.local(), script.local()];
  const own = `{ index: ${index}, key: ${index}, first: ${index} === 0, last: ${index} === ${items}.length - 1 }`;
  return `${items} = ${args[0]};
if (Array.isArray(${items}) && ${items}.length > 0) for (${index} = 0; ${index} < ${items}.length; ${index}++) {
${item} = ${items}[${index}];
${variables} = { own: ${own}, outer: ${frame.variables} };
${entered(call, [item, index], variables)}} else {
${otherwise()}}\n`;
};

const conditional = (condition: Code, then: Code, otherwise: Code): Code =>
  `if (${condition}) {\n${then}} else {\n${otherwise}}\n`;

export const blocks: Readonly<Record<string, Block>> = {
  file,
  if: ({ script, args: [value = nothing], body, otherwise }) => conditional(script.isSet(value), body(), otherwise()),
  unless: ({ script, args: [value = nothing], body, otherwise }) =>
    conditional(`!${script.isSet(value)}`, body(), otherwise()),
  with(call) {
    const context = call.script.local();
    return conditional(call.script.isSet(`${context} = ${call.args[0]}`), entered(call, [context]), call.otherwise());
  },
  each,
  /** `{{#let x=a y=b}}`, or `{{#let a b as |x y|}}`, names values without changing `this`, as `with` would. */
  let({ script, args, body }) {
    const values = args.map(() => script.local());
    return `${values.map((local, at) => `${local} = ${args[at]};\n`).join('')}${body({ values })}`;
  },
};
