/** States and actions are no classifiers: UML has them inside a state machine or an activity, with their lines. */
import type { Connector, Element, Guid, ModelIndex } from '@mdakit/model';
import { idOf, partId } from './ea-spelling';
import type { XmlWriter } from './xml-writer';

interface Behaviour {
  readonly kind: 'StateMachine' | 'Activity';
  /** The tags of its nodes and of its lines. */
  readonly tags: readonly [string, string];
  /** UML's type for each kind of element and of connector. */
  readonly types: Readonly<Record<string, string>>;
}

const behaviours: readonly Behaviour[] = [
  {
    kind: 'StateMachine',
    tags: ['subvertex', 'transition'],
    types: {
      State: 'State',
      StateNode: 'Pseudostate',
      EntryPoint: 'Pseudostate',
      ExitPoint: 'Pseudostate',
      Transition: 'Transition',
    },
  },
  {
    kind: 'Activity',
    tags: ['node', 'edge'],
    types: {
      Action: 'OpaqueAction',
      Decision: 'DecisionNode',
      Synchronization: 'ForkNode',
      ObjectNode: 'CentralBufferNode',
      ControlFlow: 'ControlFlow',
      ObjectFlow: 'ObjectFlow',
    },
  },
];

const behaviourOf = ({ kind }: Element | Connector): Behaviour | undefined =>
  behaviours.find(({ types }) => kind in types);

export const nodeTypeOf = (item: Element | Connector): string | undefined => behaviourOf(item)?.types[item.kind];

/** What is nested in such a node comes along with it, unless that is a classifier. */
export const isNode = (element: Element): boolean =>
  behaviourOf(element) !== undefined && (element.elements ?? []).every(isNode);

/** A line that is written with the node at which it starts. */
export function isBetweenNodes(connector: Connector, index: ModelIndex): boolean {
  const [source, target] = [connector.source, connector.target].map(({ element }) => index.element(element));
  return behaviourOf(connector) !== undefined && !!source && !!target && isNode(source);
}

const withNested = (node: Element): Element[] => [node, ...(node.elements ?? []).flatMap(withNested)];

/** The nodes among some elements of one owner, in a behaviour that is made for them. */
export function writeBehaviours(
  xml: XmlWriter,
  index: ModelIndex,
  owner: Guid,
  elements: readonly Element[],
  tag: string,
): void {
  for (const behaviour of behaviours) {
    const nodes = elements.filter((one) => isNode(one) && behaviourOf(one) === behaviour).flatMap(withNested);
    if (nodes.length === 0) continue;
    const { kind, tags } = behaviour;
    const lines = nodes.flatMap(({ guid }) =>
      index.connectorsOf(guid).filter((line) => line.source.element === guid && isBetweenNodes(line, index)),
    );
    const named = (item: Element | Connector) => ({
      'xmi:type': `uml:${nodeTypeOf(item)}`,
      'xmi:id': idOf(item.guid),
      name: item.name || undefined,
    });
    const writeContent = (): void => {
      for (const node of nodes) xml.element(tags[0], named(node));
      for (const line of lines)
        xml.element(tags[1], { ...named(line), source: idOf(line.source.element), target: idOf(line.target.element) });
    };
    const region = { 'xmi:type': 'uml:Region', 'xmi:id': partId(owner, 'region') };
    xml.element(tag, { 'xmi:type': `uml:${kind}`, 'xmi:id': partId(owner, kind), name: `EA_${kind}1` }, () =>
      kind === 'StateMachine' ? xml.element('region', region, writeContent) : writeContent(),
    );
  }
}
