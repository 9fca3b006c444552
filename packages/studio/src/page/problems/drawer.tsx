import type { Diagnostic } from '@mdakit/model';
import { computed, signal } from '@preact/signals';
import type { VNode } from 'preact';
import { laneOf, useAnswer } from '../api';
import { counted } from '../parts';
import { modelsOf, stamps, stampsOfModel, type ProjectFacts } from '../state';
import { clearAction, hasActionSaid, keyOf, problems, useListed } from './known';
import { Problems } from './problems';

const countOf = (wanted: Diagnostic['severity']): number =>
  problems.value.reduce((sum, { severity, also = [] }) => sum + (severity === wanted ? 1 + also.length : 0), 0);

/** The list opens by itself for an error or a warning that was not in it when it was closed. */
const choice = signal<{ readonly isOpen: boolean; readonly seen: ReadonlySet<string> }>({
  isOpen: false,
  seen: new Set(),
});
const isOpen = computed(
  () =>
    choice.value.isOpen || problems.value.some((one) => one.severity !== 'info' && !choice.value.seen.has(keyOf(one))),
);
const toggle = (): void => void (choice.value = { isOpen: !isOpen.value, seen: new Set(problems.value.map(keyOf)) });

export function ProblemCount(): VNode {
  const [errors, warnings, notes] = [countOf('error'), countOf('warning'), countOf('info')];
  const parts = [errors > 0 && counted(errors, 'error'), warnings > 0 && counted(warnings, 'warning')].filter(Boolean);
  const tone = errors > 0 ? 'error' : warnings > 0 ? 'warning' : '';
  return (
    <button class={`quiet problem-count ${tone}`} aria-expanded={isOpen.value} onClick={toggle}>
      {parts.join(', ') || (notes > 0 ? counted(notes, 'note') : 'No problems')}
    </button>
  );
}

function OfModel({ model }: { model: string }): null {
  useListed(`model ${model}`, useAnswer(`${laneOf(model)}/problems`, { model }, stampsOfModel(model), 50).value ?? []);
  return null;
}

export function ProblemDrawer({ project }: { project: ProjectFacts }): VNode {
  useListed('config', project.problems);
  useListed(
    'templates',
    useAnswer('templates/problems', {}, [stamps.value?.config, stamps.value?.templates]).value ?? [],
  );
  return (
    <>
      {modelsOf(project).map((model) => (
        <OfModel key={model} model={model} />
      ))}
      {isOpen.value && (
        <section class="stack drawer" aria-label="Problems">
          <div class="line">
            <h3 class="name">Problems</h3>
            {hasActionSaid.value && (
              <button class="link" onClick={clearAction}>
                Clear those of the last action
              </button>
            )}
            <button class="quiet" aria-label="Close the problems" onClick={toggle}>
              ×
            </button>
          </div>
          <Problems of={problems.value} />
          {problems.value.length === 0 && (
            <p class="hint">Nothing is wrong with the models, the config or your templates.</p>
          )}
        </section>
      )}
    </>
  );
}
