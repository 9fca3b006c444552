/** The fields for what a model itself says about its tables: names, keys, indexes and housekeeping. */
import { isEnumeration, isMarkedAsKey, tagValue, type Element } from '@mdakit/model';
import { itemOf, required, type Run, type Scope, type TemplateFields } from '@mdakit/template-engine';
import { housekeepingIn, housekeepingObstacleOf } from './housekeeping';
import { memberScope } from './member-scopes';
import { isMarkedAsIndexed } from './stated-indexes';
import { hasCompoundKey, statedKeyOf } from './stated-keys';
import { statedNameOf } from './stated-names';
import { indexesInTableOf } from './table-indexes';

function indexesOf(run: Run, table: Element): object[] {
  return indexesInTableOf(run, table).map(({ kind, owner, paths, columns }) => ({
    kind,
    owner: run.viewOfElement(owner),
    name: paths.flatMap((path) => path.map(({ name }) => name)).join('_'),
    text: paths.map((path) => path.map(({ name }) => name).join('.')).join(', '),
    identity: paths.map((path) => path.map(({ id }) => id).join('.')).join(' '),
    columns,
  }));
}

/** An enumeration's own tag `enumerations` takes the place of the option. */
function hasLookupTable(run: Run, element: Element): boolean {
  const stated = tagValue(element, 'enumerations')?.trim().toLowerCase();
  return (
    isEnumeration(element) && (stated === 'lookup' || (stated !== 'check' && run.option('enumerations') === 'lookup'))
  );
}

function identifiesClass({ element, attribute, link }: Scope, run: Run): boolean {
  return statedKeyOf(run, required(element)).some(({ member, stored }) =>
    attribute ? member.attribute === attribute : stored.link?.id === link?.id,
  );
}

export const statedFields: readonly TemplateFields[] = [
  {
    on: ['element', 'attribute', 'link', 'connector'],
    fields: {
      statedTable: (scope) => statedNameOf(itemOf(scope), 'table'),
      statedSchema: (scope) => statedNameOf(itemOf(scope), 'schema'),
    },
  },
  {
    on: ['element'],
    fields: {
      hasLookupTable: ({ element }, run) => hasLookupTable(run, required(element)),
      hasCompoundKey: ({ element }, run) => hasCompoundKey(run, required(element)),
      identifyingMembers: (scope, run) =>
        statedKeyOf(run, required(scope.element)).map(({ stored }) => run.viewOf(memberScope(scope, stored))),
      indexes: ({ element }, run) => indexesOf(run, required(element)),
    },
    parts: ['kind', 'owner', 'text', 'identity', 'columns', 'source'],
  },
  {
    on: ['attribute', 'link'],
    fields: {
      statedColumn: (scope) => statedNameOf(itemOf(scope), 'column'),
      statedType: (scope) => statedNameOf(itemOf(scope), 'type'),
      isIndexed: (scope) => isMarkedAsIndexed(itemOf(scope)),
      isMarkedAsKey: (scope) => isMarkedAsKey(scope),
      identifiesClass,
    },
  },
  {
    on: ['attribute'],
    fields: {
      housekeeping: (scope, run) => housekeepingIn(run, scope) ?? '',
      housekeepingObstacle: (scope, run) => housekeepingObstacleOf(run, scope),
    },
  },
];
