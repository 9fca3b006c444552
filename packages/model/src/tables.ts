/**
 * Tables follow Enterprise Architect's data-modelling profile. Keys and constraints are stereotyped operations whose
 * parameters name the columns. A foreign key also has an «FK» association from the referencing table, whose source
 * role names the «FK» operation and whose target role names the referenced key's operation.
 */
import { hasStereotype, tagValue } from './annotations';
import { isAssociation, isTable } from './classification';
import type { Annotated, Attribute, Connector, Element, Operation } from './model';
import type { ModelIndex } from './model-index';
import { foldName } from './names';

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

/** On a table with a cross reference: the product in whose SQL its defaults and options are written. */
export const writtenForTag = 'written for';

/** On a table or column that `ddl` has converted: the product that its SQL was written for. */
export const convertedFromTag = 'converted from';

/** It exists or loads as it is, so nothing of it is fitted to the product. */
export function isExact(element: Element): boolean {
  return tagValue(element, 'exact') === 'true' && tagValue(element, convertedFromTag) === undefined;
}

const generatedTag = 'generated';

/** The database computes its value. On a class's attribute such a tag may mean anything. */
export const isComputedIn = (table: Element, column: Attribute): boolean =>
  isExact(table) && (tagValue(column, generatedTag) ?? 'true') !== 'true';

/** An ordinary index or key over whole columns and all rows, which its parameters describe. */
export function isPlainIndex(index: Operation): boolean {
  const isOrdinary = /^((NON)?CLUSTERED)?$/i.test(tagValue(index, 'modifier') ?? '');
  return isOrdinary && ['where', 'definition'].every((tag) => tagValue(index, tag) === undefined);
}
/** On the check of a rule: the term for which its `code` was written. That SQL stands for as long as the rule does. */
export const writtenForTermTag = 'written for term';

export type DefinitionKind = 'view' | 'materialized view' | 'sequence' | 'procedure' | 'function' | 'trigger';

const definitionKinds: ReadonlyMap<string, DefinitionKind> = new Map([
  ['view', 'view'],
  ['materializedview', 'materialized view'],
  ['dbsequence', 'sequence'],
  ['sequence', 'sequence'],
  ['procedure', 'procedure'],
  ['proc', 'procedure'],
  ['function', 'function'],
  ['trigger', 'trigger'],
]);

/** What an element or operation is in a database, by its stereotype alone. */
export function definitionKindOf({ stereotypes = [] }: Annotated): DefinitionKind | undefined {
  return stereotypes.map((stereotype) => definitionKinds.get(foldName(stereotype))).find(Boolean);
}

/** The SQL of a view, sequence, procedure or function that is an element. Empty where it is yet to be written. */
export function definitionTextOf(element: Element): string | undefined {
  const names = (element.tags ?? []).map(({ name }) => name).filter((name) => /^(\w*def|definition)$/i.test(name));
  const texts = names.map((name) => tagValue(element, name) ?? '');
  return texts.find(Boolean) ?? texts[0];
}

/** Any other SQL that is kept as written, in the tag `sqldef`: a type, an extension, a partition, a policy. */
export function isKeptStatement(element: Element): boolean {
  return hasStereotype(element, 'statement') && tagValue(element, 'sqldef') !== undefined;
}

/** A view or the like that comes with its SQL, or a class that holds such things as its operations. */
export function isDatabaseObject(element: Element): boolean {
  if (!element.stereotypes || isTable(element)) return false;
  if (isKeptStatement(element)) return true;
  if (definitionKindOf(element))
    return (element.tags ?? []).some(({ name }) => /^(view|proc|func|seq)def$/i.test(name));
  const isContainer = ['procedures', 'stored procedures', 'functions', 'sequences'].some((it) =>
    hasStereotype(element, it),
  );
  return isContainer && (element.operations ?? []).some(definitionKindOf);
}
