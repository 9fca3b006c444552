/** Writes constraints as the properties that `rule-text.ts` reads. */
import type { Annotated, Constraint } from '@mdakit/model';
import { findingsInLine } from './rule-text';

/** PlantUML takes most signs as they are. Mermaid, and a label in either language, take few. */
export type Escaping = 'few' | 'many';

const unsafe: Readonly<Record<Escaping, RegExp>> = {
  few: /["%$\\]|&(?=#)|\/(?=')|\[(?=\[)|<(?=<)|[^ \S]|[\p{Cc}\uE000]/gu,
  many: /["'`/%$\\&#;:~<>{}[\]()«»]|[^ \S]|[\p{Cc}\uE000]/gu,
};

/** A longer line could not be read again. */
const mostCharacters = 9000;

/** Both languages show such a reference as its character. */
export const escaped = (text: string, escaping: Escaping): string =>
  text.replace(unsafe[escaping], (char) => `&#${char.charCodeAt(0)};`);

/** What was written in a diagram is written so again, where it reads back the same. */
function asWritten({ name, text, kind, at }: Constraint): string | undefined {
  const readsBack = (entry: string): boolean => {
    const [first, second] = findingsInLine(`{${entry}}`, 0);
    return !second && first?.rule?.text === text && first.rule.name === name && first.rule.kind === kind;
  };
  const isSafe = at !== undefined && !/[%$\p{Cc}]|\/'/u.test(text);
  return isSafe ? [text, `derive="${text}"`].find(readsBack) : undefined;
}

/** `inv name: text`, where that reads back whole. */
export function invariantEntry({ name, text, kind }: Constraint): string[] | undefined {
  const entry = `inv${name && ` ${name}`}: ${text}`;
  const written = kind === undefined ? asWritten({ name, text: entry, at: { line: 1, column: 1 } }) : undefined;
  return written === entry ? [entry] : undefined;
}

export function ruleEntries({ constraints = [] }: Annotated, escaping: Escaping, quote = '"'): string[] {
  const quoted = (text: string): string => {
    const whole = escaped(text, escaping);
    const room = Math.floor(mostCharacters / constraints.length);
    return quote + (whole.length > room ? `${whole.slice(0, room).replace(/&#?\d*$/, '')}…` : whole) + quote;
  };
  return constraints.map((one) => {
    const head = ['constraint', one.kind, one.name && quoted(one.name)].filter(Boolean).join(' ');
    return (escaping === 'few' ? asWritten(one) : undefined) ?? `${head}=${quoted(one.text)}`;
  });
}
