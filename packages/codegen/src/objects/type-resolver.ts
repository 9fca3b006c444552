import {
  argumentsFor,
  boundOf,
  parseTypeText,
  typesNamed,
  type Element,
  type ModelIndex,
  type Report,
  type Typed,
  type TypeText,
} from '@mdakit/model';
import { undeclaredType } from '../messages';
import { namespaceRootOf, nestingOf } from '../namespaces';
import { isMarked } from './conventions';
import { memoized } from './memoized';
import type { ObjectLanguage, TypeReference, Usage } from './language';

export interface TypeLookup {
  readonly index: ModelIndex;
  readonly language: ObjectLanguage;
  readonly report: Report;
  readonly isDeclared: (element: Element) => boolean;
  readonly supertypesOf: (element: Element) => readonly Element[];
  readonly ancestorsOf: (element: Element) => readonly Element[];
  readonly surroundingsOf: (element: Element) => readonly Element[];
  readonly qualifiedNameOf: (element: Element) => string;
  readonly leaveOut: (fact: 'generics', instead: string, owner: Element) => void;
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

  /** What a name without arguments means in a type, if anything. */
  named(name: string, owner: Element): TypeReference | undefined {
    return this.#named(name, { owner, multiplicity: { lower: 1, upper: 1 } });
  }

  /** A generic type gets its user's type variables of the same names; failing that it is raw, or of anything. */
  referenceTo(element: Element, user?: Element): TypeReference {
    const { language, typeParametersOf } = this.lookup;
    const variables = typeParametersOf(element);
    const isPassedOn = user !== undefined && variables.every((name) => typeParametersOf(user).includes(name));
    if (variables.length === 0 || (language.isLenient && !isPassedOn)) return { name: element.guid, element };
    const parts = variables.map((name) => (isPassedOn ? this.#variable(name, user) : this.#anyFor(element, name)));
    return { name: element.guid, element, arguments: this.#fitted(element, parts, user) };
  }

  /** The class or interface that the arguments for a type variable must be. */
  boundOf(element: Element, variable: string): TypeReference | undefined {
    const bound = boundOf(this.lookup.index, element, variable);
    return bound && this.lookup.isDeclared(bound) ? { name: bound.guid, element: bound } : undefined;
  }

  #variable(name: string, owner: Element): TypeReference {
    return { name, isVariable: true, variableOf: owner, bound: this.boundOf(owner, name)?.element };
  }

  #anyFor(element: Element, variable: string): TypeReference {
    return this.boundOf(element, variable) ?? this.lookup.language.objectType;
  }

  /** An argument that is not within its bound would not compile, and gives way to the bound. */
  #withinBound(generic: Element, variable: string, part: TypeReference, user?: Element): TypeReference {
    const bound = this.boundOf(generic, variable);
    const given = part.dimensions ? undefined : (part.element ?? part.bound);
    if (!bound?.element || (given && [given, ...this.lookup.ancestorsOf(given)].includes(bound.element))) return part;
    if (user) this.lookup.leaveOut('generics', 'an argument that is not within its bound becomes the bound', user);
    return bound;
  }

  #fitted(generic: Element, parts: readonly TypeReference[], user: Element | undefined): TypeReference[] {
    const variables = this.lookup.typeParametersOf(generic);
    return parts.map((part, position) => this.#withinBound(generic, variables[position] ?? '', part, user));
  }

  /** A direct base, with the arguments that its heir gives it; else the heir's variables of their names, or anything. */
  baseOf(heir: Element, base: Element): TypeReference {
    const { index, typeParametersOf } = this.lookup;
    if (typeParametersOf(base).length === 0) return { name: base.guid, element: base };
    const given = argumentsFor(index, heir, base);
    const parts = typeParametersOf(base).map((variable) => {
      const typed = given[base.templateParameters?.findIndex(({ name }) => name === variable) ?? -1];
      if (typed) return this.#argument(typed, heir);
      return typeParametersOf(heir).includes(variable) ? this.#variable(variable, heir) : this.#anyFor(base, variable);
    });
    return { name: base.guid, element: base, arguments: this.#fitted(base, parts, heir) };
  }

  #argument({ type = '' }: Typed, owner: Element): TypeReference {
    const usage = { owner, multiplicity: { lower: 1, upper: 1 } };
    return this.lookup.language.asTypeArgument(this.#fromText(parseTypeText(type), usage));
  }

  /** An inherited type as an heir writes it: with the arguments of its bases in place of their variables. */
  seenFrom(heir: Element, type: TypeReference): TypeReference {
    const { language, typeParametersOf, supertypesOf, ancestorsOf } = this.lookup;
    const { variableOf: generic, arguments: parts } = type;
    if (parts) return { ...type, arguments: parts.map((part) => this.seenFrom(heir, part)) };
    if (!generic || generic === heir) return type;
    const base = supertypesOf(heir).find((one) => one === generic || ancestorsOf(one).includes(generic));
    if (!base) return type;
    if (base !== generic) return this.seenFrom(heir, this.seenFrom(base, type));
    const actual =
      this.baseOf(heir, base).arguments?.[typeParametersOf(base).indexOf(type.name)] ?? language.objectType;
    const isOptional = actual.isOptional ?? (type.isOptional && (language.staysOptional?.(actual) ?? true));
    return { ...actual, isOptional, dimensions: (actual.dimensions ?? 0) + (type.dimensions ?? 0) };
  }

  readonly #aliasesIn = memoized((user: Element): ReadonlyMap<string, string> | undefined => {
    const { index, language } = this.lookup;
    const [top = user] = nestingOf(index, user);
    if (!top.header && !top.import) return undefined;
    const aliases = new Map(language.aliasesOf?.(top));
    for (const { elements = [], templateParameters = [] } of aliases.size > 0 ? this.lookup.surroundingsOf(user) : [])
      for (const { name } of [...elements, ...templateParameters]) aliases.delete(name);
    return aliases;
  });

  #withoutAliases(type: string, user: Element): string {
    const aliases = this.#aliasesIn(user);
    return aliases?.size
      ? type.replace(/(?<![.\p{L}\p{N}_])[\p{L}\p{N}_]+/gu, (name) => aliases.get(name) ?? name)
      : type;
  }

  #single({ type: written = '', classifier }: Typed, usage: Usage): TypeReference {
    const type = this.#withoutAliases(written, usage.owner);
    // A classifier may have been found by the name alone, which an alias gives to another type.
    const element = type === written ? this.lookup.index.element(classifier) : undefined;
    if (element && this.lookup.isDeclared(element))
      return this.referenceTo(element, usage.isStatic ? undefined : usage.owner);
    const { templateParameters, header, import: imports } = usage.owner;
    const isPlain = !templateParameters && !usage.variables && !imports && !header && !this.#seesDelegates(usage.owner);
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
    const parts = takesArguments
      ? text.arguments.map((part) => language.asTypeArgument(this.#fromText(part, usage)))
      : [];
    return {
      ...named,
      ...(takesArguments && { arguments: named.element ? this.#fitted(named.element, parts, usage.owner) : parts }),
      ...(text.dimensions > 0 && { dimensions: text.dimensions }),
    };
  }

  #named(name: string, { owner, isStatic, variables }: Usage): TypeReference | undefined {
    const { index, language, isDeclared, typeParametersOf } = this.lookup;
    if (variables?.includes(name)) return { name, isVariable: true };
    if (typeParametersOf(owner).includes(name))
      return isStatic ? this.#anyFor(owner, name) : this.#variable(name, owner);
    const basic = language.basicType(name);
    if (basic) return basic;
    const find = (path: string): Element | undefined =>
      typesNamed(index, path, owner).find(
        (one) => isDeclared(one) && namespaceRootOf(index, one) === namespaceRootOf(index, owner),
      );
    // A type may have a package of its own name around it, as a bean has.
    const element = find(name) ?? (name.includes('.') ? find(name + name.slice(name.lastIndexOf('.'))) : undefined);
    return element ? this.referenceTo(element) : (this.#delegate(name, owner) ?? language.platformType(name, owner));
  }

  readonly #seesDelegates = memoized(
    (user: Element): boolean =>
      this.lookup.language.hasDelegates === true &&
      this.lookup.surroundingsOf(user).some((one) => one.operations?.some((it) => isMarked(it, 'delegate'))),
  );

  /** An operation with the tag `delegate` declares a type inside its class. */
  #delegate(path: string, user: Element): TypeReference | undefined {
    const { lookup } = this;
    const { index, language, isDeclared } = lookup;
    if (!language.hasDelegates) return undefined;
    const [, outer, name = path] = /^(.+)\.(\w+)$/.exec(path) ?? [];
    const holder = (outer ? typesNamed(index, outer, user).filter(isDeclared) : lookup.surroundingsOf(user)).find(
      (one) => !one.templateParameters && one.operations?.some((it) => it.name === name && isMarked(it, 'delegate')),
    );
    return holder && { name: `${lookup.qualifiedNameOf(holder)}.${language.naming.legal(name, 'operation')}` };
  }
}
