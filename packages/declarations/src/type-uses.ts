/** A type where it is used, in the parts from which a template spells it. */
import { memoized, type ObjectModel, type TypeReference } from '@mdakit/codegen';
import { isEnumeration, type Element } from '@mdakit/model';
import type { FileLanguage } from '@mdakit/template-engine';
import { foldingOf } from './naming';

/** Where a type of the model stands. A nested one stands beside the type around it, as `Outer_Inner`. */
export interface TypeHome {
  readonly name: string;
  readonly namespaces: readonly string[];
  /** With forward slashes, and without an extension. */
  readonly path: string;
}

export interface TypeUse extends Partial<TypeHome> {
  readonly name: string;
  /** `class`, `enumeration`, `variable`, `array`, `void`, or the kind that the manifest gives it. */
  readonly holds: string;
  readonly isOptional: boolean;
  /** Of a type outside the model: the last part of its name. */
  readonly simpleName?: string;
  /** Its name alone means it in the type that uses it. */
  readonly isNear?: boolean;
  readonly typeArguments: readonly TypeUse[];
  /** Of a collection, and the value of a map. */
  readonly itemType?: TypeUse | undefined;
  readonly keyType?: TypeUse | undefined;
  /** Templates do not see it. */
  readonly declared?: Element;
}

export function homeOf(model: ObjectModel, element: Element): TypeHome {
  const namespaces = model.namespaceOf(element).split('.').filter(Boolean);
  const name = model.nestedNameOf(element).join('_');
  return { name, namespaces, path: [...namespaces, name].join('/') };
}

/** Describes the types that one type of the model uses, and remembers those of the model among them. */
export class TypeUses {
  readonly used = new Set<Element>();

  constructor(
    private readonly model: ObjectModel,
    private readonly language: FileLanguage,
    private readonly user: Element,
  ) {}

  of(type: TypeReference): TypeUse {
    const { name, element, dimensions, isVariable, variableOf } = type;
    const isOptional = type.isOptional === true;
    if (dimensions) {
      const itemType = this.of({ ...type, dimensions: dimensions - 1, isOptional: false });
      return { name: '', holds: 'array', isOptional, typeArguments: [], itemType };
    }
    if (isVariable && !variableOf && !this.language.has?.includes('generic methods'))
      return this.of(this.model.language.objectType);
    const given = (type.arguments ?? []).map((part) => this.of(part));
    if (element) {
      if (element !== this.user) this.used.add(element);
      const home = homeOf(this.model, element);
      const isNear = this.model.namespaceOf(element) === this.model.namespaceOf(this.user) && !this.#isHidden(element);
      const holds = isEnumeration(element) ? 'enumeration' : 'class';
      return { ...home, holds, isOptional, isNear, typeArguments: given, declared: element };
    }
    const holds = isVariable ? 'variable' : name === 'void' ? name : (this.language.types?.[name] ?? 'other');
    const count = { list: 1, set: 1, map: 2 }[holds];
    const simpleName = name.replace(/^.*[.:\\]/, '');
    const named = {
      name,
      simpleName,
      holds,
      isOptional,
      isNear: this.model.index.elementsNamed(simpleName).length === 0,
    };
    if (count === undefined) return { ...named, typeArguments: holds === 'other' ? given : [] };
    const typeArguments = Array.from(
      { length: count },
      (_, at) => given[at] ?? this.of(this.model.language.objectType),
    );
    const keyType = count === 2 ? typeArguments[0] : undefined;
    return { ...named, typeArguments, itemType: typeArguments.at(-1), keyType };
  }

  /** By a member, a parameter, a type variable or a base of that name. */
  readonly #isHidden = memoized((element: Element): boolean => {
    const { model, user, language } = this;
    const fold = foldingOf(language);
    const names = [user, ...model.ancestorsOf(user)].flatMap((owner) => [
      ...(owner === element ? [] : [homeOf(model, owner).name]),
      ...model.typeParametersOf(owner),
      ...model.names.membersOf(owner).map(({ name }) => model.names.legal(name, 'member')),
      ...(owner.operations ?? []).flatMap(({ name, parameters = [] }) => [
        ...(name === owner.name ? [] : [model.names.legal(name, 'operation')]),
        ...parameters.map((one) => model.names.legal(one.name, 'parameter')),
      ]),
    ]);
    return names.map(fold).includes(fold(homeOf(model, element).name));
  });
}
