/** Which classes are values, whose members become columns of whatever has such a value. */
import {
  hasStereotype,
  isClassLike,
  isDerived,
  isMarkedIdentifier,
  isTable,
  linksOf,
  membersOf,
  purposeOf,
  reachable,
  subtypesOf,
  supertypesOf,
  type Element,
  type Link,
  type Member,
} from '@mdakit/model';
import type { Run } from '@mdakit/template-engine';
import { isChosen } from './key-holder';
import { classOf, isCollection, scopeOfMember } from './member-scopes';
import { isForOrm } from './orm';
import { perRun } from './per-run';

const valueStereotypes = ['value', 'valueObject', 'embeddable'];

export const isMarkedAsValue = (element: Element): boolean =>
  purposeOf(element) === 'structure' || valueStereotypes.some((one) => hasStereotype(element, one));

/** It is marked as a value, and nothing about it needs a row of its own: a key, a hierarchy or an association class. */
const isValue = perRun((run, element): boolean => {
  if (run.option('values') !== 'embedded' || !isClassLike(element) || isTable(element)) return false;
  const { index } = run;
  const needsRow = (link: Link): boolean =>
    link.connector.associationClass !== undefined ||
    link.toParticipant ||
    index.element(link.far.element)?.kind === 'Association';
  // An attribute that is also drawn as a line has become that line's end, and may have been the only one.
  const isMember = (link: Link): boolean =>
    ((link.far.role ?? link.near.aggregation) !== undefined || link.far.navigability === 'Navigable') &&
    leads(run, link, isMarkedAsValue);
  return (
    isMarkedAsValue(element) &&
    purposeOf(element) !== 'union' &&
    (element.attributes !== undefined || linksOf(index, element).some(isMember)) &&
    !element.templateParameters &&
    !element.attributes?.some(isMarkedIdentifier) &&
    subtypesOf(index, element).length === 0 &&
    !supertypesOf(index, element).some(isClassLike) &&
    !linksOf(index, element).some(needsRow)
  );
});

/** An association with a value is stored once: this says whether from this side. */
export const isLeadingSide = (run: Run, link: Link): boolean => leads(run, link, (element) => isValue(run, element));

/** The reasons are in order of rank. */
function leads(run: Run, link: Link, countsAsValue: (element: Element) => boolean): boolean {
  const leadsToValue = ({ far }: Link): boolean => {
    const element = run.index.element(far.element);
    return element !== undefined && countsAsValue(element);
  };
  const reasons: ((side: Link) => boolean)[] = [
    ({ navigable }) => navigable,
    ({ near }) => near.aggregation !== undefined,
    ({ far }) => far.role !== undefined,
    (side) => leadsToValue(side) && side.multiplicity.upper === 1,
    ({ multiplicity }) => multiplicity.upper === 1,
    leadsToValue,
    ({ side }) => side === 'target',
  ];
  return isChosen(run.index, link, reasons);
}

interface Content {
  readonly value: Element | undefined;
  readonly isMany: boolean;
  /** It is of a class that is no value. */
  readonly isReference: boolean;
  readonly isState: boolean;
}

const contentsOf = perRun((run, element): readonly Content[] =>
  membersOf(run.index, element)
    .filter(({ link }: Member) => !link || isLeadingSide(run, link))
    .map((member) => {
      const scope = scopeOfMember(run, element, member);
      const type = classOf(run, scope);
      const value = type && isValue(run, type) ? type : undefined;
      const isState = !isDerived(member) && !member.attribute?.static;
      return { value, isMany: isCollection(run, scope), isReference: type !== value, isState };
    }),
);

/** A value keeps its table where its columns would have no end, or where it has lists of values that have lists. */
const canBeEmbedded = perRun((run, element): boolean => {
  if (!isValue(run, element)) return false;
  const valuesIn = (at: Element): Element[] => contentsOf(run, at).flatMap(({ value }) => value ?? []);
  const allIn = (at: Element): Content[] => [at, ...reachable(at, valuesIn)].flatMap((one) => contentsOf(run, one));
  const holdsLists = (value: Element): boolean => allIn(value).some(({ isMany }) => isMany);
  const isEndless = ({ value, isMany }: Content): boolean =>
    value !== undefined && (value === element || (isMany && holdsLists(value)));
  return !allIn(element).some(isEndless);
});

/** For an ORM a value keeps its table unless it is plain columns alone. */
export const isEmbedded = perRun((run, element): boolean => {
  if (!canBeEmbedded(run, element)) return false;
  if (!isForOrm(run)) return true;
  const state = contentsOf(run, element).filter(({ isState }) => isState);
  const isPlain = ({ value, isMany, isReference }: Content): boolean =>
    !isMany && !isReference && (!value || isEmbedded(run, value));
  return state.length > 0 && state.every(isPlain);
});

/** It has a table for the ORM's sake alone, and so its row belongs to what has it. */
export const isUnembeddedValue = (run: Run, element: Element): boolean =>
  canBeEmbedded(run, element) && !isEmbedded(run, element);
