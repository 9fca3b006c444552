/** The members that an object has in JSON, inherited ones first. */
import { NameScope, toIdentifier } from '@mdakit/codegen';
import { isClosedUnion, isDerived, originalOf, superclassOf, type Element, type Member } from '@mdakit/model';
import { isEmbedded, isLeadingSide, perRun, reverseOf, scopeOfMember, storedMembersOf } from '@mdakit/storage';
import { allMembersOf, required, type Run, type Scope } from '@mdakit/template-engine';
import { keyOf, surrogateIn } from './identity';
import { isNested } from './shapes';

export interface FormMember {
  readonly name: string;
  readonly member: Member;
  readonly scope: Scope;
  /** The same for a member and those that redefine it. */
  readonly slot: string;
  readonly isSurrogate: boolean;
}

function surrogatesOf(run: Run, element: Element): Member[] {
  const base = superclassOf(run.index, element);
  return [base ? surrogatesOf(run, base) : [], surrogateIn(run, element) ?? []].flat();
}

const wantedName = (run: Run, scope: Scope): string => run.ask('Attribute__JsonName', scope, {})?.trim() ?? '';

/** An embedded value does not know who has it. */
function isState(run: Run, element: Element, member: Member): boolean {
  if (member.attribute?.static || member.link?.far.scope === 'classifier') return false;
  const scope = scopeOfMember(run, element, member);
  if (run.leavesOut('Attribute', scope) || wantedName(run, scope) === '') return false;
  if (!member.link || isDerived(member) || !isEmbedded(run, element)) return true;
  return storedMembersOf(run, element).some(({ id }) => id === member.id);
}

export const formMembersOf = perRun((run, element): readonly FormMember[] => {
  const base = superclassOf(run.index, element);
  const inherited = new Map((base ? formMembersOf(run, base) : []).map(({ slot, name }) => [slot, name]));
  const surrogates = surrogatesOf(run, element);
  const found = [...surrogates, ...allMembersOf(run.index, element)]
    .filter((member) => isState(run, element, member))
    .map((member) => ({
      member,
      scope: scopeOfMember(run, element, member),
      slot: (originalOf(run.index, member) ?? member).id,
      isSurrogate: surrogates.includes(member),
    }));
  // Of two that redefine one member, the later one counts.
  const members = [...new Map(found.map((one) => [one.slot, one])).values()];
  const names = new NameScope((name) => name);
  // A document with that key would change the prototype of a JavaScript object.
  for (const name of ['__proto__', ...members.flatMap(({ slot }) => inherited.get(slot) ?? [])]) names.claim(name);
  const wanted = members
    .filter(({ slot }) => !inherited.has(slot))
    .map((one) => ({ slot: one.slot, name: wantedName(run, one.scope) }));
  const own = new Map(
    [...names.claimAll(wanted, ({ name }) => toIdentifier(name))].map(([{ slot }, name]) => [slot, name]),
  );
  return members.map((one) => ({ ...one, name: required(inherited.get(one.slot) ?? own.get(one.slot)) }));
});

/** Nothing where a member of the key has been left out. */
export function keyMembersOf(run: Run, element: Element): FormMember[] {
  const members = formMembersOf(run, element);
  const key = keyOf(run, element).map((id) => members.find(({ slot, member }) => slot === id || member.id === id));
  return key.every((one) => one !== undefined) ? key : [];
}

/** The member at the other end of its association. */
function oppositeOf(run: Run, { member: { link } }: FormMember): FormMember | undefined {
  const far = link && !link.toParticipant && run.index.element(link.far.element);
  if (!far) return undefined;
  const { id } = reverseOf(run.index, link);
  return formMembersOf(run, far).find(({ member }) => member.id === id);
}

/** Each end would nest the other without end, so this one gives way. */
export function isHidden(run: Run, one: FormMember): boolean {
  const other = isNested(one.scope, run) ? oppositeOf(run, one) : undefined;
  return other !== undefined && isNested(other.scope, run) && !isLeadingSide(run, required(one.member.link));
}

const nests = (run: Run, one: FormMember): boolean => isNested(one.scope, run) && !isHidden(run, one);

/** The member by which its nested objects lead back to their holder. Their place in the document says it. */
export function backOf(run: Run, one: FormMember): FormMember | undefined {
  const back = nests(run, one) && !isDerived(one.member) ? oppositeOf(run, one) : undefined;
  if (!back || isDerived(back.member) || isClosedUnion(run.index, back.member.owner)) return undefined;
  return back.member.link?.near.qualifier === undefined ? back : undefined;
}

export function leadsBack(run: Run, one: FormMember): boolean {
  const other = oppositeOf(run, one);
  return other !== undefined && backOf(run, other)?.slot === one.slot;
}
