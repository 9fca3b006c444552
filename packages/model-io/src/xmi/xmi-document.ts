import type { Annotated, Draft, Guid } from '@mdakit/model';
import type { Assembly } from '../assembly';
import { featuresOf, type PackageDraft } from '../drafts';
import { unlessNone } from '../ea/ea-values';
import { noteInXmi2 } from '../layouts/xmi-diagrams';
import type { SourceFile } from '../reader';
import { parseXml } from '../xml/walk-xml';
import { attributeOf, detached, type XmlNode } from '../xml/xml-node';
import { AppliedAnnotations } from './applied-annotations';
import { EaExtension } from './ea-extension';
import { field } from './ea-extension-features';
import { decoded, isLibrary, isProfile, References } from './references';
import { isConstraint, UmlConstraints } from './uml-constraints';
import { UmlElements } from './uml-elements';
import { instanceMark, isAboutOwner } from './uml-features';
import { referencesOf, typeOf } from './xmi-ids';
import type { XmiModel } from './xmi-model';

const members = new Set([
  'packagedElement',
  'nestedClassifier',
  'ownedMember',
  'ownedType',
  'nestedPackage',
  'ownedUseCase',
]);
const behaviours = new Set(['ownedBehavior', 'ownedStateMachine']);
const isDiagram = /^(diagram|Diagram|ownedDiagram|UML\w*Diagram)$/;

// prettier-ignore
const referring = [
  'type', 'general', 'contract', 'supplier', 'client', 'memberEnd', 'association', 'signature', 'actual', 'instance',
];

export interface Placement {
  /** Where the file's outermost elements belong, if it is a fragment. */
  readonly owner?: Guid;
  readonly isLinked?: boolean;
}

/** One XMI 2 file, read in a single pass. */
export class XmiDocument {
  /** The outermost `uml:Model`. */
  root: PackageDraft | undefined;
  /** Whether there was any UML in it. */
  hasUml = false;
  fromEa = false;
  /** In our own exports, what the dialect cannot say about the model as a whole. */
  ownFacts: XmlNode | undefined;
  /** Packages and elements that are stored in files of their own. */
  readonly fragments: { address: string; owner: Guid | undefined }[] = [];

  /** The files that hold its bases, types and association ends. */
  readonly referredFiles = new Set<string>();

  readonly assembly: Assembly;
  readonly #references: References;
  readonly #uml: UmlElements;
  readonly #ea: EaExtension;
  readonly #annotations: AppliedAnnotations;
  readonly #constraints: UmlConstraints;
  readonly #diagrams = new Set<string>();
  #extension: XmlNode | undefined;

  constructor(
    readonly model: XmiModel,
    readonly path: string,
    /** Absent for the model's own file. */
    readonly placement?: Placement,
  ) {
    const { assembly, files } = model;
    this.assembly = assembly;
    this.#references = new References(assembly, files, path);
    this.#uml = new UmlElements(model, this.#references);
    this.#ea = new EaExtension(assembly, this.#references);
    this.#constraints = new UmlConstraints(assembly, this.#references);
    this.#annotations = new AppliedAnnotations(this.#references);
  }

  read(file: SourceFile): void {
    parseXml(file, this.model.files.options.encoding, {
      open: (node) => this.#open(node),
      close: (node) => (this.#extension ? this.#closeInExtension(node) : this.#close(node)),
    });
  }

  /** Once every document of the model has been read. */
  connect(): void {
    this.#uml.connect();
  }

  /** Follows the remaining references, once every document has been connected. */
  resolve(): void {
    this.#uml.dropEnds();
    const lost = this.#uml.associations.incomplete.filter((guid) => !this.#ea.describes(guid));
    this.assembly.omit('associations without two ends', lost.length);
    if (this.#ea.seen) this.#ea.connect();
    else this.#annotations.applyTo(this.#annotated());
    if (!this.#ea.seen) this.#constraints.resolve();
    for (const [guid, end] of this.#ea.seen ? [] : this.model.ends) this.assembly.constraints.ends.set(guid, end);
    this.#references.resolveTypes(this.#uml.drafts);
    if (!this.#ea.seen) this.#resolveLiterals();
  }

  #open(node: XmlNode): 'skip' | undefined {
    const { name, parent, attributes } = node;
    if (this.#extension) {
      if (name === 'links' || name === 'profiles') return 'skip';
      const unlessAskedFor = name === 'diagram' ? this.#countDiagram(node) : undefined;
      return this.assembly.diagrams ? undefined : unlessAskedFor;
    }
    if (!parent || parent.name === 'XMI')
      this.#noteTool(node, attributes.exporter ?? attributes['xmi:Exporter'] ?? attributes.extender ?? '');
    // MagicDraw's single-file form also holds copies of every profile and library in use.
    if (name === 'filePart' && !/^com\.nomagic\.magicdraw\.uml_model\./.test(attributes.name ?? '')) return 'skip';
    if (isDiagram.test(name) && !Object.keys(attributes).some((key) => key.startsWith('base_')))
      return this.#countDiagram(node);
    for (const property of this.fromEa ? [] : referring) {
      if (attributes[property]?.includes('#')) referencesOf(node, property).forEach((it) => this.#noteFile(it));
    }
    // Enterprise Architect's extension block describes them again.
    if (behaviours.has(name)) return this.fromEa ? 'skip' : this.#omit('behaviour elements');
    if (members.has(name) && parent?.name !== 'XMI') {
      // It only stands around states or actions that have no other owner.
      if (this.fromEa && /^EA_(StateMachine|Activity)\d+$/.test(attributes.name ?? '')) return 'skip';
      if (typeOf(node) === 'Profile') return this.#omit('profiles');
      if (attributes.href === undefined) return undefined;
      // A library of the tool's own is no part of the model.
      if (/^[a-z]{2,}:|Profile\./i.test(attributes.href)) return this.#omit('profiles');
      this.fragments.push({ address: decoded(attributes.href.replace(/#.*/s, '')), owner: this.#ownerOf(node) });
      return 'skip';
    }
    if (attributes.href !== undefined && referring.includes(name)) this.#noteFile(attributes.href);
    return undefined;
  }

  #noteFile(reference: string): void {
    const address = decoded(reference.slice(0, Math.max(reference.indexOf('#'), 0)));
    // A profile's types are named, and its stereotypes are no part of the model.
    if (address !== '' && !isLibrary(address) && !isProfile(address)) this.referredFiles.add(address);
  }

  #noteTool(node: XmlNode, tool: string): void {
    if (/Architect|MagicDraw|Paradigm/.test(tool)) this.#uml.associations.impliedMultiplicity = undefined;
    if (!/^Enterprise\s+Architect/.test(tool)) return;
    this.fromEa = true;
    if (node.name === 'Extension') this.#extension = node;
  }

  /** Enterprise Architect may write a diagram twice: in UML's own notation, and in its extension block. */
  #countDiagram({ attributes }: XmlNode): 'skip' {
    const id = this.fromEa ? attributes['xmi:id'] : undefined;
    if (id !== undefined && this.#diagrams.has(id)) return 'skip';
    if (id !== undefined) this.#diagrams.add(detached(id));
    return this.#omit('diagrams');
  }

  #omit(kind: string): 'skip' {
    this.assembly.omit(kind);
    return 'skip';
  }

  #close(node: XmlNode): 'drop' | undefined {
    const { name, parent, prefix } = node;
    if (name === 'exporter') this.#noteTool(node, node.text);
    const outermost = !parent || parent.name === 'XMI';
    if (isConstraint(node) || (members.has(name) && !this.fromEa && typeOf(node) === 'Constraint')) {
      this.#constraints.add(node, this.#uml.guidOf(node), this.#ownerOf(node));
      return 'drop';
    }
    if (members.has(name) || (outermost && /^uml\d*$/i.test(prefix))) {
      this.hasUml = true;
      const isRoot = outermost && typeOf(node) === 'Model' && !this.root && !this.placement;
      if (isRoot) this.root = this.#uml.packageOf(node);
      else if (!this.#isTypeLibrary(node)) this.#uml.add(node, this.#ownerOf(node));
      const linked = outermost && this.placement?.isLinked && this.assembly.packages.get(this.#uml.guidOf(node));
      if (linked) linked.linked = true;
      return 'drop';
    }
    if (name === 'ownedComment' && !isAboutOwner(node)) {
      this.#annotations.addComment(node);
      return 'drop';
    }
    if (prefix === '' || prefix === 'xmi') return undefined;
    this.#annotations.addApplication(node);
    return 'drop';
  }

  /** Enterprise Architect invents an element for each type that is only a name, such as `EAJava_int`. */
  #isTypeLibrary(node: XmlNode): boolean {
    const id = attributeOf(node, 'xmi:id') ?? '';
    if (!this.fromEa || !/^EA(?!ID_|PK_)/.test(id)) return false;
    this.#references.typeNames.set(id, attributeOf(node, 'name') ?? '');
    return true;
  }

  #closeInExtension(node: XmlNode): 'drop' | undefined {
    const { name, parent } = node;
    const { diagrams } = this.assembly;
    const isEntry = parent?.parent === this.#extension;
    if (diagrams && (isEntry || name === 'EAStub')) noteInXmi2(node, diagrams, (id) => this.#references.guidOf(id));
    // Our own exports mark the shapes and lines that only a diagram has.
    if (isEntry && (name === 'diagram' || field(node, 'mdakit', 'standIn'))) return 'drop';
    if (node === this.#extension) this.#extension = undefined;
    else if (name === 'element' && isEntry) this.#ea.addElement(node);
    else if (name === 'connector' && isEntry) this.#ea.addConnector(node);
    else if (name === 'mdakit' && parent === this.#extension) this.ownFacts = node;
    else if (name === 'packagedElement') this.#isTypeLibrary(node);
    else if (name === 'EAStub') {
      const guid = this.#references.guidOf(node.attributes['xmi:id'] ?? '');
      this.assembly.outsideNames.set(guid, unlessNone(attributeOf(node, 'name')) ?? '');
    } else return undefined;
    return 'drop';
  }

  #ownerOf({ parent }: XmlNode): Guid | undefined {
    if (!parent || parent.name === 'XMI') return this.placement?.owner;
    return /^(model)?Extension$/.test(parent.name) ? this.#ownerOf(parent) : this.#uml.guidOf(parent);
  }

  *#annotated(): Generator<readonly [Guid, Draft<Annotated>]> {
    if (this.root) yield [this.root.guid, this.root];
    yield* this.assembly.packages;
    yield* this.model.ends;
    for (const connector of this.assembly.connectors) yield [connector.guid, connector];
    for (const element of this.#uml.drafts) {
      yield [element.guid, element];
      for (const feature of featuresOf(element)) yield [feature.guid, feature];
    }
  }

  #resolveLiterals(): void {
    const literals = new Map<Guid, string>();
    for (const { kind, attributes } of this.assembly.elements.values()) {
      if (kind === 'Enumeration') for (const { guid, name } of attributes) literals.set(guid, name);
    }
    for (const element of this.#uml.drafts) {
      for (const feature of featuresOf(element)) {
        if (!('default' in feature) || !feature.default?.startsWith(instanceMark)) continue;
        feature.default = literals.get(this.#references.guidOf(feature.default.slice(instanceMark.length)));
      }
    }
  }
}
