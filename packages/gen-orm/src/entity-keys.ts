/** The key of an entity, as its columns and as the members of its code. */
import type { Element } from '@mdakit/model';
import { keyPartsOf, oncePerRun, ownIdentifiersOf, scopeOfMember, topBaseOf, type KeyPart } from '@mdakit/storage';
import { required, summary, type Run, type Scope } from '@mdakit/template-engine';
import { keyColumnsOf } from './entities';
import { entityNameOf, allEntities } from './entity-names';
import { labelOf } from './key-properties';

/** The members that lead to a part of a value in the key, that value first. */
function pathOf(run: Run, { path, of }: KeyPart): object[] | undefined {
  return of.value && path.map((step) => run.viewOf(scopeOfMember(run, step.owner, step)));
}

/** In its own table, each beside the column that it repeats in the table of the hierarchy's top. */
export function keyOf(run: Run, entity: Element): object[] {
  const top = topBaseOf(run, entity);
  const [own = [], first = []] = [keyColumnsOf(run, entity), keyColumnsOf(run, top)];
  return keyPartsOf(run, entity).map((part, at) => ({
    column: own[at],
    referenced: first[at],
    key: run.viewOf(part.attribute),
    member: part.of.target || part.of.value ? undefined : run.viewOf(part.attribute),
    path: pathOf(run, part),
    ...(part.of.target && first[at]
      ? labelOf(run, { entity: top, name: part.of.member.name }, part.of.target, part.path.slice(1), first[at])
      : { label: `${entityNameOf(run, top)}.${first[at]?.name}` }),
  }));
}

export const keyNamesOf = (run: Run, entity: Element): string =>
  String(keyColumnsOf(run, entity)?.map(({ name }) => name));

/** The attributes and references that make up its key. */
export function keyMembersOf(run: Run, entity: Element): object[] {
  const top = topBaseOf(run, entity);
  return ownIdentifiersOf(run, top).map(({ member }) => run.viewOf(scopeOfMember(run, top, member)));
}

export function isKeyMember(run: Run, { element, attribute, link }: Scope): boolean {
  return ownIdentifiersOf(run, topBaseOf(run, required(element))).some(({ member }) =>
    attribute ? member.attribute?.guid === attribute.guid : member.link?.id === link?.id,
  );
}

/** The entity that defines the type of its key. One that is identified by a single reference has that of the other. */
export function keySourceOf(run: Run, entity: Element): Element {
  const top = topBaseOf(run, entity);
  const [first, second] = ownIdentifiersOf(run, top);
  return first?.target && !second ? keySourceOf(run, first.target) : top;
}

const keyValuesOf = oncePerRun((run): ReadonlySet<string> => {
  const parts = allEntities(run).flatMap((entity) => keyPartsOf(run, entity).filter(({ of }) => of.value));
  return new Set(parts.flatMap(({ path }) => path.slice(1).map(({ owner }) => owner.guid)));
});

/** An embedded value that is in some key, at any depth. */
export const isKeyValue = summary('is key value', (run, guid) => keyValuesOf(run).has(guid));

/** An embedded value is one of several members of its key. */
export function hasKeyProperties(run: Run, entity: Element): boolean {
  const key = entity === topBaseOf(run, entity) ? ownIdentifiersOf(run, entity) : [];
  return key.length > 1 && key.some(({ value }) => value);
}
