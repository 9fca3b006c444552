/** Turns other ways to write a member into those that the grammar reads. */
import type { Line } from './statements';

const rewritten = (line: Line, text: string): Line => (text === line.text ? line : { ...line, text });

/** Mermaid's final `$` and `*` would be read as part of a name or type. After a field, `*` is a pointer. */
function withFlagApart(line: Line): Line {
  return rewritten(
    line,
    line.text.replace(/^([-+#~]?\s*[\p{L}\d_]+)\s*\$$/u, '{static} $1').replace(/(?<=\S)\$$|(?<=\).*\S)\*$/, ' $&'),
  );
}

const word = '[\\p{L}_][\\p{L}\\d_]*';
const sizedType = `(?:${word}\\(\\d+(?:, ?\\d+)?\\)|(?:N?VARCHAR2?|n?varchar2?)\\[\\d+\\])`;
const sizedFirst = new RegExp(`^([-+#~]?)\\s*(${sizedType})\\s+(${word})`, 'u');
const sizedLast = new RegExp(`^([-+#~*]?)\\s*(${word})\\s+(${sizedType})(?!\\s*:)`, 'u');

/** In `String(40) code` and `code VARCHAR(40)` the parentheses hold a size, so both are read with a colon. */
function withNameFirst(line: Line): Line {
  if (!/[([]/.test(line.text)) return line;
  return rewritten(line, line.text.replace(sizedFirst, '$1$3 : $2').replace(sizedLast, '$1$2 : $3'));
}

/** UML writes `berths : int [0..1] = 5`, and the grammar wants the bounds with the other properties at the end. */
function withDefaultFirst(line: Line): Line {
  if (!line.text.includes('=')) return line;
  return rewritten(
    line,
    line.text.replace(
      /^((?:[^(=]|\([\d, ]+\))+)(?<=\S) (\[[\d*. ]+]) (= ?(?:"[^"]*"|\[.*?]|\{.*?}|\S+\(.*?\)|[^\s"]+))/,
      '$1 $3 $2',
    ),
  );
}

/** `+host, port : int` declares two attributes. */
function splitNames(line: Line): Line | Line[] {
  const [, visibility, names, type = ''] = /^([-+#~]?) ?(\w+(?:(?:, ?| \/ )\w+)+)( ?:.*)?$/.exec(line.text) ?? [];
  return names?.split(/, ?| \/ /).map((name) => ({ ...line, text: `${visibility}${name}${type}` })) ?? line;
}

/** An enumeration's lines are mostly literals, in which commas and parentheses mean something else. */
export function respelled(lines: readonly Line[], isEnumeration: boolean): readonly Line[] {
  const spaced = lines.map((line) => (line.dialect ? withFlagApart(line) : line));
  const mayDiffer = !isEnumeration && spaced.some(({ text }) => /[,/([=]/.test(text));
  return mayDiffer ? spaced.flatMap(splitNames).map(withNameFirst).map(withDefaultFirst) : spaced;
}
