/** The JSON form of a model, as templates see it. Every target that speaks JSON writes down what these fields say. */
import {
  isClosedUnion,
  isDerived,
  isMarkedIdentifier,
  isUnion,
  literalsOf,
  originalOf,
  type Element,
} from '@mdakit/model';
import { hasCompoundKey } from '@mdakit/storage';
import {
  commonTypeOf,
  isConstructor,
  multiplicityInScope,
  nestingOf,
  ownedBy,
  parameterScope,
  required,
  type Run,
  type Scope,
  type TemplateFields,
} from '@mdakit/template-engine';
import { defaultOf, hasComputedDefault, hasDefault } from './defaults';
import { codeBasesOf, isEntity, isInHierarchy, surrogateIn } from './identity';
import { literalTextsOf } from './literal-texts';
import { backOf, formMembersOf, isHidden, keyMembersOf, leadsBack, type FormMember } from './members';
import { JSON_SHAPE, isPlainValue } from './shapes';
import { typeNameOf } from './type-names';

/** The database numbers it, so a new object lacks it. */
function isGenerated(run: Run, { member, isSurrogate }: FormMember, key: readonly FormMember[]): boolean {
  const { attribute } = member;
  if (isSurrogate || attribute?.autoNumber) return true;
  const isKey = key.length === 1 && key[0]?.member === member && !hasCompoundKey(run, member.owner);
  return (
    isKey &&
    attribute !== undefined &&
    !isMarkedIdentifier(attribute) &&
    /^(integer|long)$/.test(commonTypeOf(run, member))
  );
}

/** A reader makes its objects with their initial values, which a record and a constructor of the model prevent. */
const computesDefaults = (element: Element): boolean => isEntity(element) && !ownedBy(element).some(isConstructor);

function memberFacts(run: Run, element: Element, one: FormMember, key: readonly FormMember[]): object {
  const { name, member, scope } = one;
  const original = originalOf(run.index, member);
  const isComputed = isDerived(member) && (!original || isDerived(original));
  const isAlternative = isUnion(member.owner) && !isComputed;
  const constant = isComputed || isAlternative ? undefined : defaultOf(scope, run);
  const fillsItself = constant !== undefined || (hasComputedDefault(scope, run) && computesDefaults(element));
  const isMap = nestingOf(scope, run).levels[0] !== undefined;
  const isOptional = multiplicityInScope(scope, run).lower === 0;
  const flags = { isComputed, isGenerated: isGenerated(run, one, key), isHidden: isHidden(run, one) };
  const mayLack = isOptional || isMap || isAlternative || fillsItself || leadsBack(run, one);
  return {
    name,
    member: run.viewOf(scope),
    ...flags,
    isRequired: !mayLack && !Object.values(flags).includes(true),
    // Its absence would mean the default.
    isNullable:
      isOptional && hasDefault(scope) && nestingOf(scope, run).levels.length === 0 && !isComputed && !isAlternative,
    leadsBack: leadsBack(run, one),
    isKey: key.includes(one),
    back: backOf(run, one)?.name ?? '',
    default: constant ?? '',
  };
}

function jsonFormOf(scope: Scope, run: Run): object {
  const { index } = run;
  const element = required(scope.element);
  const key = keyMembersOf(run, element);
  return {
    name: typeNameOf(index, element),
    bases: codeBasesOf(index, element)
      .map((base) => typeNameOf(index, base))
      .join(' '),
    key: key.map(({ name }) => name).join(' '),
    isTyped: isInHierarchy(index, element),
    isChoice: isClosedUnion(index, element),
    hasSurrogate: surrogateIn(run, element) !== undefined,
    members: formMembersOf(run, element).map((one) => memberFacts(run, element, one, key)),
  };
}

function jsonTextOf({ element, attribute }: Scope, { index }: Run): string {
  const literals = literalsOf(index, required(element));
  const name = required(attribute).name;
  if (!attribute?.tags) return name;
  const names = literals.map((one) => one.name);
  return literalTextsOf(literals, names)[literals.indexOf(attribute)] ?? name;
}

const jsonFields: readonly TemplateFields[] = [
  {
    on: ['element'],
    fields: { jsonForm: jsonFormOf },
    parts:
      `bases key isTyped isChoice hasSurrogate member isComputed isGenerated isHidden isRequired isNullable isKey leadsBack back`.split(
        ' ',
      ),
  },
  { on: ['attribute'], fields: { jsonText: jsonTextOf } },
  { on: ['parameter'], fields: { jsonDefault: (scope, run) => defaultOf(scope, run) ?? '', isPlainValue } },
  {
    on: ['operation'],
    fields: {
      isQuery: ({ operation }) => operation?.isQuery === true,
      takesPlainValues: (scope, run) =>
        (scope.operation?.parameters ?? []).every(
          (one) => one.kind === 'out' || one.kind === 'return' || isPlainValue(parameterScope(scope, one), run),
        ),
    },
  },
];

export const jsonFormTarget = { fields: jsonFields, macros: { JSON_SHAPE } };
