/** The bodies of the accessors that keep both ends of an association in step. Each stops when its end is right already. */
import {
  capitalize,
  LinkedEnds,
  memberHas,
  taggedCode,
  type EndAccessors,
  type LinkedEnd,
  type MethodPlan,
  type ObjectModel,
  type PlannedMethod,
  type Verb,
} from '@mdakit/codegen';
import { tagValue, type Member } from '@mdakit/model';
import type { FileImports } from './file-imports';

export function linkedEndsIn(model: ObjectModel, plan: MethodPlan): LinkedEnds {
  return new LinkedEnds(model, plan, (member: Member) => {
    const type = model.members.typeOf(member);
    const find = (prefix: string, arity: number): PlannedMethod | undefined =>
      plan.methodsOf(member.owner).find(({ signature, scope, isAbstract }) => {
        const { operation, wanted, parameters, returns } = signature;
        const tagged = operation && tagValue(operation, 'attribute_name');
        const isNamed = tagged === undefined ? wanted === prefix + capitalize(member.name) : tagged === member.name;
        const value = parameters[0]?.type ?? returns;
        const fits = parameters.length === arity && value !== undefined && model.isSameType(value, type);
        return isNamed && fits && scope === 'Public' && !isAbstract && !signature.isStatic;
      });
    const [get, set] = [find('get', 0)?.name, find('set', 1)?.name];
    return get !== undefined && set !== undefined ? { get, set } : undefined;
  });
}

/** Spells `java.util.Objects`, which is imported only when it is asked for. */
type Named = () => string;

const when = (condition: string, ...statements: readonly string[]): string[] => [
  `if (${condition}) {`,
  ...statements.map((line) => `    ${line}`),
  '}',
];

const link = (far: EndAccessors, other: string): string => `${other}.${far.isMany ? far.add : far.set}(this);`;

/** `condition` holds when `other` has just been let go. It may refer to a proxy of this object, hence `equals`. */
function unlink(far: EndAccessors, other: string, condition: string, objects: Named): string[] {
  return far.isMany
    ? when(condition, `${other}.${far.remove}(this);`)
    : when(`${condition} && ${objects()}.equals(this, ${other}.${far.get}())`, `${other}.${far.set}(null);`);
}

export function linkedSetter(end: LinkedEnd, field: string, value: string, type: string, objects: Named): string[] {
  const { member, far, isFarLasting } = end;
  const former = value === 'former' ? 'previous' : 'former';
  // A whole that has let its part go must take it back. The whole's own method then stops the calls.
  const stop = memberHas(member, 'lasting') ? [] : when(`this.${field} == ${value}`, 'return;');
  if (isFarLasting) return [...stop, `this.${field} = ${value};`, ...when(`${value} != null`, link(far, value))];
  return [
    ...stop,
    `${type} ${former} = this.${field};`,
    `this.${field} = ${value};`,
    ...unlink(far, former, `${former} != null && !${objects()}.equals(${former}, ${value})`, objects),
    ...when(`${value} != null`, link(far, value)),
  ];
}

/** Without a linked end it changes this one alone. */
export function linkedChange(
  end: LinkedEnd | undefined,
  verb: Verb,
  field: string,
  value: string,
  objects: Named,
): string[] {
  const change = `this.${field}.${verb}(${value})`;
  if (!end || (verb === 'remove' && end.isFarLasting)) return [`${change};`];
  if (verb === 'remove') return unlink(end.far, value, change, objects);
  return when(`!this.${field}.contains(${value})`, `${change};`, link(end.far, value));
}

/** The code in a member's tag, in which `$item` stands for the object at the far end. */
export const codeAbout = ({ attribute }: Member, tag: string, item: string, imports: FileImports): string[] =>
  taggedCode(attribute, tag)
    .flat()
    .map((line) => imports.code(line).replaceAll('$item', () => item));

/** Sets a linked reference of a new object. Where the `condition` does not hold, the far end is left as it is. */
export function firstLink(setter: string, field: string, condition: string | undefined): string[] {
  if (condition === undefined) return [`${setter}(${field});`];
  const linked = when(`${field} == null || ${condition}`, `${setter}(${field});`).slice(0, -1);
  return [...linked, '} else {', `    this.${field} = ${field};`, '}'];
}
