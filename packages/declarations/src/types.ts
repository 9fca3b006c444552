import {
  baseLeftOut,
  creationParametersOf,
  isExtended,
  literalsIn,
  operationLeftOut,
  valueColumnsOf,
  type Literal,
  type ValueColumn,
} from '@mdakit/codegen';
import { declarationOf, isEnumeration, isInterface, type Element } from '@mdakit/model';
import type { ParameterDeclaration } from './methods';
import type { Planning } from './planning';
import { homeOf, type TypeHome, type TypeUse } from './type-uses';

export interface LiteralDeclaration extends Omit<Literal, 'doc'> {
  readonly documentation: string | undefined;
  /** Where all have one whole number, and no two the same. */
  readonly number: string | undefined;
}

export interface TypeHead extends TypeHome {
  readonly qualifiedName: string;
  readonly documentation: string | undefined;
  readonly typeVariables: readonly { readonly name: string; readonly bound: TypeUse | undefined }[];
  readonly base: TypeUse | undefined;
  readonly interfaces: readonly TypeUse[];
  readonly isAbstract: boolean;
  readonly isFinal: boolean;
  readonly literals: readonly LiteralDeclaration[];
  /** Of the constructor that sets the read-only members: those for the base class's, and then its own. */
  readonly baseParameters: readonly ParameterDeclaration[];
  readonly ownParameters: readonly (ParameterDeclaration & { readonly propertyName: string })[];
}

const isNumbering = ({ kind, values }: ValueColumn): boolean =>
  kind === 'integer' && new Set(values).size === values.length;

function literalsOf({ model, owner }: Planning): LiteralDeclaration[] {
  if (!isEnumeration(owner)) return [];
  const [first, ...others] = valueColumnsOf(model.index, owner);
  const numbers = first && others.length === 0 && isNumbering(first) ? first.values : undefined;
  if (first && !numbers) model.leaveOut('literal-values', 'only distinct whole numbers are kept', owner);
  const literals = literalsIn(model, owner);
  const isDistinct = new Set(literals.map(({ text }) => text)).size === literals.length;
  return literals.map(({ id, name, text, doc }, at) => ({
    id,
    name,
    text: isDistinct ? text : name,
    documentation: doc,
    number: numbers?.[at],
  }));
}

function warnOfOmissions({ model, owner }: Planning): void {
  model.declaredNameOf(owner);
  model.members.warnOfUnset(owner);
  for (const { name } of owner.parents ?? [])
    model.warn(baseLeftOut, { base: name, reason: 'it is not in the model' }, owner);
  for (const { name, code } of owner.operations ?? []) {
    const reason = isEnumeration(owner)
      ? 'an enumeration has only literals'
      : name.startsWith('~') && code && 'it is a destructor';
    if (reason) model.warn(operationLeftOut, { name, reason }, owner);
  }
  if (model.members.alternativesOf(owner).length > 0) model.leaveOut('union', 'each alternative is optional', owner);
}

export function headOf(planning: Planning): TypeHead {
  const { model, owner, types, properties } = planning;
  warnOfOmissions(planning);
  const home = homeOf(model, owner);
  const asBase = (base: Element): TypeUse => types.of(model.resolver.baseOf(owner, base));
  const [superclass, supertypes] = isEnumeration(owner)
    ? [undefined, []]
    : [model.superclassOf(owner), model.supertypesOf(owner)];
  const parameters = (isEnumeration(owner) ? [] : creationParametersOf(model, owner)).map(({ name, type, member }) => ({
    name,
    type: types.of(type),
    propertyName: properties.nameOf(member),
    tags: declarationOf(member)?.tags,
  }));
  const inherited = model.members.constructionOf(owner).inherited.length;
  return {
    ...home,
    qualifiedName: [...home.namespaces, home.name].join('.'),
    documentation: owner.notes,
    typeVariables: model.typeParametersOf(owner).map((name) => {
      const bound = model.resolver.boundOf(owner, name);
      return { name, bound: bound && types.of(bound) };
    }),
    base: superclass && asBase(superclass),
    interfaces: supertypes.filter(isInterface).map(asBase),
    isAbstract: owner.abstract === true && !isInterface(owner),
    isFinal: owner.isLeaf === true && !owner.abstract && !isInterface(owner) && !isExtended(model.index, owner),
    literals: literalsOf(planning),
    baseParameters: parameters.slice(0, inherited),
    ownParameters: parameters.slice(inherited),
  };
}
