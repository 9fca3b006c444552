/** What the compiler refuses when a generated member meets a type that the user has made something else. */
import {
  bodyOf,
  childOf,
  hasModifier,
  membersOf,
  nameOf,
  parametersOf,
  textOf,
  type Declaration,
  type Misfit,
} from '@mdakit/merge';

/** The properties that a constructor declares by its parameters. */
function parameterProperties(members: readonly Declaration[]): string[] {
  return members
    .flatMap((member) => (nameOf(member) === 'constructor' ? parametersOf(member) : []))
    .filter(({ children }) => children.some(({ type }) => type === 'accessibility_modifier' || type === 'readonly'))
    .flatMap((parameter) => childOf(parameter, 'pattern') ?? [])
    .map(textOf);
}

export function misfitsIn(type: Declaration): Misfit[] {
  const members = membersOf(bodyOf(type));
  const taken = parameterProperties(members);
  const causeOf = (member: Declaration): string | false => {
    if (member.role === 'type' || !hasModifier(type, 'class')) return false;
    if (hasModifier(member, 'abstract') && !hasModifier(type, 'abstract')) return 'is abstract in a class that is not';
    if (taken.includes(nameOf(member)) && !hasModifier(member, 'static'))
      return 'is also a parameter property of the constructor';
    const isImplemented = members.some((it) => nameOf(it) === nameOf(member) && childOf(it, 'body'));
    return (
      member.role === 'method' &&
      !hasModifier(member, 'abstract', '?') &&
      !isImplemented &&
      'has no body, and is not abstract'
    );
  };
  return members.flatMap((member) => {
    const cause = causeOf(member);
    return cause ? { member, cause } : [];
  });
}
