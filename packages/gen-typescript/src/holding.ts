/** What the templates say of a member or a type, which its type in the language does not tell. */
import { tagValue, type Element, type Member } from '@mdakit/model';

const tagOf = ({ attribute }: Member, name: string): string | undefined => attribute && tagValue(attribute, name);

/** The common type of a member that is a `Date` or a `string`. */
export const kindOf = (member: Member): 'date' | 'datetime' | 'decimal' | undefined =>
  (['date', 'datetime', 'decimal'] as const).find((kind) => kind === tagOf(member, 'mda.commonType'));

/** It holds the ids of its objects, or can hold those. */
export const holdsIds = (member: Member): boolean => tagOf(member, 'mda.reference') !== undefined;

/** The end that leads to a whole holds that, or else its id. */
export const holdsOnlyIds = (member: Member): boolean => tagOf(member, 'mda.reference') === 'id';

/** Its operations run elsewhere, so that their results come later. */
export const isRemote = (element: Element): boolean => tagValue(element, 'mda.remote') === 'true';
