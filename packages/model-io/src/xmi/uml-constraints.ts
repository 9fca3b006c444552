/** Constraints as the UML standard writes them. */
import type { Constraint, Guid } from '@mdakit/model';
import type { Assembly } from '../assembly';
import { constraintOf } from '../stated-constraints';
import { plainText } from '../text/markup';
import { childOf, childrenOf, valueOf, type XmlNode } from '../xml/xml-node';
import type { References } from './references';
import { nameOf, notesOf } from './uml-features';
import { referencesOf, typeOf } from './xmi-ids';

const kinds = { precondition: 'precondition', postcondition: 'postcondition', bodyCondition: 'body' } as const;

export const isConstraint = (node: XmlNode): boolean =>
  node.name === 'ownedRule' || (Object.hasOwn(kinds, node.name) && childOf(node, 'specification') !== undefined);

/** An expression may be given in several languages. */
function textOf(specification: XmlNode | undefined): string | undefined {
  const ocl = childrenOf(specification, 'language').findIndex(({ text }) => /^OCL/i.test(text));
  const text = childrenOf(specification, 'body')[ocl]?.text;
  return text || (valueOf(specification, 'body') ?? valueOf(specification, 'value'));
}

function kindOf({ name, parent, attributes }: XmlNode): Constraint['kind'] {
  const isListed = (list: string): boolean =>
    parent !== undefined && referencesOf(parent, list).includes(attributes['xmi:id'] ?? '');
  return Object.entries(kinds).find(([list]) => name === list || isListed(list))?.[1];
}

export class UmlConstraints {
  readonly #nodes: { node: XmlNode; guid: Guid; owner: Guid | undefined }[] = [];

  constructor(
    private readonly assembly: Assembly,
    private readonly references: References,
  ) {}

  add(node: XmlNode, guid: Guid, owner: Guid | undefined): void {
    this.#nodes.push({ node, guid, owner });
  }

  /** Once the file is read, since an operation may list its conditions after them. */
  resolve(): void {
    const { assembly, references } = this;
    for (const { node, guid, owner } of this.#nodes) {
      const text = textOf(childOf(node, 'specification')) ?? plainText(notesOf(node));
      assembly.constraints.add(owner, constraintOf(nameOf(node), text, kindOf(node)), guid);
      assembly.leaveOut(guid, 'constraints', owner);
      // In a class or an operation, that is what `self` and the names belong to.
      if (node.parent && !/^(Package|Model|Component|XMI)$/.test(typeOf(node.parent))) continue;
      for (const one of referencesOf(node, 'constrainedElement'))
        assembly.constraints.link(guid, references.guidOf(one));
    }
  }
}
