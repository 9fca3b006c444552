/** The method that lists an object's violations, and the bodies of derived members. */
import { posix } from 'node:path';
import {
  sourcePath,
  stringLiteral,
  type CodeUnit,
  type GeneratedFile,
  type ObjectModel,
  type TypeReference,
} from '@mdakit/codegen';
import { isInterface, type Element, type Member } from '@mdakit/model';
import { Refusal, rulesNamespaceOf, type RuleSpelling } from '@mdakit/validation';
import type * as morph from 'ts-morph';
import type { FileContext } from '../file-context';
import { holdsOnlyIds, kindOf } from '../holding';
import runtime from './Rules.ts.txt';

const methodName = 'brokenRules';

const isPlainObject = (element: Element, model: ObjectModel): boolean =>
  isInterface(element) || model.members.alternativesOf(element).length > 0;

export function whyNoMethodIn(element: Element, model: ObjectModel): string | undefined {
  if (isPlainObject(element, model)) return 'a union is a plain object, without methods';
  const named = [element, ...model.ancestorsOf(element)].flatMap((one) => [
    ...(one.operations ?? []),
    ...model.names.membersOf(one),
  ]);
  return named.some(({ name }) => name === methodName) ? `the class has a "${methodName}" of its own` : undefined;
}

/** `instanceof` would have a base class import its heir, which then could not load. */
const markerOf = (element: Element, model: ObjectModel): string =>
  `$is_${model.qualifiedNameOf(element).replaceAll('.', '_')}`;

function spellingIn(owner: Element, { model, imports, properties }: FileContext): RuleSpelling {
  const call = (name: string, ...given: string[]): string => `${imports.rules()}.${name}(${given.join(', ')})`;
  return {
    patterns: 'common',
    absent: 'undefined',
    call,
    lambda: (variable, body) => `(${variable ?? ''}) => ${body}`,
    number: (text) => text,
    literal: (enumeration, name) => `${imports.value(enumeration)}.${name}`,
    kind(element) {
      if (isPlainObject(element, model)) throw new Refusal(`an object does not know that it is a "${element.name}"`);
      return stringLiteral(markerOf(element, model));
    },
    read(member, element, of) {
      const { name, scope } = properties.propertiesOf(member.owner).find(({ id }) => id === member.id) ?? {
        name: member.name,
      };
      const isVisible =
        !/Private|Protected/.test(scope ?? '') ||
        (of === undefined && (member.owner === owner || scope === 'Protected'));
      if (!isVisible) throw new Refusal(`"${member.name}" is not public`);
      const held =
        of === undefined
          ? `this.${name}`
          : `${call(`of<${imports.spell(model.resolver.referenceTo(element, owner))}>`, of)}?.${name}`;
      const kind = kindOf(member);
      return kind ? call(`${kind}s`, held) : held;
    },
    isOnlyId: holdsOnlyIds,
  };
}

export function ruleMethodsOf(
  element: Element,
  context: FileContext,
): morph.OptionalKind<morph.MethodDeclarationStructure>[] {
  const { model, imports, validation } = context;
  const isTested = validation.isOn && validation.testedClasses.has(element);
  const markers = isTested
    ? [{ name: markerOf(element, model), returnType: 'void', docs: ['Rules know the class by it.'] }]
    : [];
  if (!validation.hasMethod(element)) return markers;
  const spelling = spellingIn(element, context);
  const inherits = validation.inheritsMethod(element);
  const lines = [
    `return ${spelling.call('check', 'this', ...(inherits ? [`super.${methodName}()`] : []))}`,
    ...validation.checksOf(element, spelling).map(({ method, given }) => `  .${method}(${given.join(', ')})`),
    '  .violations;',
  ];
  const docs = ['The rules of the model that this object and its parts break.'];
  return [
    {
      name: methodName,
      docs,
      hasOverrideKeyword: inherits,
      returnType: `${imports.rules()}.Violation[]`,
      statements: lines.join('\n'),
    },
    ...markers,
  ];
}

/** The statement of a derived member's getter. */
export function derivedValueOf(member: Member, type: TypeReference, context: FileContext): string | undefined {
  const { imports, validation } = context;
  if (!validation.isOn) return undefined;
  const spelling = spellingIn(member.owner, context);
  const value = validation.derivationOf(member, spelling);
  if (value === undefined) return undefined;
  const isSet = type.name === 'globalThis.Set';
  const [item, kind] = [(isSet ? type.arguments?.[0] : type)?.name, kindOf(member)];
  const isFromDecimals = item === 'number' && value.includes('.decimals(');
  const conversion =
    item === 'bigint' ? 'bigints' : item === 'string' && kind ? `${kind}Texts` : isFromDecimals && 'numbers';
  const exact = conversion ? spelling.call(conversion, value) : value;
  const held = member.multiplicity.upper > 1 ? spelling.call('items', exact) : exact;
  return `return ${isSet ? `new ${imports.name('globalThis.Set')}(${held})` : held} as ${imports.spell(type)};`;
}

export const rulesPathOf = (unit: CodeUnit, model: ObjectModel): string =>
  posix.join(sourcePath(unit, 'src', rulesNamespaceOf(model, 'validation').replaceAll('.', '/')), 'Rules.ts');

export const rulesFilesOf = (path: string): GeneratedFile[] => [
  { id: 'Rules', path, content: runtime.replaceAll('\r\n', '\n'), merge: 'text', elements: [] },
];
