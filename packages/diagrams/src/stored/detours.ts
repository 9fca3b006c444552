/** Ways around boxes, for the lines of results that nobody has laid out. */
import type { Point, Rectangle, StoredLine } from '@mdakit/model';
import { between, courseOf, nearestIn } from './routes';

/** A line keeps this far from a box that it passes, which leaves room for its ends. */
const clearance = 24;
const mostLanes = 48;

function crosses(from: Point, to: Point, box: Rectangle, margin: number): boolean {
  const [left, top, right, bottom] = [
    box.x - margin,
    box.y - margin,
    box.x + box.width + margin,
    box.y + box.height + margin,
  ];
  if (Math.max(from.x, to.x) < left || Math.min(from.x, to.x) > right) return false;
  if (Math.max(from.y, to.y) < top || Math.min(from.y, to.y) > bottom) return false;
  // A slanting stretch misses a box whose corners all lie on one side of it.
  const side = (x: number, y: number): number =>
    Math.sign((to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x));
  return Math.abs(side(left, top) + side(right, top) + side(left, bottom) + side(right, bottom)) < 4;
}

const stretchesOf = (points: readonly Point[]): [Point, Point][] =>
  points.slice(1).map((point, at) => [points[at] ?? point, point]);

/** The boxes at its ends it may touch. */
const isBlocked = (points: readonly Point[], boxes: readonly Rectangle[], ends: readonly Rectangle[]): boolean =>
  stretchesOf(points).some(([from, to]) => boxes.some((box) => crosses(from, to, box, ends.includes(box) ? -1 : 8)));

/** Roughly, so that ends that would touch are the same. */
const endsOf = (points: readonly Point[]): string[] =>
  [...points.slice(0, 1), ...points.slice(-1)].map(({ x, y }) => `${Math.round(x / 16)} ${Math.round(y / 16)}`);

/** Where a line may leave a box, along one axis. */
const stopsOn = (box: Rectangle, axis: 'x' | 'y'): number[] =>
  [0.5, 0.25, 0.75].map((share) => Math.round(box[axis] + (axis === 'x' ? box.width : box.height) * share));

/** Routes lines one after another, so that each keeps off the earlier ones where it can. */
export class Detours {
  /** The ends and the middle stretches so far. */
  readonly #taken = new Set<string>();

  constructor(private readonly boxes: readonly Rectangle[]) {}

  /** The line itself if it meets no box, or if no way with one or two bends is free. */
  around(line: StoredLine, source: Rectangle, target: Rectangle): StoredLine {
    if (source === target || line.hidden) return line;
    const course = courseOf(source, target, line);
    if (!isBlocked(course, this.boxes, [source, target])) {
      for (const mark of endsOf(course)) this.#taken.add(mark);
      return line;
    }
    let best: { bends: Point[]; marks: string[]; cost: number } | undefined;
    for (const { bends, points, length } of this.#ways(source, target)) {
      if (best && length >= best.cost) break;
      if (isBlocked(points, this.boxes, [source, target])) continue;
      const [first, second] = bends;
      const lane = first && second && (first.x === second.x ? `x${first.x}` : `y${first.y}`);
      const marks = endsOf(points).concat(lane ?? []);
      const cost = length + 200 * marks.filter((mark) => this.#taken.has(mark)).length;
      if (!best || cost < best.cost) best = { bends, marks, cost };
    }
    if (!best) return line;
    for (const mark of best.marks) this.#taken.add(mark);
    return { ...line, route: 'square', bends: best.bends, source: undefined, target: undefined };
  }

  /** The shortest first, with a bend counting as some length. Every stretch has room for the end of a line. */
  #ways(source: Rectangle, target: Rectangle): { bends: Point[]; points: Point[]; length: number }[] {
    const ways = [];
    for (const bends of this.#bends(source, target)) {
      const points = [nearestIn(source, bends[0] ?? source), ...bends, nearestIn(target, bends.at(-1) ?? target)];
      const lengths = stretchesOf(points).map(([from, to]) => Math.abs(to.x - from.x) + Math.abs(to.y - from.y));
      if (Math.min(...lengths) >= 18)
        ways.push({ bends, points, length: lengths.reduce((sum, one) => sum + one + 40) });
    }
    return ways.sort((a, b) => a.length - b.length);
  }

  #bends(source: Rectangle, target: Rectangle): Point[][] {
    return (['x', 'y'] as const).flatMap((axis) => {
      const across = axis === 'x' ? 'y' : 'x';
      const at = (along: number, aside: number): Point =>
        axis === 'x' ? { x: along, y: aside } : { x: aside, y: along };
      const middle = between(source, target, 0.5)[axis];
      const lanes = [clearance, clearance + 10].flatMap((far) =>
        this.boxes.flatMap((box) => [box[axis] - far, box[axis] + (axis === 'x' ? box.width : box.height) + far]),
      );
      const nearest = [...new Set(lanes)]
        .sort((a, b) => Math.abs(a - middle) - Math.abs(b - middle))
        .slice(0, mostLanes);
      return stopsOn(source, across).flatMap((start) => [
        ...stopsOn(target, axis).map((stop) => [at(stop, start)]),
        ...stopsOn(target, across).flatMap((stop) => nearest.map((lane) => [at(lane, start), at(lane, stop)])),
      ]);
    });
  }
}
