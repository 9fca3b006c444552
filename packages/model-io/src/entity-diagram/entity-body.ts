/** Makes a table of an entity's lines: its columns, and the keys that need no other table. */
import { sparse } from '@mdakit/model';
import { isSeparator, isStereotype, isTagList, refuseOpenBody } from '../class-diagram/class-body';
import type { Entry } from '../class-diagram/diagram-names';
import type { LineParser } from '../class-diagram/line-parser';
import { placeOfLine, type Line } from '../class-diagram/statements';
import { ambiguousReading } from '../messages';
import { mermaidColumns, plantUmlColumn } from './column-lines';
import { addConstraint, constraintIn, listedIn, type ConstraintLine } from './constraint-lines';
import { namesKeyOf } from './key-names';
import type { Surroundings } from './relate-tables';
import { settleName } from './table-names';
import { addColumn, columnNamed, describeColumns, namesOf, type Column, type Table } from './tables';

/** An entity's lines, sorted by what they are. */
export interface Body {
  readonly columns: Column[];
  /** How many of them stand above the first rule that has columns on both sides. */
  aboveRule: number;
  readonly constraints: ConstraintLine[];
  /** Operations, and whatever else is for the reader of classes. */
  readonly others: Line[];
  readonly refused: Line[];
}

const isOperation = /^[-+#~*]?\s*(?:\{\w+\}\s*)*(?:[\w<>[\]]+ )?[\p{L}_]\w*\((?:\s*|[^()]*:[^()]*)\)|\{method\}/u;

export function bodyOf({ element, body: lines }: Entry): Body {
  const body: Body = { columns: [], aboveRule: 0, constraints: [], others: [], refused: [] };
  for (const line of lines) {
    const { text, dialect } = line;
    refuseOpenBody(element, line);
    const constraint = constraintIn(line);
    if (isSeparator.test(text)) body.aboveRule ||= /^(\/\/|%%)/.test(text) ? 0 : body.columns.length;
    else if (constraint) body.constraints.push(constraint);
    else if (dialect === 'mermaid' || isStereotype.test(text) || isTagList.test(text)) body.others.push(line);
    else if (text !== '') {
      const column = dialect ? undefined : plantUmlColumn(line);
      const columns = dialect ? mermaidColumns(line) : column && [column];
      const isKey = column?.isPrimary ?? column?.reference ?? column?.attribute.default;
      if (!dialect && !isKey && isOperation.test(text)) body.others.push(line);
      else if (columns) body.columns.push(...columns);
      else body.refused.push(line);
    }
  }
  // `pk(id)` without a line for `id` is that column.
  for (const constraint of body.constraints.splice(0)) {
    const [first = '', second] = listedIn(constraint);
    const isListed = body.columns.some(({ attribute }) => attribute.name.toLowerCase() === first.toLowerCase());
    const isWrapper = !second && !isListed && /^(primary|foreign)$/.test(constraint.kind);
    const column = isWrapper ? plantUmlColumn(constraint.line) : undefined;
    if (column) body.columns.push(column);
    else body.constraints.push(constraint);
  }
  if (body.aboveRule === body.columns.length) body.aboveRule = 0;
  return body;
}

/** What may be the primary key, from the plainest statement to the weakest convention. */
export function primaryKeysIn({ columns, aboveRule }: Body, names: readonly string[]): Column[][] {
  const marked = columns.filter(({ isPrimary }) => isPrimary);
  if (marked.length > 0) return [marked];
  const above = columns.slice(0, aboveRule);
  const starred = above.filter(({ isStarred }) => isStarred);
  const candidates = [
    columns.filter(({ attribute }) => /^_?id$/i.test(attribute.name)).slice(0, 1),
    starred,
    columns.filter(({ attribute, reference }) => !reference && namesKeyOf(attribute.name, names)).slice(0, 1),
    above.length <= 3 && starred.length === 0 ? above : [],
  ];
  return candidates.filter((key) => key.length > 0);
}

function guessPrimaryKey(table: Table, body: Body, parser: LineParser): void {
  const [taken = [], ...others] = primaryKeysIn({ ...body, columns: table.columns }, table.names);
  table.primary = taken;
  const other = others.find((key) => namesOf(key).join() !== namesOf(taken).join());
  const line = taken[0]?.line;
  if (!other || !line || body.constraints.some(({ kind }) => kind === 'primary')) return;
  const facts = { taken: `the primary key ${describeColumns(table, taken)}`, other: describeColumns(table, other) };
  parser.report(ambiguousReading({ ...facts, remedy: 'Mark the key with PK.' }, placeOfLine(line)));
}

/** Where some columns are marked as required the others are optional, and the other way round. */
function settleRequired({ columns, primary }: Table): void {
  const others = columns.filter((column) => !primary.includes(column));
  for (const column of others) {
    if (column.attribute.lowerBound === '0' && !column.attribute.upperBound) column.isRequired ??= false;
    if (column.isStarred) column.isRequired ??= true;
  }
  const marksRequired = others.some(({ isRequired }) => isRequired === true);
  const marksOptional = others.some(({ isRequired }) => isRequired === false);
  // A column that is marked as a foreign key often has no other mark, and its relation says the rest.
  const open = others.filter(({ reference }) => !reference || others.some(({ isStarred }) => isStarred));
  if (marksRequired !== marksOptional) for (const column of open) column.isRequired ??= marksOptional;
}

export function tableOf(entry: Entry, body: Body, around: Surroundings): Table {
  const { parser } = around;
  const schema = settleName(entry, around).at(-1);
  const { element, keys } = entry;
  const packageName = parser.assembly.packages.get(parser.assembly.ownerOf(element.guid) ?? '')?.name;
  const names = [element.name, ...keys];
  const table: Table = { element, names, schema, packageName, columns: [], primary: [], stated: [] };
  for (const line of body.refused) parser.refuse(line, 'a column or constraint');
  element.stereotypes = [
    'table',
    ...(element.stereotypes ?? []).filter((name) => !/^(table|entity|object)$/i.test(name)),
  ];
  for (const column of body.columns) {
    // Several diagrams may show one entity.
    const earlier = columnNamed(table, column.attribute.name);
    if (!earlier) addColumn(table, column);
    else {
      const attribute = Object.assign(earlier.attribute, sparse(column.attribute), sparse(earlier.attribute));
      Object.assign(earlier, { ...column, ...earlier, attribute });
    }
  }
  guessPrimaryKey(table, body, parser);
  const [primary, others] = [true, false].map((is) =>
    body.constraints.filter(({ kind }) => (kind === 'primary') === is),
  );
  for (const constraint of [primary ?? [], others ?? []].flat())
    addConstraint(table, constraint, parser.onUnused(constraint.line));
  settleRequired(table);
  return table;
}
