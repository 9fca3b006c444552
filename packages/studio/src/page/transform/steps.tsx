import type { OptionInForce, Plan, SettingsInForce } from '@mdakit/pipeline';
import type { TransformationEntry } from '@mdakit/template-tools';
import type { VNode } from 'preact';
import { selectorText } from './elements';

interface Context {
  readonly transformations: readonly TransformationEntry[];
}

interface OptionProps {
  readonly option: OptionInForce;
  /** What the step itself says. */
  readonly stated: string | undefined;
  readonly set: (value: string) => void;
}

/** It shows the value that a run would use, which is not always the one that was chosen. */
function Option({ option, stated, set }: OptionProps): VNode {
  const { name, value, values, description, takenFrom, neededBy } = option;
  const isTaken = takenFrom !== undefined;
  // A choice that nothing can overrule is shown before the server has answered.
  const chosen = isTaken || neededBy.length > 0 ? undefined : values?.find((one) => one === stated);
  return (
    <label class="field" title={description}>
      <span>{name}</span>
      {values ? (
        <select
          aria-label={name}
          value={chosen ?? value}
          disabled={isTaken}
          onChange={(event) => set(event.currentTarget.value)}
        >
          {[...new Set([...values, value])].map((one) => (
            <option key={one}>{one}</option>
          ))}
        </select>
      ) : (
        <input
          aria-label={name}
          value={isTaken ? value : (stated ?? value)}
          disabled={isTaken}
          onInput={(event) => set(event.currentTarget.value)}
        />
      )}
      {isTaken && <small>Taken from {takenFrom}</small>}
      {neededBy.length > 0 && <small>Needed by {neededBy.join(' and ')}</small>}
    </label>
  );
}

type StepProps = Context & { step: Plan; inForce: SettingsInForce | undefined; set: (step: Plan | undefined) => void };

function StepSettings({ step, inForce, set, ...context }: StepProps): VNode {
  const { name, as, options, chain } = step;
  const entry = context.transformations.find((one) => one.name === name);
  const target = step.target ?? inForce?.target;
  const following = {
    steps: chain,
    inForce: inForce?.chain,
    set: (next: readonly Plan[]) => set({ ...step, chain: next }),
    ...context,
  };
  return (
    <div class="step" role="group" aria-label={as ?? name}>
      <details>
        <summary title={entry?.description}>
          <b>{as ? `${name} as ${as}` : name}</b>{' '}
          <span class="faint">
            {[target && `into ${target}`, selectorText(inForce?.selector)].filter(Boolean).join(' · ')}
          </span>
        </summary>
        <p class="faint">{entry?.description}</p>
        {inForce?.output && <p class="faint">Its code goes to {inForce.output}.</p>}
        <label class="field">
          <span>Target package</span>
          <input
            value={target ?? ''}
            placeholder="The root"
            onInput={(event) => set({ ...step, target: event.currentTarget.value })}
          />
        </label>
        {inForce?.options.map((option) => (
          <Option
            key={option.name}
            option={option}
            stated={options[option.name]}
            set={(value) => set({ ...step, options: { ...options, [option.name]: value } })}
          />
        ))}
        <AddStep label={`Then run on the results of ${name}…`} {...following} />
      </details>
      <button type="button" class="quiet" aria-label={`Remove ${name}`} onClick={() => set(undefined)}>
        ×
      </button>
      <Steps {...following} />
    </div>
  );
}

type ListProps = Context & {
  steps: readonly Plan[];
  inForce: readonly SettingsInForce[] | undefined;
  set: (steps: readonly Plan[]) => void;
};

export function AddStep({ label, steps, set, transformations }: ListProps & { label: string }): VNode {
  return (
    <select
      class="add"
      aria-label={label}
      value=""
      onChange={({ currentTarget }) => {
        set([...steps, { name: currentTarget.value, options: {}, chain: [] }]);
        currentTarget.value = '';
      }}
    >
      <option value="" disabled>
        {label}
      </option>
      {transformations
        .filter(({ name }) => !steps.some((step) => step.name === name && !step.as))
        .map(({ name }) => (
          <option key={name}>{name}</option>
        ))}
    </select>
  );
}

/** Transformations with their settings, and below each what runs on its results. */
export function Steps({ steps, inForce, set, ...context }: ListProps): VNode {
  return (
    <>
      {steps.map((step) => (
        <StepSettings
          key={`${step.name} ${step.as}`}
          step={step}
          inForce={inForce?.find(({ name, as }) => name === step.name && as === step.as)}
          set={(next) => set(steps.flatMap((one) => (one === step ? (next ?? []) : one)))}
          {...context}
        />
      ))}
    </>
  );
}
