import type {
  Attribute,
  Connector,
  ConnectorEnd,
  Element,
  Guid,
  Operation,
  Package,
  Parameter,
  Provenance,
  XRef,
} from '@mdakit/model';

export interface IntermediaryDocument {
  readonly file?: string;
  readonly blocks: readonly Block[];
  /** `null` for a text that no transformation wrote. */
  readonly provenance?: Provenance | null;
}

export interface Block {
  /** A `part` is whatever belongs to another block: a feature, tag, key, connector end and so on. */
  readonly category: 'package' | 'object' | 'connector' | 'part';
  /** The element word in its standard spelling. */
  readonly kind: string;
  readonly line: number;
  /** The block's `XRef` child: its identity, or in a connector end what it refers to. */
  readonly xref: XRef | undefined;
  readonly properties: Properties;
  readonly children: readonly Block[];
}

type Structure = 'guid' | 'kind' | 'origin' | 'scope' | 'tags';
type Stated<Part, Nested extends keyof Part = never> = Partial<Omit<Part, Structure | Nested>>;

/**
 * What a block states, under the model's names and in the model's spelling. A stated default is kept, as `''`, `false`
 * or `[]`, because it overrides what an earlier block with the same identity said.
 */
export type Properties = Stated<Package, 'packages' | 'elements' | 'connectors'> &
  Stated<Element, 'attributes' | 'operations' | 'elements' | 'parents' | 'templateParameters'> &
  Stated<Attribute, 'autoNumber'> &
  Stated<Operation, 'parameters'> &
  Stated<Parameter> &
  Stated<Connector, 'source' | 'target' | 'associationClass' | 'substitutions'> &
  Stated<ConnectorEnd, 'element' | 'elementName' | 'containment'> & {
    /** A package's qualified name. */
    readonly path?: readonly string[];
    readonly scope?: string;
    readonly kind?: string;
    readonly value?: string;
    readonly text?: string;
    readonly guid?: Guid;
    readonly namespace?: string;
    readonly source?: Guid;
    readonly cascade?: readonly string[];
    readonly startNum?: string;
    readonly increment?: string;
    readonly primaryKey?: boolean;
    readonly indexed?: boolean;
  };
