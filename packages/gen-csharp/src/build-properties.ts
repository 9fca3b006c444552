import {
  classHas,
  defaultOf,
  documentationBeside,
  documentationOf,
  isMarked,
  isReadOnly,
  memberHas,
  taggedCode,
  type PlannedProperty,
  type TypeReference,
} from '@mdakit/codegen';
import { declarationOf, isInterface, type Element, type Member } from '@mdakit/model';
import { escaped } from './csharp-names';
import { attributesOf, familyOf, notImplemented, scopeModifiers, type FileContext } from './file-context';
import { emptyValueOf, initializerOf } from './initializers';
import { withKeywords } from './keywords';
import { asLinked, readOnlyViewOf } from './linked-members';
import { derivedValueOf } from './rules/build-rules';
import type { CSharpProperty } from './structures';

/** The attributes by which validators know a member's bounds and length. */
function limitsOf(member: Member | undefined, type: TypeReference, { usings }: FileContext): string[] {
  if (!member) return [];
  const { lower, upper } = member.multiplicity;
  const length = type.name === 'string' ? Number(member.attribute?.length) : 0;
  const limits = upper > 1 ? { MinLength: lower, MaxLength: upper } : { MaxLength: length };
  return Object.entries(limits)
    .filter(([, limit]) => Number.isInteger(limit) && limit > 0 && limit < 2 ** 31)
    .map(([name, limit]) => `[${usings.attribute(`System.ComponentModel.DataAnnotations.${name}`)}(${limit})]`);
}

/** A redefinition is as narrow as all that it redefines, but a collection keeps the type that it has in the base. */
export function narrowedTypeOf(member: Member, context: FileContext): TypeReference {
  const { members, resolver } = context.model;
  const [own, redefined] = [members.typeOf(member), members.redefinedBy(member)];
  if (!redefined) return own;
  const wide = resolver.seenFrom(member.owner, narrowedTypeOf(redefined, context));
  return member.multiplicity.upper > 1 ? wide : { ...own, isOptional: own.isOptional && wide.isOptional };
}

/** It passes its value to and from the inherited property. Nothing where that one serves as it is. */
function buildRedefinition(
  property: PlannedProperty,
  member: Member,
  redefined: Member,
  context: FileContext,
): CSharpProperty | undefined {
  const { model, properties, usings } = context;
  const type = narrowedTypeOf(member, context);
  if (!model.isSameType({ ...type, isOptional: false }, { ...property.type, isOptional: false }))
    model.leaveOut('redefinition', 'an inherited collection keeps its type', member.owner, member.name);
  const inherited = properties.nameOf(redefined);
  const doc = documentationOf(member);
  const isSame = property.name === inherited && model.isSameType(type, narrowedTypeOf(redefined, context));
  if (isSame && doc === documentationOf(redefined)) return undefined;
  const [spelled, base] = [usings.spell(type), `base.${escaped(inherited)}`];
  const isFixed = (one: Member | undefined): boolean =>
    one !== undefined && (isReadOnly(one) || isFixed(model.members.redefinedBy(one)));
  const isPublic = property.scope === 'Public';
  return {
    id: property.id,
    name: escaped(property.name),
    doc,
    attributes: limitsOf(member, type, context),
    modifiers: [isPublic ? 'public' : 'protected', property.isRepeated ? 'new' : ''],
    type: spelled,
    accessors: `{ get => (${spelled})${base}!; ${isPublic && isFixed(member) ? 'protected ' : ''}set => ${base} = value; }`,
  };
}

/** No interface of the class asks for a setter. */
function isDemandedReadOnly(name: string, owner: Element, { model, properties }: FileContext): boolean {
  const demands = model.ancestorsOf(owner).filter(isInterface).flatMap(properties.propertiesOf);
  const isOnlyRead = (member: Member): boolean =>
    isReadOnly(member) || model.members.isComputed(member) || memberHas(member, 'fixed');
  return demands.every(({ name: other, member }) => other !== name || (member && isOnlyRead(member)));
}

/** An initializer has to set it. A constructor of the model may do so instead, and no heir may hide such a member. */
function isRequired({ member, name, scope }: PlannedProperty, owner: Element, context: FileContext): boolean {
  const { model, properties } = context;
  if (!member || !memberHas(member, 'required') || scope !== 'Public' || model.members.isRedefined(member))
    return false;
  const stands = (one: Element): boolean =>
    !model.members.hasListedConstructors(one) &&
    (one === owner || !properties.propertiesOf(one).some((other) => other.name === name));
  return familyOf(owner, context).every(stands);
}

/** What the traits of a member and of its class make of its accessors, if anything. */
function accessorsByTraits(member: Member, name: string, owner: Element, context: FileContext): string | undefined {
  const isSetOnce = memberHas(member, 'init') || (classHas(owner, 'value') && !member.attribute?.static);
  if (!isSetOnce && !memberHas(member, 'fixed')) return undefined;
  if (isInterface(owner)) return '{ get; }';
  const isFree = familyOf(owner, context).every((one) => isDemandedReadOnly(name, one, context));
  if (!isFree || context.model.members.isRedefined(member)) return undefined;
  return isSetOnce ? '{ get; init; }' : '{ get; }';
}

function accessorsOf({ member, name, scope }: PlannedProperty, owner: Element, context: FileContext): string {
  const { members } = context.model;
  if (!member) return '{ get; set; }';
  if (members.isComputed(member) && isInterface(owner)) return '{ get; }';
  const [written] = taggedCode(member.attribute, 'mda.getter');
  if (written) return `=> ${context.usings.code(written.join(' '))};`;
  const derived = derivedValueOf(member, context);
  if (derived) return `=> ${derived};`;
  if (members.isComputed(member)) return `{ get { ${notImplemented(context)} } }`;
  if (members.alternativesOf(owner).includes(member) && scope !== 'Private') return '{ get; private set; }';
  const byTraits = accessorsByTraits(member, name, owner, context);
  if (byTraits) return byTraits;
  if (memberHas(member, 'init')) return '{ get; set; }';
  if (!isReadOnly(member) || !(isInterface(owner) || isDemandedReadOnly(name, owner, context))) return '{ get; set; }';
  if (!members.isRedefined(member)) return '{ get; }';
  return scope === 'Public' ? '{ get; protected set; }' : '{ get; set; }';
}

/** A member with a «property» operation is an automatic property, and so is any in an interface; the others are fields. */
function buildProperty(property: PlannedProperty, owner: Element, context: FileContext): CSharpProperty | undefined {
  const { id, name, member, accessor, type, isStatic, isRepeated, scope } = property;
  const { model, properties, usings } = context;
  const redefined = member && model.members.redefinedBy(member);
  if (member && redefined) return buildRedefinition(property, member, redefined, context);
  if (member && type.name.endsWith('.HashSet') && declarationOf(member)?.ordered)
    model.leaveOut('ordered', 'a set has no order', owner, member.name);

  const isDeclaration = isInterface(owner) && !isStatic;
  const isComputed = member !== undefined && model.members.isComputed(member);
  const isProperty = accessor !== undefined || isDeclaration || isComputed || scope === 'Public';
  const accessors = accessorsOf(property, owner, context);
  const mustBeSet = isRequired(property, owner, context);
  const isDemanded = (): boolean =>
    model.ancestorsOf(owner).some((one) => isInterface(one) && properties.has(one, name));
  const initializer = (): string | undefined =>
    taggedCode(member?.attribute, 'mda.initializer')[0]
      ?.map((line) => usings.code(line))
      .join(' ') ??
    defaultOf(model, member, (written) => initializerOf(written, type, owner, context)) ??
    emptyValueOf(type);
  // What is added to a collection that a getter makes anew would be lost.
  const isCopy = member && member.multiplicity.upper > 1 && taggedCode(member.attribute, 'mda.getter').length > 0;
  const limits = limitsOf(member, type, context);
  const stated = limits.length > 0 && member ? ([member.multiplicity.upper > 1 ? 'count' : 'length'] as const) : [];
  const built: CSharpProperty = {
    id,
    accessorId: accessor?.guid,
    name: escaped(name),
    doc: (member && documentationBeside(member, stated)) ?? accessor?.notes,
    attributes: [...attributesOf(member?.attribute ?? accessor, context), ...limits],
    modifiers: [
      isDeclaration ? '' : scopeModifiers[scope],
      isRepeated || (isDeclaration && isDemanded()) || isMarked(accessor ?? member?.attribute, 'new') ? 'new' : '',
      isStatic ? 'static' : '',
      mustBeSet ? 'required' : '',
      accessors === '{ get; }' && !isProperty ? 'readonly' : '',
    ],
    type: usings.spell(isCopy && !isDemanded() ? readOnlyViewOf(type) : type),
    accessors: isProperty ? accessors : undefined,
    initializer: isDeclaration || isComputed || mustBeSet ? undefined : initializer(),
  };
  return withKeywords(built, property, owner, context);
}

/** The declarations that a property takes. */
export function buildMembers(property: PlannedProperty, owner: Element, context: FileContext): CSharpProperty[] {
  const plain = buildProperty(property, owner, context);
  const end = property.member?.owner === owner ? context.ends.of(property.member) : undefined;
  return plain ? (end ? asLinked(plain, property, end, context) : [plain]) : [];
}
