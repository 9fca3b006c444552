import { foldName, indexOf, isEnumeration, type Element, type Model } from '@mdakit/model';

/** Those by which a template can be chosen while an element is written. */
function stereotypesWithin(model: Model, element: Element): string[] {
  const { guid, attributes = [], operations = [], elements = [] } = element;
  const index = indexOf(model);
  const items = [element, ...attributes, ...operations, ...index.connectorsOf(guid), ...index.packagesAround(guid)];
  return [
    ...items.flatMap(({ stereotypes = [] }) => stereotypes),
    ...(isEnumeration(element) ? ['enumeration'] : []),
    ...elements.flatMap((nested) => stereotypesWithin(model, nested)),
  ];
}

const withoutProfile = (stereotype: string): string => foldName(stereotype.slice(stereotype.lastIndexOf(':') + 1));

/** Whether a template for a stereotype can have a part in what is written for an element. */
export const hasWithin = (model: Model, element: Element, stereotype: string): boolean =>
  stereotypesWithin(model, element).some((one) => withoutProfile(one) === withoutProfile(stereotype));
