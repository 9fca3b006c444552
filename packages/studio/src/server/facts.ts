/** All that a model says of an item, in words. A box in a diagram has room for less. */
import {
  columnNamesOf,
  foreignKeysOf,
  isTable,
  tagValue,
  type Attribute,
  type Connector,
  type ConnectorEnd,
  type Element,
  type ForeignKey,
  type Guid,
  type Item,
  type ModelIndex,
  type Operation,
  type Package,
} from '@mdakit/model';

export interface Fact {
  readonly label: string;
  readonly text: string;
  /** An element that it leads to. */
  readonly link?: { readonly guid: Guid; readonly name: string } | undefined;
}

const fact = (label: string, text: string | undefined): Fact[] => (text ? [{ label, text }] : []);

const linking = (label: string, element: Element | undefined, text = ''): Fact[] =>
  element ? [{ label, text, link: { guid: element.guid, name: element.name || '(unnamed)' } }] : [];

/** The names of those that are set. */
const wordsFor = (flags: Readonly<Record<string, unknown>>): string =>
  Object.keys(flags)
    .filter((word) => flags[word])
    .join(', ');

function boundsOf({ lowerBound = '1', upperBound = '1' }: Attribute | Operation): string {
  return lowerBound === upperBound ? lowerBound : `${lowerBound}..${upperBound}`;
}

/** As `Customer (id)`. */
export function referenceOf({ operation, referenced, referencedKey }: ForeignKey): string {
  const stated = (operation.parameters ?? []).flatMap((one) => tagValue(one, 'references') ?? []);
  return `${referenced.name} (${(stated.length > 0 ? stated : columnNamesOf(referencedKey)).join(', ')})`;
}

function typeFact(label: string, index: ModelIndex, { type, classifier }: Attribute | Operation): Fact[] {
  const element = index.element(classifier);
  return element ? linking(label, element) : fact(label, type);
}

function attributeFacts(index: ModelIndex, attribute: Attribute, holder: Element): Fact[] {
  const { isId, derived, constant, ordered, unique, notNull, autoNumber, allowDuplicates } = attribute;
  const isMember = !isTable(holder) && holder.kind !== 'Enumeration';
  const keys = isTable(holder) ? holder.operations?.filter((one) => columnNamesOf(one).includes(attribute.name)) : [];
  return [
    ...typeFact('Type', index, attribute),
    ...fact('Length', attribute.length),
    ...fact('Precision', attribute.precision),
    ...fact('Scale', attribute.scale),
    ...fact('Multiplicity', isMember ? boundsOf(attribute) : undefined),
    ...fact('Default', attribute.default),
    ...fact('Visibility', isMember ? (attribute.scope ?? 'Public').toLowerCase() : undefined),
    ...fact(
      'Is',
      wordsFor({
        'an identifier': isId,
        derived,
        'read-only': constant,
        static: attribute.static,
        ordered,
        unique,
        'not unique': allowDuplicates,
        'not null': notNull,
        numbered: autoNumber,
      }),
    ),
    ...fact('Part of', keys?.map(({ name }) => name).join(', ')),
    ...fact('Redefines', attribute.redefines?.join(', ')),
    ...fact('Subsets', attribute.subsets?.join(', ')),
  ];
}

const keyFacts = (key: ForeignKey): Fact[] => [
  ...fact('Columns', columnNamesOf(key.operation).join(', ')),
  ...linking('Refers to', key.referenced, referenceOf(key).slice(key.referenced.name.length + 1)),
  ...fact('On delete', tagValue(key.operation, 'Delete')?.toLowerCase()),
  ...fact('On update', tagValue(key.operation, 'Update')?.toLowerCase()),
];

function operationFacts(index: ModelIndex, operation: Operation, holder: Element): Fact[] {
  const key = isTable(holder) ? foreignKeysOf(index, holder).find((one) => one.operation === operation) : undefined;
  if (key) return keyFacts(key);
  if (isTable(holder))
    return [...fact('Columns', columnNamesOf(operation).join(', ')), ...fact('Condition', operation.code)];
  const parameters = (operation.parameters ?? []).map((one) => {
    const bounds = boundsOf({ ...one, parameters: [] });
    const parts = [
      one.kind,
      `${one.name}${one.type ? `: ${one.type}` : ''}`,
      bounds !== '1' && `[${bounds}]`,
      one.default && `= ${one.default}`,
    ];
    return { label: 'Parameter', text: parts.filter(Boolean).join(' ') };
  });
  return [
    ...parameters,
    ...typeFact('Returns', index, operation),
    ...fact('Visibility', (operation.scope ?? 'Public').toLowerCase()),
    ...fact('Is', wordsFor({ abstract: operation.abstract, static: operation.static, 'a query': operation.isQuery })),
  ];
}

/** As `lines [1..*]`. */
export const endText = ({ role, multiplicity }: ConnectorEnd): string =>
  [role, multiplicity && `[${multiplicity}]`].filter(Boolean).join(' ');

function endFacts(label: string, index: ModelIndex, end: ConnectorEnd): Fact[] {
  const { aggregation, navigability, ordered, derived, qualifier, changeable } = end;
  const more = wordsFor({
    [`the whole (${aggregation})`]: aggregation,
    [navigability === 'Navigable' ? 'navigable' : 'not navigable']: navigability,
    ordered,
    derived,
    'read-only': changeable === 'frozen',
    [`qualified by ${qualifier}`]: qualifier,
  });
  const [element, text] = [index.element(end.element), [endText(end), more, end.notes].filter(Boolean).join(' · ')];
  return element ? linking(label, element, text) : fact(label, `${end.elementName ?? 'Outside the model'} ${text}`);
}

export function foreignKeyFor(index: ModelIndex, connector: Connector): ForeignKey | undefined {
  const table = index.element(connector.source.element);
  return table && isTable(table) ? foreignKeysOf(index, table).find((key) => key.connector === connector) : undefined;
}

function connectorFacts(index: ModelIndex, connector: Connector): Fact[] {
  const key = foreignKeyFor(index, connector);
  // The roles of a foreign key's connector only repeat the names of the keys.
  const shown = (end: ConnectorEnd): ConnectorEnd => (key ? { ...end, role: undefined } : end);
  return [
    ...(key ? keyFacts(key) : []),
    ...endFacts('From', index, shown(connector.source)),
    ...endFacts('To', index, shown(connector.target)),
    ...linking('Association class', index.element(connector.associationClass)),
  ];
}

function elementFacts(index: ModelIndex, element: Element): Fact[] {
  const association = index.associationOf(element.guid);
  return [
    ...fact('Is', wordsFor({ abstract: element.abstract, 'a leaf': element.isLeaf })),
    ...fact(isTable(element) ? 'Database' : 'Language', element.language),
    ...fact('Bases', element.parents?.map(({ name }) => name).join(', ')),
    ...(association
      ? [...endFacts('Joins', index, association.source), ...endFacts('With', index, association.target)]
      : []),
  ];
}

export function factsOf(index: ModelIndex, item: Item, holder: Element | Package): Fact[] {
  const shared = [
    ...fact('Stereotypes', item.stereotypes?.map((one) => `«${one}»`).join(' ')),
    ...fact('Alias', item.alias),
  ];
  const connector = index.connector(item.guid);
  if (connector) return [...connectorFacts(index, connector), ...shared];
  if (!('kind' in holder)) return shared;
  const attribute = holder.attributes?.find((one) => one === item);
  const operation = holder.operations?.find((one) => one === item);
  if (attribute) return [...attributeFacts(index, attribute, holder), ...shared];
  return [...(operation ? operationFacts(index, operation, holder) : elementFacts(index, holder)), ...shared];
}
