import {
  baseLeftOut,
  classHas,
  isExtended,
  isSymbolicType,
  literalsIn,
  nestedTypesOf,
  operationLeftOut,
  stringLiteral,
  templateCodeOf,
  valueColumnsOf,
} from '@mdakit/codegen';
import { isEnumeration, isInterface, type Element } from '@mdakit/model';
import { withCreators } from './build-creators';
import { buildConstructors, buildMethod } from './build-methods';
import { buildMembers } from './build-properties';
import { platformType } from './csharp-language';
import { escaped } from './csharp-names';
import { attributesOf, type FileContext } from './file-context';
import { withRules } from './rules/build-rules';
import { buildSpecials } from './special-members';
import type { CSharpType } from './structures';
import { withTypeConventions } from './type-conventions';
import { canBeRecord, equalityOf } from './value-equality';

/** Nothing adds the method that an interface outside the model demands, so the class has to have it. */
const isDisposal = (base: string, element: Element): boolean =>
  base === 'IDisposable' &&
  (isInterface(element) ||
    element.operations?.some(
      ({ name, type = 'void', scope = 'Public', parameters, static: isStatic }) =>
        name === 'Dispose' && type === 'void' && scope === 'Public' && !parameters && !isStatic,
    ) === true);

/** The base class comes first. */
function basesOf(element: Element, { model, usings }: FileContext): string[] {
  const bases = model
    .supertypesOf(element)
    .map((base) => ({ isInterface: isInterface(base), type: model.resolver.baseOf(element, base) }));
  for (const parent of element.parents ?? []) {
    const type = isSymbolicType(parent.name)
      ? { name: usings.code(parent.name), isSpelled: true }
      : platformType(isDisposal(parent.name, element) ? 'System.IDisposable' : parent.name);
    // Enterprise Architect reads the first base in a source file as a class, unless the model has it.
    const isAnInterface = parent.implements === true || isInterface(element) || type?.name === 'System.IDisposable';
    if (type && (isAnInterface || bases.every((base) => base.isInterface)))
      bases.push({ isInterface: isAnInterface, type });
    else {
      const reason = type ? 'it has a base class already' : 'that name has no namespace, and is not in the model';
      model.warn(baseLeftOut, { base: parent.name, reason }, element);
    }
  }
  return bases
    .sort((left, right) => Number(left.isInterface) - Number(right.isInterface))
    .map(({ type }) => ('isSpelled' in type ? type.name : usings.spell(type)));
}

/** Whole numbers are the literals' values, and any other values their display names. A text that is no name is for serializers. */
function buildLiterals(element: Element, { model, usings }: FileContext): Pick<CSharpType, 'literals' | 'bases'> {
  for (const { name } of element.operations ?? [])
    model.warn(operationLeftOut, { name, reason: 'an enum of C# has no methods' }, element);
  const columns = valueColumnsOf(model.index, element);
  const numbers = columns.find(({ kind }) => kind === 'integer' || kind === 'long');
  const others = columns.filter((column) => column !== numbers);
  const attribute = (name: string, key: string, text: string): string =>
    `[${usings.attribute(name)}(${key} = ${stringLiteral(text)})]`;
  const literals = literalsIn(model, element).map(({ id, name, text, doc }, position) => {
    const shown = others.map(({ values }) => values[position]).join(', ');
    const attributes = [
      ...(name === text ? [] : [attribute('System.Runtime.Serialization.EnumMember', 'Value', text)]),
      ...(others.length > 0 ? [attribute('System.ComponentModel.DataAnnotations.Display', 'Name', shown)] : []),
    ];
    return { id, name: escaped(name), doc, attributes, value: numbers?.values[position] };
  });
  return { literals, bases: numbers?.kind === 'long' ? ['long'] : [] };
}

function inheritanceModifierOf(element: Element, { model }: FileContext): string {
  if (isInterface(element)) return '';
  if (element.abstract) return 'abstract';
  return element.isLeaf && !isExtended(model.index, element) ? 'sealed' : '';
}

export function buildType(element: Element, context: FileContext): CSharpType {
  const { model, properties, methods } = context;
  const head = {
    id: element.guid,
    name: escaped(model.declaredNameOf(element)),
    doc: element.notes,
    attributes: attributesOf(element, context),
  };
  if (isEnumeration(element)) {
    const none = { typeParameters: [], properties: [], methods: [], nested: [] };
    return { ...head, ...none, kind: 'enum', modifiers: ['public'], ...buildLiterals(element, context) };
  }
  const isRecord = classHas(element, 'record') && canBeRecord(element, context);
  const inheritance = isRecord ? 'sealed' : inheritanceModifierOf(element, context);
  const specials = buildSpecials(element, context);
  const type: CSharpType = {
    ...head,
    kind: isInterface(element) ? 'interface' : isRecord ? 'record' : 'class',
    modifiers: ['public', inheritance, classHas(element, 'partial') ? 'partial' : ''],
    typeParameters: model.typeParametersOf(element).map(escaped),
    constraints: model.typeParametersOf(element).flatMap((variable) => {
      const bound = model.resolver.boundOf(element, variable);
      return bound ? `where ${escaped(variable)} : ${context.usings.spell(bound)}` : [];
    }),
    bases: basesOf(element, context),
    literals: [],
    properties: [
      ...properties.propertiesOf(element).flatMap((property) => buildMembers(property, element, context)),
      ...specials.properties,
    ],
    methods: [
      ...withCreators(buildConstructors(element, context), element, context),
      ...methods.methodsOf(element).map((method) => buildMethod(method, element, context)),
      ...specials.methods,
      ...(isRecord ? equalityOf(element, context) : []),
    ],
    code: templateCodeOf(element, context.model, (line) => context.usings.code(line)),
    nested: nestedTypesOf(element).map((nested) => buildType(nested, context)),
  };
  return withRules(withTypeConventions(type, element, context), element, context);
}
