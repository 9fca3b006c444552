import { connectorsAmong, groupBy, indexOf } from '@mdakit/model';
import type { Connector, Guid, Model, ModelIndex, Point, Rectangle, StoredDiagram, StoredLine } from '@mdakit/model';
import type { Drawing } from '../draw';
import { shape, type Shape } from '../shape';
import { contentOf, type Content } from './contents';
import { drawBox } from './draw-box';
import { drawLine, pathOf, type DrawnLine } from './draw-line';
import { scaleOf } from './lettering';
import { courseOf, type Terminal } from './routes';

export interface StoredDrawing extends Drawing {
  /** What each box says. */
  readonly contents: readonly Content[];
  readonly note?: string | undefined;
}

const margin = 16;

/** Each line that is not hidden, with its connector. */
function shownLines(index: ModelIndex, { boxes, lines }: StoredDiagram): [Connector, StoredLine][] {
  const listed = new Set(lines.map(({ subject }) => subject));
  const untouched = connectorsAmong(index, new Set(boxes.map(({ subject }) => subject)))
    .filter(({ guid }) => !listed.has(guid))
    .map(({ guid }): StoredLine => ({ subject: guid }));
  return [...lines, ...untouched].flatMap((line): [Connector, StoredLine][] => {
    const { subject: guid, standIn } = line;
    const connector = standIn
      ? { guid, name: '', kind: standIn.kind, source: { element: standIn.source }, target: { element: standIn.target } }
      : index.connector(guid);
    return connector && !line.hidden ? [[connector, line]] : [];
  });
}

/** The dashed line from a note or an association class to a connector. */
function drawTie(box: Terminal, { middle }: DrawnLine): Shape {
  const d = pathOf(courseOf(box, { ...middle, width: 0, height: 0 }, { subject: '' }));
  return shape('path', { d, class: 'stroke dashed' });
}

export function boundsOf(parts: readonly (Point | Rectangle)[]): Rectangle {
  let [left, top, right, bottom] = parts.length > 0 ? [Infinity, Infinity, -Infinity, -Infinity] : [0, 0, 0, 0];
  for (const part of parts) {
    const { x, y, width, height } = { width: 0, height: 0, ...part };
    [left, top] = [Math.min(left, Math.floor(x)), Math.min(top, Math.floor(y))];
    [right, bottom] = [Math.max(right, Math.ceil(x + width)), Math.max(bottom, Math.ceil(y + height))];
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

function noteOn(contents: readonly Content[]): string | undefined {
  if (contents.length === 0) return 'This diagram is empty.';
  const { length } = contents.filter(({ isStandIn, form }) => isStandIn && (form === 'box' || form === 'package'));
  if (length === 0) return undefined;
  return `The file does not hold the content of ${length === 1 ? 'one box' : `${length} boxes`}.`;
}

/** A diagram as its author laid it out. Its shapes have the stored coordinates, in one group that brings them into view. */
export function drawStored(model: Model, diagram: StoredDiagram): StoredDrawing {
  const index = indexOf(model);
  const boxes = diagram.boxes.map((box) => {
    const content = contentOf(index, box, diagram);
    const { form } = content;
    return { ...box, content, outline: form === 'oval' || form === 'diamond' ? form : undefined };
  });
  const bySubject = groupBy(boxes, ({ subject }) => subject);
  const boxOf = (guid: Guid | undefined, copy = 0): (typeof boxes)[number] | undefined =>
    bySubject.get(guid ?? '')?.[copy];
  const lines: DrawnLine[] = [];
  const ties: Shape[] = [];
  for (const [connector, stored] of shownLines(index, diagram)) {
    const [source, target] = (['source', 'target'] as const).map((end) =>
      boxOf(connector[end].element, stored[end]?.copy),
    );
    if (!source || !target) continue;
    const line = drawLine(index, connector, stored, [source, target], Math.min(1.1, scaleOf(source) * 1.05));
    lines.push(line);
    const tied = [boxOf(connector.associationClass), ...boxes.filter(({ about }) => about?.includes(connector.guid))];
    for (const box of tied) if (box) ties.push(drawTie(box, line));
  }
  const { x, y, width, height } = boundsOf([...boxes, ...lines.flatMap(({ covers }) => covers)]);
  const shapes = [...boxes.map((box) => drawBox(box.content, box)), ...ties, ...lines.map((line) => line.shape)];
  const contents = boxes.map(({ content }) => content);
  return {
    width: width + 2 * margin,
    height: height + 2 * margin,
    shapes: [shape('g', { transform: `translate(${margin - x} ${margin - y})` }, shapes)],
    contents,
    note: noteOn(contents),
  };
}
