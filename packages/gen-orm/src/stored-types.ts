/** The types of all values in columns, for the converters that some of them need. */
import { isEnumeration, type Element } from '@mdakit/model';
import { isEmbedded, oncePerRun, scopeOfMember, storedMembersOf } from '@mdakit/storage';
import { commonTypeOf, nestingOf, summary, type Run, type Scope, type TypeStructure } from '@mdakit/template-engine';
import { hasClass } from './entities';
import { allEntities, flatNames } from './entity-names';
import { heldMembersOf, mappingOf } from './member-mapping';

const partScopesOf = (run: Run, value: Element): Scope[] =>
  storedMembersOf(run, value).map((member) => scopeOfMember(run, value, member));

function typesIn(run: Run, scope: Scope): TypeStructure[] {
  const { levels, item } = nestingOf(scope, run);
  const keys = levels.flatMap((level) => level?.structure ?? []);
  if (item.kind !== 'element' || !isEmbedded(run, item.element)) return [...keys, item];
  return [...keys, ...partScopesOf(run, item.element).flatMap((part) => typesIn(run, part))];
}

/** The common types and the GUIDs of the enumerations that some members hold. */
function summedUp(run: Run, members: readonly Scope[]): [common: string[], enumerations: string[]] {
  const types = [...new Set(members.flatMap((one) => typesIn(run, one)))];
  const names = types.flatMap((type) => (type.kind === 'value' ? type.names : []));
  return [
    [...new Set(names.map((type) => commonTypeOf(run, { type })))],
    types.flatMap((type) => (type.kind === 'element' && isEnumeration(type.element) ? type.element.guid : [])),
  ];
}

const typesInEntity = summary('types in entity', (run, guid) => {
  const entity = run.index.element(guid);
  const members = entity ? heldMembersOf(run, entity).map(({ own }) => own) : [];
  return summedUp(
    run,
    members.filter((one) => mappingOf(run, one)?.kind !== 'none'),
  );
});

/** A value is mapped even if no entity has it yet. */
const typesInValue = summary('types in value', (run, guid) => {
  const value = run.index.element(guid);
  return summedUp(run, value && hasClass(run, value) && isEmbedded(run, value) ? partScopesOf(run, value) : []);
});

const typesInModel = oncePerRun((run) => [
  ...allEntities(run).map(({ guid }) => typesInEntity(run, guid)),
  ...run.index.elements.map(({ guid }) => typesInValue(run, guid)),
]);

export const storedCommonTypesOf = oncePerRun((run) => [...new Set(typesInModel(run).flatMap(([common]) => common))]);

/** With a name for each that no other has. */
export const storedEnumerationsOf = oncePerRun((run): ReadonlyMap<Element, string> => {
  const guids = new Set(typesInModel(run).flatMap(([, enumerations]) => enumerations));
  return flatNames(
    run,
    [...guids].flatMap((guid) => run.index.element(guid) ?? []),
  );
});

export const enumerationNameOf = summary('enumeration name', (run, guid) => {
  const element = run.index.element(guid);
  return (element && isEnumeration(element) && storedEnumerationsOf(run).get(element)) || '';
});
