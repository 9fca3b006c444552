/**
 * The JavaScript of one template. No text of a template gets into it but as a JSON literal, and it can name nothing
 * of the program but the functions that the compiler hands it.
 */
import { getOrAdd } from '@mdakit/model';
import type { Variables } from '../run';
import type { Scope } from '../scope';
import { isSet, textOf } from './values';

/** An expression or some statements. */
export type Code = string;

export const nothing: Code = 'undefined';

/** The names by which code knows where it is in a template. */
export interface Frame {
  /** Of `this`. */
  readonly context: Code;
  /** That of the nearest context which is part of the model. */
  readonly scope: Code;
  /** Of the `@` variables. */
  readonly variables: Code;
}

export const outermostFrame: Frame = { context: 'context', scope: 'scope', variables: 'variables' };

export type TemplateFunction = (context: unknown, scope: Scope, variables: Variables | undefined) => string;

export function literal(value: unknown): Code {
  return `(${JSON.stringify(value) ?? nothing})`;
}

/** The statement that adds a text to the output. */
export const write = (text: Code): Code => `out += ${text};\n`;

export class Script {
  readonly #functions = new Map<unknown, Code>();
  readonly #locals: Code[] = [];

  /** A new variable. Each run of the template has its own. */
  local(): Code {
    const name = `local${this.#locals.length}`;
    this.#locals.push(name);
    return name;
  }

  call<Args extends readonly unknown[]>(work: (...args: Args) => unknown, ...args: { [At in keyof Args]: Code }): Code {
    const name = getOrAdd(this.#functions, work, () => `function${this.#functions.size}`);
    return `${name}(${args.join(', ')})`;
  }

  text(value: Code): Code {
    return /^\("([^"\\]|\\.)*"\)$/.test(value) ? value : this.call(textOf, value);
  }

  isSet(value: Code): Code {
    return this.call(isSet, value);
  }

  /** A function that gives what some statements write. */
  writer(statements: Code): Code {
    return `() => {\nlet out = '';\n${statements}return out;\n}`;
  }

  finish(statements: Code): TemplateFunction {
    const locals = ["out = ''", ...this.#locals].join(', ');
    const body = `'use strict';\nreturn (context, scope, variables) => {\nlet ${locals};\n${statements}return out;\n};`;
    const make = new Function(...this.#functions.values(), body) as (...functions: unknown[]) => TemplateFunction;
    return make(...this.#functions.keys());
  }
}
