/** What the classes of a unit check, and which of their derived members have a body. */
import {
  classHas,
  memberFrom,
  memoized,
  namespaceRootOf,
  stringLiteral,
  supportNamespaceOf,
  taggedCode,
  type ObjectModel,
} from '@mdakit/codegen';
import { within, type MemberReference } from '@mdakit/expressions';
import {
  getOrAdd,
  isEnumeration,
  isInterface,
  tagValue,
  type Annotated,
  type Element,
  type Guid,
  type Member,
  type Package,
} from '@mdakit/model';
import { isMarkedAsValue } from '@mdakit/storage';
import { checkedIn, type CheckedText, type Named } from './checked-text';
import { limitsOf } from './limits';
import { ruleNotInCode } from './messages';
import { Refusal, TreePrinter, type ResultLookup, type RuleSpelling } from './print';

/** One call in the chain that finds an object's violations. */
export interface Check {
  readonly method: 'rule' | 'parts';
  readonly given: readonly string[];
}

const derivationIn = ({ attribute }: Member): Named | undefined => checkedIn(attribute, 'mda.derivation')[0];

const namespaces = new WeakMap<ObjectModel, string>();

/** Where the class `Rules` stands. */
export function rulesNamespaceOf(model: ObjectModel, wanted: string): string {
  const [first] = model.types;
  return getOrAdd(namespaces, model, () =>
    first ? supportNamespaceOf(model, model.types, namespaceRootOf(model.index, first), wanted) : wanted,
  );
}

export class ValidationPlan implements ResultLookup {
  /** The unit has the class `Rules`, and its classes check themselves. */
  readonly isOn: boolean;
  #bySource: Map<Guid | undefined, Element> | undefined;
  #tested: ReadonlySet<Element> | undefined;
  readonly #underway = new Set<Member>();

  /** `whyNoMethod` gives the cause, as a clause, where a class cannot have the method that lists its violations. */
  constructor(
    readonly model: ObjectModel,
    root: Package,
    private readonly whyNoMethod: (element: Element) => string | undefined,
  ) {
    const has = (item: Annotated, tag: string): boolean => tagValue(item, tag) !== undefined;
    this.isOn =
      has(root, 'validation') ||
      model.types.some((type) => has(type, 'mda.rule') || type.attributes?.some((one) => has(one, 'mda.derivation')));
  }

  resultOf(source: Guid): Element {
    this.#bySource ??= new Map(
      this.model.types.map((type) => [type.origin?.name === 'Class' ? type.origin.source : undefined, type]),
    );
    const found = this.#bySource.get(source);
    if (!found) throw new Refusal('it needs a class that is not generated with it');
    return found;
  }

  memberIn(element: Element, { name, memberKind, guid }: MemberReference): Member {
    const member = memberFrom(this.model, element, memberKind, guid);
    if (!member)
      throw new Refusal(`"${element.name}" has no member "${name}" there, as when that end cannot be navigated`);
    const isWritten = derivationIn(member) !== undefined || taggedCode(member.attribute, 'mda.getter').length > 0;
    if (this.model.members.isComputed(member) && !isWritten)
      throw new Refusal(`it reads "${name}", which is derived without an expression`);
    return member;
  }

  /** The classes that some rule tests objects for. */
  get testedClasses(): ReadonlySet<Element> {
    if (this.#tested) return this.#tested;
    const all = this.model.types.flatMap((type) => [
      ...checkedIn(type, 'mda.rule'),
      ...(type.attributes ?? []).flatMap((one) => checkedIn(one, 'mda.derivation')),
    ]);
    const sources = new Set(
      all.flatMap(({ tree }) =>
        [...within(tree)].flatMap((part) => (part.kind === 'isKindOf' || part.kind === 'cast' ? part.element : [])),
      ),
    );
    return (this.#tested = new Set(
      this.model.types.filter(({ origin }) => origin?.name === 'Class' && sources.has(origin.source)),
    ));
  }

  /** Whether a class has the method of its own. A base class may have it too. */
  readonly hasMethod = memoized((element: Element): boolean => {
    if (!this.isOn || isInterface(element)) return false;
    const rules = checkedIn(element, 'mda.rule');
    if (rules.length === 0 && !this.#stateOf(element).some((one) => limitsOf(one).length > 0 || this.#holdsParts(one)))
      return false;
    const cause = isEnumeration(element) ? 'an enumeration does not check itself' : this.whyNoMethod(element);
    for (const { name } of cause ? rules : []) this.#warn(name, cause ?? '', element);
    return cause === undefined;
  });

  inheritsMethod(element: Element): boolean {
    return this.model.ancestorsOf(element).some(this.hasMethod);
  }

  checksOf(element: Element, spelling: RuleSpelling): Check[] {
    const rule = (name: string, path: string, text: string, condition: () => string): Check[] => {
      const printed = this.#unlessRefused(name, element, condition);
      return printed === undefined
        ? []
        : [{ method: 'rule', given: [...[name, path, text].map(stringLiteral), spelling.lambda(undefined, printed)] }];
    };
    const valueOf = (member: Member): string => spelling.read(member, element, undefined);
    const state = this.#stateOf(element);
    return [
      ...state.flatMap((member) =>
        limitsOf(member).flatMap((limit) =>
          rule(limit.name, member.name, limit.text, () => limit.condition(valueOf(member), spelling)),
        ),
      ),
      ...checkedIn(element, 'mda.rule').flatMap((one) =>
        rule(one.name, one.path ?? '', one.text, () => this.#printed(one, element, spelling)),
      ),
      ...state
        .filter((member) => this.#holdsParts(member))
        .map((member): Check => ({
          method: 'parts',
          given: [stringLiteral(member.name), spelling.held?.(member) ?? valueOf(member)],
        })),
    ];
  }

  /** The value of a derived member, as `Rules` holds it. */
  derivationOf(member: Member, spelling: RuleSpelling): string | undefined {
    const derivation = this.isOn && this.model.members.isComputed(member) ? derivationIn(member) : undefined;
    return (
      derivation &&
      this.#unlessRefused(derivation.name, member.owner, () => this.#printed(derivation, member.owner, spelling))
    );
  }

  /** What it reads must have a body too, or it would throw. */
  #printed({ tree }: CheckedText, element: Element, spelling: RuleSpelling): string {
    const read: RuleSpelling['read'] = (member, ...rest) => {
      const derivation =
        this.model.members.isComputed(member) && !this.#underway.has(member) ? derivationIn(member) : undefined;
      if (derivation)
        this.#while(member, () =>
          this.#printed(derivation, member.owner, { ...unspelled, isOnlyId: spelling.isOnlyId }),
        );
      return spelling.read(member, ...rest);
    };
    return new TreePrinter(this, { ...spelling, read }, element).print(tree);
  }

  #while(member: Member, work: () => unknown): void {
    this.#underway.add(member);
    try {
      work();
    } finally {
      this.#underway.delete(member);
    }
  }

  #unlessRefused(rule: string, element: Element, print: () => string): string | undefined {
    try {
      return print();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.#warn(rule, error.message, element);
      return undefined;
    }
  }

  #warn(rule: string, cause: string, element: Element): void {
    const target = this.model.language.name;
    this.model.report({
      ...ruleNotInCode({ rule, target, cause }, { element: this.model.index.pathOf(element) }),
      targets: [target],
    });
  }

  #stateOf(element: Element): Member[] {
    return this.model.names
      .membersOf(element)
      .filter((member) => !member.attribute?.static && !this.model.members.isComputed(member));
  }

  #holdsParts(member: Member): boolean {
    const type = this.model.index.element(member.classifier);
    if (!type || isEnumeration(type) || !this.model.isDeclared(type) || this.model.members.redefinedBy(member))
      return false;
    return member.attribute?.containment === 'Value' || classHas(type, 'value') || isMarkedAsValue(type);
  }
}

const nothing = (): string => '';

/** For finding out whether a tree can be printed, without importing what it names. */
const unspelled: RuleSpelling = {
  patterns: 'common',
  absent: '',
  call: nothing,
  lambda: nothing,
  number: nothing,
  literal: nothing,
  read: nothing,
  kind: nothing,
};
