import { baseLeftOut, literalsIn, nestedTypesOf, operationLeftOut, stringLiteral } from '@mdakit/codegen';
import { isEnumeration, isInterface, type Element } from '@mdakit/model';
import { buildConstructors, buildMethod } from './build-methods';
import { buildProperty } from './build-properties';
import { platformType } from './csharp-language';
import { escaped } from './csharp-names';
import { attributesOf, type FileContext } from './file-context';
import type { CSharpType } from './structures';

/** The base class comes first. */
function basesOf(element: Element, { model, usings }: FileContext): string[] {
  const bases = model
    .supertypesOf(element)
    .map((base) => ({ isInterface: isInterface(base), type: model.resolver.referenceTo(base, element) }));
  for (const parent of element.parents ?? []) {
    const type = platformType(parent.name);
    const isAnInterface = parent.implements === true || isInterface(element);
    if (type && (isAnInterface || bases.every((base) => base.isInterface)))
      bases.push({ isInterface: isAnInterface, type });
    else {
      const reason = type ? 'it has a base class already' : 'that name has no namespace, and is not in the model';
      model.warn(baseLeftOut, { base: parent.name, reason }, element);
    }
  }
  return bases
    .sort((left, right) => Number(left.isInterface) - Number(right.isInterface))
    .map(({ type }) => usings.spell(type));
}

/** A literal whose text is not its name says so to serializers. */
function buildLiterals(element: Element, { model, usings }: FileContext): CSharpType['literals'] {
  for (const { name } of element.operations ?? [])
    model.warn(operationLeftOut, { name, reason: 'an enum of C# has no methods' }, element);
  return literalsIn(model, element).map(({ id, name, text, doc }) => ({
    id,
    name: escaped(name),
    doc,
    attributes:
      name === text
        ? []
        : [`[${usings.attribute('System.Runtime.Serialization.EnumMember')}(Value = ${stringLiteral(text)})]`],
  }));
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
    const none = { typeParameters: [], bases: [], properties: [], methods: [], nested: [] };
    return { ...head, ...none, kind: 'enum', modifiers: ['public'], literals: buildLiterals(element, context) };
  }
  return {
    ...head,
    kind: isInterface(element) ? 'interface' : 'class',
    modifiers: ['public', element.abstract && !isInterface(element) ? 'abstract' : ''],
    typeParameters: model.typeParametersOf(element).map(escaped),
    bases: basesOf(element, context),
    literals: [],
    properties: properties.propertiesOf(element).map((property) => buildProperty(property, element, context)),
    methods: [
      ...buildConstructors(element, context),
      ...methods.methodsOf(element).map((method) => buildMethod(method, element, context)),
    ],
    nested: nestedTypesOf(element).map((nested) => buildType(nested, context)),
  };
}
