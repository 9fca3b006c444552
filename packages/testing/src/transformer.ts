import type { GeneratedFile } from '@mdakit/codegen';
import { foldDiagnostics, type Diagnostic, type Model, type Result } from '@mdakit/model';
import { builtInReaders } from '@mdakit/model-io';
import { valueOf } from '@mdakit/model/testing';
import { postgresql } from '@mdakit/sql';
import { builtInTemplates, stagesOf, type Config, type Extension } from '@mdakit/stages';
import type { Baseline, SyncResult } from '@mdakit/synchronizer';

export interface TransformSettings extends Pick<Config, 'types' | 'stereotypes'> {
  readonly options?: Readonly<Record<string, string>>;
  /** Merges into the results of an earlier run, as a project does. */
  readonly after?: Pick<Transformed, 'results' | 'baselines'>;
}

export interface Transformed {
  readonly results: Model;
  /** By the name of the transformation. */
  readonly baselines: Readonly<Record<string, Baseline>>;
  readonly generated: readonly GeneratedFile[];
  /** The text of each file, by its path below generated/. */
  readonly files: Readonly<Record<string, string>>;
  readonly diagnostics: readonly Diagnostic[];
  /** The text of the one file whose path ends so. */
  file(ending: string): string;
}

/**
 * The source is a model or the text of a model file. `chain` is as after `-t`: `java`, `java:junit`, or empty to generate from
 * the source itself. An error throws.
 */
export type Transformer = (source: Model | string, chain: string, settings?: TransformSettings) => Promise<Transformed>;

function onlyFile(files: Transformed['files'], ending: string): string {
  const [found, other] = Object.entries(files).filter(([path]) => `/${path}`.endsWith(`/${ending}`));
  if (!found || other) throw new Error(`Not one file ends in ${ending}, among:\n${Object.keys(files).join('\n')}`);
  return found[1];
}

/** Transforms and generates in memory, with the built-in readers and templates, the default database and just these targets. */
export function transformerOf(...targets: readonly Extension[]): Transformer {
  const extensions = [{ ...builtInTemplates(), readers: builtInReaders, dialects: [postgresql] }, ...targets];
  return async (source, chain, { options, after, ...config } = {}) => {
    const stages = stagesOf(extensions, config);
    const diagnostics: Diagnostic[] = [];
    async function outcomeOf<T>(stage: Result<T> | Promise<Result<T>>): Promise<T> {
      const result = await stage;
      diagnostics.push(...result.diagnostics);
      return valueOf(result);
    }
    const model =
      typeof source === 'string' ? await outcomeOf(stages.read({ name: 'model', bytes: Buffer.from(source) })) : source;
    const baselines = { ...after?.baselines };
    async function step(name: string, last?: SyncResult): Promise<SyncResult> {
      const text = await outcomeOf(last ? stages.chain(name, options)(last) : stages.expand(name, options)(model));
      const synchronize = stages.synchronize({ stored: last?.model ?? after?.results, baseline: baselines[name] });
      const synced = await outcomeOf(synchronize(await outcomeOf(stages.parse(text))));
      baselines[name] = synced.baseline;
      return synced;
    }
    let synced: SyncResult | undefined;
    for (const name of chain.split(':').filter(Boolean)) synced = await step(name, synced);
    const results = synced?.model ?? model;
    const generated = await outcomeOf(stages.generate({ model: results }));
    const files = Object.fromEntries(generated.map(({ path, content }) => [path.slice('generated/'.length), content]));
    const file = (ending: string): string => onlyFile(files, ending);
    return { results, baselines, generated, files, diagnostics: foldDiagnostics(diagnostics), file };
  };
}
