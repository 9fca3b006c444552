/** The rules of a class for a target that describes documents: facets where it has them, and words for the rest. */
import { ancestorsOf, declarationOf, isValueType, membersOf, type Annotated, type Element } from '@mdakit/model';
import type { Run, Scope } from '@mdakit/template-engine';
import type { Rule } from './rule';
import { derivationOf, documentedOnly, rulesOf } from './rules';
import { constraintsOf } from './stated';

/** The rules with a facet that hold for the attribute or the end in scope, the nearest first. */
export function facetRulesOf(run: Run, { element, attribute, link }: Scope): Rule[] {
  if (!element || isValueType(element)) return [];
  const own: Annotated | undefined = attribute ?? link?.far;
  const name = attribute?.name ?? link?.far.role;
  const all = [element, ...ancestorsOf(run.index, element)]
    .flatMap((owner) => rulesOf(run, owner))
    .filter(({ facet, member }) => facet && member && (declarationOf(member) === own || member.name === name));
  return all.filter((rule, position) => all.findIndex(({ text }) => text === rule.text) === position);
}

export interface Wording {
  /** Whether a rule needs words, since the target has no facet for it. */
  needsWords(rule: Rule): boolean;
  /** Marks an expression as one. */
  code(text: string): string;
}

function linesOf(run: Run, element: Element, { needsWords, code }: Wording): string[] {
  const about = (subject: string, text: string): string =>
    (subject ? `${subject}: ` : '') + text.replace(/\s*\n\s*/g, ' ');
  // Those of a plain type are checked where it is used.
  if (isValueType(element)) return constraintsOf(element).map(({ name, text }) => about(name, text));
  const unchecked = (item: Annotated | undefined, subject = ''): string[] =>
    documentedOnly(run, element, item ?? {}).map(({ name, text }) => about(name || subject, text));
  return [
    ...rulesOf(run, element)
      .filter(needsWords)
      .map(({ name, text }) => about(name, code(text))),
    ...unchecked(element),
    ...membersOf(run.index, element).flatMap((member) => {
      const derivation = derivationOf(run, element, member);
      return [
        ...(derivation ? [`${member.name} is ${code(derivation.text)}`] : []),
        ...unchecked(declarationOf(member), member.name),
        ...unchecked(member.link?.connector, member.name),
      ];
    }),
  ];
}

/** An item's notes, and then what `owners` state. Empty where they state nothing. */
export function notesWithRules(run: Run, { notes }: Annotated, owners: readonly Element[], wording: Wording): string {
  const lines = [...new Set(owners.flatMap((owner) => linesOf(run, owner, wording)))];
  if (lines.length === 0) return '';
  return [notes ?? [], ['Rules:', ...lines.map((line) => `- ${line}`)].join('\n')].flat().join('\n\n');
}
