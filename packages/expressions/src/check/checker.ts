/** What the parts of the checker share: the names in scope, and the rules for types. */
import {
  ancestorsOf,
  declarationOf,
  foldName,
  literalsOf,
  typesNamed,
  type Annotated,
  type Element,
  type Member,
  type ModelIndex,
} from '@mdakit/model';
import { required, suggestion, type Run } from '@mdakit/template-engine';
import { unsupported, wrong } from '../faults';
import type { Name, Syntax } from '../syntax/syntax';
import type { Expression, IteratorName, Type, Variable } from '../tree';
import { booleanType, collectionOf, isOrdered, isSet, isWhole, itemOf, literal, timeLiteral } from './build';
import {
  describe,
  isKindOf,
  objectType,
  reachableMembersOf,
  referenceTo,
  renamedTypes,
  typeOfMember,
} from './model-types';

export interface Names {
  readonly variables: ReadonlyMap<string, Expression>;
  /** The objects whose members can be named alone, innermost first. */
  readonly implicit: readonly Expression[];
  readonly depth: number;
}

/** A name in the text that its owner no longer has. */
export interface OldName extends Name {
  readonly now: string;
}

export class Checker {
  readonly index: ModelIndex;
  readonly oldNames: OldName[] = [];
  readonly #variables = new Map<string, number>();

  constructor(
    readonly run: Run,
    /** The class that states the rule. */
    readonly element: Element,
    /** `wanted` is a type by which to read a literal that is written as a text or a bare name. */
    readonly check: (syntax: Syntax, names: Names, wanted?: Type) => Expression,
  ) {
    this.index = run.index;
  }

  describe(type: Type): string {
    return describe(this.index, type);
  }

  elementOf(type: Type): Element | undefined {
    return 'element' in type ? this.index.element(type.element) : undefined;
  }

  /** By its name, or by one that it had. */
  #among<Item extends { name: string }>(
    items: readonly Item[],
    name: Name,
    declared: (item: Item) => Annotated | undefined,
  ): Item | undefined {
    const found = items.find((item) => item.name === name.text);
    const renamed = found ? undefined : items.find((item) => declared(item)?.formerNames?.includes(name.text));
    if (renamed) this.oldNames.push({ ...name, now: renamed.name });
    return found ?? renamed;
  }

  membersIn(type: Type): readonly Member[] {
    const element = type.kind === 'object' ? this.elementOf(type) : undefined;
    return element ? reachableMembersOf(this.index, element) : [];
  }

  /** An end without a role also goes by the name of its class. */
  memberNamed(type: Type, name: Name): Member | undefined {
    const members = this.membersIn(type);
    const isNamedForClass = ({ link, type: far = '' }: Member): boolean =>
      link !== undefined && link.far.role === undefined && foldName(far) === foldName(name.text);
    return this.#among(members, name, declarationOf) ?? members.find(isNamedForClass);
  }

  read(of: Expression, member: Member, at: number): Expression {
    if (member.attribute?.static) unsupported(`Reading the static member "${member.name}"`, at);
    const type =
      typeOfMember(this.run, required(this.elementOf(of.type)), member) ??
      unsupported(`Reading "${member.name}", which is a map or holds collections,`, at);
    return { kind: 'member', of, member: referenceTo(member), type };
  }

  typeNamed(path: readonly Name[]): Element | undefined {
    const last = required(path.at(-1));
    const [found] = typesNamed(this.index, path.map(({ text }) => text).join('::'), this.element);
    return found ?? this.#among(renamedTypes(this.index, last.text), last, (element) => element);
  }

  enumerator(enumeration: Element, name: Name): Expression | undefined {
    const literals = literalsOf(this.index, enumeration);
    const found =
      this.#among(literals, name, (one) => one) ?? literals.find((one) => foldName(one.name) === foldName(name.text));
    const type: Type = { kind: 'enumeration', element: enumeration.guid };
    return found && { kind: 'enumerator', type, guid: found.guid, name: found.name };
  }

  literalOf(enumeration: Element, name: Name): Expression {
    const known = literalsOf(this.index, enumeration).map((one) => one.name);
    const hint = (): string => suggestion({ name: name.text, known });
    return (
      this.enumerator(enumeration, name) ??
      wrong(`"${enumeration.name}" has no literal "${name.text}".${hint()}`, name.at)
    );
  }

  /** What a quoted text means where a value of another type is wanted. */
  textAs(wanted: Type, value: string, at: number): Expression | undefined {
    if (wanted.kind === 'enumeration')
      return this.literalOf(required(this.elementOf(wanted)), { text: value, at: at + 1, end: at + 1 + value.length });
    if (wanted.kind === 'boolean')
      return /^(true|false)$/i.test(value) ? literal(wanted, value.toLowerCase()) : undefined;
    if (!/^(date|time|datetime|instant)$/.test(wanted.kind)) return undefined;
    return (
      timeLiteral(wanted, value) ?? wrong(`"${value}" is not ${this.describe(wanted)} in the form of ISO 8601.`, at)
    );
  }

  /** The type that values of both have, if there is one. */
  common(left: Type, right: Type): Type | undefined {
    if (left.kind === 'absent' || right.kind === 'absent') return left.kind === 'absent' ? right : left;
    if (left.kind !== right.kind) return undefined;
    if (left.kind === 'number') return isWhole(left) ? right : left;
    if (left.kind === 'collection') {
      const item = this.common(left.item, itemOf(right));
      return (
        item && collectionOf(item, { isOrdered: left.isOrdered && isOrdered(right), isSet: left.isSet && isSet(right) })
      );
    }
    if (!('element' in left && 'element' in right) || left.element === right.element) return left;
    if (left.kind === 'enumeration') return undefined;
    const own = required(this.elementOf(left));
    const base = [own, ...ancestorsOf(this.index, own)].find(({ guid }) => isKindOf(this.index, right.element, guid));
    return base && objectType(base);
  }

  shared(left: Type, right: Type, at: number): Type {
    if ([left, right].some((type) => itemOf(type).kind === 'unknown')) this.#unknown(at);
    return (
      this.common(left, right) ??
      wrong(`${capitalized(this.describe(left))} does not go with ${this.describe(right)}.`, at)
    );
  }

  /** It must be of one of these kinds, or null. */
  demand(expression: Expression, kinds: readonly Type['kind'][], at: number): Expression {
    const { type } = expression;
    if (type.kind === 'absent' || kinds.includes(type.kind)) return expression;
    if (type.kind === 'unknown') this.#unknown(at);
    const wanted = kinds.map((kind) =>
      kind === 'boolean' ? 'a condition' : `${/^[aeiou]/.test(kind) ? 'an' : 'a'} ${kind}`,
    );
    return wrong(`This is ${this.describe(type)}, where ${wanted.join(' or ')} is needed.`, at);
  }

  #unknown(at: number): never {
    return unsupported('Anything but a test of presence, on a value whose type is not known,', at);
  }

  /** Named as the text has it, or after its class. */
  #variable(type: Type, written: string | undefined): Variable {
    const noun = this.elementOf(type)?.name.replace(/^\p{Lu}+/u, (capitals) => capitals.toLowerCase());
    const stem = (written ?? noun ?? 'value').replace(/[^a-z]/gi, '').slice(0, 20) || 'item';
    const count = (this.#variables.get(stem.toLowerCase()) ?? 0) + 1;
    this.#variables.set(stem.toLowerCase(), count);
    return { kind: 'variable', type, name: count === 1 ? stem : `${stem}${count}` };
  }

  iterate(name: IteratorName, of: Expression, bodyFor: (item: Variable) => Expression, written?: string): Expression {
    const variable = this.#variable(itemOf(of.type), written);
    const body = bodyFor(variable);
    const collected = collectionOf(itemOf(body.type), {
      isOrdered: isOrdered(of.type) && isOrdered(body.type),
      isSet: false,
    });
    const types: Partial<Record<IteratorName, Type>> = { select: of.type, collect: collected, any: variable.type };
    return { kind: 'iterate', name, of, variable, body, type: types[name] ?? booleanType };
  }
}

const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
