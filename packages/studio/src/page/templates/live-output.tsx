import type { Diagnostic } from '@mdakit/model';
import type { VNode } from 'preact';
import { selection } from '../address';
import { laneOf, useAnswer, type Answer, type ValueOf } from '../api';
import { Code } from '../editor/code';
import { Problems } from '../problems/problems';
import { stampsOfRun, type ProjectFacts } from '../state';
import { formOf } from '../transform/form';
import { variantOf, type Editing } from './editing';

type Expansion = Answer<ValueOf<'sources/expand'>>;

/** What a run, as Transform is set, would have the templates write for the selected element. */
export function useExpansion(project: ProjectFacts, transformation: string, { template, text }: Editing): Expansion {
  const current = selection.value?.guid ? selection.value : undefined;
  const unsaved = { ...variantOf(template), language: template.language, text };
  const request = current && { ...current, transformation, unsaved, job: formOf(project, transformation)?.job };
  return useAnswer(`${laneOf(current?.model)}/expand`, request, stampsOfRun(), 150);
}

function whyEmpty({ value }: Expansion): string {
  if (value?.isLeftOut) return 'The config leaves this out of the transformation.';
  return value?.element
    ? 'The templates write nothing for this element.'
    : 'Select an element in the tree to see what the templates write for it.';
}

export function LiveOutput({ expansion, problems }: { expansion: Expansion; problems: readonly Diagnostic[] }): VNode {
  const { value, isLoading } = expansion;
  return (
    <section class="stack" aria-label="Live preview" aria-busy={isLoading}>
      <div class="bar">
        <h2>
          Intermediary text <span class="faint">{value?.element && `for ${value.element}, as Transform is set`}</span>
        </h2>
      </div>
      {value?.lacks && (
        <p class="note">
          This template is for «{value.lacks}», which {value.element} is not.
        </p>
      )}
      <Problems of={problems} />
      {value?.text ? (
        <Code label="Intermediary text" language="intermediary" text={value.text} />
      ) : (
        !isLoading && problems.length === 0 && <p class="hint">{whyEmpty(expansion)}</p>
      )}
    </section>
  );
}
