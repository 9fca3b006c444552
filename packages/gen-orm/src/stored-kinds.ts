/** Which kinds of members an entity stores, or any entity of the model, for the support code that they need. */
import type { Element } from '@mdakit/model';
import { classOf, housekeepingIn, isLeadingSide, isUnembeddedValue, oncePerRun } from '@mdakit/storage';
import { required, summary, type Run, type Scope, type TemplateFields } from '@mdakit/template-engine';
import { collectionFormOf, hasValueRows, isOrderedLinks } from './collection-forms';
import { allEntities } from './entity-names';
import { heldMembersOf, mappingOf } from './member-mapping';
import { hasPartProperties, hasPlainParts } from './part-properties';

/** The member has a value with a table, which no member of that value leads back from. */
export function isOwnedValue(run: Run, scope: Scope): boolean {
  const type = classOf(run, scope);
  return (
    type !== undefined &&
    isUnembeddedValue(run, type) &&
    (!scope.link || isLeadingSide(run, scope.link)) &&
    !mappingOf(run, scope)?.back
  );
}

const hasForm = (run: Run, scope: Scope, ...forms: readonly string[]): boolean =>
  forms.includes(collectionFormOf(run, scope) ?? '');

/** By the name of the field that tells of them. */
const kinds: Readonly<Record<string, (run: Run, scope: Scope) => boolean>> = {
  storesRows: (run, scope) => hasForm(run, scope, 'row class', 'row view') && !hasValueRows(run, scope),
  storesValueRows: hasValueRows,
  storesPlainParts: (run, scope) => hasPartProperties(run, scope) && hasPlainParts(run, scope),
  storesPartProperties: (run, scope) => hasPartProperties(run, scope) && !hasPlainParts(run, scope),
  storesPositions: (run, scope) => hasForm(run, scope, 'positioned list'),
  storesPlacesInParts: (run, scope) =>
    mappingOf(run, scope)?.kind === 'inverse' && collectionFormOf(run, scope) !== undefined,
  storesInverseRows: (run, scope) => mappingOf(run, scope)?.kind === 'links' && hasForm(run, scope, 'row view'),
  storesOrderedLinks: isOrderedLinks,
  storesOwnedValues: (run, scope) => mappingOf(run, scope)?.kind === 'reference' && isOwnedValue(run, scope),
  storesHousekeeping: (run, scope) => housekeepingIn(run, scope) !== undefined,
};

const kindsIn = summary('stored kinds', (run, guid) => {
  const entity = run.index.element(guid);
  const members = entity ? heldMembersOf(run, entity) : [];
  return Object.entries(kinds).flatMap(([name, isIt]) => (members.some(({ own }) => isIt(run, own)) ? name : []));
});

const kindsInModel = oncePerRun((run) => new Set(allEntities(run).flatMap(({ guid }) => kindsIn(run, guid))));

function fieldsFor(stores: (run: Run, kind: string, element?: Element) => boolean): TemplateFields['fields'] {
  return Object.fromEntries(Object.keys(kinds).map((kind) => [kind, ({ element }, run) => stores(run, kind, element)]));
}

export const storedKindFields: readonly TemplateFields[] = [
  { on: ['package'], fields: fieldsFor((run, kind) => kindsInModel(run).has(kind)) },
  {
    on: ['element'],
    fields: fieldsFor((run, kind, element) => kindsIn(run, required(element).guid).includes(kind)),
  },
];
