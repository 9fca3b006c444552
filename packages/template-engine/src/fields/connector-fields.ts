import { tagValue, type Attribute, type Connector, type ConnectorEnd, type Link, type Operation } from '@mdakit/model';
import type { Run } from '../run';
import type { Scope } from '../scope';
import { elementReaders, elementTypeOf } from './element-fields';
import { attributeReaders, operationReaders } from './feature-fields';
import { annotations, family, identity, inScope, verbatim, type Field, type Reader, type Readers } from './field';
import { qualifiedTypeOf } from './qualified-names';
import { stored } from './repository-fields';

const connectorIn = inScope('connector');
const attachedElementReaders = { ...elementReaders, Type: elementTypeOf };

const connectorReaders: Readers<Connector> = {
  ...identity,
  Direction: ({ direction }) => direction ?? 'Unspecified',
  Effect: (connector) => tagValue(connector, 'effect'),
  Guard: (connector) => tagValue(connector, 'guard'),
  IsAssociationClass: ({ associationClass }) => associationClass !== undefined,
  Trigger: (connector) => tagValue(connector, 'trigger'),
  Type: ({ kind }) => kind,
  Weight: (connector) => tagValue(connector, 'weight'),
};

const endReaders = {
  ...annotations,
  ...verbatim<ConnectorEnd>(
    'allowDuplicates',
    'constraint',
    'derived',
    'derivedUnion',
    'memberType',
    'multiplicity',
    'ordered',
    'qualifier',
  ),
  Access: ({ access }) => access ?? 'Public',
  Aggregation: ({ aggregation }) => aggregation ?? 'none',
  Changeable: ({ changeable }) => changeable ?? 'none',
  Containment: ({ containment }) => containment ?? 'Unspecified',
  Navigability: ({ navigability }) => navigability ?? 'Unspecified',
  Role: ({ role }) => role,
  Scope: ({ scope }) => scope ?? 'instance',
} satisfies Readers<ConnectorEnd>;

const nameAt = ({ element, elementName }: ConnectorEnd, { index }: Run): string | undefined =>
  index.element(element)?.name ?? elementName;

type Side = 'source' | 'target';

/** Whether the class at the other end owns this one. Nothing where the file does not say. */
function isOwned(connector: Connector, side: Side, run: Run): boolean | undefined {
  const setting = stored(`${side}Owned`)(connector, run);
  return setting === undefined ? undefined : setting !== '0';
}

const isOwnedByClass = ({ connector, far, navigable }: Link, run: Run): boolean =>
  isOwned(connector, far === connector.source ? 'source' : 'target', run) ?? navigable;

/** The fields of the attribute or operation that an end is attached to. */
function featureFields(prefix: string, side: Side): Field[] {
  const featureIn = (scope: Scope, run: Run): { attribute?: Attribute; operation?: Operation } | undefined => {
    const connector = connectorIn(scope);
    const wanted = connector && stored(`${side}Feature`)(connector, run);
    const { attributes, operations } = run.index.element(connector?.[side].element) ?? {};
    const isIt = ({ guid }: { guid: string }): boolean => guid === wanted;
    return wanted === undefined ? undefined : { attribute: attributes?.find(isIt), operation: operations?.find(isIt) };
  };
  const readers = Object.keys({ ...attributeReaders, ...operationReaders }).map((key) => {
    const read: Reader<NonNullable<ReturnType<typeof featureIn>>> = ({ attribute, operation }, ...rest) =>
      attribute
        ? attributeReaders[key]?.(attribute, ...rest)
        : operation && operationReaders[key]?.(operation, ...rest);
    return [key, read] as const;
  });
  return family(`${prefix}Feature`, featureIn, {
    ...Object.fromEntries(readers),
    Type: ({ attribute, operation }) => (attribute ? 'Attribute' : operation && 'Operation'),
  });
}

function endFields(prefix: string, side: Side): Field[] {
  const endIn = (scope: Scope): ConnectorEnd | undefined => connectorIn(scope)?.[side];
  return [
    ...family(prefix, endIn, endReaders),
    ...family<Connector>(prefix, connectorIn, { Owned: (connector, run) => isOwned(connector, side, run) }),
    ...featureFields(prefix, side),
    ...family(`${prefix}Elem`, (scope, { index }) => index.element(endIn(scope)?.element), attachedElementReaders),
    // These two are known also of an element that lies outside the model.
    ...family(`${prefix}Elem`, endIn, { GUID: ({ element }) => element, Name: nameAt }),
  ];
}

export function collectionClassOf(link: Link | undefined, run: Run): string {
  if (!link || link.multiplicity.upper <= 1) return '';
  const collection = link.far.memberType ?? run.option('genOptDefaultCollectionClass');
  return collection.replaceAll('#TYPE#', () => nameAt(link.far, run) ?? '');
}

const linkFields = (): Field[] => [
  ...family<ConnectorEnd>('linkAtt', (scope) => inScope('link')(scope)?.far, {
    ...annotations,
    Access: endReaders.Access,
    Aggregation: endReaders.Aggregation,
    Containment: endReaders.Containment,
    Name: nameAt,
    QualName: ({ element, elementName }, { index }) =>
      qualifiedTypeOf({ type: elementName, classifier: element }, index),
    Role: endReaders.Role,
    TargetScope: endReaders.Scope,
  }),
  ...family('link', inScope('link'), {
    AttCollectionClass: collectionClassOf,
    AttOwnedByAssociation: (link, run) => !isOwnedByClass(link, run),
    AttOwnedByClass: isOwnedByClass,
    Card: ({ far }) => far.multiplicity,
  }),
  ...family<Connector>('link', connectorIn, {
    GUID: identity.GUID,
    IsAssociationClass: ({ associationClass }) => associationClass !== undefined,
    IsBound: ({ substitutions }) => substitutions !== undefined,
    ParamSubs: ({ substitutions }) => substitutions?.map(({ actual }) => actual).join(', '),
    Stereotype: identity.Stereotype,
    Tag: identity.Tag,
    VirtualInheritance: (connector, run) => stored('virtual')(connector, run) !== undefined,
  }),
  ...family('linkParent', inScope('base'), {
    Name: ({ name }) => name,
    QualName: ({ name, element }, { index }) => qualifiedTypeOf({ type: name, classifier: element?.guid }, index),
  }),
];

export const connectorFields = (): Field[] => [
  ...family('connector', connectorIn, connectorReaders),
  ...endFields('connectorSource', 'source'),
  ...endFields('connectorDest', 'target'),
  ...family(
    'connectorAssociationClassElem',
    (scope, { index }) => index.element(connectorIn(scope)?.associationClass),
    attachedElementReaders,
  ),
  ...family('parameterSubstitution', inScope('substitution'), {
    Formal: ({ formal }) => formal,
    Actual: ({ actual }) => actual,
    ActualClassifier: ({ actualClassifier }) => actualClassifier,
  }),
  ...linkFields(),
];
