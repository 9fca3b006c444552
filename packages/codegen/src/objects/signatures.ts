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
import { voidType, type Signature } from './language';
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
  const containerFor = (feature: Operation | Parameter): string | undefined =>
    containerOf(
      attribute?.redefines ? feature : (attribute ?? feature),
      accessed === undefined ? 'signature' : 'member',
    );
  const stated =
    tagValue(operation, 'typeParameters')?.split(';') ??
    (operation.templateParameters ?? genericsOf(operation))?.map(({ name }) => name);
  const variables =
    stated && [...new Set(stated)].filter((name) => names.legal(name, 'type') === name && name !== owner.name);
  const parameters = statedParametersOf(operation).map((source) => ({
    source,
    type: resolver.of(source, {
      owner,
      isStatic,
      multiplicity: multiplicityOf(source),
      container: containerFor(source),
      variables,
    }),
  }));
  const isVoid = operation.classifier === undefined && (operation.type ?? 'void') === 'void';
  const usage = operation.returnArray
    ? { owner, isStatic, multiplicity: { lower: 0, upper: Infinity }, container: '[]', variables }
    : { owner, isStatic, multiplicity: multiplicityOf(operation), container: containerFor(operation), variables };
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
