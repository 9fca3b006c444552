/** The fields by which templates see the XSD profile. */
import {
  ancestorsOf,
  foldName,
  isDeclaredType,
  isInterface,
  isValueType,
  membersOf,
  parseMultiplicity,
  perElement,
  supertypesOf,
  type Annotated,
  type Element,
  type Member,
  type ModelIndex,
} from '@mdakit/model';
import {
  attributeScope,
  itemOf,
  linkScope,
  nestingFields,
  required,
  type Run,
  type Scope,
  type TemplateFields,
} from '@mdakit/template-engine';

const schemaStereotypeOf = ({ stereotypes }: Annotated): string =>
  stereotypes?.find((name) => /^xsd(?!schema$)./.test(foldName(name))) ?? '';

/** It says something about documents: of the XSD profile, or any type but an interface with operations alone. */
function isSchemaType(index: ModelIndex, element: Element): boolean {
  const holdsMembers = (one: Element): boolean => membersOf(index, one).length > 0;
  if (isInterface(element)) return [element, ...ancestorsOf(index, element)].some(holdsMembers);
  return isDeclaredType(element) || (isValueType(element) && schemaStereotypeOf(element) !== '');
}

/** A generic type whose content depends on its parameters, so that no other type can extend it. */
const isTemplate = perElement((index, element): boolean => {
  const variables = element.templateParameters?.map(({ name }) => name);
  if (!variables) return false;
  const isVariable = ({ type = '' }: Member): boolean => type.split(/\W+/).some((word) => variables.includes(word));
  return (
    membersOf(index, element).some(isVariable) || supertypesOf(index, element).some((base) => isTemplate(index, base))
  );
});

/** Its own members, after those that it copies from generic bases. */
function schemaMembers(scope: Scope, run: Run): object[] {
  const { index } = run;
  const element = required(scope.element);
  const templates = supertypesOf(index, element).filter((base) => isTemplate(index, base));
  const bases = new Set(templates.flatMap((base) => [base, ...ancestorsOf(index, base)].reverse()));
  const own = membersOf(index, element);
  const copied = [...bases]
    .flatMap((base) => membersOf(index, base))
    .filter((member) => !own.some(({ name }) => name === member.name));
  return [...copied, ...own].map(({ attribute, link, owner }) =>
    run.viewOf(attribute ? attributeScope(scope, attribute, owner) : linkScope(scope, required(link), owner)),
  );
}

const hasUnboundedEnds = (index: ModelIndex, element: Element): boolean =>
  membersOf(index, element).some(
    ({ link }) => link && !link.toParticipant && !parseMultiplicity(link.far.multiplicity),
  );

export const schemaFields: readonly TemplateFields[] = [
  nestingFields,
  { fields: { schemaStereotype: (scope) => schemaStereotypeOf(itemOf(scope)) } },
  {
    on: ['element'],
    fields: {
      isSchemaType: ({ element }, { index }) => isSchemaType(index, required(element)),
      isTemplate: ({ element }, { index }) => isTemplate(index, required(element)),
      hasUnboundedEnds: ({ element }, { index }) => hasUnboundedEnds(index, required(element)),
      schemaMembers,
    },
  },
];
