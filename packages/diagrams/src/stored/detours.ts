/** Ways around boxes, for the lines of results that nobody has laid out. */
import type { Point, Rectangle, StoredLine } from '@mdakit/model';
import { between, courseOf, distance } from './routes';

/** A line keeps this far from a box that it passes, which leaves room for its ends. */
const clearance = 24;
const mostLanes = 48;

function crosses(from: Point, to: Point, box: Rectangle, margin: number): boolean {
  let [enters, leaves] = [0, 1];
  for (const [axis, size] of [
    ['x', box.width],
    ['y', box.height],
  ] as const) {
    const [low, high, step] = [
      box[axis] - margin - from[axis],
      box[axis] + size + margin - from[axis],
      to[axis] - from[axis],
    ];
    if (step === 0 && (low > 0 || high < 0)) return false;
    if (step === 0) continue;
    enters = Math.max(enters, Math.min(low / step, high / step));
    leaves = Math.min(leaves, Math.max(low / step, high / step));
  }
  return enters <= leaves;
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
    const ways = this.#bends(source, target).map((bends) => {
      const points = courseOf(source, target, { subject: line.subject, route: 'square', bends });
      const stretches = stretchesOf(points);
      const [first, second] = bends;
      const lane = first && second && (first.x === second.x ? `x${first.x}` : `y${first.y}`);
      const marks = endsOf(points).concat(lane ?? []);
      const length = stretches.reduce((sum, [from, to]) => sum + distance(from, to), 0);
      const isSound = points.length === bends.length + 2 && stretches.every(([from, to]) => distance(from, to) >= 18);
      const cost = length + 40 * bends.length + 200 * marks.filter((mark) => this.#taken.has(mark)).length;
      return { bends, points, marks, cost: isSound ? cost : Infinity };
    });
    const sound = ways.filter(({ cost }) => cost < Infinity).sort((a, b) => a.cost - b.cost);
    const best = sound.find(({ points }) => !isBlocked(points, this.boxes, [source, target]));
    if (!best) return line;
    for (const mark of best.marks) this.#taken.add(mark);
    return { ...line, route: 'square', bends: best.bends, source: undefined, target: undefined };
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
