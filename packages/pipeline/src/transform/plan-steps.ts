import {
  findTransformation,
  optionsUsedBy,
  type Options,
  type Registry,
  type Selector,
  type Step,
  type StepSettings,
  type Transformation,
} from '@mdakit/stages';
import type { RunRecord } from '@mdakit/store';

export interface PlannedStep {
  /** With the namespace that this use of it has. */
  readonly transformation: Transformation;
  readonly as?: string;
  readonly target?: string;
  /** As it was stated, until `planWithOutputs` has made it relative to the project. */
  readonly output?: string;
  readonly selector?: Selector;
  readonly options: Options;
  readonly chain: readonly PlannedStep[];
}

function settingsOf(step: Step): StepSettings {
  const settings = typeof step === 'string' ? { name: step } : step;
  const [name = '', ...rest] = settings.name.split(':').map((part) => part.trim());
  // In `java:junit` with options, the options are the last one's.
  return rest.length === 0 ? { ...settings, name } : { name, chain: [{ ...settings, name: rest.join(':') }] };
}

function selectorOf(all: readonly StepSettings[]): Selector | undefined {
  const lists = (['packages', 'elements', 'exclude'] as const)
    .map((key) => [key, all.flatMap((settings) => settings[key] ?? [])] as const)
    .filter(([, names]) => names.length > 0);
  return lists.length > 0 ? Object.fromEntries(lists) : undefined;
}

/** Resolves names, and joins steps that name the same transformation, as `java:junit,java:nunit` does. */
export function planSteps(registry: Registry, steps: readonly Step[]): PlannedStep[] {
  const joined = new Map<string, { transformation: Transformation; all: StepSettings[] }>();
  for (const settings of steps.map(settingsOf)) {
    const found = findTransformation(registry, settings.name);
    const namespace = settings.as === undefined ? found.namespace : `${found.namespace} ${settings.as}`;
    joined.set(namespace, {
      transformation: { ...found, namespace },
      all: [...(joined.get(namespace)?.all ?? []), settings],
    });
  }
  return [...joined.values()].map(({ transformation, all }) => {
    const as = all[0]?.as;
    const stated = all.flatMap(({ db, options }) => Object.entries({ ...options, ...(db !== undefined && { db }) }));
    return {
      transformation,
      as,
      target: all.findLast(({ target }) => target !== undefined)?.target,
      output: all.findLast(({ output }) => output !== undefined)?.output,
      selector: selectorOf(all),
      options: { ...(as !== undefined && { folder: as }), ...Object.fromEntries(stated) },
      chain: planSteps(
        registry,
        all.flatMap(({ chain = [] }) => chain),
      ),
    };
  });
}

export function targetPath(target: string | undefined): string[] {
  return (target ?? '').split('.').filter((name) => name.trim() !== '');
}

export function allSteps(steps: readonly PlannedStep[]): PlannedStep[] {
  return steps.flatMap((step) => [step, ...allSteps(step.chain)]);
}

export interface Overrides {
  readonly options: Options;
  /** By the transformation's own name. */
  readonly targets: ReadonlyMap<string, string>;
  readonly outputs: ReadonlyMap<string, string>;
  /** What the config states for all its steps. */
  readonly shared: Options;
  /** The steps of the config. */
  readonly configured: readonly PlannedStep[];
  /** Those of them that are for the command's model. */
  readonly ofModel: readonly PlannedStep[];
}

/** For a single command: what was remembered, under what the config says, under what the command says. */
export function withOverrides(
  step: PlannedStep,
  runs: ReadonlyMap<string, RunRecord>,
  overrides: Overrides,
): PlannedStep {
  const { name, namespace } = step.transformation;
  const remembered = runs.get(namespace);
  const isSame = ({ transformation }: PlannedStep): boolean => transformation.namespace === namespace;
  const configured = overrides.configured.find(isSame);
  return {
    ...step,
    target: overrides.targets.get(name) ?? step.target ?? configured?.target ?? remembered?.target,
    output: overrides.outputs.get(name) ?? step.output ?? configured?.output ?? remembered?.output,
    selector: step.selector ?? overrides.ofModel.find(isSame)?.selector,
    options: {
      ...remembered?.options,
      ...optionsUsedBy(step.transformation, overrides.shared),
      ...configured?.options,
      ...step.options,
      ...optionsUsedBy(step.transformation, overrides.options),
    },
    chain: step.chain.map((next) => withOverrides(next, runs, overrides)),
  };
}
