import { attempt, unwrap, type Diagnostic, type Guid, type Model, type Result } from '@mdakit/model';
import { decodeText } from '@mdakit/model-io';
import { readRequired } from '@mdakit/project';
import { ProjectState, readOutlines, rememberSource, type RunRecord } from '@mdakit/store';
import { handEdits } from '@mdakit/synchronizer';
import { Tracer } from '../commands/trace';
import type { Project } from '../open-project';
import { attemptInProject } from '../session';
import { readSource, type SourceSettings } from '../sources/read-source';

export type Mark = 'edited' | 'added' | 'stale';

export interface Results {
  /** Empty before the first run. */
  readonly model: Model;
  /** How its parts differ from what was generated. */
  readonly marks: ReadonlyMap<Guid, Mark>;
  readonly runs: readonly RunRecord[];
}

const readOnly = { readOnly: true };

/** A source model with the GUIDs that the project's results know its parts by, and with its diagrams. */
export function readKnownSource(project: Project, source: SourceSettings): Promise<Result<Model>> {
  return attemptInProject(project, readOnly, async (files, report) =>
    // A probable rename stops a run, but is no reason not to look.
    rememberSource(files, await readSource(project, { ...source, diagrams: true }, report), {
      file: source.name,
      prune: true,
    }),
  );
}

/** The probable renames in a known source, at which a run would stop. */
export async function probableRenamesIn(project: Project, model: Model, file: string): Promise<Diagnostic[]> {
  if (!model.idsFromNames) return [];
  const { diagnostics } = await attemptInProject(project, readOnly, async (files) =>
    rememberSource(files, model, { file, prune: false }),
  );
  return diagnostics.filter(({ code }) => code === 'probable-rename');
}

/** A file as the readers of text formats see it. */
export function readSourceText({ path, name, encoding }: SourceSettings): Result<string> {
  return attempt((report) => unwrap(decodeText({ name, bytes: readRequired(path, name) }, encoding), report));
}

export function readResults(project: Project): Promise<Result<Results>> {
  return attemptInProject(project, readOnly, async (files, report) => {
    const state = await ProjectState.load(files, report);
    return {
      model: state.model,
      marks: handEdits(state.model, state.storedBaselines()),
      runs: [...state.runs.values()],
    };
  });
}

/** Traces through these models, and through the outlines of every source that the project has seen. */
export function tracerOf(
  project: Project,
  models: readonly Model[],
): Promise<Result<Pick<Tracer, 'find' | 'filesOf'>>> {
  return attemptInProject(project, readOnly, async (files) => new Tracer([...readOutlines(files), ...models], files));
}
