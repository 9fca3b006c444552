import {
  baseLeftOut,
  defaultOf,
  fractionSpelling,
  isFromInterface,
  lineComments,
  linesOf,
  literalFor,
  literalsIn,
  operationLeftOut,
  parametersIn,
  spellDefault,
  stringLiteral,
  wrapped,
  type MethodPlan,
  type ObjectModel,
  type PlannedMethod,
  type PlannedProperty,
  type PropertyPlan,
  type Spelling,
  type TypeReference,
} from '@mdakit/codegen';
import { isEnumeration, isInterface, type Element } from '@mdakit/model';
import type * as morph from 'ts-morph';
import { exportedNameOf, type ModuleImports } from './module-imports';

export interface FileContext {
  readonly model: ObjectModel;
  readonly properties: PropertyPlan;
  readonly methods: MethodPlan;
  readonly imports: ModuleImports;
}

/** A structure for ts-morph, with the model's id of each member by name. */
export type Declaration = { readonly ids: ReadonlyMap<string, string> } & (
  | { readonly kind: 'class'; readonly structure: morph.OptionalKind<morph.ClassDeclarationStructure> }
  | { readonly kind: 'interface'; readonly structure: morph.OptionalKind<morph.InterfaceDeclarationStructure> }
  | { readonly kind: 'enum'; readonly structure: morph.OptionalKind<morph.EnumDeclarationStructure> }
);

/** Keeps a model's text from ending the comment or becoming one of its tags. */
function docsOf(notes: string | undefined): string[] {
  const text = wrapped(notes)
    .join('\n')
    .replaceAll('*/', '*\\/')
    .replace(/(?<=^|[\s{])@/g, '\\@')
    .replace(/^(\s*)([*/])/gm, '$1\\$2');
  return text === '' ? [] : [text.includes('\n') ? `\n${text}` : text];
}

const spellings: Readonly<Record<string, Spelling>> = {
  string: ['text', stringLiteral],
  unknown: ['text', stringLiteral],
  boolean: ['boolean', (value) => value],
  number: ['decimal', (value) => fractionSpelling(1e308)[1](value, '') && value],
  bigint: ['integer', (value) => `${value}n`],
  'globalThis.Date': ['datetime', (value, type) => `new ${type}("${value}")`],
};

function initializerOf(written: string, type: TypeReference, { model, imports }: FileContext): string | undefined {
  if (type.dimensions) return undefined;
  if (!type.element)
    return spellDefault(written, spellings[type.name], imports.global(type.name), `new ${imports.global(type.name)}()`);
  const literal = isEnumeration(type.element) ? literalFor(model, type.element, written) : undefined;
  return literal && `${imports.spell(type, true)}.${literal}`;
}

function signatureOf(
  { name, member, type }: PlannedProperty,
  { imports }: FileContext,
): morph.OptionalKind<morph.PropertySignatureStructure> {
  const { attribute, link } = member ?? {};
  return {
    name,
    type: imports.spell(type),
    hasQuestionToken: type.isOptional,
    isReadonly: attribute?.constant,
    docs: docsOf((attribute ?? link?.far)?.notes),
  };
}

const scopeOf = (scope: string): morph.Scope | undefined =>
  /Private|Protected/.test(scope) ? (scope.toLowerCase() as morph.Scope) : undefined;

function propertyOf(
  property: PlannedProperty,
  context: FileContext,
): morph.OptionalKind<morph.PropertyDeclarationStructure> {
  const { member, type, isStatic, isRepeated, scope } = property;
  const initializer =
    defaultOf(context.model, member, (written) => initializerOf(written, type, context)) ??
    (type.dimensions ? '[]' : undefined);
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

function methodSignatureOf(
  { name, signature }: PlannedMethod,
  owner: Element,
  { model, imports }: FileContext,
): morph.OptionalKind<morph.MethodSignatureStructure> {
  const spell = (type: TypeReference): string => imports.spell(type) + (type.isOptional ? ' | undefined' : '');
  return {
    name,
    docs: docsOf(signature.owner === owner ? signature.operation?.notes : undefined),
    parameters: parametersIn(model, owner, signature).map((parameter) => ({
      name: parameter.name,
      type: spell(parameter.type),
    })),
    returnType: signature.returns && spell(model.resolver.seenFrom(owner, signature.returns)),
  };
}

function methodOf(
  method: PlannedMethod,
  owner: Element,
  context: FileContext,
): morph.OptionalKind<morph.MethodDeclarationStructure> {
  const { signature, scope, isAbstract, above } = method;
  const own = signature.owner === owner ? signature.operation : undefined;
  const isOfObject = method.name in Object.prototype && context.model.superclassOf(owner) !== undefined;
  const unwritten = [
    ...lineComments(own?.behavior),
    `throw new ${context.imports.global('globalThis.Error')}("not implemented");`,
  ];
  return {
    ...methodSignatureOf(method, owner, context),
    kind: undefined,
    scope: scopeOf(scope),
    isStatic: signature.isStatic,
    isAbstract,
    hasOverrideKeyword: (above !== undefined && !isFromInterface(above)) || isOfObject,
    statements: isAbstract ? undefined : own?.code === undefined ? unwritten : linesOf(own.code),
  };
}

export function buildDeclaration(element: Element, context: FileContext): Declaration {
  const { model, imports } = context;
  const leaveOut = (name: string, reason: string): void => model.warn(operationLeftOut, { name, reason }, element);
  model.declaredNameOf(element);
  const head = { name: exportedNameOf(model, element), isExported: true, docs: docsOf(element.notes) };
  if (isEnumeration(element)) {
    for (const { name } of element.operations ?? []) leaveOut(name, 'an enum of TypeScript has no methods');
    const literals = literalsIn(model, element);
    const members = literals.map(({ name, text, doc }) => ({
      name,
      initializer: stringLiteral(text),
      docs: docsOf(doc),
    }));
    return { kind: 'enum', structure: { ...head, members }, ids: new Map(literals.map(({ name, id }) => [name, id])) };
  }
  for (const { wanted } of context.methods.constructorsOf(element))
    leaveOut(wanted, 'make it a static operation that returns the class');
  for (const { name } of element.parents ?? [])
    model.warn(baseLeftOut, { base: name, reason: 'it is not in the model' }, element);
  const [properties, methods] = [context.properties.propertiesOf(element), context.methods.methodsOf(element)];
  const ids = new Map([
    ...properties.map(({ name, id }) => [name, id] as const),
    ...methods.map(({ name, signature }) => [name, signature.operation?.guid ?? name] as const),
  ]);
  const typeParameters = [...model.typeParametersOf(element)];
  const base = (type: Element): string => imports.spell(model.resolver.referenceTo(type, element), !isInterface(type));
  const interfaces = model.supertypesOf(element).filter(isInterface).map(base);
  if (isInterface(element)) {
    const statics = [
      ...properties.filter(({ isStatic }) => isStatic),
      ...methods.filter(({ signature }) => signature.isStatic),
    ];
    for (const { name } of statics) leaveOut(name, 'an interface of TypeScript has nothing static');
    const members = {
      properties: properties.filter((one) => !statics.includes(one)).map((one) => signatureOf(one, context)),
      methods: methods.filter((one) => !statics.includes(one)).map((one) => methodSignatureOf(one, element, context)),
    };
    return { kind: 'interface', ids, structure: { ...head, typeParameters, extends: interfaces, ...members } };
  }
  const superclass = model.superclassOf(element);
  const members = {
    properties: properties.map((one) => propertyOf(one, context)),
    methods: methods.map((one) => methodOf(one, element, context)),
  };
  const bases = { extends: superclass && base(superclass), implements: interfaces };
  return {
    kind: 'class',
    ids,
    structure: { ...head, typeParameters, isAbstract: element.abstract, ...bases, ...members },
  };
}
