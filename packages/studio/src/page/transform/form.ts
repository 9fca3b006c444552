/** What Transform is set to. It outlasts a look at another view, and the live output of Templates runs with it. */
import type { Plan } from '@mdakit/pipeline';
import { signal } from '@preact/signals';
import { address } from '../address';
import type { RequestOf } from '../api';
import { put } from '../kept-in-tab';
import type { ProjectFacts } from '../state';
import type { Ticks } from './scope';

/** Whatever is absent is as the config says. */
interface Choices {
  readonly steps?: readonly Plan[];
  readonly ticks?: Ticks;
  readonly children?: boolean;
}

interface Policy extends Pick<RequestOf<'runs/preview'>, 'onConflict' | 'prune'> {
  readonly generate?: boolean;
  readonly chain: boolean;
}

/** For each source, or each of its entries in the config. */
const choices = signal<ReadonlyMap<string, Choices>>(new Map());

export const policy = signal<Policy>({ chain: false, prune: false });
export const setPolicy = (part: Partial<Policy>): void => void (policy.value = { ...policy.value, ...part });

type Source = ProjectFacts['sources'][number];

export interface Form {
  readonly source: Source;
  readonly entry: Source['entries'][number] | undefined;
  readonly steps: readonly Plan[];
  readonly ticks: Ticks | undefined;
  readonly children: boolean;
  /** It is no longer just what the config says. */
  readonly isChanged: boolean;
  readonly job: RequestOf<'sources/settings'>;
  readonly change: (part: Choices) => void;
  readonly reset: () => void;
}

/** Of the selected source, or else the first. Unless an entry was chosen, it is the first with the `wanted` step. */
export function formOf({ sources }: ProjectFacts, wanted?: string): Form | undefined {
  const source = sources.find(({ name }) => name === address.value.model) ?? sources[0];
  if (!source) return undefined;
  const has = ({ name, chain }: Plan): boolean => name === wanted || chain.some(has);
  const named = source.entries.filter(({ position }) => String(position) === address.value.entry);
  const entries = [...named, ...source.entries];
  const entry = entries.find(({ plan }) => plan.some(has)) ?? entries[0];
  const key = `${entry?.position} ${source.name}`;
  const chosen = choices.value.get(key);
  const steps = chosen?.steps ?? entry?.plan ?? [];
  return {
    source,
    entry,
    steps,
    ticks: chosen?.ticks,
    children: chosen?.children ?? entry?.selector.children ?? true,
    isChanged: chosen !== undefined,
    job: { model: source.name, entry: entry?.position, transformations: [...steps] },
    change: (part: Choices): void => put(choices, key, { ...choices.value.get(key), ...part }),
    reset: (): void => put(choices, key, undefined),
  };
}
