/** Ties the JSON form of a unit's types to the members of their code. */
import {
  jsonMemberGone,
  jsonTypeMissing,
  literalsIn,
  memberFrom,
  NameScope,
  supportNamespaceOf,
  type Literal,
  type ObjectModel,
} from '@mdakit/codegen';
import { isEnumeration, literalsOf, tagValue, type Element, type Member, type Package, type Tag } from '@mdakit/model';
import { literalTextsOf } from '../literal-texts';
import { JsonTypes, wordsIn, type JsonShape, type JsonType } from './json-types';

const memberFlags = ['required', 'nullable', 'generated', 'computed', 'hidden', 'refused'] as const;
const requestFlags = ['servers', 'version', 'fixed', 'kept'];

export interface JsonMember {
  readonly name: string;
  readonly shape: JsonShape;
  readonly flags: readonly (typeof memberFlags)[number][];
  /**
   * What a request can do to it.
   * @internal
   */
  readonly requestFlags?: readonly string[];
  /** The member of its nested objects that leads back. */
  readonly back: string | undefined;
  /** As JSON. */
  readonly default: string | undefined;
  /** What holds its value in the code: of a redefinition, the member that it redefines. */
  readonly member: Member;
}

export interface JsonEntry extends JsonType {
  /** An identifier that no other entry has. */
  readonly id: string;
  readonly bases: readonly JsonType[];
  /** Of a class that has objects only through others, just its key. */
  readonly members: readonly JsonMember[];
  /** Of an enumeration. */
  readonly literals: readonly Literal[] | undefined;
}

export const flagsOf = (member: JsonMember): string[] => [...member.flags, ...(member.requestFlags ?? [])];

const missingIn = (shape: JsonShape): string[] => {
  if (shape.kind === 'map') return [...missingIn(shape.key), ...missingIn(shape.value)];
  return 'item' in shape ? missingIn(shape.item) : shape.kind === 'missing' ? [shape.name] : [];
};

/** The tag's words are its name, its shape, its cross reference, and flags. Its notes are its default. */
function memberOf(model: ObjectModel, types: JsonTypes, type: JsonType, tag: Tag): JsonMember[] {
  const [name = '', shapeText, xref = '', source = '', ...words] = wordsIn(tag.value);
  const member = memberFrom(model, type.element, xref, source);
  if (!member) {
    model.warn(jsonMemberGone, { name }, type.element);
    return [];
  }
  const shape = types.shapeOf(shapeText, type);
  const [missing] = missingIn(shape);
  if (missing !== undefined) {
    model.warn(jsonTypeMissing, { name, type: missing }, type.element);
    return [];
  }
  // A mapping to tables may derive what the model has as state. A value for that would be lost.
  const isRefused = !words.includes('computed');
  const derived = memberFlags.filter((flag) => flag === 'computed' || (flag === 'refused' && isRefused));
  const flags = model.members.isComputed(member) ? derived : memberFlags.filter((flag) => words.includes(flag));
  const back = words.find((word) => word.startsWith('back='))?.slice('back='.length);
  const forRequests = flags.includes('computed') ? [] : requestFlags.filter((flag) => words.includes(flag));
  return [
    { name, shape, flags, requestFlags: forRequests, back, default: tag.notes, member: model.members.holderOf(member) },
  ];
}

function jsonLiteralsIn(model: ObjectModel, enumeration: Element): Literal[] {
  const literals = literalsIn(model, enumeration);
  const names = literals.map(({ text }) => text);
  const texts = literalTextsOf(literalsOf(model.index, enumeration), names);
  return literals.map((literal, at) => ({ ...literal, text: texts[at] ?? literal.text }));
}

const describedIn = (model: ObjectModel): Element[] =>
  model.types.filter((element) => tagValue(element, 'mda.json') !== undefined);

export const jsonTypesOf = (model: ObjectModel): JsonTypes => new JsonTypes(model.index, describedIn(model));

/** None unless the templates have written the form. */
export function jsonEntriesOf(model: ObjectModel): JsonEntry[] {
  const types = jsonTypesOf(model);
  const ids = new NameScope();
  return types.all.map((type) => {
    const { element } = type;
    const tags = (element.tags ?? []).filter(({ name }) => name === 'mda.jsonMember');
    const isOnlyBase = type.isAbstract && types.concreteOf(type).length > 0;
    const needed = tags.filter(({ value }) => !isOnlyBase || type.key.includes(wordsIn(value)[0] ?? ''));
    const members = needed.flatMap((tag) => memberOf(model, types, type, tag));
    return {
      ...type,
      id: ids.claim(type.name.replace(/\W/g, '_')),
      key: type.key.filter((name) => members.some((member) => member.name === name)),
      bases: types.basesOf(type),
      members,
      literals: isEnumeration(element) ? jsonLiteralsIn(model, element) : undefined,
    };
  });
}

export function jsonNamespaceOf(model: ObjectModel, root: Package, wanted: string): string {
  return supportNamespaceOf(model, describedIn(model), root, wanted);
}
