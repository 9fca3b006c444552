/** Keeps boxes apart when they grow or more are added, and keeps what was left of or above another so. */
import type { Point, Rectangle } from '@mdakit/model';

/** Enough for the ends of a line. */
const gap = 40;

const reach = { x: (box: Rectangle) => box.x + box.width, y: (box: Rectangle) => box.y + box.height };

const meetOn = (axis: 'x' | 'y', one: Rectangle, other: Rectangle, apart = 0): boolean =>
  one[axis] < reach[axis](other) + apart && other[axis] < reach[axis](one) + apart;

export interface Growing {
  readonly before: Rectangle;
  readonly width: number;
  readonly height: number;
}

/** Each at its old place, or as far right of and below it as the growth of the others needs. */
export function spread<T extends Growing>(boxes: readonly T[]): Map<T, Rectangle> {
  const placed = boxes.map((box) => ({ box, ...box.before, width: box.width, height: box.height }));
  for (const axis of ['x', 'y'] as const) {
    const inOrder = placed.toSorted((a, b) => a.box.before[axis] - b.box.before[axis]);
    inOrder.forEach((later, at) => {
      for (const earlier of inOrder.slice(0, at)) {
        const [was, wasOther] = [later.box.before, earlier.box.before];
        const distance = was[axis] - reach[axis](wasOther);
        // Boxes side by side are pushed across. Whatever then still shares a column is pushed down.
        const pushes = axis === 'x' ? distance >= 0 && meetOn('y', was, wasOther) : meetOn('x', later, earlier);
        const kept = distance < 0 ? gap / 2 : Math.min(distance, 2 * gap);
        if (pushes) later[axis] = Math.max(later[axis], reach[axis](earlier) + kept);
      }
    });
  }
  return new Map(placed.map(({ box, x, y, width, height }) => [box, { x, y, width, height }]));
}

/** The free place nearest to a centre. Nothing lies above or left of the origin. */
export function freePlace(
  centre: Point,
  { width, height }: Omit<Growing, 'before'>,
  taken: readonly Rectangle[],
): Rectangle {
  const wanted = {
    x: Math.max(10, Math.round(centre.x - width / 2)),
    y: Math.max(10, Math.round(centre.y - height / 2)),
  };
  const candidates = (axis: 'x' | 'y', size: number): number[] =>
    [wanted[axis], ...taken.flatMap((box) => [box[axis] - gap - size, reach[axis](box) + gap])]
      .filter((at) => at >= 0)
      .sort((a, b) => Math.abs(a - wanted[axis]) - Math.abs(b - wanted[axis]));
  const rows = candidates('y', height);
  let best = { ...wanted, distance: Infinity };
  for (const x of candidates('x', width)) {
    if (Math.abs(x - wanted.x) >= best.distance) break;
    const column = taken.filter((box) => meetOn('x', { x, y: 0, width, height }, box, gap));
    const y = rows.find((at) => !column.some((box) => meetOn('y', { x, y: at, width, height }, box, gap))) ?? Infinity;
    const distance = Math.hypot(x - wanted.x, y - wanted.y);
    if (distance < best.distance) best = { x, y, distance };
  }
  return { x: best.x, y: best.y, width, height };
}
