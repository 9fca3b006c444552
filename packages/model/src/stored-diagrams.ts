/** Diagrams as their authors laid them out: sparse data in whole pixels, with y growing downwards. */
import type { Guid } from './guid';
import type { ConnectorKind } from './kinds';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Rectangle extends Point {
  readonly width: number;
  readonly height: number;
}

/** As in `#ffcc00`. */
export type Colour = string;

export const visibilities = ['Public', 'Protected', 'Private', 'Package'] as const;
export type Visibility = (typeof visibilities)[number];

/** What a box shows where the model holds nothing for it. An `element` or `package` lies outside the file. */
export interface StandIn {
  readonly kind: 'note' | 'text' | 'boundary' | 'point' | 'element' | 'package';
  readonly text?: string;
}

export interface StoredBox extends Rectangle {
  /** An element or package, or the stand-in's own GUID. Several boxes may show one. */
  readonly subject: Guid;
  readonly standIn?: StandIn;
  readonly fill?: Colour;
  readonly border?: Colour;
  readonly ink?: Colour;
  readonly fontSize?: number;
  readonly hiddenAttributes?: readonly Visibility[];
  readonly hiddenOperations?: readonly Visibility[];
  /** Each by the `shortGuid` of the feature. */
  readonly hiddenFeatures?: readonly string[];
  readonly hidesStereotype?: boolean;
  readonly showsInherited?: boolean;
  readonly showsConstraints?: boolean;
  readonly showsNotes?: boolean;
  /** The connectors that a note is tied to. */
  readonly about?: readonly Guid[];
}

/** All that Enterprise Architect keeps of a hidden feature. */
export const shortGuid = (guid: Guid): string => guid.slice(1, 7);

export const centreOf = ({ x, y, width, height }: Rectangle): Point => ({
  x: x + Math.floor(width / 2),
  y: y + Math.floor(height / 2),
});

// prettier-ignore
export const labelNames = [
  'sourceMultiplicity', 'sourceRole', 'name', 'stereotype', 'targetRole', 'targetMultiplicity',
] as const;
export type LabelName = (typeof labelNames)[number];

export interface StoredLabel {
  readonly hidden?: boolean;
  /** As its author's tool drew it. */
  readonly width?: number;
  /** From its usual place. */
  readonly offset?: Point;
  /** Its top left corner, from a tool that stores that instead. */
  readonly at?: Point;
}

export interface StoredEnd {
  /** From the centre of the box to the point that the line aims at. */
  readonly offset?: Point;
  /** Which of the boxes of its element, counted from 0. */
  readonly copy?: number;
}

/** All but the default run at right angles. A tree leaves towards its parent, and a lateral tree from the side. */
export type Route = 'square' | 'rounded' | 'tree' | 'sideways tree' | 'lateral tree' | 'sideways lateral tree';

export interface StoredLine {
  /** A connector, or the stand-in's own GUID. */
  readonly subject: Guid;
  /** Where the model holds no connector for it. */
  readonly standIn?: { readonly kind: ConnectorKind; readonly source: Guid; readonly target: Guid };
  readonly hidden?: boolean;
  readonly route?: Route;
  /** From the source to the target. */
  readonly bends?: readonly Point[];
  readonly source?: StoredEnd;
  readonly target?: StoredEnd;
  readonly colour?: Colour;
  readonly thickness?: number;
  readonly labels?: { readonly [Name in LabelName]?: StoredLabel };
}

export interface StoredDiagram {
  readonly guid: Guid;
  readonly name: string;
  /** A package or element, or the model's root. */
  readonly owner: Guid;
  readonly notes?: string;
  /** From back to front. */
  readonly boxes: readonly StoredBox[];
  /** A connector between two boxes is shown even when it is not listed here. */
  readonly lines: readonly StoredLine[];
  readonly usesAliases?: boolean;
  /** An element from another package has that package's name before its own. */
  readonly namesPackages?: boolean;
  /** A box names those of its bases that the diagram lacks. */
  readonly namesBases?: boolean;
  /** A package lists what it holds. */
  readonly listsContents?: boolean;
  /** What an operation shows of its parameters. By default names and types. */
  readonly parameters?: 'none' | 'types' | 'names';
}
