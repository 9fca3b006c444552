import { ModelNames } from '@mdakit/codegen';
import { namingOf } from '@mdakit/declarations';
import { indexOf, type Model } from '@mdakit/model';
import { formerNamesIn, type Baseline } from '@mdakit/synchronizer';
import type { ExpandInput } from '@mdakit/template-engine';
import { effectiveOptions, type Options } from './catalogue/options';
import type { Transformation } from './catalogue/transformations';
import type { Config } from './config';
import { classFilesOf } from './file-sets/class-files';
import { takenOptions, type Leader } from './following';
import type { Registry } from './registry';
import type { Selection } from './selection';

export interface Tools {
  readonly registry: Registry;
  readonly config: Pick<Config, 'types' | 'stereotypes'>;
}

export interface StepToRun {
  readonly transformation: Transformation;
  readonly options: Options;
  /** Of its earlier runs, whose results keep their names when a name clash arises. */
  readonly baseline?: Baseline | undefined;
  /** What it follows. Without it, it follows what that transformation would give afresh. */
  readonly leader?: Leader | undefined;
}

/** What an Enterprise Architect project's own settings say for options of the transformation. */
function projectOptions({ transformation, options }: StepToRun, { repository }: Model): Options {
  const settings = { ...repository?.options, ...options };
  return Object.fromEntries(
    Object.entries(transformation.options).flatMap(([name, { projectOption = '' }]) => {
      const value = settings[projectOption];
      return value === undefined ? [] : [[name, value]];
    }),
  );
}

/** The value of every option, as a step's templates see it. */
export function optionsInForce(registry: Registry, step: StepToRun, model: Model): Options {
  const { transformation, leader } = step;
  return {
    ...effectiveOptions(registry, transformation, { ...projectOptions(step, model), ...step.options }),
    ...(leader && takenOptions(registry, transformation, leader)),
  };
}

/** All that a step's templates get. */
export function expandInput({ registry, config }: Tools, step: StepToRun, selection: Selection): ExpandInput {
  const { transformation, leader } = step;
  const options = optionsInForce(registry, step, selection.model);
  const formerNames = step.baseline && formerNamesIn(step.baseline);
  const namesIn = (language: string, model: Model): ModelNames | undefined => {
    const rules = registry.generators.find(({ naming }) => naming?.language.toLowerCase() === language.toLowerCase());
    // A set that writes files has names of its own, which need no language to be named.
    const policy =
      transformation.writes && language === '' ? namingOf(transformation.language) : rules?.naming?.policy(options);
    const index = indexOf(model);
    return policy && new ModelNames(index, policy, index.elements, formerNames);
  };
  return {
    model: selection.model,
    selection,
    listed: selection.listed,
    set: step.transformation,
    options,
    classFiles: classFilesOf(transformation, selection),
    types: { tables: registry.typeTables, mappings: config.types, stereotypes: config.stereotypes },
    macros: registry.macros,
    followed: leader && { results: leader.results, namespace: leader.transformation.namespace, extensions: registry },
    naming: (language, model = selection.model) => namesIn(language, model),
  };
}
