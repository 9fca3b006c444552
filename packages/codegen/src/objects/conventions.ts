/** The tags and stereotypes by which Enterprise Architect's models say what UML cannot, as far as languages share them. */
import {
  hasStereotype,
  isEnumeration,
  parseTypeText,
  tagValue,
  type Annotated,
  type Attribute,
  type Diagnostic,
  type Element,
  type Member,
  type Operation,
  type Parameter,
  type Place,
} from '@mdakit/model';
import { conventionLeftOut } from '../messages';
import { ModelNames } from '../model-names';
import { linesOf } from '../source-text';

/** A keyword is a tag of its name that is `true`. */
export const isMarked = (item: Annotated | undefined, keyword: string): boolean =>
  item?.tags !== undefined && tagValue(item, keyword)?.trim().toLowerCase() === 'true';

/** The code in a tag, on one line. */
export const codeIn = (item: Annotated | undefined, tag: string): string =>
  item?.tags ? linesOf(tagValue(item, tag)).join(' ') : '';

/** Why a convention would not compile: each reason with whether it applies. */
export type Obstacles = Readonly<Record<string, boolean | undefined>>;

export const isFreeOf = (obstacles: Obstacles): boolean => !Object.values(obstacles).some(Boolean);

export interface Warner {
  warn<Facts>(
    message: (facts: Facts, place: Place) => Diagnostic,
    facts: Facts,
    owner: Element,
    feature?: string,
  ): void;
}

/** Whether the code can follow a convention that an element or its feature states. If not, a warning says why. */
export function canFollow(
  model: Warner,
  convention: string,
  obstacles: Obstacles,
  owner: Element,
  feature?: string,
): boolean {
  const reason = Object.keys(obstacles).find((one) => obstacles[one]);
  if (reason) model.warn(conventionLeftOut, { convention, reason }, owner, feature);
  return !reason;
}

/** The type parameters in the tag `generic`, each with what follows its name: `<T extends Shape, U>`. */
export function genericsOf(operation: Operation | undefined): { name: string; declaration: string }[] | undefined {
  const [, list] = /^<(.+)>$/.exec(codeIn(operation, 'generic')) ?? [];
  if (!list) return undefined;
  let depth = 0;
  const marked = list.replace(/[<>,]/g, (sign) => {
    depth += sign === '<' ? 1 : sign === '>' ? -1 : 0;
    return sign === ',' && depth === 0 ? '\n' : sign;
  });
  return marked.split('\n').map((part) => ({ name: part.trim().split(/\s/)[0] ?? '', declaration: part.trim() }));
}

function asVariadic(parameter: Parameter): Parameter {
  if (!isMarked(parameter, 'parameterList') && !isMarked(parameter, 'params')) return parameter;
  const isArray = parameter.type?.endsWith('[]') === true;
  return { ...parameter, collectionKind: 'variadic', ...(!isArray && { lowerBound: '0', upperBound: '*' }) };
}

/** The object that an «extension» is called on. */
export function receiverOf(operation: Operation | undefined): Parameter | undefined {
  const type = operation && hasStereotype(operation, 'extension') && codeIn(operation, 'className');
  return type ? { guid: `${operation.guid}this`, name: codeIn(operation, 'argumentName') || 'self', type } : undefined;
}

export function statedParametersOf(operation: Operation): Parameter[] {
  const listed = (operation.parameters ?? []).filter(({ kind }) => kind !== 'return').map(asVariadic);
  const receiver = receiverOf(operation);
  return receiver ? [receiver, ...listed] : listed;
}

/** What an association end is declared as: its member type, or the collection class that the class there asks for. */
export function statedTypeOf({ link, multiplicity }: Member, far: Element | undefined): string | undefined {
  if (!link || !far) return undefined;
  const { memberType, qualifier, ordered } = link.far;
  const kind = qualifier || link.near.qualifier ? 'qualified' : ordered ? 'ordered' : 'default';
  const stated = memberType ?? (multiplicity.upper > 1 ? codeIn(far, `${kind}CollectionClass`) : '');
  const text = stated.replaceAll('#TYPE#', far.name).trim();
  const { name, dimensions } = parseTypeText(text);
  // The class itself, or it with type arguments, says nothing of how it is held.
  return text === '' || (name.split('.').at(-1) === far.name && dimensions === 0) ? undefined : text;
}

/** A class that was read from source code has a member such as `List<Line> lines` once more, as an association. */
export class CodeNames extends ModelNames {
  override membersOf(element: Element): readonly Member[] {
    const isDeclaredAgain = ({ link, name, type = '' }: Member): boolean =>
      link?.far.role !== undefined &&
      element.attributes?.some((it) => it.name === name && it.type?.split(/[^\p{L}\p{N}_]/u).includes(type)) === true;
    return super.membersOf(element).filter((member) => !isDeclaredAgain(member));
  }
}

const isNamedAfter = ({ name }: Element, operation: Operation): boolean =>
  !operation.static && operation.name === name && operation.type === undefined;

/** Whether it has that form. In some types no operation is one. */
export const isWrittenAsConstructor = (owner: Element, operation: Operation): boolean =>
  isNamedAfter(owner, operation) || (!operation.static && hasStereotype(operation, 'constructor'));

const isField = (owner: Element, attribute: Attribute): boolean =>
  attribute.type !== undefined && attribute.type !== owner.name && !hasStereotype(attribute, 'enum');

/** The attributes of an enumeration that are no literals. Only one that lists a constructor has such. */
export function enumerationFieldsOf(element: Element): readonly Attribute[] {
  const { attributes = [], operations = [] } = element;
  if (!isEnumeration(element) || !operations.some((it) => isNamedAfter(element, it))) return [];
  const fields = attributes.filter((attribute) => isField(element, attribute));
  return fields.length < attributes.length ? fields : [];
}

/** The model states an enumeration as code has it: with constructors, and fields or arguments for them. */
export const isWrittenEnumeration = (element: Element): boolean =>
  isEnumeration(element) &&
  (enumerationFieldsOf(element).length > 0 ||
    (element.operations?.some((it) => isNamedAfter(element, it)) === true &&
      element.attributes?.some((it) => codeIn(it, 'arguments') !== '') === true));

const importLine = /^[ \t]*(?:import|using)[ \t]+(?:static[ \t]+)?[\p{L}\p{N}_.]+\*?[ \t]*;[ \t]*$\n?/gmu;

/**
 * A class has two fields for the top of its file, and imports stand in either. The header of a transformation's result
 * is its source's, which was not written for this language.
 */
export function fileHeadOf({ header, import: imports, origin }: Element): { comment?: string; imports?: string } {
  const found = origin ? null : header?.match(importLine);
  if (!found) return { comment: header, imports };
  return { comment: header?.replace(importLine, ''), imports: [...found, imports].join('\n') };
}

/** What the head of a class's file imports, each without its keyword. */
export function statedImportsOf(element: Element, keyword: RegExp, form: RegExp): string[] {
  const entries = (fileHeadOf(element).imports ?? '').split(/[;\n]/);
  return entries.map((entry) => entry.trim().replace(keyword, '')).filter((entry) => form.test(entry));
}
