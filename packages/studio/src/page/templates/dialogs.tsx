import type { Diagnostic, Result } from '@mdakit/model';
import type { Outcome } from '@mdakit/pipeline';
import type { TemplateEntry } from '@mdakit/template-tools';
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { ask } from '../api';
import { Problems } from '../parts';

export const dialogTitles = ['New transformation', 'New override', 'New custom template'] as const;

interface DialogProps {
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

function Field({
  label,
  name,
  among,
  start,
  isRequired,
}: {
  label: string;
  name: string;
  among?: readonly string[];
  start?: string;
  isRequired?: boolean;
}): VNode {
  return (
    <label class="field">
      <span>{label}</span>
      {among ? (
        <select name={name}>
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

interface Props {
  readonly title: (typeof dialogTitles)[number];
  readonly transformations: readonly string[];
  readonly transformation: string;
  readonly templates: readonly TemplateEntry[];
  readonly current: TemplateEntry | undefined;
  readonly show: (transformation: string, label?: string) => Promise<void>;
  readonly close: () => void;
}

export function NewDialog({ title, transformations, transformation, templates, current, show, close }: Props): VNode {
  const frame = { title, close, action: 'Create' };
  if (title === 'New transformation') {
    const submit: DialogProps['submit'] = async (field) => {
      const result = await ask('templates/create', { name: field('name'), from: field('from') });
      if (result.ok) await show(field('name'));
      return result;
    };
    return (
      <Dialog {...frame} submit={submit}>
        <Field label="Name" name="name" isRequired />
        <Field label="Starts as" name="from" among={transformations} start="copy" />
      </Dialog>
    );
  }

  const isCustom = title === 'New custom template';
  const submit: DialogProps['submit'] = async (field): Promise<Result<Outcome>> => {
    const result = await ask('templates/override', {
      transformation,
      name: isCustom ? `${field('kind')}__${field('name')}` : field('kind'),
      classStereotype: field('classStereotype'),
      featureStereotype: field('featureStereotype'),
      language: field('language') === 'ctf' ? 'ctf' : 'hbs',
    });
    if (result.ok) await show(transformation, /([^/]+)\.\w+$/.exec(result.value.files[0]?.path ?? '')?.[1]);
    return result;
  };
  const names = [...new Set(templates.map(({ name }) => name))].filter((name) => !isCustom || !name.includes('__'));
  return (
    <Dialog {...frame} submit={submit}>
      <p class="faint">
        {isCustom
          ? 'Other templates can call it, or list it over the items of its kind.'
          : 'It runs instead of the plain template where the stereotypes match.'}
      </p>
      <Field
        label={isCustom ? 'Kind' : 'Template'}
        name="kind"
        among={names}
        start={isCustom ? 'Class' : current?.name}
      />
      {isCustom ? (
        <Field label="Name" name="name" isRequired />
      ) : (
        <>
          <Field label="Class stereotype" name="classStereotype" />
          <Field label="Feature stereotype" name="featureStereotype" />
        </>
      )}
      <Field label="Language" name="language" among={['hbs', 'ctf']} start={current?.language} />
    </Dialog>
  );
}
