/** What the keywords, `{properties}`, `<<stereotypes>>` and remarks around a member say. */
import { foldName, splitList, type Annotated, type Draft, type Tag } from '@mdakit/model';
import { parameterKindOf, scopeOf, type AttributeDraft, type OperationDraft, type ParameterDraft } from '../drafts';
import { boundsIn, collections, isBounds } from './type-text';

export type Facts = Omit<AttributeDraft, 'guid' | 'name'> &
  Pick<OperationDraft, 'abstract' | 'isQuery'> &
  Pick<ParameterDraft, 'kind'>;

export const visibilities: Readonly<Record<string, string | undefined>> = {
  '-': 'private',
  '#': 'protected',
  '~': 'package',
};

const meaning = (facts: Facts, ...words: string[]): [string, Facts][] => words.map((word) => [word, facts]);

const flags = new Map<string, Facts>([
  ...meaning({ isId: true }, 'id', 'pk', 'key', 'primary key', 'primarykey'),
  ...meaning({ static: true }, 'static', 'classifier', '$'),
  ...meaning({ constant: true }, 'readonly', 'read only', 'final', 'const', 'frozen', 'val'),
  ...meaning({ unique: true }, 'unique', 'uk'),
  ...meaning({ derived: true }, 'derived', '/'),
  ...meaning({ derived: true, derivedUnion: true }, 'union'),
  ...meaning({ lowerBound: '0' }, 'optional', 'nullable', 'null', '?'),
  ...meaning({ abstract: true }, 'abstract', '*'),
  ...meaning({ ordered: true }, 'ordered'),
  ...meaning({ ordered: false }, 'unordered'),
  ...meaning({ allowDuplicates: true }, 'nonunique', 'non-unique'),
  ...meaning(collections.list, 'list', 'seq', 'sequence'),
  ...meaning(collections.set, 'set'),
  ...meaning(collections.bag, 'bag'),
  ...meaning(collections.array, 'array'),
  ...meaning({ volatile: true }, 'volatile'),
  ...meaning({ isQuery: true }, 'query'),
  ...meaning({ autoNumber: { start: '1', increment: '1' } }, 'auto', 'auto_increment', 'autoincrement'),
  ...meaning({ lowerBound: '0', upperBound: '*', ...collections.variadic }, '...', 'variadic'),
  ...meaning(collections.variadic, 'params'),
  // These say what holds anyway.
  ...meaning({}, 'field', 'method', 'not null', 'required', '!', '+', 'public', 'in'),
]);

/** Syntax of the languages that people borrow from. */
const punctuation = /^([;,&]|\*\*|def|fun|func|function|var)$/;

export function stereotypesIn(mark: string): string[] {
  // PlantUML's `(C,#FF7700)` only colours the spot beside the name.
  const names = mark.replace(/^(<<|«)\s*(\([^)]*\))?|(>>|»)$/g, '').split(',');
  return names.map((name) => name.trim()).filter(Boolean);
}

export interface Property {
  readonly name: string;
  readonly value?: string;
}

/** The entries of `{id, length=40, pattern="a, b"}`. */
export function propertiesIn(mark: string): Property[] {
  const entries = mark.slice(1, -1).match(/(?:"[^"]*"|[^,;])+/g) ?? [];
  return entries.flatMap((entry) => {
    const [, name = entry, value] =
      /^\s*(redefines|subsets)\s+(.*)$/is.exec(entry) ?? /^([^=:]*)[=:](.*)$/s.exec(entry) ?? [];
    return name.trim() === '' ? [] : { name: name.trim(), value: value?.trim().replace(/^"(.*)"$/s, '$1') };
  });
}

export function addTag(item: Draft<Annotated>, name: string, value = 'true', at?: Tag['at']): void {
  item.tags = [...(item.tags ?? []), { name, value, ...(at && { at }) }];
}

export function addNotes(item: Draft<Annotated>, notes: string): void {
  const text = notes.trim();
  if (text !== '' && !item.notes?.split('\n\n').includes(text))
    item.notes = item.notes ? `${item.notes}\n\n${text}` : text;
}

const flagsByStereotype = new Map([...flags].map(([word, facts]) => [foldName(word), facts]));

function applyStereotype(facts: Facts, name: string): void {
  // As a stereotype, «set» marks a setter and «list» may mean anything.
  const known = flagsByStereotype.get(foldName(name));
  if (known && !known.collectionKind) Object.assign(facts, known);
  else facts.stereotypes = [...(facts.stereotypes ?? []), name];
}

/** Any other keyword, such as `async` or `override`, becomes a tag. */
export function applyMark(facts: Facts, mark: string): void {
  const flag = flags.get(mark.toLowerCase());
  const scope = scopeOf(visibilities[mark] ?? mark.replace('internal', 'package'));
  const kind = parameterKindOf(mark.replace(/^ref$/, 'inout'));
  const [, annotation, settings] = /^@([^(]+)(?:\((.*)\))?$/s.exec(mark) ?? [];
  if (flag) Object.assign(facts, flag);
  else if (scope) facts.scope = scope;
  else if (kind) facts.kind = kind;
  else if (annotation) {
    applyStereotype(facts, annotation);
    if (settings) addTag(facts, annotation, settings);
  } else if (/^(<<|«)/.test(mark)) for (const name of stereotypesIn(mark)) applyStereotype(facts, name);
  else if (mark.startsWith('[') && isBounds(mark.slice(1, -1))) {
    // In `Set<Tag> [0..1]` it is the set that is optional.
    const upperBound = facts.collectionKind && mark.includes('..') ? facts.upperBound : undefined;
    Object.assign(facts, { lowerBound: undefined, upperBound }, boundsIn(mark.slice(1, -1)));
    if (mark === '[]') Object.assign(facts, collections.array);
  } else if (/^[[{]/.test(mark)) for (const property of propertiesIn(mark)) applyProperty(facts, property);
  else if (/^\((PK|optional|nullable|unique)\)$/i.test(mark)) applyMark(facts, mark.slice(1, -1));
  else if (/^(\(|\/\/|--|[-#] |['"—]|%%)/.test(mark))
    addNotes(facts, mark.replace(/^\((.*)\)$|^"(.*)"$|^(?:\/\/|--|%%|[-#'"—])/s, '$1$2'));
  else if (mark.startsWith('throws ')) addTag(facts, 'throws', splitList(mark.slice(7), ',;').join(', '));
  else if (!punctuation.test(mark)) addTag(facts, mark);
}

export function applyProperty(facts: Facts, { name, value }: Property): void {
  const word = name.toLowerCase();
  const flag = value === undefined ? flags.get(word) : undefined;
  if (flag) Object.assign(facts, flag);
  else if (value && (word === 'redefines' || word === 'subsets')) {
    facts[word] = [...(facts[word] ?? []), value.replace(/^.*(::|\.)/, '')];
  } else if ((name === 'length' || name === 'precision' || name === 'scale') && /^[1-9]\d*$/.test(value ?? ''))
    facts[name] = value;
  else addTag(facts, name, value);
}
