/** Template parameters and bindings as the UML standard writes them. */
import { sparse, type Draft, type Guid, type Substitution, type TemplateParameter } from '@mdakit/model';
import type { ConnectorDraft } from '../drafts';
import { childOf, childrenOf, valueOf, type XmlNode } from '../xml/xml-node';
import type { References } from './references';
import { nameOf } from './uml-features';
import { referenceOf } from './xmi-ids';

/** What a binding may refer to, in any file of the model. */
export class TemplateIndex {
  /** The template that each signature belongs to. */
  readonly owners = new Map<Guid, Guid>();
  readonly parameterNames = new Map<Guid, string>();
}

export class Templates {
  readonly #pending: (() => void)[] = [];

  constructor(
    readonly references: References,
    readonly index: TemplateIndex,
  ) {}

  parametersOf(node: XmlNode, owner: Guid): TemplateParameter[] | undefined {
    const signature = childOf(node, 'ownedTemplateSignature');
    if (!signature) return undefined;
    this.index.owners.set(this.#guidOf(signature), owner);
    return childrenOf(signature, 'ownedParameter').flatMap((child) => {
      const formal = childOf(child, 'ownedParameteredElement') ?? childOf(child, 'ownedElement') ?? child;
      const name = nameOf(formal);
      if (name === '') return [];
      this.references.typeNames.set(this.references.idOf(formal), name);
      this.index.parameterNames.set(this.#guidOf(child), name);
      const own = childOf(childOf(child, 'Extension'), 'mdakit')?.attributes;
      const parameter: Draft<TemplateParameter> = sparse({ name, type: own?.type, default: own?.default });
      const [bound, initial] = [referenceOf(child, 'constrainingClassifier'), referenceOf(child, 'default')];
      this.#pending.push(() =>
        Object.assign(parameter, sparse({ type: this.#nameOf(bound), default: this.#nameOf(initial) })),
      );
      return parameter;
    });
  }

  /** The connector is added once its template is known. */
  addBinding(node: XmlNode, bound: Guid): void {
    const { references, index } = this;
    const guid = this.#guidOf(node);
    this.#pending.push(() => {
      const template = index.owners.get(references.guidOf(referenceOf(node, 'signature') ?? ''));
      if (!template) return references.assembly.omit('bindings of templates outside the model');
      const substitutions = childrenOf(node, 'parameterSubstitution').map((it) => this.#substitution(it));
      const ends = { source: { element: bound }, target: { element: template } };
      const connector: ConnectorDraft = { guid, kind: 'TemplateBinding', name: '', ...ends, substitutions };
      references.assembly.connectors.push(connector);
    });
  }

  /** Follows the references, once every document of the model has been read. */
  resolve(): void {
    for (const step of this.#pending.splice(0)) step();
  }

  #substitution(node: XmlNode): Substitution {
    const { references } = this;
    const [actual, owned] = [referenceOf(node, 'actual'), childOf(node, 'ownedActual')];
    const classifier = actual && references.guidOf(actual);
    return {
      formal: this.index.parameterNames.get(references.guidOf(referenceOf(node, 'formal') ?? '')) ?? '',
      actual: (owned ? (valueOf(owned, 'value') ?? nameOf(owned)) : this.#nameOf(actual)) ?? '',
      ...(classifier && references.assembly.elements.has(classifier) && { actualClassifier: classifier }),
    };
  }

  #nameOf(reference: string | undefined): string | undefined {
    return reference && this.references.nameOf(reference);
  }

  #guidOf(node: XmlNode): Guid {
    return this.references.guidOf(this.references.idOf(node));
  }
}
