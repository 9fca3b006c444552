import { Numbering, shapeOf, type Member } from '@mdakit/model';

/**
 * The names in the content of a type, with those that it inherits. When no two are equal, particles are attributed
 * uniquely and declarations are consistent. An attribute's name starts with `@`.
 */
export class MemberNames {
  readonly own = new Map<string, Member>();
  readonly #numbering = new Numbering();

  constructor(
    readonly inherited: MemberNames | undefined,
    /** Names that members bear in the model, which a numbered one must not take. */
    private readonly spokenFor: ReadonlySet<string>,
  ) {}

  holderOf(name: string): Member | undefined {
    return this.own.get(name) ?? this.inherited?.holderOf(name);
  }

  nameOf(member: Member): string | undefined {
    return [...this.own].find(([, { id }]) => id === member.id)?.[0] ?? this.inherited?.nameOf(member);
  }

  /** Whether the member only says again what another class has declared. */
  repeats(name: string, member: Member): boolean {
    const earlier = this.holderOf(name);
    return earlier !== undefined && earlier.owner !== member.owner && shapeOf(earlier) === shapeOf(member);
  }

  claim(wanted: string, member: Member): string {
    const isTaken = (name: string): boolean => !!this.holderOf(name) || (name !== wanted && this.spokenFor.has(name));
    const name = this.#numbering.firstFree(wanted, isTaken);
    this.own.set(name, member);
    return name;
  }
}
