import { defaultOf, documentationOf, isReadOnly, type PlannedProperty } from '@mdakit/codegen';
import { declarationOf, isInterface, tagValue, type Scope } from '@mdakit/model';
import { interfacesAddedBy, type Implemented } from './implemented';
import type { Planning } from './planning';
import type { TypeUse } from './type-uses';
import { valueOf, type Value } from './values';

export interface PropertyDeclaration {
  readonly isProperty: true;
  readonly id: string;
  readonly name: string;
  readonly documentation: string | undefined;
  readonly scope: Scope;
  readonly type: TypeUse;
  readonly initial: Value | undefined;
  readonly isStatic: boolean;
  readonly isReadOnly: boolean;
  /** It has no value of its own, and the user writes how to get one. */
  readonly isComputed: boolean;
  /** A base class has it already. It stands here only for the interfaces that it `implements`. */
  readonly isInherited: boolean;
  readonly implements: readonly (Implemented & { readonly isReadOnly: boolean })[];
}

const isOnlyRead = ({ member }: PlannedProperty, { model }: Planning): boolean =>
  member !== undefined && (isReadOnly(member) || model.members.isComputed(member));

function initialOf({ member }: PlannedProperty, type: TypeUse, { model }: Planning): Value | undefined {
  let value: Value | undefined;
  defaultOf(model, member, (written) => (value = valueOf(model, written, type)) && written);
  return value;
}

/** Says what a member that its base has already cannot add to that. */
function isRepeated(property: PlannedProperty, { model, owner }: Planning): boolean {
  const { member, name } = property;
  const isRedefinition = member !== undefined && model.members.redefinedBy(member) !== undefined;
  if (isRedefinition) model.leaveOut('redefinition', 'the inherited member stands for it', owner, name);
  else if (property.isRepeated && member?.attribute?.default !== undefined)
    model.leaveOut('default', 'the inherited member keeps its own', owner, name);
  return isRedefinition || property.isRepeated;
}

function describe(property: PlannedProperty, isInherited: boolean, planning: Planning): PropertyDeclaration {
  const { model, owner, types, properties } = planning;
  const { id, name, member, isStatic, scope } = property;
  const type = types.of(model.resolver.seenFrom(owner, property.type));
  const isComputed = member !== undefined && model.members.isComputed(member);
  const demanded = interfacesAddedBy(planning).flatMap((base) =>
    properties
      .propertiesOf(base.element)
      .filter((one) => one.name === name && !one.isStatic && !isStatic)
      .map((one) => ({ type: types.of(base.type), name, isReadOnly: isOnlyRead(one, planning) })),
  );
  return {
    isProperty: true,
    id,
    name,
    documentation: member && documentationOf(member),
    scope,
    type,
    initial: isInherited || isInterface(owner) ? undefined : initialOf(property, type, planning),
    isStatic,
    isReadOnly: member !== undefined && isReadOnly(member) && (isInherited || demanded.every((one) => one.isReadOnly)),
    isComputed,
    isInherited,
    implements: demanded,
  };
}

/** `derives` says that the caller prints the expressions of derived members. */
export function propertiesOf(planning: Planning, { derives = false } = {}): [PlannedProperty, PropertyDeclaration][] {
  const { model, owner, properties } = planning;
  const own = properties.propertiesOf(owner).filter((property) => !isRepeated(property, planning));
  for (const { member, name } of derives ? [] : own)
    if (member && tagValue(declarationOf(member) ?? {}, 'mda.derivation') !== undefined)
      model.leaveOut('derived', 'its expression is not translated, so write its body', owner, name);
  const seen = new Set(own.map(({ name }) => name));
  const inherited = model
    .ancestorsOf(owner)
    .filter((base) => !isInterface(base))
    .flatMap(properties.propertiesOf)
    .filter(({ name, scope }) => scope === 'Public' && !seen.has(name) && seen.add(name));
  return [
    ...own.map((one): [PlannedProperty, PropertyDeclaration] => [one, describe(one, false, planning)]),
    ...inherited
      .map((one): [PlannedProperty, PropertyDeclaration] => [one, describe(one, true, planning)])
      .filter(([, { implements: demanded }]) => demanded.length > 0),
  ];
}
