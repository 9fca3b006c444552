import { append, groupBy, type Guid, type Point } from '@mdakit/model';
import type { ELK, ElkExtendedEdge, ElkNode, ElkPort } from 'elkjs';
import type { Line, LineEnd } from './lines';
import { measure, sizes, type Measured } from './measure';
import type { Scene } from './scene';
import { oneLine, widthOf } from './text';

export type Side = 'NORTH' | 'EAST' | 'SOUTH' | 'WEST';

export interface PlacedLine extends Line {
  /** From the border of the first end's figure to that of the second's. */
  readonly points: readonly Point[];
  readonly sides: readonly [Side, Side];
  readonly labelAt?: Point;
}

export type PlacedFigure = Measured & Point;

export interface Layout {
  readonly width: number;
  readonly height: number;
  readonly figures: readonly PlacedFigure[];
  readonly lines: readonly PlacedLine[];
}

/** How far from a box the labels of an end begin. */
export const clearanceOf = ({ head }: LineEnd): number => (head ? 21 : 6);

let engine: Promise<ELK> | undefined;

async function loadEngine(): Promise<ELK> {
  const { default: Engine } = await import('elkjs/lib/elk.bundled.js');
  return new Engine();
}

/** An order in which few lines lead backwards. Fixing it first tells on which side of its box each end lies. */
function ranksOf({ figures, lines }: Scene): Map<Guid, number> {
  const later = new Map<Guid, Guid[]>();
  const waiting = new Map(figures.map(({ guid }) => [guid, 0]));
  for (const {
    ends: [first, second],
  } of lines) {
    if (first.figure === second.figure) continue;
    // Parents stay above their children, whatever else is in a cycle with them.
    for (let weight = first.head === 'triangle' ? 8 : 1; weight > 0; weight--) {
      append(later, first.figure, second.figure);
      waiting.set(second.figure, (waiting.get(second.figure) ?? 0) + 1);
    }
  }
  const ranks = new Map<Guid, number>();
  while (waiting.size > 0) {
    const [next] = [...waiting].reduce((least, one) => (one[1] < least[1] ? one : least));
    waiting.delete(next);
    ranks.set(next, ranks.size);
    for (const guid of later.get(next) ?? []) if (waiting.has(guid)) waiting.set(guid, (waiting.get(guid) ?? 0) - 1);
  }
  return ranks;
}

/** A port as large as the end's head and labels, so that the layout keeps everything else off them. */
function portOf(id: string, end: LineEnd, side: Side): ElkPort {
  const [role, multiplicity] = [widthOf(end.role, sizes.small), widthOf(end.multiplicity, sizes.small)];
  const reach = end.head || role || multiplicity ? clearanceOf(end) : 0;
  const port = (width: number, height: number, x: number, y: number): ElkPort => ({
    id,
    width,
    height,
    layoutOptions: { 'elk.port.side': side, 'elk.port.anchor': `(${x},${y})` },
  });
  if (side === 'EAST' || side === 'WEST') {
    const [above, below, width] = [role ? 15 : 7, multiplicity ? 15 : 7, reach + Math.max(role, multiplicity)];
    return port(width, above + below, side === 'EAST' ? width : 0, above);
  }
  const [left, right, height] = [multiplicity + 7, role + 7, reach + (role || multiplicity ? 12 : 0)];
  return port(left + right, height, left, side === 'SOUTH' ? height : 0);
}

function onBorder({ x, y, width, height }: PlacedFigure, side: Side, point: Point): Point {
  if (side === 'EAST' || side === 'WEST') return { x: side === 'EAST' ? x + width : x, y: point.y };
  return { x: point.x, y: side === 'SOUTH' ? y + height : y };
}

const withShortLabels = (end: LineEnd): LineEnd => ({
  ...end,
  role: oneLine(end.role ?? '', 36),
  multiplicity: oneLine(end.multiplicity ?? '', 12),
});

const layoutOptions = {
  'elk.algorithm': 'layered',
  'elk.edgeRouting': 'ORTHOGONAL',
  'elk.aspectRatio': '1.5',
  'elk.padding': '[top=16,left=16,bottom=16,right=16]',
  'elk.spacing.nodeNode': '24',
  'elk.spacing.componentComponent': '28',
  'elk.spacing.portPort': '4',
  'elk.spacing.edgeNode': '14',
  'elk.spacing.nodeSelfLoop': '12',
  'elk.layered.spacing.nodeNodeBetweenLayers': '24',
  'elk.layered.nodePlacement.strategy': 'NETWORK_SIMPLEX',
};

/** Several times as fast, for more bends and crossings. */
const hastyOptions = { 'elk.layered.nodePlacement.strategy': 'BRANDES_KOEPF', 'elk.layered.thoroughness': '1' };

/** Hierarchies read downwards, unless they are wide. Roles and many boxes take less room in a flow across. */
function flowsDown({ lines }: Scene): boolean {
  const upward = lines.filter(({ ends }) => ends[0].head === 'triangle');
  const children = groupBy(upward, ({ ends }) => ends[0].figure);
  return (
    upward.length * 2 > lines.length && upward.length <= 12 && [...children.values()].every(({ length }) => length <= 6)
  );
}

export async function layOut(scene: Scene, isHasty = false): Promise<Layout> {
  const figures = new Map(scene.figures.map((figure) => [figure.guid, measure(figure)]));
  const ranks = ranksOf(scene);
  const isDown = flowsDown(scene);
  const [leaving, entering, aside] = isDown
    ? (['SOUTH', 'NORTH', 'EAST'] as const)
    : (['EAST', 'WEST', 'SOUTH'] as const);
  const ports = new Map<Guid, ElkPort[]>();
  const attach = (end: LineEnd, side: Side, own: string, isDashed = false): string => {
    const isBox = figures.get(end.figure)?.shape === 'box';
    // Lines meet a diamond at its corners, and children share their parent's triangle.
    const id = !isBox ? `${end.figure} ${side}` : end.head === 'triangle' ? `${end.figure} ${side} ${isDashed}` : own;
    if (!ports.get(end.figure)?.some((port) => port.id === id))
      append(
        ports,
        end.figure,
        isBox ? portOf(id, end, side) : { id, width: 0, height: 0, layoutOptions: { 'elk.port.side': side } },
      );
    return id;
  };
  const lines = scene.lines.map((line) => {
    const [first, second] = [withShortLabels(line.ends[0]), withShortLabels(line.ends[1])];
    const isBackwards = (ranks.get(first.figure) ?? 0) > (ranks.get(second.figure) ?? 0);
    const ends = isBackwards ? ([second, first] as const) : ([first, second] as const);
    const arrival = first.figure === second.figure ? leaving : entering;
    const sides = [ends[0].isAside ? aside : leaving, ends[1].isAside ? aside : arrival] as const;
    return { ...line, ends, sides, label: oneLine(line.label ?? '', 40) };
  });
  const edges = lines.map(({ ends, sides, label, isDashed }, at): ElkExtendedEdge => ({
    id: `line ${at}`,
    sources: [attach(ends[0], sides[0], `start ${at}`, isDashed)],
    targets: [attach(ends[1], sides[1], `end ${at}`, isDashed)],
    labels: label ? [{ text: label, width: widthOf(label, sizes.small), height: 14 }] : [],
  }));
  const children = [...figures.values()].map(({ guid, width, height, shape }): ElkNode => ({
    id: guid,
    width,
    height,
    ports: ports.get(guid) ?? [],
    layoutOptions: {
      'elk.portConstraints': 'FIXED_SIDE',
      'elk.portAlignment.default': 'CENTER',
      ...(shape === 'box' && {
        'elk.nodeSize.constraints': 'PORTS MINIMUM_SIZE',
        'elk.nodeSize.minimum': `(${width},${height})`,
      }),
    },
  }));
  const options = { ...layoutOptions, ...(isHasty && hastyOptions), 'elk.direction': isDown ? 'DOWN' : 'RIGHT' };
  const graph: ElkNode = await (
    await (engine ??= loadEngine())
  ).layout({ id: 'diagram', layoutOptions: options, children, edges });

  const placed = new Map<Guid, PlacedFigure>();
  for (const { id, x = 0, y = 0, width = 0, height = 0 } of graph.children ?? []) {
    const figure = figures.get(id);
    if (figure) placed.set(id, { ...figure, x, y, width, height });
  }
  const routes = new Map(graph.edges?.map((edge) => [edge.id, edge]));
  return {
    width: Math.ceil(graph.width ?? 0),
    height: Math.ceil(graph.height ?? 0),
    figures: [...placed.values()],
    lines: lines.flatMap((line, at): PlacedLine[] => {
      const { sections: [route] = [], labels: [label] = [] } = routes.get(`line ${at}`) ?? {};
      const [from, to] = line.ends.map(({ figure }) => placed.get(figure));
      if (!route || !from || !to) return [];
      const points = [
        onBorder(from, line.sides[0], route.startPoint),
        ...(route.bendPoints ?? []),
        onBorder(to, line.sides[1], route.endPoint),
      ];
      return [{ ...line, points, labelAt: label && { x: label.x ?? 0, y: label.y ?? 0 } }];
    }),
  };
}
