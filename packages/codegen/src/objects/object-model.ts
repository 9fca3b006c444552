import {
  getOrAdd,
  isDeclaredType,
  isEnumeration,
  isInterface,
  notCarried,
  reachable,
  subtypesOf,
  superclassOf,
  supertypesOf,
  tagValue,
  type Diagnostic,
  type Element,
  type Fact,
  type ModelIndex,
  type Package,
  type Place,
  type Report,
} from '@mdakit/model';
import type { CodeUnit } from '../generator';
import { baseLeftOut, renamedInCode } from '../messages';
import type { ModelNames } from '../model-names';
import { namespacePackagesOf, namespaceRootOf, nestingOf } from '../namespaces';
import { CodeNames } from './conventions';
import { fullName, type ObjectLanguage, type TypeReference } from './language';
import { MemberPlan } from './member-plan';
import { memoized } from './memoized';
import { classHas } from './traits';
import { TypeResolver } from './type-resolver';

/** A nested type is in the language of the one around it. */
export function isTypeIn(language: string, element: Element, index: ModelIndex): boolean {
  const outer = index.outerOf(element.guid);
  if (!isDeclaredType(element)) return false;
  return outer && isDeclaredType(outer)
    ? isTypeIn(language, outer, index)
    : element.language?.toLowerCase() === language.toLowerCase();
}

export function nestedTypesOf(element: Element): Element[] {
  return (element.elements ?? []).filter(isDeclaredType);
}

export function withNested(element: Element): Element[] {
  return [element, ...nestedTypesOf(element).flatMap(withNested)];
}

/** The types that inherit from one, directly or not. */
export const heirsOf = (index: ModelIndex, element: Element): readonly Element[] =>
  reachable(element, (at) => subtypesOf(index, at));

/** A subclass or a framework extends it, so it is never final and needs a constructor without parameters. */
export const isExtended = (index: ModelIndex, element: Element): boolean =>
  subtypesOf(index, element).length > 0 || classHas(element, 'managed');

const none: readonly string[] = [];

/** A unit's types as one language sees them: their namespaces, names and supertypes. */
export class ObjectModel {
  readonly index: ModelIndex;
  /** With the nested ones. */
  readonly types: readonly Element[];
  readonly names: ModelNames;
  readonly resolver: TypeResolver;
  readonly members: MemberPlan = new MemberPlan(this);
  /** @internal Its unit asks which lines each item gave. */
  readonly isTraced: boolean;
  readonly #namespaces = new Map<Package | undefined, string>();

  constructor(
    unit: CodeUnit,
    readonly language: ObjectLanguage,
    readonly report: Report,
  ) {
    this.index = unit.index;
    this.isTraced = unit.traced !== undefined;
    this.types = unit.elements.flatMap(withNested);
    this.names = new CodeNames(unit.index, language.naming, this.types);
    this.resolver = new TypeResolver(this);
  }

  readonly isDeclared = (element: Element): boolean => isTypeIn(this.language.name, element, this.index);

  readonly typeParametersOf = (element: Element): readonly string[] => {
    if (!element.templateParameters || isEnumeration(element)) return none;
    const names = new Set(element.templateParameters.map(({ name }) => name));
    return [...names].filter((name) => this.names.legal(name, 'type') === name && name !== element.name);
  };

  /** The class that it extends, if any, and its interfaces. */
  readonly supertypesOf = memoized((element: Element): readonly Element[] => {
    const superclass = superclassOf(this.index, element);
    return supertypesOf(this.index, element).filter(
      (base) => (base === superclass || isInterface(base)) && this.isDeclared(base) && !this.#isCyclic(element, base),
    );
  });

  readonly ancestorsOf = memoized((element: Element): readonly Element[] => reachable(element, this.supertypesOf));

  /** The types whose members are in scope in one: itself, those around it, and all that they inherit from. */
  surroundingsOf(element: Element): Element[] {
    return nestingOf(this.index, element).flatMap((type) => [type, ...this.ancestorsOf(type)]);
  }

  superclassOf(element: Element): Element | undefined {
    return this.supertypesOf(element).find((base) => !isInterface(base));
  }

  /** Dotted. It starts with the namespace root's tag `basePackage`, if there is one. */
  namespaceOf(element: Element): string {
    const holder = this.index.packageOf(element.guid);
    return getOrAdd(this.#namespaces, holder, () => {
      const segments = namespacePackagesOf(this.index, element).map((one) => this.names.nameOf(one));
      const base = tagValue(namespaceRootOf(this.index, element), 'basePackage');
      if (base) segments.unshift(this.names.legal(base, 'package'));
      const { defaultNamespace } = this.language;
      const isTaken = holder?.packages?.some((child) => this.names.nameOf(child) === defaultNamespace);
      return segments.length > 0 ? segments.join('.') : isTaken ? `${defaultNamespace}_` : defaultNamespace;
    });
  }

  /** `Outer.Inner`, in parts. */
  nestedNameOf(element: Element): string[] {
    return nestingOf(this.index, element)
      .filter(isDeclaredType)
      .map((one) => this.names.nameOf(one));
  }

  qualifiedNameOf(element: Element): string {
    return [this.namespaceOf(element), ...this.nestedNameOf(element)].filter(Boolean).join('.');
  }

  /** A type's name, with a warning when another took its own. */
  declaredNameOf(element: Element): string {
    const name = this.names.nameOf(element);
    if (this.names.clashed(element.guid)) this.warnOfRename(element, element.name, name);
    return name;
  }

  isSameType(left: TypeReference, right: TypeReference): boolean {
    const { objectType } = this.language;
    const variablesIn = ({ name, isVariable, arguments: parts = [] }: TypeReference): string =>
      `${isVariable ? name : ''}<${parts.map(variablesIn).join()}>`;
    return (
      left === right ||
      (fullName(left, objectType) === fullName(right, objectType) && variablesIn(left) === variablesIn(right))
    );
  }

  warnOfRename(owner: Element, name: string, renamed: string): void {
    const target = this.language.name;
    this.report({
      ...renamedInCode({ name, renamed, target }, { element: this.index.pathOf(owner) }),
      targets: [target],
    });
  }

  /** Says that the code does not support a fact, and what it does instead. */
  leaveOut(fact: Fact, instead: string, owner: Element, feature?: string): void {
    this.warn(notCarried, { target: this.language.name, fact, instead }, owner, feature);
  }

  warn<Facts>(
    message: (facts: Facts, place: Place) => Diagnostic,
    facts: Facts,
    owner: Element,
    feature?: string,
  ): void {
    const path = this.index.pathOf(owner);
    this.report(message(facts, { element: feature === undefined ? path : `${path}.${feature}` }));
  }

  /** Compilers count the types around a base among the things that a type inherits from. */
  #isCyclic(element: Element, base: Element): boolean {
    if (!element.elements) return false;
    const dependencies = (at: Element): Element[] => [...supertypesOf(this.index, at), ...nestingOf(this.index, at)];
    if (!reachable(base, dependencies).includes(element)) return false;
    this.warn(baseLeftOut, { base: base.name, reason: 'a type cannot inherit from one that is nested in it' }, element);
    return true;
  }
}
