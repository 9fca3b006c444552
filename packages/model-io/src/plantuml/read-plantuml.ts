import { fail, type Model, type Report } from '@mdakit/model';
import { Diagram } from '../class-diagram/diagram';
import { placeOfLine, type Line } from '../class-diagram/statements';
import { LinkedFiles } from '../linked-files';
import { missingEnd, notAModel, unclosedBlock } from '../messages';
import type { ReadOptions, SourceFile } from '../reader';
import { Preprocessor } from './preprocessor';

/** Styling and layout that takes several lines, each with its last line. */
const styleBlocks: readonly (readonly [start: RegExp, end: RegExp, closing: string])[] = [
  [/^<style>(?!.*<\/style>)/i, /<\/style>/i, '</style>'],
  [/^legend(\s+(left|right|top|bottom|center))*$/i, /^end\s*legend/i, 'endlegend'],
  [/^((left|right|center)\s+)?(title|header|footer|caption)$/i, /^end\s*(title|header|footer|caption)/i, 'end'],
  [/^sprite\b.*\{$/i, /^}/, '}'],
  [
    /^!(unquoted\s+)?(procedure|function|definelong)\b(?!.*!return)/i,
    /^!end\s*(procedure|function|definelong)/i,
    '!end',
  ],
];

const styleLine =
  /^(?:(?:skinparam|skin|hide|show|remove|restore|scale|title|caption|legend|(?:left |right |center )?(?:header|footer)|set|page|sprite|mainframe|url|newpage|allow_?mixing|layout_new_line)(?:$|\s(?!\s*(?:[-.<*]|o-|: |"[^"]*"\s*[-.<*o]))|:)|(?:left to right|top to bottom) direction|<style>|!(?:theme|pragma|option|log|assert|startsub|endsub|undef)|[-=]{3,}$)/i;

const otherDiagram = /^(participant|activate|usecase|state|start$|\[\*]|autonumber|actor|\(\*\)|:.*;$)/;
const classDeclaration = /^(abstract|class|interface|enum)\s|^entity\s.*\{/;

/** Text formatting such as `<b>`, `**bold**` and icons. */
function unformatted(line: Line): Line {
  if (!/<[/a-z&$]|\*\*|""\w|\[\[/.test(line.text)) return line;
  const text = line.text
    .replace(/(?<!<)<\/?(?:[bius]|(?:color|size|back|font|img)(?:[: ][^<>]*)?)>|<[&$][\w-]+>/g, '')
    .replace(/\*\*(\S[^*]*)\*\*|""(\w[^"]*)""/g, '$1$2')
    .replace(/\s\[\[.*]]/, '');
  return { ...line, text: text.trim() };
}

/** Reads the class diagrams of a PlantUML file as one model. */
export async function read(file: SourceFile, options: ReadOptions, report: Report): Promise<Model> {
  const files = new LinkedFiles(file, options, report);
  const source = new Preprocessor(files);
  source.read(file, files.modelPath);
  const { lines } = source;
  if (
    !lines.some(({ text }) => classDeclaration.test(text)) &&
    lines.some(({ text }) => otherDiagram.test(text) || / -> .*:/.test(text))
  ) {
    fail(notAModel('a PlantUML diagram of another kind than a class diagram', { file: file.name }));
  }
  const diagram = new Diagram(file.name, report);
  const remaining = lines.values();
  for (const written of remaining) {
    const line = unformatted(written);
    if (line.text === '' || diagram.takeBlockLine(line) || takeStyling(line, remaining, diagram)) continue;
    const statement = await diagram.parser.statement(line);
    if (statement?.is === 'note' && statement.text === undefined) {
      const text = blockAfter(line, remaining, line.text.endsWith('{') ? /^}$/ : /^end\s*note/i, 'end note');
      diagram.add({ ...statement, text }, line);
    } else if (statement) diagram.add(statement, line);
    else if (line.text.endsWith('{')) skipBraces(line, remaining);
  }
  diagram.checkClosed();
  if (source.unended) report(missingEnd(undefined, placeOfLine(source.unended)));
  return diagram.finish();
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

function blockAfter(first: Line, remaining: Iterator<Line>, end: RegExp, closing: string): string {
  const texts: string[] = [];
  for (let next = remaining.next(); !next.done; next = remaining.next()) {
    if (end.test(next.value.text)) return texts.join('\n');
    texts.push(unformatted(next.value).text);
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
