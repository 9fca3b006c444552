/** The properties of a type, and the accessors and constructor that some of them need. */
import {
  classHas,
  creationParametersOf,
  defaultOf,
  documentationOf,
  isReadOnly,
  type PlannedProperty,
} from '@mdakit/codegen';
import type { Element, Member } from '@mdakit/model';
import type * as morph from 'ts-morph';
import { docsOf } from './documentation';
import { notImplemented, scopeOf, type FileContext } from './file-context';
import { collectionOf, initializerOf } from './initializers';
import { heldTypeOf } from './json/id-types';
import { derivedValueOf } from './rules/build-rules';

type State = Pick<morph.ClassDeclarationStructure, 'properties' | 'getAccessors' | 'setAccessors' | 'ctors'>;

const isOfValue = ({ owner, attribute }: Member): boolean => classHas(owner, 'value') && !attribute?.static;

export function signatureOf(
  { name, member, type }: PlannedProperty,
  context: FileContext,
): morph.OptionalKind<morph.PropertySignatureStructure> {
  const { model, imports } = context;
  return {
    name,
    type: imports.spellPresent(heldTypeOf(member, type, context)),
    hasQuestionToken: type.isOptional,
    isReadonly: member && (isReadOnly(member) || model.members.isComputed(member) || isOfValue(member)),
    docs: docsOf(member && documentationOf(member)),
  };
}

function propertyOf(
  property: PlannedProperty,
  context: FileContext,
): morph.OptionalKind<morph.PropertyDeclarationStructure> {
  const { member, type, isStatic, isRepeated, scope } = property;
  const isRedefinition = member !== undefined && context.model.members.redefinedBy(member) !== undefined;
  const initializer =
    defaultOf(context.model, member, (written) => initializerOf(written, type, context, member)) ??
    (isRedefinition ? undefined : collectionOf(type, context));
  const isUnset = initializer === undefined;
  return {
    ...signatureOf(property, context),
    kind: undefined,
    scope: scopeOf(scope),
    isStatic,
    initializer,
    hasOverrideKeyword: isRepeated && !isUnset,
    hasDeclareKeyword: isRepeated && isUnset,
    hasExclamationToken: isUnset && !isRepeated && !isStatic && !type.isOptional,
  };
}

/** It takes the read-only members. Each is optional, so that an object can also be filled from JSON. */
function constructorsOf(element: Element, context: FileContext): State['ctors'] {
  const { model, properties, imports } = context;
  model.members.warnOfUnset(element);
  const { inherited, own } = model.members.constructionOf(element);
  if (own.length === 0) return [];
  const parameters = creationParametersOf(model, element).map(({ name, type, member }) => ({
    name,
    type: imports.spellPresent(heldTypeOf(member, type, context)),
    hasQuestionToken: true,
  }));
  const names = parameters.map(({ name }) => name);
  const assignments = own.map((member, position) => {
    const value = names[inherited.length + position];
    return `if (${value} !== undefined) this.${properties.nameOf(member)} = ${value};`;
  });
  const call = model.superclassOf(element) ? [`super(${names.slice(0, inherited.length).join(', ')});`] : [];
  return [{ parameters, statements: [...call, ...assignments] }];
}

export function stateOf(element: Element, context: FileContext): State {
  const { model, properties, imports } = context;
  const state = { properties: [], getAccessors: [], setAccessors: [] } as Required<Omit<State, 'ctors'>>;
  const holderNameOf = (member: Member): string => properties.nameOf(model.members.holderOf(member));
  for (const property of properties.propertiesOf(element)) {
    const { name, member, type, isRepeated, scope } = property;
    const isComputed = member !== undefined && model.members.isComputed(member);
    const isOtherName = member !== undefined && model.members.redefinedBy(member) && holderNameOf(member) !== name;
    if (!member || !(isComputed || isOtherName)) {
      state.properties.push(propertyOf(property, context));
      continue;
    }
    const returnType = imports.spell(heldTypeOf(member, type, context));
    const head = { name, scope: scopeOf(scope), leadingTrivia: isRepeated ? '/* override */' : undefined };
    const held = `this.${holderNameOf(member)}`;
    const statements = [
      isComputed
        ? (derivedValueOf(member, type, context) ?? notImplemented(context))
        : `return ${held} as ${returnType};`,
    ];
    state.getAccessors.push({ ...head, returnType, statements, docs: docsOf(documentationOf(member)) });
    if (isComputed) continue;
    if (member.attribute?.default !== undefined)
      model.leaveOut('default', 'a redefinition under another name keeps the inherited one', element, member.name);
    if (!isReadOnly(member) && !isReadOnly(model.members.holderOf(member)))
      state.setAccessors.push({
        ...head,
        parameters: [{ name: 'value', type: returnType }],
        statements: [`${held} = value;`],
      });
  }
  return { ...state, ctors: constructorsOf(element, context) };
}

/** One object type for each alternative, in which the others cannot be. */
export function unionTypeOf(element: Element, context: FileContext): string {
  const alternatives = context.properties.propertiesOf(element);
  const choices = alternatives.map((chosen) => {
    const { docs = [], type } = signatureOf(chosen, context);
    const comment = docs.map((doc) => `/** ${String(doc).trim().replaceAll('\n', ' ')} */ `).join('');
    const others = alternatives.filter((other) => other !== chosen).map(({ name }) => `; ${name}?: never`);
    return `\n| { ${comment}${chosen.name}: ${String(type)}${others.join('')} }`;
  });
  return choices.join('');
}
