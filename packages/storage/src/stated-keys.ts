/** What identifies the objects of a class, as far as the model says. */
import { attributeMember, isMarkedIdentifier, type Element } from '@mdakit/model';
import { commonTypeOf, typedOf, type Run } from '@mdakit/template-engine';
import { compoundKeyOf, plainIdentifier, type Identifier } from './compound-keys';
import { identifiersOf, identifyingLinksOf } from './identity';
import { keyAttributeOf } from './key-attribute';
import { scopeOfMember } from './member-scopes';
import { isForOrm } from './orm';
import { perRun } from './per-run';
import { dataBaseOf, inheritanceOf, topBaseOf } from './stored-data';

/** An attribute that holds the key of an identifying end stands for that end. */
export const statedKeyOf = perRun((run, element): readonly Identifier[] => {
  const compound = compoundKeyOf(run, element);
  if (compound.length === 0) return identifiersOf(run, element).map(plainIdentifier);
  const all = compound.map((one) => {
    const { stored, target } = one;
    const attribute = target && stored.link && keyAttributeOf(scopeOfMember(run, element, stored), run);
    return attribute ? plainIdentifier(attributeMember(stored.owner, attribute)) : one;
  });
  return [...new Map(all.map((one) => [one.member.id, one])).values()];
});

export const hasCompoundKey = (run: Run, element: Element): boolean => compoundKeyOf(run, element).length > 0;

/** The nearest in an element's lineage that says what identifies it, else the topmost. An ORM needs the topmost. */
export const keyOwnerOf = perRun((run, element): Element => {
  const base = dataBaseOf(run, element);
  const isIdentified = statedKeyOf(run, element).length > 0 || identifyingLinksOf(run, element).length > 0;
  return !base || (isIdentified && !isForOrm(run)) ? element : keyOwnerOf(run, base);
});

/** The class whose key the rows of an element have. */
export const keyedClassOf = (run: Run, element: Element): Element =>
  inheritanceOf(run, element) === 'single-table' ? topBaseOf(run, element) : keyOwnerOf(run, element);

/** The one column of a class's key is a number that nobody has to choose. */
export const isNumbered = perRun((run, element): boolean => {
  const top = keyOwnerOf(run, element);
  if (hasCompoundKey(run, top)) return false;
  const [key, second] = identifiersOf(run, top);
  if (!key?.attribute) return identifyingLinksOf(run, top).length === 0;
  const type = commonTypeOf(run, typedOf(scopeOfMember(run, top, key), run));
  const isWhole = ['integer', 'long'].includes(type);
  return !second && isWhole && (key.attribute.autoNumber !== undefined || !isMarkedIdentifier(key.attribute));
});
