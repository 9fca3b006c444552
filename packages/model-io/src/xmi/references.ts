import { getOrAdd, unlessThrown, type Guid } from '@mdakit/model';
import type { Assembly } from '../assembly';
import { featuresOf } from '../drafts';
import { guidInId } from '../ea/ea-values';
import type { LinkedFiles } from '../linked-files';
import { attributeOf, detached, type XmlNode } from '../xml/xml-node';
import { parseXml } from '../xml/walk-xml';
import { guidOfId, typeOf } from './xmi-ids';

interface Target {
  /** Absent for a type that is only a name, such as a standard primitive type. */
  readonly guid?: Guid;
  readonly name?: string;
}

/** Resolves the references of one XMI document: to its own elements, to standard libraries and to other files. */
export class References {
  /** The names of things that are types by name only, by id or by address. */
  readonly typeNames = new Map<string, string>();
  readonly #targets = new Map<string, Target>();
  readonly #documents = new Map<string, ReadonlyMap<string, string>>();
  readonly #derived = new Map<string, Guid>();
  readonly #interned = new Map<string, string>();

  constructor(
    readonly assembly: Assembly,
    readonly files: LinkedFiles,
    /** The document's path from the model's folder. */
    readonly path: string,
  ) {}

  guidOf(reference: string): Guid {
    // Most ids spell their GUID. The others need a hash, which costs more than remembering it.
    let guid = reference.startsWith('EAID_') ? guidInId(reference) : undefined;
    guid ??= this.#derived.get(reference);
    if (guid === undefined) this.#derived.set(detached(reference), (guid = this.#derive(reference)));
    return guid;
  }

  #derive(reference: string): Guid {
    const hash = reference.indexOf('#');
    if (hash < 0 || reference.startsWith('EA')) return guidOfId(reference, this.path);
    const id = reference.slice(hash + 1).replace(/\?.*$/s, '');
    return guidOfId(id, hash === 0 ? this.path : decoded(reference.slice(0, hash)));
  }

  /** An element without an id is referred to by the path of its names. */
  idOf(node: XmlNode): string {
    const id = attributeOf(node, 'xmi:id');
    if (id !== undefined) return id;
    if (!node.parent || node.parent.name === 'XMI') return '/';
    return `${this.idOf(node.parent)}/${node.attributes.name ?? typeOf(node)}`;
  }

  /** One string for the many mentions of a type. */
  intern(reference: string | undefined): string | undefined {
    if (reference === undefined) return undefined;
    return getOrAdd(this.#interned, reference, () => reference);
  }

  /** The element that a reference means. The name of one in another file is recorded. */
  elementOf(reference: string): Guid {
    const guid = this.guidOf(reference);
    if (this.assembly.elements.has(guid)) return guid;
    const { name } = this.#target(reference);
    if (name !== undefined) this.assembly.outsideNames.set(guid, name);
    return guid;
  }

  /** The name of the type that a reference means. */
  nameOf(reference: string): string | undefined {
    const { guid = '', name } = this.#target(reference);
    return this.assembly.elements.get(guid)?.name ?? name;
  }

  /** While a document is read, `classifier` holds the reference as written. */
  resolveTypes(elements: Iterable<Parameters<typeof featuresOf>[0]>): void {
    for (const element of elements) {
      if (element.classifier !== undefined) element.classifier = this.#target(element.classifier).guid;
      for (const feature of featuresOf(element)) {
        if (feature.classifier === undefined) continue;
        const { guid, name } = this.#target(feature.classifier);
        feature.classifier = guid;
        feature.type ??= name;
      }
    }
  }

  #target(reference: string): Target {
    return getOrAdd(this.#targets, reference, () => this.#resolve(reference));
  }

  #resolve(reference: string): Target {
    const guid = this.guidOf(reference);
    if (this.assembly.elements.has(guid)) return { guid };
    const name = this.typeNames.get(reference);
    if (name !== undefined) return { name: name.startsWith('<') ? undefined : name };
    // `EAJava_int`, `EASQL_Server_2008_int`: the language, then the type.
    const pseudo = /^EA(?!ID_|PK_)(?:SQL_Server_\d+|C__|[^_]*)_(.*)$/s.exec(reference);
    if (pseudo) return { name: pseudo[1]?.replace(/^_undefined_$/, '') || undefined };
    const hash = reference.indexOf('#');
    if (hash <= 0) return { guid };
    const [address, id] = [decoded(reference.slice(0, hash)), decoded(reference.slice(hash + 1))];
    const [bareId = '', hint] = id.split('?');
    const hinted = hint?.split('/').at(-1);
    if (isLibrary(address)) return { name: hinted ?? libraryName(bareId) };
    return { guid, name: (isProfile(address) ? this.#namesIn(address).get(bareId) : undefined) ?? hinted };
  }

  #namesIn(address: string): ReadonlyMap<string, string> {
    const known = this.#documents.get(address);
    if (known) return known;
    const names = new Map<string, string>();
    this.#documents.set(address, names);
    this.files.read(address, this.path, (file) =>
      parseXml(file, this.files.options.encoding, {
        close: (node) => {
          const name = attributeOf(node, 'name');
          if (name !== undefined) names.set(this.idOf(node), name);
          return 'drop';
        },
      }),
    );
    return names;
  }
}

/** It comes with the tool, and is not looked for. */
export function isLibrary(address: string): boolean {
  return /^(?!platform:\/resource)[a-z][\w+.-]+:/i.test(address) || /PrimitiveTypes/.test(address);
}

export function isProfile(address: string): boolean {
  return /\.profile\.uml$|Profile\.(mdzip|mdxml|xml|xmi)$|^andromda-profile|^MD_customization/i.test(address);
}

/** `String` in `#String`, `#//String` and `#PrimitiveTypes-String`. An opaque id says nothing. */
function libraryName(id: string): string | undefined {
  return id.startsWith('_') ? undefined : /[A-Za-z]\w*$/.exec(id)?.[0];
}

export function decoded(address: string): string {
  return unlessThrown(() => decodeURIComponent(address)) ?? address;
}
