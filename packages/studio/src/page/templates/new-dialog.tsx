import type { Result } from '@mdakit/model';
import type { Outcome } from '@mdakit/pipeline';
import type { TemplateEntry } from '@mdakit/template-tools';
import type { VNode } from 'preact';
import { go } from '../address';
import { act } from '../problems/known';
import { Dialog, Field, type DialogProps } from './dialog';

export const dialogTitles = ['New transformation', 'New override', 'New custom template'] as const;

interface Props {
  readonly title: (typeof dialogTitles)[number];
  readonly transformations: readonly string[];
  readonly transformation: string;
  readonly templates: readonly TemplateEntry[];
  readonly current: TemplateEntry | undefined;
  readonly close: () => void;
}

export function NewDialog({ title, transformations, transformation, templates, current, close }: Props): VNode {
  const frame = { title, close, action: 'Create' };
  if (title === 'New transformation') {
    const submit: DialogProps['submit'] = async (field) => {
      const result = await act('templates/create', { name: field('name'), from: field('from') });
      if (result.ok) go({ transformation: field('name'), template: undefined });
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
    const result = await act('templates/override', {
      transformation,
      name: isCustom ? `${field('kind')}__${field('name')}` : field('kind'),
      classStereotype: field('classStereotype'),
      featureStereotype: field('featureStereotype'),
      language: field('language') === 'ctf' ? 'ctf' : 'hbs',
    });
    if (result.ok) go({ transformation, template: /([^/]+)\.\w+$/.exec(result.value.files[0]?.path ?? '')?.[1] });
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
