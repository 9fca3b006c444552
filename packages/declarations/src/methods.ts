import {
  isFromInterface,
  linesOf,
  parameterDefaults,
  parametersIn,
  type PlannedMethod,
  type Signature,
} from '@mdakit/codegen';
import { isInterface, type Scope, type Tag } from '@mdakit/model';
import { interfacesAddedBy, type Implemented } from './implemented';
import { foldingOf } from './naming';
import type { Planning } from './planning';
import type { TypeUse } from './type-uses';
import { valueOf, type Value } from './values';

export interface ParameterDeclaration {
  readonly name: string;
  readonly documentation?: string | undefined;
  readonly type: TypeUse;
  readonly initial?: Value | undefined;
  /** In a constructor, those of the member that it sets. */
  readonly tags?: readonly Tag[] | undefined;
  /** It gives a value back. */
  readonly isByReference?: boolean;
  readonly isVariadic?: boolean;
  /** The method that it overrides has a type variable here. */
  readonly isGeneric?: boolean;
}

export interface MethodDeclaration {
  readonly isMethod: true;
  readonly id: string;
  readonly name: string;
  readonly documentation: string | undefined;
  readonly scope: Scope;
  readonly typeVariables: readonly string[];
  readonly parameters: readonly ParameterDeclaration[];
  /** Absent on a constructor. */
  readonly type: TypeUse | undefined;
  readonly isStatic: boolean;
  readonly isAbstract?: boolean;
  /** It takes the place of a base class's method. */
  readonly overrides?: boolean;
  /** The scope that it has in the topmost base class. */
  readonly inheritedScope?: Scope;
  /** Another method of the class or of its bases has its name. */
  readonly isOverloaded?: boolean;
  /** A base class has it already. It stands here only for the interfaces that it `implements`. */
  readonly isInherited?: boolean;
  readonly implements?: readonly Implemented[];
  /** What the model says that it does, and the lines of its body. */
  readonly behavior: string | undefined;
  readonly codeLines: readonly string[];
}

const topmostOf = (method: PlannedMethod): PlannedMethod =>
  method.above?.signature.owner ? topmostOf(method.above) : method;

const scopeInBases = ({ above, scope, signature }: PlannedMethod): Scope =>
  above && !isFromInterface(above) && !signature.isStatic ? scopeInBases(above) : scope;

/** An override has the defaults of what it overrides, as some languages demand. */
function parametersOf(
  signature: Signature,
  topmost: Signature,
  { model, owner, types }: Planning,
): ParameterDeclaration[] {
  const named = parametersIn(model, owner, signature);
  const uses = named.map(({ type }) => types.of(type));
  const initials = new Map<number, Value>();
  let at = named.length;
  // Only a constant can be the default of a parameter.
  parameterDefaults(model, topmost, (written) => {
    const value = uses[--at] && !named[at]?.isVariadic ? valueOf(model, written, uses[at] as TypeUse) : undefined;
    const isConstant = value?.text !== undefined && value.seconds === undefined && !/uuid|uri/.test(value.type.holds);
    return isConstant ? initials.set(at, value) && written : undefined;
  });
  return named.map(({ name, source, isVariadic }, position) => ({
    name,
    documentation: source.notes,
    type: uses[position] as TypeUse,
    initial: initials.get(position),
    isByReference: source.kind !== undefined,
    isVariadic,
    isGeneric: topmost.parameters[position]?.type.isVariable === true,
  }));
}

export function signatureIn(
  signature: Signature,
  topmost: Signature,
  planning: Planning,
): Omit<MethodDeclaration, 'name' | 'scope'> {
  const { model, owner, types, language } = planning;
  const { operation, returns, typeParameters = [], isStatic } = signature;
  const own = signature.owner === owner ? operation : undefined;
  const isGeneric = language.has?.includes('generic methods') === true;
  if (typeParameters.length > 0 && !isGeneric)
    model.leaveOut('generics', 'a type parameter of an operation stands for anything', owner, signature.wanted);
  return {
    isMethod: true,
    id: operation?.guid ?? '',
    documentation: own?.notes,
    typeVariables: isGeneric ? typeParameters : [],
    parameters: parametersOf(signature, topmost, planning),
    type: returns && types.of(model.resolver.seenFrom(owner, returns)),
    isStatic,
    behavior: own?.behavior,
    codeLines: linesOf(own?.code),
  };
}

export function methodsOf(planning: Planning): [PlannedMethod, MethodDeclaration][] {
  const { model, owner, methods, types, language } = planning;
  const keyOf = ({ name, signature }: PlannedMethod): string => {
    const parameters = signature.parameters.map((one) => ({ ...one, type: model.resolver.seenFrom(owner, one.type) }));
    return `${foldingOf(language)(name)}(${model.language.overloadOf(parameters)})`;
  };
  const demands = interfacesAddedBy(planning).flatMap((base) =>
    methods
      .methodsOf(base.element)
      .filter(({ signature }) => !signature.isStatic)
      .map((method) => ({ key: keyOf(method), method, base })),
  );
  const own = methods.methodsOf(owner);
  const above = model
    .ancestorsOf(owner)
    .filter((base) => isInterface(base) === isInterface(owner))
    .flatMap(methods.methodsOf);
  const seen = new Set(own.map(keyOf));
  const standingIn = above.filter(
    (one) =>
      one.scope === 'Public' &&
      demands.some(({ key }) => key === keyOf(one)) &&
      !seen.has(keyOf(one)) &&
      seen.add(keyOf(one)),
  );
  const namesakesOf = ({ name }: PlannedMethod): number =>
    [...own, ...above].filter((one) => one.name.toLowerCase() === name.toLowerCase()).length +
    Number(language.objectMethods?.includes(` ${name}(`) === true);
  return [...own, ...standingIn].map((method) => {
    const { name, scope, isAbstract, signature } = method;
    const isInherited = standingIn.includes(method);
    const demanded = demands.filter(({ key }) => key === keyOf(method) && !signature.isStatic);
    return [
      method,
      {
        ...signatureIn(signature, topmostOf(demanded[0]?.method ?? method).signature, planning),
        name,
        scope,
        inheritedScope: scopeInBases(method),
        isAbstract,
        isInherited,
        overrides: isInherited || (!!method.above && !isFromInterface(method.above) && !signature.isStatic),
        isOverloaded: namesakesOf(method) > 1 || isInherited,
        implements: demanded.map(({ base }) => ({ type: types.of(base.type), name })),
      },
    ];
  });
}
