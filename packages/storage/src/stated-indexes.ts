/** The unique keys and indexes that a model states, as the members that they are over. */
import {
  declarationOf,
  isMarked,
  isTable,
  isYes,
  linkMember,
  splitList,
  tagValues,
  type Annotated,
  type Element,
  type Member,
  type Tag,
} from '@mdakit/model';
import { allMembersOf, resolveType, type Run } from '@mdakit/template-engine';
import { isEmbedded } from './embedded-values';
import { classOf, isCollection, scopeOfMember } from './member-scopes';
import { keyUsesOldName, unknownKeyMember } from './messages';
import { perRun } from './per-run';
import { hasCompoundKey, keyedClassOf, statedKeyOf } from './stated-keys';
import { familyOf, inheritanceOf, lineageOf, mappedSuperclassesOf } from './stored-data';
import { storedLinksOf, storedMembersOf } from './stored-members';

const spellings = {
  unique: ['unique', 'uniquekey', 'uniqueconstraint', 'uniquetogether'],
  index: ['index', 'indexed'],
};

export type IndexKind = keyof typeof spellings;

const kinds: readonly IndexKind[] = ['unique', 'index'];

export interface StatedIndex {
  readonly kind: IndexKind;
  /** Each is a member, and then the parts that lead into its value. */
  readonly paths: readonly (readonly Member[])[];
}

/** As a diagram writes it. */
export const textOf = ({ kind, paths }: StatedIndex): string =>
  `{${kind}="${paths.map((path) => path.map(({ name }) => name).join('.')).join(', ')}"}`;

export const isMarkedAsIndexed = (item: Annotated): boolean => isMarked(item, spellings.index);

const endsOf = (run: Run, element: Element): Member[] =>
  storedLinksOf(run, element).map(({ owner, link }) => linkMember(run.index, owner, link));

/** An end can be named although it cannot be navigated, since the row holds its key. */
const nameableIn = (run: Run, element: Element): Member[] => [
  ...allMembersOf(run.index, element),
  ...lineageOf(run, element).flatMap((one) => endsOf(run, one)),
];

function listed(run: Run, element: Element, kind: IndexKind, text: string, { at }: Tag): StatedIndex[] {
  const [stated, place] = [`{${kind}="${text}"}`, { ...at, element: run.index.pathOf(element) }];
  const pathOf = (written: string): Member[] | undefined => {
    const path: Member[] = [];
    let owner: Element | undefined = element;
    for (const name of written.replace(/^self\./, '').split(/\s*\.\s*/)) {
      const members: Member[] = owner ? nameableIn(run, owner) : [];
      const member: Member | undefined =
        members.findLast((one) => one.name === name) ??
        members.findLast((one) => declarationOf(one)?.formerNames?.includes(name));
      if (!owner || !member) {
        const known = members.map((one) => one.name);
        const facts = { stated, owner: (owner ?? path.at(-1))?.name ?? '', name, known };
        run.report(unknownKeyMember(facts, place));
        return undefined;
      }
      if (member.name !== name) run.report(keyUsesOldName({ stated, name, now: member.name }, place));
      path.push(member);
      owner = classOf(run, scopeOfMember(run, owner, member));
    }
    return path;
  };
  const paths = [...new Set(splitList(text, ',;'))].map(pathOf);
  return paths.length > 0 && paths.every((path) => path !== undefined) ? [{ kind, paths }] : [];
}

/** A tag that says yes or no, or holds a number, lists no members. */
function listedBy(run: Run, element: Element, { tags }: Annotated): StatedIndex[] {
  if (!tags) return [];
  return kinds.flatMap((kind) =>
    tags.flatMap((tag) => {
      const [text = ''] = tagValues({ tags: [tag] }, spellings[kind]);
      return /^(true|false|yes|no|\d*)$/i.test(text) ? [] : listed(run, element, kind, text, tag);
    }),
  );
}

function statedOn(run: Run, element: Element, member: Member): StatedIndex[] {
  const item: Annotated = declarationOf(member) ?? {};
  const scope = scopeOfMember(run, element, member);
  // The table of a collection indexes its values by itself.
  if (member.attribute && isCollection(run, scope)) return listedBy(run, element, item);
  const type = classOf(run, scope);
  const value = type && isEmbedded(run, type) && !isCollection(run, scope) ? type : undefined;
  // A plain column or a reference that is unique says so itself.
  const isUnique = (value && member.attribute?.unique) || tagValues(item, spellings.unique).some(isYes);
  const inner = value ? statedIndexesOf(run, value) : [];
  return [
    ...(isUnique ? [{ kind: 'unique' as const, paths: [[member]] }] : []),
    ...(isMarkedAsIndexed(item) ? [{ kind: 'index' as const, paths: [[member]] }] : []),
    ...listedBy(run, element, item),
    ...inner.map(({ kind, paths }) => ({ kind, paths: paths.map((path) => [member, ...path]) })),
  ];
}

/** What identifies a class is unique also in a table that has the key of another class of the hierarchy. */
function displacedKeyOf(run: Run, element: Element): StatedIndex[] {
  if (!hasCompoundKey(run, element)) return [];
  const users = inheritanceOf(run, element) === 'copy-down' ? familyOf(run, element) : [element];
  if (users.every((one) => keyedClassOf(run, one) === element)) return [];
  return [{ kind: 'unique', paths: statedKeyOf(run, element).map(({ member }) => [member]) }];
}

/** Those of the class, of its bases without a table, of its members and of the values that these hold. */
export const statedIndexesOf: (run: Run, element: Element) => readonly StatedIndex[] = perRun((run, element) => {
  // The tags of a drawn table's columns are those of a modelling tool.
  if (isTable(element)) return listedBy(run, element, element);
  const ends = storedLinksOf(run, element).filter(({ link }) => link.far.tags ?? link.far.stereotypes);
  const members = [
    ...storedMembersOf(run, element),
    ...ends.map(({ owner, link }) => linkMember(run.index, owner, link)),
  ];
  const embeds = run.option('values') === 'embedded';
  const mayState = (member: Member): boolean => {
    const { tags, stereotypes } = declarationOf(member) ?? {};
    return (
      !member.link?.toParticipant &&
      ((tags ?? stereotypes) !== undefined || (embeds && !!resolveType(run, member).element))
    );
  };
  const all = [
    ...[...mappedSuperclassesOf(run, element), element].flatMap((owner) => listedBy(run, owner, owner)),
    ...members.filter(mayState).flatMap((member) => statedOn(run, element, member)),
    ...displacedKeyOf(run, element),
  ];
  return [...new Map(all.map((one) => [textOf(one), one])).values()];
});
