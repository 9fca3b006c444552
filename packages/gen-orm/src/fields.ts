/** The fields by which templates see classes as entities. They are empty unless the transformation follows `ddl`. */
import { literalsOf, type Element } from '@mdakit/model';
import {
  dataBaseOf,
  elementScopeOf,
  housekeepingIn,
  isEmbedded,
  isMarkedAsValue,
  origins,
  scopeOfMember,
  topBaseOf,
} from '@mdakit/storage';
import {
  attributeScope,
  declaredMembersOf,
  required,
  type Run,
  type Scope,
  type TemplateField,
  type TemplateFields,
} from '@mdakit/template-engine';
import { associationObjectsOf } from './code-members';
import { collectionFormOf, hasValueRows, isOrderedLinks, writesPlaces } from './collection-forms';
import {
  mappedHeirsOf,
  counterOf,
  entityFamilyOf,
  hasRows,
  isEntity,
  keyColumnsOf,
  obstacleFor,
  ownTableOf,
} from './entities';
import { hasKeyProperties, isKeyMember, keyMembersOf, keyNamesOf, keyOf, keySourceOf, isKeyValue } from './entity-keys';
import { allEntities, entityNameOf, entitySetNameOf, legalTypeName } from './entity-names';
import { jpaFields } from './jpa-fields';
import { mappingParts } from './mapping';
import { heldMembersOf, hiddenReferencesOf, isMappedByHeirs, mappingOf, renamedMembersOf } from './member-mapping';
import { hasPartProperties, hasPlainParts } from './part-properties';
import { hasPlainLiterals } from './plain-literals';
import { sizesOf } from './sizes';
import { isOwnedValue, storedKindFields } from './stored-kinds';
import { enumerationNameOf, storedCommonTypesOf, storedEnumerationsOf } from './stored-types';

const ofClass =
  (read: (run: Run, element: Element) => unknown): TemplateField =>
  (scope, run) =>
    read(run, required(scope.element));

const ofEntity = (read: (run: Run, entity: Element) => unknown): TemplateField =>
  ofClass((run, element) => (isEntity(run, element) ? read(run, element) : undefined));

function mappedAs(run: Run, element: Element): string {
  if (isEntity(run, element)) return 'entity';
  if (mappedHeirsOf(run, element).length > 0) return 'superclass';
  return run.followed && isEmbedded(run, element) ? 'value' : '';
}

function discriminatorOf(run: Run, entity: Element): object | undefined {
  const top = topBaseOf(run, entity);
  const table = ownTableOf(run, top);
  const column = table?.column(origins.ofClass('discriminator', top));
  return column && { column, value: table?.textFor(entity.guid) };
}

/** Its key is one number, which it gets when it is first stored. */
function isNumberedEntity(run: Run, entity: Element): boolean {
  const [first, second] = keyColumnsOf(run, topBaseOf(run, entity)) ?? [];
  return second === undefined && (first?.isNumbered === true || counterOf(run, entity) !== undefined);
}

/** The stored times of saves that the class has fields for. */
function timestampsOf(run: Run, element: Element): Scope[] {
  return declaredMembersOf(run.index, element)
    .filter(({ attribute }) => attribute?.tags ?? attribute?.stereotypes)
    .map((member) => scopeOfMember(run, element, member))
    .filter((scope) => (housekeepingIn(run, scope) ?? 'version') !== 'version' && mappingOf(run, scope)?.column);
}

/** Of literals with one name, the first. */
function distinctLiteralsOf(run: Run, scope: Scope): object[] {
  const literals = literalsOf(run.index, required(scope.element));
  const distinct = literals.filter((one, at) => literals.findIndex(({ name }) => name === one.name) === at);
  return distinct.map((literal) => run.viewOf(attributeScope(scope, literal)));
}

export const ormFields: readonly TemplateFields[] = [
  ...jpaFields,
  ...storedKindFields,
  {
    on: ['package'],
    fields: {
      entities: (_scope, run) => allEntities(run).map((entity) => run.viewOfElement(entity)),
      storedTypes: (_scope, run) => storedCommonTypesOf(run).join(';'),
      storedEnumerations: (_scope, run) => [...storedEnumerationsOf(run).keys()].map((one) => run.viewOfElement(one)),
    },
  },
  {
    on: ['element'],
    fields: {
      mappedAs: ofClass(mappedAs),
      mappingObstacle: ofClass((run, element) => (hasRows(run, element) ? obstacleFor(run, element) : '')),
      entityName: ofClass((run, element) => enumerationNameOf(run, element.guid) || entityNameOf(run, element)),
      hasOwnEntityName: ofEntity(
        (run, entity) =>
          entityNameOf(run, entity) !== legalTypeName(run, entity) || run.index.outerOf(entity.guid) !== undefined,
      ),
      entitySetName: ofEntity(entitySetNameOf),
      entityBase: ofEntity((run, entity) => run.viewOfElement(dataBaseOf(run, entity))),
      // The most specific come first.
      entityHeirs: ofEntity((run, entity) =>
        entityFamilyOf(run, entity)
          .slice(1)
          .reverse()
          .map((one) => run.viewOfElement(one)),
      ),
      table: ofEntity(ownTableOf),
      keyColumns: ofEntity(keyOf),
      hasRenamedKey: ofEntity((run, entity) => keyNamesOf(run, entity) !== keyNamesOf(run, topBaseOf(run, entity))),
      keyMembers: ofEntity(keyMembersOf),
      keySource: ofEntity((run, entity) => run.viewOfElement(keySourceOf(run, entity))),
      discriminator: ofEntity(discriminatorOf),
      counter: ofEntity(counterOf),
      isNumberedEntity: ofEntity(isNumberedEntity),
      heldMembers: ofEntity((run, entity) => heldMembersOf(run, entity).map(({ own }) => run.viewOf(own))),
      membersToBridge: ofEntity((run, entity) =>
        heldMembersOf(run, entity).flatMap(({ own, declared }) =>
          isMappedByHeirs(run, declared) ? run.viewOf(own) : [],
        ),
      ),
      hiddenReferences: ofEntity((run, entity) =>
        hiddenReferencesOf(run, entity).map(({ scope, mapping }) => ({ member: run.viewOf(scope), mapping })),
      ),
      renamedMembers: ofEntity((run, entity) =>
        renamedMembersOf(run, entity).map(({ scope, mapping }) => ({ member: run.viewOf(scope), mapping })),
      ),
      associationObjects: ofEntity((run, entity) =>
        associationObjectsOf(run, entity).map(({ attribute }) =>
          run.viewOf(attributeScope(elementScopeOf(run, entity), attribute)),
        ),
      ),
      hasKeyProperties: ofEntity(hasKeyProperties),
      timestamps: ofClass((run, element) => timestampsOf(run, element).map((scope) => run.viewOf(scope))),
      hasUpdateTime: ofClass((run, element) =>
        timestampsOf(run, element).some((scope) => housekeepingIn(run, scope) === 'updated'),
      ),
      isKeyValue: ofClass((run, element) => isKeyValue(run, element.guid)),
      isValue: ofClass((_run, element) => isMarkedAsValue(element)),
      hasPlainLiterals: ofClass(hasPlainLiterals),
      distinctLiterals: (scope, run) => distinctLiteralsOf(run, scope),
    },
    parts: mappingParts,
  },
  {
    on: ['attribute', 'link'],
    fields: {
      isKeyMember: (scope, run) => isKeyMember(run, scope),
      storedLength: (scope, run) => sizesOf(run, scope).length,
      storedDigits: (scope, run) => sizesOf(run, scope).digits,
      hasRowClass: (scope, run) => collectionFormOf(run, scope) === 'row class',
      hasValueRows: (scope, run) => hasValueRows(run, scope),
      hasPlainParts: (scope, run) => hasPlainParts(run, scope),
      hasRowView: (scope, run) => collectionFormOf(run, scope) === 'row view',
      isPositionedList: (scope, run) => collectionFormOf(run, scope) === 'positioned list',
      isOrderedLinks: (scope, run) => isOrderedLinks(run, scope),
      writesPlaces: (scope, run) => writesPlaces(run, scope),
      isOwnedValue: (scope, run) => isOwnedValue(run, scope),
      hasPartProperties: (scope, run) => hasPartProperties(run, scope),
      mapping: (scope, run) => mappingOf(run, scope),
      isMappedByHeirs: (scope, run) => isMappedByHeirs(run, scope),
    },
  },
];
