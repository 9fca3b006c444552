/** What javac refuses when a generated member meets a type that the user has made something else. */
import {
  accepts,
  childOf,
  descendants,
  hasModifier,
  misfitsBy,
  nameOf,
  operandsOf,
  parametersOf,
  textOf,
  type Declaration,
  type MisfitRule,
} from '@mdakit/merge';

const isInstanceField = (member: Declaration): boolean => member.role === 'field' && !hasModifier(member, 'static');
const hasBody = (member: Declaration): boolean => childOf(member, 'body') !== undefined;

const ofRecords: MisfitRule = (member, type) =>
  hasModifier(type, 'record') &&
  isInstanceField(member) &&
  'is an instance field, which a record cannot have; make it a component';

const ofEnumerations: MisfitRule = (member, _type, siblings) => {
  if (member.role !== 'constant') return false;
  const count = operandsOf(childOf(member, 'arguments')).length;
  const constructors = siblings.filter(({ role }) => role === 'constructor');
  // An annotation processor may write the constructor, which then shows in the other constants alone.
  const fits =
    constructors.length > 0
      ? constructors.some((it) => accepts(it, count))
      : count > 0 || !siblings.some((it) => childOf(it, 'arguments')?.children.some(({ named }) => named));
  if (!fits) return 'lacks the arguments that the constructor of the enumeration takes';
  const needsBody = siblings.some((it) => hasModifier(it, 'abstract') && it.role === 'method');
  return needsBody && !hasBody(member) && 'must implement the abstract methods of the enumeration';
};

const ofInterfaces: MisfitRule = (member, type) => {
  if (!hasModifier(type, 'interface')) return false;
  if (member.role === 'field') {
    const isConstant = hasModifier(member, '=') && !hasModifier(member, 'private', 'protected');
    return !isConstant && 'is a field, which an interface cannot have';
  }
  const needsDefault =
    member.role === 'method' && hasBody(member) && !hasModifier(member, 'default', 'static', 'private');
  return needsDefault && 'has a body, which in an interface needs "default"';
};

const ofMethodsWithoutBody: MisfitRule = (member, type) => {
  if (member.role !== 'method' || hasBody(member) || hasModifier(type, 'interface', '@interface', 'enum')) return false;
  const isAbstract = hasModifier(member, 'abstract') && hasModifier(type, 'abstract');
  return (
    !isAbstract &&
    !hasModifier(member, 'native') &&
    'has no body, which only an abstract method of an abstract class may lack'
  );
};

const ofFinalFields: MisfitRule = (member, type, siblings) => {
  if (member.role !== 'method') return false;
  const isFinal = (field: Declaration): boolean => hasModifier(field, 'final') || hasModifier(type, 'record');
  const components = parametersOf(type).flatMap((it) => childOf(it, 'name') ?? []);
  const fixed = [...siblings.filter((it) => isInstanceField(it) && isFinal(it)).map(nameOf), ...components.map(textOf)];
  const assigned = descendants(member, ({ type: kind }) => kind !== 'class_body')
    .flatMap((node) => (node.type === 'assignment_expression' ? (childOf(node, 'left') ?? []) : []))
    .map(textOf);
  const name = fixed.find((field) => assigned.includes(`this.${field}`));
  return name !== undefined && `assigns to "${name}", which is final`;
};

export const misfitsIn = misfitsBy(ofRecords, ofEnumerations, ofInterfaces, ofMethodsWithoutBody, ofFinalFields);
