/** What the languages decide alike about literals, defaults and parameters. */
import { literalsOf, parseListValue, tagValue, type Element, type Member } from '@mdakit/model';
import { isNullDefault, literalNamedBy } from '../default-values';
import { unusableDefault } from '../messages';
import { NameScope } from '../name-scope';
import type { Signature, TypeReference } from './language';
import type { ObjectModel } from './object-model';

export interface Literal {
  readonly id: string;
  readonly name: string;
  /** What the source model called it: the value to store or serialize. */
  readonly text: string;
  readonly doc: string | undefined;
}

export function literalsIn(model: ObjectModel, enumeration: Element): Literal[] {
  const names = model.names.literalNames(enumeration);
  return literalsOf(model.index, enumeration).map((literal, position) => ({
    id: literal.guid,
    name: names[position] ?? literal.name,
    text: tagValue(literal, 'text') ?? literal.name,
    doc: literal.notes,
  }));
}

/** The name of the literal that a default means. */
export function literalFor(model: ObjectModel, enumeration: Element, written: string): string | undefined {
  const literals = literalsIn(model, enumeration);
  const [texts, names] = [literals.map(({ text }) => text), literals.map(({ name }) => name)];
  return names[literalNamedBy(written, texts)] ?? names[literalNamedBy(written, names)];
}

/** A member's default as `write` spells it. One that it cannot spell is left out with a warning. */
export function defaultOf(
  model: ObjectModel,
  member: Member | undefined,
  write: (written: string) => string | undefined,
): string | undefined {
  const written = member?.attribute?.default;
  if (!member || written === undefined || isNullDefault(written)) return undefined;
  const value = write(written);
  const type = `${member.type ?? ''}${member.multiplicity.upper > 1 ? ' [*]' : ''}`;
  if (value === undefined) model.warn(unusableDefault, { value: written, type }, member.owner, member.name);
  return value;
}

/** The items of a collection's default as `write` spells each. A lone value is one item. */
export function itemDefaults(written: string, write: (item: string) => string | undefined): string[] | undefined {
  const items = (parseListValue(written) ?? [written]).map((item) => (isNullDefault(item) ? undefined : write(item)));
  return items.every((item) => item !== undefined) ? items : undefined;
}

/**
 * The defaults of the last parameters, as far as `write` can spell them, by position. Warns of the others, since only
 * parameters at the end can be left out of a call.
 */
export function parameterDefaults(
  model: ObjectModel,
  { parameters, owner, wanted }: Signature,
  write: (written: string, type: TypeReference) => string | undefined,
): (string | undefined)[] {
  let isAtEnd = true;
  const defaults = parameters.toReversed().map(({ source, type }) => {
    const value = isAtEnd && source.default !== undefined && !source.kind ? write(source.default, type) : undefined;
    isAtEnd = value !== undefined;
    if (owner && !isAtEnd && source.default !== undefined)
      model.leaveOut('parameter-default', 'a caller has to pass it', owner, wanted);
    return value;
  });
  return defaults.reverse();
}

/** For a language that passes every argument by value. */
export function warnOfOutParameters(model: ObjectModel, { parameters, owner, wanted }: Signature): void {
  if (owner && parameters.some(({ source }) => source.kind !== undefined))
    model.leaveOut('parameter-direction', 'it is an ordinary parameter', owner, wanted);
}

export interface NamedParameter {
  /** It is the last, and takes any number of arguments. */
  readonly isVariadic: boolean;
  readonly name: string;
  readonly type: TypeReference;
  readonly source: Signature['parameters'][number]['source'];
}

/** A signature's parameters, with unique names, as a type that declares or implements it writes them. */
export function parametersIn(model: ObjectModel, element: Element, { parameters, owner }: Signature): NamedParameter[] {
  const scope = parameters.length > 1 ? new NameScope((name) => name) : undefined;
  return parameters.map(({ source, type }, position) => {
    const legal = model.names.legal(source.name, 'parameter');
    return {
      source,
      isVariadic:
        source.collectionKind === 'variadic' &&
        position === parameters.length - 1 &&
        Boolean(type.dimensions) &&
        !source.kind,
      name: scope?.claim(legal) ?? legal,
      type: owner === element ? type : model.resolver.seenFrom(element, type),
    };
  });
}

/** Those of the constructor that sets a type's required and read-only members, the inherited ones first. */
export function creationParametersOf(
  model: ObjectModel,
  element: Element,
): { member: Member; name: string; type: TypeReference }[] {
  const { inherited, own } = model.members.constructionOf(element);
  const scope = new NameScope((name) => name);
  return [...inherited, ...own].map((member) => ({
    member,
    name: scope.claim(model.names.legal(member.name, 'parameter')),
    type: model.resolver.seenFrom(element, model.members.typeOf(member)),
  }));
}

/** A tag that lists things, separated by `;`, each in parts separated by `:`. */
export function listedIn(text: string | undefined): string[][] {
  return (text ?? '')
    .split(';')
    .filter((entry) => entry.trim() !== '')
    .map((entry) => entry.split(':').map((part) => part.trim().replace(/[^\w./-]+/g, '-')));
}
