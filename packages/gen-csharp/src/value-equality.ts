/** A record compares collections by identity, so one that holds some compares its members itself. */
import type { PlannedProperty, TypeReference } from '@mdakit/codegen';
import type { Element } from '@mdakit/model';
import { escaped } from './csharp-names';
import type { FileContext } from './file-context';
import type { CSharpMethod } from './structures';

const isCollection = ({ name, dimensions }: TypeReference): boolean =>
  Boolean(dimensions) || name.startsWith('System.Collections.');

/** An expression that compares two values of a type. `depth` keeps the names of nested lambdas apart. */
function comparison(type: TypeReference, left: string, right: string, context: FileContext, depth = 1): string {
  if (!isCollection(type)) return `Equals(${left}, ${right})`;
  const linq = context.usings.name('System.Linq.Enumerable');
  const [first = type, second] = type.arguments ?? [];
  const item = type.dimensions ? { ...type, dimensions: type.dimensions - 1, isOptional: false } : (second ?? first);
  const each = `item${depth}`;
  const inner = (one: string, other: string): string => comparison(item, one, other, context, depth + 1);
  let same: string;
  if (!type.dimensions && type.name.endsWith('Set')) same = `${left}.SetEquals(${right})`;
  else if (!type.dimensions && second) {
    const matches = `${right}.ContainsKey(${each}.Key) && ${inner(`${each}.Value`, `${right}[${each}.Key]`)}`;
    same = `${left}.Count == ${right}.Count && ${linq}.All(${left}, ${each} => ${matches})`;
  } else if (!isCollection(item)) same = `${linq}.SequenceEqual(${left}, ${right})`;
  else {
    const pairs = `${linq}.Zip(${left}, ${right})`;
    same = `${linq}.Count(${left}) == ${linq}.Count(${right}) && ${linq}.All(${pairs}, ${each} => ${inner(`${each}.First`, `${each}.Second`)})`;
  }
  return type.isOptional ? `(${left} is null || ${right} is null ? ${left} == ${right} : ${same})` : same;
}

export function equalityOf(record: Element, context: FileContext): CSharpMethod[] {
  const { model, properties, usings } = context;
  const isState = ({ member, isStatic }: PlannedProperty): boolean =>
    !isStatic && member !== undefined && !model.members.isComputed(member);
  const state = properties.propertiesOf(record).filter(isState);
  if (!state.some(({ type }) => isCollection(type))) return [];
  const comparisons = state.map(({ name, type }, at) => {
    const same = comparison(type, `this.${escaped(name)}`, `other.${escaped(name)}`, context);
    return `    && ${same}${at === state.length - 1 ? ';' : ''}`;
  });
  // Eight is the most that Combine takes.
  const hashed = state.filter(({ type }) => !isCollection(type)).slice(0, 8);
  const parts = hashed.map(({ name }) => `this.${escaped(name)}`).join(', ');
  const hash = parts === '' ? '0' : `global::System.HashCode.Combine(${parts})`;
  const other = { type: `${usings.spell({ name: record.guid, element: record })}?`, name: 'other' };
  const equals = { id: `${record.guid}equals`, name: 'Equals', modifiers: ['public'], returns: 'bool' };
  const hashCode = { id: `${record.guid}hashCode`, name: 'GetHashCode', modifiers: ['public', 'override'] };
  return [
    { ...equals, parameters: [other], body: ['return other is not null', ...comparisons] },
    { ...hashCode, returns: 'int', parameters: [], body: [`return ${hash};`] },
  ];
}

/** A record has these members itself, and no base but another record. */
export function canBeRecord(element: Element, { properties, methods }: FileContext): boolean {
  const names = [...properties.propertiesOf(element), ...methods.methodsOf(element)].map(({ name }) => name);
  const isTaken = names.some((name) => /^(Clone|Equals|GetHashCode|EqualityContract|PrintMembers)$/.test(name));
  const copies = methods
    .constructorsOf(element)
    .some(({ parameters }) => parameters.length === 1 && parameters[0]?.type.element === element);
  return !isTaken && !copies && !element.abstract && !element.parents?.some((parent) => !parent.implements);
}
