import {
  isEnumeration,
  isInterface,
  multiplicityOf,
  perElement,
  tagValue,
  type Element,
  type Operation,
  type Parameter,
} from '@mdakit/model';
import { containerOf } from './containers';
import { genericsOf, isWrittenAsConstructor, isWrittenEnumeration, statedParametersOf } from './conventions';
import { voidType, type Signature, type Usage } from './language';
import type { ObjectModel } from './object-model';

const isConstructor = (owner: Element, operation: Operation): boolean =>
  !isInterface(owner) &&
  (!isEnumeration(owner) || isWrittenEnumeration(owner)) &&
  isWrittenAsConstructor(owner, operation);

const attributesOf = perElement(
  (_index, { attributes = [] }) => new Map(attributes.map((attribute) => [attribute.name, attribute])),
);

export function signatureOf(
  { index, resolver, names, language }: ObjectModel,
  owner: Element,
  operation: Operation,
): Signature {
  const isStatic = operation.static === true;
  // An accessor's collection is of the same kind as its attribute's.
  const accessed = tagValue(operation, 'attribute_name');
  const attribute = accessed === undefined ? undefined : attributesOf(index, owner).get(accessed);
  const form = accessed === undefined ? 'signature' : 'member';
  const stated =
    tagValue(operation, 'typeParameters')?.split(';') ??
    (operation.templateParameters ?? genericsOf(operation))?.map(({ name }) => name);
  const variables =
    stated && [...new Set(stated)].filter((name) => names.legal(name, 'type') === name && name !== owner.name);
  const usageOf = (feature: Operation | Parameter): Usage => {
    const container = containerOf(attribute?.redefines ? feature : (attribute ?? feature), form);
    return { owner, isStatic, multiplicity: multiplicityOf(feature), container, variables };
  };
  const parameters = statedParametersOf(operation).map((source) => ({
    source,
    type: resolver.of(source, usageOf(source)),
  }));
  const isVoid = operation.classifier === undefined && (operation.type ?? 'void') === 'void';
  const asArray = operation.returnArray && { multiplicity: { lower: 0, upper: Infinity }, container: '[]' };
  const usage = { ...usageOf(operation), ...asArray };
  return {
    owner,
    operation,
    parameters,
    isStatic,
    typeParameters: variables,
    overload: language.overloadOf(parameters),
    wanted: names.legal(operation.name, 'operation'),
    returns: isConstructor(owner, operation) ? undefined : isVoid ? voidType : resolver.of(operation, usage),
  };
}
