import {
  codeIn,
  isExtended,
  lineComments,
  parameterDefaults,
  parametersIn,
  type NamedParameter,
  type PlannedMethod,
  type Signature,
  type TypeReference,
} from '@mdakit/codegen';
import { isEnumeration, isInterface, type Element } from '@mdakit/model';
import { passingOf } from './csharp-language';
import { escaped } from './csharp-names';
import { attributesOf, notImplemented, scopeModifiers, type FileContext } from './file-context';
import { initializerOf } from './initializers';
import { explicitInterfaceOf, inheritanceOf, initializerCallOf, marked, statementsOf } from './keywords';
import { linkedChange } from './linked-members';
import { plainConstructor, type CSharpMethod } from './structures';

/** Only these have constants, which a parameter's default must be. */
const hasConstants = ({ name, element }: TypeReference): boolean =>
  element ? isEnumeration(element) : /^(string|char|bool|byte|short|int|long|float|double|decimal)$/.test(name);

export function declarationOf(
  signature: Signature,
  owner: Element,
  context: FileContext,
): Pick<CSharpMethod, 'id' | 'doc' | 'attributes' | 'parameters'> {
  const own = signature.owner === owner ? signature.operation : undefined;
  const defaults = parameterDefaults(context.model, signature, (written, type) =>
    hasConstants(type) && !written.endsWith('()') ? initializerOf(written, type, owner, context) : undefined,
  );
  const parameters = parametersIn(context.model, owner, signature).map(
    ({ name, type, source, isVariadic }, position) => ({
      name: escaped(name),
      type: (isVariadic ? 'params ' : passingOf(source)) + context.usings.spell(type),
      default: defaults[position],
      doc: source.notes,
    }),
  );
  return { id: signature.operation?.guid ?? '', doc: own?.notes, attributes: attributesOf(own, context), parameters };
}

export function bodyOf(
  signature: Signature,
  owner: Element,
  context: FileContext,
  obvious?: readonly string[],
): readonly string[] {
  const own = signature.owner === owner ? signature.operation : undefined;
  if (own?.code !== undefined) return statementsOf(own, (signature.returns?.name ?? 'void') !== 'void', context);
  return obvious ?? [...lineComments(own?.behavior), notImplemented(context)];
}

export function buildMethod(method: PlannedMethod, owner: Element, context: FileContext): CSharpMethod {
  const { model, overriding, usings } = context;
  const { signature, isAbstract } = method;
  const overrides = overriding.baseOf(method) !== undefined;
  const explicit = explicitInterfaceOf(method, owner, context);
  const own = signature.owner === owner && !isAbstract ? signature.operation : undefined;
  const modifiers = [
    ...(explicit || (isAbstract && isInterface(owner))
      ? []
      : [scopeModifiers[overriding.scopeOf(method)], ...inheritanceOf(method, owner, context)]),
    ...marked(own, 'unsafe', 'extern'),
  ];
  const constraints =
    signature.typeParameters && !overrides && !explicit ? codeIn(signature.operation, 'genericConstraints') : '';
  const declaration = declarationOf(signature, owner, context);
  const [value] = declaration.parameters;
  const change = value && context.ends.changedBy(signature.operation, model.names.membersOf(owner));
  const obvious = change && linkedChange(change.member, change.verb, value.name, context);
  const isEquals = overrides && method.name === 'Equals' && declaration.parameters[0]?.type === 'object';
  return {
    ...declaration,
    ...(isEquals && { parameters: declaration.parameters.map((parameter) => ({ ...parameter, type: 'object?' })) }),
    name: (explicit ? `${explicit}.` : '') + escaped(method.name),
    constraints: usings.code(constraints),
    typeParameters: signature.typeParameters?.map(escaped),
    modifiers: isAbstract && isInterface(owner) ? [method.above?.signature.owner ? 'new' : ''] : modifiers,
    returns: signature.returns && usings.spell(model.resolver.seenFrom(owner, signature.returns)),
    body: isAbstract || modifiers.includes('extern') ? undefined : bodyOf(signature, owner, context, obvious),
  };
}

function assignmentOf(
  { name, type, source }: NamedParameter,
  owner: Element,
  context: FileContext,
): string | undefined {
  const { model, properties, ends } = context;
  const target = properties
    .propertiesOf(owner)
    .find(({ member, isStatic }) => member?.name === source.name && !isStatic && !model.members.isComputed(member));
  if (!target?.member || ends.of(target.member)?.own.isMany || source.kind === 'out') return undefined;
  const fits = model.isSameType({ ...target.type, isOptional: type.isOptional && target.type.isOptional }, type);
  return fits ? `${target.name === name ? 'this.' : ''}${escaped(target.name)} = ${escaped(name)};` : undefined;
}

/** A constructor whose parameters are all named after members sets those. */
export function buildConstructors(owner: Element, context: FileContext): CSharpMethod[] {
  const { model, methods } = context;
  const name = escaped(model.names.nameOf(owner));
  const hasHeirs = isExtended(model.index, owner);
  const built = methods.constructorsOf(owner).map((signature): CSharpMethod => {
    const assignments = parametersIn(model, owner, signature).map((one) => assignmentOf(one, owner, context));
    const stated = signature.operation?.scope ?? 'Public';
    const scope = hasHeirs && assignments.length === 0 && stated === 'Private' ? 'Protected' : stated;
    const obvious = assignments.every((line) => line !== undefined) ? assignments : undefined;
    const body = bodyOf(signature, owner, context, obvious);
    const baseCall = initializerCallOf(signature.operation, owner, context);
    return { ...declarationOf(signature, owner, context), name, baseCall, modifiers: [scopeModifiers[scope]], body };
  });
  // A subclass's constructors call this one.
  const needsPlain = hasHeirs && built.length > 0 && built.every(({ parameters }) => parameters.length > 0);
  return needsPlain ? [plainConstructor({ id: owner.guid, name }, 'protected'), ...built] : built;
}
