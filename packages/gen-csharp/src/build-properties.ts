import {
  characterLiteral,
  defaultOf,
  fractionSpelling,
  integerSpelling,
  literalFor,
  spellDefault,
  stringLiteral,
  type PlannedProperty,
  type Spelling,
  type TypeReference,
  type ValueKind,
} from '@mdakit/codegen';
import { isEnumeration, isInterface, type Element } from '@mdakit/model';
import { isValueType } from './csharp-language';
import { escaped } from './csharp-names';
import { attributesOf, scopeModifiers, type FileContext } from './file-context';
import type { CSharpProperty } from './structures';

const fromParts = (kind: ValueKind): Spelling => [kind, (value) => `new(${value.split(/\D/).map(Number).join(', ')})`];

const spellings: Readonly<Record<string, Spelling>> = {
  string: ['text', stringLiteral],
  object: ['text', stringLiteral],
  char: ['text', characterLiteral],
  bool: ['boolean', (value) => value],
  byte: ['integer', (value) => (Number(value) >= 0 && Number(value) < 256 ? value : undefined)],
  short: integerSpelling(16),
  int: integerSpelling(32),
  long: integerSpelling(64),
  float: fractionSpelling(3e38, 'f'),
  double: fractionSpelling(1e308),
  decimal: ['decimal', (value) => (Math.abs(Number(value)) < 7e28 ? `${value}m` : undefined)],
  'System.Numerics.BigInteger': integerSpelling(64),
  'System.DateOnly': fromParts('date'),
  'System.TimeOnly': fromParts('time'),
  'System.DateTime': fromParts('datetime'),
  'System.Guid': ['uuid', (value) => `new("${value}")`],
};

function initializerOf(
  written: string,
  type: TypeReference,
  owner: Element,
  { model, properties, methods, usings }: FileContext,
): string | undefined {
  // In an expression a member hides a type of its name.
  const isHidden = (name: string): boolean =>
    model
      .surroundingsOf(owner)
      .some((one) => properties.has(one, name) || methods.methodsOf(one).some((method) => method.name === name));
  const inExpression = (spelled: string, qualified: string): string =>
    isHidden(spelled.split('.')[0] ?? '') ? `global::${escaped(qualified)}` : spelled;
  if (type.dimensions) return undefined;
  if (type.element) {
    const literal = isEnumeration(type.element) ? literalFor(model, type.element, written) : undefined;
    const spelled = usings.spell({ ...type, isOptional: false });
    // Unless it has that very type.
    const isItself = properties
      .propertiesOf(owner)
      .some((one) => one.name === spelled && one.type.element === type.element && !one.type.isOptional);
    return (
      literal &&
      `${isItself ? spelled : inExpression(spelled, model.qualifiedNameOf(type.element))}.${escaped(literal)}`
    );
  }
  const spelling = spellings[type.name];
  if (!spelling || !/date|time/.test(spelling[0])) return spellDefault(written, spelling, '', '');
  const clock = `${inExpression(usings.name('System.DateTime'), 'System.DateTime')}.Now`;
  const current =
    type.name === 'System.DateTime'
      ? clock
      : `${inExpression(usings.name(type.name), type.name)}.FromDateTime(${clock})`;
  return spellDefault(written, spelling, '', current);
}

/** What a member that must not be null holds before it is set. */
function emptyValueOf(type: TypeReference): string | undefined {
  if (type.isOptional || isValueType(type)) return undefined;
  if (
    type.dimensions ||
    /^System\.Collections\.Generic\.(I?List|HashSet|Dictionary|ICollection|IEnumerable)$/.test(type.name)
  )
    return '[]';
  return type.name === 'string' ? 'string.Empty' : type.isVariable ? 'default!' : 'null!';
}

/** A member with a «property» operation is an automatic property, and so is any in an interface; the others are fields. */
export function buildProperty(property: PlannedProperty, owner: Element, context: FileContext): CSharpProperty {
  const { id, name, member, accessor, type, isStatic, isRepeated, scope } = property;
  const { model, properties, usings } = context;
  const isDeclaration = isInterface(owner) && !isStatic;
  const isDemanded = (): boolean =>
    model.ancestorsOf(owner).some((one) => isInterface(one) && properties.has(one, name));
  const isProperty = accessor !== undefined || isDeclaration || scope === 'Public';
  const stated = isDeclaration
    ? undefined
    : defaultOf(model, member, (written) => initializerOf(written, type, owner, context));
  const isConstant =
    member?.attribute?.constant === true &&
    (isInterface(owner) || !isDemanded() || isDemandedReadOnly(name, owner, context));
  const hides = isRepeated || (isDeclaration && isDemanded());
  return {
    id,
    name: escaped(name),
    doc: (member?.attribute ?? member?.link?.far)?.notes ?? accessor?.notes,
    attributes: attributesOf(member?.attribute ?? accessor, context),
    modifiers: [
      isDeclaration ? '' : scopeModifiers[scope],
      hides ? 'new' : '',
      isStatic ? 'static' : '',
      isConstant && !isProperty ? 'readonly' : '',
    ],
    type: usings.spell(type),
    accessors: isProperty ? (isConstant ? '{ get; }' : '{ get; set; }') : undefined,
    initializer: isDeclaration ? undefined : (stated ?? emptyValueOf(type)),
  };
}

function isDemandedReadOnly(name: string, owner: Element, { model, properties }: FileContext): boolean {
  const demands = model.ancestorsOf(owner).filter(isInterface).flatMap(properties.propertiesOf);
  return demands.every((demand) => demand.name !== name || demand.member?.attribute?.constant);
}
