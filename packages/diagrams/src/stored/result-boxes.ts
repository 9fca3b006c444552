import { centreOf, connectorsAmong, deriveGuid, foldName, sparse } from '@mdakit/model';
import type {
  Element,
  Guid,
  Item,
  ModelIndex,
  Rectangle,
  StandIn,
  StoredBox,
  StoredDiagram,
  Visibility,
} from '@mdakit/model';
import { otherEnd } from '../scene';
import { contentOf } from './contents';
import { boundsOf } from './draw-stored';
import { neededBy, scaleOf, type Size } from './lettering';
import { freePlace, spread } from './make-room';

/** One diagram of a source, and the results of one transformation. */
export interface Derivation {
  readonly index: ModelIndex;
  readonly source: ModelIndex;
  readonly diagram: StoredDiagram;
  readonly namespace: string;
  readonly bySource: ReadonlyMap<Guid | undefined, readonly Element[]>;
  readonly sourceOf: (result: Item) => Guid | undefined;
}

export interface ResultBox {
  readonly box: StoredBox;
  /** The source's box whose place it takes. */
  readonly from?: StoredBox;
}

/** Of several results the one that is named most like its source takes its place. */
function mainResult({ index, bySource, source, namespace }: Derivation, subject: Guid): Element | undefined {
  // One that was adopted from Enterprise Architect is on the source's diagrams itself.
  if (index.element(subject)?.origin?.namespace === namespace) return index.element(subject);
  const name = foldName(source.element(subject)?.name ?? '');
  const rank = (result: Element): number => (foldName(result.name) === name ? 0 : result.name.length);
  return source.element(subject) && bySource.get(subject)?.toSorted((a, b) => rank(a) - rank(b))[0];
}

/** The results that the box of its source does not stand for, such as join tables, if all that they refer to is shown. */
function additions(derivation: Derivation, shown: ReadonlySet<Guid>): Element[] {
  const { index, source, diagram, bySource, sourceOf } = derivation;
  const subjects = new Set(diagram.boxes.map(({ subject }) => subject));
  const hidden = new Set(diagram.lines.flatMap((line) => (line.hidden ? line.subject : [])));
  const connectors = connectorsAmong(source, subjects).flatMap(({ guid }) => (hidden.has(guid) ? [] : guid));
  const made = [...subjects, ...connectors].flatMap((guid) => bySource.get(guid) ?? []);
  const neighbours = [...shown]
    .flatMap((guid) => index.connectorsOf(guid).flatMap((it) => index.element(otherEnd(it, guid)) ?? []))
    .filter((element) => element.origin === undefined || element.origin.namespace === derivation.namespace)
    .filter((element) => !source.element(sourceOf(element)) && !source.connector(sourceOf(element)));
  const candidates = new Map([...made, ...neighbours].map((element) => [element.guid, element]));
  const isShown = (guid: Guid): boolean => shown.has(guid) || candidates.has(guid);
  return [...candidates.values()].filter(
    ({ guid }) =>
      !shown.has(guid) &&
      index.connectorsOf(guid).every((it) => it.source.element !== guid || isShown(it.target.element)),
  );
}

function sizeOf({ index, diagram }: Derivation, box: StoredBox): Size {
  const content = contentOf(index, box, { ...diagram, usesAliases: false, namesPackages: false });
  if (content.form !== 'box') return box;
  const { width, height } = neededBy(content);
  const scaled = (size: number): number => Math.ceil(size * scaleOf(box));
  return { width: Math.max(box.width, scaled(width)), height: Math.max(box.height, scaled(height)) };
}

/** A result in the look of its source, or a note, text or boundary as it is. */
function counterpartOf(derivation: Derivation, from: StoredBox): StoredBox | undefined {
  const { x, y, width, height, fill, border, ink, fontSize, hidesStereotype } = from;
  const look = { x, y, width, height, fill, border, ink, fontSize };
  const { form, title } = contentOf(derivation.source, from, derivation.diagram);
  if (form === 'note' || form === 'text' || form === 'boundary') {
    const standIn = sparse<StandIn>({ kind: form, text: title });
    return sparse<StoredBox>({ subject: deriveGuid(from.subject, derivation.namespace), standIn, ...look });
  }
  const subject = mainResult(derivation, from.subject)?.guid;
  // A result's members have other visibilities, so only a compartment that is hidden whole stays so.
  const ifWhole = (hidden?: readonly Visibility[]): typeof hidden =>
    hidden?.includes('Public') && hidden.includes('Private') ? hidden : undefined;
  const hiddenAttributes = ifWhole(from.hiddenAttributes);
  // Keys and accessors say nothing without the attributes that they are made from.
  const hiddenOperations = hiddenAttributes ?? ifWhole(from.hiddenOperations);
  return subject === undefined
    ? undefined
    : sparse<StoredBox>({ subject, ...look, hiddenAttributes, hiddenOperations, hidesStereotype });
}

const holds = (outer: Rectangle, inner: Rectangle): boolean =>
  boundsOf([outer, inner]).width === outer.width && boundsOf([outer, inner]).height === outer.height;

/** A boundary keeps its distance from the boxes in it. */
function around(boundary: StoredBox, placed: readonly ResultBox[]): StoredBox {
  const inside = placed.filter(({ from }) => from && holds(boundary, from));
  const [before, after] = [boundsOf(inside.flatMap(({ from }) => from ?? [])), boundsOf(inside.map(({ box }) => box))];
  const grown = (key: keyof Rectangle): number => boundary[key] + after[key] - before[key];
  return { ...boundary, x: grown('x'), y: grown('y'), width: grown('width'), height: grown('height') };
}

/** From back to front. Only a boundary overlaps another box. */
export function resultBoxes(derivation: Derivation): ResultBox[] {
  const { index, diagram, sourceOf } = derivation;
  const all = diagram.boxes.flatMap((from) => {
    const box = counterpartOf(derivation, from);
    return box ? { ...sizeOf(derivation, box), box, from, before: from } : [];
  });
  const boundaries = all.filter(({ box }) => box.standIn?.kind === 'boundary');
  const places = spread(all.filter((one) => !boundaries.includes(one)));
  const placed: ResultBox[] = [...places].map(([{ box, from }, place]) => ({ from, box: { ...box, ...place } }));
  const shown = new Set(placed.flatMap(({ box }) => (box.standIn ? [] : box.subject)));
  for (const result of shown.size > 0 ? additions(derivation, shown) : []) {
    const others = index.connectorsOf(result.guid).map((connector) => otherEnd(connector, result.guid));
    const near = placed.filter(
      ({ box, from }) => others.includes(box.subject) || (from && from.subject === sourceOf(result)),
    );
    const anchors = (near.length > 0 ? near : placed).map(({ box }) => box);
    const box = sparse<StoredBox>({
      subject: result.guid,
      x: 0,
      y: 0,
      width: 90,
      height: 40,
      fontSize: anchors[0]?.fontSize,
    });
    const place = freePlace(
      centreOf(boundsOf(anchors.map(centreOf))),
      sizeOf(derivation, box),
      placed.map((one) => one.box),
    );
    placed.push({ box: { ...box, ...place } });
  }
  return [...boundaries.map(({ box, from }) => ({ from, box: around(box, placed) })), ...placed];
}
