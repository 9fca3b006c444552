/** The two ends of an association that code keeps in step, and the accessors by which each reaches the other. */
import type { Member, Operation } from '@mdakit/model';
import { memoized } from './memoized';
import type { MethodPlan } from './method-plan';
import type { ObjectModel } from './object-model';
import { memberHas } from './traits';

/** By their names in the code. */
export type EndAccessors =
  | { readonly isMany: false; readonly get: string; readonly set: string }
  | { readonly isMany: true; readonly add: string; readonly remove: string };

export interface LinkedEnd {
  readonly member: Member;
  readonly own: EndAccessors;
  readonly far: EndAccessors;
  /** The far end stays as it is when this one lets an object go. */
  readonly isFarLasting?: boolean;
}

export type Verb = 'add' | 'remove';

const isMadeFor = ({ origin }: Operation, { attribute }: Member, verb: Verb): boolean =>
  origin !== undefined &&
  origin.source === attribute?.origin?.source &&
  origin.name === `${attribute.origin.name} ${verb}`;

export class LinkedEnds {
  /** `singleAccessorsOf` gives the public way to read and to set a member with one value, where there is one. */
  constructor(
    private readonly model: ObjectModel,
    private readonly methods: MethodPlan,
    private readonly singleAccessorsOf: (member: Member) => { get: string; set: string } | undefined,
  ) {}

  /** Nothing unless both ends are linked and have all their accessors, which a hand edit may have taken away. */
  readonly of = memoized((member: Member): LinkedEnd | undefined => {
    const opposite = memberHas(member, 'linked') ? this.#oppositeOf(member) : undefined;
    const [own, far] = opposite ? [this.#accessorsOf(member), this.#accessorsOf(opposite)] : [];
    return opposite && own && far && { member, own, far, isFarLasting: memberHas(opposite, 'lasting') };
  });

  /** The member that an operation adds to or removes from. */
  changedBy(operation: Operation | undefined, members: readonly Member[]): { member: Member; verb: Verb } | undefined {
    const verb = operation?.origin?.name.match(/ (add|remove)$/)?.[1] as Verb | undefined;
    const member = operation && verb && members.find((one) => isMadeFor(operation, one, verb));
    return member && verb && { member, verb };
  }

  #oppositeOf(member: Member): Member | undefined {
    const far = this.model.index.element(member.classifier);
    const source = member.attribute?.origin?.source;
    const isOpposite = (other: Member): boolean =>
      other.id !== member.id &&
      other.attribute?.origin?.source === source &&
      other.classifier === member.owner.guid &&
      memberHas(other, 'linked');
    return far && source !== undefined ? this.model.names.membersOf(far).find(isOpposite) : undefined;
  }

  #accessorsOf(member: Member): EndAccessors | undefined {
    if (member.multiplicity.upper <= 1) {
      const single = this.singleAccessorsOf(member);
      return single && { isMany: false, ...single };
    }
    const methods = this.methods.methodsOf(member.owner).filter(({ scope }) => scope === 'Public');
    const nameFor = (verb: Verb): string | undefined =>
      methods.find(({ signature: { operation } }) => operation && isMadeFor(operation, member, verb))?.name;
    const [add, remove] = [nameFor('add'), nameFor('remove')];
    return add !== undefined && remove !== undefined ? { isMany: true, add, remove } : undefined;
  }
}
