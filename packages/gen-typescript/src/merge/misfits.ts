/** What the compiler refuses when a generated member meets a type that the user has made something else. */
import { childOf, hasModifier, misfitsBy, nameOf, parametersOf, textOf, type Declaration } from '@mdakit/merge';

/** The properties that a constructor declares by its parameters. */
function parameterProperties(members: readonly Declaration[]): string[] {
  return members
    .flatMap((member) => (nameOf(member) === 'constructor' ? parametersOf(member) : []))
    .filter(({ children }) => children.some(({ type }) => type === 'accessibility_modifier' || type === 'readonly'))
    .flatMap((parameter) => childOf(parameter, 'pattern') ?? [])
    .map(textOf);
}

export const misfitsIn = misfitsBy((member, type, siblings) => {
  if (member.role === 'type' || !hasModifier(type, 'class')) return false;
  if (hasModifier(member, 'abstract') && !hasModifier(type, 'abstract')) return 'is abstract in a class that is not';
  if (parameterProperties(siblings).includes(nameOf(member)) && !hasModifier(member, 'static'))
    return 'is also a parameter property of the constructor';
  if (member.role !== 'method' || hasModifier(member, 'abstract', '?')) return false;
  return (
    !siblings.some((it) => nameOf(it) === nameOf(member) && childOf(it, 'body')) && 'has no body, and is not abstract'
  );
});
