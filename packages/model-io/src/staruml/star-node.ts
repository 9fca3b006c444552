import { deriveGuid, type Annotated, type Constraint, type Guid, type Tag } from '@mdakit/model';
import { constraintOf } from '../stated-constraints';
import { guidOfId } from '../xmi/xmi-ids';

/** An object of a StarUML file. Nothing about its properties is taken on trust. */
export type StarNode = Readonly<Record<string, unknown>>;

export function asNode(value: unknown): StarNode | undefined {
  return typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as StarNode) : undefined;
}

export function textOf(node: StarNode | undefined, property: string): string | undefined {
  const value = node?.[property];
  if (typeof value === 'number') return String(value);
  return typeof value === 'string' ? value.replace(/\r\n?/g, '\n').trim() || undefined : undefined;
}

export function listOf(node: StarNode, property: string): StarNode[] {
  const value = node[property];
  return Array.isArray(value) ? value.map(asNode).filter((item) => item !== undefined) : [];
}

export const constraintIn = (node: StarNode, kind?: Constraint['kind']): Constraint | undefined =>
  constraintOf(textOf(node, 'name'), textOf(node, 'specification') ?? textOf(node, 'documentation'), kind);

const constraintLists = [
  ['ownedElements', undefined],
  ['preconditions', 'precondition'],
  ['postconditions', 'postcondition'],
  ['bodyConditions', 'body'],
] as const;

const constraintsIn = (node: StarNode): Constraint[] =>
  constraintLists.flatMap(([list, kind]) =>
    listOf(node, list).flatMap((it) => (it._type === 'UMLConstraint' && constraintIn(it, kind)) || []),
  );

/** Resolves `{"$ref": id}` and makes GUIDs of ids. */
export class StarDocument {
  readonly #nodes = new Map<string, StarNode>();

  constructor(
    project: StarNode,
    readonly file: string,
  ) {
    this.#index(project);
  }

  guidOf(node: StarNode): Guid {
    const id = textOf(node, '_id');
    return id === undefined ? deriveGuid('name', textOf(node, 'name') ?? '') : guidOfId(id, this.file);
  }

  referenced(node: StarNode | undefined, property: string): StarNode | undefined {
    return this.#nodes.get(textOf(asNode(node?.[property]), '$ref') ?? '');
  }

  /** For a property that holds either a name or a reference to something with a name. */
  nameIn(node: StarNode | undefined, property: string): string | undefined {
    return textOf(node, property) ?? textOf(this.referenced(node, property), 'name');
  }

  annotationsOf(node: StarNode): Annotated {
    const stereotype = this.nameIn(node, 'stereotype');
    const tag = (it: StarNode): Tag => {
      const values = {
        boolean: String(it.checked === true),
        number: textOf(it, 'number') ?? '0',
        reference: this.nameIn(it, 'reference'),
      };
      const value = Object.entries(values).find(([kind]) => kind === it.kind)?.[1] ?? textOf(it, 'value') ?? '';
      return { name: textOf(it, 'name') ?? '', value };
    };
    return {
      notes: textOf(node, 'documentation'),
      stereotypes: stereotype ? [stereotype] : [],
      tags: listOf(node, 'tags').map(tag),
      constraints: /^UML(Model|Package|Subsystem)$|^Project$/.test(String(node._type)) ? [] : constraintsIn(node),
    };
  }

  itemOf(node: StarNode): Annotated & { guid: Guid; name: string } {
    return { guid: this.guidOf(node), name: textOf(node, 'name') ?? '', ...this.annotationsOf(node) };
  }

  #index(node: StarNode): void {
    const id = textOf(node, '_id');
    if (id !== undefined) this.#nodes.set(id, node);
    for (const property in node)
      if (property !== 'ownedViews') for (const child of listOf(node, property)) this.#index(child);
  }
}
