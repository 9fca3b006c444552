/** What Enterprise Architect models as operations and C# does not: delegates, events, indexers and their like. */
import {
  canFollow,
  isFreeOf,
  isMarked,
  isTypeNameIn,
  signatureOf,
  type ObjectModel,
  type Obstacles,
  type Signature,
  type TypeReference,
} from '@mdakit/codegen';
import { hasStereotype, isEnumeration, isInterface, type Element, type Operation } from '@mdakit/model';
import { bodyOf, declarationOf } from './build-methods';
import { escaped } from './csharp-names';
import { notImplemented, scopeModifiers, type FileContext } from './file-context';
import { accessorsIn, marked } from './keywords';
import { isConversion, obstaclesToOperator, operatorKeyOf, signOf, withResultType } from './operators';
import type { CSharpMethod, CSharpProperty } from './structures';

type Form = 'delegate' | '«event»' | '«indexer»' | '«partial»' | 'static constructor' | 'finalizer' | 'operator';

const isNamedSpecial = (operation: Operation): boolean =>
  isMarked(operation, 'delegate') || hasStereotype(operation, 'event');

function statedFormOf(model: ObjectModel, owner: Element, operation: Operation): [Form, Obstacles] | undefined {
  const { name, type, parameters = [] } = operation;
  const isVoid = (type ?? 'void') === 'void';
  const isBare = parameters.length === 0 && type === undefined && !isInterface(owner);
  const named = (isType: boolean): Obstacles => ({
    'its name is taken':
      isTypeNameIn(model, owner, nameOf(model, operation)) ||
      (isType && model.index.elementsNamed(name).some(model.isDeclared)) ||
      owner.operations?.find((one) => one.name === name && isNamedSpecial(one))?.guid !== operation.guid,
  });
  const sign = signOf(operation);
  if (sign) return ['operator', obstaclesToOperator(model, owner, operation, sign)];
  if (isMarked(operation, 'delegate')) return ['delegate', named(true)];
  if (hasStereotype(operation, 'event'))
    return ['«event»', { 'an event has a type, and no parameters': isVoid || parameters.length > 0, ...named(false) }];
  if (hasStereotype(operation, 'indexer')) {
    const obstacles = {
      'an indexer has a type and parameters, and is not static': isVoid || parameters.length === 0 || operation.static,
      'a parameter is passed by reference': parameters.some(({ kind }) => kind !== undefined),
    };
    return ['«indexer»', obstacles];
  }
  if (hasStereotype(operation, 'partial')) {
    const gives = !isVoid || parameters.some(({ kind }) => kind === 'out');
    const isApart = !isMarked(owner, 'partial') || isInterface(owner);
    return [
      '«partial»',
      { 'its class is not partial': isApart, 'it gives a value': gives, 'its name is taken': name === owner.name },
    ];
  }
  if (isBare && operation.static && name === owner.name) return ['static constructor', {}];
  return isBare && name === `~${owner.name}` ? ['finalizer', {}] : undefined;
}

/** Nothing for a method, a constructor or a property. */
export function formOf(model: ObjectModel, owner: Element, operation: Operation): Form | undefined {
  const [form, obstacles = {}] = (!isEnumeration(owner) && statedFormOf(model, owner, operation)) || [];
  return isFreeOf(obstacles) ? form : undefined;
}

const nameOf = ({ names }: ObjectModel, { name }: Operation): string => names.legal(name, 'operation');

/** It can be the type of an event. One that is qualified is taken on trust. */
const isDelegate = ({ name, element, dimensions }: TypeReference): boolean =>
  !element &&
  !dimensions &&
  name.includes('.') &&
  !/^System\.(?!Action|Func|Predicate|.*(Handler|Callback)$)/.test(name);

function eventTypeOf(operation: Operation, holder: Element, owner: Element, { model }: FileContext): TypeReference {
  const { resolver } = model;
  const type = operation.type?.replace(/^(?=(Func|Predicate)<)/, 'System.') ?? '';
  const known = resolver.named(type.replace(/<.*|\?$/s, ''), holder);
  const obstacles = {
    'it is no delegate that is known, so the event is an EventHandler': !known || !isDelegate(known),
  };
  if (!canFollow(model, type, obstacles, holder, operation.name)) return { name: 'System.EventHandler' };
  return resolver.seenFrom(owner, resolver.of({ type }, { owner: holder, multiplicity: { lower: 1, upper: 1 } }));
}

interface Special {
  readonly form: Form;
  readonly holder: Element;
  readonly operation: Operation;
  readonly signature: () => Signature;
  readonly key: string;
}

function specialsIn(holder: Element, model: ObjectModel): Special[] {
  return (holder.operations ?? []).flatMap((operation) => {
    const form = formOf(model, holder, operation);
    if (!form) return [];
    if (form === 'operator') {
      const signature = (): Signature => signatureOf(model, holder, withResultType(operation));
      return { form, holder, operation, key: operatorKeyOf(model, holder, operation), signature };
    }
    const types = form === 'delegate' ? [] : (operation.parameters ?? []).map(({ type }) => type);
    const key = [form, form === '«indexer»' ? '' : nameOf(model, operation), ...types].join();
    return { form, holder, operation, key, signature: () => signatureOf(model, holder, operation) };
  });
}

/** Its own, then the events and indexers that its interfaces demand and no base class has. */
function specialsOf(owner: Element, model: ObjectModel): Special[] {
  const ancestors = isInterface(owner) ? [] : model.ancestorsOf(owner);
  const superclass = model.superclassOf(owner);
  const inherited = superclass ? [superclass, ...model.ancestorsOf(superclass)] : [];
  const present = new Set(inherited.flatMap((one) => specialsIn(one, model)).map(({ key }) => key));
  const demanded = ancestors
    .filter(isInterface)
    .flatMap((one) => specialsIn(one, model))
    .filter(({ form, key, operation }) => form !== 'delegate' && !operation.static && !present.has(key));
  const byKey = new Map<string, Special>();
  for (const special of [...specialsIn(owner, model), ...demanded]) {
    const earlier = byKey.get(special.key);
    if (!earlier || isDefinition(special.operation)) byKey.set(special.key, special);
    else if (special.holder !== owner)
      byKey.set(special.key, { ...earlier, operation: { ...earlier.operation, scope: 'Public' } });
  }
  return [...byKey.values()];
}

/** The names that no property or method of a type may have. */
export function specialNamesOf(owner: Element, model: ObjectModel): ReadonlySet<string> {
  const named = specialsOf(owner, model).filter(({ form }) => /delegate|event|partial/.test(form));
  return new Set(named.map(({ operation }) => nameOf(model, operation)));
}

const isDefinition = (operation: Operation): boolean =>
  hasStereotype(operation, 'partial') && (isMarked(operation, 'definition') || operation.code !== undefined);

function modifiersOf({ holder, operation }: Special, owner: Element): string[] {
  const scope = isInterface(holder) ? 'Public' : (operation.scope ?? 'Public');
  const isOpen = isMarked(operation, 'virtual') && scope !== 'Private' && !isInterface(holder);
  const keyword = operation.static ? 'static' : isOpen ? 'virtual' : '';
  return [isInterface(owner) ? '' : scopeModifiers[scope], ...marked(operation, 'new'), keyword];
}

function buildEventOrIndexer(special: Special, owner: Element, context: FileContext): CSharpProperty {
  const { model, usings } = context;
  const { form, holder, operation } = special;
  const modifiers = modifiersOf(special, owner);
  if (form === '«event»') {
    const type = usings.spell({ ...eventTypeOf(operation, holder, owner, context), isOptional: true });
    const bare = { owner: holder, operation, parameters: [], wanted: '', overload: '', isStatic: false };
    const head = declarationOf(bare, owner, context);
    return { ...head, name: escaped(nameOf(model, operation)), modifiers: [...modifiers, 'event'], type };
  }
  const signature = special.signature();
  const { parameters, ...head } = declarationOf(signature, owner, context);
  const wanted = ['get', 'set'].filter((one) => !isMarked(operation, one === 'get' ? 'writeonly' : 'readonly'));
  const stub = (accessor: string): string => `${accessor} { ${notImplemented(context)} }`;
  return {
    ...head,
    modifiers,
    name: `this[${parameters.map(({ type, name }) => `${type} ${name === 'value' && wanted.includes('set') ? 'value_' : name}`).join(', ')}]`,
    type: usings.spell(model.resolver.seenFrom(owner, signature.returns ?? model.language.objectType)),
    block: isInterface(owner)
      ? wanted.map((one) => `${one};`)
      : ((holder === owner ? accessorsIn(operation, context) : undefined) ?? wanted.map(stub)),
  };
}

function buildMethodLike(special: Special, owner: Element, context: FileContext): CSharpMethod[] {
  const { model, usings } = context;
  const { form, operation } = special;
  const signature = special.signature();
  const head = declarationOf(signature, owner, context);
  const className = escaped(model.names.nameOf(owner));
  // One that throws would end the program, or make its class unusable.
  const body = (): readonly string[] => bodyOf(signature, owner, context, []);
  if (form === 'finalizer') return [{ ...head, name: `~${className}`, body: body() }];
  if (form === 'static constructor') return [{ ...head, name: className, modifiers: ['static'], body: body() }];
  const declared = {
    ...head,
    name: escaped(signature.wanted),
    typeParameters: signature.typeParameters?.map(escaped),
    returns: signature.returns ? usings.spell(signature.returns) : 'void',
  };
  if (form === 'operator') {
    const sign = signOf(operation) ?? '';
    const written = isConversion(sign)
      ? { returns: sign, name: `operator ${declared.returns}` }
      : { name: `operator ${sign}` };
    return [{ ...declared, ...written, modifiers: ['public', 'static'], body: bodyOf(signature, owner, context) }];
  }
  if (form === 'delegate') return [{ ...declared, modifiers: ['public', ...marked(operation, 'unsafe'), 'delegate'] }];
  const partial = { ...declared, modifiers: [operation.static ? 'static' : '', 'partial'] };
  if (!isDefinition(operation)) return [partial];
  return [
    { ...partial, id: `${partial.id}declared` },
    { ...partial, doc: undefined, attributes: [], body: bodyOf(signature, owner, context) },
  ];
}

export function buildSpecials(
  owner: Element,
  context: FileContext,
): { properties: CSharpProperty[]; methods: CSharpMethod[] } {
  const { model } = context;
  for (const operation of owner.operations ?? []) {
    const [form, obstacles] = statedFormOf(model, owner, operation) ?? [];
    if (form && obstacles) canFollow(model, form, obstacles, owner, operation.name);
  }
  const specials = specialsOf(owner, model);
  const isProperty = ({ form }: Special): boolean => form === '«event»' || form === '«indexer»';
  return {
    properties: specials.filter(isProperty).map((one) => buildEventOrIndexer(one, owner, context)),
    methods: specials.filter((one) => !isProperty(one)).flatMap((one) => buildMethodLike(one, owner, context)),
  };
}
