import type { Report } from '@mdakit/model';
import type { Assembly } from '../assembly';
import { checkLimit } from '../limits';
import { lineNotUnderstood, markNotUsed, unpairedQuote } from '../messages';
import { commonMember, commonStatement } from './common-lines';
import type { OnUnused } from './member-facts';
import { placeOfLine, type Line, type Member, type Statement } from './statements';

const mostReported = 100;

/** Parses single lines. The grammars are loaded at the first line that is not of a common shape. */
export class LineParser {
  readonly #members = new Map<string, Member | undefined>();
  #refused = 0;
  #unused = 0;
  #unpaired = 0;

  constructor(
    readonly assembly: Assembly,
    readonly report: Report,
  ) {}

  async statement(line: Line): Promise<Statement | undefined> {
    const common = commonStatement(line.text, line.dialect ? 'mermaid' : 'plantuml');
    if (common) return common;
    const { parseMermaid, parsePlantUml } = await this.#grammarsFor(line);
    const statement = line.dialect
      ? parseMermaid(line.text)
      : (parsePlantUml(line.text) ?? parsePlantUml(withSmallKeywords(line.text)));
    if (!statement) this.refuse(line, 'a class, relation or note');
    else if (statement.is === 'declaration') this.checkQuotes(line, line.text.replace(statement.body ?? '', ''));
    return statement;
  }

  /** Nothing for a line that needs `member`. It spares the commonest lines the cost of a promise. */
  quickMember({ text }: Line): Member | undefined {
    const member = this.#members.get(text) ?? commonMember(text);
    if (member) this.#members.set(text, member);
    return member;
  }

  async member(line: Line): Promise<Member | undefined> {
    if (!this.#members.has(line.text))
      this.#members.set(line.text, (await this.#grammarsFor(line)).parseMember(line.text));
    const member = this.#members.get(line.text);
    if (!member) this.refuse(line, 'an attribute or operation');
    return member;
  }

  refuse(line: Line, what: string): void {
    this.assembly.omit('lines not understood');
    if (this.#refused++ < mostReported) this.report(lineNotUnderstood(what, placeOfLine(line)));
  }

  /** The grammars take a lone quote for a character like any other. */
  checkQuotes(line: Line, text = line.text): void {
    if (hasLoneQuote(text) && this.#unpaired++ < mostReported) this.report(unpairedQuote(undefined, placeOfLine(line)));
  }

  onUnused(line: Line): OnUnused {
    return (mark, reason) => {
      if (this.#unused++ < mostReported) this.report(markNotUsed({ mark, reason }, placeOfLine(line)));
    };
  }

  #grammarsFor(line: Line): Promise<typeof import('./grammars')> {
    checkLimit('brackets', bracketDepth(line.text), placeOfLine(line));
    return import('./grammars');
  }
}

/** One after a digit may mean inches, and one in single quotes is a character. */
const hasLoneQuote = (text: string): boolean =>
  text.includes('"') && /(?<!\d)"/.test(text.replace(/'[^']*'|"(?:\\.|[^"])*"/g, ''));

/** PlantUML's keywords ignore case. A line is first tried as it is, since a class may be called `Entity` or `Note`. */
function withSmallKeywords(line: string): string {
  const keywords =
    /^note(?:\s+(?:left|right|top|bottom|over|of|on|link|as)\b)*|^(?:(?:abstract|static)\s+(?:class|interface)\b|[a-z]+(?=\s+[^-.<*"\s]|\s+"[^"]*"\s*(?:as\b|[{<#]|$)))|\s(?:as|extends|implements)\s|[-.\]](?:left|right|up|down|le|ri|do|[lrud])[-.[]/gi;
  const isRelation = /^\S+\s+("[^"]*"\s*)?[<|*o}x#+^]*[-.=]/.test(line);
  return line.replace(keywords, (word, at: number) => (at === 0 && isRelation ? word : word.toLowerCase()));
}

/** How deep the grammar may have to descend: by brackets, and by the arrows of function types. */
function bracketDepth(line: string): number {
  const text = line.replace(/<\|?[-.]|[-.]\|?>/g, '');
  const depthOf = (pair: string): number => {
    let [depth, deepest] = [0, 0];
    for (const char of text) {
      if (char === pair[0]) deepest = Math.max(deepest, ++depth);
      else if (char === pair[1] && depth > 0) depth--;
    }
    return deepest;
  };
  return Math.max(...['()', '[]', '{}', '<>'].map(depthOf), line.match(/\) *[-=]>/g)?.length ?? 0);
}

export function linesOf(text: string, file: string): Line[] {
  return text.split('\n').map((raw, at) => {
    const line = { text: raw.replaceAll('\u00A0', ' ').trim(), written: raw, file, number: at + 1 };
    if (raw.length > 1000) checkLimit('lineLength', raw.length, placeOfLine(line));
    return line;
  });
}
