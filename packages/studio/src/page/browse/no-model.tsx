import type { VNode } from 'preact';
import { selection, show } from '../address';
import { Busy, Empty } from '../parts';
import { Problems } from '../problems/problems';
import { trees, type ProjectFacts } from '../state';

export function NoSource({ project: { unopened } }: { project: ProjectFacts }): VNode {
  const example = unopened[0] ?? 'model.xmi';
  return (
    <Empty title="No source model yet">
      {unopened.length > 0 && <p>This folder has {unopened.join(', ')}.</p>}
      <p>
        In a terminal, start the studio with one, as in <code>mda studio {example}</code>, or let{' '}
        <code>mda init {example}</code> list it in <code>mda.config.yaml</code>. This page follows the change.
      </p>
    </Empty>
  );
}

/** What stands in for a view of the selection while there is nothing to select. */
export function insteadOfModel(project: ProjectFacts): VNode | undefined {
  const model = selection.value?.model;
  const tree = model === undefined ? undefined : trees.value.get(model);
  if (!tree || (!tree.value && tree.isLoading)) return <Busy>Reading the model…</Busy>;
  if (!tree.value)
    return (
      <Empty title={`${model || 'The results'} cannot be read`}>
        <p>The list of problems says why. This page tries again when the file changes.</p>
      </Empty>
    );
  if (tree.value.length > 1) return undefined;
  if (model !== '') return <Empty title="This model holds no package or element" />;
  if (project.sources.length === 0) return <NoSource project={project} />;
  return (
    <Empty title="No results yet">
      <p>What transformations make of your models appears here.</p>
      <button class="primary" onClick={() => show('Transform')}>
        Transform a model
      </button>
    </Empty>
  );
}

/** Also for a selection that a change on disk took away. */
export function Unanswered({ diagnostics }: { diagnostics: Parameters<typeof Problems>[0]['of'] }): VNode {
  if (!diagnostics.some(({ code }) => code === 'selection-gone')) return <Problems of={diagnostics} />;
  return (
    <Empty title="What was selected is no longer in the model">
      <p>Choose something else in the tree.</p>
    </Empty>
  );
}
