/** Settles what each element is for, from its kind, the stereotypes of its profile, its features and its bases. */
import {
  basesOf,
  isClassLike,
  isDeclaredType,
  isEnumeration,
  isInterface,
  isTable,
  isValueType,
  linksOf,
  reachable,
  subtypesOf,
  type Element,
  type ModelIndex,
  type Purpose,
} from '@mdakit/model';
import type { TypeSystem } from '../type-system';
import { drawnOutsideBases } from './type-structure';

export class Purposes {
  readonly #settled = new Map<Element, Purpose | undefined>();

  constructor(
    private readonly index: ModelIndex,
    private readonly types: TypeSystem,
  ) {}

  /** Nothing for what is no type, and for a table or an interface, which stay what they are. */
  of(element: Element): Purpose | undefined {
    if (!this.#settled.has(element)) this.#settled.set(element, undefined).set(element, this.#settle(element));
    return this.#settled.get(element);
  }

  /** The names of its bases that are not in the model. */
  outsideBasesOf({ guid, parents = [] }: Element): string[] {
    const named = parents.filter((parent) => !parent.implements).map(({ name }) => name);
    return [...named, ...drawnOutsideBases(this.index, guid)];
  }

  #settle(element: Element): Purpose | undefined {
    if (isTable(element) || !(isDeclaredType(element) || isValueType(element))) return undefined;
    const stated = this.types.purposeMarkedBy(element.stereotypes);
    if (stated === 'value' || stated === 'entity') return stated;
    if (stated === 'codeList' || stated === 'enumeration' || isEnumeration(element)) {
      if (!this.#hasLiterals(element)) return 'value';
      return stated === 'codeList' ? stated : 'enumeration';
    }
    if (this.#isPlainValue(element, stated)) return 'value';
    if (isInterface(element)) return stated === 'service' || stated === 'union' ? stated : undefined;
    if (stated) return stated;
    const bases = basesOf(this.index, element).map((base) => this.of(base));
    const isBare = !element.attributes && !element.operations;
    const inherited = bases.find((one) => one === 'union' || (isBare && (one === 'codeList' || one === 'enumeration')));
    return inherited ?? (element.kind === 'DataType' || isValueType(element) ? 'structure' : 'entity');
  }

  #hasLiterals(element: Element): boolean {
    return [element, ...reachable(element, (at) => basesOf(this.index, at))].some(({ attributes }) => attributes);
  }

  #isPlainValue(element: Element, stated: Purpose | undefined): boolean {
    const { index, types } = this;
    const { name, attributes, operations, kind } = element;
    const isDataType = stated === 'structure' || kind === 'DataType' || kind === 'PrimitiveType';
    // ISO 19103 draws even these with features: a CharacterString has a size, and a Date a year.
    if (types.isPrimitive(name) && (stated === 'structure' || (isInterface(element) && !attributes))) return true;
    if (kind === 'PrimitiveType') return true;
    if (attributes || stated === 'union' || stated === 'service') return false;
    if (isDataType && types.commonOf(name) !== undefined) return true;
    if (this.#refersToOthers(element)) return false;
    const bases = basesOf(index, element);
    if (bases.length > 0) return bases.every((base) => this.of(base) === 'value');
    if (this.outsideBasesOf(element).some((base) => types.isPrimitive(base))) return true;
    if (!isDataType || (operations && kind !== 'DataType')) return false;
    // An empty base of structures is one too.
    return !reachable(element, (at) => subtypesOf(index, at)).some((heir) => isClassLike(heir) && heir.attributes);
  }

  /** An end without a name, which is navigable only because nothing is said, does not count. */
  #refersToOthers(element: Element): boolean {
    return linksOf(this.index, element).some(
      ({ navigable, near, far, toParticipant }) =>
        toParticipant || near.aggregation !== undefined || (navigable && far.role !== undefined),
    );
  }
}
