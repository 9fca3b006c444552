import {
  baseLeftOut,
  isFromInterface,
  lineComments,
  linesOf,
  literalsIn,
  operationLeftOut,
  parameterDefaults,
  parametersIn,
  stringLiteral,
  valueColumnsOf,
  warnOfOutParameters,
  type PlannedMethod,
} from '@mdakit/codegen';
import { isEnumeration, isInterface, isUnion, type Element } from '@mdakit/model';
import type * as morph from 'ts-morph';
import { signatureOf, stateOf, unionTypeOf } from './build-state';
import { docsOf } from './documentation';
import { notImplemented, scopeOf, type FileContext } from './file-context';
import { isRemote } from './holding';
import { initializerOf } from './initializers';
import { exportedNameOf } from './module-imports';
import { ruleMethodsOf } from './rules/build-rules';

/** A structure for ts-morph, with the model's id of each member by name. */
export type Declaration = { readonly ids: ReadonlyMap<string, string> } & (
  | { readonly kind: 'class'; readonly structure: morph.OptionalKind<morph.ClassDeclarationStructure> }
  | { readonly kind: 'interface'; readonly structure: morph.OptionalKind<morph.InterfaceDeclarationStructure> }
  | { readonly kind: 'enum'; readonly structure: morph.OptionalKind<morph.EnumDeclarationStructure> }
  | { readonly kind: 'union'; readonly structure: morph.OptionalKind<morph.TypeAliasDeclarationStructure> }
);

const isAsynchronous = ({ signature, scope }: PlannedMethod, owner: Element): boolean =>
  isRemote(owner) && scope === 'Public' && !signature.isStatic;

function methodSignatureOf(
  method: PlannedMethod,
  owner: Element,
  context: FileContext,
): morph.OptionalKind<morph.MethodSignatureStructure> {
  const [{ name, signature, isAbstract }, { model, imports }] = [method, context];
  const returned = signature.returns && imports.spell(model.resolver.seenFrom(owner, signature.returns));
  warnOfOutParameters(model, signature);
  const defaults = parameterDefaults(model, signature, (written, type) => initializerOf(written, type, context));
  const parameters = parametersIn(model, owner, signature);
  const documented = parameters.map((parameter) => ({ name: parameter.name, notes: parameter.source.notes }));
  return {
    name,
    docs: signature.owner === owner ? docsOf(signature.operation?.notes, documented) : [],
    typeParameters: [...(signature.typeParameters ?? [])],
    parameters: parameters.map((parameter, position) => ({
      name: parameter.name,
      type: imports.spell(parameter.type),
      isRestParameter: parameter.isVariadic,
      ...(isAbstract ? { hasQuestionToken: defaults[position] !== undefined } : { initializer: defaults[position] }),
    })),
    returnType: isAsynchronous(method, owner)
      ? `${imports.name('globalThis.Promise')}<${returned ?? 'void'}>`
      : returned,
  };
}

/** A literal's one value is the member's. With several, or none, the member is the literal's text. */
function enumMembersOf(element: Element, { model }: FileContext): morph.OptionalKind<morph.EnumMemberStructure>[] {
  const columns = valueColumnsOf(model.index, element);
  const only = columns.length === 1 ? columns[0] : undefined;
  const isNumeric =
    only?.kind === 'decimal' ||
    only?.values.every((value) => only.kind !== 'text' && Number.isSafeInteger(Number(value)));
  return literalsIn(model, element).map(({ name, text, doc }, position) => {
    const value = only?.values[position] ?? text;
    const values = columns.length > 1 ? `Values: ${columns.map((column) => column.values[position]).join(', ')}` : '';
    return {
      name,
      initializer: isNumeric ? value : stringLiteral(value),
      docs: docsOf([doc, values].filter(Boolean).join('\n\n')),
    };
  });
}

function methodOf(
  method: PlannedMethod,
  owner: Element,
  context: FileContext,
): morph.OptionalKind<morph.MethodDeclarationStructure> {
  const { signature, scope, isAbstract, above } = method;
  const own = signature.owner === owner ? signature.operation : undefined;
  const isOfObject = method.name in Object.prototype && context.model.superclassOf(owner) !== undefined;
  const unwritten = [...lineComments(own?.behavior), notImplemented(context)];
  return {
    ...methodSignatureOf(method, owner, context),
    kind: undefined,
    scope: scopeOf(scope),
    isStatic: signature.isStatic,
    isAbstract,
    isAsync: !isAbstract && isAsynchronous(method, owner),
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
    const members = enumMembersOf(element, context);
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
  const alternatives = model.members.alternativesOf(element);
  // Asking warns of the rules that a union cannot check.
  if (alternatives.length > 0 && alternatives.length === properties.length && !context.validation.hasMethod(element))
    return { kind: 'union', ids, structure: { ...head, type: unionTypeOf(element, context) } };
  if (alternatives.length > 0)
    model.leaveOut('union', 'in one with static or derived members, each is optional', element);
  if (element.isLeaf && !isUnion(element)) model.leaveOut('leaf', 'the language has no final classes', element);
  const typeParameters = model.typeParametersOf(element).map((name) => {
    const bound = model.resolver.boundOf(element, name);
    return { name, constraint: bound && imports.spell(bound) };
  });
  const base = (type: Element): string => imports.spell(model.resolver.baseOf(element, type));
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
    ...stateOf(element, context),
    methods: [...methods.map((one) => methodOf(one, element, context)), ...ruleMethodsOf(element, context)],
  };
  const bases = { extends: superclass && base(superclass), implements: interfaces };
  if (superclass) imports.value(superclass);
  const structure = { ...head, typeParameters, isAbstract: element.abstract, ...bases, ...members };
  return { kind: 'class', ids, structure };
}
