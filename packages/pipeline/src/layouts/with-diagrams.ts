/** Stored diagrams for whoever asks for them. A run reads its sources without. */
import { diagramsWithin, resultDiagrams } from '@mdakit/diagrams';
import { attemptAsync, sparse, type Model, type Report } from '@mdakit/model';
import { layoutsNotRead } from '../messages';
import type { Project } from '../open-project';
import { readSource, type SourceSettings } from '../sources/read-source';

/** Those of some sources that have diagrams. What else is wrong with a source is for a run to say. */
export async function readLayouts(
  project: Project,
  sources: readonly SourceSettings[],
  report: Report,
): Promise<Model[]> {
  const models: Model[] = [];
  for (const source of sources) {
    const read = await attemptAsync((ignored) => readSource(project, { ...source, diagrams: true }, ignored));
    const cause = read.diagnostics.find(({ severity }) => severity === 'error')?.message ?? '';
    if (!read.ok) report(layoutsNotRead({ cause }, { file: source.name }));
    else if (read.value.diagrams) models.push(read.value);
  }
  return models;
}

/** Results with diagrams that start from the layouts of their sources. */
export function withResultDiagrams(results: Model, sources: readonly Model[]): Model {
  return sources.length === 0 ? results : sparse<Model>({ ...results, diagrams: resultDiagrams(results, sources) });
}

/** A model that was selected from or joined of others, with what it holds of their diagrams. */
export function withDiagramsOf(model: Model, wholes: readonly Model[]): Model {
  const diagrams = wholes.flatMap((whole) => diagramsWithin(whole, model)).map((it) => [it.guid, it] as const);
  return wholes.length === 0 ? model : sparse<Model>({ ...model, diagrams: [...new Map(diagrams).values()] });
}
