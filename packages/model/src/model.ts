/**
 * The UML model that every stage exchanges. It is plain, read-only, sparse data: a property that has its default
 * value (empty, false, or as documented) is left out, so equal models are deeply equal.
 */
import type { Guid } from './guid';
import type { ConnectorKind, ElementKind } from './kinds';
import type { RepositoryFacts } from './repository-facts';
import type { StoredDiagram } from './stored-diagrams';

export type Scope = 'Public' | 'Protected' | 'Private' | 'Package';

export interface Tag {
  readonly name: string;
  readonly value: string;
  readonly notes?: string;
  /** Where it stands in a text diagram, if its value names members. */
  readonly at?: Constraint['at'];
}

/** A rule as its author wrote it, in OCL or in prose. */
export interface Constraint {
  /** Empty where it has none. */
  readonly name: string;
  readonly text: string;
  /** By default it is an invariant. */
  readonly kind?: 'derivation' | 'initial' | 'body' | 'precondition' | 'postcondition';
  /** Where its text starts in a text diagram. */
  readonly at?: { readonly file?: string; readonly line: number; readonly column: number };
}

/** The identity of something generated: by which transformation, as which of its results, from what. */
export interface XRef {
  readonly namespace: string;
  readonly name: string;
  readonly source: Guid;
}

export interface Annotated {
  readonly alias?: string;
  readonly notes?: string;
  /** Without profile prefix. The first is the primary one. */
  readonly stereotypes?: readonly string[];
  readonly tags?: readonly Tag[];
  readonly constraints?: readonly Constraint[];
  /** What it was called before a rename, as long as a rule of the model still says so. */
  readonly formerNames?: readonly string[];
}

export interface Item extends Annotated {
  readonly guid: Guid;
  readonly name: string;
  readonly origin?: XRef;
}

export interface Model {
  /** Stands for the file or project, and is not counted as a package. */
  readonly root: Package;
  /** What the reader saw and left out, counted by kind: `{ diagrams: 3 }`. */
  readonly omitted?: Readonly<Record<string, number>>;
  readonly repository?: RepositoryFacts;
  /** @internal Only where the reader was asked for them. They are never stored. */
  readonly diagrams?: readonly StoredDiagram[];
  /** The format has no ids, so GUIDs follow from names and a rename looks like a removal and an addition. */
  readonly idsFromNames?: boolean;
  /** The file has no proper end, as when it is half saved. */
  readonly mayBeCutShort?: boolean;
}

export interface Package extends Item {
  readonly author?: string;
  readonly version?: string;
  /** Default `Public`. */
  readonly scope?: Scope;
  /** Namespaces in generated code start below this package. */
  readonly namespaceRoot?: boolean;
  /** It is from another file, which the model refers to. Only what the rest needs of it is transformed. */
  readonly linked?: boolean;
  readonly packages?: readonly Package[];
  readonly elements?: readonly Element[];
  /** Which package holds a connector has no meaning. */
  readonly connectors?: readonly Connector[];
}

/** A class, interface, enumeration, table (a class stereotyped «table») or any other object of a package. */
export interface Element extends Item {
  readonly kind: ElementKind;
  /** Default `Public`. */
  readonly scope?: Scope;
  readonly visibility?: string;
  readonly abstract?: boolean;
  readonly isActive?: boolean;
  readonly isLeaf?: boolean;
  readonly isRoot?: boolean;
  readonly isSpecification?: boolean;
  /** Code language; on a table, the database product. */
  readonly language?: string;
  readonly filename?: string;
  readonly header?: string;
  readonly import?: string;
  readonly arguments?: string;
  readonly author?: string;
  readonly version?: string;
  readonly phase?: string;
  readonly status?: string;
  readonly keyword?: string;
  readonly cardinality?: string;
  readonly multiplicity?: string;
  readonly complexity?: string;
  readonly concurrency?: string;
  readonly persistence?: string;
  readonly classifier?: Guid;
  readonly parents?: readonly Parent[];
  readonly templateParameters?: readonly TemplateParameter[];
  /** An enumeration's literals are its attributes. */
  readonly attributes?: readonly Attribute[];
  readonly operations?: readonly Operation[];
  readonly elements?: readonly Element[];
}

/** A base known only by name. */
export interface Parent {
  readonly name: string;
  readonly implements?: boolean;
}

export interface TemplateParameter {
  readonly name: string;
  readonly type?: string;
  readonly default?: string;
}

export interface Typed {
  /** The type's name, also when there is a classifier. One with arguments, `Map<String, Money>`, has none. */
  readonly type?: string;
  /** The element that is the type. It may lie outside the model. */
  readonly classifier?: Guid;
}

export interface Bounded {
  /** Digits. Default `1`. */
  readonly lowerBound?: string;
  /** Digits or `*`. Default `1`. */
  readonly upperBound?: string;
}

/** How a file spells a collection, where it does: `T[]`, `T...`, `List<T>`, `Set<T>` or `{bag}`. */
export type CollectionKind = 'array' | 'variadic' | 'list' | 'set' | 'bag';

export interface Attribute extends Item, Typed, Bounded {
  /** As written; read a list with `parseListValue`. Of a literal, its value: `20` or `"In work"`. */
  readonly default?: string;
  /** Of a literal with several values, as in `EARTH(5.97, 6.37)`. */
  readonly values?: readonly string[];
  readonly collectionKind?: CollectionKind;
  /** The file says `[1]`, in a format in which it could have said nothing. */
  readonly exactlyOne?: boolean;
  /** The names of the attributes and roles that the file says it redefines. */
  readonly redefines?: readonly string[];
  /** The names of the attributes and roles whose values include its own. */
  readonly subsets?: readonly string[];
  /** It is derived as the union of its subsets. */
  readonly derivedUnion?: boolean;
  /** Default `Public`. */
  readonly scope?: Scope;
  readonly container?: string;
  readonly containment?: string;
  readonly collection?: boolean;
  readonly constant?: boolean;
  readonly derived?: boolean;
  readonly ordered?: boolean;
  readonly allowDuplicates?: boolean;
  readonly static?: boolean;
  readonly volatile?: boolean;
  /** Marked as (part of) its class's identifier. */
  readonly isId?: boolean;
  readonly length?: string;
  readonly precision?: string;
  readonly scale?: string;
  /** Column facts. Membership of a key is stated by the table's «PK» and «FK» operations alone. */
  readonly notNull?: boolean;
  readonly unique?: boolean;
  readonly autoNumber?: AutoNumber;
}

export interface AutoNumber {
  readonly start: string;
  readonly increment: string;
}

/** Type and bounds are those of the returned value. */
export interface Operation extends Item, Typed, Bounded {
  /** Default `Public`. */
  readonly scope?: Scope;
  readonly behavior?: string;
  /** The initial body; of a «check», its condition. */
  readonly code?: string;
  readonly concurrency?: string;
  readonly abstract?: boolean;
  readonly constant?: boolean;
  readonly isQuery?: boolean;
  readonly pure?: boolean;
  readonly synchronized?: boolean;
  readonly returnArray?: boolean;
  readonly collectionKind?: CollectionKind;
  readonly ordered?: boolean;
  readonly allowDuplicates?: boolean;
  readonly templateParameters?: readonly TemplateParameter[];
  readonly static?: boolean;
  readonly parameters?: readonly Parameter[];
}

export interface Parameter extends Item, Typed, Bounded {
  /** Default `in`. */
  readonly kind?: 'in' | 'out' | 'inout' | 'return';
  readonly default?: string;
  readonly fixed?: boolean;
  readonly collectionKind?: CollectionKind;
  readonly ordered?: boolean;
  readonly allowDuplicates?: boolean;
}

/** The source is the child of a generalization, the implementer of a realization, the client of a dependency. */
export interface Connector extends Item {
  readonly kind: ConnectorKind;
  /** Default `Unspecified`. */
  readonly direction?: 'Unspecified' | 'Source -> Destination' | 'Destination -> Source' | 'Bi-Directional';
  readonly source: ConnectorEnd;
  readonly target: ConnectorEnd;
  /** The element, of kind `Class`, that is attached as association class. */
  readonly associationClass?: Guid;
  /** On a template binding, generalization or realization: the arguments for the target's template parameters. */
  readonly substitutions?: readonly Substitution[];
}

export interface ConnectorEnd extends Annotated {
  /** It may lie outside the model. */
  readonly element: Guid;
  /** The name of an element that lies outside the model, where the file gives it. */
  readonly elementName?: string;
  readonly role?: string;
  /** As typed; read it with `parseMultiplicity`. Absent means that the file does not say. */
  readonly multiplicity?: string;
  /** Set on the end that touches the whole, where the diamond is drawn. */
  readonly aggregation?: 'shared' | 'composite';
  /** Absent means unspecified. */
  readonly navigability?: 'Navigable' | 'Non-Navigable';
  /** Default `Public`. */
  readonly access?: Scope;
  /** Default `instance`. */
  readonly scope?: 'instance' | 'classifier';
  readonly containment?: 'Value' | 'Reference';
  readonly changeable?: 'frozen' | 'addOnly';
  readonly constraint?: string;
  /** Set on the end that touches the class that looks up, where the box is drawn. Read it with `qualifiersOf`. */
  readonly qualifier?: string;
  /** The member's type where it says more than the element's name, such as `Store<Invoice>`. */
  readonly memberType?: string;
  readonly collectionKind?: CollectionKind;
  /** As on an attribute. */
  readonly redefines?: readonly string[];
  readonly subsets?: readonly string[];
  readonly derivedUnion?: boolean;
  readonly ordered?: boolean;
  readonly allowDuplicates?: boolean;
  readonly derived?: boolean;
}

export interface Substitution {
  /** Empty where the template is not in the model, so that only the order is known. */
  readonly formal: string;
  readonly actual: string;
  readonly formalClassifier?: Guid;
  readonly actualClassifier?: Guid;
}

/** For code that assembles a part of a model before handing it on. */
export type Draft<T> = { -readonly [Key in keyof T]: T[Key] };
