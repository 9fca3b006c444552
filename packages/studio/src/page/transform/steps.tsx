import type { Plan } from '@mdakit/pipeline';
import type { TransformationEntry } from '@mdakit/template-tools';
import type { VNode } from 'preact';
import type { ValueOf } from '../api';

interface Context {
  readonly transformations: readonly TransformationEntry[];
  readonly remembered: ValueOf<'results/remembered'>;
  /** The config's. */
  readonly conventions: string | undefined;
}

/** Each option with its stated value, as its rule spells it, and its default under the stated conventions. */
function shownOptions(rules: TransformationEntry['options'], stated: Readonly<Record<string, string>>) {
  const valueOf = (option: string): string => {
    const value = stated[option] ?? '';
    return rules[option]?.values?.find((one) => one.toLowerCase() === value.toLowerCase()) ?? value;
  };
  const conventions = valueOf('conventions') || (rules['conventions']?.default ?? '');
  return Object.entries(rules).map(([option, rule]) => ({
    option,
    rule,
    value: valueOf(option),
    fallback: rule.byEdition?.[valueOf('edition')] ?? rule.byConventions?.[conventions] ?? rule.default ?? '',
  }));
}

function StepSettings({
  step,
  set,
  ...context
}: Context & { step: Plan; set: (step: Plan | undefined) => void }): VNode {
  const { name, as, target, options, chain } = step;
  const entry = context.transformations.find((one) => one.name === name);
  const last = context.remembered.find((run) => run.transformation === name && run.as === as);
  const output = step.output ?? last?.output;
  const stated = { ...last?.options, ...(context.conventions && { conventions: context.conventions }), ...options };
  const setOption = (option: string, value: string): void => set({ ...step, options: { ...options, [option]: value } });
  return (
    <div class="step" role="group" aria-label={as ?? name}>
      <details>
        <summary title={entry?.description}>
          <b>{as ? `${name} as ${as}` : name}</b>{' '}
          <span class="faint">{(target ?? last?.target) && `into ${target ?? last?.target}`}</span>
        </summary>
        <p class="faint">{entry?.description}</p>
        {output && <p class="faint">Its code goes to {output}.</p>}
        <label class="field">
          <span>Target package</span>
          <input
            value={target ?? last?.target ?? ''}
            placeholder="The root"
            onInput={(event) => set({ ...step, target: event.currentTarget.value })}
          />
        </label>
        {shownOptions(entry?.options ?? {}, stated).map(({ option, rule, value, fallback }) => (
          <label class="field" title={rule.description}>
            <span>{option}</span>
            {rule.values ? (
              <select value={value || fallback} onChange={(event) => setOption(option, event.currentTarget.value)}>
                {[...new Set([...rule.values, value || fallback])].map((one) => (
                  <option>{one}</option>
                ))}
              </select>
            ) : (
              <input
                value={value}
                placeholder={fallback}
                onInput={(event) => setOption(option, event.currentTarget.value)}
              />
            )}
          </label>
        ))}
        <AddStep
          label={`Then run on the results of ${name}…`}
          steps={chain}
          set={(next) => set({ ...step, chain: next })}
          {...context}
        />
      </details>
      <button type="button" class="quiet" aria-label={`Remove ${name}`} onClick={() => set(undefined)}>
        ×
      </button>
      <Steps steps={chain} set={(next) => set({ ...step, chain: next })} {...context} />
    </div>
  );
}

type ListProps = Context & { steps: readonly Plan[]; set: (steps: readonly Plan[]) => void };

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
export function Steps({ steps, set, ...context }: ListProps): VNode {
  return (
    <>
      {steps.map((step) => (
        <StepSettings
          key={`${step.name} ${step.as}`}
          step={step}
          set={(next) => set(steps.flatMap((one) => (one === step ? (next ?? []) : one)))}
          {...context}
        />
      ))}
    </>
  );
}
