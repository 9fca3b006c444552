/** A preview from its start until it is applied. */
import type { Result } from '@mdakit/model';
import { computed, signal } from '@preact/signals';
import type { VNode } from 'preact';
import { select } from '../address';
import { ask, type RequestOf, type ValueOf } from '../api';
import { Busy, counted, Empty } from '../parts';
import { act } from '../problems/known';
import { Problems } from '../problems/problems';
import { Preview } from './preview';

type Request = RequestOf<'runs/preview'>;

type Progress =
  | { readonly stage: 'idle' | 'applying' }
  | { readonly stage: 'previewing'; readonly cancel: () => void }
  | { readonly stage: 'previewed'; readonly request: Request; readonly result: Result<ValueOf<'runs/preview'>> }
  | { readonly stage: 'applied'; readonly result: Result<ValueOf<'runs/apply'>> };

// It outlasts a look at another view.
const progress = signal<Progress>({ stage: 'idle' });

export const isBusy = computed(() => progress.value.stage === 'previewing' || progress.value.stage === 'applying');

export async function preview(request: Request): Promise<void> {
  const controller = new AbortController();
  progress.value = { stage: 'previewing', cancel: () => controller.abort() };
  const result = await ask('runs/preview', request, controller.signal);
  progress.value = controller.signal.aborted ? { stage: 'idle' } : { stage: 'previewed', request, result };
}

async function apply(id: string): Promise<void> {
  progress.value = { stage: 'applying' };
  progress.value = { stage: 'applied', result: await act('runs/apply', { id }) };
}

export function Outcome({ requests }: { requests: readonly (Request | undefined)[] }): VNode {
  const now = progress.value;
  if (now.stage === 'previewing')
    return (
      <div class="empty">
        <Busy>Working out what would change…</Busy>
        <button onClick={now.cancel}>Cancel</button>
      </div>
    );
  if (now.stage === 'applying') return <Busy>Writing…</Busy>;
  if (!('result' in now))
    return (
      <Empty title="Preview first">
        <p>
          Choose a package or element in the tree and the transformations to run. You see every change before anything
          is written.
        </p>
      </Empty>
    );
  if (!now.result.ok)
    return (
      <Empty title="Nothing was written">
        <Problems of={now.result.diagnostics} />
      </Empty>
    );
  if (now.stage === 'previewed' && now.result.ok) {
    const { value, diagnostics } = now.result;
    const isCurrent = requests.some((request) => JSON.stringify(request) === JSON.stringify(now.request));
    return (
      <Preview
        key={value.id}
        request={now.request}
        outcome={value}
        diagnostics={diagnostics}
        apply={isCurrent ? () => void apply(value.id) : undefined}
      />
    );
  }
  return (
    <Empty title={`Applied: ${counted('written' in now.result.value ? now.result.value.written : 0, 'file')} changed`}>
      <button onClick={() => select({ model: '', guid: '' }, { view: 'Models' })}>Show the results</button>
    </Empty>
  );
}
