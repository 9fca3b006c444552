/** The fields by which templates see a model as data to be stored. */
import { valueColumnsOf } from '@mdakit/codegen';
import { isDatabaseObject, type Element, type Member } from '@mdakit/model';
import {
  attributeScope,
  linkScope,
  nestingFields,
  ownProductOf,
  required,
  resolveType,
  typedOf,
  type Run,
  type Scope,
  type TemplateField,
  type TemplateFields,
} from '@mdakit/template-engine';
import { legendOf } from './literal-legend';
import { isCollection, memberScope } from './member-scopes';
import { isEmbedded, isUnembeddedValue } from './embedded-values';
import { hasSharedCounter } from './counter';
import { identifyingLinksOf } from './identity';
import { keyAttributeOf } from './key-attribute';
import { hasLinkTable, holdsKey, isToMany, writesLinks } from './key-holder';
import { isForEclipseLink } from './orm';
import { preferredTypeOf } from './preferred-types';
import { statedFields } from './stated-fields';
import { keyOwnerOf, statedKeyOf } from './stated-keys';
import {
  dataBaseOf,
  directBaseOf,
  familyOf,
  hasIdleInheritanceTag,
  heirsOf,
  holdsData,
  inheritanceOf,
  isMappedSuperclass,
  lineageOf,
  topBaseOf,
} from './stored-data';
import {
  alternativesOf,
  hasLooseParts,
  namesakeIn,
  redefinitionsOf,
  storedLinksOf,
  storedMembersOf,
  unstoredReferencesOf,
  type OwnedLink,
} from './stored-members';
import { surrogateOf } from './surrogate';
import { hasWholesElsewhere, wholesOf } from './wholes';

/** The database of an element's table. */
const productOf = (run: Run, element: Element | undefined): string => ownProductOf(run, element) ?? run.option('db');

type Query<Answer> = (run: Run, element: Element) => Answer;

const fact =
  (read: Query<unknown>): TemplateField =>
  (scope, run) =>
    read(run, required(scope.element));

const element = (read: Query<Element | undefined>): TemplateField =>
  fact((run, own) => run.viewOfElement(read(run, own)));

const elements = (read: Query<readonly Element[]>): TemplateField =>
  fact((run, own) => read(run, own).map((one) => run.viewOfElement(one)));

const memberView = (run: Run, scope: Scope, member: Member | undefined): object | undefined =>
  member && run.viewOf(memberScope(scope, member));

const members =
  (read: Query<readonly Member[]>): TemplateField =>
  (scope, run) =>
    read(run, required(scope.element)).map((member) => memberView(run, scope, member));

const links =
  (read: Query<readonly OwnedLink[]>): TemplateField =>
  (scope, run) =>
    read(run, required(scope.element)).map(({ link, owner }) => run.viewOf(linkScope(scope, link, owner)));

function isAmong(read: Query<readonly Member[]>, { element: own, attribute, link }: Scope, run: Run): boolean {
  return read(run, required(own)).some((one) => (attribute ? one.attribute === attribute : one.link?.id === link?.id));
}

/** The plain attributes of its key. */
const identifiersOf: Query<Member[]> = (run, own) =>
  statedKeyOf(run, own).flatMap(({ member, target, value }) => (member.link || target || value ? [] : member));

/** Whether the member in scope has columns in the table of its class. */
function isInRow(scope: Scope, run: Run): boolean {
  if (isCollection(run, scope)) return false;
  return !scope.link || isAmong(storedMembersOf, scope, run) || holdsKey(run, scope.link);
}

const storageFields: readonly TemplateFields[] = [
  nestingFields,
  ...statedFields,
  {
    on: ['element'],
    fields: {
      product: fact(productOf),
      isDatabaseObject: fact((_run, own) => isDatabaseObject(own)),
      holdsData: fact(holdsData),
      isEmbedded: fact(isEmbedded),
      isUnembeddedValue: fact(isUnembeddedValue),
      lendsMembers: fact(isMappedSuperclass),
      inheritance: fact(inheritanceOf),
      hasIdleInheritanceTag: fact(hasIdleInheritanceTag),
      literalLegend: fact(legendOf),
      hasLiteralValues: fact(({ index }, own) => valueColumnsOf(index, own).length > 0),
      hasOutsideBase: fact((_run, { parents }) => parents?.some((parent) => !parent.implements)),
      hasLooseParts: fact(hasLooseParts),
      unstoredReferences: members(unstoredReferencesOf),
      base: element(dataBaseOf),
      directBase: element(directBaseOf),
      lineage: elements(lineageOf),
      topBase: element(topBaseOf),
      hasHeirs: fact((run, own) => heirsOf(run, own).length > 0),
      family: elements(familyOf),
      identifiers: members(identifiersOf),
      identifyingLinks: links((run, owner) => identifyingLinksOf(run, owner).map((link) => ({ owner, link }))),
      hasSharedCounter: fact(hasSharedCounter),
      keyOwner: element(keyOwnerOf),
      surrogate: (scope, run) => memberView(run, scope, surrogateOf(run, required(scope.element))),
      storedMembers: members(storedMembersOf),
      storedLinks: links(storedLinksOf),
      redefinitions: members(redefinitionsOf),
      alternatives: members(alternativesOf),
      hasAlternativesElsewhere: (scope, run) =>
        alternativesOf(run, required(scope.element)).some((one) => !isInRow(memberScope(scope, one), run)),
      wholes: links(wholesOf),
      hasWholesElsewhere: fact(hasWholesElsewhere),
      needsWhole: fact((run, own) => wholesOf(run, own).some(({ link }) => link.multiplicity.lower > 0)),
    },
  },
  { on: ['element', 'attribute', 'link'], fields: { isForEclipseLink: (_scope, run) => isForEclipseLink(run) } },
  {
    on: ['attribute'],
    fields: {
      isIdentifier: (scope, run) => isAmong(identifiersOf, { ...scope, element: scope.owner }, run),
      farNamesake: (scope, run) =>
        memberView(run, scope, namesakeIn(run, required(scope.element), required(scope.attribute).name)),
    },
  },
  {
    on: ['link'],
    fields: {
      isToMany: ({ link }) => isToMany(required(link)),
      sortedEndNames: ({ link }, { index }) =>
        [link?.near, link?.far]
          .map((end) => index.element(end?.element)?.name ?? '')
          .sort((left, right) => (left.toLowerCase() < right.toLowerCase() ? -1 : 1))
          .join('_'),
      holdsKey: ({ link }, run) => holdsKey(run, required(link)),
      writesLinks: ({ link }, { index }) => writesLinks(index, required(link)),
      hasLinkTable: ({ link }, { index }) => hasLinkTable(index, required(link)),
      keyAttribute: (scope: Scope, run: Run): unknown => {
        const attribute = keyAttributeOf(scope, run);
        return attribute && run.viewOf(attributeScope(scope, attribute, scope.owner));
      },
    },
  },
  {
    on: ['attribute', 'link'],
    fields: {
      isInRow,
      isStoredMember: (scope, run) => isAmong(storedMembersOf, scope, run),
      isStoredAlternative: (scope, run) => isAmong(alternativesOf, scope, run),
    },
  },
  {
    on: ['attribute', 'link', 'operation', 'parameter'],
    fields: {
      preferredType: (scope, run) =>
        preferredTypeOf(run, resolveType(run, typedOf(scope, run)).names, productOf(run, scope.element)),
    },
  },
];

export const storageTarget = { fields: storageFields };
