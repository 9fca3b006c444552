/** A class whose objects cannot be changed and are equal by their content: a record, where Java allows one. */
import { classHas, isReadOnly, isSymbolicType } from '@mdakit/codegen';
import { hasStereotype, type Element, type Member } from '@mdakit/model';
import type { BuiltField } from './build-fields';
import type { FileContext } from './file-context';
import type { FileImports } from './file-imports';
import { platformType } from './java-language';
import { plainConstructor, type JavaMethod, type JavaType } from './structures';
import { comparable, holdsDecimals, scaleRemoverFor } from './value-decimals';

const ofObject = /^(clone|finalize|getClass|hashCode|notify|notifyAll|toString|wait)$/;

/** A collection is copied, so that whoever gave it cannot change the value afterwards. */
export function unchangeable(
  { name, type }: Pick<BuiltField, 'name' | 'type'>,
  owner: Element,
  imports: FileImports,
): string {
  const isCollection = /^java\.util\.(List|Set|Map)$/.test(type.name) && !type.dimensions;
  return isCollection ? `${imports.inExpression(type.name, owner)}.copyOf(${name})` : name;
}

export function isRecord(element: Element, { model, plan }: Pick<FileContext, 'model' | 'plan'>): boolean {
  if (!classHas(element, 'record') || !classHas(element, 'value') || element.abstract) return false;
  const { members, names } = model;
  const { own } = members.constructionOf(element);
  const state = names
    .membersOf(element)
    .filter((one) => !one.attribute?.static && !members.isComputed(one) && !members.redefinedBy(one));
  const isComponent = (member: Member): boolean => {
    const name = names.of(member.id) ?? member.name;
    const isOfMethod = plan
      .methodsOf(element)
      .some((one) => one.name === name && one.signature.parameters.length === 0);
    // A record compares arrays by identity.
    return own.includes(member) && !members.typeOf(member).dimensions && !ofObject.test(name) && !isOfMethod;
  };
  const hasBases =
    model.supertypesOf(element).length > 0 ||
    element.parents?.some(({ name }) => isSymbolicType(name) || platformType(name));
  return !hasBases && state.length > 0 && state.every(isComponent);
}

/** A constructor that leaves out the members with a default. */
function withDefaults(type: JavaType, state: readonly BuiltField[]): JavaMethod[] {
  const hasDefault = ({ member, field }: BuiltField): boolean =>
    member.attribute?.default !== undefined && field?.initializer !== undefined;
  if (!state.some(hasDefault)) return [];
  const given = state.filter((one) => !hasDefault(one));
  const parameters = given.map(({ name, field }) => ({ name, type: field?.type ?? '' }));
  const values = state.map((one) => {
    // An argument is not narrowed as an initial value is.
    const narrow = /^(?:java\.lang\.)?(byte|short)$/i.exec(one.type.name)?.[1]?.toLowerCase();
    return hasDefault(one) ? `${narrow ? `(${narrow}) ` : ''}${one.field?.initializer}` : one.name;
  });
  const body = [`this(${values.join(', ')});`];
  return [{ id: `${type.id}(defaults)`, name: type.name, modifiers: ['public'], parameters, body }];
}

function asRecord(type: JavaType, element: Element, state: readonly BuiltField[], imports: FileImports): JavaType {
  const copies = state.flatMap((one) => {
    const value = unchangeable(one, element, imports);
    return value === one.name ? [] : `${one.name} = ${value};`;
  });
  const compact = { ...plainConstructor(type, 'public'), isCompact: true };
  const sources = new Set(state.map(({ member }) => member.attribute?.origin?.source));
  const getters = (element.operations ?? [])
    .filter((one) => hasStereotype(one, 'property get') && one.origin && sources.has(one.origin.source))
    .map(({ guid }) => guid);
  const components = state.flatMap(({ field }) => field ?? []);
  return {
    ...type,
    kind: 'record',
    modifiers: ['public'],
    components,
    fields: type.fields.filter((field) => !components.includes(field)),
    methods: [
      ...(copies.length > 0 ? [{ ...compact, body: copies }] : []),
      ...withDefaults(type, state),
      ...type.methods.filter(({ id, returns }) => returns !== undefined && !getters.includes(id)),
    ],
  };
}

function equalityOf(
  type: JavaType,
  element: Element,
  state: readonly BuiltField[],
  imports: FileImports,
): JavaMethod[] {
  const compared = (one: BuiltField, owner: string): string => comparable(one.type, `${owner}.${one.name}`);
  const objects = (): string => imports.inExpression('java.util.Objects', element);
  const hasArrays = state.some((one) => one.type.dimensions);
  const fields = state.map((one) => compared(one, 'this')).join(', ');
  const comparisons = state.map((one, at) => {
    const method = one.type.dimensions ? 'deepEquals' : 'equals';
    const comparison = `${objects()}.${method}(${compared(one, 'this')}, ${compared(one, 'that')})`;
    return `        && ${comparison}${at === state.length - 1 ? ';' : ''}`;
  });
  const head = { modifiers: ['public'], annotations: [`@${imports.name('java.lang.Override')}`] };
  const object = imports.name('java.lang.Object');
  const hash = hasArrays
    ? `${imports.inExpression('java.util.Arrays', element)}.deepHashCode(new ${object}[] {${fields}})`
    : `${objects()}.hash(${fields})`;
  const other = { type: object, name: 'other' };
  const isEqual = [`return other instanceof ${type.name} that${state.length > 0 ? '' : ';'}`, ...comparisons];
  const methods: JavaMethod[] = [
    { ...head, id: `${type.id}equals`, name: 'equals', returns: 'boolean', parameters: [other], body: isEqual },
    { ...head, id: `${type.id}hashCode`, name: 'hashCode', returns: 'int', parameters: [], body: [`return ${hash};`] },
    ...scaleRemoverFor(type, state, imports),
  ];
  const signature = ({ name, parameters }: JavaMethod): string =>
    `${name}(${parameters.map((one) => one.type).join()})`;
  return methods.filter((method) => !type.methods.some((listed) => signature(listed) === signature(method)));
}

export function asValue(
  type: JavaType,
  element: Element,
  fields: readonly BuiltField[],
  context: FileContext,
): JavaType {
  const state = fields.filter(({ field, isStatic }) => field && !isStatic);
  const { model, imports } = context;
  if (isRecord(element, context)) {
    const record = asRecord(type, element, state, imports);
    const equality = state.some((one) => holdsDecimals(one.type)) ? equalityOf(type, element, state, imports) : [];
    return { ...record, methods: [...record.methods, ...equality] };
  }
  const { own } = model.members.constructionOf(element);
  const given = state.filter(({ member }) => own.includes(member));
  // The constructor without parameters, which is there for frameworks, gives all defaults.
  const isOnlyDefaults = given.every(({ member }) => member.attribute?.default !== undefined && !isReadOnly(member));
  const shorter = isOnlyDefaults ? [] : withDefaults(type, given);
  const constructors = type.methods.filter(({ returns }) => returns === undefined);
  const methods = type.methods.filter(({ returns }) => returns !== undefined);
  return { ...type, methods: [...constructors, ...shorter, ...methods, ...equalityOf(type, element, state, imports)] };
}
