/** What a run of some steps on a source would select, and with which options it would run them. */
import { unwrap, type Guid, type Report } from '@mdakit/model';
import { rehearse, settingsInForce, type Rehearsal, type RehearsalRequest } from '@mdakit/pipeline';
import { select, type StepSettings } from '@mdakit/stages';
import * as z from 'zod';
import { call, quietly } from './call';
import type { Entry, ModelId, Source, Workspace } from './workspace';

export const step: z.ZodType<StepSettings> = z.object({
  name: z.string(),
  as: z.string().optional(),
  target: z.string().optional(),
  options: z.record(z.string(), z.string()).optional(),
  chain: z.lazy(() => z.array(step)).optional(),
});

const ofEntry = z.object({ model: z.string(), entry: z.number().optional() });

/** The steps as Transform has them. */
export const job = ofEntry.extend({ transformations: z.array(step) });
type Job = z.infer<typeof job>;

const entryOf = ({ entries }: Source, wanted: number | undefined): Entry | undefined =>
  entries.find(({ position }) => position === wanted);

export const settings = call(job, async (request, workspace, report) => {
  const [{ path }, model] = [await workspace.source(request.model), await workspace.model(request.model, quietly)];
  return unwrap(await settingsInForce(await workspace.project(quietly), { ...request, model: path }, model), report);
});

/** `covered` is what the entry's packages and elements hold, where it names any. `excluded` is a part of that. */
export const configuredSelection = call(
  ofEntry.extend({ children: z.boolean() }),
  async (
    { model: id, entry, children },
    workspace,
  ): Promise<{ model: ModelId; entry?: number; covered?: Guid[]; excluded: Guid[] }> => {
    const model = await workspace.model(id, quietly);
    const selector = { ...entryOf(await workspace.source(id), entry)?.selector, children };
    const covered = [...select(model, { ...selector, exclude: [] }).elements];
    const { elements } = select(model, selector);
    const isNarrowed = Boolean(selector.packages?.length ?? 0) || Boolean(selector.elements?.length);
    return {
      model: id,
      entry,
      covered: isNarrowed ? covered : undefined,
      excluded: covered.filter((guid) => !elements.has(guid)),
    };
  },
);

/** A step of a job, ready to run on one of the studio's models. `on` says which results, where the model is those. */
export async function rehearsalOf(
  workspace: Workspace,
  id: ModelId,
  asked: Pick<RehearsalRequest, 'step' | 'on' | 'selector'> & { readonly job?: Job | undefined },
  report: Report,
): Promise<Rehearsal> {
  const { job, ...rest } = asked;
  const name = job?.model ?? id;
  const source = name === '' ? undefined : await workspace.source(name);
  const selector = source && id !== '' ? entryOf(source, job?.entry)?.selector : undefined;
  const request = {
    model: source?.path ?? '',
    entry: job?.entry,
    transformations: job?.transformations ?? [],
    selector,
    ...rest,
  };
  const model = await workspace.joined(id);
  return workspace.derived('rehearsal', [id, request], report, (project) => rehearse(project, request, model));
}
