/** The cross references by which `ddl` marks its tables and columns. Only here are their names spelled and parsed. */
import type { Element, Link, Member } from '@mdakit/model';
import type { Origin } from '@mdakit/sql';

const names = {
  classTable: 'Table',
  childTable: 'ChildTable',
  linkTable: 'LinkTable',
  counter: 'Counter',
  count: 'Count',
  surrogate: 'Key',
  column: 'Column',
  discriminator: 'Discriminator',
  reference: 'FK1',
  secondReference: 'FK2',
  owner: 'Owner',
  base: 'General',
  embedded: 'Embedded',
  position: 'Position',
  qualifier: 'Qualifier',
};

/** What a table, column or foreign key is for. */
export type Role = keyof typeof names;

/** An attribute or an association end. */
export type Feature = Pick<Member, 'attribute' | 'link'>;

const sourceOf = ({ attribute, link }: Feature): string => attribute?.guid ?? link?.connector.guid ?? '';
const endOf = ({ side }: Link): string => (side === 'source' ? 'Source' : 'Target');
const kindOf = ({ link }: Feature): string => (link ? endOf(link) : 'Attribute');

function originOf(role: Role, of: Element | Feature, ...details: readonly string[]): Origin {
  return { name: [names[role], ...details].join(' '), source: 'guid' in of ? of.guid : sourceOf(of) };
}

/** The cross reference of each table and column. A reference has a column for each part of a key: see `referenceTo`. */
export const origins = {
  ofClass: (role: 'classTable' | 'counter' | 'count' | 'surrogate' | 'discriminator', element: Element): Origin =>
    originOf(role, element),
  /** What a class takes over from another has a table for that class alone. */
  childTable: (member: Feature, copiedTo?: Element): Origin =>
    originOf('childTable', member, kindOf(member) + (copiedTo?.guid ?? '')),
  linkTable: (link: Link): Origin => originOf('linkTable', { link }),
  /** A plain value in the row of its owner. */
  column: (member: Feature): Origin =>
    member.link ? { name: endOf(member.link), source: sourceOf(member) } : originOf('column', member),
  /** A plain value in a child table. */
  item: (member: Feature): Origin => originOf('column', member),
  /** `path` leads from the member's value to one of its parts. */
  embedded: (member: Feature, path: readonly Feature[]): Origin => originOf('embedded', member, ...path.map(sourceOf)),
  /** In a link table, `end` tells the positions of the two ends apart. */
  position: (member: Feature, number: number, end?: Link): Origin =>
    originOf('position', member, ...(number > 1 ? [String(number)] : []), ...(end ? [endOf(end)] : [])),
  qualifier: (member: Feature, name: string): Origin => originOf('qualifier', member, name),
  reference: (member: Feature): Origin => originOf('reference', member),
  /** A reference that is a part of an embedded value. */
  embeddedReference: (member: Feature, path: readonly Feature[]): Origin =>
    originOf('embedded', member, ...path.map(sourceOf), names.reference),
  /** From a child table to the member's owner. */
  owner: (member: Feature): Origin => originOf('owner', member, kindOf(member)),
  /** From a link table, whose first reference leads to the target, or from an association class, where that is the source. */
  linkEnd: (link: Link): Origin =>
    originOf(link.side === (link.toParticipant ? 'source' : 'target') ? 'reference' : 'secondReference', { link }),
};

/** The column of a reference that holds one part of the key. `path` is that of a `KeyPart`. */
export function referenceTo({ name, source }: Origin, path: readonly Feature[]): Origin {
  const steps = path.flatMap((step) => (step.link ? [endOf(step.link), sourceOf(step)] : sourceOf(step)));
  return { name: [name, ...steps].join(' '), source };
}

/** As it is spelled, since a project's own templates may add roles. */
export const roleNameOf = (origin: Origin | undefined): string => /^[A-Za-z]+\d?/.exec(origin?.name ?? '')?.[0] ?? '';

export const hasRole = (origin: Origin | undefined, ...roles: readonly Role[]): boolean =>
  roles.some((role) => names[role] === roleNameOf(origin));

export const isClassTable = ({ name }: Origin): boolean => name === names.classTable;

/** The GUIDs that follow a role: the parts that lead to an `embedded` column, or the further `base` of a reference. */
export function pathIn(origin: Origin | undefined, role: 'embedded' | 'base'): string[] {
  const [, path = ''] = (hasRole(origin, role) && /^\w+((?: \{[^}]*\})+)/.exec(origin?.name ?? '')) || [];
  return path.split(' ').slice(1);
}
