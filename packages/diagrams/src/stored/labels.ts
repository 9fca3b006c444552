/** Where the labels of a stored line stand. Enterprise Architect stores how far each was moved from these places. */
import { labelNames, type Connector, type LabelName, type Point, type Rectangle, type StoredLine } from '@mdakit/model';
import type { Line, LineEnd } from '../lines';
import { round, shape, type Shape } from '../shape';
import { heldTo, oneLine, widthOf } from '../text';
import { middleOf } from './routes';

export interface PlacedLabel extends Rectangle {
  readonly text: string;
}

const height = 13;

/** The top left corner of a role, which stands above or left of its line, or of a multiplicity. */
function besideEnd(
  [end = { x: 0, y: 0 }, next = end]: readonly Point[],
  box: Rectangle,
  width: number,
  isRole: boolean,
  isTarget: boolean,
): Point {
  const isAtSide = end.y > box.y + 0.5 && end.y < box.y + box.height - 0.5;
  if (isAtSide) return { x: next.x > end.x ? end.x + 3 : end.x - width - 2, y: end.y + (isRole ? -17 : 5) };
  const y = end.y + (next.y > end.y ? 5 : -17);
  // The target's end leaves room for an arrow.
  return { x: isRole ? end.x - width - (isTarget ? 7 : 2) : end.x + (isTarget ? 10 : 3), y };
}

/** Foreign keys and generalizations have their own labels only where their author's tool showed them. */
export function labelTexts(
  connector: Connector,
  { labels = {} }: StoredLine,
  { label }: Line,
  [source, target]: readonly [LineEnd, LineEnd],
): Record<LabelName, string | undefined> {
  const ifShown = (name: LabelName, text: string | undefined): string | undefined => labels[name] && text;
  const stereotype = /^«.*»/.exec(label ?? '')?.[0];
  return {
    sourceMultiplicity: source.multiplicity,
    sourceRole: source.role ?? ifShown('sourceRole', connector.source.role),
    name: label === undefined ? ifShown('name', connector.name) : connector.name,
    stereotype:
      stereotype ?? ifShown('stereotype', label === undefined ? connector.stereotypes?.map((it) => `«${it}»`)[0] : ''),
    targetRole: target.role ?? ifShown('targetRole', connector.target.role),
    targetMultiplicity: target.multiplicity,
  };
}

export function placeLabels(
  texts: Readonly<Record<LabelName, string | undefined>>,
  line: StoredLine,
  points: readonly Point[],
  [source, target]: readonly [Rectangle, Rectangle],
  scale: number,
): PlacedLabel[] {
  const middle = middleOf(points);
  return labelNames.flatMap((name) => {
    const text = oneLine(texts[name] ?? '', 80);
    const { hidden, at, offset = { x: 0, y: 0 }, width: stored } = line.labels?.[name] ?? {};
    if (!text || hidden) return [];
    const own = widthOf(text, 11 * scale);
    // A label that was wrapped, or whose text has changed, has a width that says nothing about this one.
    const width = stored !== undefined && stored > own * 0.6 ? stored : own;
    const isTarget = name.startsWith('target');
    const usual =
      name === 'name' || name === 'stereotype'
        ? { x: middle.x - width / 2, y: middle.y + (name === 'name' ? -height : 2) }
        : besideEnd(
            isTarget ? points.toReversed() : points,
            isTarget ? target : source,
            width,
            name.endsWith('Role'),
            isTarget,
          );
    return { text, width, height, ...(at ?? { x: usual.x + offset.x, y: usual.y + offset.y }) };
  });
}

export function drawLabel({ text, x, y, width }: PlacedLabel, scale: number): Shape {
  const transform = `translate(${round(x + width / 2)} ${round(y + 10)}) scale(${scale.toFixed(2)})`;
  const length = heldTo(width / scale, widthOf(text, 11));
  return shape('text', { transform, class: 'small haloed', 'text-anchor': 'middle', ...length }, [text]);
}
