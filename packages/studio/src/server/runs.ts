import { randomUUID } from 'node:crypto';
import { join, relative } from 'node:path';
import { fail, unwrap, type Result } from '@mdakit/model';
import { Inputs, run, transform, type Outcome, type Project } from '@mdakit/pipeline';
import * as z from 'zod';
import { previewOutdated } from '../messages';
import { call } from './call';
import { step } from './settings';
import type { Workspace } from './workspace';

const request = z.object({
  onConflict: z.enum(['keep', 'overwrite', 'fail']).optional(),
  prune: z.boolean(),
  /** Without it, what the config says. */
  job: z
    .object({
      model: z.string(),
      entry: z.number().optional(),
      transformations: z.array(step).min(1),
      packages: z.array(z.string()),
      elements: z.array(z.string()),
      exclude: z.array(z.string()),
      children: z.boolean(),
      generate: z.boolean(),
      chain: z.boolean(),
    })
    .optional(),
});

interface Run {
  readonly inputs: Inputs;
  readonly perform: (
    project: Project,
    settings: { dryRun: boolean; keepIntermediary?: boolean },
  ) => Promise<Result<Outcome>>;
}

interface Previewed extends Run {
  readonly id: string;
  readonly outcome: Outcome;
}

/** Only the latest can be applied: a large one holds hundreds of megabytes. */
let latest: Previewed | undefined;

const previewed = (id: string): Previewed => (latest?.id === id ? latest : fail(previewOutdated()));

const mostChanges = 2000;
const urgency = ['conflict', 'stale', 'removed', 'kept', 'updated', 'created'];

/** An outcome without its diffs, and with the changes that need attention first. */
function summaryOf({ steps, files }: Outcome) {
  return {
    steps: steps.map(({ changes, ...rest }) => ({
      ...rest,
      counts: urgency.map((action) => ({ action, count: changes.filter((change) => change.action === action).length })),
      changes: urgency.flatMap((action) => changes.filter((change) => change.action === action)).slice(0, mostChanges),
    })),
    files: files.map(({ path, action }) => ({ path, action })),
  };
}

/** The run that a request means, and what it is computed from. */
async function runOf({ job, onConflict, prune }: z.infer<typeof request>, workspace: Workspace): Promise<Run> {
  // Spelt as on the command line, so that each finds what the other has cached.
  const policy = { onConflict, prune: prune || undefined };
  const inputs = new Inputs();
  const { migrations, ...read } = workspace.areas;
  inputs.add(...Object.values(read).flat());
  const source = job && (await workspace.source(job.model));
  inputs.add(...(source ? [source] : await workspace.sources()).map(({ path }) => path));
  const perform: Run['perform'] = (project, settings) =>
    job && source
      ? transform(project, { ...job, ...policy, ...settings, model: source.path, encoding: source.encoding })
      : run(project, { ...policy, ...settings });
  return { inputs, perform };
}

export const preview = call(request, async (asked, workspace, report) => {
  latest = undefined;
  const { inputs, perform } = await runOf(asked, workspace);
  const project = await workspace.projectFor(inputs, report);
  const outcome = unwrap(await perform(project, { dryRun: true }), report);
  // An output that no run has recorded yet is known only now.
  inputs.add(...(outcome.outputs ?? []).map((output) => join(project.folder, output)));
  latest = { id: randomUUID(), inputs, outcome, perform };
  return { id: latest.id, ...summaryOf(outcome) };
});

const longestText = 2_000_000;
const shownOf = (text = '') => ({ text: text.slice(0, longestText), isCut: text.length > longestText });

/** The diff of a file. */
export const previewText = call(z.object({ id: z.string(), of: z.string() }), async ({ id, of }) =>
  shownOf(previewed(id).outcome.files.find(({ path }) => path === of)?.diff),
);

let intermediaries: { readonly id: string; readonly steps: Outcome['steps'] } | undefined;

/** The text of a step, by its position. It takes a run of its own, since a preview expands only what has changed. */
export const intermediaryText = call(
  z.object({ id: z.string(), request, of: z.number() }),
  async ({ id, request, of }, workspace) => {
    if (intermediaries?.id !== id) {
      const shownByPreview = (): void => undefined;
      const { inputs, perform } = await runOf(request, workspace);
      const project = await workspace.projectFor(inputs, shownByPreview);
      const { steps } = unwrap(await perform(project, { dryRun: true, keepIntermediary: true }), shownByPreview);
      intermediaries = { id, steps };
    }
    return shownOf(intermediaries.steps[of]?.intermediary);
  },
);

/** Equal inputs give equal results, so a run writes what was previewed if nothing changes until it commits. */
export const apply = call(z.object({ id: z.string() }), async ({ id }, workspace, report) => {
  const { inputs, perform } = previewed(id);
  const refuseIfChanged = (): void => {
    const path = inputs.changed();
    if (path !== undefined) fail(previewOutdated(undefined, { file: relative('.', path) }));
  };
  refuseIfChanged();
  const onProgress = (activity: string): void => (activity === 'write' ? refuseIfChanged() : undefined);
  const { files } = unwrap(
    await perform(await workspace.projectFor(inputs, report, { onProgress }), { dryRun: false }),
    report,
  );
  return { written: files.filter(({ action }) => action !== 'kept' && action !== 'left').length };
});
