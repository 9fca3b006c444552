import { enter, isSet, type Evaluate } from './frame';
import { nothing } from './helpers';

/** One use of a block helper. A body is run in a frame of its own exactly when the helper `enters`. */
export interface BlockCall {
  readonly args: readonly Evaluate[];
  readonly body: Evaluate<string>;
  readonly otherwise: Evaluate<string>;
}

export interface Block {
  /** What is new in its body: `this`, so that `../` leads out, or only the values of `as |a b|`. */
  readonly enters?: 'context' | 'values';
  compile(call: BlockCall): Evaluate<string>;
}

function conditional({ args: [condition = nothing], body, otherwise }: BlockCall): Evaluate<string> {
  return (frame) => (isSet(condition(frame)) ? body(frame) : otherwise(frame));
}

export const blocks: Readonly<Record<string, Block>> = {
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
