import type { Run } from '../run';
import type { Code, Frame, Script } from './script';

/** One use of a helper in a template. An argument is evaluated only where the helper's code has it. */
export interface Call {
  readonly script: Script;
  readonly run: Run;
  readonly line: number;
  readonly frame: Frame;
  readonly args: readonly Code[];
  readonly named: ReadonlyMap<string, Code>;
}

/** Gives an expression that needs no parentheses around it. */
export type Helper = (call: Call) => Code;
