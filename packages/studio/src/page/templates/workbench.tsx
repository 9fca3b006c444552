import type { Diagnostic } from '@mdakit/model';
import type { TemplateEntry } from '@mdakit/template-tools';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { controls } from '../../wording';
import { address } from '../address';
import { useAnswer } from '../api';
import { TemplateEditor } from '../editor/template-editor';
import { act } from '../problems/known';
import { Problems } from '../problems/problems';
import { stamps, type ProjectFacts } from '../state';
import { Dialog } from './dialog';
import { useEditing, variantOf, type Editing } from './editing';
import { LiveOutput, useExpansion } from './live-output';
import { MoveDialog } from './move-dialog';

interface Props {
  readonly project: ProjectFacts;
  readonly transformation: string;
  readonly template: TemplateEntry;
  /** Only its draft is left. */
  readonly isGone: boolean;
}

/** What has happened on disk under unsaved edits, with the ways on. */
function DiskNote({ editing, canSave, move }: { editing: Editing; canSave: boolean; move: () => void }): VNode | null {
  const { isGone, isOvertaken, discard, keepMine, refusal } = editing;
  if (!isGone && !isOvertaken) return <Problems of={refusal} />;
  const gone = canSave
    ? 'This template is no longer on disk. Your edits are kept, and saving creates it again.'
    : 'This transformation is no longer on disk. Your edits are kept.';
  return (
    <>
      <p class="note line" role="alert">
        <span class="grow">{isGone ? gone : 'This template has changed on disk since you began to edit it.'}</span>
        {isOvertaken && <button onClick={discard}>Load it</button>}
        {isOvertaken && <button onClick={keepMine}>Keep my version</button>}
        <button onClick={move}>Move my edits…</button>
      </p>
      {isGone && <Problems of={refusal} />}
    </>
  );
}

/** One template's editor, above what it writes for the selected element. */
export function Workbench({ project, transformation, template: listed, isGone }: Props): VNode {
  const editing = useEditing(transformation, listed, isGone);
  const {
    template: { language, label },
    text,
    isUnsaved,
  } = editing;
  const { file, modified } = listed;
  const [dialog, setDialog] = useState<'restore' | 'move'>();
  const exists = project.transformations.some(({ name }) => name === transformation);

  const completions = useAnswer('templates/completions', { transformation, language }, [stamps.value?.templates]).value;
  const expansion = useExpansion(project, transformation, editing);
  // A code file is included as it is, and has no syntax of ours.
  const isCode = label.startsWith('code/');
  const fileName = isCode ? label : `${label}.${language}`;
  const faults = useAnswer('templates/check', { language, text: isCode ? '' : text }, [], 150).value ?? [];
  const problems = faults.length > 0 ? faults : (expansion.value?.diagnostics ?? expansion.diagnostics);
  const isHere = ({ place }: Diagnostic): boolean => place?.file?.endsWith(`/${fileName}`) === true;

  const restore = async () => {
    const result = await act('templates/reset', { transformation, ...variantOf(listed) });
    if (result.ok) editing.discard();
    return result;
  };
  return (
    <div class="stack grow workbench">
      <section class="stack" aria-label="Editor">
        <div class="bar">
          <h2>
            {fileName} <span class="faint">{modified ? file : 'built in; saving puts a copy in the project'}</span>
          </h2>
          {isUnsaved && <button onClick={editing.discard}>Discard</button>}
          {modified && !isGone && <button onClick={() => setDialog('restore')}>{controls.restore}</button>}
          <button
            class="primary"
            disabled={!isUnsaved || editing.isOvertaken || !exists}
            title="Ctrl+S"
            onClick={() => void editing.save()}
          >
            Save
          </button>
        </div>
        <DiskNote editing={editing} canSave={exists} move={() => setDialog('move')} />
        <TemplateEditor
          key={language}
          {...{ language, text, completions }}
          line={Number(address.value.line) || undefined}
          problems={faults.length > 0 ? faults : problems.filter(isHere)}
          onChange={editing.edit}
        />
      </section>
      <LiveOutput {...{ expansion, problems }} />
      {dialog === 'restore' && (
        <Dialog title="Restore the default" action="Restore" submit={restore} close={() => setDialog(undefined)}>
          <p>
            This removes <code>{file}</code>
            {isUnsaved && ' and your unsaved edits'}. If the file was edited, a copy is kept in{' '}
            <code>.mda/replaced-templates/</code>.
          </p>
        </Dialog>
      )}
      {dialog === 'move' && (
        <MoveDialog
          project={project}
          draft={{ transformation, template: editing.template, text }}
          close={() => setDialog(undefined)}
        />
      )}
    </div>
  );
}
