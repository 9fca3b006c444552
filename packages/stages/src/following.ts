/** What a transformation that follows another asks of it, and takes from it. */
import { foldName, type Model } from '@mdakit/model';
import { effectiveOptions, type Options } from './catalogue/options';
import { findTransformation, type Transformation } from './catalogue/transformations';
import type { Registry } from './registry';

interface Use {
  readonly transformation: Transformation;
  readonly options: Options;
}

/** The results that a follower reads, and the options with which they were made. */
export interface Leader extends Use {
  readonly results: Model;
}

/** With the namespace of the use that is followed. */
export function leaderOf(registry: Registry, { transformation, options }: Use): Transformation | undefined {
  if (!transformation.follows) return undefined;
  const leader = findTransformation(registry, transformation.follows.transformation);
  const as = options['follows'];
  return as ? { ...leader, namespace: `${leader.namespace} ${as}` } : leader;
}

/** The options that a follower needs of its leader and that this lacks. */
export function unmetNeeds(registry: Registry, follower: Transformation, { transformation, options }: Use): Options {
  const effective = effectiveOptions(registry, transformation, options);
  const isUnmet = ([name, value]: [string, string]): boolean => {
    const values = transformation.options[name]?.values;
    return values ? values.indexOf(effective[name] ?? '') < values.indexOf(value) : effective[name] !== value;
  };
  return Object.fromEntries(Object.entries(follower.follows?.needs ?? {}).filter(isUnmet));
}

/** In place of the same options in any other spelling. */
export function withOptions(options: Options, more: Options): Options {
  const replaced = new Set(Object.keys(more).map(foldName));
  return { ...Object.fromEntries(Object.entries(options).filter(([name]) => !replaced.has(foldName(name)))), ...more };
}

export function takenOptions(registry: Registry, follower: Transformation, leader: Use): Options {
  const effective = effectiveOptions(registry, leader.transformation, leader.options);
  return Object.fromEntries((follower.follows?.takes ?? []).map((name) => [name, effective[name] ?? '']));
}
