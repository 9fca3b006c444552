/** The members that a template writes as code into a type's tag `mda.code`, and the features that its statements are about. */
import type { Element, Item } from '@mdakit/model';
import type { SourceText } from '../source-text';
import { featuresNamedIn, taggedCode } from './code-references';
import type { ObjectModel } from './object-model';

const tag = 'mda.code';

/** @internal */
export interface CodeLine {
  readonly text: string;
  /** The GUIDs of the features that it names. Only a traced unit asks for them. */
  readonly features?: readonly string[];
}

/** @internal The lines of each member. `spell` gives a line its final names. */
export function templateCodeOf(element: Element, model: ObjectModel, spell: (line: string) => string): CodeLine[][] {
  const lineOf = (line: string): CodeLine =>
    model.isTraced ? { text: spell(line), features: featuresNamedIn(line, model, element) } : { text: spell(line) };
  return taggedCode(element, tag).map((lines) => lines.map(lineOf));
}

/** @internal Whether the code of a type names a result's feature. */
export function codeNames({ origin: own, tags = [] }: Element, { origin }: Item): boolean {
  if (!origin || (own && own.namespace !== origin.namespace)) return false;
  return tags.some(({ name, value }) => name === tag && value.includes(`|${origin.name}|${origin.source}»`));
}

const indentOf = (line: string): number => line.search(/\S/);

/** A statement goes on over the lines that are further in, and over the braces around those. */
function lengthOfStatement(lines: readonly CodeLine[], start: number): number {
  const indent = indentOf(lines[start]?.text ?? '');
  const goesOn = ({ text }: CodeLine): boolean =>
    indentOf(text) > indent || (indentOf(text) === indent && /^\s*[{})]/.test(text));
  const end = lines.findIndex((line, at) => at > start && !goesOn(line));
  return (end < 0 ? lines.length : end) - start;
}

/** @internal A statement counts as given by the features that its first line names. */
export function printTemplateCode(out: SourceText, lines: readonly CodeLine[]): void {
  lines.forEach(({ text, features = [] }, at) => {
    out.line(text);
    for (const id of features) out.itemFromLastLine(id, lengthOfStatement(lines, at));
  });
}
