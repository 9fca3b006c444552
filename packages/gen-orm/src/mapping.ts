/** Where an entity's member is stored. Templates read these objects, so `object` stands for a view. */
import type { MappedColumn, MappedTable } from './tables';

/** A column that refers to one of a key. */
export interface JoinColumn {
  readonly column: MappedColumn;
  readonly referenced: MappedColumn;
  /** The key that it refers to holds a reference or a value. */
  readonly isToCompoundKey?: boolean;
  /** The attribute whose type it has. */
  readonly key: object;
  /** The attribute of the class that is this column, where there is one. */
  readonly member?: object | undefined;
  /** Tells it from every other column of the hierarchy. */
  readonly label: string;
  /** The class has a property of that name. */
  readonly isProperty?: boolean;
}

/** A member of an embedded value: a column, or a further value. */
export interface Part {
  readonly member: object;
  /** The members that lead to it from the outermost value, and itself. */
  readonly path: readonly object[];
  readonly isOptional: boolean;
  readonly column?: MappedColumn;
  readonly parts?: readonly Part[];
}

/** One level of a collection: a position, the key of a map, or for a set neither. */
export interface Place {
  readonly column?: MappedColumn | undefined;
  readonly key?: object | undefined;
  /** The attribute of the far class that holds the key already. */
  readonly member?: object | undefined;
  /** A name for a property that holds it. */
  readonly label: string;
}

export interface Mapping {
  /**
   * `column` and `embedded` are in the entity's row, and so is the key of a `reference`. The far class has the key of
   * an `inverse`. `values` and `links` have a table. An end is reached `through` the objects of its association class.
   */
  readonly kind: 'column' | 'embedded' | 'reference' | 'inverse' | 'values' | 'links' | 'through' | 'none';
  /** Of `none`: why a member that has a value is not stored. */
  readonly reason?: string;
  readonly column?: MappedColumn | undefined;
  readonly parts?: readonly Part[] | undefined;
  /** Those of the parts, at any depth, that are columns. */
  readonly leaves?: readonly Part[] | undefined;
  readonly table?: MappedTable;
  /** They refer to the member's value, or of an `inverse` to its owner. */
  readonly columns?: readonly JoinColumn[] | undefined;
  /** In a table of its own, they refer to the member's owner. */
  readonly ownerColumns?: readonly JoinColumn[];
  readonly places?: readonly Place[];
  /** One of its places has a column. */
  readonly hasPlaces?: boolean;
  /** The entity that it leads to, and the mapped member of that which leads back. */
  readonly target?: object | undefined;
  readonly back?: object | undefined;
  /** Of `links`: this end writes the table. */
  readonly isOwner?: boolean;
  /** Another member writes its column. */
  readonly isReadOnly?: boolean;
  /** Of `through`: the member that holds the objects of the association class, and their member for this end. */
  readonly holder?: object;
  readonly step?: object;
}

export const unmapped = (reason: string): Mapping => ({ kind: 'none', reason });

export const noColumn = unmapped('the results of ddl have no column for it');

// prettier-ignore
export const mappingParts = [
  'kind', 'reason', 'column', 'parts', 'leaves', 'table', 'columns', 'ownerColumns', 'places', 'hasPlaces', 'target',
  'back', 'isOwner', 'isReadOnly', 'holder', 'step', 'referenced', 'key', 'member', 'label', 'path', 'sqlName',
  'delimited', 'sqlType', 'isNullable', 'isInKey', 'isNumbered', 'maxLength', 'cascades', 'whole', 'fraction', 'owner',
  'isProperty', 'isComputed', 'hasEnumType', 'foreignKey', 'origin', 'isToCompoundKey', 'definition',
];
