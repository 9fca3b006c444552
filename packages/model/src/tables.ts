/**
 * Tables follow Enterprise Architect's data-modelling profile. Keys and constraints are stereotyped operations whose
 * parameters name the columns. A foreign key also has an «FK» association from the referencing table, whose source
 * role names the «FK» operation and whose target role names the referenced key's operation.
 */
import { hasStereotype } from './annotations';
import { isAssociation } from './classification';
import type { Attribute, Connector, Element, Operation } from './model';
import type { ModelIndex } from './model-index';

export interface ForeignKey {
  readonly operation: Operation;
  readonly connector: Connector;
  readonly referenced: Element;
  /** The «PK» or «unique» operation that is referred to, if the table has one. */
  readonly referencedKey: Operation | undefined;
}

export function constraintsOf(table: Element, stereotype: 'PK' | 'FK' | 'unique' | 'index' | 'check'): Operation[] {
  return (table.operations ?? []).filter((operation) => hasStereotype(operation, stereotype));
}

export function primaryKeyOf(table: Element): Operation | undefined {
  return table.operations?.find((operation) => hasStereotype(operation, 'PK'));
}

export function columnNamesOf(constraint: Operation | undefined): string[] {
  return (constraint?.parameters ?? []).map(({ name }) => name);
}

/** The foreign keys that a table holds and whose referenced table is in the model. */
export function foreignKeysOf(index: ModelIndex, table: Element): ForeignKey[] {
  const outgoing = new Map<string | undefined, Connector>();
  for (const connector of index.connectorsOf(table.guid)) {
    if (connector.source.element === table.guid && isAssociation(connector)) {
      outgoing.set(connector.source.role, connector);
    }
  }
  return constraintsOf(table, 'FK').flatMap((operation) => {
    const connector = outgoing.get(operation.name);
    const referenced = index.element(connector?.target.element);
    if (!connector || !referenced) return [];
    const named = referenced.operations?.find(({ name }) => name === connector.target.role);
    return [{ operation, connector, referenced, referencedKey: named ?? primaryKeyOf(referenced) }];
  });
}

export function isMarkedIdentifier(attribute: Attribute): boolean {
  return attribute.isId === true || hasStereotype(attribute, 'id') || hasStereotype(attribute, 'PK');
}
