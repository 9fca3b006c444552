import type { Diagnostic } from '@mdakit/model';
import type { Plan } from '@mdakit/pipeline';
import type { TemplateEntry } from '@mdakit/template-tools';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { ask, laneOf, useAnswer } from '../api';
import { Code } from '../editor/code';
import { TemplateEditor } from '../editor/template-editor';
import { Problems } from '../parts';
import { lookAtDisk, selection, stamps, stampsOfModel, type ProjectFacts } from '../state';
import { Dialog } from './dialogs';
import { draftKey, drafts, setDraft } from './drafts';

interface Props {
  readonly project: ProjectFacts;
  readonly transformation: string;
  readonly template: TemplateEntry;
}

const flattened = (plans: readonly Plan[]): Plan[] => plans.flatMap((plan) => [plan, ...flattened(plan.chain)]);

/** One template's editor, above what it writes for the selected element. */
export function Workbench({ project, transformation, template }: Props): VNode {
  const { name, classStereotype, featureStereotype, language, label, file, modified } = template;
  const variant = { name, classStereotype, featureStereotype };
  const key = draftKey(transformation, label);
  // What was just saved stands for the disk until the list has been read again.
  const [saved, setSaved] = useState<{ over: TemplateEntry; text: string }>();
  const onDisk = saved?.over === template ? saved.text : template.text;
  const draft = drafts.value.get(key);
  const text = draft?.text ?? onDisk;
  const isOvertaken = draft !== undefined && draft.seen !== onDisk && draft.text !== onDisk;
  const [messages, setMessages] = useState<readonly Diagnostic[]>([]);
  const [isRestoring, setRestoring] = useState(false);

  const current = selection.value?.guid ? selection.value : undefined;
  const options = flattened(project.sources.flatMap(({ plan }) => plan)).find(
    (plan) => plan.name === transformation,
  )?.options;
  const completions = useAnswer('templates/completions', { transformation, language }, [stamps.value?.templates]).value;
  const request = current && { ...current, transformation, options, unsaved: { ...variant, language, text } };
  const expansion = useAnswer(
    `${laneOf(current?.model)}/expand`,
    request,
    [stamps.value?.templates, ...stampsOfModel(current?.model)],
    150,
  );
  // A code file is included as it is, and has no syntax of ours.
  const isCode = label.startsWith('code/');
  const fileName = isCode ? label : `${label}.${language}`;
  const faults = useAnswer('templates/check', { language, text: isCode ? '' : text }, [], 150).value ?? [];
  const problems = faults.length > 0 ? faults : (expansion.value?.diagnostics ?? expansion.diagnostics);
  const isHere = ({ place }: Diagnostic): boolean => place?.file?.endsWith(`/${fileName}`) === true;

  const save = async (): Promise<void> => {
    const edit = drafts.value.get(key);
    if (!edit) return;
    const result = await ask('templates/save', { transformation, ...variant, language, ...edit });
    setMessages(result.diagnostics);
    if (result.ok) {
      const since = drafts.value.get(key)?.text ?? edit.seen;
      setSaved({ over: template, text: edit.text });
      setDraft(key, since === edit.text ? undefined : { text: since, seen: edit.text });
    }
    await lookAtDisk();
  };
  const restore = async () => {
    const result = await ask('templates/reset', { transformation, ...variant });
    if (result.ok) {
      setDraft(key, undefined);
      setMessages(result.diagnostics);
    }
    await lookAtDisk();
    return result;
  };
  const settle = (next: typeof draft): void => {
    setDraft(key, next);
    setMessages([]);
  };
  useEffect(() => {
    if (draft?.text === onDisk) setDraft(key, undefined);
  }, [onDisk]);
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key !== 's' || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      void save();
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, [template]);

  return (
    <div class="stack grow workbench">
      <section class="stack" aria-label="Editor">
        <div class="bar">
          <h2>
            {fileName} <span class="faint">{modified ? file : 'built in; saving puts a copy in the project'}</span>
          </h2>
          {draft && <button onClick={() => settle(undefined)}>Discard</button>}
          {modified && <button onClick={() => setRestoring(true)}>Restore default</button>}
          <button class="primary" disabled={!draft || isOvertaken} title="Ctrl+S" onClick={() => void save()}>
            Save
          </button>
        </div>
        {isOvertaken ? (
          <p class="note line" role="alert">
            <span class="name">This template has changed on disk since you began to edit it.</span>
            <button onClick={() => settle(undefined)}>Load it</button>
            <button onClick={() => settle({ text, seen: onDisk })}>Keep my version</button>
          </p>
        ) : (
          <Problems of={messages} />
        )}
        <TemplateEditor
          {...{ language, text, completions }}
          problems={faults.length > 0 ? faults : problems.filter(isHere)}
          onChange={(next) => setDraft(key, next === onDisk ? undefined : { text: next, seen: draft?.seen ?? onDisk })}
        />
      </section>
      <section class="stack" aria-label="Live preview" aria-busy={expansion.isLoading}>
        <div class="bar">
          <h2>
            Intermediary text <span class="faint">{expansion.value?.element && `for ${expansion.value.element}`}</span>
          </h2>
        </div>
        <Problems of={problems} />
        {expansion.value?.text ? (
          <Code label="Intermediary text" language="intermediary" text={expansion.value.text} />
        ) : (
          !expansion.isLoading &&
          problems.length === 0 && (
            <p class="hint">
              {expansion.value?.element
                ? 'The templates write nothing for this element.'
                : 'Select an element in the tree to see what the templates write for it.'}
            </p>
          )
        )}
      </section>
      {isRestoring && (
        <Dialog title="Restore the default" action="Restore" submit={restore} close={() => setRestoring(false)}>
          <p>
            This removes <code>{file}</code>
            {draft && ' and your unsaved edits'}. If the file was edited, a copy is kept in{' '}
            <code>.mda/replaced-templates/</code>.
          </p>
        </Dialog>
      )}
    </div>
  );
}
