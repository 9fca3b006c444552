/** What templates need to know of services and their exceptions. */
import {
  ancestorsOf,
  exceptionsOf,
  isException,
  purposeOf,
  reachable,
  supertypesOf,
  type Element,
  type Member,
  type ModelIndex,
} from '@mdakit/model';
import { allMembersOf, elementScope, required, type TemplateFields } from '@mdakit/template-engine';
import { directHeirsOf } from './identity';

/** It has no base outside the model, and nothing that keeps it from extending the exception of a platform. */
function isPlainException(index: ModelIndex, element: Element): boolean {
  const isText = ({ type = '', multiplicity }: Member): boolean =>
    /^(string|text)$/i.test(type) && multiplicity.upper <= 1;
  const isTaken = (member: Member): boolean =>
    /^(cause|stackTrace|suppressed)$/i.test(member.name) ||
    (/^(localized)?message$/i.test(member.name) && !isText(member));
  return (
    isException(index, element) &&
    [element, ...ancestorsOf(index, element)].every((one) => !one.parents && !one.templateParameters) &&
    !allMembersOf(index, element).some(isTaken)
  );
}

/** An interface that an ordinary class implements describes objects at hand, and no service elsewhere. */
function isRemoteService(index: ModelIndex, element: Element): boolean {
  const related = reachable(element, (at) => [...supertypesOf(index, at), ...directHeirsOf(index, at)]);
  return [element, ...related].every((one) => purposeOf(one) === 'service' && !one.templateParameters);
}

export const serviceFields: readonly TemplateFields[] = [
  {
    on: ['element'],
    fields: {
      isPlainException: ({ element }, { index }) => isPlainException(index, required(element)),
      isRemoteService: ({ element }, { index }) => isRemoteService(index, required(element)),
    },
  },
  {
    on: ['operation'],
    fields: {
      thrown: (scope, run) =>
        exceptionsOf(run.index, required(scope.operation), scope.owner ?? scope.element).map((one) =>
          run.viewOf(elementScope(required(run.index.packageOf(one.guid)), one)),
        ),
    },
  },
];
