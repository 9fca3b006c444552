/** Which lines of generated files each item gave. No run stores this: the files are printed again when it is asked. */
import type { GeneratedFile, Span } from '@mdakit/codegen';
import {
  attemptAsync,
  groupBy,
  indexOf,
  unwrap,
  type Element,
  type Guid,
  type Model,
  type Result,
} from '@mdakit/model';
import { expandInput, filesOf, resultOutputs } from '@mdakit/stages';
import type { Project } from '../open-project';
import type { Rehearsal } from './rehearsal';

export interface TracedText {
  /** As it was printed just now. */
  readonly content: string;
  /** By the item's GUID. Absent when the generator does not tell. */
  readonly spans?: ReadonlyMap<Guid, readonly Span[]> | undefined;
}

const guidLength = 38;

export function tracedText({
  content,
  spans,
  symbols,
}: Pick<GeneratedFile, 'content' | 'spans' | 'symbols'>): TracedText {
  const known = spans ?? (symbols && Object.entries(symbols).map(([id, line]) => ({ id, first: line, last: line })));
  return { content, spans: known && groupBy(known, ({ id }) => id.slice(0, guidLength)) };
}

/** The files that hold some elements or features of a model, with their spans, and what their generators warn of. */
export function tracedFiles(
  { registry }: Project,
  model: Model,
  guids: readonly Guid[],
): Promise<Result<GeneratedFile[]>> {
  return attemptAsync((report) => {
    const traced = new Set(guids);
    const isTraced = ({ guid, operations = [], elements = [] }: Element): boolean =>
      traced.has(guid) || operations.some((one) => traced.has(one.guid)) || elements.some(isTraced);
    const index = indexOf(model);
    for (const guid of traced) {
      const outer = index.outerOf(guid);
      if (outer) traced.add(outer.guid);
    }
    const outputs = resultOutputs(registry, model).map((output) => ({
      ...output,
      units: output.units.filter(({ elements }) => elements.some(isTraced)).map((unit) => ({ ...unit, traced })),
    }));
    return filesOf(outputs, new Map(), registry.stages, report);
  });
}

/** What a set of file templates writes, by the result that stands for each file. */
export function tracedTemplateFiles(
  project: Project,
  { toRun, selection }: Rehearsal,
  results: Model,
): Promise<Result<Map<Guid, TracedText>>> {
  return attemptAsync(async (report) => {
    const input = { ...expandInput(project, toRun, selection), isTraced: true };
    const { files = [] } = unwrap(await project.registry.stages.expand(input), report);
    const written = new Map(files.map((file) => [`${file.source} File ${file.role}`.trim(), file]));
    return new Map(
      indexOf(results).elements.flatMap(({ guid, origin }) => {
        const file =
          origin?.namespace === toRun.transformation.namespace && written.get(`${origin.source} ${origin.name}`);
        return file ? [[guid, tracedText(file)]] : [];
      }),
    );
  });
}
