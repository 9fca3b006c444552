import type { VNode } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { controls } from '../../wording';
import { useAnswer } from '../api';
import { NoSource } from '../browse/no-model';
import { useSelectedRow } from '../browse/tree-state';
import { Check } from '../parts';
import { Problems } from '../problems/problems';
import { stampsOfModel, stampsOfRun, trees, type ProjectFacts } from '../state';
import { UnsavedDrafts } from '../templates/unsaved-drafts';
import { Elements, Entries } from './elements';
import { formOf, policy, setPolicy, type Form } from './form';
import { isBusy, Outcome, preview } from './outcome';
import { scopeOf } from './scope';
import { AddStep, Steps } from './steps';

function useScope({ source, entry, children, ticks, job }: Form) {
  const row = useSelectedRow();
  const request = { model: job.model, entry: job.entry, children };
  const { value, diagnostics, isLoading } = useAnswer('sources/selection', request, stampsOfModel(job.model));
  const rows = trees.value.get(source.name)?.value;
  const isOwn = value?.model === job.model && value.entry === job.entry;
  const scope = useMemo(
    () =>
      rows && isOwn
        ? scopeOf(rows, row?.guid, children, { ...value, selector: entry?.selector ?? {} }, ticks)
        : undefined,
    [rows, row?.guid, children, value, isOwn, ticks],
  );
  return { scope, diagnostics, isLoading: isLoading || row === undefined };
}

function Transformations({ form, project }: { form: Form; project: ProjectFacts }): VNode {
  const { value, diagnostics } = useAnswer('sources/settings', form.job, stampsOfRun());
  // A value that is refused must not take away the field in which it can be mended.
  const lastGood = useRef(value);
  const inForce = (lastGood.current = value ?? lastGood.current);
  const props = {
    steps: form.steps,
    inForce,
    transformations: project.transformations,
    set: (steps: Form['steps']) => form.change({ steps }),
  };
  return (
    <>
      <h3>Transformations</h3>
      <Steps {...props} />
      <AddStep label="Add a transformation…" {...props} />
      {trees.value.get(form.source.name)?.value && <Problems of={diagnostics} />}
    </>
  );
}

function Results({ generate }: { generate: boolean }): VNode {
  const { chain, prune, onConflict } = policy.value;
  return (
    <>
      <h3>Results</h3>
      <Check isOn={generate} set={(isOn) => setPolicy({ generate: isOn })}>
        {controls.generate}
      </Check>
      <Check isOn={chain} set={(isOn) => setPolicy({ chain: isOn })}>
        {controls.chain}
      </Check>
      <Check isOn={prune} set={(isOn) => setPolicy({ prune: isOn })}>
        {controls.prune}
      </Check>
      <label class="field">
        <span>{controls.onConflict}</span>
        <select
          value={onConflict ?? ''}
          onChange={(event) => setPolicy({ onConflict: (event.currentTarget.value || undefined) as typeof onConflict })}
        >
          <option value="">Project's default</option>
          <option value="keep">Keep the hand edit</option>
          <option value="overwrite">Overwrite it</option>
          <option value="fail">Stop</option>
        </select>
      </label>
    </>
  );
}

function SourceTransform({ project, form }: { project: ProjectFacts; form: Form }): VNode {
  const { generate = project.generates, chain, onConflict, prune } = policy.value;
  const { scope, diagnostics, isLoading } = useScope(form);
  const configured = { onConflict, prune };
  const request =
    scope && scope.ticked.size > 0 && form.steps.length > 0
      ? { ...configured, job: { ...form.job, ...scope.selector, generate, chain } }
      : undefined;
  return (
    <div class="columns">
      <section class="stack settings" aria-label="Settings">
        <div class="bar">
          <h2>{scope?.row.depth ? scope.row.name : form.source.name}</h2>
          {form.isChanged && form.entry && (
            <button class="link" onClick={form.reset}>
              Back to the config
            </button>
          )}
        </div>
        <div class="scroll">
          <Entries form={form} />
          {scope ? (
            <Elements scope={scope} setTicks={(ticks) => form.change({ ticks })} />
          ) : (
            <Problems of={diagnostics} />
          )}
          <Check isOn={form.children} set={(children) => form.change({ children })}>
            Include child packages
          </Check>
          <Transformations key={`${form.job.entry} ${form.job.model}`} {...{ form, project }} />
          <Results generate={generate} />
        </div>
        <div class="bar foot">
          <button
            class="primary"
            disabled={!request || isLoading || isBusy.value}
            title={request ? undefined : 'Choose an element and a transformation'}
            onClick={() => request && void preview(request)}
          >
            Preview
          </button>
          {project.isConfigured && (
            <button
              disabled={isBusy.value}
              title="Everything in mda.config.yaml"
              onClick={() => void preview(configured)}
            >
              {controls.previewRun}
            </button>
          )}
        </div>
      </section>
      <section class="stack grow" aria-label="Preview">
        <UnsavedDrafts />
        <Outcome requests={[request, configured]} />
      </section>
    </div>
  );
}

export function TransformView({ project }: { project: ProjectFacts }): VNode {
  const form = formOf(project);
  return form ? <SourceTransform {...{ project, form }} /> : <NoSource project={project} />;
}
