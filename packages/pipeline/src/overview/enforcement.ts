/** Where rules are enforced, as the targets tell it from their results and from the lines that these give. */
import type { StatedRule } from '@mdakit/expressions';
import {
  attemptAsync,
  groupBy,
  indexOf,
  type Element,
  type Guid,
  type Item,
  type Model,
  type Result,
} from '@mdakit/model';
import { findTransformation } from '@mdakit/stages';
import type { RunRecord } from '@mdakit/store';
import { builtInEnforcement } from '../built-ins';
import type { Project } from '../open-project';
import { tracedFiles, tracedText } from './item-lines';

export interface RulePlace {
  /** The transformation. */
  readonly by: string;
  /** The result, or its feature, that holds the rule; or else the result that lacks it. */
  readonly guid: Guid;
  readonly isEnforced: boolean;
  readonly how: string;
}

/** A rule of a base class may be in the table of another, and that of a value in the tables of its owners. */
function mayHold({ origin, operations = [] }: Element, rule: StatedRule): boolean {
  return origin?.source === rule.owner.guid || operations.some((one) => one.origin?.name.endsWith(` ${rule.id}`));
}

/** The results that some rules may be in. */
export const holdersOf = (results: Model, rules: readonly StatedRule[]): Element[] =>
  indexOf(results).elements.filter((element) => rules.some((rule) => mayHold(element, rule)));

/** For each rule, an entry or more for each transformation that generates something from its class. */
export function placesOfRules(
  project: Project,
  results: Model,
  runs: readonly RunRecord[],
  rules: readonly StatedRule[],
): Promise<Result<RulePlace[][]>> {
  return attemptAsync(async () => {
    const index = indexOf(results);
    const holders = holdersOf(results, rules);
    const printed = await tracedFiles(
      project,
      results,
      holders.map(({ guid }) => guid),
    );
    const files = (printed.ok ? printed.value : []).map((file) => ({
      ...tracedText(file),
      lines: file.content.split('\n'),
    }));
    const linesOf = ({ guid }: Item): string =>
      files
        .flatMap(({ spans, lines }) =>
          (spans?.get(guid) ?? []).flatMap(({ first, last }) => lines.slice(first - 1, last)),
        )
        .join('\n');

    function placesIn(namespace: string, elements: readonly Element[], rule: StatedRule): RulePlace[] {
      const run = runs.find((one) => one.namespace === namespace);
      const by = run?.as ?? run?.transformation ?? namespace;
      const follows = run && findTransformation(project.registry, run.transformation).follows;
      const ending = follows && !follows.optional && rule.kind === 'condition' ? ', and before it is saved' : '';
      const found = elements.flatMap((element) => {
        const warnings = printed.diagnostics.filter(({ place }) => place?.element === index.pathOf(element));
        return builtInEnforcement.flatMap((read) => read(rule, { element, index, linesOf, warnings }));
      });
      if (found.length > 0)
        return found.map(({ item, isEnforced, how }) => ({
          by,
          guid: item.guid,
          isEnforced,
          how: isEnforced ? how + ending : how,
        }));
      const generated = elements.find((element) => linesOf(element) !== '');
      const how = rule.kind === 'derivation' ? 'Not computed' : 'Not enforced';
      return generated ? [{ by, guid: generated.guid, isEnforced: false, how }] : [];
    }

    return rules.map((rule) => {
      const own = groupBy(
        holders.filter((element) => mayHold(element, rule)),
        ({ origin }) => origin?.namespace ?? '',
      );
      return [...own].flatMap(([namespace, elements]) => placesIn(namespace, elements, rule));
    });
  });
}
