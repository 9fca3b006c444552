/** What Enterprise Architect's stereotype and tags for C# make of a whole type. */
import { canFollow, codeIn, isMarked, receiverOf, type ObjectModel } from '@mdakit/codegen';
import { isInterface, reachable, subtypesOf, type Element, type Typed } from '@mdakit/model';
import { isStruct } from './csharp-language';
import type { FileContext } from './file-context';
import { marked } from './keywords';
import { plainConstructor, type CSharpMethod, type CSharpType } from './structures';

interface Modified {
  readonly modifiers?: readonly string[];
}

const has = ({ modifiers = [] }: Modified, ...wanted: readonly string[]): boolean =>
  wanted.some((one) => modifiers.includes(one));

const isConstructor = (method: CSharpMethod): boolean => method.returns === undefined && !has(method, 'static');

function withModifiers(type: CSharpType, change: (modifier: string) => string): CSharpType {
  const changed = <T extends Modified>(member: T): T => ({ ...member, modifiers: member.modifiers?.map(change) });
  return { ...type, properties: type.properties.map(changed), methods: type.methods.map(changed) };
}

const withoutHeirs = (modifier: string): string =>
  modifier === 'protected' ? 'private' : modifier === 'virtual' ? '' : modifier;

function inHierarchy(element: Element, model: ObjectModel): boolean {
  const hasBase = model.superclassOf(element) !== undefined || element.parents?.some((one) => !one.implements) === true;
  return hasBase || element.abstract === true || subtypesOf(model.index, element).length > 0;
}

const isBound = (element: Element, { types, typeParametersOf, resolver }: ObjectModel): boolean =>
  types.some((one) => typeParametersOf(one).some((name) => resolver.boundOf(one, name)?.element === element));

function isTypeOfFeature({ guid }: Element, { types, names }: ObjectModel): boolean {
  const isIt = ({ classifier }: Typed): boolean => classifier === guid;
  return types.some(
    (one) => names.membersOf(one).some(isIt) || one.operations?.some((it) => isIt(it) || it.parameters?.some(isIt)),
  );
}

function asStruct(type: CSharpType, element: Element, { model, properties }: FileContext): CSharpType {
  const heldBy = (one: Element): Element[] =>
    properties
      .propertiesOf(one)
      .flatMap(({ type: held, isStatic }) =>
        held.element && isStruct(held.element) && !held.dimensions && !isStatic ? held.element : [],
      );
  const obstacles = {
    'it is abstract, or has a base class or subclasses': inHierarchy(element, model),
    'it is the bound of a type parameter': isBound(element, model),
    'it would contain itself': [element, ...reachable(element, heldBy)].some((one) => heldBy(one).includes(element)),
    'it is a record, or has a finalizer':
      type.kind !== 'class' || type.methods.some(({ name }) => name.startsWith('~')),
  };
  if (!canFollow(model, '«struct»', obstacles, element)) return type;
  const isPlain = (method: CSharpMethod): boolean => isConstructor(method) && method.parameters.length === 0;
  // Initial values need a constructor to run in, and one without parameters must be public.
  const hasValues = type.properties.some((one) => one.initializer !== undefined && !has(one, 'static', 'const'));
  const { methods, ...rest } = withModifiers(type, withoutHeirs);
  return {
    ...rest,
    kind: 'struct',
    modifiers: type.modifiers?.filter((one) => one !== 'sealed'),
    methods: [...(hasValues && !methods.some(isConstructor) ? [plainConstructor(type)] : []), ...methods].map(
      (method) => (isPlain(method) ? { ...method, modifiers: ['public'] } : method),
    ),
  };
}

function asStatic(type: CSharpType, element: Element, { model }: FileContext): CSharpType {
  const obstacles = {
    'it is abstract, or has bases or subclasses':
      type.kind !== 'class' || type.bases.length > 0 || inHierarchy(element, model),
    'one of its members is not static': ![...type.properties, ...type.methods].every((one) =>
      has(one, 'static', 'const', 'delegate'),
    ),
    'it is used as a type': isBound(element, model) || isTypeOfFeature(element, model),
  };
  if (!canFollow(model, 'static', obstacles, element)) return type;
  const [scope = '', ...others] = type.modifiers ?? [];
  return {
    ...withModifiers(type, withoutHeirs),
    modifiers: [scope, 'static', ...others.filter((one) => one !== 'sealed')],
  };
}

/** Only a static class at the top of its file can extend others. */
function withExtensions(type: CSharpType, element: Element, { model }: FileContext): CSharpType {
  const isFit = has(type, 'static') && type.typeParameters.length === 0 && model.nestedNameOf(element).length === 1;
  const methods = type.methods.map((method) => {
    const operation = element.operations?.find(({ guid }) => guid === method.id);
    const [first, ...others] = method.parameters;
    if (!first || !receiverOf(operation)) return method;
    const obstacles = { 'its class is not static, or is generic or nested': !isFit };
    return canFollow(model, '«extension»', obstacles, element, method.name)
      ? { ...method, parameters: [{ ...first, type: `this ${first.type}` }, ...others] }
      : method;
  });
  return { ...type, methods };
}

export function withTypeConventions(built: CSharpType, element: Element, context: FileContext): CSharpType {
  let type = built;
  if (isStruct(element)) type = asStruct(type, element, context);
  if (isMarked(element, 'static') && !isInterface(element)) type = asStatic(type, element, context);
  if (element.operations?.some(receiverOf)) type = withExtensions(type, element, context);
  if (has(type, 'sealed')) type = withModifiers(type, (one) => (one === 'virtual' ? '' : one));
  if (!element.tags) return type;
  const constraints = type.typeParameters.length > 0 ? codeIn(element, 'genericConstraints') : '';
  const isNested = context.model.nestedNameOf(element).length > 1;
  return {
    ...type,
    // The keyword `partial` has to come last.
    modifiers: [
      ...(type.modifiers ?? []).filter((one) => one !== 'partial'),
      ...(isNested ? marked(element, 'new', 'unsafe') : marked(element, 'unsafe')),
      has(type, 'partial') || isMarked(element, 'partial') ? 'partial' : '',
    ],
    constraints: constraints ? [context.usings.code(constraints)] : type.constraints,
  };
}
