import type { Point } from '@mdakit/model';
import type { Row } from './figures';
import { clearanceOf, type Layout, type PlacedFigure, type PlacedLine, type Side } from './layout';
import type { Head, LineEnd } from './lines';
import { rowWidth, sizes, titleWidth } from './measure';
import { round, shape, type Shape } from './shape';
import { heldTo, widthOf } from './text';

const ring = (x: number): string => `M${x - 4} 0a4 4 0 1 0 8 0a4 4 0 1 0 -8 0`;
const foot = 'M0 -6L10 0L0 6';
const rhombus = 'M0 0L9 -5L18 0L9 5Z';

/** Drawn from the border of a box at the origin, along the x axis. */
const heads: Readonly<Record<Head, readonly [path: string, fill?: 'hollow' | 'solid'][]>> = {
  arrow: [['M10 -5L0 0L10 5']],
  triangle: [['M0 0L13 -7L13 7Z', 'hollow']],
  shared: [[rhombus, 'hollow']],
  composite: [[rhombus, 'solid']],
  nesting: [['M0 0a6 6 0 1 0 12 0a6 6 0 1 0 -12 0H12M6 -6V6', 'hollow']],
  one: [['M7 -6V6M12 -6V6']],
  'zero-or-one': [['M7 -6V6'], [ring(15), 'hollow']],
  'one-or-many': [[`${foot}M13 -6V6`]],
  'zero-or-many': [[foot], [ring(15), 'hollow']],
};

const angles: Readonly<Record<Side, number>> = { EAST: 0, SOUTH: 90, WEST: 180, NORTH: 270 };

/** The layout leaves a label just the room that it was measured to need. */
function label(text: string | undefined, x: number, y: number, anchor?: string, style = 'small'): Shape | undefined {
  if (!text) return undefined;
  const width = style.includes('title') ? titleWidth(text) : widthOf(text, sizes.small);
  return shape('text', { x, y, class: style, 'text-anchor': anchor, ...heldTo(width, width) }, [text]);
}

/** `angle` is the direction in which the line leaves the box, in degrees. */
export function drawHead(head: Head | undefined, { x, y }: Point, angle: number): Shape[] {
  const transform = `translate(${round(x)} ${round(y)}) rotate(${round(angle)})`;
  return (head ? heads[head] : []).map(([d, fill = '']) =>
    shape('path', { d, transform, class: `stroke ${fill}`.trim(), 'data-head': head }),
  );
}

export const rowParts = ({ text, type, style }: Row): (Shape | string | undefined)[] => [
  style ? shape('tspan', { class: style }, [text]) : text,
  type && shape('tspan', { class: 'faint' }, [`: ${type}`]),
];

function drawEnd(end: LineEnd, { x, y }: Point, side: Side): (Shape | undefined)[] {
  const head = drawHead(end.head, { x, y }, angles[side]);
  const away = clearanceOf(end) * (side === 'EAST' || side === 'SOUTH' ? 1 : -1);
  if (side === 'EAST' || side === 'WEST') {
    const anchor = side === 'EAST' ? 'start' : 'end';
    return [...head, label(end.role, x + away, y - 4, anchor), label(end.multiplicity, x + away, y + 12, anchor)];
  }
  const baseline = y + away + (side === 'SOUTH' ? 8 : 0);
  return [...head, label(end.role, x + 5, baseline), label(end.multiplicity, x - 5, baseline, 'end')];
}

function drawLine({ guid, points, ends, sides, isDashed, label: text, labelAt }: PlacedLine): Shape {
  const [first = { x: 0, y: 0 }] = points;
  const d = `M${points.map(({ x, y }) => `${round(x)} ${round(y)}`).join('L')}`;
  return shape('g', { class: 'connector', 'data-guid': guid }, [
    shape('path', { d, class: 'reach', fill: 'none' }),
    shape('path', { d, class: isDashed ? 'stroke dashed' : 'stroke' }),
    ...drawEnd(ends[0], first, sides[0]),
    ...drawEnd(ends[1], points.at(-1) ?? first, sides[1]),
    labelAt && label(text, labelAt.x, labelAt.y + 10, undefined, 'small faint italic'),
  ]);
}

function drawDiamond({ width, height, title, isWeak }: PlacedFigure): (Shape | false | undefined)[] {
  const outline = (inset: number): string => {
    const across = round((inset * width) / height);
    return `M${across} ${height / 2}L${round(width / 2)} ${inset}L${round(width - across)} ${height / 2}L${round(width / 2)} ${height - inset}Z`;
  };
  return [
    shape('path', { d: outline(0), class: 'tone-entity' }),
    shape('path', { d: outline(0), class: 'stroke outline' }),
    isWeak && shape('path', { d: outline(3), class: 'stroke' }),
    label(title, width / 2, height / 2 + 4, 'middle'),
  ];
}

function drawRows({ compartments, headHeight, width, prefixWidth }: PlacedFigure): Shape[] {
  const { gap, padding, rowHeight } = sizes;
  const room = width - prefixWidth - 2 * padding;
  const shapes: Shape[] = [];
  let y = headHeight;
  for (const rows of compartments) {
    shapes.push(shape('path', { d: `M0 ${y}H${round(width)}`, class: 'stroke' }));
    y += gap;
    for (const row of rows) {
      shapes.push(
        shape('g', { class: 'feature', 'data-guid': row.guid }, [
          shape('rect', { x: 1, y, width: width - 2, height: rowHeight, class: 'band', fill: 'none' }),
          label(row.prefix, padding, y + 12.5, undefined, 'small faint'),
          shape('text', { x: padding + prefixWidth, y: y + 12.5, ...heldTo(room, rowWidth(row)) }, rowParts(row)),
        ]),
      );
      y += rowHeight;
    }
    y += gap;
  }
  return shapes;
}

function drawBox(figure: PlacedFigure): (Shape | false | undefined)[] {
  const { width, height, headHeight, tone, title, stereotype, from, compartments } = figure;
  const isBare = compartments.length === 0;
  const top = isBare ? (height - headHeight) / 2 : 0;
  const baseline = top + (stereotype ? 31 : 19);
  return [
    shape('rect', { width, height, rx: 2, class: 'paper' }),
    from === undefined && shape('rect', { width, height: isBare ? height : headHeight, rx: 2, class: `tone-${tone}` }),
    label(stereotype, width / 2, top + 16, 'middle', 'small faint'),
    label(title, width / 2, baseline, 'middle', figure.isAbstract ? 'title italic' : 'title'),
    label(from, width / 2, baseline + 13, 'middle', 'small faint'),
    ...drawRows(figure),
    figure.isWeak && shape('rect', { x: 3, y: 3, width: width - 6, height: height - 6, class: 'stroke' }),
    shape('rect', { width, height, rx: 2, class: 'stroke outline' }),
  ];
}

function drawFigure(figure: PlacedFigure): Shape {
  const { guid, x, y, width, height } = figure;
  const dot = (): Shape[] => [shape('rect', { width, height, rx: 1, class: 'stroke solid' })];
  const parts = { box: drawBox, diamond: drawDiamond, dot }[figure.shape](figure);
  return shape('g', { class: 'figure', 'data-guid': guid, transform: `translate(${round(x)} ${round(y)})` }, parts);
}

export interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly shapes: readonly Shape[];
}

export function draw({ width, height, figures, lines }: Layout): Drawing {
  return { width, height, shapes: [...lines.map(drawLine), ...figures.map(drawFigure)] };
}
