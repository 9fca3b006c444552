/** Decides for all types at once what each method is called, what it overrides and what remains to be implemented. */
import { append, isEnumeration, isInterface, type Element, type Operation, type Scope } from '@mdakit/model';
import { nameInHierarchy } from '../inherited-names';
import { takenName, type Signature, type TypeReference } from './language';
import { memoized } from './memoized';
import type { ObjectModel } from './object-model';
import { signatureOf } from './signatures';

export interface PlannedMethod {
  readonly signature: Signature;
  /** The type in which it stands; absent on the platform's own. */
  readonly holder?: Element;
  readonly name: string;
  readonly scope: Scope;
  readonly isAbstract: boolean;
  /** The inherited method that it overrides or implements; or, when both are static, hides. */
  readonly above?: PlannedMethod | undefined;
}

export interface MethodRules {
  /** Which operations are methods or constructors; by default all. */
  readonly includes?: (owner: Element, operation: Operation) => boolean;
  /** Names that something else has in a type, where methods do not have a scope of their own. */
  readonly isTaken?: (element: Element, name: string) => boolean;
}

const openness: readonly Scope[] = ['Private', 'Package', 'Protected', 'Public'];

export function widest(...scopes: readonly Scope[]): Scope {
  return openness.findLast((scope) => scopes.includes(scope)) ?? 'Public';
}

export function isFromInterface({ holder }: PlannedMethod): boolean {
  return holder !== undefined && isInterface(holder);
}

export class MethodPlan {
  readonly #named = new Map<Element, { signature: Signature; name: string }[]>();
  readonly #constructors = new Map<Element, Signature[]>();

  constructor(
    private readonly model: ObjectModel,
    { includes, isTaken }: MethodRules = {},
  ) {
    nameInHierarchy<Signature>(
      {
        elements: model.types,
        ancestorsOf: model.ancestorsOf,
        featuresOf: (owner) => this.#methodSignatures(owner, includes),
        keyOf: ({ overload }, name) => this.#keyOf(name, overload),
        builtIn: (element, key) =>
          isTaken?.(element, key.slice(0, key.indexOf('('))) ? takenName : model.language.builtInMethod(element, key),
        agrees: (earlier, later) => this.#agrees(earlier, later),
      },
      (signature, name) => {
        const { owner, wanted } = signature;
        if (owner) append(this.#named, owner, { signature, name });
        if (owner && name !== wanted) model.warnOfRename(owner, wanted, name);
      },
    );
  }

  constructorsOf(element: Element): readonly Signature[] {
    return this.#constructors.get(element) ?? [];
  }

  /** Its own methods, then those that it has to add because nothing else implements them. */
  readonly methodsOf = memoized((element: Element): readonly PlannedMethod[] => {
    const inherited = this.#inheritedBy(element);
    const methods = (this.#named.get(element) ?? []).map(({ signature, name }) =>
      this.#own(element, signature, name, inherited),
    );
    for (const method of isInterface(element) ? [] : inherited.values()) {
      if (!method.isAbstract) continue;
      const inClass = this.#fromSuperclass(element).get(this.#keyIn(element, method));
      const isOwed = isFromInterface(method) && (inClass ? inClass.scope !== 'Public' : !this.model.language.isLenient);
      const isAbstract = element.abstract === true && !inClass;
      if (!element.abstract || isOwed)
        methods.push({ ...method, holder: element, isAbstract, above: inClass ?? method });
    }
    return methods;
  });

  #keyOf(name: string, overload: string): string {
    return `${this.model.language.ignoresCase ? name.toLowerCase() : name}(${overload})`;
  }

  #methodSignatures(owner: Element, includes: MethodRules['includes']): Signature[] {
    const operations = (owner.operations ?? []).filter((one) => includes?.(owner, one) ?? true);
    const signatures = operations.map((operation) => signatureOf(this.model, owner, operation));
    for (const signature of signatures) {
      const isNew =
        !signature.returns && !this.constructorsOf(owner).some(({ overload }) => overload === signature.overload);
      if (isNew) append(this.#constructors, owner, signature);
    }
    return signatures.filter(({ returns }) => returns);
  }

  #agrees(earlier: Signature, later: Signature): boolean {
    const { model } = this;
    const seen = (type: TypeReference): TypeReference =>
      later.owner ? model.resolver.seenFrom(later.owner, type) : type;
    const [wide, narrow] = [earlier.returns && seen(earlier.returns), later.returns];
    if (earlier.typeParameters?.length !== later.typeParameters?.length) return false;
    if (earlier.isFinal || earlier.isStatic !== later.isStatic || !wide || !narrow) return false;
    const hasSameParameters =
      earlier.parameters.length === later.parameters.length &&
      earlier.parameters.every(({ type }, position) =>
        model.isSameType(seen(type), later.parameters[position]?.type ?? type),
      );
    if (earlier.owner && !hasSameParameters) return false;
    if (model.isSameType(wide, narrow)) return model.language.mayOverride(earlier, later, false);
    const isOverride =
      !earlier.owner || (later.owner !== undefined && model.ancestorsOf(later.owner).includes(earlier.owner));
    const isPlain = !wide.dimensions && !narrow.dimensions && !wide.isVariable && !wide.arguments && !narrow.isOptional;
    if (!isOverride || !isPlain || !narrow.element || isEnumeration(narrow.element)) return false;
    const narrows = wide.element
      ? model.ancestorsOf(narrow.element).includes(wide.element)
      : wide.name === model.language.objectType.name;
    return narrows && model.language.mayOverride(earlier, later, true);
  }

  #own(element: Element, signature: Signature, name: string, inherited: Map<string, PlannedMethod>): PlannedMethod {
    const key = this.#keyOf(name, signature.overload);
    const builtIn = this.model.language.builtInMethod(element, key);
    const inClass = inherited.size > 0 ? this.#fromSuperclass(element).get(key) : undefined;
    const demanded = inherited.get(key);
    const above =
      inClass ??
      (builtIn && { signature: builtIn, name, scope: builtIn.scope ?? 'Public', isAbstract: false }) ??
      demanded;
    inherited.delete(key);
    const { abstract, scope: stated = 'Public' } = signature.operation ?? {};
    const inInterface = isInterface(element);
    const isAbstract =
      !signature.isStatic &&
      (inInterface
        ? !(signature.operation && !builtIn && this.model.language.isDefaultMethod?.(signature.operation))
        : abstract === true && element.abstract === true && !isEnumeration(element));
    // A subclass in another package could not implement it otherwise.
    const least = inInterface ? 'Public' : isAbstract ? 'Protected' : 'Private';
    const scope = stated === 'Public' ? stated : widest(stated, least, above?.scope ?? least, demanded?.scope ?? least);
    return { signature, holder: element, name, scope, isAbstract, above };
  }

  /** A method's key, with the types that an heir gives the type variables in it. */
  #keyIn(heir: Element, { signature, name }: PlannedMethod): string {
    if (!signature.owner?.templateParameters || signature.owner === heir) return this.#keyOf(name, signature.overload);
    const { language, resolver } = this.model;
    const parameters = signature.parameters.map(({ source, type }) => ({
      source,
      type: resolver.seenFrom(heir, type),
    }));
    return this.#keyOf(name, language.overloadOf(parameters));
  }

  #seenFrom(heir: Element, base: Element | undefined): ReadonlyMap<string, PlannedMethod> {
    const visible = this.#visibleIn(base);
    if (!base?.templateParameters) return visible;
    return new Map([...visible.values()].map((method) => [this.#keyIn(heir, method), method]));
  }

  readonly #fromSuperclass = memoized((element: Element) => this.#seenFrom(element, this.model.superclassOf(element)));

  /** What a type has, declared or inherited. */
  readonly #visibleIn = memoized((element: Element | undefined): ReadonlyMap<string, PlannedMethod> => {
    if (!element) return new Map();
    const own = this.methodsOf(element).filter(
      ({ scope, signature }) => scope !== 'Private' && !(signature.isStatic && isInterface(element)),
    );
    return new Map([
      ...this.#inheritedBy(element),
      ...own.map((method) => [this.#keyIn(element, method), method] as const),
    ]);
  });

  /** A class's public method counts above an interface's, and an interface's above that of one which it extends. */
  #inheritedBy(element: Element): Map<string, PlannedMethod> {
    const inherited = new Map(this.#fromSuperclass(element));
    for (const base of this.model.supertypesOf(element).filter(isInterface)) {
      for (const [key, method] of this.#seenFrom(element, base)) {
        const present = inherited.get(key);
        const [owner, presentOwner] = [method.signature.owner, present?.signature.owner];
        const isNarrower =
          owner && presentOwner && present?.isAbstract && this.model.ancestorsOf(owner).includes(presentOwner);
        if (present?.scope !== 'Public' || isNarrower) inherited.set(key, method);
      }
    }
    return inherited;
  }
}
