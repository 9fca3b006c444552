/** The keywords that Enterprise Architect's tags for C# give a method or a property. */
import {
  canFollow,
  codeIn,
  isFromInterface,
  isMarked,
  linesOf,
  type PlannedMethod,
  type PlannedProperty,
} from '@mdakit/codegen';
import { isInterface, type Annotated, type Element, type Operation } from '@mdakit/model';
import { familyOf, notImplemented, type FileContext } from './file-context';
import type { CSharpProperty } from './structures';

export const marked = (item: Annotated | undefined, ...keywords: readonly string[]): string[] =>
  keywords.filter((keyword) => isMarked(item, keyword));

/** An operation's code as statements. With the tag `expressionBody` it is one expression. */
export function statementsOf(operation: Operation, returnsValue: boolean, { usings }: FileContext): string[] {
  const { code = '' } = operation;
  const isExpression = isMarked(operation, 'expressionBody');
  const expression = code.trim().replace(/^=>\s*|;$/g, '');
  const lead = returnsValue && !/^throw\b/.test(expression) ? 'return ' : '';
  return linesOf(isExpression ? `${lead}${expression};` : code).map((line) => usings.code(line));
}

/** The accessors that the code of a property or an indexer states. Code without any is that of the getter. */
export function accessorsIn(operation: Operation | undefined, context: FileContext): string[] | undefined {
  if (!operation?.code?.trim()) return undefined;
  const lines = statementsOf(operation, true, context);
  return /^\s*((private|protected|internal)\s+)*(get|set|init)\s*[{;=]/m.test(lines.join('\n'))
    ? lines
    : ['get', '{', ...lines.map((line) => `    ${line}`), '}'];
}

/** A base class outside the model may have anything. */
const hasOutsideBase = (owner: Element, { model }: FileContext): boolean =>
  [owner, ...model.ancestorsOf(owner)].some(
    (one) => !isInterface(one) && one.parents?.some((parent) => !parent.implements && parent.name.includes('.')),
  );

/** `new`, `virtual`, `override` and their like: those that the hierarchy needs, and those that the tags add. */
export function inheritanceOf(method: PlannedMethod, owner: Element, context: FileContext): string[] {
  const { model, overriding } = context;
  const { signature, isAbstract, above } = method;
  const own = signature.owner === owner ? signature.operation : undefined;
  const follows = (keyword: string, obstacles: Record<string, boolean>): boolean =>
    isMarked(own, keyword) && canFollow(model, keyword, obstacles, owner, own?.name);
  if (signature.isStatic) return [above || isMarked(own, 'new') ? 'new' : '', 'static'];
  const isPrivate = overriding.scopeOf(method) === 'Private';
  const overrides =
    overriding.baseOf(method) !== undefined ||
    follows('override', { 'no base class has that method': isPrivate || !hasOutsideBase(owner, context) });
  const isOverridden = overriding.isOverridden(method);
  if (overrides) {
    const isSealed = follows('sealed', { 'a subclass overrides it': isOverridden || isAbstract });
    return [isAbstract ? 'abstract' : isSealed ? 'sealed' : '', 'override'];
  }
  const hides = isMarked(own, 'new') ? 'new' : '';
  if (isAbstract) return [hides, 'abstract'];
  return [hides, isOverridden || follows('virtual', { 'the method is private': isPrivate }) ? 'virtual' : ''];
}

/** The interface whose name stands before that of a method with the tag `ImplementsExplicit`. */
export function explicitInterfaceOf(method: PlannedMethod, owner: Element, context: FileContext): string | undefined {
  const { model, methods, overriding, usings } = context;
  const { signature, above, name } = method;
  if (signature.owner !== owner || !isMarked(signature.operation, 'ImplementsExplicit')) return undefined;
  const demands = (one: Element): boolean =>
    isInterface(one) &&
    methods.methodsOf(one).some((it) => it.name === name && it.signature.overload === signature.overload);
  const base = above && isFromInterface(above) ? above.holder : undefined;
  const obstacles = {
    'no interface that the class itself realizes has that method': !base || !model.supertypesOf(owner).includes(base),
    'several interfaces have that method': model.ancestorsOf(owner).filter(demands).length > 1,
    'a subclass overrides it': method.isAbstract || overriding.isOverridden(method),
  };
  return canFollow(model, 'ImplementsExplicit', obstacles, owner, name) && base
    ? usings.spell(model.resolver.baseOf(owner, base))
    : undefined;
}

/** A constructor's call of another. */
export function initializerCallOf(
  operation: Operation | undefined,
  owner: Element,
  context: FileContext,
): string | undefined {
  const call = codeIn(operation, 'initializer').replace(/^:\s*/, '');
  const obstacles = {
    'it calls neither this nor base': !/^(this|base)\s*\(.*\)$/.test(call),
    'the code has no base class':
      /^base\s*\(\s*[^\s)]/.test(call) && !context.model.superclassOf(owner) && !owner.parents?.length,
  };
  return call && canFollow(context.model, 'initializer', obstacles, owner, operation?.name)
    ? context.usings.code(call)
    : undefined;
}

const directionOf = ({ accessor }: PlannedProperty): string | undefined => marked(accessor, 'readonly', 'writeonly')[0];

function isOpen(property: PlannedProperty, owner: Element, context: FileContext): boolean {
  const { accessor, isStatic, scope } = property;
  if (isStatic || scope === 'Private' || isInterface(owner)) return false;
  return isMarked(accessor, 'virtual') || accessor?.abstract === true || overrides(property, owner, context);
}

function overrides(property: PlannedProperty, owner: Element, context: FileContext): boolean {
  const { model, properties } = context;
  if (!isMarked(property.accessor, 'override')) return false;
  for (let base = model.superclassOf(owner); base; base = model.superclassOf(base)) {
    const above = properties.propertiesOf(base).find(({ name }) => name === property.name);
    if (above) return isOpen(above, base, context) && directionOf(above) === directionOf(property);
  }
  return false;
}

function narrowed(property: PlannedProperty, owner: Element, context: FileContext): string | undefined {
  const direction = directionOf(property);
  if (!direction) return undefined;
  const [kept, other] = direction === 'readonly' ? ['get', 'set'] : ['set', 'get'];
  if (isInterface(owner)) return `{ ${kept}; }`;
  const demands = context.model.ancestorsOf(owner).filter(isInterface).flatMap(context.properties.propertiesOf);
  const needsBoth = demands.some((one) => one.name === property.name && directionOf(one) !== direction);
  if (!canFollow(context.model, direction, { 'an interface asks for both accessors': needsBoth }, owner, property.name))
    return undefined;
  // One that stands for an attribute holds the value, so its own class needs both.
  if (property.member && property.scope !== 'Private' && !isOpen(property, owner, context))
    return kept === 'get' ? `{ get; private ${other}; }` : `{ private ${other}; set; }`;
  return `{ ${kept} { ${notImplemented(context)} } }`;
}

/** An interface of the class, or of one of its subclasses, has a property of that name. */
function isDemanded({ name }: PlannedProperty, owner: Element, context: FileContext): boolean {
  const { model, properties } = context;
  return familyOf(owner, context)
    .flatMap(model.ancestorsOf)
    .some((one) => isInterface(one) && properties.has(one, name));
}

const literal = /^(-?\d[\w.+-]*|true|false|'.*'|".*"|(global::)?[\p{L}\p{N}_.@]+)$/u;

/** A field or property as the tags of its attribute and of its «property» operation have it. */
export function withKeywords(
  built: CSharpProperty,
  property: PlannedProperty,
  owner: Element,
  context: FileContext,
): CSharpProperty {
  const { model } = context;
  const { accessor, member, type } = property;
  const { modifiers = [], initializer = '' } = built;
  const attribute = member?.attribute;
  const follows = (keyword: string, obstacles: Record<string, boolean>): boolean =>
    canFollow(model, keyword, obstacles, owner, property.name);
  if (isMarked(attribute, 'const')) {
    const isConstant =
      attribute?.default !== undefined && literal.test(initializer) && !/\.(Empty|Now)$/.test(initializer);
    const obstacles = {
      'its value is no constant': !isConstant || type.isOptional === true || /^(object|System\..*)$/.test(type.name),
      'it has to be a property':
        accessor !== undefined ||
        isInterface(owner) ||
        (member !== undefined && model.members.isRedefined(member)) ||
        isDemanded(property, owner, context),
    };
    if (follows('const', obstacles))
      return { ...built, accessors: undefined, modifiers: [...modifiers.slice(0, 2), 'const'] };
  }
  if (!accessor?.tags && !accessor?.code && !accessor?.abstract) return built;
  const isOverride = overrides(property, owner, context);
  if (isMarked(accessor, 'override')) follows('override', { 'no base class has such a virtual property': !isOverride });
  const inheritance = isOverride ? 'override' : isOpen(property, owner, context) ? 'virtual' : '';
  const block = isInterface(owner) || property.owner !== owner ? undefined : accessorsIn(accessor, context);
  const accessors = (built.accessors === '{ get; set; }' && narrowed(property, owner, context)) || built.accessors;
  return {
    ...built,
    modifiers: [...modifiers.filter((one) => !isOverride || one !== 'new'), inheritance, ...marked(accessor, 'unsafe')],
    accessors,
    block,
    initializer: block || accessors?.includes('throw') ? undefined : built.initializer,
  };
}
