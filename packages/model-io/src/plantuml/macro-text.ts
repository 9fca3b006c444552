/** How a macro's heading and its calls are written. */
import type { Line } from '../class-diagram/statements';

export interface Parameter {
  readonly name: string;
  /** An expression. */
  readonly default: string | undefined;
}

/** What `!define`, `!definelong`, `!procedure` or `!function` declares. */
export interface Macro {
  readonly parameters: readonly Parameter[];
  /** Its arguments are texts with or without quotes, and not expressions. */
  readonly isUnquoted: boolean;
  readonly body: readonly Line[];
}

/** The entries of the list whose `(` is at `start`, and the position after its `)`. Nothing when it is not closed. */
export function listAt(text: string, start: number): { entries: string[]; end: number } | undefined {
  const entries: string[] = [];
  const token = /(?<=[(,=+]\s*)'[^']*'|"[^"]*"|[(),]/g;
  let [depth, from] = [0, start + 1];
  token.lastIndex = start;
  for (let found = token.exec(text); found; found = token.exec(text)) {
    depth += Number(found[0] === '(') - Number(found[0] === ')');
    if (depth > 1 || (depth === 1 && found[0] !== ',')) continue;
    entries.push(text.slice(from, found.index).trim());
    from = token.lastIndex;
    if (depth === 0) return { entries: entries.join() === '' ? [] : entries, end: from };
  }
  return undefined;
}

export function parameterOf(entry: string): Parameter {
  const [, name = entry, value] = /^(\S+?)\s*=\s*(.*)$/s.exec(entry) ?? [];
  return { name, default: value };
}

export const accepts = ({ parameters }: Macro, count: number): boolean =>
  count <= parameters.length && count >= parameters.filter((it) => it.default === undefined).length;

/** Names such as `primary_key` say what is meant, while their macros mostly change how a column looks. */
export const isKeyMark = (name: string): boolean =>
  /^\$?(pk|fk|uk|nn|(primary|foreign)_?key|unique|not_?null|nullable)$/i.test(name);

/** Whether a text adds nothing to some parameters but formatting and the name of a mark. */
export function isDecoration(text: string, parameters: readonly Parameter[] = []): boolean {
  const words = text.replace(/^!return\b|(?<!<)<[^<>]*>/g, ' ').match(/\$?[\p{L}\d_]+|<<|->|→/gu) ?? [];
  return words.every((word) => isKeyMark(word) || parameters.some(({ name }) => name === word));
}
