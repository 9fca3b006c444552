import type { Model, Report } from '@mdakit/model';
import type { PendingFiles } from '@mdakit/project';
import { soundSelection, type Selection, type Selector } from '@mdakit/stages';
import { refuseClashes, rememberSource, type ProjectState } from '@mdakit/store';
import { withoutAdoptedResults } from '../adoption/without-results';
import type { Project } from '../open-project';
import { resolvedAgainst } from './joint-runs';
import { reportOwnTemplates } from './own-templates';
import { readSource, type SourceSettings } from './read-source';

export interface SourceRequest {
  readonly source: SourceSettings;
  readonly selector: Selector;
}

interface SourceContext {
  readonly project: Project;
  readonly files: PendingFiles;
  readonly state: ProjectState;
  readonly report: Report;
  readonly prune?: boolean | undefined;
}

/** Reads the models of a run, gives their parts the identities that the project knows them by, and selects. */
export async function takeSources<Request extends SourceRequest>(
  requests: readonly Request[],
  { project, files, state, report, prune = false }: SourceContext,
): Promise<(Request & { readonly selection: Selection })[]> {
  const readings: { request: Request; read: Model }[] = [];
  for (const request of requests) {
    const read = await readSource(project, request.source, report);
    reportOwnTemplates(read, project.registry, request.source.name, report);
    readings.push({ request, read: withoutAdoptedResults(read, state.adoptions.values()) });
  }
  const inRun = readings.map(({ read }) => read.root.guid);
  const others = new Map<string, Model>();
  const identified = readings.map(({ request, read }) => {
    const { name, path } = request.source;
    const model = rememberSource(files, read, { file: name, prune, report, inRun });
    others.delete(path);
    refuseClashes(model, [...others.values()], name);
    others.set(path, model);
    return { request, model };
  });
  return identified.map(({ request, model }) => {
    const joined = resolvedAgainst(model, [...others.values()]);
    return { ...request, selection: soundSelection(joined, request.selector, report) };
  });
}
