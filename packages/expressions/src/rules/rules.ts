/** The rules and derivations of a class, checked once for all targets. */
import {
  answering,
  declarationOf,
  isDerived,
  membersOf,
  mixinsOf,
  numbered,
  Numbering,
  type Annotated,
  type Constraint,
  type Element,
  type Member,
  type Operation,
} from '@mdakit/model';
import type { Run } from '@mdakit/template-engine';
import { asCollection, isWhole, itemOf } from '../check/build';
import { checkerFor, checkExpression } from '../check/check';
import type { Checker } from '../check/checker';
import { isKindOf, objectType, reachableMembersOf } from '../check/model-types';
import { RuleFault, wrong } from '../faults';
import { ruleNotEnforced } from '../messages';
import type { Clause } from '../syntax/syntax';
import type { Expression, Type } from '../tree';
import { checkFacet, facetsOf, facetsStatedOn, facetText, plainTypesOf } from './facets';
import type { Derivation, Facet, Rule } from './rule';
import { constraintsOf, statementsOf, type Statement } from './stated';

const notEnforced: Readonly<Record<Exclude<Statement['kind'], 'invariant'>, string>> = {
  derivation: 'Only a member can be derived.',
  initial: 'An initial value is taken from the default alone.',
  body: 'The body of an operation is not generated.',
  precondition: 'Conditions of operations are not checked.',
  postcondition: 'Conditions of operations are not checked.',
};

const keyOf = ({ kind, text }: Constraint): string => `${kind} ${text}`;

interface Findings {
  readonly rules: readonly Rule[];
  /** By the member's id. */
  readonly derivations: ReadonlyMap<string, Derivation>;
  /** The keys of the constraints that gave either. */
  readonly understood: ReadonlySet<string>;
}

/** Collects what one class states, on itself and on its members, and what its other bases and interfaces do. */
class RuleFinder implements Findings {
  readonly rules: Rule[] = [];
  readonly derivations = new Map<string, Derivation>();
  readonly understood = new Set<string>();
  readonly #numbering = new Numbering(numbered);
  readonly #self: Expression;

  constructor(
    private readonly run: Run,
    private readonly element: Element,
  ) {
    this.#self = { kind: 'self', type: objectType(element) };
    for (const owner of [element, ...mixinsOf(run.index, element)]) {
      for (const member of membersOf(run.index, owner)) this.#readMember(member);
      this.#read(owner, owner);
      for (const operation of owner.operations ?? []) this.#refuseRulesOf(operation, owner);
    }
    for (const holder of run.index.packagesAround(element.guid)) {
      for (const constraint of constraintsOf(holder))
        for (const statement of statementsOf(run, element, constraint, run.index.pathOf(holder)))
          statement.refuse('It is stated on a package, and not on a class.');
    }
  }

  #refuseRulesOf(operation: Operation, owner: Element): void {
    const { name, parameters = [] } = operation;
    for (const statement of [operation, ...parameters].flatMap((item) => this.#statementsOf(item, owner, name)))
      statement.refuse(notEnforced[statement.kind === 'invariant' ? 'precondition' : statement.kind]);
    for (const parameter of parameters) {
      for (const facet of facetsStatedOn(parameter)) {
        const facts = { rule: `${parameter.name}.${facet.name}`, cause: notEnforced.precondition };
        this.run.report(ruleNotEnforced(facts, { element: this.#pathOf(owner, name) }));
      }
    }
  }

  #pathOf(owner: Element, feature?: string): string {
    return [this.run.index.pathOf(owner), feature ?? []].flat().join('.');
  }

  #statementsOf(item: Annotated, owner: Element, feature?: string): Statement[] {
    return constraintsOf(item).flatMap((one) =>
      statementsOf(this.run, this.element, one, this.#pathOf(owner, feature)),
    );
  }

  /** `key` tells it from the other rules of what states it. */
  #add(stater: string, key: string, rule: Omit<Rule, 'id'>): void {
    const name = this.#numbering.firstFree(rule.name, (taken) => this.rules.some((one) => one.name === taken));
    const id = this.#numbering.firstFree(`${stater} ${key}`, (taken) => this.rules.some((one) => one.id === taken));
    this.rules.push({ ...rule, id, name });
  }

  #read(item: Annotated, owner: Element, member?: Member): void {
    for (const statement of this.#statementsOf(item, owner, member?.name)) {
      if (statement.kind === 'derivation' && member) this.#derive(statement, member);
      else if (statement.kind !== 'invariant') statement.refuse(notEnforced[statement.kind]);
      else this.#demand(statement, member, (checker, clause) => condition(checker, clause, this.#self), owner);
    }
  }

  #demand(
    statement: Statement,
    member: Member | undefined,
    work: Parameters<Statement['checked']>[0],
    owner: Element,
  ): void {
    const checked = statement.checked(work);
    if (checked) this.understood.add(keyOf(statement.constraint));
    const name = statement.name || (member ? `${member.name}.invariant` : 'invariant');
    if (checked)
      this.#add(member?.id ?? owner.guid, statement.name || 'invariant', {
        name,
        text: checked.text,
        condition: checked.expression,
        member,
      });
  }

  /** A member that only repeats another is that one. */
  #valueOf(checker: Checker, member: Member): Expression {
    const members = reachableMembersOf(this.run.index, this.element);
    return checker.read(this.#self, members.find(({ name }) => name === member.name) ?? member, 0);
  }

  #forEachValue(checker: Checker, member: Member, demand: (value: Expression) => Expression): Expression {
    const value = this.#valueOf(checker, member);
    return value.type.kind === 'collection' ? checker.iterate('forAll', value, demand) : demand(value);
  }

  #readMember(member: Member): void {
    const plainTypes = plainTypesOf(this.run, member);
    for (const facet of facetsOf(member, plainTypes)) this.#limit(member, facet);
    this.#read(declarationOf(member) ?? {}, member.owner, member);
    for (const statement of this.#statementsOf(member.link?.connector ?? {}, member.owner, member.name))
      statement.refuse('It is stated on an association. State it on one of its classes.');
    for (const type of plainTypes) {
      for (const statement of this.#statementsOf(type, type)) {
        const work = (checker: Checker, clause: Clause): Expression =>
          this.#forEachValue(checker, member, (value) => condition(checker, clause, value));
        if (statement.kind === 'invariant') this.#demand(statement, member, work, type);
        else statement.refuse(notEnforced[statement.kind]);
      }
    }
  }

  #limit(member: Member, stated: Facet): void {
    const checker = checkerFor(this.run, this.element);
    const name = `${member.name}.${stated.name}`;
    let facet = stated;
    try {
      const condition = this.#forEachValue(checker, member, (value) => {
        const checked = checkFacet(checker, stated, value);
        facet = checked.facet;
        return checked.condition;
      });
      this.#add(member.id, facet.name, { name, text: facetText(member.name, facet), condition, member, facet });
    } catch (error) {
      if (!(error instanceof RuleFault)) throw error;
      this.run.report(
        ruleNotEnforced({ rule: name, cause: error.message }, { element: this.#pathOf(member.owner, member.name) }),
      );
    }
  }

  #derive(statement: Statement, member: Member): void {
    if (!isDerived(member)) return statement.refuse(`"${member.name}" is not marked as derived.`);
    const checked = statement.checked((checker, { body, at }) => {
      const { type } = this.#valueOf(checker, member);
      const found = checkExpression(checker, body, this.#self, type);
      const value = type.kind === 'collection' ? asCollection(found) : found;
      checker.shared(value.type, type, at);
      if (!fits(checker, itemOf(value.type), itemOf(type)))
        wrong(
          `It gives ${isWhole(itemOf(type)) ? 'a fraction' : checker.describe(value.type)}, which "${member.name}" cannot hold.`,
          at,
        );
      return value;
    });
    if (checked) this.understood.add(keyOf(statement.constraint));
    if (checked) this.derivations.set(member.id, { text: checked.text, value: checked.expression });
  }
}

const condition = (checker: Checker, { body }: Clause, self: Expression): Expression =>
  checker.demand(checkExpression(checker, body, self), ['boolean'], body.at);

function fits({ index }: Checker, given: Type, wanted: Type): boolean {
  if (given.kind === 'object' && wanted.kind === 'object') return isKindOf(index, given.element, wanted.element);
  return given.kind !== 'number' || given.isWhole || !isWhole(wanted);
}

const findingsIn = answering((run: Run, element: Element): Findings => new RuleFinder(run, element));

/**
 * The rules that a class has and its base class has not, with that class as `self`. It reports, once for all targets,
 * each constraint that gives none.
 */
export const rulesOf = (run: Run, element: Element): readonly Rule[] => findingsIn(run, element).rules;

/** How a derived member is computed. `element` is the class that declares it, or takes it from an interface or a second base. */
export function derivationOf(run: Run, element: Element, { id }: Pick<Member, 'id'>): Derivation | undefined {
  return findingsIn(run, element).derivations.get(id);
}

/** The constraints of a class, or of one of its features, that are only documentation. */
export function documentedOnly(run: Run, element: Element, item: Annotated): Constraint[] {
  return constraintsOf(item).filter((one) => !findingsIn(run, element).understood.has(keyOf(one)));
}
