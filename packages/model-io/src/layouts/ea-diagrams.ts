import { connectorsAmong, indexOf, sparse } from '@mdakit/model';
import type { Colour, Connector, Guid, Model, ModelIndex, StandIn } from '@mdakit/model';
import type { StoredBox, StoredDiagram, StoredLine } from '@mdakit/model';
import { plainText } from '../text/markup';
import { omissionOf } from '../type-kinds';
import { eaBox } from './ea-boxes';
import { eaLine } from './ea-lines';
import { colourIn, parameterDetails, settingsIn, type Settings } from './ea-settings';
import { withDiagrams } from './with-diagrams';

/** A diagram as any of the formats has it. Settings are named and spelled as in XMI. */
export interface EaDiagram {
  readonly guid: Guid;
  readonly name: string | undefined;
  readonly type: string | undefined;
  /** The first that the model holds counts. */
  readonly owners: readonly (Guid | undefined)[];
  readonly notes: string | undefined;
  readonly settings: string;
  /** Boxes and lines. The one with the sequence number 1 is in front. */
  readonly parts: readonly { subject: Guid; sequence: string | undefined; settings: string }[];
}

/** What is stated once for an element, and holds on all its diagrams. */
export interface EaObject {
  readonly type: string | undefined;
  readonly name: string | undefined;
  readonly alias?: string | undefined;
  readonly notes?: string | undefined;
  readonly appearance?: string | undefined;
  readonly about?: readonly Guid[];
  /** Our own export made it up for a diagram. */
  readonly isStandIn?: boolean;
}

const standInKinds: ReadonlyMap<string | undefined, StandIn['kind']> = new Map([
  ['Note', 'note'],
  ['Constraint', 'note'],
  ['Text', 'text'],
  ['Boundary', 'boundary'],
  ['ProxyConnector', 'point'],
  ['Package', 'package'],
]);

function standInFor({ type, name, alias, notes }: EaObject): StandIn {
  const kind = standInKinds.get(type) ?? 'element';
  // A hyperlink is a text that is named by its address.
  const text = kind === 'note' || kind === 'text' ? (plainText(notes) ?? alias ?? name) : name;
  return sparse<StandIn>({ kind, text: type === 'Constraint' ? `{${text ?? ''}}` : text });
}

/** Collects what a reader meets about diagrams, in any order. A reader has one only when layouts are asked for. */
export class EaDiagrams {
  readonly objects = new Map<Guid, EaObject>();
  /** What the ends of connectors say of elements, which may be all that the file says. */
  readonly mentions = new Map<Guid, EaObject>();
  /** Also those that the model will not hold. */
  readonly links = new Map<Guid, NonNullable<StoredLine['standIn']>>();
  readonly #lineColours = new Map<Guid, Colour | undefined>();
  readonly #diagrams = new Map<Guid, EaDiagram>();

  add(diagram: EaDiagram): void {
    this.#diagrams.set(diagram.guid, diagram);
  }

  colourLine(connector: Guid, colour: string | undefined): void {
    this.#lineColours.set(connector, colourIn(colour));
  }

  /** `seen` are the connectors of the file, of which the model may hold fewer. */
  addTo(model: Model, seen: readonly Connector[]): Model {
    for (const { guid, kind, source, target } of seen) {
      this.links.set(guid, { kind, source: source.element, target: target.element });
      for (const { element, elementName: name } of [source, target])
        if (name && !this.mentions.get(element)?.name) this.mentions.set(element, { type: undefined, name });
    }
    const index = indexOf(model);
    const omitted = [...this.links].filter(([guid]) => !index.connector(guid));
    // Diagrams of tables and of entities have the type of class diagrams too.
    const read = [...this.#diagrams.values()].filter(({ type }) => type === 'Logical');
    const diagrams = read.map((diagram) => this.#diagram(diagram, index, omitted));
    const standIns = new Set(diagrams.flatMap(({ boxes }) => boxes.flatMap((box) => (box.standIn ? box.subject : []))));
    const shapes = [...standIns].filter((guid) => {
      const object = this.objects.get(guid);
      return object?.type === 'Text' && !object.isStandIn;
    }).length;
    return withDiagrams(model, diagrams, { [omissionOf('Text')]: shapes });
  }

  #diagram(
    { guid, name = '', owners, notes, parts, ...stated }: EaDiagram,
    index: ModelIndex,
    omitted: readonly (readonly [Guid, NonNullable<StoredLine['standIn']>])[],
  ): StoredDiagram {
    const settings = settingsIn(stated.settings);
    const all = parts.map((part) => ({ ...part, own: settingsIn(part.settings) }));
    const placed = all
      .filter(({ own }) => own.has('Left'))
      .reverse()
      .sort((a, b) => (Number(b.sequence) || 0) - (Number(a.sequence) || 0));
    const counts = new Map<Guid, number>();
    const copies = new Map<string | undefined, number>();
    for (const { subject, own } of placed) {
      if (own.has('DUID')) copies.set(own.get('DUID'), counts.get(subject) ?? 0);
      counts.set(subject, (counts.get(subject) ?? 0) + 1);
    }
    const shown = new Map<Guid, StoredLine['standIn']>([
      ...connectorsAmong(index, counts).map((connector) => [connector.guid, undefined] as const),
      ...omitted.filter(([, { source, target }]) => counts.has(source) && counts.has(target)),
    ]);
    const laidOut = all.filter(({ subject }) => shown.has(subject));
    const listed = new Set(laidOut.map(({ subject }) => subject));
    const untouched = [...shown.keys()].flatMap((subject) => (listed.has(subject) ? [] : { subject, own: new Map() }));
    const lines = [...laidOut, ...untouched].map(({ subject, own }) => {
      const line = eaLine(subject, own, settings, copies);
      const colour = line.colour ?? this.#lineColours.get(subject);
      const hidden = line.hidden ?? settings.get('HideRelationships') === '1';
      return sparse<StoredLine>({ ...line, standIn: shown.get(subject), colour, hidden });
    });
    return {
      guid,
      name,
      owner: owners.find((owner) => index.element(owner) ?? index.package(owner)) ?? index.model.root.guid,
      ...sparse<Partial<StoredDiagram>>({
        notes: plainText(notes),
        usesAliases: settings.get('UseAlias') === '1',
        namesPackages: settings.get('HighlightForeign') === '1',
        namesBases: settings.get('HideParents') === '0',
        listsContents: settings.get('PackageContents') === '1',
        parameters: parameterDetails[Number(settings.get('OpParams'))],
      }),
      boxes: placed.map(({ subject, own }) => this.#box(subject, own, settings, index, shown)),
      lines: lines.filter((line) => Object.keys(line).length > 1 && !(line.hidden && line.standIn)),
    };
  }

  #box(subject: Guid, own: Settings, diagram: Settings, index: ModelIndex, lines: Map<Guid, unknown>): StoredBox {
    const box = eaBox(subject, own, diagram);
    const object = this.objects.get(subject) ?? this.mentions.get(subject) ?? { type: undefined, name: undefined };
    const usual = settingsIn(object.appearance);
    return sparse<StoredBox>({
      ...box,
      standIn: (index.element(subject) ?? index.package(subject)) ? undefined : standInFor(object),
      fill: box.fill ?? colourIn(usual.get('BackColor')),
      border: box.border ?? colourIn(usual.get('BorderColor')),
      ink: box.ink ?? colourIn(usual.get('FontColor')),
      about: object.about?.filter((guid) => lines.has(guid)),
    });
  }
}
