import { fail } from '@mdakit/model';
import { templateSyntax } from '../messages';
import { enter, isSet, textOf, type Evaluate } from './frame';
import { nothing, type Call } from './helpers';

/** One use of a block helper. A body is run in a frame of its own exactly when the helper `enters`. */
export interface BlockCall {
  readonly args: readonly Evaluate[];
  readonly body: Evaluate<string>;
  readonly otherwise: Evaluate<string>;
  readonly call?: Omit<Call, 'args'>;
}

export interface Block {
  /** What is new in its body: `this`, so that `../` leads out, or only the values of `as |a b|`. */
  readonly enters?: 'context' | 'values';
  compile(call: BlockCall): Evaluate<string>;
}

function conditional({ args: [condition = nothing], body, otherwise }: BlockCall): Evaluate<string> {
  return (frame) => (isSet(condition(frame)) ? body(frame) : otherwise(frame));
}

const fileSettings = ['id', 'merge', 'declares'];

function file({ args: [path = nothing], body, call }: BlockCall): Evaluate<string> {
  const { run, line, named } = call as Call;
  const refuse = (cause: string): never => fail(templateSyntax({ cause }, { file: run.template.file, line }));
  const files = run.files ?? refuse('#file needs "writes": "files" in transformation.json.');
  for (const name of named.keys())
    if (!fileSettings.includes(name)) refuse(`#file takes ${fileSettings.join(', ')}, and not ${name}.`);
  return (frame) => {
    const [id, merge, declares] = fileSettings.map((name) => textOf(named.get(name)?.(frame)) || undefined);
    const request = { path: textOf(path(frame)), id, merge, declares };
    run.line = line;
    files.write(request, frame.scope, run.placeOf(frame.scope), () => body(frame));
    return '';
  };
}

export const blocks: Readonly<Record<string, Block>> = {
  file: { compile: file },
  if: { compile: conditional },
  unless: { compile: ({ args, body, otherwise }) => conditional({ args, body: otherwise, otherwise: body }) },
  with: {
    enters: 'context',
    compile:
      ({ args: [subject = nothing], body, otherwise }) =>
      (frame) => {
        const context = subject(frame);
        return isSet(context) ? body(enter(frame, context, [context])) : otherwise(frame);
      },
  },
  each: {
    enters: 'context',
    compile:
      ({ args: [subject = nothing], body, otherwise }) =>
      (frame) => {
        const items = subject(frame);
        if (!Array.isArray(items) || items.length === 0) return otherwise(frame);
        const outputs = items.map((item: unknown, index) => {
          const own = { index, key: index, first: index === 0, last: index === items.length - 1 };
          return body(enter(frame, item, [item, index], { own, outer: frame.variables }));
        });
        return outputs.join('');
      },
  },
  /** `{{#let x=a y=b}}`, or `{{#let a b as |x y|}}`, names values without changing `this`, as `with` would. */
  let: {
    enters: 'values',
    compile:
      ({ args, body }) =>
      (frame) => {
        const values = args.map((value) => value(frame));
        return body(enter(frame, frame.context, values));
      },
  },
};
