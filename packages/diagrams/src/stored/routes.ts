/** The course of a stored line, worked out from its bends as Enterprise Architect does. */
import { centreOf, type Point, type Rectangle, type StoredLine } from '@mdakit/model';

export interface Terminal extends Rectangle {
  readonly outline?: 'oval' | 'diamond' | undefined;
}

const clamped = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));

export const nearestIn = ({ x, y, width, height }: Rectangle, point: Point): Point => ({
  x: clamped(point.x, x, x + width),
  y: clamped(point.y, y, y + height),
});

const isInside = ({ x, y, width, height }: Rectangle, point: Point): boolean =>
  point.x > x && point.x < x + width && point.y > y && point.y < y + height;

export const between = (from: Point, to: Point, share: number): Point => ({
  x: from.x + (to.x - from.x) * share,
  y: from.y + (to.y - from.y) * share,
});

export const distance = (from: Point, to: Point): number => Math.hypot(to.x - from.x, to.y - from.y);

function aimOf(box: Terminal, { x, y }: Point = { x: 0, y: 0 }): Point {
  const centre = centreOf(box);
  return box.outline ? centre : nearestIn(box, { x: centre.x + x, y: centre.y + y });
}

/** Where the way from a point in a box to another crosses the border. */
function exitOf(box: Terminal, from: Point, to: Point): Point {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  if (box.outline) {
    const [across, down] = [Math.abs((2 * dx) / box.width), Math.abs((2 * dy) / box.height)];
    return between(from, to, 1 / Math.max(1, (box.outline === 'oval' ? Math.hypot(across, down) : across + down) || 1));
  }
  const share = (start: number, step: number, low: number, size: number): number =>
    step === 0 ? 1 : ((step > 0 ? low + size : low) - start) / step;
  return between(from, to, Math.min(1, share(from.x, dx, box.x, box.width), share(from.y, dy, box.y, box.height)));
}

/** The bends of a line at right angles that has none stored. Between boxes that face each other it is straight. */
function squareBends(source: Terminal, target: Terminal, from: Point, to: Point, { route }: StoredLine): Point[] {
  // It starts where a direct line would meet the smaller box.
  const isSourceSmaller = source.width * source.height < target.width * target.height;
  const start = isSourceSmaller ? exitOf(source, from, to) : exitOf(target, to, from);
  const shared = (axis: 'x' | 'y', size: 'width' | 'height'): [number, number] => [
    Math.max(source[axis], target[axis]),
    Math.min(source[axis] + source[size], target[axis] + target[size]),
  ];
  const [[left, right], [top, bottom]] = [shared('x', 'width'), shared('y', 'height')];
  const middle = { x: (left + right) / 2, y: (top + bottom) / 2 };
  if (route === 'tree' && top > bottom) return [from, to].map(({ x }) => ({ x, y: middle.y }));
  if (route === 'sideways tree' && left > right) return [from, to].map(({ y }) => ({ x: middle.x, y }));
  if (left <= right && top <= bottom) return [];
  if (left <= right) return [{ x: clamped(start.x, left, right), y: middle.y }];
  if (top <= bottom) return [{ x: middle.x, y: clamped(start.y, top, bottom) }];
  return [route === 'lateral tree' ? { x: to.x, y: from.y } : { x: from.x, y: to.y }];
}

/** Around the top right corner. */
function loopOf({ x, y, width, height }: Rectangle): Point[] {
  const [right, reach] = [x + width, Math.min(24, width / 2, height / 2)];
  const across = [right, right + 24, right + 24, right - reach, right - reach];
  return across.map((at, step) => ({ x: at, y: y + (step < 2 ? reach : step < 4 ? -24 : 0) }));
}

/** At least two points, from the border of the source to that of the target. */
export function courseOf(source: Terminal, target: Terminal, line: StoredLine): Point[] {
  const [from, to] = [aimOf(source, line.source?.offset), aimOf(target, line.target?.offset)];
  const stored = line.bends ?? [];
  const first = stored.findIndex((bend) => !isInside(source, bend));
  let bends = first < 0 ? [] : stored.slice(first, stored.findLastIndex((bend) => !isInside(target, bend)) + 1);
  if (bends.length === 0 && source === target) bends = loopOf(source);
  else if (bends.length === 0 && line.route) bends = squareBends(source, target, from, to, line);
  const end = (box: Terminal, aim: Point, bend: Point | undefined, other: Point): Point =>
    bend && line.route && !box.outline ? nearestIn(box, bend) : exitOf(box, aim, bend ?? other);
  const [start, stop] = [end(source, from, bends[0], to), end(target, to, bends.at(-1), from)];
  const points = [start, ...bends, stop].filter(
    (point, at, all) => at === 0 || distance(all[at - 1] ?? point, point) > 1,
  );
  const turns = points.filter((point, at) => {
    const [before, after] = [points[at - 1], points[at + 1]];
    return !before || !after || distance(before, point) + distance(point, after) - distance(before, after) > 0.001;
  });
  return turns.length > 1 ? turns : [start, stop];
}

/** Half way along the middle stretch, or the later of two. */
export function middleOf(points: readonly Point[]): Point {
  const at = Math.ceil(points.length / 2);
  const [from = { x: 0, y: 0 }, to = from] = points.slice(at - 1);
  return between(from, to, 0.5);
}
