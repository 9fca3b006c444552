/** What only the user knows about the next migration. It outlasts a look at another view, and a reload. */
import type { VNode } from 'preact';
import { controls } from '../../wording';
import type { RequestOf } from '../api';
import { keptInTab, put } from '../kept-in-tab';

const entered = keptInTab<string>('migration');
const valueOf = (name: string): string => entered.value.get(name)?.trim() ?? '';

export const clearForm = (): void => void (entered.value = new Map());
export const isNamed = (): boolean => /[\p{L}\p{N}]/u.test(valueOf('name'));

/** A line without `=` is passed on as a column with no expression, so that the migration says what is wrong with it. */
export function migrationRequest(): RequestOf<'outlook/migration'> {
  const lines = valueOf('fill')
    .split('\n')
    .filter((line) => line.trim() !== '');
  const fill = lines
    .map((line) => line.split(/=(.*)/))
    .map(([target = '', expression = '']) => [target.trim(), expression.trim()] as const);
  return {
    name: isNamed() ? valueOf('name') : 'next',
    fill: fill.length > 0 ? Object.fromEntries(fill) : undefined,
    sql: valueOf('sql') || undefined,
    timeZone: valueOf('timeZone') || undefined,
  };
}

function Entry({
  name,
  label,
  example,
  hint,
  isLong,
}: Record<'name' | 'label' | 'example' | 'hint', string> & { isLong?: boolean }): VNode {
  const props = {
    value: entered.value.get(name) ?? '',
    placeholder: example,
    'aria-label': label,
    onInput: (event: Event) => put(entered, name, (event.currentTarget as HTMLInputElement).value),
  };
  return (
    <label class="field tall">
      <b>{label}</b>
      {isLong ? <textarea rows={3} spellcheck={false} {...props} /> : <input autocomplete="off" {...props} />}
      <small>{hint}</small>
    </label>
  );
}

export function MigrationForm(): VNode {
  return (
    <>
      <Entry name="name" label="Name" example="add due date" hint="What it does, for the name of its file." />
      <Entry
        name="fill"
        label={controls.fill}
        example="Loan.dueOn=lentOn"
        hint="One on each line: computes a column from those that its table had."
        isLong
      />
      <Entry
        name="sql"
        label={controls.sql}
        example="UPDATE …;"
        hint="They run once the new tables and columns are there, and before the old ones go."
        isLong
      />
      <Entry name="timeZone" label={controls.timeZone} example="UTC" hint="Of times that gain or lose a zone." />
    </>
  );
}
