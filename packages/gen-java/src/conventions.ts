/** What Enterprise Architect's tags and stereotypes for Java make of a declaration. */
import {
  canFollow,
  codeIn,
  genericsOf,
  heirsOf,
  isMarked,
  type MethodPlan,
  type ObjectModel,
  type PlannedMethod,
  type Signature,
  type TypeReference,
} from '@mdakit/codegen';
import { hasStereotype, isEnumeration, isInterface, type Element } from '@mdakit/model';
import type { FileImports } from './file-imports';
import { isPrimitive } from './java-language';
import type { JavaType } from './structures';

function isOverridden(method: PlannedMethod, owner: Element, model: ObjectModel, plan: MethodPlan): boolean {
  const heirs = heirsOf(model.index, owner).filter(model.isDeclared);
  return heirs.some((heir) => plan.methodsOf(heir).some(({ above }) => above === method));
}

/** Those of a method beside its scope, `static` and `abstract`. */
export function keywordsOf(method: PlannedMethod, owner: Element, model: ObjectModel, plan: MethodPlan): string[] {
  const { operation, isStatic } = method.signature;
  if (!operation) return [];
  const inInterface = isInterface(owner);
  const isOwn = method.signature.owner === owner;
  const follows = (keyword: string, more = {}): boolean => {
    const obstacles = { 'the method is in an interface': inInterface, 'the method is abstract': method.isAbstract };
    return isOwn && canFollow(model, keyword, { ...obstacles, ...more }, owner, operation.name);
  };
  const isSynchronous = operation.concurrency === 'Synchronous' && !isStatic && !method.isAbstract && !inInterface;
  // In UML a constant operation changes nothing, and a transformation passes that on.
  const isFinal = operation.constant === true && !operation.origin;
  return [
    inInterface && !isStatic && !method.isAbstract && 'default',
    isFinal && follows('final', { 'a subclass overrides it': isOverridden(method, owner, model, plan) }) && 'final',
    (isSynchronous || (operation.synchronized && follows('synchronized'))) && 'synchronized',
    isMarked(operation, 'native') && follows('native') && 'native',
  ].filter((keyword) => typeof keyword === 'string');
}

/** With the bounds that the tag `generic` gives them. */
export function typeParametersOf({ operation, typeParameters }: Signature, imports: FileImports): string[] | undefined {
  const stated = genericsOf(operation);
  return typeParameters?.map((name) => imports.code(stated?.find((one) => one.name === name)?.declaration ?? name));
}

const isThrowable = (element: Element, model: ObjectModel): boolean =>
  [element, ...model.ancestorsOf(element)].some(({ parents = [] }) =>
    parents.some(({ name }) =>
      /^(Exception|RuntimeException|Throwable|IOException)$|\..*(Exception|Error)$/.test(name),
    ),
  );

/** The tag `throws`: exceptions of the platform, of the model, or that the class imports. */
export function thrownBy({ operation, owner }: Signature, model: ObjectModel): TypeReference[] {
  const names = new Set(codeIn(operation, 'throws').split(/\s*,\s*/));
  return [...names].flatMap((name) => {
    if (name === '' || !owner) return [];
    const type = model.resolver.named(name, owner);
    const obstacles = {
      'that name has no package, and is not in the model': !type,
      'that class extends no exception': type?.element && !isThrowable(type.element, model),
    };
    return canFollow(model, `throws ${name}`, obstacles, owner, operation?.name) && type ? type : [];
  });
}

const isAnnotation = (element: Element): boolean => isInterface(element) && hasStereotype(element, 'annotation');

function isAnnotationValue(type: TypeReference | undefined, owner: Element): boolean {
  if (!type || (type.dimensions ?? 0) > 1) return false;
  const { name, element } = type;
  if (element) return isEnumeration(element) || (isAnnotation(element) && element !== owner);
  return isPrimitive({ name }) || /^java\.lang\.(String|Class)$/.test(name);
}

/** An interface «annotation» declares one. Its operations are the elements, each with its tag `default`. */
export function asAnnotation(type: JavaType, element: Element, model: ObjectModel, plan: MethodPlan): JavaType {
  if (!isAnnotation(element)) return type;
  const methods = plan.methodsOf(element);
  const isElement = ({ signature, isAbstract, above }: PlannedMethod): boolean =>
    isAbstract &&
    !above &&
    signature.parameters.length === 0 &&
    !signature.typeParameters &&
    isAnnotationValue(signature.returns, element);
  const obstacles = {
    'it has bases or type parameters': type.extends.length + type.typeParameters.length > 0,
    'other types inherit from it': model.types.some((one) => model.supertypesOf(one).includes(element)),
    'one of its operations is no plain value': !methods.every(isElement),
  };
  if (!canFollow(model, '«annotation»', obstacles, element)) return type;
  const defaults = new Map(
    methods.map(({ signature: { operation } }) => [operation?.guid, codeIn(operation, 'default')]),
  );
  return {
    ...type,
    kind: '@interface',
    methods: type.methods.map((method) => ({ ...method, default: defaults.get(method.id) || undefined })),
  };
}
