/** What identifies the objects of a class. */
import {
  columnNamesOf,
  foldName,
  isDerived,
  isMarkedIdentifier,
  isTable,
  linksOf,
  membersOf,
  originalOf,
  primaryKeyOf,
  type Attribute,
  type Element,
  type Link,
  type Member,
} from '@mdakit/model';
import { commonTypeOf, required, typedOf, type Run, type Scope } from '@mdakit/template-engine';
import { classOf, isCollection, scopeOfMember } from './member-scopes';
import { isForOrm } from './orm';
import { perRun } from './per-run';
import { dataBaseOf, holdsData, mappedSuperclassesOf, lineageOf } from './stored-data';

function isPlainValue(run: Run, element: Element, member: Member): boolean {
  const scope = scopeOfMember(run, element, member);
  return !isCollection(run, scope) && !classOf(run, scope);
}

/** The attributes marked as identifier; failing that, one that is named `<Class>ID`, or by an option `id`. */
export const identifiersOf = perRun((run, element): readonly Member[] => {
  const attributes = [...mappedSuperclassesOf(run, element), element]
    .flatMap((owner) => membersOf(run.index, owner))
    .filter(({ attribute }) => attribute);
  if (isTable(element)) {
    return columnNamesOf(primaryKeyOf(element)).flatMap((key) => attributes.find(({ name }) => name === key) ?? []);
  }
  const repeatsKey = (member: Member): boolean => {
    const original = originalOf(run.index, member);
    return original !== undefined && identifiersOf(run, original.owner).some(({ id }) => id === original.id);
  };
  const hasField = (member: Member): boolean => !isForOrm(run) || !(member.attribute?.static || isDerived(member));
  const canIdentify = (member: Member): boolean =>
    isPlainValue(run, element, member) && !repeatsKey(member) && hasField(member);
  const marked = attributes.filter((one) => isMarkedIdentifier(required(one.attribute)) && canIdentify(one));
  if (marked.length > 0) return marked;
  const named = (wanted: string): Member | undefined =>
    attributes.find((one) => one.name.length >= wanted.length && foldName(one.name) === wanted && canIdentify(one));
  const takesId = run.option('identity') === 'id' && !dataBaseOf(run, element);
  const found = named(`${foldName(element.name)}id`) ?? (takesId ? named('id') : undefined);
  return found && !isDerived(found) ? [found] : [];
});

/** The links to what an association class or n-ary association joins, when those can identify it. */
export const identifyingLinksOf = perRun((run, element): readonly Link[] => {
  const { index } = run;
  const links = linksOf(index, element).filter(({ toParticipant }) => toParticipant);
  // A participant that is identified by links itself could lead back here.
  const isSimple = (link: Link): boolean => {
    const far = index.element(link.far.element);
    const joins = (one: Element): boolean => linksOf(index, one).some(({ toParticipant }) => toParticipant);
    return far !== undefined && holdsData(run, far) && !lineageOf(run, far).some(joins);
  };
  return links.length > 1 && links.every(isSimple) ? links : [];
});

/** The nearest in an element's lineage that says what identifies it, else the topmost. An ORM needs the topmost. */
export const keyOwnerOf = perRun((run, element): Element => {
  const base = dataBaseOf(run, element);
  const isIdentified = identifiersOf(run, element).length > 0 || identifyingLinksOf(run, element).length > 0;
  return !base || (isIdentified && !isForOrm(run)) ? element : keyOwnerOf(run, base);
});

/** The attribute that holds the far element's key already: `customerID` beside the only link to `Customer`. */
export function keyAttributeOf(scope: Scope, run: Run): Attribute | undefined {
  const { index } = run;
  const [owner, link] = [required(scope.owner), required(scope.link)];
  const far = index.element(link.far.element);
  if (!far || far === owner) return undefined;
  const stem = foldName(link.far.role ?? far.name);
  // A class may be named as its table is, in the plural.
  const names = [stem, stem.replace(/ies$/, 'y').replace(/s$/, '')].map((one) => `${one}id`);
  const member = membersOf(index, owner).find(
    ({ attribute, name }) => attribute && /id$/i.test(name) && names.includes(foldName(name)),
  );
  if (!member || !isPlainValue(run, owner, member) || isDerived(member) || originalOf(index, member)) return undefined;
  const isAmbiguous = linksOf(index, owner).some(
    ({ id, far: end }) =>
      id !== link.id && names.includes(`${foldName(end.role ?? index.element(end.element)?.name ?? '')}id`),
  );
  const lineage = lineageOf(run, far).slice(0, isForOrm(run) ? 1 : undefined);
  const [key, second] = lineage.flatMap((one) => identifiersOf(run, one));
  if (member.attribute?.static && isForOrm(run)) return undefined;
  if (isAmbiguous || second || lineage.some((one) => identifyingLinksOf(run, one).length > 0)) return undefined;
  const wideTypes = isForOrm(run) ? ['long'] : ['integer', 'long'];
  const surrogateTypes = run.option('identity') === 'id' ? wideTypes : ['integer'];
  const keyTypes = key ? [commonTypeOf(run, typedOf(scopeOfMember(run, far, key), run))] : surrogateTypes;
  return keyTypes.includes(commonTypeOf(run, member)) ? member.attribute : undefined;
}

/** The one column of a class's key is a number that nobody has to choose. */
export const isNumbered = perRun((run, element): boolean => {
  const top = keyOwnerOf(run, element);
  const [key, second] = identifiersOf(run, top);
  if (!key) return identifyingLinksOf(run, top).length === 0;
  const attribute = required(key.attribute);
  const type = commonTypeOf(run, typedOf(scopeOfMember(run, top, key), run));
  const isWhole = ['integer', 'long'].includes(type);
  return !second && isWhole && (attribute.autoNumber !== undefined || !isMarkedIdentifier(attribute));
});
