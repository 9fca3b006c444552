/** How a target tells what it has made of a rule. */
import type { Diagnostic, Element, Item, Member, ModelIndex } from '@mdakit/model';
import type { Rule } from './rule';

/** Whatever a class states about its values. */
export interface StatedRule extends Pick<Rule, 'id' | 'name' | 'text' | 'facet'> {
  readonly kind: 'condition' | 'unique' | 'derivation';
  readonly owner: Element;
  readonly member?: Member | undefined;
}

/** A result that was made from the rule's class, or that has a feature made from the rule. */
export interface PrintedResult {
  readonly element: Element;
  readonly index: ModelIndex;
  /** The lines that the result, or one of its features, has in the generated files. */
  readonly linesOf: (item: Item) => string;
  /** Of the generators, about this result. */
  readonly warnings: readonly Diagnostic[];
}

export interface Enforcement {
  /** The result, or its feature, that holds the rule. */
  readonly item: Item;
  /** Whether something fails when the rule is broken. */
  readonly isEnforced: boolean;
  /** For people. */
  readonly how: string;
}

export type EnforcementReader = (rule: StatedRule, result: PrintedResult) => Enforcement[];

/** The feature of a result that stands for the rule's member. */
export function memberResultOf({ member }: StatedRule, { element }: PrintedResult): Item | undefined {
  const source = member?.attribute?.guid ?? member?.link?.connector.guid;
  return source === undefined ? undefined : element.attributes?.find(({ origin }) => origin?.source === source);
}

/** For a target that describes documents. `hasFacet` looks at the lines of the member, where it is not described. */
export function facetOrWords(
  rule: StatedRule,
  result: PrintedResult,
  hasFacet: (lines: string) => boolean,
): Enforcement[] {
  const { element, linesOf } = result;
  if (rule.kind === 'unique' || linesOf(element) === '') return [];
  const words = { item: element, isEnforced: false, how: 'Only described' };
  const start = rule.kind === 'derivation' ? `- ${rule.member?.name} is ` : `- ${rule.name}: `;
  if (element.notes?.split('\n').some((line) => line.startsWith(start))) return [words];
  const item = rule.facet && memberResultOf(rule, result);
  if (!item || linesOf(item) === '') return [];
  return [hasFacet(linesOf(item)) ? { item, isEnforced: true, how: 'A facet of the schema' } : { ...words, item }];
}
