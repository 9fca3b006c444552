/** The fields that only the templates of `jpa` ask for. */
import { ownIdentifiersOf } from '@mdakit/storage';
import { required, summary, type Run, type Scope, type TemplateFields } from '@mdakit/template-engine';
import type { Element } from '@mdakit/model';
import { isEntity } from './entities';
import { hasKeyProperties, isKeyMember, keySourceOf } from './entity-keys';
import { allEntities } from './entity-names';
import { heldMembersOf, isMappedByHeirs, mappingOf } from './member-mapping';
import { fateOfMovedParts } from './moved-parts';
import { hasMixedCaseNames } from './tables';
import { convertsGuids, needsTextAsKey, textKeysOf } from './text-keys';

const isTextKey = (run: Run, scope: Scope): boolean =>
  mappingOf(run, scope)?.column?.isInKey === true && isKeyMember(run, scope) && needsTextAsKey(run, scope);

/** One of the members of its key is a text key, or refers to an entity that has nothing else for a key. */
function hasTextInKey(run: Run, entity: Element): boolean {
  const isText = (source: Element): boolean =>
    ownIdentifiersOf(run, source).length === 1 && textKeysOf(run, source).length > 0;
  return (
    textKeysOf(run, entity).length > 0 ||
    ownIdentifiersOf(run, entity).some(({ target }) => target && isText(keySourceOf(run, target)))
  );
}

const entityMapsProperties = summary('entity maps properties', (run, guid) => {
  const entity = run.index.element(guid);
  if (!entity) return false;
  return (
    hasKeyProperties(run, entity) ||
    textKeysOf(run, entity).length > 0 ||
    heldMembersOf(run, entity).some(({ declared }) => isMappedByHeirs(run, declared))
  );
});

/** Some entity of the model maps a property, and not only fields. */
const mapsProperties = summary('maps properties', (run) =>
  allEntities(run).some(({ guid }) => entityMapsProperties(run, guid)),
);

/** Hibernate fails on most key classes that hold another, and takes the entity in its place. */
const isEntityInKey = (run: Run, scope: Scope): boolean =>
  run.option('provider') === 'hibernate' && (mappingOf(run, scope)?.columns?.length ?? 0) > 1;

export const jpaFields: readonly TemplateFields[] = [
  { on: ['package', 'attribute', 'link'], fields: { convertsGuids: (_scope, run) => convertsGuids(run) } },
  { on: ['package'], fields: { hasMixedCaseNames: (_scope, run) => hasMixedCaseNames(run) } },
  {
    on: ['element'],
    fields: {
      textKeys: ({ element }, run) =>
        element && isEntity(run, element) ? textKeysOf(run, element).map((one) => run.viewOf(one)) : [],
      mapsProperties: (_scope, run) => mapsProperties(run),
      hasTextInKey: ({ element }, run) => hasTextInKey(run, required(element)),
    },
  },
  {
    on: ['attribute', 'link'],
    fields: {
      isTextKey: (scope, run) => isTextKey(run, scope),
      isEntityInKey: (scope, run) => isEntityInKey(run, scope),
      keepsMovedParts: (scope, run) => fateOfMovedParts(run, scope) === 'kept',
      losesMovedParts: (scope, run) => fateOfMovedParts(run, scope) === 'lost',
    },
  },
];
