import { placeOfLine, type Line } from '../class-diagram/statements';
import { checkLimit } from '../limits';
import { builtInFunctions, evaluate, NotEvaluated, type Argument, type Value } from './expressions';
import { accepts, isDecoration, isKeyMark, listAt, parameterOf, type Macro } from './macro-text';

export interface MacroHost {
  /** Runs a macro's lines, and gives what they return or else what they print. */
  run(body: readonly Line[]): Value;
  warn(reason: string, line: Line): void;
}

/** What a call counts for towards the limit, however short its result. */
const leastCostOfCall = 50;

/** The variables and macros of one diagram. As in PlantUML, a text is expanded once, from left to right. */
export class Macros {
  readonly #globals = new Map<string, Value>();
  /** The local variables of each call in progress. */
  readonly #calls: Map<string, Value>[] = [];
  readonly #byName = new Map<string, Macro[]>();
  /** The stereotypes that the key marks in the current line stand for. */
  #marks: string[] = [];
  #cost = 0;

  constructor(private readonly host: MacroHost) {}

  variable(name: string): Value | undefined {
    return this.#calls.at(-1)?.get(name) ?? this.#globals.get(name);
  }

  /** Without a scope, a variable that is new in a macro is local to it. */
  assign(name: string, value: Value, scope: string | undefined, line: Line): void {
    checkLimit('lineLength', String(value).length, placeOfLine(line));
    const locals = this.#calls.at(-1);
    const isLocal = scope ? scope === 'local' : locals?.has(name) || !this.#globals.has(name);
    (isLocal && locals ? locals : this.#globals).set(name, value);
  }

  /** PlantUML's `!undef` leaves a macro that has parameters. */
  unset(name: string): void {
    if (!this.#calls.at(-1)?.delete(name)) this.#globals.delete(name);
  }

  define(name: string, macro: Macro): void {
    const others = this.#byName.get(name)?.filter(({ parameters }) => parameters.length !== macro.parameters.length);
    this.#byName.set(name, [macro, ...(others ?? [])]);
  }

  evaluate(expression: string, line: Line): Value {
    return evaluate(expression, {
      valueOf: (name) => this.variable(name) ?? name,
      call: (name, values) => this.#call(name, values, line),
    });
  }

  /** The condition of `!ifdef`, in which a name stands for whether it is defined. */
  areDefined(condition: string): Value {
    return evaluate(condition, {
      valueOf: (name) => Number(this.variable(name) !== undefined || this.#byName.has(name)),
      call: (name) => {
        throw new NotEvaluated(`"${name}" is called where a name is expected`);
      },
    });
  }

  /** A line of the diagram, which may become several. */
  linesFor(line: Line): string[] {
    const outer = this.#marks;
    this.#marks = [];
    const text = this.expand(line.text, line).trim();
    const marks = this.#marks.join('');
    this.#marks = outer;
    return (marks ? text.replace(/^[-+#~*\s]*/, (lead) => lead + marks) : text).split('\n').map((it) => it.trim());
  }

  expand(text: string, line: Line): string {
    if (this.#globals.size + this.#byName.size + this.#calls.length === 0 && !text.includes('%')) return text;
    const word = /[$%]?[\p{L}\d_]+/gu;
    let [result, done] = ['', 0];
    for (let found = word.exec(text); found; found = word.exec(text)) {
      const [name] = found;
      const isCall = text[word.lastIndex] === '(' && (this.#byName.has(name) || /^%[a-z]/.test(name));
      const list = isCall ? listAt(text, word.lastIndex) : undefined;
      if (isCall && !list) this.host.warn(`the call of "${name}" has no closing ")"`, line);
      const value = list ? this.#callInText(name, list.entries, line) : this.#valueInText(name, line);
      if (value === undefined) {
        // `$x` holds the name `x`.
        if (/^[$%]/.test(name)) word.lastIndex = found.index + 1;
        continue;
      }
      // `##` joins a variable to its neighbours.
      const before = text.slice(done, found.index);
      result += (list ? before : before.replace(/##$/, '')) + value;
      done = word.lastIndex = list?.end ?? word.lastIndex + (text.startsWith('##', word.lastIndex) ? 2 : 0);
      checkLimit('lineLength', result.length - result.lastIndexOf('\n'), placeOfLine(line));
    }
    return result + text.slice(done);
  }

  #valueInText(name: string, line: Line): Value | undefined {
    const value = this.variable(name);
    if (value !== undefined) {
      const isMark = isKeyMark(name) && !this.#calls.at(-1)?.has(name) && isDecoration(String(value));
      return isMark ? name.replace('$', '') : value;
    }
    // PlantUML leaves such a name as it is, which in a class would make it a member.
    if (line.text !== name || !this.#byName.get(name)?.some((macro) => accepts(macro, 0))) return undefined;
    this.host.warn(`"${name}" is read as a call, which it needs written as "${name}()"`, line);
    return this.#call(name, [], line);
  }

  #callInText(name: string, entries: readonly string[], line: Line): Value | undefined {
    const macro = this.#macroFor(name, entries.length);
    try {
      const values = entries.map((entry): Argument => {
        const named = parameterOf(entry);
        const isNamed = named.name.startsWith('$') && macro?.parameters.some((it) => it.name === named.name);
        const text = (isNamed ? named.default : undefined) ?? entry;
        const value = macro?.isUnquoted
          ? this.expand(text.replace(/^"([^"]*)"$|^'([^']*)'$/, '$1$2'), line)
          : this.evaluate(text, line);
        return { name: text === entry ? undefined : named.name, value };
      });
      const body = macro?.body.map(({ text }) => text).join(' ') ?? '';
      if (!macro || !isKeyMark(name) || body.includes('<<')) return this.#call(name, values, line);
      this.#marks.push(`<<${name.replace('$', '').replace('_', ' ')}>> `);
      const isPlain = values.length <= 2 && isDecoration(body, macro.parameters);
      return isPlain ? values.map(({ value }) => value).join(' : ') : this.#call(name, values, line);
    } catch (error) {
      if (!(error instanceof NotEvaluated)) throw error;
      this.host.warn(error.message, line);
      return undefined;
    }
  }

  #macroFor(name: string, count: number): Macro | undefined {
    const fitting = this.#byName.get(name)?.filter((macro) => accepts(macro, count));
    return fitting?.find(({ parameters }) => parameters.length === count) ?? fitting?.[0];
  }

  #call(name: string, values: readonly Argument[], line: Line): Value {
    const macro = this.#macroFor(name, values.length);
    if (!macro) return this.#callBuiltIn(name, values);
    checkLimit('macroDepth', this.#calls.length + 1, placeOfLine(line));
    const unnamed = values.filter((it) => it.name === undefined);
    const locals = macro.parameters.map((parameter): [string, Value] => {
      const given = values.find((it) => it.name === parameter.name) ?? unnamed.shift();
      return [parameter.name, given?.value ?? this.evaluate(parameter.default ?? '""', line)];
    });
    this.#calls.push(new Map(locals));
    const result = this.host.run(macro.body);
    this.#calls.pop();
    this.#cost += String(result).length + leastCostOfCall * macro.body.length;
    checkLimit('macroText', this.#cost, placeOfLine(line));
    return result;
  }

  #callBuiltIn(name: string, values: readonly Argument[]): Value {
    const first = String(values[0]?.value);
    if (name === '%variable_exists') return Number(this.variable(first) !== undefined);
    if (name === '%function_exists') return Number(this.#byName.has(first));
    const builtIn = builtInFunctions.get(name);
    if (builtIn) return builtIn(...values.map(({ value }) => value));
    if (this.#byName.has(name)) throw new NotEvaluated(`"${name}" is not defined for ${values.length} arguments`);
    throw new NotEvaluated(`the function "${name}" is not ${name.startsWith('%') ? 'supported' : 'defined'}`);
  }
}
