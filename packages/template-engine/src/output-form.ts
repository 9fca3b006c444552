/** What differs between templates that write intermediary text and those that write files. */
import { escapeText } from './escaping';
import { escapes } from './files/escapes';
import { fromIntermediary, plain, toIntermediary } from './shielding';
import type { TemplateSet } from './transformation';

type Rewrite = (text: string) => string;

/** @internal */
export interface OutputForm {
  /** What `{{x}}` does to a value. */
  readonly escape: Rewrite;
  /** What is done to a code file. */
  readonly embed: Rewrite;
  /** From a CTF template's shielded text to output. */
  readonly finish: Rewrite;
  /** From output to shielded text. */
  readonly reread: Rewrite;
  readonly indented: (text: string, indent: string) => string;
}

const asItIs: Rewrite = (text) => text;

const intermediary: OutputForm = {
  escape: escapeText,
  embed: escapeText,
  finish: toIntermediary,
  reread: fromIntermediary,
  // A line break inside a string belongs to a note or to code, which must stay as it is.
  indented: (text, indent) =>
    indent === '' ? text : indent + text.replace(/"[^"]*"|#[^\n]*|\n/g, (it) => (it === '\n' ? it + indent : it)),
};

export function outputFormOf({ writes, escapes: kind }: TemplateSet): OutputForm {
  if (writes !== 'files') return intermediary;
  return {
    escape: kind ? escapes[kind] : asItIs,
    embed: asItIs,
    finish: plain,
    reread: asItIs,
    indented: (text, indent) => (indent === '' ? text : text.replace(/(?<=^|\n)(?=[^\n])/g, () => indent)),
  };
}
