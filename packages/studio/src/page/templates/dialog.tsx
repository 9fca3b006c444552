import type { Diagnostic, Result } from '@mdakit/model';
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Problems } from '../problems/problems';

export interface DialogProps {
  readonly title: string;
  readonly action: string;
  readonly submit: (field: (name: string) => string) => Promise<Result<unknown>>;
  readonly close: () => void;
  readonly children: ComponentChildren;
}

/** A form that closes once what it asks for is done, and else says why not. */
export function Dialog({ title, action, submit, close, children }: DialogProps): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const [problems, setProblems] = useState<readonly Diagnostic[]>([]);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const onSubmit = async (event: Event): Promise<void> => {
    event.preventDefault();
    const data = new FormData(event.currentTarget as HTMLFormElement);
    const result = await submit((name) => String(data.get(name) ?? '').trim());
    if (result.ok) dialog.current?.close();
    else setProblems(result.diagnostics);
  };
  return (
    <dialog ref={dialog} aria-label={title} onClose={close}>
      <form onSubmit={onSubmit}>
        <h2>{title}</h2>
        {children}
        <Problems of={problems} />
        <div class="actions">
          <button class="primary">{action}</button>
          <button type="button" onClick={() => dialog.current?.close()}>
            Cancel
          </button>
        </div>
      </form>
    </dialog>
  );
}

export function Field({
  label,
  name,
  among,
  start,
  isRequired,
  onChoice,
}: {
  label: string;
  name: string;
  among?: readonly string[];
  start?: string;
  isRequired?: boolean;
  onChoice?: (value: string) => void;
}): VNode {
  return (
    <label class="field">
      <span>{label}</span>
      {among ? (
        <select name={name} onChange={(event) => onChoice?.(event.currentTarget.value)}>
          {among.map((one) => (
            <option selected={one === start}>{one}</option>
          ))}
        </select>
      ) : (
        <input name={name} required={isRequired} autocomplete="off" />
      )}
    </label>
  );
}
