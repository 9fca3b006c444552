/**
 * An expression may hold any sign that means something else in a diagram. So a token takes its place before a line is
 * read, and goes wherever a property or a note would. In the end each token gives its item the constraint.
 */
import { sparse, type Annotated, type Constraint, type Draft } from '@mdakit/model';
import { featuresOf, type ElementDraft } from '../drafts';
import type { LineParser } from './line-parser';
import { findingsInLine, findingsInNote, type Finding } from './rule-text';
import type { Line } from './statements';

interface Lifted {
  /** What stands for it wherever it is no rule after all, as in a default value. */
  readonly text: string;
  readonly line: Line;
  readonly constraint?: Constraint;
  readonly isBare?: boolean;
}

type Holder = Draft<Annotated> & { derived?: boolean };

const tokens = /\uE000(\d+)\uE001/g;
const tokensInNotes = /(?:\{[\s,;]*)?((?:\uE000\d+\uE001[\s,;]*)*\uE000\d+\uE001)(?:\s*})?/g;
const declaration =
  /^[-+#~]?(abstract|static|class|interface|enum|entity|annotation|struct|protocol|exception|metaclass|dataclass|record|object|package|namespace|rectangle|frame|folder|node|cloud|database|component|skinparam|together)\s+(?![-.<*:]|o-|"[^"]*"\s*[-.<*o])("[^"]*"|[^"{])*\{?/i;

const isRuleToken = (text: string): boolean => text.includes('\uE000');

/** Of a member that is shown twice, the first tags count, and all rules. */
export function tagsOfBoth(first: Annotated, again: Annotated): Annotated['tags'] {
  return first.tags ? [...first.tags, ...(again.tags ?? []).filter(({ name }) => isRuleToken(name))] : again.tags;
}

/** The line as its file has it, unless a macro or a comment changed it. */
export const indented = ({ text, written }: Line): string => (written?.trim() === text ? written.trimEnd() : text);

export class LiftedRules {
  readonly #lifted: Lifted[] = [];
  readonly #placed = new Set<string>();

  /** `isInBody` says that it is a line of a class. */
  fromLine(line: Line, isInBody: boolean): Line {
    const { text } = line;
    if (!/[{[]|inv|context/.test(text)) return line;
    const isNote = !isInBody && /^note\s+(?![-.<*:])/i.test(text);
    const findings = isNote
      ? findingsInNote(text, /^[^:]*"/.test(text) ? text.lastIndexOf('"') : text.length)
      : findingsInLine(text, isInBody ? 0 : (declaration.exec(text)?.[0].length ?? 0));
    return findings.length === 0 ? line : { ...line, text: this.#replace(text, findings, [line], isNote) };
  }

  /** In a table, a bare condition is a check in SQL. */
  withChecks(line: Line): Line {
    const isBare = (number: string): boolean => this.#lifted[Number(number)]?.isBare === true;
    const text = line.text.replace(tokens, (token, number: string) => (isBare(number) ? this.#restored(token) : token));
    return text === line.text ? line : { ...line, text };
  }

  /** Gives the lines of a note that remain. */
  fromNote(lines: readonly Line[]): string[] {
    const text = lines.map(indented).join('\n');
    return this.#replace(text, findingsInNote(text), lines, true)
      .split('\n')
      .map((line) => line.trim());
  }

  #replace(text: string, findings: readonly Finding[], lines: readonly Line[], isNote: boolean): string {
    let [result, done] = ['', 0];
    for (const { start, end, rule, textStart, value, isBare } of findings) {
      const above = text.slice(0, textStart ?? start).split('\n');
      const line = lines[above.length - 1] ?? lines[0];
      if (!line || start < done) continue;
      const number = lines.length > 1 ? line.number : line.number + above.length - 1;
      const at = { file: line.file, line: number, column: columnOf(line, above, rule?.text ?? '') };
      const constraint =
        rule &&
        sparse<Constraint>(
          textStart === undefined ? rule : { ...rule, text: isNote ? withoutBreaks(rule.text) : rule.text, at },
        );
      const count = this.#lifted.push({
        text: value ?? text.slice(start, end),
        line,
        isBare,
        constraint: constraint && { ...constraint, name: rule.name, text: constraint.text ?? '' },
      });
      result += `${text.slice(done, start)}\uE000${count - 1}\uE001`;
      done = end;
    }
    // After an operation, square brackets would be its result.
    return (result + text.slice(done)).replace(/(?<!\S)\[((?:\uE000\d+\uE001[, ]*)+)]/g, '{$1}');
  }

  /** `find` gives the class that the word after `context` names. */
  settle(parser: LineParser, find: (name: string) => ElementDraft | undefined): void {
    if (this.#lifted.length === 0) return;
    const { elements, connectors, packages } = parser.assembly;
    const contextOf = ({ text }: Constraint): Holder | undefined => {
      const path = /^context\s+([^\s(]+?):?(?:[\s(]|$)/.exec(text)?.[1]?.split('::') ?? [];
      const owner = find(path.at(-2) ?? '');
      const feature = [owner?.attributes ?? [], owner?.operations ?? []]
        .flat()
        .find(({ name }) => name === path.at(-1));
      return feature ?? find(path.at(-1) ?? '');
    };
    const place = (constraint: Constraint, holder: Holder): void =>
      this.#place(constraint, (constraint.at && contextOf(constraint)) ?? holder);
    for (const holder of packages.values()) this.#settle(holder, (rule) => place(rule, holder));
    for (const element of elements.values())
      for (const item of [element, ...featuresOf(element)]) this.#settle(item, (rule) => place(rule, item));
    for (const connector of connectors) {
      const { source, target, kind } = connector;
      // A label speaks of the far end.
      this.#settle(connector, (rule) => place(rule, kind === 'Association' && rule.at ? target : connector));
      for (const end of [source, target]) this.#settle(end, (rule) => place(rule, end));
    }
    for (const { constraint, line, text } of this.#lifted) {
      if (!constraint || this.#placed.has(constraint.text)) continue;
      const context = contextOf(constraint);
      if (context) this.#place(constraint, context);
      else parser.onUnused(line)(text, 'the rule belongs to no class or member');
    }
  }

  #place(constraint: Constraint, holder: Holder): void {
    this.#placed.add(constraint.text);
    const { constraints = [] } = holder;
    // Several diagrams may show it.
    if (constraint.at && constraints.some(({ text, kind }) => text === constraint.text && kind === constraint.kind))
      return;
    holder.constraints = [...constraints, constraint];
    const isMember = !('attributes' in holder || 'parameters' in holder || 'source' in holder);
    if (constraint.kind === 'derivation' && constraint.at && isMember) holder.derived = true;
  }

  #restored(text: string): string {
    return text.replace(tokens, (token, number: string) => {
      const lifted = this.#lifted[Number(number)];
      if (lifted?.constraint) this.#placed.add(lifted.constraint.text);
      return lifted?.text ?? token;
    });
  }

  #settle(item: Holder, place: (constraint: Constraint) => void): void {
    const take = (text: string): boolean => {
      const rules = [...text.matchAll(tokens)].flatMap(([, number]) => this.#lifted[Number(number)]?.constraint ?? []);
      rules.forEach(place);
      return rules.length > 0;
    };
    item.tags &&= item.tags
      .filter(({ name }) => !take(name))
      .map((tag) => ({ ...tag, value: this.#restored(tag.value) }));
    if (item.notes && isRuleToken(item.notes))
      item.notes = item.notes
        .replace(tokensInNotes, (all) => (take(all) ? '' : all))
        .replace(/\n{3,}/g, '\n\n')
        .trim();
    for (const [key, value] of Object.entries(item)) {
      if (typeof value === 'string' && isRuleToken(value)) Object.assign(item, { [key]: this.#restored(value) });
      else if (key === 'values' && Array.isArray(value))
        Object.assign(item, { values: (value as string[]).map((one) => this.#restored(one)) });
    }
  }
}

/** Spaces keep the columns of what follows. */
const withoutBreaks = (text: string): string =>
  text.replace(/'[^'\n]*'|(\\n|<br\s*\/?>)/g, (all, mark?: string) => (mark ? ' '.repeat(mark.length) : all));

/** `above` ends with what precedes the rule in its line, which may have lost its indentation or a comment. */
function columnOf({ written = '' }: Line, above: readonly string[], text: string): number {
  const before = above.at(-1)?.length ?? 0;
  const found = written.indexOf(text.split('\n', 1).join(), before);
  return (found < 0 ? before : found) + 1;
}
