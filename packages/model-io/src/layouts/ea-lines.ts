import { labelNames, sparse } from '@mdakit/model';
import type { Guid, Point, StoredEnd, StoredLabel, StoredLine } from '@mdakit/model';
import { colourIn, labelKeys, pixels, routes, settingsIn, type Settings } from './ea-settings';

export const unlessEmpty = <T extends object>(part: T): T | undefined =>
  Object.keys(part).length > 0 ? part : undefined;

export const offsetOf = (x: number, y: number): Point | undefined => (x || y ? { x, y } : undefined);

/** Lines are stored with y growing upwards. */
const downwards = (y: string | undefined): number => 0 - pixels(y);

function labelIn(text: string | undefined, isHidden: boolean): StoredLabel | undefined {
  const label = settingsIn(text, ':');
  const number = (name: string): number => pixels(label.get(name));
  return unlessEmpty(
    sparse<StoredLabel>({
      hidden: isHidden || label.get('HDN') === '1',
      width: Math.max(0, number('CX')) || undefined,
      offset: offsetOf(number('OX'), number('OY')),
      at: label.has('X') ? { x: number('X'), y: number('Y') } : undefined,
    }),
  );
}

/** A line from its own settings and its diagram's. `copies` tells, by a box's id, which of its element's boxes it is. */
export function eaLine(
  subject: Guid,
  own: Settings,
  diagram: Settings,
  copies: ReadonlyMap<string | undefined, number>,
): StoredLine {
  const end = (side: 'S' | 'E'): StoredEnd | undefined =>
    unlessEmpty(
      sparse<StoredEnd>({
        offset: offsetOf(pixels(own.get(`${side}X`)), downwards(own.get(`${side}Y`))),
        copy: copies.get(own.get(`${side}OID`)) || undefined,
      }),
    );
  const hidesLabels = own.get('HideLabels') === '1' || diagram.get('SuppConnectorLabels') === '1';
  const labels = labelNames.flatMap((name) => {
    const label = labelIn(own.get(labelKeys[name]), hidesLabels);
    return label ? [[name, label] as const] : [];
  });
  // A direct line keeps the bends that it once had, and only a loop uses them.
  const isDirect = own.get('Mode') === '1' && own.get('SOID') !== own.get('EOID');
  const path = isDirect ? '' : (own.get('Path') ?? '');
  return sparse<StoredLine>({
    subject,
    hidden: own.get('Hidden') === '1',
    route: isDirect ? undefined : routes.get(own.get('TREE') ?? ''),
    bends: [...path.matchAll(/(-?\d+):(-?\d+)/g)].map(([, x, y]) => ({ x: pixels(x), y: downwards(y) })),
    source: end('S'),
    target: end('E'),
    colour: colourIn(own.get('Color')),
    thickness: pixels(own.get('LWidth')) > 1 ? pixels(own.get('LWidth')) : undefined,
    labels: unlessEmpty(Object.fromEntries(labels)),
  });
}
