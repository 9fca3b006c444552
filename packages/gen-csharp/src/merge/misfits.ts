/** What the compiler refuses when a generated member meets a type that the user has made something else. */
import {
  childOf,
  hasModifier,
  is,
  isStatic,
  misfitsBy,
  textOf,
  type Declaration,
  type MisfitRule,
} from '@mdakit/merge';

const isInstanceMember = (member: Declaration): boolean =>
  /^(?:field|method|constructor)$/.test(member.role) && !isStatic(member);
const isField = (member: Declaration): boolean =>
  member.children.some(({ parent }) => parent?.type === 'field_declaration');
const hasHeaderParameters = (type: Declaration): boolean => type.children.some((part) => is(part, 'parameterList'));

const ofStaticClasses: MisfitRule = (member, type) =>
  hasModifier(type, 'static') && isInstanceMember(member) && 'is an instance member, which a static class cannot have';

const ofSealedTypes: MisfitRule = (member, type) =>
  hasModifier(type, 'sealed', 'struct') &&
  hasModifier(member, 'virtual') &&
  'is virtual in a type that cannot be inherited';

const ofConcreteTypes: MisfitRule = (member, type) => {
  if (member.role === 'type' || hasModifier(type, 'interface')) return false;
  if (hasModifier(member, 'abstract')) return !hasModifier(type, 'abstract') && 'is abstract in a type that is not';
  const hasBody = childOf(member, 'body') !== undefined || hasModifier(member, 'extern', 'partial');
  return member.role === 'method' && !hasBody && 'has no body, and is not abstract';
};

const ofInterfaces: MisfitRule = (member, type) =>
  hasModifier(type, 'interface') &&
  isField(member) &&
  !isStatic(member) &&
  'is a field, which an interface cannot have';

const ofStructs: MisfitRule = (member, type, siblings) => {
  if (!hasModifier(type, 'struct') || !isInstanceMember(member)) return false;
  if (hasModifier(member, 'protected')) return 'is protected, which a member of a struct cannot be';
  const hasSetter = /\bset\s*;/.test(textOf(childOf(member, 'accessors') ?? member.name ?? member));
  const isChangeable = hasSetter || (isField(member) && !hasModifier(member, 'readonly'));
  if (hasModifier(type, 'readonly') && isChangeable)
    return 'can be changed, which a member of a readonly struct cannot';
  const hasConstructor = hasHeaderParameters(type) || siblings.some(({ role }) => role === 'constructor');
  return hasModifier(member, '=') && !hasConstructor && 'has an initial value, for which a struct needs a constructor';
};

const ofPrimaryConstructors: MisfitRule = (member, type) =>
  member.role === 'constructor' &&
  hasHeaderParameters(type) &&
  !isStatic(member) &&
  !hasModifier(member, '~') &&
  !member.children.some((part) => /^:\s*this\b/.test(textOf(part))) &&
  'must call the primary constructor with "this(…)"';

export const misfitsIn = misfitsBy(
  ofStaticClasses,
  ofSealedTypes,
  ofConcreteTypes,
  ofInterfaces,
  ofStructs,
  ofPrimaryConstructors,
);
