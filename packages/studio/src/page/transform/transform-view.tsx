import type { Result } from '@mdakit/model';
import type { Plan } from '@mdakit/pipeline';
import type { StepSettings } from '@mdakit/stages';
import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { ask, useAnswer, type RequestOf, type ValueOf } from '../api';
import { NoSource } from '../browse/no-model';
import { Busy, Check, counted, Empty, Problems } from '../parts';
import { lookAtDisk, selection, stampsOfModel, trees, view, type ProjectFacts } from '../state';
import { Preview } from './preview';
import { Elements, scopeOf, type Ticks } from './scope';
import { AddStep, Steps } from './steps';

type Request = RequestOf<'runs/preview'>;

interface Form extends Pick<Request, 'onConflict' | 'prune'> {
  /** By source. Without any, the config's. */
  readonly steps: ReadonlyMap<string, readonly Plan[]>;
  readonly ticks?: Ticks;
  readonly children: boolean;
  readonly generate: boolean;
  readonly chain: boolean;
}

type Progress =
  | { readonly stage: 'idle' | 'applying' }
  | { readonly stage: 'previewing'; readonly cancel: () => void }
  | { readonly stage: 'previewed'; readonly request: Request; readonly result: Result<ValueOf<'runs/preview'>> }
  | { readonly stage: 'applied'; readonly result: Result<ValueOf<'runs/apply'>> };

// Both outlast a look at another view.
const form = signal<Form>({ steps: new Map(), children: true, generate: true, chain: false, prune: false });
const progress = signal<Progress>({ stage: 'idle' });

const change = (part: Partial<Form>): void => void (form.value = { ...form.value, ...part });

async function preview(request: Request): Promise<void> {
  const controller = new AbortController();
  progress.value = { stage: 'previewing', cancel: () => controller.abort() };
  const result = await ask('runs/preview', request, controller.signal);
  progress.value = controller.signal.aborted ? { stage: 'idle' } : { stage: 'previewed', request, result };
}

async function apply(id: string): Promise<void> {
  progress.value = { stage: 'applying' };
  progress.value = { stage: 'applied', result: await ask('runs/apply', { id }) };
  await lookAtDisk();
}

function Outcome({ requests }: { requests: readonly (Request | undefined)[] }): VNode {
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
  const showResults = (): void => {
    selection.value = { model: '', guid: '' };
    view.value = 'Models';
  };
  return (
    <Empty title={`Applied: ${counted('written' in now.result.value ? now.result.value.written : 0, 'file')} changed`}>
      <button onClick={showResults}>Show the results</button>
    </Empty>
  );
}

export function TransformView({ project }: { project: ProjectFacts }): VNode {
  const { steps: stepsBySource, ticks, children, generate, chain, onConflict, prune } = form.value;
  const remembered = useAnswer('results/remembered', {}, stampsOfModel('')).value ?? [];
  const source = project.sources.find(({ name }) => name === selection.value?.model) ?? project.sources[0];
  const tree = source && trees.value.get(source.name);
  const guid = selection.value?.guid;
  const scope = useMemo(() => scopeOf(tree?.value ?? [], guid, children, ticks), [tree?.value, guid, children, ticks]);
  if (!source) return <NoSource />;

  const steps = stepsBySource.get(source.name) ?? source.plan;
  const stepProps = {
    steps,
    remembered,
    conventions: project.conventions,
    transformations: project.transformations,
    set: (next: readonly Plan[]) => change({ steps: new Map(stepsBySource).set(source.name, next) }),
  };
  const transformations: StepSettings[] = [...steps];
  const configured = { onConflict, prune };
  const job =
    scope && scope.count > 0 && steps.length > 0
      ? { model: source.name, transformations, ...scope.selector, generate, chain }
      : undefined;
  const request = job && { ...configured, job };
  const isBusy = progress.value.stage === 'previewing' || progress.value.stage === 'applying';
  return (
    <div class="columns">
      <section class="stack settings" aria-label="Settings">
        <div class="bar">
          <h2>{scope?.row.depth ? scope.row.name : source.name}</h2>
        </div>
        <div class="scroll">
          {scope ? (
            <Elements scope={scope} setTicks={(next) => change({ ticks: next })} />
          ) : (
            <Problems of={tree?.diagnostics ?? []} />
          )}
          <Check isOn={children} set={(isOn) => change({ children: isOn })}>
            Include child packages
          </Check>
          <h3>Transformations</h3>
          <Steps {...stepProps} />
          <AddStep label="Add a transformation…" {...stepProps} />
          <h3>Results</h3>
          <Check isOn={generate} set={(isOn) => change({ generate: isOn })}>
            Generate code on result
          </Check>
          <Check isOn={chain} set={(isOn) => change({ chain: isOn })}>
            Rerun what was earlier run on them
          </Check>
          <Check isOn={prune} set={(isOn) => change({ prune: isOn })}>
            Prune edited ones without a source
          </Check>
          <label class="field">
            <span>On conflict</span>
            <select
              value={onConflict ?? ''}
              onChange={(event) =>
                change({ onConflict: (event.currentTarget.value || undefined) as Form['onConflict'] })
              }
            >
              <option value="">Project's default</option>
              <option value="keep">Keep the hand edit</option>
              <option value="overwrite">Overwrite it</option>
              <option value="fail">Stop</option>
            </select>
          </label>
        </div>
        <div class="bar foot">
          <button
            class="primary"
            disabled={!request || isBusy}
            title={request ? undefined : 'Choose an element and a transformation'}
            onClick={() => request && void preview(request)}
          >
            Preview
          </button>
          {project.isConfigured && (
            <button disabled={isBusy} title="Everything in mda.config.yaml" onClick={() => void preview(configured)}>
              Preview mda run
            </button>
          )}
        </div>
      </section>
      <section class="stack grow" aria-label="Preview">
        <Outcome requests={[request, configured]} />
      </section>
    </div>
  );
}
