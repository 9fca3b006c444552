/** The text of a stored box. It is laid out at 12 pixels, and scaled as a whole to what its author gave it room for. */
import type { Rectangle, StoredBox } from '@mdakit/model';
import { rowParts } from '../draw';
import type { Row } from '../figures';
import { shape, type Shape } from '../shape';
import { heldTo, oneLine, widthOf, wrapped } from '../text';
import type { Content } from './contents';

export type Size = Pick<Rectangle, 'width' | 'height'>;
type Parts = (Shape | undefined | false)[];

const [pitch, basePitch, padding, gap] = [15, 12, 6, 4];
/** The size at which this font is as wide as Enterprise Architect's usual one. */
const usualSize = 10;
const [leastScale, tightest] = [0.6, 0.65];

export const scaleOf = ({ fontSize = 0 }: Pick<StoredBox, 'fontSize'>): number => Math.max(fontSize, usualSize) / 12;

const titleWidth = (title: string): number => widthOf(title, 13) * 1.08;
const rowWidth = ({ text, type }: Row): number => widthOf(oneLine(type ? `${text}: ${type}` : text, 400), 12);
const headHeight = ({ stereotype }: Content): number => (stereotype ? 39 : 25);

const prefixWidth = ({ compartments }: Content): number =>
  compartments.flat().reduce((most, { prefix }) => Math.max(most, prefix ? widthOf(prefix, 11) + gap : 0), 0);

/** The room that a box's text needs at full scale. */
export function neededBy(content: Content): Size {
  const rows = content.compartments.flat();
  const widest = rows.reduce((most, row) => Math.max(most, rowWidth(row)), 0) + prefixWidth(content);
  return {
    width: Math.max(widest, titleWidth(oneLine(content.title, 400)), widthOf(content.stereotype, 11)) + 2 * padding,
    height: headHeight(content) + rows.length * pitch + content.compartments.length * 2 * gap,
  };
}

/** What is too wide even when it is set tight is cut. */
function cut(text: string, width: number, room: number): string {
  const line = oneLine(text, 400);
  return width * tightest > room
    ? oneLine(line, Math.max(2, Math.floor((line.length * room) / width / tightest)))
    : line;
}

function drawRow(whole: Row, y: number, width: number, indent: number): Shape {
  const room = Math.max(1, width - indent - 2 * padding);
  const isCut = rowWidth(whole) * tightest > room;
  const row = isCut
    ? { ...whole, type: '', text: cut([whole.text, whole.type].filter(Boolean).join(': '), rowWidth(whole), room) }
    : { ...whole, text: oneLine(whole.text, 400), type: oneLine(whole.type ?? '', 400) };
  return shape('g', { class: 'feature', 'data-guid': row.guid }, [
    shape('rect', { x: 1, y, width: Math.max(0, width - 2), height: pitch, class: 'band', fill: 'none' }),
    row.prefix && shape('text', { x: padding, y: y + 11.5, class: 'small faint' }, [row.prefix]),
    shape('text', { x: padding + indent, y: y + 11.5, ...heldTo(room, rowWidth(row)) }, rowParts(row)),
  ]);
}

function centred(text: string, y: number, width: number, style: string): Shape {
  const measured = (line: string): number =>
    style.includes('title') ? titleWidth(line) : widthOf(line, style.includes('small') ? 11 : 12);
  const room = Math.max(1, width - padding);
  const line = cut(text, measured(oneLine(text, 400)), room);
  return shape('text', { x: width / 2, y, class: style, 'text-anchor': 'middle', ...heldTo(room, measured(line)) }, [
    line,
  ]);
}

function drawBase(name: string, y: number, width: number): Shape {
  const text = oneLine(name);
  const length = heldTo(Math.max(1, width - padding), widthOf(text, 11));
  return shape('text', { x: width - gap, y, class: 'small faint italic', 'text-anchor': 'end', ...length }, [text]);
}

/** A long name takes more lines, where the box has room for them. */
function titleLines(content: Content, { width, height }: Size): string[] {
  const title = oneLine(content.title, 400);
  if (titleWidth(title) * 0.85 <= width - padding) return [title];
  const pieces = title.replace('::', ':: ');
  const longestWord = Math.max(...pieces.split(' ').map((word) => widthOf(word, 13)));
  const lines = wrapped(pieces, Math.max(longestWord, (width - padding) / 1.08), 13);
  return (lines.length - 1) * pitch <= height - neededBy(content).height + gap ? lines : [title];
}

function drawCompartments(content: Content, top: number, { width, height }: Size): Parts {
  const parts: Parts = [];
  const indent = prefixWidth(content);
  let [y, left] = [top, content.compartments.flat().length];
  for (const rows of content.compartments) {
    if (y + pitch > height) return parts;
    parts.push(content.form === 'box' && shape('path', { d: `M0 ${y}H${width.toFixed(1)}`, class: 'stroke' }));
    y += gap;
    for (const row of rows) {
      const next = y + pitch + (row === rows.at(-1) ? 2 * gap : 0);
      if (left > 1 && next + pitch > height + 1)
        return [...parts, drawRow({ text: `… ${left} more`, style: 'italic' }, y, width, indent)];
      parts.push(drawRow(row, y, width, indent));
      [y, left] = [y + pitch, left - 1];
    }
    y += gap;
  }
  return parts;
}

export interface Lettering {
  readonly scale: number;
  readonly parts: Parts;
}

/** A name with its stereotype, above compartments or in the middle. */
export function letterBox(content: Content, box: Size, most: number): Lettering {
  const needed = neededBy(content);
  // Width costs less than height, since a line can be set tighter.
  const fitting = Math.min(box.height / needed.height, Math.max(most * 0.85, box.width / needed.width));
  const scale = Math.max(leastScale, Math.min(most, fitting));
  const room = { width: box.width / scale, height: box.height / scale };
  const lines = titleLines(content, room);
  const head = headHeight(content) + (lines.length - 1) * pitch;
  const isInMiddle =
    content.compartments.length === 0 &&
    (content.form !== 'box' || content.tone === 'entity' || room.height < head + 30);
  // Bases stand in the top right corner, where there is room to spare.
  const spare = room.height - needed.height - (lines.length - 1) * pitch;
  const bases = (content.bases ?? []).slice(0, Math.max(0, Math.floor((spare + gap) / basePitch)));
  const top = isInMiddle && bases.length === 0 ? (room.height - head) / 2 : bases.length * basePitch;
  const style = content.isAbstract
    ? 'title italic'
    : content.form !== 'oval'
      ? 'title'
      : content.erdKind === 'primarykey'
        ? 'underlined'
        : '';
  const first = top + headHeight(content) - 8;
  const parts = [
    ...bases.map((base, at) => drawBase(base, (at + 1) * basePitch, room.width)),
    content.stereotype !== undefined && centred(content.stereotype, top + 16, room.width, 'small faint'),
    ...lines.map((line, at) => centred(line, first + at * pitch, room.width, style)),
    ...drawCompartments(content, top + head, room),
  ];
  return { scale, parts };
}

/** Running text, as large as fits. */
export function letterText(text: string, box: Size, most: number): Lettering {
  const linesAt = (scale: number): string[] => wrapped(text, Math.max(12, box.width / scale - 2 * padding), 12);
  const roomAt = (scale: number): number => Math.max(1, Math.floor((box.height / scale - gap) / pitch));
  let scale = most;
  while (scale > leastScale && linesAt(scale).length > roomAt(scale)) scale = Math.max(leastScale, scale * 0.94);
  const [lines, room] = [linesAt(scale), roomAt(scale)];
  const shown = lines.length > room ? [...lines.slice(0, room - 1), `${lines[room - 1]}…`] : lines;
  return {
    scale,
    parts: shown.map((line, at) =>
      shape(
        'text',
        {
          x: padding,
          y: (at + 1) * pitch,
          ...heldTo(Math.max(12, box.width / scale - 2 * padding), widthOf(line, 12)),
        },
        [line],
      ),
    ),
  };
}
