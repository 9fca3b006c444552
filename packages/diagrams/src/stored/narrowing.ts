import { connectorsAmong, indexOf, sparse } from '@mdakit/model';
import type { Model, ModelIndex, StandIn, StoredBox, StoredDiagram, StoredLine } from '@mdakit/model';
import { contentOf } from './contents';

function narrowed(diagram: StoredDiagram, whole: ModelIndex, part: ModelIndex): StoredDiagram {
  const boxes = diagram.boxes.map((box): StoredBox => {
    if (box.standIn ?? part.element(box.subject) ?? part.package(box.subject)) return box;
    const { form, title } = contentOf(whole, box, diagram);
    const kind = form === 'box' || form === 'oval' || form === 'diamond' ? 'element' : form;
    return { ...box, standIn: sparse<StandIn>({ kind, text: title }) };
  });
  const lines = new Map(diagram.lines.map((line) => [line.subject, line]));
  for (const { guid, kind, source, target } of connectorsAmong(whole, new Set(boxes.map(({ subject }) => subject)))) {
    const line: StoredLine = lines.get(guid) ?? { subject: guid };
    if (part.connector(guid)) continue;
    if (line.hidden) lines.delete(guid);
    else lines.set(guid, { ...line, standIn: { kind, source: source.element, target: target.element } });
  }
  return { ...diagram, boxes, lines: [...lines.values()] };
}

/** The diagrams of a model for one that holds some of its parts. What that lacks stays as a box with a name. */
export function diagramsWithin(whole: Model, part: Model): StoredDiagram[] {
  const [all, index] = [indexOf(whole), indexOf(part)];
  return (whole.diagrams ?? []).flatMap((diagram) => {
    const owner = diagram.owner === whole.root.guid ? part.root.guid : diagram.owner;
    const held = diagram.boxes.filter(({ subject }) => all.element(subject));
    const showsSome = held.length === 0 ? owner === diagram.owner : held.some(({ subject }) => index.element(subject));
    if (!showsSome) return [];
    // A package of nothing but diagrams is in no selection, so the nearest one around it stands for it.
    const around = [
      owner,
      ...all
        .packagesAround(owner)
        .map(({ guid }) => guid)
        .reverse(),
    ];
    const isOnlyDiagrams = all.package(owner) !== undefined && !all.package(owner)?.elements;
    const home = (isOnlyDiagrams ? around : [owner]).find((guid) => index.package(guid) ?? index.element(guid));
    return home === undefined ? [] : { ...narrowed(diagram, all, index), owner: home };
  });
}
