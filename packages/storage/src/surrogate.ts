/** The number that identifies the objects of a class, as an attribute that its code can have. */
import {
  ancestorsOf,
  deriveGuid,
  foldName,
  isClassLike,
  isTable,
  membersOf,
  reachable,
  subtypesOf,
  type Element,
  type Member,
} from '@mdakit/model';
import type { Run } from '@mdakit/template-engine';
import { identifyingLinksOf } from './identity';
import { perRun } from './per-run';
import { statedKeyOf } from './stated-keys';
import { holdsData, isMappedSuperclass, lineageOf } from './stored-data';

/** `id`, unless a member or an operation of the hierarchy has that name. */
function freeName({ index }: Run, element: Element): string {
  const family = [element, ...reachable(element, (at) => subtypesOf(index, at))];
  const relatives = new Set(family.flatMap((one) => [one, ...ancestorsOf(index, one)]));
  const names = [...relatives].flatMap((one) => [one, ...membersOf(index, one), ...(one.operations ?? [])]);
  const taken = new Set(names.map(({ name }) => foldName(name)));
  let name = 'id';
  for (let number = 1; taken.has(foldName(name)); number++) name = `surrogateId${number > 1 ? number : ''}`;
  return name;
}

/** The top class of a hierarchy has one, unless the model says what identifies it. */
export const surrogateOf = perRun((run, element): Member | undefined => {
  if (!holdsData(run, element) || isMappedSuperclass(run, element) || isTable(element)) return undefined;
  if (lineageOf(run, element).find(isClassLike) !== element) return undefined;
  if (statedKeyOf(run, element).length + identifyingLinksOf(run, element).length > 0) return undefined;
  const type = run.option('identity') === 'id' ? 'long' : 'integer';
  const [id, name] = [deriveGuid(element.guid, 'surrogate'), freeName(run, element)];
  const attribute = { guid: id, name, type, isId: true };
  return { id, name, type, attribute, owner: element, multiplicity: { lower: 1, upper: 1 } };
});
