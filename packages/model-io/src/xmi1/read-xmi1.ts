import { deriveGuid, fail, hasStereotype, type Guid, type Model, type Report } from '@mdakit/model';
import { unpacked } from '../archive/unpack';
import { Assembly } from '../assembly';
import { featuresOf, type ElementDraft, type PackageDraft } from '../drafts';
import { describeNode } from '../ea/behaviour-facts';
import { describeElement, describePackage } from '../ea/ea-elements';
import { isSet, unlessNone } from '../ea/ea-values';
import { finishEaModel } from '../ea/finish-ea-model';
import { withControlledPackages, type Export } from '../joining/controlled-packages';
import { EaDiagrams } from '../layouts/ea-diagrams';
import { noteInXmi1 } from '../layouts/xmi-diagrams';
import { LinkedFiles, type LinkedFile } from '../linked-files';
import { notAModel } from '../messages';
import { baseNameOf, type ReadOptions, type SourceFile } from '../reader';
import { headOf } from '../text/encoding';
import { eaElementKindOf, elementKindOf, omissionOf } from '../type-kinds';
import { parseXml } from '../xml/walk-xml';
import { attributeOf, type XmlNode } from '../xml/xml-node';
import { standardTypeName } from './argouml-types';
import { connectorsIn, type AgedConnector } from './xmi1-connectors';
import { Xmi1Document } from './xmi1-document';
import { attributeIn, operationIn } from './xmi1-features';
import { kindOf, partsOf, propertyOf, type TaggedValues } from './xmi1-node';

const relations = new Set(['Association', 'AssociationClass', 'Generalization', 'Dependency', 'Abstraction', 'Usage']);
/** Where Enterprise Architect puts states, activities, their transitions, and messages. */
const behaviourLists = new Set(['subvertex', 'transitions', 'transition', 'message']);
const eaRootClass = 'EAID_11111111_5487_4080_A7F4_41526CB0AA00';

/** Reads XMI 1.0 to 1.2, which hold UML 1. */
export function read(file: SourceFile, options: ReadOptions, report: Report): Model {
  const files = new LinkedFiles(file, options, report);
  const first = exportIn({ ...file, path: files.modelPath }, files);
  return withControlledPackages(first, files, (part) => exportIn(part, files));
}

function exportIn(file: LinkedFile, files: LinkedFiles): Export {
  const assembly = new Assembly(file.name, files.options.diagrams ? new EaDiagrams() : undefined);
  const main = readingOf(file, new Xmi1Document(assembly, file.name), files);
  const readings = new Map<string, Reading | undefined>([[file.path, main]]);
  for (const [from, reading] of readings) {
    for (const address of reading?.document.referredFiles ?? []) {
      const path = files.pathOf(address, from) ?? address;
      if (readings.has(path)) continue;
      const other = files.read(address, from, (linked) => {
        if (readings.has(linked.path)) return undefined;
        const [part] = unpacked(linked);
        // A fault must show before anything of the file is in the model.
        parseXml(part, files.options.encoding, { close: () => 'drop' });
        return readingOf(part, new Xmi1Document(assembly, linked.name, true), files);
      });
      readings.set(path, other);
    }
  }
  for (const reading of readings.values()) reading?.resolve();
  return { model: main.finish(), paths: assembly.controlledPaths };
}

function readingOf(file: SourceFile, document: Xmi1Document, { options: { encoding } }: LinkedFiles): Reading {
  if (/xmi\.version\s*=\s*.1\.0/.test(headOf(file.bytes))) {
    parseXml(file, encoding, {
      open: (node) => (kindOf(node.parent) === 'content' && kindOf(node) !== 'TaggedValue' ? 'skip' : undefined),
      close: (node) => (kindOf(node) === 'TaggedValue' ? void document.addLooseField(node) : undefined),
    });
  }
  const reading = new Reading(document);
  parseXml(file, encoding, { open: (node) => reading.open(node), close: (node) => reading.close(node) });
  return reading;
}

/** The nearest package or element around a node. What only wraps states has no id of its own that means anything. */
function holderOf({ parent }: XmlNode): XmlNode | undefined {
  let holder = parent?.parent;
  if (!behaviourLists.has(kindOf(parent))) return holder;
  while (holder && kindOf(holder) !== 'Package') holder = holder.parent;
  return holder;
}

class Reading {
  readonly #assembly: Assembly;
  #root: PackageDraft | undefined;
  readonly #elements: ElementDraft[] = [];
  readonly #connectors: AgedConnector[] = [];
  /** Enterprise Architect describes a package a second time, as an element. */
  readonly #packageElements: { guid: Guid; fields: Parameters<typeof describePackage>[1] }[] = [];

  constructor(readonly document: Xmi1Document) {
    this.#assembly = document.assembly;
  }

  get #diagrams(): EaDiagrams | undefined {
    return this.document.fromEa ? this.#assembly.diagrams : undefined;
  }

  open(node: XmlNode): 'skip' | undefined {
    if (!/^(Diagram|diagram)$/.test(kindOf(node))) return undefined;
    this.#assembly.omit('diagrams');
    return this.#diagrams && kindOf(node) === 'Diagram' ? undefined : 'skip';
  }

  close(node: XmlNode): 'drop' | undefined {
    const [type, within] = [kindOf(node), kindOf(node.parent)];
    const id = attributeOf(node, 'xmi.id');
    if (type === 'exporter') this.document.fromEa = /^Enterprise\s+Architect/.test(node.text);
    if (node.attributes.href !== undefined) this.document.addHref(node);
    if (type === 'EAStub' && id)
      this.#assembly.outsideNames.set(this.document.guidOf(id), unlessNone(attributeOf(node, 'name')) ?? '');
    if (id && this.#diagrams)
      noteInXmi1(node, this.document.guidOf(id), this.#diagrams, (it) => this.document.guidOf(it));
    if (type === 'Diagram') return 'drop';
    const isBehaviour = this.document.fromEa && behaviourLists.has(within);
    if (within !== 'ownedElement' && within !== 'content' && !isBehaviour) return undefined;
    if (type === 'TaggedValue') this.document.addLooseTag(node);
    else if (type === 'Stereotype') this.document.addStereotype(node);
    else if (type === 'TagDefinition' || id?.startsWith('eaxmiid'))
      this.document.names.set(id ?? '', propertyOf(node, 'name') ?? '');
    else if (id !== undefined && id !== eaRootClass) this.#add(node, type, this.document.guidOf(id));
    return 'drop';
  }

  /** Follows the references, once every file of the model has been read. */
  resolve(): void {
    const assembly = this.#assembly;
    for (const { guid, fields } of this.#packageElements) {
      const holder = assembly.packages.get(guid);
      if (holder)
        describePackage(holder, {
          ...fields,
          notes: fields.notes ?? holder.notes,
          tags: [...(holder.tags ?? []), ...(fields.tags ?? [])],
        });
    }
    this.document.applyAnnotations();
    for (const { connector } of this.#connectors.sort((a, b) => a.age - b.age)) assembly.connectors.push(connector);
    for (const element of this.#elements) this.#resolveTypes(element);
  }

  finish(): Model {
    const assembly = this.#assembly;
    if (!this.#root && assembly.packages.size + assembly.elements.size === 0) {
      fail(notAModel('XMI without a UML model in it', { file: assembly.file }));
    }
    if (this.document.fromEa) return finishEaModel(assembly);
    // Umbrello's views and folders are no namespaces.
    for (const holder of assembly.packages.values())
      if (hasStereotype(holder, 'folder')) assembly.packages.delete(holder.guid);
    const name = baseNameOf(assembly.file);
    return assembly.finish(this.#root ?? { guid: deriveGuid('root', name), name });
  }

  #add(node: XmlNode, type: string, guid: Guid): void {
    const tagged = this.document.taggedValues(node, true);
    const ownerId = tagged.get('owner')?.match(/^EAID_.*/)?.[0] ?? holderOf(node)?.attributes['xmi.id'];
    const owner = ownerId === undefined || ownerId.startsWith('MX_') ? undefined : this.document.guidOf(ownerId);
    const name = propertyOf(node, 'name') ?? '';
    if (!this.#assembly.positions.get(guid)) this.#assembly.positions.set(guid, Number(tagged.get('tpos')) || 0);
    const isOutermost = kindOf(node.parent) === 'content';
    if (type === 'Model' && isOutermost && !this.#root && !this.document.isLinked) this.#root = { guid, name };
    else if (type === 'Package' || type === 'Model' || type === 'Subsystem') {
      const holder: PackageDraft = { guid, name, namespaceRoot: isSet(tagged.get('isnamespace')) };
      describePackage(holder, this.#commonFields(node, tagged));
      holder.linked = isOutermost && this.document.isLinked;
      const [complexity, keywords, phase, status] = ['complexity', 'keywords', 'phase', 'status'].map((it) =>
        tagged.get(it),
      );
      this.#assembly.facts.note(guid, {
        complexity,
        keywords,
        phase,
        status,
        language: unlessNone(tagged.get('gentype')),
      });
      const path = tagged.get('xmlpath');
      if (path) this.#assembly.controlledPaths.set(guid, path);
      this.#assembly.addPackage(this.document.register(node, holder), owner);
    } else if (tagged.get('ea_stype') === 'Package') {
      this.#packageElements.push({ guid, fields: this.#commonFields(node, tagged) });
    } else if (
      (relations.has(type) || (this.document.fromEa && /^(Transition|Message)$/.test(type))) &&
      !tagged.get('ea_stype')
    ) {
      for (const connector of connectorsIn(node, guid, owner, this.document)) this.#connectors.push(connector);
      if (type === 'AssociationClass') this.#addElement(node, type, guid, owner, tagged);
    } else if (
      this.document.fromEa &&
      !tagged.get('ea_stype') &&
      /^(Collaboration|ActivityModel|StateMachine)$/.test(type)
    ) {
      // These only wrap a package's objects and activities.
      this.#assembly.move(guid, owner);
    } else this.#addElement(node, tagged.get('ea_stype') ?? type, guid, owner, tagged);
  }

  #commonFields(node: XmlNode, tagged: TaggedValues): Parameters<typeof describePackage>[1] {
    const [alias, author, version] = ['alias', 'author', 'version'].map((name) => tagged.get(name));
    return {
      ...this.document.annotations(node, tagged),
      alias,
      author,
      version,
      scope: propertyOf(node, 'visibility'),
    };
  }

  #addElement(node: XmlNode, type: string, guid: Guid, owner: Guid | undefined, tagged: TaggedValues): void {
    const kind = (tagged.get('ea_stype') ? eaElementKindOf : elementKindOf)(
      type === 'Primitive' ? 'PrimitiveType' : type,
    );
    if (type === 'Constraint') this.document.addConstraint(node, guid, owner, tagged);
    if (!kind) return this.#assembly.leaveOut(guid, omissionOf(type), owner);
    // Umbrello puts literals directly below their enumeration.
    const features = [...partsOf(node, 'feature'), ...partsOf(node, 'literal'), ...node.children];
    const element: ElementDraft = {
      guid,
      kind,
      name: propertyOf(node, 'name') ?? '',
      attributes: features
        .filter((it) => /^(Attribute|EnumerationLiteral)$/.test(kindOf(it)))
        .map((it) => attributeIn(it, guid, this.document)),
      operations: features.filter((it) => kindOf(it) === 'Operation').map((it) => operationIn(it, guid, this.document)),
    };
    const formals = [...partsOf(node, 'templateParameter'), ...partsOf(node, 'typedParameter')].flatMap((it) => {
      const name = propertyOf(it, 'name') ?? propertyOf(partsOf(it, 'parameter')[0], 'name');
      return name === undefined ? [] : { name };
    });
    if (formals.length > 0) element.templateParameters = formals;
    const flag = (name: string): string | undefined => propertyOf(node, name) ?? tagged.get(name);
    describeElement(element, {
      ...this.#commonFields(node, tagged),
      abstract: flag('isAbstract'),
      isActive: flag('isActive'),
      isLeaf: flag('isLeaf'),
      isRoot: flag('isRoot'),
      isSpecification: flag('isSpecification'),
      language: tagged.get('gentype') ?? tagged.get('product_name'),
      filename: tagged.get('genfile'),
      header: tagged.get('header1'),
      import: tagged.get('header2'),
      phase: tagged.get('phase'),
      status: tagged.get('status'),
      complexity: tagged.get('complexity'),
      keyword: tagged.get('keywords'),
      persistence: tagged.get('persistence'),
      cardinality: tagged.get('cardinality'),
      multiplicity: tagged.get('multiplicity'),
      visibility: tagged.get('visibility'),
      concurrency: tagged.get('concurrency'),
      parents: tagged.get('genlinks'),
    });
    describeNode(element, tagged.get('ea_ntype'));
    this.#assembly.addElement(this.document.register(node, element), owner);
    if (this.document.fromEa) this.#addFacts(node, element.guid, tagged);
    this.#elements.push(element);
  }

  #addFacts(node: XmlNode, guid: Guid, tagged: TaggedValues): void {
    const { facts } = this.#assembly;
    facts.note(guid, { created: tagged.get('date_created'), modified: tagged.get('date_modified') });
    for (const kind of ['constraint', 'requirement'] as const) {
      for (const part of partsOf(node, kind)) {
        const own = this.document.taggedValues(part);
        const names = ['type', 'status', 'weight', 'difficulty', 'priority', 'stability', 'description'];
        facts.record(guid, kind, {
          name: propertyOf(part, 'name'),
          ...Object.fromEntries(names.map((it) => [it, own.get(it)])),
        });
      }
    }
  }

  /** Until now `classifier` has held the id as written. */
  #resolveTypes(element: ElementDraft): void {
    for (const feature of featuresOf(element)) {
      const id = feature.classifier;
      if (id === undefined) continue;
      const isFound = this.#assembly.elements.has(this.document.guidOf(id));
      const name = isFound ? undefined : (this.document.names.get(id) ?? standardTypeName(id));
      feature.classifier = name === undefined && id !== eaRootClass ? this.document.guidOf(id) : undefined;
      feature.type ??= name?.startsWith('<') ? undefined : name;
    }
  }
}
