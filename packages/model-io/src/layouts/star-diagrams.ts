/** StarUML's class and entity-relationship diagrams. Each box and line is a view, which may refer to a model element. */
import { centreOf, connectorsAmong, indexOf, shortGuid, sparse, visibilities } from '@mdakit/model';
import type { Colour, Guid, LabelName, Model, ModelIndex, Point, StandIn } from '@mdakit/model';
import type { StoredBox, StoredDiagram, StoredEnd, StoredLabel, StoredLine } from '@mdakit/model';
import { asNode, listOf, textOf, type StarDocument, type StarNode } from '../staruml/star-node';
import { offsetOf, unlessEmpty } from './ea-lines';
import { pixels } from './ea-settings';
import { withDiagrams } from './with-diagrams';

const idIn = (view: StarNode, property: string): string | undefined => textOf(asNode(view[property]), '$ref');

/** Black on white is what StarUML draws when nothing was chosen. */
function colourOf(view: StarNode, property: string, usual: Colour): Colour | undefined {
  const colour = textOf(view, property)?.toLowerCase();
  return colour !== usual && /^#[\da-f]{6}$/.test(colour ?? '') ? colour : undefined;
}

function standInOf(view: StarNode, shown: StarNode | undefined): StandIn {
  const type = String(view._type);
  const text = textOf(view, 'text') ?? textOf(shown, 'specification') ?? textOf(shown, 'url') ?? textOf(shown, 'name');
  const isNote = /Note|Constraint|TextBox/.test(type);
  const isOutline = /Frame|Rect|Ellipse|Image/.test(type);
  const kind = isNote ? 'note' : /Text|Hyperlink/.test(type) ? 'text' : isOutline ? 'boundary' : 'element';
  return sparse<StandIn>({ kind, text });
}

function boxOf(view: StarNode, document: StarDocument, index: ModelIndex): StoredBox {
  const shown = document.referenced(view, 'model');
  const guid = shown && document.guidOf(shown);
  // A frame refers to the package whose name it bears.
  const item = view._type === 'UMLFrameView' ? undefined : (index.element(guid) ?? index.package(guid));
  const isEnumeration = view._type === 'UMLEnumerationView';
  const hides = (flag: string): typeof visibilities | undefined => (view[flag] === true ? visibilities : undefined);
  const hiddenRows = listOf(view, 'subViews')
    .flatMap((compartment) => listOf(compartment, 'subViews'))
    .filter(({ visible }) => visible === false)
    .map((row) => document.referenced(row, 'model'))
    .filter((feature) => feature !== undefined);
  return sparse<StoredBox>({
    subject: item?.guid ?? document.guidOf(view),
    standIn: item ? undefined : standInOf(view, shown),
    x: pixels(view.left),
    y: pixels(view.top),
    width: Math.abs(pixels(view.width)),
    height: Math.abs(pixels(view.height)),
    fill: colourOf(view, 'fillColor', '#ffffff'),
    border: colourOf(view, 'lineColor', '#000000'),
    ink: colourOf(view, 'fontColor', '#000000'),
    fontSize: Math.abs(pixels(textOf(view, 'font')?.split(';')[1])) || 13,
    hiddenAttributes: hides(
      isEnumeration ? 'suppressLiterals' : view.columnCompartment ? 'suppressColumns' : 'suppressAttributes',
    ),
    hiddenOperations: hides('suppressOperations'),
    hiddenFeatures: hiddenRows.map((feature) => shortGuid(document.guidOf(feature))),
    hidesStereotype: view.stereotypeDisplay === 'none',
  });
}

function labelsOf(view: StarNode, source: string, target: string): StoredLine['labels'] {
  const properties: Record<LabelName, string[]> = {
    sourceMultiplicity: [`${source}MultiplicityLabel`],
    sourceRole: [`${source}RoleNameLabel`, `${source}NameLabel`],
    name: ['nameLabel'],
    stereotype: ['stereotypeLabel'],
    targetRole: [`${target}RoleNameLabel`, `${target}NameLabel`],
    targetMultiplicity: [`${target}MultiplicityLabel`],
  };
  const labels = Object.entries(properties).flatMap(([name, candidates]) => {
    const label = listOf(view, 'subViews').find(({ _id }) => candidates.some((it) => idIn(view, it) === _id));
    if (!label || !textOf(label, 'text')) return [];
    const at = { x: pixels(label.left), y: pixels(label.top) };
    const width = Math.abs(pixels(label.width)) || undefined;
    return [[name, sparse<StoredLabel>({ hidden: label.visible === false, width, at })] as const];
  });
  return unlessEmpty(Object.fromEntries(labels));
}

class Views {
  readonly boxes: Map<unknown, StoredBox>;
  readonly #edges: StarNode[];

  constructor(
    diagram: StarNode,
    readonly document: StarDocument,
    readonly index: ModelIndex,
  ) {
    const views = listOf(diagram, 'ownedViews').filter(({ visible }) => visible !== false);
    const nodes = views.filter((view) => !view.points).sort((a, b) => pixels(a.zIndex) - pixels(b.zIndex));
    this.boxes = new Map(nodes.map((view) => [view._id ?? view, boxOf(view, document, index)]));
    this.#edges = views.filter((view) => view.points);
    for (const edge of this.#edges) this.#tie(edge, idIn(edge, 'tail'), idIn(edge, 'head'));
    for (const edge of this.#edges) this.#tie(edge, idIn(edge, 'head'), idIn(edge, 'tail'));
  }

  /** StarUML shows only the connectors that have a view. */
  lines(): StoredLine[] {
    const drawn = this.#edges.flatMap((edge) => this.#line(edge) ?? []);
    const shown = new Set(drawn.map(({ subject }) => subject));
    const others = connectorsAmong(this.index, new Set([...this.boxes.values()].map(({ subject }) => subject)));
    return [
      ...drawn.filter((line) => Object.keys(line).length > 1),
      ...others.flatMap(({ guid }) => (shown.has(guid) ? [] : { subject: guid, hidden: true })),
    ];
  }

  #subjectOf(edge: StarNode | undefined): Guid | undefined {
    const shown = this.document.referenced(edge, 'model');
    return this.index.connector(shown && this.document.guidOf(shown))?.guid;
  }

  /** The link from a note to a line. */
  #tie(link: StarNode, from: string | undefined, to: string | undefined): void {
    const note = this.boxes.get(from);
    if (!note?.standIn || !/Link/.test(String(link._type))) return;
    const connector = this.#subjectOf(this.#edges.find(({ _id }) => _id === to));
    if (connector) this.boxes.set(from, { ...note, about: [...(note.about ?? []), connector] });
  }

  #line(edge: StarNode): StoredLine | undefined {
    const [tail, head] = [this.boxes.get(idIn(edge, 'tail')), this.boxes.get(idIn(edge, 'head'))];
    if (!tail || !head) return undefined;
    const connector = this.index.connector(this.#subjectOf(edge));
    // A foreign key starts at the table that has it, whichever way its line was drawn.
    const isBackwards = connector !== undefined && connector.source.element !== tail.subject;
    const points = (textOf(edge, 'points') ?? '').split(';').map((pair): Point => {
      const [x, y] = pair.split(':');
      return { x: pixels(x), y: pixels(y) };
    });
    if (isBackwards) points.reverse();
    const kind = edge._type === 'UMLContainmentView' ? 'Nesting' : 'NoteLink';
    return sparse<StoredLine>({
      subject: connector?.guid ?? this.document.guidOf(edge),
      standIn: connector ? undefined : { kind, source: tail.subject, target: head.subject },
      route: edge.lineStyle === 2 ? 'rounded' : undefined,
      bends: points.slice(1, -1),
      source: this.#end(isBackwards ? head : tail, points[0]),
      target: this.#end(isBackwards ? tail : head, points.at(-1)),
      colour: colourOf(edge, 'lineColor', '#000000'),
      labels: isBackwards ? labelsOf(edge, 'head', 'tail') : labelsOf(edge, 'tail', 'head'),
    });
  }

  #end(box: StoredBox, point = centreOf(box)): StoredEnd | undefined {
    const { x, y } = centreOf(box);
    const copy = [...this.boxes.values()].filter(({ subject }) => subject === box.subject).indexOf(box);
    return unlessEmpty(sparse<StoredEnd>({ offset: offsetOf(point.x - x, point.y - y), copy: copy || undefined }));
  }
}

/** `found` has every diagram of the file, with its owner. */
export function withStarDiagrams(
  model: Model,
  found: ReadonlyMap<StarNode, Guid | undefined>,
  document: StarDocument,
): Model {
  const index = indexOf(model);
  const read = [...found].filter(([{ _type }]) => _type === 'UMLClassDiagram' || _type === 'ERDDiagram');
  const diagrams = read.map(([node, owner]): StoredDiagram => {
    const views = new Views(node, document, index);
    const notes = textOf(node, 'documentation');
    return {
      guid: document.guidOf(node),
      name: textOf(node, 'name') ?? '',
      owner: (index.element(owner) ?? index.package(owner) ?? model.root).guid,
      ...(notes && { notes }),
      boxes: [...views.boxes.values()],
      lines: views.lines(),
    };
  });
  return withDiagrams(model, diagrams);
}
