/** Files that are listed together and refer to each other are one model. */
import type { Model } from '@mdakit/model';
import { joinModels, refersTo, withReferencedModels } from '@mdakit/model-io';
import type { Selection } from '@mdakit/stages';
import type { PlannedStep } from '../transform/plan-steps';

interface Source {
  readonly selection: Selection;
  readonly steps: readonly PlannedStep[];
}

interface Run {
  readonly selection: Selection;
  readonly step: PlannedStep;
}

/** A file may be listed twice, with different selections. */
const isOtherFile = (one: Model, other: Model): boolean => one.root.guid !== other.root.guid;

/** One of a run's models, with the others that it refers to as linked packages. */
export function resolvedAgainst(model: Model, all: readonly Model[]): Model {
  return withReferencedModels(
    model,
    all.filter((other) => isOtherFile(model, other)),
  );
}

function keyOf({ transformation, target, selector, options, chain }: PlannedStep): string {
  return JSON.stringify([transformation.namespace, target, selector, options, chain.map(keyOf)]);
}

/** The sources that are tied to one, directly or through others. */
function tiedTo(first: Source, sources: readonly Source[]): Source[] {
  const areTied = (one: Model, other: Model): boolean => refersTo(one, other) || refersTo(other, one);
  const others = sources.filter(({ selection }) => isOtherFile(first.selection.model, selection.model));
  const group = new Set([first]);
  for (const { selection } of group) {
    for (const other of others)
      if (!group.has(other) && areTied(selection.model, other.selection.model)) group.add(other);
  }
  return others.filter((source) => group.has(source));
}

function joined(own: Selection, others: readonly Selection[]): Selection {
  if (others.length === 0) return own;
  const model = joinModels(own.model, ...others.map((it) => it.model));
  return { model, outermost: model.root.guid, elements: new Set([own, ...others].flatMap((it) => [...it.elements])) };
}

/** What to transform, in order. A step that tied files share runs once on all, so that any element may refer to any. */
export function runsOf(sources: readonly Source[]): Run[] {
  const done = new Map(sources.map((source) => [source, new Set<string>()]));
  return sources.flatMap((source) => {
    const steps = source.steps.filter((step) => !done.get(source)?.has(keyOf(step)));
    const tied = steps.length > 0 ? tiedTo(source, sources) : [];
    return steps.map((step) => {
      const sharing = tied.filter((other) => other.steps.some((one) => keyOf(one) === keyOf(step)));
      for (const other of sharing) done.get(other)?.add(keyOf(step));
      return {
        step,
        selection: joined(
          source.selection,
          sharing.map(({ selection }) => selection),
        ),
      };
    });
  });
}
