import type { Element, Member } from '@mdakit/model';
import type { ObjectModel } from './object-model';

/** A type's own or inherited member, by its cross reference. That has the name `Attribute`, `Source` or `Target`. */
export function memberFrom(model: ObjectModel, element: Element, name: string, source: string): Member | undefined {
  const isIt = ({ attribute, link }: Member): boolean =>
    attribute
      ? attribute.origin?.name === name && attribute.origin.source === source
      : link?.connector.origin?.source === source && link.side === name.toLowerCase();
  return [element, ...model.ancestorsOf(element)].flatMap((owner) => model.names.membersOf(owner)).find(isIt);
}
