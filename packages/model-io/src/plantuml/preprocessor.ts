import { fail, unwrap } from '@mdakit/model';
import { placeOfLine, type Line } from '../class-diagram/statements';
import type { LinkedFiles } from '../linked-files';
import { notPreprocessed, unclosedBlock } from '../messages';
import type { SourceFile } from '../reader';
import { decodeText } from '../text/decode-text';
import { isTrue, NotEvaluated, type Value } from './expressions';
import { listAt, parameterOf } from './macro-text';
import { Macros } from './macros';
import { blocksOf, diagramIn, subpartIn, type SourceBlocks } from './source-blocks';

export interface Preprocessed {
  readonly lines: readonly Line[];
  /** Where a diagram begins that has no `@enduml`. */
  readonly unended: Line | undefined;
}

/** The lines of a file's diagrams as `plantuml -preproc` gives them. `isStyling` lines need not be evaluated. */
export function preprocess(files: LinkedFiles, isStyling: (text: string) => boolean): Preprocessed {
  const { blocks, unended } = blocksIn(files.model, files);
  const lines = blocks.flatMap((block, at) => new Preprocessor(files, block.lines, at + 1, isStyling).read());
  return { lines, unended };
}

function blocksIn(file: SourceFile, files: LinkedFiles): SourceBlocks {
  return blocksOf(unwrap(decodeText(file, files.options.encoding), files.report), file.name);
}

/** An `!if` that is open. */
interface Condition {
  readonly line: Line;
  /** Its current branch is read. */
  holds: boolean;
  /** No later branch is. */
  isSettled: boolean;
}

const assignment = /^!(?:(local|global)\s+)?\s*(\$?[\p{L}_][\p{L}\d_]*)\s*(\??)=\s*(.*)$/u;
const macroHeading = /^!((?:(?:unquoted|final)\s+)*)(define|definelong|procedure|function)\s+(\$?[\p{L}\d_]+)(.*)$/u;
const withoutEffect = /^(theme|pragma|option|log|dump_memory|startsub|endsub)$/i;
const misplaced = /^(end(definelong|procedure|function|while|for)?|define(long)?|procedure|function|unquoted)$/;

/** Runs the directives of one diagram. Each starts without variables, macros or included files. */
class Preprocessor {
  readonly #macros = new Macros({ run: (body) => this.#runMacro(body), warn: (...facts) => this.#warn(...facts) });
  readonly #included = new Set<string>();
  /** The includes in progress. */
  readonly #including = new Set<string>();
  readonly #warned = new Set<Line>();
  #path: string;
  #printed: Line[] = [];

  constructor(
    private readonly files: LinkedFiles,
    private readonly source: readonly Line[],
    private readonly diagram: number,
    private readonly isStyling: (text: string) => boolean,
  ) {
    this.#path = files.modelPath;
    this.#included.add(`${files.modelPath}!${diagram - 1}`);
  }

  read(): Line[] {
    this.#run(this.source);
    return this.#printed;
  }

  #warn(reason: string, line: Line): void {
    if (!this.#warned.has(line) && !this.isStyling(line.text))
      this.files.report(notPreprocessed(reason, placeOfLine(line)));
    this.#warned.add(line);
  }

  #runMacro(body: readonly Line[]): Value {
    const outer = this.#printed;
    this.#printed = [];
    const result = this.#run(body, true) ?? this.#printed.map(({ text }) => text).join('\n');
    this.#printed = outer;
    return result;
  }

  /** Gives the value of a `!return`. */
  #run(lines: readonly Line[], isMacro = false): Value | undefined {
    const conditions: Condition[] = [];
    const remaining = lines.values();
    for (const line of remaining) {
      const [, word = '', rest = ''] = /^!(\w+)\b(?!\s*\??=)\s*(.*)$/.exec(line.text) ?? [];
      if (/^(if|ifn?def|else|elseif|endif)$/.test(word)) this.#branch(word, rest, line, conditions);
      else if (conditions.at(-1)?.holds === false) continue;
      else if (word === 'return' && isMacro) return this.#valueOf(rest, line) ?? '';
      else if (!line.text.startsWith('!') || !this.#directive(word, rest, line, remaining)) {
        const { written, file, number } = line;
        for (const text of this.#macros.linesFor(line))
          this.#printed.push({ text, written, file, number, diagram: this.diagram });
      }
    }
    for (const { line } of conditions) this.#warn('it has no "!endif"', line);
    return undefined;
  }

  #valueOf(expression: string, line: Line, asksIfDefined = false): Value | undefined {
    try {
      return asksIfDefined ? this.#macros.areDefined(expression) : this.#macros.evaluate(expression, line);
    } catch (error) {
      if (!(error instanceof NotEvaluated)) throw error;
      return void this.#warn(error.message, line);
    }
  }

  /** A condition that cannot be evaluated counts as false. */
  #branch(word: string, rest: string, line: Line, conditions: Condition[]): void {
    if (word.startsWith('if')) conditions.push({ line, holds: false, isSettled: conditions.at(-1)?.holds === false });
    const open = word === 'endif' ? conditions.pop() : conditions.at(-1);
    if (!open) return this.#warn('no "!if" is open', line);
    if (word === 'endif') return;
    if (word === 'else' && rest !== '') this.#warn(`"${rest}" after "!else" is skipped`, line);
    const value = open.isSettled ? undefined : word === 'else' ? 1 : this.#valueOf(rest, line, word.endsWith('def'));
    open.holds = value !== undefined && isTrue(value) !== (word === 'ifndef');
    open.isSettled ||= open.holds;
  }

  /** False for a line that is no directive, and so a part of the diagram. */
  #directive(word: string, rest: string, line: Line, remaining: Iterator<Line>): boolean {
    if (assignment.test(line.text)) this.#assign(line, remaining);
    else if (macroHeading.test(line.text)) this.#define(line, remaining);
    else if (word === 'undef') this.#macros.unset(rest);
    else if (/^include(_once|_many|url|sub)?$/.test(word)) this.#include(word, this.#macros.expand(rest, line), line);
    else if (word === 'assert') {
      if (this.#valueOf(rest.replace(/\s:\s.*/, ''), line) === 0) this.#warn('the assertion does not hold', line);
    } else if (word === 'while' || word === 'foreach') {
      this.#warn('loops are not supported, so its lines are skipped', line);
      bodyAfter(line, remaining, /^!(while|foreach)\b/, /^!end\s*(while|for)\b/, '!endwhile" or "!endfor');
    } else if (/^(import|includedef|exit)$/.test(word)) this.#warn(`"!${word}" is not supported`, line);
    else if (misplaced.test(word) || word === 'return' || line.text.startsWith('!$'))
      this.#warn('it is incomplete or out of place, and is skipped', line);
    else return withoutEffect.test(word);
    return true;
  }

  #assign(line: Line, remaining: Iterator<Line>): void {
    const [, scope, name = '', isDefault, expression = ''] = assignment.exec(line.text) ?? [];
    if (/^[[{]/.test(expression)) {
      this.#warn(`JSON is not supported, so "${name}" has no value`, line);
      skipJson(expression, remaining);
    } else if (!isDefault || this.#macros.variable(name) === undefined) {
      this.#macros.assign(name, this.#valueOf(expression, line) ?? expression, scope, line);
    }
  }

  #define(line: Line, remaining: Iterator<Line>): void {
    const [, modifiers = '', kind = '', name = '', after = ''] = macroHeading.exec(line.text) ?? [];
    // After a space, a parenthesis starts the text of a `!define`.
    const hasList = (kind === 'define' ? /^\(/ : /^\s*\(/).test(after);
    const list = hasList ? listAt(after, after.indexOf('(')) : { entries: [], end: 0 };
    const text = after.slice(list?.end).trim();
    if (kind === 'define' && !hasList)
      return this.#macros.assign(name, this.#macros.expand(text, line), 'global', line);
    const body =
      kind === 'define' || text.startsWith('!return')
        ? [{ ...line, text }]
        : bodyAfter(line, remaining, undefined, /^!end\s*(procedure|function|definelong)\b/, `!end${kind}`);
    if (!list) return this.#warn(`the parameters of "${name}" have no closing ")"`, line);
    const isUnquoted = kind.startsWith('define') || modifiers.includes('unquoted');
    this.#macros.define(name, { parameters: list.entries.map(parameterOf), isUnquoted, body });
  }

  #include(word: string, target: string, line: Line): void {
    // `<…>` is PlantUML's own library of icons and themes.
    if (target.startsWith('<')) return;
    const [address = '', part] = target.split('!').map((it) => it.replaceAll('"', '').trim());
    const isSubpart = word === 'includesub';
    if (isSubpart && part === undefined) return this.#insert(subpartIn(this.source, address), this.#path, target, line);
    const file = this.files.open(address, this.#path, placeOfLine(line));
    if (!file) return;
    const key = `${file.path}!${part ?? 0}`;
    if (!isSubpart && word !== 'include_many' && this.#included.has(key)) {
      if (word === 'include_once') this.#warn(`"${target}" has been included already, and is skipped`, line);
      return;
    }
    this.#included.add(key);
    const source = blocksIn(file, this.files);
    const all = source.blocks.flatMap(({ lines }) => lines);
    const lines = isSubpart ? subpartIn(all, part ?? '') : diagramIn(source, part);
    this.#insert(lines ?? (part === undefined ? [] : undefined), file.path, target, line);
  }

  #insert(lines: readonly Line[] | undefined, path: string, target: string, line: Line): void {
    const key = `${path} ${target}`;
    if (!lines) return this.#warn(`there is no part "${target}"`, line);
    if (this.#including.has(key)) return this.#warn(`"${target}" includes itself`, line);
    const outer = this.#path;
    this.#including.add(key);
    this.#path = path;
    this.#run(lines);
    this.#path = outer;
    this.#including.delete(key);
  }
}

function bodyAfter(
  first: Line,
  remaining: Iterator<Line>,
  nested: RegExp | undefined,
  end: RegExp,
  closing: string,
): Line[] {
  const body: Line[] = [];
  let depth = 1;
  for (let next = remaining.next(); !next.done; next = remaining.next()) {
    depth += Number(nested?.test(next.value.text) ?? false) - Number(end.test(next.value.text));
    if (depth === 0) return body;
    body.push(next.value);
  }
  return fail(unclosedBlock({ what: 'block', closing }, placeOfLine(first)));
}

function skipJson(start: string, remaining: Iterator<Line>): void {
  const opened = (text: string): number => {
    const bare = text.replace(/"(?:[^"\\]|\\.)*"/g, '');
    return bare.split(/[[{]/).length - bare.split(/[\]}]/).length;
  };
  for (let depth = opened(start); depth > 0;) {
    const next = remaining.next();
    depth = next.done ? 0 : depth + opened(next.value.text);
  }
}
