/** What a model states through tags and stereotypes, each under its usual spellings. These are folded names. */
import { hasStereotype } from './annotations';
import type { Member } from './members';
import type { Annotated, Attribute, ConnectorEnd } from './model';
import { foldName } from './names';
import { isMarkedIdentifier } from './tables';

const none: readonly string[] = [];

/** The values of all tags that have one of these names. */
export function tagValues({ tags }: Annotated, spellings: readonly string[]): readonly string[] {
  if (!tags) return none;
  return tags
    .filter(({ name }) => spellings.includes(foldName(name)))
    .map(({ value, notes = '' }) => (value === '<memo>' ? notes : value).trim());
}

export const isYes = (value: string): boolean => /^(true|yes)$/i.test(value);

/** By a stereotype, or by a tag that says yes. A tag such as `version=1.2` is about the model itself. */
export function isMarked(item: Annotated, spellings: readonly string[]): boolean {
  if (!item.tags && !item.stereotypes) return false;
  return tagValues(item, spellings).some(isYes) || spellings.some((one) => hasStereotype(item, one));
}

export const isIdentifyingEnd = (end: ConnectorEnd): boolean =>
  isMarked(end, ['id', 'isid', 'pk', 'primarykey', 'key']);

export const isMarkedAsKey = ({ attribute, link }: Pick<Member, 'attribute' | 'link'>): boolean =>
  attribute ? isMarkedIdentifier(attribute) : link !== undefined && !link.toParticipant && isIdentifyingEnd(link.far);

export const isMarkedAuto = (attribute: Attribute): boolean => isMarked(attribute, ['auto', 'autoincrement']);

/** What is kept about a row rather than about its object: its version, and the times of its first and last save. */
export type Housekeeping = 'version' | 'created' | 'updated';

const housekeeping: readonly (readonly [Housekeeping, readonly string[]])[] = [
  ['version', ['version', 'rowversion', 'optimisticlock']],
  ['created', ['created', 'createdat', 'createddate', 'creationtimestamp']],
  ['updated', ['updated', 'updatedat', 'lastmodified', 'lastmodifieddate', 'updatetimestamp']],
];

export function housekeepingOf(attribute: Attribute): Housekeeping | undefined {
  if (!attribute.tags && !attribute.stereotypes) return undefined;
  return housekeeping.find(([, spellings]) => isMarked(attribute, spellings))?.[0];
}

/** Whether values of a common type can serve for it. */
export function suitsHousekeeping(kind: Housekeeping, commonType: string | undefined): boolean {
  return (kind === 'version' ? /^(short|integer|long)$/ : /^(date|datetime|instant)$/).test(commonType ?? '');
}
