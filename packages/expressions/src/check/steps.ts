/** Names, and what follows a dot or an arrow. */
import { ancestorsOf, isEnumeration, isValueType } from '@mdakit/model';
import { required, suggestion } from '@mdakit/template-engine';
import { unsupported, wrong } from '../faults';
import type { Name, Step, Syntax } from '../syntax/syntax';
import type { Expression, Type } from '../tree';
import { absent, asCollection, booleanType, call, collectionOf, itemOf, literal, textType, wholeType } from './build';
import type { Checker, Names } from './checker';
import { collectionOperations } from './collection-operations';
import { objectType } from './model-types';
import { valueOperations, type Invocation, type Operation } from './value-operations';

const constants = new Map([
  ['true', literal(booleanType, 'true')],
  ['false', literal(booleanType, 'false')],
  ['null', absent],
]);

/** The present, as a date unless a moment is wanted. */
function present(name: string, wanted: Type | undefined): Expression | undefined {
  if (!/^(today|now)$/i.test(name)) return undefined;
  const isDay = /^today$/i.test(name) || wanted?.kind === 'date';
  return isDay
    ? call('today', { kind: 'date' })
    : call('now', { kind: wanted?.kind === 'datetime' ? 'datetime' : 'instant' });
}

function qualified(checker: Checker, path: readonly Name[], wanted: Type | undefined): Expression {
  const [last, owner] = [required(path.at(-1)), path.slice(0, -1)];
  const element = checker.typeNamed(owner);
  if (element && isEnumeration(element)) return checker.literalOf(element, last);
  const now = present(last.text, wanted);
  if (now) return now;
  if (!element) return wrong(`The model has no enumeration "${owner.at(-1)?.text}".`, required(owner[0]).at);
  // A code list without codes is a text.
  return isValueType(element) ? literal(textType, last.text) : unsupported('Reading a static member', last.at);
}

export function named(checker: Checker, path: readonly Name[], names: Names, wanted: Type | undefined): Expression {
  if (path.length > 1) return qualified(checker, path, wanted);
  const name = required(path[0]);
  const known = names.variables.get(name.text) ?? constants.get(name.text.toLowerCase());
  if (known) return known;
  for (const of of names.implicit) {
    const member = checker.memberNamed(of.type, name);
    if (member) return checker.read(of, member, name.at);
  }
  const enumeration = wanted?.kind === 'enumeration' ? checker.elementOf(wanted) : undefined;
  if (enumeration) return checker.literalOf(enumeration, name);
  const inScope = [
    ...names.variables.keys(),
    ...names.implicit.flatMap(({ type }) => checker.membersIn(type).map((one) => one.name)),
  ];
  const hint = (): string => suggestion({ name: name.text, known: inScope });
  return (
    present(name.text, wanted) ?? wrong(`"${checker.element.name}" has no member "${name.text}".${hint()}`, name.at)
  );
}

/** ISO's `count(a + b)` is the number of their values together. */
function counted(checker: Checker, syntax: Syntax, names: Names): Expression {
  if (syntax.kind === 'binary' && syntax.operator === '+')
    return call('plus', wholeType, counted(checker, syntax.left, names), counted(checker, syntax.right, names));
  return call('size', wholeType, asCollection(checker.check(syntax, names)));
}

const operationIn = (operations: Readonly<Record<string, Operation>>, name: string): Operation | undefined =>
  Object.entries(operations).find(([known]) => known.toLowerCase() === name.toLowerCase())?.[1];

function unknownOperation({ checker, of, name, at }: Invocation, operations: object): never {
  const element = checker.elementOf(of.type);
  const isOfModel =
    element &&
    [element, ...ancestorsOf(checker.index, element)].some((one) => one.operations?.some((it) => it.name === name));
  if (isOfModel) unsupported(`Calling "${name}", an operation of the model,`, at);
  const hint = suggestion({ name, known: Object.keys(operations) });
  return hint ? wrong(`There is no operation "${name}".${hint}`, at) : unsupported(`The operation "${name}"`, at);
}

/** A dot after a collection goes to each of its items. */
function afterDot(invocation: Invocation, step: Step): Expression {
  const { checker, of, name, at } = invocation;
  const { type } = of;
  const member = step.arguments ? undefined : checker.memberNamed(itemOf(type), step.name);
  const [ofValue, ofMany] = [operationIn(valueOperations, name), operationIn(collectionOperations, name)];
  const isAboutAll =
    type.kind === 'collection'
      ? !ofValue || /^(size|min|max)$/.test(name)
      : !ofValue || (name === 'size' && type.kind !== 'text');
  if (!member && ofMany && isAboutAll) return ofMany({ ...invocation, of: asCollection(of) });
  const ofOne = (one: Expression): Expression => {
    if (member) return checker.read(one, member, at);
    if (ofValue && (step.arguments || one.type.kind !== 'object')) return ofValue({ ...invocation, of: one });
    if (step.arguments) return unknownOperation({ ...invocation, of: one }, valueOperations);
    if (one.type.kind === 'unknown') return unsupported(`Reading "${name}" of a type that is not in the model`, at);
    const hint = suggestion({ name, known: checker.membersIn(one.type).map((it) => it.name) });
    return wrong(`There is no "${name}" in ${checker.describe(one.type)}.${hint}`, at);
  };
  return type.kind === 'collection' && !/^oclIs(Undefined|Invalid)$/.test(name)
    ? checker.iterate('collect', of, ofOne)
    : ofOne(of);
}

export function stepped(checker: Checker, step: Step, names: Names, wanted: Type | undefined): Expression {
  const { text: name, at } = step.name;
  const given = step.arguments ?? [];
  if (name === 'allInstances' && step.of?.kind === 'name') {
    const { path } = step.of;
    const element = checker.typeNamed(path) ?? wrong(`The model has no class "${path.at(-1)?.text}".`, step.of.at);
    return {
      kind: 'instances',
      element: element.guid,
      type: collectionOf(objectType(element), { isOrdered: false, isSet: true }),
    };
  }
  const isOfNoObject =
    !step.of || (step.of.kind === 'name' && /^(Local)?Date(Time)?$/.test(step.of.path[0]?.text ?? ''));
  const now = isOfNoObject ? present(name, wanted) : undefined;
  if (now) return now;
  if (!step.of && name === 'count' && given[0] && given.length === 1) return counted(checker, given[0], names);
  const of = step.of ? checker.check(step.of, names) : required(names.implicit[0]);
  const invocation = { checker, of, name, variables: step.variables, given, names, at };
  if (!step.isArrow) return afterDot(invocation, step);
  const operation = operationIn(collectionOperations, name);
  if (operation) return operation({ ...invocation, of: asCollection(of) });
  return operationIn(valueOperations, name)
    ? afterDot(invocation, step)
    : unknownOperation(invocation, collectionOperations);
}
