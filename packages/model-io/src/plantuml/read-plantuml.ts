import { fail, groupBy } from '@mdakit/model';
import type { Diagram } from '../class-diagram/diagram';
import { placeOfLine, type Line } from '../class-diagram/statements';
import { LinkedFiles } from '../linked-files';
import { missingEnd, notAModel, unclosedBlock } from '../messages';
import type { ReadOptions, SourceFile } from '../reader';
import { preprocess } from './preprocessor';

/** Styling and layout that takes several lines, each with its last line. */
const styleBlocks: readonly (readonly [start: RegExp, end: RegExp, closing: string])[] = [
  [/^<style>(?!.*<\/style>)/i, /<\/style>/i, '</style>'],
  [/^legend(\s+(left|right|top|bottom|center))*$/i, /^end\s*legend/i, 'endlegend'],
  [/^((left|right|center)\s+)?(title|header|footer|caption)$/i, /^end\s*(title|header|footer|caption)/i, 'end'],
  [/^sprite\b.*\{$/i, /^}/, '}'],
];

const styleLine =
  /^(?:(?:skinparam|skin|hide|show|remove|restore|scale|title|caption|legend|(?:left |right |center )?(?:header|footer)|set|page|sprite|mainframe|url|newpage|allow_?mixing|layout_new_line)(?:$|\s(?!\s*(?:[-.<*]|o-|: |"[^"]*"\s*[-.<*o]))|:)|(?:left to right|top to bottom) direction|<style>|[-=]{3,}$)/i;

const otherDiagram = /^(participant|activate|usecase|state|start$|\[\*]|autonumber|actor|\(\*\)|:.*;$)/;
const classDeclaration = /^(abstract|class|interface|enum)\s|^entity\s.*\{|[|}][|o](--|\.\.)/i;

/** Text formatting such as `<b>`, `**bold**` and icons. */
function unformatted(line: Line): Line {
  if (!/<[/a-z&$]|\*\*|""\S|\[\[/.test(line.text)) return line;
  const text = line.text
    // A macro that adds quotes is often given a text that has them.
    .replace(/(?<=\sas\s+|^\w+\s+)"("[^"]+")"(?=\s*(?:as\s|[<{]|$))/g, '$1')
    .replace(/(?<!<)<\/?(?:[bius]|(?:color|size|back|font|img)(?:[: ][^<>]*)?)>|<[&$][\w-]+>/g, '')
    .replace(/\*\*(\S[^*]*)\*\*|""(\w[^"]*)""/g, '$1$2')
    .replace(/\s\[\[.*]]/, '');
  return { ...line, text: text.trim() };
}

/** The lines of the diagrams that are about classes or entities. A page may also hold sequences, states and the like. */
function structuralLines(lines: readonly Line[]): Line[] {
  const diagrams = groupBy(lines, (line) => line.diagram);
  const isOther = (own: readonly Line[]): boolean =>
    !own.some(({ text }) => classDeclaration.test(text)) &&
    own.some(({ text }) => otherDiagram.test(text) || / -> .*:/.test(text));
  const others = new Set([...diagrams].filter(([, own]) => isOther(own)).map(([diagram]) => diagram));
  return lines.filter((line) => !others.has(line.diagram));
}

/** Adds the class and entity diagrams of a PlantUML file. `mayLack` says that the file has others to offer. */
export async function addPlantUml(
  diagram: Diagram,
  file: SourceFile,
  options: ReadOptions,
  mayLack: boolean,
): Promise<void> {
  const { report } = diagram.parser;
  const source = preprocess(new LinkedFiles(file, options, report), (text) => styleLine.test(text));
  const lines = structuralLines(source.lines);
  if (lines.length === 0 && source.lines.length > 0 && !mayLack) {
    fail(notAModel('a PlantUML diagram of another kind than a class diagram', { file: file.name }));
  }
  const countOf = (some: readonly Line[]): number => new Set(some.map((line) => line.diagram)).size;
  diagram.assembly.omit('diagrams of other kinds', countOf(source.lines) - countOf(lines));
  const remaining = lines.values();
  for (const written of remaining) {
    const line = unformatted(diagram.withoutRules(written));
    if (line.text === '' || diagram.takeBlockLine(line) || takeStyling(line, remaining, diagram)) continue;
    const statement = await diagram.parser.statement(line);
    if (statement?.is === 'note' && statement.text === undefined) {
      const block = blockAfter(line, remaining, line.text.endsWith('{') ? /^}$/ : /^end\s*note/i, 'end note');
      const texts = diagram.rules.fromNote(block).map((text) => unformatted({ ...line, text }).text);
      diagram.add({ ...statement, text: texts.join('\n') }, line);
    } else if (statement) diagram.add(statement, line);
    else if (line.text.endsWith('{')) skipBraces(line, remaining);
  }
  diagram.checkClosed();
  if (!source.unended) return;
  report(missingEnd(undefined, placeOfLine(source.unended)));
  diagram.mayBeCutShort = true;
}

function takeStyling(line: Line, remaining: Iterator<Line>, diagram: Diagram): boolean {
  const { text } = line;
  const block = styleBlocks.find(([start]) => start.test(text));
  const separator = /^set\s+(?:namespace)?separator\s+(\S+)/i.exec(text)?.[1];
  if (block) blockAfter(line, remaining, block[1], block[2]);
  else if (/^skinparam\b.*\{$/i.test(text)) skipBraces(line, remaining);
  else if (/^together\s*\{$/.test(text)) diagram.openGroup(line);
  else if (separator) diagram.names.separator = separator === 'none' ? undefined : separator;
  else return styleLine.test(text);
  return true;
}

function blockAfter(first: Line, remaining: Iterator<Line>, end: RegExp, closing: string): Line[] {
  const lines: Line[] = [];
  for (let next = remaining.next(); !next.done; next = remaining.next()) {
    if (end.test(next.value.text)) return lines;
    lines.push(next.value);
  }
  return fail(unclosedBlock({ what: 'block', closing }, placeOfLine(first)));
}

function skipBraces(first: Line, remaining: Iterator<Line>): void {
  for (let depth = 1; depth > 0;) {
    const next = remaining.next();
    if (next.done) fail(unclosedBlock({ what: 'block', closing: '}' }, placeOfLine(first)));
    depth += next.value.text.split('{').length - next.value.text.split('}').length;
  }
}
