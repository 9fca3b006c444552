import { deriveGuid, getOrAdd, type Guid, type Typed } from '@mdakit/model';
import { decoded } from '../xmi/references';
import { guidOfId, referenceOf } from '../xmi/xmi-ids';
import { attributeOf, childOf, childrenOf, type XmlNode } from '../xml/xml-node';
import type { LinkedFile, LinkedFiles } from '../linked-files';
import { headOf } from '../text/encoding';
import { parseXml } from '../xml/walk-xml';

// prettier-ignore
const builtIn: ReadonlyMap<string, string> = new Map(Object.entries({
  EString: 'String', EInt: 'int', EIntegerObject: 'Integer', ELong: 'long', ELongObject: 'Long', EShort: 'short',
  EShortObject: 'Short', EByte: 'byte', EByteObject: 'Byte', EByteArray: 'byte[]', EBoolean: 'boolean',
  EBooleanObject: 'Boolean', EChar: 'char', ECharacterObject: 'Character', EFloat: 'float', EFloatObject: 'Float',
  EDouble: 'double', EDoubleObject: 'Double', EBigDecimal: 'BigDecimal', EBigInteger: 'BigInteger', EDate: 'DateTime',
  EJavaObject: 'Object', EObject: 'Object', EJavaClass: 'Class', EEList: 'List', EMap: 'Map',
}));

const named = new Set([
  'EPackage',
  'eSubpackages',
  'eClassifiers',
  'eStructuralFeatures',
  'eOperations',
  'eTypeParameters',
]);

export function rootPackagesOf(root: XmlNode): XmlNode[] {
  return root.name === 'EPackage' ? [root] : childrenOf(root, 'EPackage');
}

/** The names from the root package down to a node. */
function namesOf(node: XmlNode | undefined): string[] {
  return node && node.name !== 'XMI' ? [...namesOf(node.parent), node.attributes.name ?? ''] : [];
}

export function guidOfNode(node: XmlNode, file: string): Guid {
  const id = attributeOf(node, 'xmi:id');
  return id === undefined ? deriveGuid('name', ...namesOf(node)) : guidOfId(id, file);
}

/** Every node by each fragment that may point to it: its id, `//a/B`, `/0/a/B`, `//@eClassifiers.1`, and by namespace. */
function indexOf(root: XmlNode): Map<string, XmlNode> {
  const index = new Map<string, XmlNode>();
  const add = (node: XmlNode, paths: readonly string[]): void => {
    for (const key of [node.attributes['xmi:id'], ...paths])
      if (key !== undefined && !index.has(key)) index.set(key, node);
    const uri = node.attributes.nsURI;
    if (uri) index.set(uri, node);
    if (uri) for (const child of childrenOf(node, 'eClassifiers')) index.set(`${uri}/${child.attributes.name}`, child);
    const counts = new Map<string, number>();
    for (const child of node.children.filter(({ name }) => named.has(name))) {
      const at = counts.get(child.name) ?? 0;
      counts.set(child.name, at + 1);
      const byName = paths.filter((path) => !path.includes('@')).map((path) => `${path}/${child.attributes.name}`);
      add(child, [...byName, `${paths.at(-1)}/@${child.name}.${at}`]);
    }
  };
  rootPackagesOf(root).forEach((node, at) =>
    add(node, [node.attributes.name ?? '', `/${at}`, ...(at === 0 ? ['/'] : [])]),
  );
  return index;
}

const listed = (names: readonly string[]): string => (names.length === 0 ? '' : `<${names.join(', ')}>`);

export interface Found {
  readonly name: string;
  /** Absent for a built-in type or a type parameter. */
  readonly guid?: Guid;
  /** Present for what is in a file that could be read. */
  readonly node?: XmlNode;
}

export interface EcoreFile {
  /** From the model's folder. */
  readonly path: string;
  readonly index: ReadonlyMap<string, XmlNode>;
}

/** Follows references, and reads the files that they lead to. */
export class EcoreTypes {
  /** By their root nodes, the model's own first. It grows while references are followed. */
  readonly read = new Map<XmlNode, EcoreFile>();
  readonly #byAddress = new Map<string, EcoreFile | undefined>();

  constructor(
    root: XmlNode,
    readonly files: LinkedFiles,
  ) {
    this.#add(files.modelPath, root);
  }

  fileOf(node: XmlNode): EcoreFile {
    return node.parent ? this.fileOf(node.parent) : (this.read.get(node) as EcoreFile);
  }

  /** `holder` is the node in which the reference is written. */
  find(written: string, holder: XmlNode): Found {
    const reference = decoded(written.replace(/^\w+:\w+ /, ''));
    const hash = reference.indexOf('#');
    const [address, fragment] = [reference.slice(0, Math.max(hash, 0)), reference.slice(hash + 1)];
    const lastName = fragment.replace(/^.*\//s, '');
    if (/emf\/200\d\/|[/.]ecore\/model\/(Ecore|XMLType)\.ecore$/.test(address)) {
      return { name: builtIn.get(lastName) ?? lastName.replace(/(?<=.)Object$/, '') };
    }
    const file = address === '' ? this.fileOf(holder) : this.#fileAt(address, this.fileOf(holder).path);
    const node = file?.index.get(fragment) ?? file?.index.get(address + fragment.slice(1));
    if (!node && builtIn.has(lastName)) return { name: builtIn.get(lastName) ?? lastName };
    if (!file || !node) return { name: lastName, guid: deriveGuid('outside', reference) };
    const name = node.attributes.name ?? '';
    return node.name === 'eTypeParameters' ? { name } : { name, guid: guidOfNode(node, file.path), node };
  }

  /** The reference to a typed element's type, without type arguments. */
  referenceOfType(node: XmlNode): string | undefined {
    const generic = childOf(node, 'eGenericType');
    return (
      referenceOf(node, 'eType') ??
      (generic && (referenceOf(generic, 'eClassifier') ?? referenceOf(generic, 'eTypeParameter')))
    );
  }

  typeOf(node: XmlNode): Typed {
    const reference = this.referenceOfType(node);
    if (reference === undefined) return {};
    const { name, guid } = this.find(reference, node);
    const list = listed(this.argumentsOf(childOf(node, 'eGenericType')));
    return { type: name + list, classifier: list ? undefined : guid };
  }

  argumentsOf(generic: XmlNode | undefined): string[] {
    return childrenOf(generic, 'eTypeArguments').map((argument) => this.textOf(argument));
  }

  /** A wildcard stands for its upper bound. */
  textOf(generic: XmlNode): string {
    const reference = referenceOf(generic, 'eClassifier') ?? referenceOf(generic, 'eTypeParameter');
    if (reference !== undefined) return this.find(reference, generic).name + listed(this.argumentsOf(generic));
    const bound = childOf(generic, 'eUpperBound');
    return bound ? this.textOf(bound) : 'Object';
  }

  #add(path: string, root: XmlNode): EcoreFile {
    const file = { path, index: indexOf(root) };
    this.read.set(root, file);
    this.#byAddress.set(path, file);
    return file;
  }

  #load(file: LinkedFile): EcoreFile | undefined {
    const { files } = this;
    return (
      this.#byAddress.get(file.path) ??
      files.tolerating(file.path, () => this.#add(file.path, parseXml(file, files.options.encoding)))
    );
  }

  #fileAt(address: string, from: string): EcoreFile | undefined {
    const key = this.files.pathOf(address, from) ?? address;
    return getOrAdd(this.#byAddress, key, () => {
      const isNamespace = /^(?!platform:)[a-z][\w+.-]+:/i.test(address);
      const file = isNamespace ? undefined : this.files.open(address, from);
      return isNamespace ? this.#fileDeclaring(address, from) : file && this.#load(file);
    });
  }

  /** A namespace names no file. It is sought in those already read, those listed with the model and those named like it. */
  #fileDeclaring(uri: string, from: string): EcoreFile | undefined {
    const { files } = this;
    const known = [...this.read.values()].find(({ index }) => index.has(uri));
    if (known) return known;
    const declares = ({ bytes }: LinkedFile): boolean => headOf(bytes, 2 ** 24).includes(`nsURI="${uri}"`);
    const words = uri
      .replace(/\.ecore$/, '')
      .split(/[/:#]/)
      .filter((word) => /^[a-z][\w-]*$/i.test(word))
      .slice(1)
      .slice(-2);
    const file =
      files.find(
        files.options.companions?.filter((path) => path.endsWith('.ecore')) ?? [],
        files.modelPath,
        declares,
      ) ??
      files.find(
        words.flatMap((word) => [`${word}.ecore`, `${word.toLowerCase()}.ecore`]),
        from,
        declares,
      );
    return file ? this.#load(file) : files.reportMissing(uri, from);
  }
}
