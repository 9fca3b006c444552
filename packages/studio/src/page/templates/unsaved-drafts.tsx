import type { VNode } from 'preact';
import { show } from '../address';
import { drafts } from './drafts';

/** For a view that runs the templates as they are on disk. */
export function UnsavedDrafts(): VNode | null {
  return drafts.value.size === 0 ? null : (
    <p class="note" role="alert">
      This uses the saved templates. There are unsaved edits in
      {[...drafts.value].map(([key, { transformation, template }]) => (
        <button key={key} class="link" onClick={() => show('Templates', { transformation, template: template.label })}>
          {key}
        </button>
      ))}
    </p>
  );
}
