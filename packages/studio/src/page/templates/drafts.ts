import type { ListedTemplate } from '../../server/templates';
import { keptInTab, put } from '../kept-in-tab';

export interface Draft {
  readonly transformation: string;
  /** As it was when the editing began. The draft outlives it, should it be deleted or renamed. */
  readonly template: ListedTemplate;
  readonly text: string;
}

/** Unsaved edits. They outlast a look at another template or view, and a reload. */
export const drafts = keptInTab<Draft>('drafts');

const keyOf = (transformation: string, label: string): string => `${transformation}/${label}`;

export const draftOf = (transformation: string, label: string): Draft | undefined =>
  drafts.value.get(keyOf(transformation, label));
export const keepDraft = (draft: Draft): void => put(drafts, keyOf(draft.transformation, draft.template.label), draft);
export const dropDraft = (transformation: string, label: string): void =>
  put(drafts, keyOf(transformation, label), undefined);

addEventListener('beforeunload', (event) => {
  if (drafts.value.size > 0) event.preventDefault();
});
