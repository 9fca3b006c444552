/** Diagrams in Enterprise Architect's extension block, with the notes, texts and links that only they have. */
import { append, getOrAdd } from '@mdakit/model';
import type { Guid, ModelIndex, StandIn, StoredDiagram, StoredLine } from '@mdakit/model';
import { boxSettings, diagramSettings, lineSettings } from './diagram-settings';
import { idOf, markupOf } from './ea-spelling';
import type { XmlWriter } from './xml-writer';

const types: Partial<Record<StandIn['kind'], string>> = {
  note: 'Note',
  text: 'Text',
  boundary: 'Boundary',
  point: 'ProxyConnector',
};

export class DiagramsPart {
  /** The boxes of what lies outside the model. */
  readonly outside = new Map<Guid, StandIn>();
  /** By the package that they stand in. */
  readonly #shapes = new Map<Guid, (StandIn & { guid: Guid })[]>();
  readonly #links = new Map<Guid, NonNullable<StoredLine['standIn']>>();
  readonly #about = new Map<Guid, Set<Guid>>();

  constructor(
    readonly xml: XmlWriter,
    readonly index: ModelIndex,
  ) {
    const seen = new Set<Guid>();
    for (const { owner, boxes, lines } of index.model.diagrams ?? []) {
      for (const { subject, standIn, about = [] } of boxes) {
        for (const connector of about) getOrAdd(this.#about, subject, () => new Set()).add(connector);
        if (!standIn || seen.has(subject)) continue;
        seen.add(subject);
        if (types[standIn.kind]) append(this.#shapes, this.#packageOf(owner), { ...standIn, guid: subject });
        else this.outside.set(subject, standIn);
      }
      for (const { subject, standIn } of lines) if (standIn) this.#links.set(subject, standIn);
    }
  }

  /** The connectors that a note is tied to. */
  relatedLinks(note: Guid): string | undefined {
    const connectors = this.#about.get(note);
    return connectors && [...connectors].map((guid, at) => `idref${at + 1}=${idOf(guid)};`).join('');
  }

  /** For the standard part. */
  writeComments(holder: Guid): void {
    for (const { guid, text } of this.#shapes.get(holder) ?? [])
      this.xml.element('ownedComment', { 'xmi:type': 'uml:Comment', 'xmi:id': idOf(guid), body: text });
  }

  writeShapes(): void {
    const { xml } = this;
    for (const [holder, shapes] of this.#shapes) {
      for (const { guid, kind, text } of shapes) {
        const isProse = kind === 'note' || kind === 'text';
        const head = { 'xmi:idref': idOf(guid), 'xmi:type': `uml:${types[kind]}`, name: isProse ? undefined : text };
        xml.element('element', head, () => {
          xml.element('model', { package: idOf(holder, 'EAPK'), ea_eleType: 'element' });
          xml.element('properties', {
            documentation: isProse ? markupOf(text) : undefined,
            sType: types[kind],
            nType: 0,
          });
          xml.element('extendedProperties', { relatedlinks: this.relatedLinks(guid) });
          xml.element('mdakit', { standIn: true });
        });
      }
    }
  }

  writeLinks(): void {
    const { xml } = this;
    for (const [guid, { kind, source, target }] of this.#links) {
      xml.element('connector', { 'xmi:idref': idOf(guid) }, () => {
        xml.element('source', { 'xmi:idref': this.#idOf(source) });
        xml.element('target', { 'xmi:idref': this.#idOf(target) });
        xml.element('properties', { ea_type: kind, direction: 'Source -> Destination' });
        xml.element('mdakit', { standIn: true });
      });
    }
  }

  writeDiagrams(): void {
    const { diagrams } = this.index.model;
    if (diagrams) this.xml.element('diagrams', {}, () => diagrams.forEach((it, at) => this.#diagram(it, at + 1)));
  }

  #diagram(diagram: StoredDiagram, localID: number): void {
    const { xml } = this;
    const { guid, name, owner, notes, boxes } = diagram;
    const holder = idOf(this.#packageOf(owner), 'EAPK');
    const [first, second] = diagramSettings(diagram);
    xml.element('diagram', { 'xmi:id': idOf(guid) }, () => {
      xml.element('model', {
        package: holder,
        localID,
        owner: holder,
        parent: this.index.element(owner) && idOf(owner),
      });
      xml.element('properties', { name, type: 'Logical', documentation: markupOf(notes) });
      xml.element('style1', { value: first });
      xml.element('style2', { value: second });
      xml.element('elements', {}, () => {
        const copies = new Map<Guid, number>();
        const placed = boxes.map((box, at) => {
          const copy = copies.get(box.subject) ?? 0;
          copies.set(box.subject, copy + 1);
          return { ...boxSettings(box, copy), subject: this.#idOf(box.subject), seqno: boxes.length - at };
        });
        for (const attributes of placed.reverse()) xml.element('element', attributes);
        this.#lines(diagram, copies);
      });
    });
  }

  #lines({ lines }: StoredDiagram, shown: ReadonlyMap<Guid, unknown>): void {
    const listed = new Set(lines.map(({ subject }) => subject));
    // The link of another diagram would show here too.
    const others = [...this.#links]
      .filter(([guid, { source, target }]) => !listed.has(guid) && shown.has(source) && shown.has(target))
      .map(([subject, standIn]): StoredLine => ({ subject, standIn, hidden: true }));
    for (const line of [...lines, ...others]) {
      const connector = this.index.connector(line.subject);
      const ends = connector ? { source: connector.source.element, target: connector.target.element } : line.standIn;
      if (ends) this.xml.element('element', { ...lineSettings(line, ends), subject: idOf(line.subject) });
    }
  }

  #idOf(guid: Guid): string {
    return idOf(guid, (this.index.package(guid) ?? this.outside.get(guid)?.kind === 'package') ? 'EAPK' : 'EAID');
  }

  #packageOf(owner: Guid): Guid {
    return (this.index.package(owner) ?? this.index.packageOf(owner) ?? this.index.model.root).guid;
  }
}
