/** The JSON form of a model, as templates see it. Every target that speaks JSON writes down what these fields say. */
import {
  isClosedUnion,
  isDerived,
  isEnumeration,
  isMarkedIdentifier,
  isUnion,
  literalsOf,
  originalOf,
  type Element,
} from '@mdakit/model';
import { hasCompoundKey, housekeepingIn, perRun } from '@mdakit/storage';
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
import { codeBasesOf, directHeirsOf, isEntity, isTyped, surrogateIn } from './identity';
import { literalTextsOf } from './literal-texts';
import { backOf, formMembersOf, isHidden, keyMembersOf, leadsBack, type FormMember } from './members';
import { serviceFields } from './service-fields';
import { givesNothing, isNested, isPlainValue, JSON_SHAPE } from './shapes';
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

/**
 * Who gives a member its value. A read-only one that must have a value and has no default is `fixed`: the code offers
 * no way to set it later, so the request that makes the object gives it.
 */
function authorOf(run: Run, element: Element, { member, scope }: FormMember, mayLack: boolean): string {
  const housekeeping = housekeepingIn(run, scope);
  if (housekeeping) return housekeeping === 'version' ? housekeeping : 'server';
  const isReadOnly = member.attribute?.constant === true || member.link?.far.changeable === 'frozen';
  return !isReadOnly || !isEntity(element) ? 'client' : mayLack ? 'server' : 'fixed';
}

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
  const author = authorOf(run, element, one, mayLack && !key.includes(one) && !leadsBack(run, one));
  return {
    name,
    member: run.viewOf(scope),
    ...flags,
    isServers: author === 'server',
    isVersion: author === 'version',
    isFixed: author === 'fixed',
    // Its absence from an update does not mean that it has no value.
    isKept: !isOptional && ((fillsItself && constant === undefined) || leadsBack(run, one)),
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

const jsonFormOf = perRun((run, element): object => {
  const { index } = run;
  const key = keyMembersOf(run, element);
  return {
    name: typeNameOf(run, element),
    bases: codeBasesOf(index, element)
      .map((base) => typeNameOf(run, base))
      .join(' '),
    key: key.map(({ name }) => name).join(' '),
    isTyped: isTyped(run, element),
    hasHeirs: directHeirsOf(index, element).length > 0,
    isChoice: isClosedUnion(index, element),
    hasSurrogate: surrogateIn(run, element) !== undefined,
    members: formMembersOf(run, element).map((one) => memberFacts(run, element, one, key)),
  };
});

/** `id` where a document has only the ids of the member's objects, and `back` where it may have their whole instead. */
function referenceKindOf(scope: Scope, run: Run): string {
  const element = required(scope.element);
  const { item } = nestingOf(scope, run);
  if (item.kind !== 'element' || isEnumeration(item.element) || isDerived(scope) || isNested(scope, run)) return '';
  const one = formMembersOf(run, element).find(({ member }) =>
    scope.link
      ? member.link?.connector === scope.link.connector && member.link.far === scope.link.far
      : member.attribute === scope.attribute,
  );
  return !one ? '' : leadsBack(run, one) ? 'back' : 'id';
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
    fields: { jsonForm: ({ element }, run) => jsonFormOf(run, required(element)) },
    parts:
      `bases key isTyped isChoice hasSurrogate member isComputed isGenerated isHidden isRequired isNullable isKey leadsBack back isServers isVersion isFixed isKept hasHeirs`.split(
        ' ',
      ),
  },
  { on: ['attribute'], fields: { jsonText: jsonTextOf } },
  { on: ['attribute', 'link'], fields: { jsonReference: referenceKindOf } },
  { on: ['parameter'], fields: { jsonDefault: (scope, run) => defaultOf(scope, run) ?? '', isPlainValue } },
  {
    on: ['operation'],
    fields: {
      isQuery: ({ operation }) => operation?.isQuery === true,
      givesNothing,
      takesPlainValues: (scope, run) =>
        (scope.operation?.parameters ?? []).every(
          (one) => one.kind === 'out' || one.kind === 'return' || isPlainValue(parameterScope(scope, one), run),
        ),
    },
  },
];

export const jsonFormTarget = { fields: [...jsonFields, ...serviceFields], macros: { JSON_SHAPE } };
