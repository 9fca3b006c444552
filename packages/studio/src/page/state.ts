import type { Diagnostic } from '@mdakit/model';
import { signal } from '@preact/signals';
import { ask, type Answer, type ValueOf } from './api';

export type ProjectFacts = ValueOf<'templates/project'>;

export const trees = signal<ReadonlyMap<string, Answer<ValueOf<'results/tree'>>>>(new Map());
export const stamps = signal<ValueOf<'disk/stamps'> | undefined>(undefined);
/** Why the server does not answer. */
export const outage = signal<readonly Diagnostic[]>([]);

/** The names of the sources, and the empty one of the results. */
export const modelsOf = ({ sources }: ProjectFacts): string[] => [...sources.map(({ name }) => name), ''];

/** What a model's content depends on. The diagrams of the results start from those of the sources. */
export function stampsOfModel(model: string | undefined): unknown[] {
  return [stamps.value?.config, stamps.value?.sources, model === '' && stamps.value?.results];
}

/** What a run depends on. */
export function stampsOfRun(): unknown[] {
  return [...stampsOfModel(''), stamps.value?.templates];
}

export async function lookAtDisk(): Promise<void> {
  const result = await ask('disk/stamps', {});
  if (result.diagnostics.length !== outage.value.length) outage.value = result.diagnostics;
  if (result.ok && JSON.stringify(result.value) !== JSON.stringify(stamps.value)) stamps.value = result.value;
}

/** A large project takes longer to look at, and is looked at less often. */
export async function followDisk(): Promise<void> {
  const start = performance.now();
  const isFirst = !stamps.value;
  if (isFirst || !document.hidden) await lookAtDisk();
  setTimeout(followDisk, isFirst ? 0 : Math.min(5000, Math.max(600, 4 * (performance.now() - start))));
}
