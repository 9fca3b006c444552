/** The fields by which templates see the XSD profile. */
import {
  ancestorsOf,
  isDeclaredType,
  isInterface,
  isValueType,
  membersOf,
  type Annotated,
  type Element,
  type ModelIndex,
} from '@mdakit/model';
import { itemOf, required, type TemplateFields } from '@mdakit/template-engine';

const schemaStereotypeOf = ({ stereotypes }: Annotated): string =>
  stereotypes?.find((name) => /^XSD(?!schema$)./i.test(name)) ?? '';

/** It says something about documents: of the XSD profile, or any type but an interface with operations alone. */
function isSchemaType(index: ModelIndex, element: Element): boolean {
  const holdsMembers = (one: Element): boolean => membersOf(index, one).length > 0;
  if (isInterface(element)) return [element, ...ancestorsOf(index, element)].some(holdsMembers);
  return isDeclaredType(element) || (isValueType(element) && schemaStereotypeOf(element) !== '');
}

export const schemaFields: readonly TemplateFields[] = [
  { fields: { schemaStereotype: (scope) => schemaStereotypeOf(itemOf(scope)) } },
  { on: ['element'], fields: { isSchemaType: ({ element }, { index }) => isSchemaType(index, required(element)) } },
];
