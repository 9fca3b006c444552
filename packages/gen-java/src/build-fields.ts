import {
  capitalize,
  classHas,
  defaultOf,
  documentationBeside,
  enumerationFieldsOf,
  isMarked,
  isReadOnly,
  memberHas,
  taggedCode,
  type StatedRule,
  type TypeReference,
} from '@mdakit/codegen';
import { attributeMember, isInterface, type Element, type Member, type Scope } from '@mdakit/model';
import type { FileContext } from './file-context';
import { collectionOf, initializerOf } from './initializers';
import { isPrimitive } from './java-language';
import { annotationsOf, modifierOf } from './modifiers';
import type { JavaField } from './structures';

export interface BuiltField {
  readonly member: Member;
  readonly name: string;
  readonly type: TypeReference;
  readonly isStatic: boolean;
  readonly isFinal: boolean;
  /** Absent on a member that is computed, or that redefines another. */
  readonly field?: JavaField;
  /** The field of a base class that holds the value of a redefinition. */
  readonly holder?: { readonly member: Member; readonly name: string; readonly type: TypeReference };
  /** The statement by which a redefinition gives that field its own default. */
  readonly initialization?: string | undefined;
}

function zeroOf(type: TypeReference): string {
  return isPrimitive(type) ? (type.name === 'boolean' ? 'false' : '0') : 'null';
}

function buildRedefinition(built: BuiltField, context: FileContext): BuiltField {
  const { model } = context;
  const { member, type } = built;
  const original = model.members.holderOf(member);
  const name = model.names.of(original.id) ?? original.name;
  const held = model.resolver.seenFrom(member.owner, model.members.typeOf(original));
  const holder = { member: original, name, type: held };
  if (member.multiplicity.upper > 1 && !model.isSameType(type, holder.type))
    model.leaveOut('redefinition', 'an inherited collection keeps its type', member.owner, member.name);
  const value = defaultOf(model, member, (written) => initializerOf(written, held, member.owner, context));
  return { ...built, holder, initialization: value && `this.${name} = ${value};` };
}

/** Nothing that the model lists, such as a setter or a constructor, would give it another collection. */
function keepsItsCollection(member: Member): boolean {
  const { owner, name } = member;
  const isGiven = owner.operations?.some(
    (one) => one.name === `set${capitalize(name)}` || one.parameters?.some((parameter) => parameter.name === name),
  );
  return memberHas(member, 'fixed') && !isReadOnly(member) && !classHas(owner, 'value') && !isGiven;
}

/** By the annotations of JPA and Bean Validation that a template has given it. */
function rulesStatedBy({ attribute, multiplicity }: Member): StatedRule[] {
  const annotations = taggedCode(attribute, 'mda.annotations').flat().join('\n');
  const patterns: [StatedRule, RegExp][] = [
    ['identity', /\.persistence\.Id\b/],
    [multiplicity.upper > 1 ? 'count' : 'length', /\.constraints\.Size\(/],
    ['digits', /\.constraints\.Digits\(/],
  ];
  return patterns.filter(([, pattern]) => pattern.test(annotations)).map(([rule]) => rule);
}

function buildField(member: Member, context: FileContext): BuiltField {
  const { model, imports } = context;
  const { id, attribute, link, owner } = member;
  const { members } = model;
  const name = model.names.of(id) ?? member.name;
  if (model.names.clashed(id)) model.warnOfRename(owner, member.name, name);
  const isStatic = attribute?.static === true;
  const type = members.typeOf(member);
  const built = { member, name, type, isStatic, isFinal: false };
  if (members.redefinedBy(member)) return buildRedefinition(built, context);
  if (members.isComputed(member)) return built;

  const inInterface = isInterface(owner);
  const stated = defaultOf(model, member, (written) => initializerOf(written, type, owner, context));
  const initializer = stated ?? collectionOf(type, owner, context) ?? (inInterface ? zeroOf(type) : undefined);
  const isRedefined = members.isRedefined(member);
  // One without a value is set by a constructor, and the constructor without parameters leaves it alone.
  const isFixed = attribute?.constant === true && (isStatic ? initializer : stated) !== undefined;
  const staysAsItStarts = isFixed || (initializer !== undefined && keepsItsCollection(member));
  const isFinal = inInterface || (staysAsItStarts && !isRedefined && !memberHas(member, 'injected'));
  const scope: Scope = attribute?.scope ?? link?.far.access ?? 'Public';
  const modifiers = [
    ...modifierOf((isRedefined || memberHas(member, 'inherited')) && scope !== 'Public' ? 'Protected' : scope),
  ];
  if (isStatic) modifiers.push('static');
  if (isFinal) modifiers.push('final');
  else if (attribute?.volatile) modifiers.push('volatile');
  if (isMarked(attribute, 'transient')) modifiers.push('transient');
  const field: JavaField = {
    id,
    name,
    doc: documentationBeside(member, rulesStatedBy(member)),
    annotations: attribute && annotationsOf(attribute, imports),
    modifiers: inInterface ? [] : modifiers,
    type: imports.spell(type),
    initializer,
  };
  return { ...built, isFinal, field };
}

/** An interface has fields only for its static attributes, as constants. */
export function buildFields(owner: Element, context: FileContext): BuiltField[] {
  const { model } = context;
  const ofEnumeration = enumerationFieldsOf(owner).map((attribute) => attributeMember(owner, attribute));
  return [...model.names.membersOf(owner), ...ofEnumeration].map((member) => {
    if (!isInterface(owner) || member.attribute?.static) return buildField(member, context);
    const name = model.names.of(member.id) ?? member.name;
    return { member, name, type: model.members.typeOf(member), isStatic: false, isFinal: false };
  });
}
