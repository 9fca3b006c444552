import type { Result } from '@mdakit/model';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { go } from '../address';
import { useAnswer } from '../api';
import { stamps, type ProjectFacts } from '../state';
import { Dialog, Field } from './dialog';
import { draftOf, dropDraft, keepDraft, type Draft } from './drafts';

/** Gives unsaved edits to another template, such as the one that theirs was renamed to. */
export function MoveDialog({
  project,
  draft,
  close,
}: {
  project: ProjectFacts;
  draft: Draft;
  close: () => void;
}): VNode {
  const { label, text: seen } = draft.template;
  const all = project.transformations;
  const likely =
    all.find(({ name }) => name === draft.transformation) ??
    all.find(({ modified }) => modified.includes(label)) ??
    all[0];
  const [transformation, setTransformation] = useState(likely?.name ?? '');
  const { value } = useAnswer('templates/list', { transformation }, [stamps.value?.templates]);
  const free =
    value?.transformation === transformation
      ? value.templates.filter((one) => !draftOf(transformation, one.label))
      : [];
  const renamed =
    free.find(({ modified, text }) => modified && text === seen) ?? free.find((one) => one.label === label);

  async function submit(field: (name: string) => string): Promise<Result<unknown>> {
    const target = free.find((one) => one.label === field('template'));
    if (!target) return { ok: false, diagnostics: [] };
    // Where the target has another text than the one that was edited, the editor asks which is to stay.
    keepDraft({
      transformation,
      template: { ...target, language: draft.template.language, text: seen },
      text: draft.text,
    });
    dropDraft(draft.transformation, label);
    go({ transformation, template: target.label });
    return { ok: true, value: undefined, diagnostics: [] };
  }
  return (
    <Dialog title="Move my edits" action="Move" submit={submit} close={close}>
      <p class="faint">They become unsaved edits of that template.</p>
      <Field
        label="Transformation"
        name="transformation"
        among={all.map(({ name }) => name)}
        start={transformation}
        onChoice={setTransformation}
      />
      {free.length > 0 && (
        <Field
          key={transformation}
          label="Template"
          name="template"
          among={free.map((one) => one.label)}
          start={renamed?.label}
        />
      )}
    </Dialog>
  );
}
