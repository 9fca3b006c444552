import { centreOf, connectorsAmong, deriveGuid, groupBy, sparse } from '@mdakit/model';
import type { Connector, Guid, StoredEnd, StoredLine } from '@mdakit/model';
import { Detours } from './detours';
import type { Derivation, ResultBox } from './result-boxes';

type Boxes = ReadonlyMap<Guid, ResultBox>;

const pairOf = (...ends: (Guid | undefined)[]): string => ends.sort().join();

/** A source's line between the boxes of results. Its bends stay while both boxes have moved alike and kept their size. */
function followed(
  line: StoredLine,
  isBackwards: boolean,
  ends: readonly (ResultBox | undefined)[],
): Partial<StoredLine> {
  const moves = ends.map((end) => {
    const isAsLarge = end?.from?.width === end?.box.width && end?.from?.height === end?.box.height;
    return end?.from && isAsLarge ? { x: end.box.x - end.from.x, y: end.box.y - end.from.y } : undefined;
  });
  const [move, other] = moves;
  const { hidden, colour, thickness, route } = line;
  const look = { hidden, colour, thickness, route: isBackwards && route?.includes('tree') ? 'square' : route } as const;
  if (!move || move.x !== other?.x || move.y !== other.y) return look;
  const bends = line.bends?.map(({ x, y }) => ({ x: x + move.x, y: y + move.y }));
  const [source, target] = [line.source, line.target].map((end) => end?.offset && { offset: end.offset });
  return isBackwards
    ? { ...look, bends: bends?.reverse(), source: target, target: source }
    : { ...look, bends, source, target };
}

/** Lines between the same two boxes that have no course of their own run side by side. */
function apart(connector: Connector, at: number, count: number, boxes: Boxes): Partial<StoredLine> {
  const [source, target] = [connector.source, connector.target].map(({ element }) => boxes.get(element)?.box);
  if (!source || !target || count === 1) return {};
  if (source === target) {
    const [right, y] = [source.x + source.width, source.y + 10 + Math.floor((at * (source.height - 10)) / count)];
    const low = y + Math.max(4, Math.min(20, Math.floor((source.height - 10) / count) - 6));
    return { route: 'square', bends: [y, low].map((level) => ({ x: right + 36, y: level })) };
  }
  const [from, to] = [centreOf(source), centreOf(target)];
  const isAcross = Math.abs(to.x - from.x) > Math.abs(to.y - from.y);
  const room = isAcross ? Math.min(source.height, target.height) : Math.min(source.width, target.width);
  const shift = Math.round((at - (count - 1) / 2) * Math.min(36, room / count));
  const end: StoredEnd = { offset: isAcross ? { x: 0, y: shift } : { x: shift, y: 0 } };
  return shift === 0 ? {} : { source: end, target: end };
}

/** The links of notes, which are stand-ins among results. */
function noteLinks({ source, diagram, namespace }: Derivation, bySource: Boxes): StoredLine[] {
  const stored = new Map(diagram.lines.map((line) => [line.subject, line]));
  const links = [
    ...connectorsAmong(source, bySource).map((it) => [it.guid, it.source.element, it.target.element] as const),
    ...diagram.lines.flatMap(({ subject, standIn }) =>
      standIn ? [[subject, standIn.source, standIn.target] as const] : [],
    ),
  ];
  return links.flatMap(([subject, ...ends]) => {
    const [from, to] = ends.map((guid) => bySource.get(guid));
    if (!from || !to || stored.get(subject)?.hidden || !(from.box.standIn ?? to.box.standIn)) return [];
    return sparse<StoredLine>({
      ...followed(stored.get(subject) ?? { subject }, false, [from, to]),
      subject: deriveGuid(subject, namespace),
      standIn: { kind: 'NoteLink', source: from.box.subject, target: to.box.subject },
    });
  });
}

export function resultLines(derivation: Derivation, all: readonly ResultBox[]): StoredLine[] {
  const { index, source, diagram, sourceOf } = derivation;
  // Of several boxes of one element, lines lead to the first.
  const boxes: Boxes = new Map(all.toReversed().map((one) => [one.box.subject, one]));
  const bySource: Boxes = new Map([...boxes.values()].flatMap((one) => (one.from ? [[one.from.subject, one]] : [])));
  const stored = new Map(diagram.lines.map((line) => [line.subject, line]));
  const byEnds = (connector: Connector): string => pairOf(connector.source.element, connector.target.element);
  const originals = groupBy(connectorsAmong(source, bySource), byEnds);
  const detours = new Detours(all.flatMap(({ box }) => (box.standIn?.kind === 'boundary' ? [] : box)));
  const lines = [...groupBy(connectorsAmong(index, boxes), byEnds).values()].flatMap((parallel) =>
    parallel.map((connector, at) => {
      const ends = [connector.source, connector.target].map(({ element }) => boxes.get(element));
      const candidates = originals.get(pairOf(...ends.map((end) => end?.from?.subject))) ?? [];
      const isOnly = parallel.length === 1 && candidates.length === 1;
      const original = candidates.find(({ guid }) => isOnly || guid === sourceOf(connector) || guid === connector.guid);
      const line = original && stored.get(original.guid);
      const kept = line ? followed(line, original.source.element !== ends[0]?.from?.subject, ends) : {};
      const hasCourse = kept.bends ?? kept.source ?? kept.target;
      const course = {
        subject: connector.guid,
        ...kept,
        ...(!hasCourse && apart(connector, at, parallel.length, boxes)),
      };
      const [from, to] = ends;
      return sparse<StoredLine>(from && to ? detours.around(course, from.box, to.box) : course);
    }),
  );
  return [...lines.filter((line) => Object.keys(line).length > 1), ...noteLinks(derivation, bySource)];
}
