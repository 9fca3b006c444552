import type { Diagnostic } from '@mdakit/model';
import type { TemplateAddress, TemplateEntry } from '@mdakit/template-tools';
import { useEffect, useRef, useState } from 'preact/hooks';
import { go } from '../address';
import { act } from '../problems/known';
import { draftOf, dropDraft, keepDraft } from './drafts';

export const variantOf = ({
  name,
  classStereotype,
  featureStereotype,
}: TemplateEntry): Omit<TemplateAddress, 'transformation'> => ({
  name,
  classStereotype,
  featureStereotype,
});

function useSaveKey(save: () => Promise<void>): void {
  const latest = useRef(save);
  latest.current = save;
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key !== 's' || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      void latest.current();
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
}

export interface Editing {
  readonly template: TemplateEntry;
  readonly text: string;
  readonly isUnsaved: boolean;
  readonly isGone: boolean;
  /** The file has changed since the editing began. */
  readonly isOvertaken: boolean;
  /** Why the last save failed. */
  readonly refusal: readonly Diagnostic[];
  readonly edit: (text: string) => void;
  readonly save: () => Promise<void>;
  readonly discard: () => void;
  /** Lets the next save replace what is on disk now. */
  readonly keepMine: () => void;
}

/** A template's text as the editor has it. Where it `isGone` from the disk, `listed` is the draft's own. */
export function useEditing(transformation: string, listed: TemplateEntry, isGone: boolean): Editing {
  const { label } = listed;
  // What was just saved stands for the disk until the list has been read again.
  const [saved, setSaved] = useState<{ over: TemplateEntry; as: TemplateEntry }>();
  const [refusal, setRefusal] = useState<readonly Diagnostic[]>([]);
  const onDisk = saved?.over === listed ? saved.as : isGone ? undefined : listed;
  const draft = draftOf(transformation, label);
  const template = draft?.template ?? onDisk ?? listed;
  const text = draft?.text ?? template.text;
  const isOvertaken =
    draft !== undefined && onDisk !== undefined && ![draft.template.text, draft.text].includes(onDisk.text);

  const discard = (): void => {
    dropDraft(transformation, label);
    setRefusal([]);
  };
  async function save(): Promise<void> {
    const edit = draftOf(transformation, label);
    if (!edit) return;
    const { language, spelling, text: seen } = edit.template;
    const result = await act('templates/save', {
      transformation,
      ...variantOf(listed),
      language,
      spelling,
      text: edit.text,
      seen: onDisk && seen,
    });
    setRefusal(result.ok ? [] : result.diagnostics);
    if (!result.ok) return;
    const written = { ...edit.template, text: edit.text, modified: true };
    // The user may have gone on typing.
    const since = draftOf(transformation, label)?.text ?? seen;
    setSaved({ over: listed, as: written });
    // One that was gone is listed by its draft alone, until the disk has been read again.
    if (since === edit.text && onDisk) dropDraft(transformation, label);
    else keepDraft({ transformation, template: written, text: since });
  }
  useSaveKey(save);
  useEffect(() => {
    if (!isGone && draft?.text === listed.text) dropDraft(transformation, label);
  }, [listed.text, isGone]);

  return {
    template,
    text,
    isUnsaved: draft !== undefined,
    isGone: onDisk === undefined,
    isOvertaken,
    refusal,
    save,
    discard,
    edit(next: string): void {
      if (next === onDisk?.text) return dropDraft(transformation, label);
      keepDraft({ transformation, template, text: next });
      // From now on it is no default, which a change on disk could turn into another.
      go({ transformation, template: label }, 'replace');
    },
    keepMine(): void {
      keepDraft({ transformation, template: { ...template, text: onDisk?.text ?? '' }, text });
      setRefusal([]);
    },
  };
}
