import { fail, foldName, hasStereotype, sparse, type Tag } from '@mdakit/model';
import type { AttributeDraft, ElementDraft, OperationDraft } from '../drafts';
import { unclosedBlock } from '../messages';
import { tagsOfBoth } from './lifted-rules';
import type { LineParser } from './line-parser';
import { literalsIn } from './literals';
import { attributeOf, operationOf } from './member-facts';
import { addTag, propertiesIn, stereotypesIn } from './member-marks';
import { respelled } from './respell-members';
import { placeOfLine, type Line, type Member } from './statements';

const kindsByStereotype = new Map<string, ElementDraft['kind']>([
  ['interface', 'Interface'],
  ['enum', 'Enumeration'],
  ['enumeration', 'Enumeration'],
  ['datatype', 'DataType'],
  ['primitive', 'PrimitiveType'],
]);

/** Some stereotypes are how a diagram states an element's kind. */
export function addStereotypes(element: ElementDraft, mark: string): void {
  for (const name of stereotypesIn(mark)) {
    const kind = kindsByStereotype.get(foldName(name));
    if (kind) element.kind = kind;
    else if (/^abstract(class)?$/.test(foldName(name))) element.abstract = true;
    else if (!hasStereotype(element, name)) element.stereotypes = [...(element.stereotypes ?? []), name];
  }
}

export const isStereotype = /^(<<[^<>]*>>|«[^«»]*»)$/;
export const isSeparator = /^(--|\.\.|==|__).*\1[-.=_]*$|^(-{2,}|\.{2,}|={2,}|_{2,}|…)$|^(\/\/|%%)/;
const opensType = /^(abstract\s+)?(class|interface|enum|entity)\s+[^\s:(][^:(]*\{$/;
export const isTagList = /^(\{[^{}]*[=\uE000][^{}]*}|\[[^[\]]*[=\uE000][^[\]]*])$/;

/** A key or index may name a member that does not exist, which shows only in a transformation. */
function placeOfKey({ file, number, text, written = text }: Line, name: string): Tag['at'] {
  return /^(unique|index)/i.test(name)
    ? { file, line: number, column: Math.max(written.indexOf(name), 0) + 1 }
    : undefined;
}

export async function readBody(element: ElementDraft, lines: readonly Line[], parser: LineParser): Promise<void> {
  for (const { text } of lines) if (isStereotype.test(text)) addStereotypes(element, text);
  const isEnumeration = element.kind === 'Enumeration';
  const marked = withMandatoryMarks(lines.filter(({ dialect }) => !dialect));
  const attributes = new Map(element.attributes.map((it) => [it.name, it]));
  const operations = new Map<string, Line>();
  for (const line of respelled(lines, isEnumeration)) {
    const { text } = line;
    if (text === '' || isStereotype.test(text) || isSeparator.test(text)) continue;
    refuseOpenBody(element, line);
    if (isTagList.test(text)) {
      parser.checkQuotes(line);
      for (const { name, value } of propertiesIn(text)) addTag(element, name, value, placeOfKey(line, name));
      continue;
    }
    const literals = isEnumeration ? literalsIn(text, element.guid) : undefined;
    for (const literal of literals ?? []) addAttribute(element, literal, attributes);
    const member = literals
      ? undefined
      : (statedField(text) ?? asStated(parser.quickMember(line) ?? (await parser.member(line))));
    if (literals || member) parser.checkQuotes(line);
    if (!member) continue;
    const onUnused = parser.onUnused(line);
    if (looksLikeOperation(text, member)) parser.refuse(line, 'an operation with parameters');
    else if (member.parameters) {
      const operation = operationOf(member, element.guid, onUnused);
      const earlier = operations.get(signatureOf(operation));
      if (!earlier || (earlier.diagram === line.diagram && earlier.text !== text)) element.operations.push(operation);
      operations.set(signatureOf(operation), line);
    } else if (isEnumeration) {
      parser.assembly.omit('attributes of enumerations');
      onUnused(member.name, 'an enumeration has only literals and operations');
    } else addAttribute(element, marked(text, attributeOf(member, element.guid, onUnused)), attributes);
  }
}

export function refuseOpenBody({ name }: ElementDraft, line: Line): void {
  if (opensType.test(line.text))
    fail(unclosedBlock({ what: `class "${name}" before this line`, closing: '}' }, placeOfLine(line)));
}

/** `find(name/code)` parses only as an attribute with a remark, but is an operation whose parameters are not understood. */
const looksLikeOperation = (text: string, { name, type, parameters }: Member): boolean =>
  !parameters && type === undefined && text.includes(`${name}(`) && !text.includes('{field}');

/** Where some attributes have PlantUML's mark `*` for mandatory, the others are optional. */
function withMandatoryMarks(lines: readonly Line[]): (text: string, attribute: AttributeDraft) => AttributeDraft {
  const hasMarks = lines.some(({ text }) => /^\*(?!\*)/.test(text));
  return (text, attribute) =>
    hasMarks && !text.startsWith('*') && !attribute.isId ? { lowerBound: '0', ...attribute } : attribute;
}

/** PlantUML's `{field}` keeps a text with parentheses from being an operation. */
function statedField(text: string): Member | undefined {
  const [, visibility, name] = /^\{field}\s*([-+#~])?\s*([^:]*\([^:]*)$/.exec(text) ?? [];
  return name === undefined ? undefined : { marks: visibility ? [visibility] : [], name };
}

function asStated(member: Member | undefined): Member | undefined {
  return member?.marks.includes('{method}') && !member.parameters ? { ...member, parameters: [] } : member;
}

/** A class that several diagrams show repeats its members, often in less detail. */
function addAttribute(
  { attributes }: ElementDraft,
  attribute: AttributeDraft,
  known: Map<string, AttributeDraft>,
): void {
  const earlier = known.get(attribute.name);
  if (earlier && (!earlier.type || !attribute.type || earlier.type === attribute.type)) {
    Object.assign(earlier, sparse(attribute), sparse(earlier), { tags: tagsOfBoth(earlier, attribute) });
  } else {
    known.set(attribute.name, attribute);
    attributes.push(attribute);
  }
}

const signatureOf = ({ name, parameters }: OperationDraft): string =>
  `${name}(${parameters.map((it) => `${it.type ?? it.name}${it.upperBound ?? ''}`).join()})`;
