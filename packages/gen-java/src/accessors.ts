import { hasStereotype, type Member } from '@mdakit/model';
import type { FileContext } from './file-context';

/** The name of the accessor that the templates made for a member. */
export function accessorOf(
  { owner, attribute }: Member,
  verb: 'get' | 'set',
  { plan }: Pick<FileContext, 'plan'>,
): string | undefined {
  const { name, source } = attribute?.origin ?? {};
  return plan.methodsOf(owner).find(({ signature: { operation } }) => {
    const { origin } = operation ?? {};
    const isAccessor = operation !== undefined && hasStereotype(operation, `property ${verb}`);
    return isAccessor && origin?.source === source && origin?.name === `${name} ${verb}`;
  })?.name;
}
