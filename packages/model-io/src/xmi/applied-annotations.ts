import { append, type Annotated, type Draft, type Guid, type Tag } from '@mdakit/model';
import { eaTag } from '../ea/ea-values';
import { plainText } from '../text/markup';
import { attributeOf, detached, valueOf, type XmlNode } from '../xml/xml-node';
import type { References } from './references';
import { referenceOf, referencesOf } from './xmi-ids';

interface Annotation {
  readonly stereotype?: string;
  readonly tags?: readonly Tag[];
  readonly notes?: string;
}

/** Stereotype applications and comments, which stand apart from the element that they are about. */
export class AppliedAnnotations {
  readonly #byReference = new Map<string, Annotation[]>();

  constructor(readonly references: References) {}

  /** Takes `<Profile:Entity base_Class="id" table="T"/>`, and ignores any other element. */
  addApplication(node: XmlNode): void {
    const names = [...Object.keys(node.attributes), ...node.children.map(({ name }) => name)];
    const base = names.find((name) => name.startsWith('base_'));
    const reference = base === undefined ? undefined : referenceOf(node, base);
    if (reference === undefined) return;
    const isTag = (name: string): boolean => !/^(base_|xmlns|xmi:|xsi:|__EA)/.test(name);
    const tags = [
      ...Object.keys(node.attributes)
        .filter(isTag)
        .map((name) => eaTag(detached(name), attributeOf(node, name))),
      ...node.children
        .filter(({ name, text }) => isTag(name) && text)
        .map(({ name, text }) => eaTag(detached(name), text)),
    ];
    const name = attributeOf(node, '__EAStereoName') ?? detached(node.name);
    // Enterprise Architect exports a free tag as a stereotype of the same name.
    const isFreeTag = node.prefix === 'thecustomprofile' && tags[0]?.name === node.name;
    append(this.#byReference, reference, { stereotype: isFreeTag ? undefined : name, tags });
  }

  addComment(node: XmlNode): void {
    const notes = plainText(valueOf(node, 'body'));
    for (const reference of referencesOf(node, 'annotatedElement')) append(this.#byReference, reference, { notes });
  }

  applyTo(items: Iterable<readonly [Guid, Draft<Annotated>]>): void {
    if (this.#byReference.size === 0) return;
    const byGuid = new Map<Guid, Annotation[]>();
    for (const [reference, annotations] of this.#byReference) {
      for (const annotation of annotations) append(byGuid, this.references.guidOf(reference), annotation);
    }
    for (const [guid, item] of items) {
      for (const { stereotype, tags, notes } of byGuid.get(guid) ?? []) {
        if (stereotype && !item.stereotypes?.includes(stereotype))
          item.stereotypes = [...(item.stereotypes ?? []), stereotype];
        if (tags) item.tags = [...(item.tags ?? []), ...tags];
        if (notes && notes !== item.notes) item.notes = item.notes ? `${item.notes}\n\n${notes}` : notes;
      }
    }
  }
}
