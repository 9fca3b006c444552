/** Prints a checked tree as calls of the class `Rules`. */
import { heirsOf, literalsIn, stringLiteral, type ObjectModel } from '@mdakit/codegen';
import {
  parsePattern,
  patternText,
  type Expression,
  type MemberReference,
  type PatternSyntax,
} from '@mdakit/expressions';
import { literalsOf, type Element, type Guid, type Member } from '@mdakit/model';

/** Why a language cannot print a rule, as a clause. */
export class Refusal extends Error {}

/** What one language writes differently. A part that it cannot write throws a `Refusal`. */
export interface RuleSpelling {
  readonly patterns: PatternSyntax;
  readonly absent: string;
  /** By default `this`, `true` and `false`. */
  readonly keywords?: Readonly<Record<string, string>>;
  /** A function of the class `Rules`. */
  call(name: string, ...given: string[]): string;
  lambda(variable: string | undefined, body: string): string;
  /** It is digits, with a sign and a point. */
  number(text: string): string;
  literal(enumeration: Element, name: string): string;
  /** A member of an object of this class that may be absent, or without `of` a member of `this`. */
  read(member: Member, element: Element, of: string | undefined): string;
  /** A member of `this` as it is in memory, where `read` would load it. */
  held?(member: Member): string;
  /** The member holds ids in place of its objects, so a rule can only count them. */
  readonly isOnlyId?: ((member: Member) => boolean) | undefined;
  /** The argument by which `isKindOf` and `cast` know a class. */
  kind(element: Element): string;
}

export interface ResultLookup {
  readonly model: ObjectModel;
  /** What was made of a class of the source. */
  resultOf(source: Guid): Element;
  memberIn(element: Element, reference: MemberReference): Member;
}

export class TreePrinter {
  constructor(
    private readonly results: ResultLookup,
    private readonly spelling: RuleSpelling,
    private readonly self: Element,
  ) {}

  /** With `isCounted` it matters only how many values the part has. */
  print(part: Expression, isCounted = false): string {
    const { spelling, results } = this;
    const lazily = (branch: Expression): string => spelling.lambda(undefined, this.print(branch));
    switch (part.kind) {
      case 'literal':
        return this.#literal(part);
      case 'enumerator':
        return this.#enumerator(part);
      case 'self':
        return spelling.keywords?.['this'] ?? 'this';
      case 'variable':
        return results.model.names.legal(part.name.charAt(0).toLowerCase() + part.name.slice(1), 'parameter');
      case 'member': {
        const { of } = part;
        const element = of.kind !== 'self' && 'element' in of.type ? results.resultOf(of.type.element) : this.self;
        const member = results.memberIn(element, part.member);
        if (!isCounted && spelling.isOnlyId?.(member)) throw new Refusal(`"${member.name}" is only an id there`);
        return spelling.read(member, element, of.kind === 'self' ? undefined : this.print(of));
      }
      case 'call':
        return spelling.call(
          part.name === 'now' && part.type.kind === 'datetime' ? 'localNow' : part.name,
          ...this.#operands(part),
        );
      case 'if':
        return spelling.call('choose', this.print(part.condition), lazily(part.then), lazily(part.otherwise));
      case 'iterate':
        return spelling.call(
          part.name,
          this.print(part.of),
          spelling.lambda(this.print(part.variable), this.print(part.body)),
        );
      case 'isKindOf':
      case 'cast':
        return spelling.call(
          part.kind,
          this.print(part.of),
          spelling.kind(this.#testable(results.resultOf(part.element))),
        );
      case 'instances':
        throw new Refusal('an object does not know all others of a class');
    }
  }

  #operands({ name, operands }: Expression & { kind: 'call' }): string[] {
    const [first, second] = operands;
    if (name === 'matches' && first && second?.kind === 'literal')
      return [this.print(first), stringLiteral(patternText(parsePattern(second.value), this.spelling.patterns))];
    const isCounting = /^(isAbsent|isPresent|size|isEmpty|notEmpty)$/.test(name);
    const printed = operands.map((operand) => this.print(operand, isCounting));
    // A language may hold both in one type.
    const isLocal = /^(year|month|day)$/.test(name) && first?.type.kind === 'datetime';
    return isLocal ? [this.spelling.call('dateOf', ...printed)] : printed;
  }

  #literal({ type, value }: Expression & { kind: 'literal' }): string {
    if (type.kind === 'absent') return this.spelling.absent;
    if (type.kind === 'boolean') return this.spelling.keywords?.[value] ?? value;
    if (type.kind === 'number') return this.spelling.number(value);
    return type.kind === 'text' ? stringLiteral(value) : this.spelling.call(type.kind, stringLiteral(value));
  }

  #enumerator({ type, guid, name }: Expression & { kind: 'enumerator' }): string {
    const { model } = this.results;
    const enumeration = this.results.resultOf('element' in type ? type.element : '');
    const position = literalsOf(model.index, enumeration).findIndex(({ origin }) => origin?.source === guid);
    const literal = literalsIn(model, enumeration)[position];
    if (!literal) throw new Refusal(`"${enumeration.name}" has no literal "${name}" there`);
    return this.spelling.literal(enumeration, literal.name);
  }

  /** A class that is someone's second base is not that one's base in code. */
  #testable(element: Element): Element {
    const { model } = this.results;
    const isLost = (heir: Element): boolean => !model.ancestorsOf(heir).includes(element);
    const lost = heirsOf(model.index, element).find(isLost);
    if (lost) throw new Refusal(`"${lost.name}" does not extend "${element.name}" there`);
    return element;
  }
}
