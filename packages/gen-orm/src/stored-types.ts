/** The types of all values in columns, for the converters that some of them need. */
import { isEnumeration, type Element } from '@mdakit/model';
import { isEmbedded, oncePerRun, scopeOfMember, storedMembersOf } from '@mdakit/storage';
import { commonTypeOf, nestingOf, type Run, type Scope, type TypeStructure } from '@mdakit/template-engine';
import { hasClass } from './entities';
import { entityNames, flatNames } from './entity-names';
import { heldMembersOf, mappingOf } from './member-mapping';

interface StoredTypes {
  readonly common: readonly string[];
  /** With a name for each that no other has. */
  readonly enumerations: ReadonlyMap<Element, string>;
}

const partScopesOf = (run: Run, value: Element): Scope[] =>
  storedMembersOf(run, value).map((member) => scopeOfMember(run, value, member));

function typesIn(run: Run, scope: Scope): TypeStructure[] {
  const { levels, item } = nestingOf(scope, run);
  const keys = levels.flatMap((level) => level?.structure ?? []);
  if (item.kind !== 'element' || !isEmbedded(run, item.element)) return [...keys, item];
  return [...keys, ...partScopesOf(run, item.element).flatMap((part) => typesIn(run, part))];
}

export const storedTypesOf = oncePerRun((run): StoredTypes => {
  const members = entityNames(run).entities.flatMap((entity) => heldMembersOf(run, entity).map(({ own }) => own));
  // A value is mapped even if no entity has it yet.
  const parts = run.index.elements
    .filter((one) => hasClass(run, one) && isEmbedded(run, one))
    .flatMap((one) => partScopesOf(run, one));
  const stored = members.filter((one) => mappingOf(run, one)?.kind !== 'none');
  const types = [...stored, ...parts].flatMap((one) => typesIn(run, one));
  const common = types
    .flatMap((type) => (type.kind === 'value' ? type.names : []))
    .map((type) => commonTypeOf(run, { type }));
  const enumerations = types.flatMap((type) =>
    type.kind === 'element' && isEnumeration(type.element) ? type.element : [],
  );
  return { common: [...new Set(common)], enumerations: flatNames(run, [...new Set(enumerations)]) };
});
