import {
  hasStereotype,
  type Connector,
  type ModelIndex,
  type Point,
  type Rectangle,
  type StoredLine,
} from '@mdakit/model';
import { drawHead } from '../draw';
import { lineOf, type LineEnd } from '../lines';
import { round, shape, type Shape } from '../shape';
import { oneLine, widthOf } from '../text';
import { painted, strokeOf } from './colours';
import { drawLabel, labelTexts, placeLabels } from './labels';
import { between, courseOf, distance, middleOf, type Terminal } from './routes';

export interface DrawnLine {
  readonly shape: Shape;
  /** Where a note or an association class is tied on. */
  readonly middle: Point;
  readonly covers: readonly (Point | Rectangle)[];
}

const spelled = ({ x, y }: Point): string => `${round(x)} ${round(y)}`;

export function pathOf(points: readonly Point[], radius = 0): string {
  const steps = points.map((point, at) => {
    const [before, after] = [points[at - 1], points[at + 1]];
    if (!before || !after || radius === 0) return spelled(point);
    const near = (other: Point): string =>
      spelled(between(point, other, Math.min(0.5, radius / distance(point, other))));
    return `${near(before)}Q${spelled(point)} ${near(after)}`;
  });
  return `M${steps.join('L')}`;
}

/** Crow's feet stand square on their box, so a slanting line gets a short straight end. */
function withSquareEnd(points: readonly Point[], box: Rectangle, { head }: LineEnd): readonly Point[] {
  const [end, next] = points;
  if (!end || !next || !/one|many/.test(head ?? '') || distance(end, next) < 50) return points;
  const isAtSide = end.y > box.y + 0.5 && end.y < box.y + box.height - 0.5;
  if (isAtSide ? end.y === next.y : end.x === next.x) return points;
  const [across, down] = isAtSide ? [Math.sign(next.x - end.x), 0] : [0, Math.sign(next.y - end.y)];
  return [end, { x: end.x + across * 19, y: end.y + down * 19 }, ...points.slice(1)];
}

function headAt([end = { x: 0, y: 0 }, next = end]: readonly Point[], { head }: LineEnd): Shape[] {
  return drawHead(head, end, (Math.atan2(next.y - end.y, next.x - end.x) * 180) / Math.PI);
}

/** The diamond of a relationship between entities. */
function diamondAt({ x, y }: Point, name: string, scale: number): { parts: Shape[]; room: Rectangle } {
  const text = oneLine(name, 40);
  const width = widthOf(text, 11 * scale);
  const [across, down] = [Math.max(20, width * 0.7 + 8), 16];
  const d = `M${spelled({ x: x - across, y })}l${round(across)} -${down}l${round(across)} ${down}l-${round(across)} ${down}Z`;
  const label = drawLabel({ text, x: x - width / 2, y: y - 7, width, height: 13 }, scale);
  return {
    parts: [shape('path', { d, class: 'tone-entity' }), shape('path', { d, class: 'stroke' }), label],
    room: { x: x - across, y: y - down, width: 2 * across, height: 2 * down },
  };
}

export function drawLine(
  index: ModelIndex,
  connector: Connector,
  stored: StoredLine,
  boxes: readonly [Terminal, Terminal],
  scale: number,
): DrawnLine {
  const { guid, name } = connector;
  const marked = lineOf(index, connector);
  const [first, second] = marked.ends;
  // The line to an entity's attribute is plain, whichever way it was drawn.
  const isPlain = boxes.some(({ outline }) => outline === 'oval');
  const shown = (end: LineEnd): LineEnd => (isPlain ? { ...end, head: undefined } : end);
  const [source, target] = marked.isReversed ? [shown(second), shown(first)] : [shown(first), shown(second)];
  const course = courseOf(...boxes, stored);
  const middle = middleOf(course);
  const backwards = withSquareEnd(withSquareEnd(course, boxes[0], source).toReversed(), boxes[1], target);
  const points = backwards.toReversed();
  const diamond = hasStereotype(connector, 'ERD_Relationship') ? diamondAt(middle, name, scale) : undefined;
  const texts = labelTexts(connector, stored, marked, [source, target]);
  const labels = placeLabels(diamond ? { ...texts, name: '' } : texts, stored, course, boxes, scale);
  const d = pathOf(points, stored.route === 'rounded' ? 8 : 0);
  const attributes = {
    ...painted('tinted', stored.colour === undefined ? undefined : strokeOf(stored.colour), 'connector'),
    [stored.standIn ? 'data-stand-in' : 'data-guid']: guid,
  };
  const style = stored.thickness && `stroke-width:${Math.min(stored.thickness, 8)}`;
  return {
    middle,
    covers: [...points, ...labels, ...(diamond ? [diamond.room] : [])],
    shape: shape('g', attributes, [
      shape('path', { d, class: 'reach', fill: 'none' }),
      shape('path', { d, class: marked.isDashed ? 'stroke dashed' : 'stroke', style }),
      ...headAt(points, source),
      ...headAt(backwards, target),
      ...(diamond?.parts ?? []),
      ...labels.map((label) => drawLabel(label, scale)),
    ]),
  };
}
