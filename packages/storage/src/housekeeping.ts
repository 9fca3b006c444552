/** The attributes that hold a row's version, and the times of its first and last save. */
import { housekeepingOf, isDerived, suitsHousekeeping, type Element, type Housekeeping } from '@mdakit/model';
import { commonTypeOf, required, typedOf, type Run, type Scope } from '@mdakit/template-engine';
import { isCollection } from './member-scopes';
import { statedKeyOf } from './stated-keys';
import { dataBaseOf, holdsData, mappedSuperclassesOf } from './stored-data';

function isFirstVersion(run: Run, element: Element, scope: Scope): boolean {
  const attributes = [...mappedSuperclassesOf(run, element), element].flatMap((one) => one.attributes ?? []);
  return attributes.find((one) => housekeepingOf(one) === 'version') === scope.attribute;
}

/** Why the attribute in scope cannot be what it is marked as. Empty when it can, or has no such mark. */
export function housekeepingObstacleOf(run: Run, scope: Scope): string {
  const [attribute, element] = [required(scope.attribute), required(scope.element)];
  const kind = housekeepingOf(attribute);
  if (!kind) return '';
  if (!suitsHousekeeping(kind, commonTypeOf(run, typedOf(scope, run))) || isCollection(run, scope))
    return kind === 'version' ? 'a version is one short, integer or long' : 'a time is one date, datetime or instant';
  const isInKey = statedKeyOf(run, element).some(({ member }) => member.attribute === attribute);
  if (!holdsData(run, element) || attribute.static || isDerived(scope) || isInKey)
    return 'only a stored attribute of a class with rows can be kept so, and none of its key';
  if (kind === 'version' && (dataBaseOf(run, element) || !isFirstVersion(run, element, scope)))
    return 'a hierarchy has one version, in the class at its top';
  return '';
}

export function housekeepingIn(run: Run, scope: Scope): Housekeeping | undefined {
  const kind = scope.attribute && housekeepingOf(scope.attribute);
  return kind && housekeepingObstacleOf(run, scope) === '' ? kind : undefined;
}
