import {
  argumentsFor,
  bindingsOf,
  parseTypeText,
  typesNamed,
  type Element,
  type ModelIndex,
  type Report,
  type Typed,
  type TypeText,
} from '@mdakit/model';
import { undeclaredType } from '../messages';
import { namespaceRootOf } from '../namespaces';
import type { ObjectLanguage, TypeReference, Usage } from './language';

interface TypeLookup {
  readonly index: ModelIndex;
  readonly language: ObjectLanguage;
  readonly report: Report;
  readonly isDeclared: (element: Element) => boolean;
  readonly typeParametersOf: (element: Element) => readonly string[];
}

/** Finds out what the types of a model's features are in one language. */
export class TypeResolver {
  readonly #basic = new Map<string, TypeReference>();
  readonly #unknown = new Set<string>();

  constructor(private readonly lookup: TypeLookup) {}

  of(typed: Typed, usage: Usage): TypeReference {
    return this.lookup.language.withMultiplicity(this.#single(typed, usage), usage);
  }

  /** A generic type gets its user's type variables of the same names; failing that it is raw, or of anything. */
  referenceTo(element: Element, user?: Element): TypeReference {
    const { language, typeParametersOf } = this.lookup;
    const variables = typeParametersOf(element);
    const isPassedOn = user !== undefined && variables.every((name) => typeParametersOf(user).includes(name));
    if (variables.length === 0 || (language.isLenient && !isPassedOn)) return { name: element.guid, element };
    const parts = variables.map((name) =>
      isPassedOn ? { name, isVariable: true, variableOf: user } : language.objectType,
    );
    return { name: element.guid, element, arguments: parts };
  }

  /** A direct base, with the arguments that its heir gives it. */
  baseOf(heir: Element, base: Element): TypeReference {
    const { index, language, typeParametersOf } = this.lookup;
    const given = argumentsFor(index, heir, base);
    if (!given.some(Boolean) || given.length !== typeParametersOf(base).length) return this.referenceTo(base, heir);
    const parts = given.map((typed) => (typed ? this.#argument(typed, heir) : language.objectType));
    return { name: base.guid, element: base, arguments: parts };
  }

  #argument({ type = '' }: Typed, owner: Element): TypeReference {
    const usage = { owner, multiplicity: { lower: 1, upper: 1 } };
    return this.lookup.language.asTypeArgument(this.#fromText(parseTypeText(type), usage));
  }

  /** An inherited type as an heir can write it, which may lack the type variables in it. */
  seenFrom(heir: Element, type: TypeReference): TypeReference {
    const { index, language, typeParametersOf } = this.lookup;
    if (type.isVariable) {
      if (!type.variableOf || type.variableOf === heir) return type;
      const bound = bindingsOf(index, heir).get(type.variableOf)?.get(type.name);
      if (!bound && typeParametersOf(heir).includes(type.name)) return type;
      const actual = bound ? this.#argument(bound, heir) : language.objectType;
      const isOptional = actual.isOptional ?? (type.isOptional && (language.staysOptional?.(actual) ?? true));
      return { ...actual, isOptional, dimensions: (actual.dimensions ?? 0) + (type.dimensions ?? 0) };
    }
    const parts = type.arguments?.map((part) => this.seenFrom(heir, part));
    const isUnbound = ({ variableOf }: TypeReference): boolean =>
      variableOf !== undefined && !bindingsOf(index, heir).has(variableOf);
    const isErased =
      language.isLenient &&
      type.arguments?.some((part, position) => isUnbound(part) && part.name !== parts?.[position]?.name);
    return parts ? { ...type, arguments: isErased ? undefined : parts } : type;
  }

  #single({ type = '', classifier }: Typed, usage: Usage): TypeReference {
    const element = this.lookup.index.element(classifier);
    if (element && this.lookup.isDeclared(element))
      return this.referenceTo(element, usage.isStatic ? undefined : usage.owner);
    const isPlain = !usage.owner.templateParameters && !usage.variables && usage.owner.import === undefined;
    const known = isPlain ? this.#basic.get(type) : undefined;
    if (known) return known;
    const resolved = this.#fromText(parseTypeText(type), usage);
    if (isPlain && !resolved.element && !resolved.arguments) this.#basic.set(type, resolved);
    return resolved;
  }

  #fromText(text: TypeText, usage: Usage): TypeReference {
    const { index, language, report, typeParametersOf } = this.lookup;
    if (text.name.endsWith('?')) {
      const single = this.#fromText(parseTypeText(text.name.slice(0, -1)), usage);
      const optional = language.withMultiplicity(single, { ...usage, multiplicity: { lower: 0, upper: 1 } });
      return text.dimensions > 0 ? { ...single, dimensions: text.dimensions } : optional;
    }
    const named = this.#named(text.name, usage);
    if (!named) {
      const facts = { type: text.name, target: language.name, fallback: language.objectType.name };
      if (!this.#unknown.has(text.name)) report(undeclaredType(facts, { element: index.pathOf(usage.owner) }));
      this.#unknown.add(text.name);
      return language.objectType;
    }
    const count = text.arguments.length;
    const takesArguments = count > 0 && (!named.element || typeParametersOf(named.element).length === count);
    return {
      ...named,
      ...(takesArguments && {
        arguments: text.arguments.map((part) => language.asTypeArgument(this.#fromText(part, usage))),
      }),
      ...(text.dimensions > 0 && { dimensions: text.dimensions }),
    };
  }

  #named(name: string, { owner, isStatic, variables }: Usage): TypeReference | undefined {
    const { index, language, isDeclared, typeParametersOf } = this.lookup;
    if (variables?.includes(name)) return { name, isVariable: true };
    if (typeParametersOf(owner).includes(name))
      return isStatic ? language.objectType : { name, isVariable: true, variableOf: owner };
    const basic = language.basicType(name);
    if (basic) return basic;
    const element = typesNamed(index, name, owner).find(
      (one) => isDeclared(one) && namespaceRootOf(index, one) === namespaceRootOf(index, owner),
    );
    return element ? this.referenceTo(element) : language.platformType(name, owner);
  }
}
