/** Reads the constraints of one item, and says of each what keeps it from being enforced. */
import { tagValue, type Annotated, type ConnectorEnd, type Constraint, type Element, type Place } from '@mdakit/model';
import type { Run } from '@mdakit/template-engine';
import { checkerFor } from '../check/check';
import type { Checker, OldName } from '../check/checker';
import { RuleFault } from '../faults';
import { ruleIsProse, ruleNotEnforced, ruleUsesOldName, ruleWrong } from '../messages';
import { parseConstraint } from '../syntax/parse';
import type { Clause } from '../syntax/syntax';
import type { Expression } from '../tree';

type Kind = NonNullable<Constraint['kind']> | 'invariant';

// prettier-ignore
const kindsByWord: Readonly<Record<string, Kind>> = {
  inv: 'invariant', invariant: 'invariant', derive: 'derivation', init: 'initial', body: 'body', pre: 'precondition', post: 'postcondition',
};

/** The tags that state constraints, in formats that have no better place. */
export const constraintTags = {
  derive: 'derivation',
  derivation: 'derivation',
  inv: undefined,
  invariant: undefined,
} as const;

const looksLikeOcl = /\b(inv|derive)\b[ \w]*:|\bself\s*(\.\w|[<>=])|->\s*[a-z]\w*\s*\(|\.ocl[A-Z]/;

export function constraintsOf(item: Annotated): readonly Constraint[] {
  const { constraints = [], tags, constraint: ofEnd } = item as ConnectorEnd;
  if (!tags && ofEnd === undefined) return constraints;
  const tagged = Object.entries(constraintTags).flatMap(([tag, kind]): Constraint[] => {
    const text = tagValue(item, tag);
    return text ? [{ name: '', text, ...(kind && { kind }) }] : [];
  });
  return [...constraints, ...tagged, ...(ofEnd && looksLikeOcl.test(ofEnd) ? [{ name: '', text: ofEnd }] : [])];
}

/** One clause of a constraint. */
export interface Statement {
  readonly constraint: Constraint;
  readonly kind: Kind;
  /** Empty where it has none. */
  readonly name: string;
  /** It checks the clause. It gives nothing, and reports why, when `work` throws a `RuleFault`. */
  checked(work: (checker: Checker, clause: Clause) => Expression): { expression: Expression; text: string } | undefined;
  refuse(cause: string): void;
}

const inOneLine = (text: string): string => text.replace(/\s*\n\s*/g, ' ').trim();
const shortened = (text: string): string => inOneLine(text).replace(/^(.{57}).{4,}$/su, '$1...');

function placeIn({ text, at }: Constraint, offset: number, element: string): Place {
  if (!at) return { element };
  const lines = text.slice(0, offset).split('\n');
  const column = (lines.at(-1)?.length ?? 0) + (lines.length > 1 ? 1 : at.column);
  return { ...at, line: at.line + lines.length - 1, column, element };
}

function withNewNames(text: string, { at, end }: Clause, oldNames: readonly OldName[]): string {
  const spelled = (name: string): string => (/^[\p{L}_][\p{L}\p{N}_]*$/u.test(name) ? name : `_'${name}'`);
  const lastFirst = oldNames.toSorted((left, right) => right.at - left.at);
  return lastFirst
    .reduce((all, one) => all.slice(0, one.at) + spelled(one.now) + all.slice(one.end), text.slice(0, end))
    .slice(at);
}

/** `element` is the class in which its names are looked up, and `path` names the item. */
export function statementsOf(run: Run, element: Element, constraint: Constraint, path: string): Statement[] {
  const { text } = constraint;
  const isMeantAsOcl =
    constraint.kind !== undefined || looksLikeOcl.test(text) || (constraint.at !== undefined && constraint.name !== '');
  function reportFault(error: unknown, rule: string, isProse: boolean): undefined {
    if (!(error instanceof RuleFault)) throw error;
    // Whoever keeps a model in a tool has constraints of every quality, and must still get a result.
    const message = constraint.at && error.kind !== 'unsupported' ? ruleWrong : ruleNotEnforced;
    run.report(
      isProse
        ? ruleIsProse(undefined, { element: path })
        : message({ rule, cause: error.message }, placeIn(constraint, error.at, path)),
    );
    return undefined;
  }
  function statementOf(clause: Clause): Statement {
    const name = clause.name ?? constraint.name;
    const rule = name || shortened(text.slice(clause.at, clause.end));
    return {
      kind: kindsByWord[clause.word ?? ''] ?? constraint.kind ?? 'invariant',
      name,
      constraint,
      refuse: (cause) => run.report(ruleNotEnforced({ rule, cause }, placeIn(constraint, clause.at, path))),
      checked(work) {
        const checker = checkerFor(run, element);
        try {
          const expression = work(checker, clause);
          const oldNames = [...new Map(checker.oldNames.map((one) => [one.at, one])).values()];
          for (const old of oldNames)
            run.report(ruleUsesOldName({ rule, name: old.text, now: old.now }, placeIn(constraint, old.at, path)));
          return { expression, text: inOneLine(withNewNames(text, clause, oldNames)) };
        } catch (error) {
          // A word, or words that happen to parse, as "open or closed" does.
          return reportFault(error, rule, !isMeantAsOcl && /^[\p{L}\p{N}\s_-]*$/u.test(text));
        }
      },
    };
  }
  try {
    return parseConstraint(text).map(statementOf);
  } catch (error) {
    const hasOperators =
      constraint.at !== undefined &&
      /[<>=]/.test(text) &&
      !/\p{L}{3,} (?!and|or|xor|implies|not)\p{L}{2,} \p{L}/u.test(text);
    return reportFault(error, constraint.name || shortened(text), !isMeantAsOcl && !hasOperators) ?? [];
  }
}
