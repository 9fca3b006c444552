import { deriveGuid, type Guid, type Typed } from '@mdakit/model';
import { decoded } from '../xmi/references';
import { guidOfId, referenceOf } from '../xmi/xmi-ids';
import { attributeOf, childOf, childrenOf, type XmlNode } from '../xml/xml-node';
import type { LinkedFiles } from '../linked-files';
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

/** Every node by each fragment that may point to it: its id, `//a/B`, `/0/a/B` and `//@eClassifiers.1`. */
function indexOf(root: XmlNode): Map<string, XmlNode> {
  const index = new Map<string, XmlNode>();
  const add = (node: XmlNode, paths: readonly string[]): void => {
    for (const key of [node.attributes['xmi:id'], ...paths])
      if (key !== undefined && !index.has(key)) index.set(key, node);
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
  /** Present for what is in this file. */
  readonly node?: XmlNode;
}

export class EcoreTypes {
  readonly #own: ReadonlyMap<string, XmlNode>;
  readonly #others = new Map<string, ReadonlyMap<string, XmlNode> | undefined>();

  constructor(
    root: XmlNode,
    readonly files: LinkedFiles,
  ) {
    this.#own = indexOf(root);
  }

  find(written: string): Found {
    const reference = decoded(written.replace(/^\w+:\w+ /, ''));
    const hash = reference.indexOf('#');
    const [address, fragment] = [reference.slice(0, Math.max(hash, 0)), reference.slice(hash + 1)];
    const lastName = fragment.replace(/^.*\//s, '');
    if (/emf\/200\d\/|[/.]ecore\/model\/(Ecore|XMLType)\.ecore$/.test(address)) {
      return { name: builtIn.get(lastName) ?? lastName.replace(/(?<=.)Object$/, '') };
    }
    const isOwn = address === '' || address === this.files.modelPath;
    const node = (isOwn ? this.#own : this.#indexAt(address))?.get(fragment);
    if (!node && builtIn.has(lastName)) return { name: builtIn.get(lastName) ?? lastName };
    if (!node) return { name: lastName, guid: deriveGuid('outside', reference) };
    const name = node.attributes.name ?? '';
    if (node.name === 'eTypeParameters') return { name };
    return { name, guid: guidOfNode(node, isOwn ? this.files.modelPath : address), node: isOwn ? node : undefined };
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
    const { name, guid } = this.find(reference);
    const list = listed(this.argumentsOf(childOf(node, 'eGenericType')));
    return { type: name + list, classifier: list ? undefined : guid };
  }

  argumentsOf(generic: XmlNode | undefined): string[] {
    return childrenOf(generic, 'eTypeArguments').map((argument) => this.textOf(argument));
  }

  /** A wildcard stands for its upper bound. */
  textOf(generic: XmlNode): string {
    const reference = referenceOf(generic, 'eClassifier') ?? referenceOf(generic, 'eTypeParameter');
    if (reference !== undefined) return this.find(reference).name + listed(this.argumentsOf(generic));
    const bound = childOf(generic, 'eUpperBound');
    return bound ? this.textOf(bound) : 'Object';
  }

  #indexAt(address: string): ReadonlyMap<string, XmlNode> | undefined {
    if (/^[a-z][\w+.-]+:/i.test(address)) return undefined;
    if (!this.#others.has(address)) {
      const { files } = this;
      this.#others.set(
        address,
        files.read(address, files.modelPath, (file) => indexOf(parseXml(file, files.options.encoding))),
      );
    }
    return this.#others.get(address);
  }
}
