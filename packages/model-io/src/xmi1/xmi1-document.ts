import { append, type Annotated, type Constraint, type Draft, type Guid, type Tag } from '@mdakit/model';
import type { Assembly } from '../assembly';
import { addConstraint, constraintOf, idsInLinks, kindNamed } from '../stated-constraints';
import { plainText } from '../text/markup';
import { decoded, isLibrary, isProfile } from '../xmi/references';
import { attributeOf, type XmlNode } from '../xml/xml-node';
import {
  expressionOf,
  guidOfXmi1Id,
  isLooseBookkeeping,
  partsOf,
  propertyOf,
  referenceIn,
  tagIn,
  TaggedValues,
} from './xmi1-node';

/** What the parts of one XMI 1 file share while it is read. */
export class Xmi1Document {
  fromEa = false;
  /** The names of stereotypes, and of types that are only names, by id. */
  readonly names = new Map<string, string>();
  readonly #items = new Map<string, Draft<Annotated>>();
  readonly #stereotypes: { item: string | Draft<Annotated>; stereotype: string }[] = [];
  readonly #looseFields = new Map<string | undefined, Tag[]>();
  readonly #looseTags: XmlNode[] = [];

  /** The files that hold its bases, types and association ends. */
  readonly referredFiles = new Set<string>();

  constructor(
    readonly assembly: Assembly,
    readonly file: string,
    readonly isLinked = false,
  ) {}

  guidOf(reference: string): Guid {
    const [address, id] = this.#inOtherFile(reference) ?? [this.file, reference];
    return guidOfXmi1Id(id, address);
  }

  /** MagicDraw says beside a reference into another file what it means, which serves when that file is not there. */
  addHref(node: XmlNode): void {
    const reference = referenceIn(node) ?? '';
    const referent = partsOf(node, 'extension').find(({ name }) => name === 'referentPath');
    const name = attributeOf(referent, 'xmi.value')?.replace(/^.*::/s, '');
    if (name) this.names.set(reference, name);
    if (name) this.assembly.outsideNames.set(this.guidOf(reference), name);
    const [address] = this.#inOtherFile(reference) ?? [];
    if (address && !isProfile(address) && !/Stereotype|TagDefinition/.test(node.name)) this.referredFiles.add(address);
  }

  #inOtherFile(reference: string): readonly [address: string, id: string] | undefined {
    const [, address, id = ''] = (!this.fromEa && /^([^|#]+)[|#](.+)$/s.exec(reference)) || [];
    return address === undefined || isLibrary(address) ? undefined : [decoded(address), id];
  }

  taggedValues(node: XmlNode, isElement = false): TaggedValues {
    if (!this.fromEa) return new TaggedValues(node, 'other');
    return new TaggedValues(node, isElement ? 'ea-element' : 'ea', this.#looseFields.get(node.attributes['xmi.id']));
  }

  /** The fields that every item has. */
  annotations(
    node: XmlNode,
    tagged: TaggedValues,
  ): {
    notes: string | undefined;
    stereotype: string | undefined;
    tags: TaggedValues['userTags'];
    xrefs: ReturnType<TaggedValues['crossReferences']>;
  } {
    return {
      notes: tagged.get('documentation') ?? tagged.get('description') ?? tagged.get('note') ?? node.attributes.comment,
      stereotype: tagged.get('stereotype') ?? partsOf(node, 'stereotype')[0]?.attributes.name,
      tags: tagged.userTags,
      xrefs: tagged.crossReferences(),
    };
  }

  /** Makes an item reachable for the stereotypes and tags that stand elsewhere in the file. */
  register<T extends Draft<Annotated>>(node: XmlNode, item: T): T {
    const id = node.attributes['xmi.id'];
    if (id) this.#items.set(this.#keyOf(id), item);
    const references = [node.attributes.stereotype, ...partsOf(node, 'stereotype').map(referenceIn)];
    for (const stereotype of references) if (stereotype) this.#stereotypes.push({ item, stereotype });
    for (const part of partsOf(node, 'constraint')) {
      const reference = referenceIn(part);
      if (reference && id) this.assembly.constraints.link(this.guidOf(reference), this.guidOf(id));
      else addConstraint(item, this.constraintIn(part));
    }
    return item;
  }

  constraintIn(node: XmlNode, tagged = this.taggedValues(node)): Constraint | undefined {
    const notes = plainText(tagged.get('description') ?? tagged.get('documentation'));
    return constraintOf(propertyOf(node, 'name'), expressionOf(node, 'body') ?? notes, kindNamed(tagged.get('type')));
  }

  /** One that stands apart from what it is about. */
  addConstraint(node: XmlNode, guid: Guid, owner: Guid | undefined, tagged: TaggedValues): void {
    const { constraints } = this.assembly;
    constraints.add(owner, this.constraintIn(node, tagged), guid);
    const listed = node.attributes.constrainedElement?.split(' ') ?? idsInLinks(tagged.get('relatedlinks'));
    for (const one of [...listed, ...partsOf(node, 'constrainedElement').map(referenceIn)])
      if (one) constraints.link(guid, this.guidOf(one));
  }

  addStereotype(node: XmlNode): void {
    const stereotype = node.attributes['xmi.id'] ?? '';
    this.names.set(stereotype, propertyOf(node, 'name') ?? '');
    const extended = [
      ...(node.attributes.extendedElement?.split(' ') ?? []),
      ...partsOf(node, 'extendedElement').map(referenceIn),
    ];
    for (const item of extended) if (item) this.#stereotypes.push({ item, stereotype });
  }

  /** XMI 1.0 has Enterprise Architect's own fields at the end of the file, so a first pass gathers them. */
  addLooseField(node: XmlNode): void {
    const [tag, id] = [tagIn(node), propertyOf(node, 'modelElement')];
    if (id !== undefined && isLooseBookkeeping(node, tag.name)) append(this.#looseFields, id, tag);
  }

  addLooseTag(node: XmlNode): void {
    this.#looseTags.push(node);
  }

  applyAnnotations(): void {
    for (const entry of this.#stereotypes) {
      const item = typeof entry.item === 'string' ? this.#items.get(this.#keyOf(entry.item)) : entry.item;
      const name = this.names.get(entry.stereotype);
      if (item && name && !item.stereotypes?.includes(name)) item.stereotypes = [...(item.stereotypes ?? []), name];
    }
    for (const node of this.#looseTags) {
      const item = this.#items.get(this.#keyOf(propertyOf(node, 'modelElement') ?? ''));
      const tag = tagIn(node);
      if (!item || (this.fromEa && isLooseBookkeeping(node, tag.name) && tag.name !== 'documentation')) continue;
      if (tag.name === 'documentation') item.notes ??= plainText(tag.value);
      else item.tags = [...(item.tags ?? []), tag];
    }
    for (const item of this.fromEa ? [] : this.#items.values()) {
      item.tags &&= item.tags.map((tag) => ({ ...tag, name: this.names.get(tag.name) ?? tag.name }));
    }
  }

  /** A package goes by `EAPK_`, `EAID_` and, when it is the outermost, `MX_EAID_`. */
  #keyOf(id: string): string {
    return id.replace(/^(MX_)?EA(ID|PK)_/, '');
  }
}
