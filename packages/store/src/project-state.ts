import type { Model, Report } from '@mdakit/model';
import type { PendingFiles } from '@mdakit/project';
import type { Baseline } from '@mdakit/synchronizer';
import { gitAttributes, resultsGitAttributes } from './state-files';
import { readAdoptions, writeAdoption, type Adoption } from './stored-adoptions';
import { readBaseline, writeBaseline } from './stored-baselines';
import {
  modelSchemaPath,
  readResults,
  resultsFolder,
  writeModelSchema,
  writeResults,
  type StoredResults,
} from './stored-results';
import { format1RunsPath, readRuns, writeRuns, type RunRecord } from './stored-runs';

/** What a project has stored: its result model, and what the merges need. Changes reach `files` with `save`. */
export class ProjectState {
  readonly #baselines = new Map<string, Baseline>();
  readonly #runs: Map<string, RunRecord>;
  readonly #adoptions: Map<string, Adoption>;
  #model: Model;

  private constructor(
    readonly files: PendingFiles,
    private readonly stored: StoredResults,
    private readonly report: Report,
  ) {
    this.#model = stored.model;
    this.#runs = readRuns(files);
    this.#adoptions = readAdoptions(files);
  }

  static async load(files: PendingFiles, report: Report): Promise<ProjectState> {
    const recalled = files.recall<StoredResults>(resultsFolder);
    return new ProjectState(files, recalled ?? (await readResults(files, report)), report);
  }

  get model(): Model {
    return this.#model;
  }

  /** The results as the run found them. */
  get formerModel(): Model {
    return this.stored.model;
  }

  get isFormat1(): boolean {
    return this.files.read(format1RunsPath) !== undefined;
  }

  get runs(): ReadonlyMap<string, RunRecord> {
    return this.#runs;
  }

  get adoptions(): ReadonlyMap<string, Adoption> {
    return this.#adoptions;
  }

  adopt(adoption: Adoption): void {
    this.#adoptions.set(adoption.namespace, adoption);
    writeAdoption(this.files, adoption);
  }

  baseline(namespace: string): Baseline | undefined {
    return this.#baselines.get(namespace) ?? readBaseline(this.files, namespace, this.stored, this.report);
  }

  storedBaselines(): Baseline[] {
    return [...this.#runs.keys()].flatMap((namespace) => this.baseline(namespace) ?? []);
  }

  record(run: RunRecord, model: Model, baseline: Baseline): void {
    this.#model = model;
    this.#runs.set(run.namespace, run);
    this.#baselines.set(run.namespace, baseline);
  }

  async save(): Promise<void> {
    if (this.#baselines.size === 0) return;
    const { files } = this;
    const results = writeResults(files, this.#model, this.stored);
    files.remember(resultsFolder, results);
    for (const [namespace, baseline] of this.#baselines) writeBaseline(files, namespace, baseline, results);
    // The schema of format 1 would make an editor find fault with every file.
    if (this.isFormat1 && files.read(modelSchemaPath)) await writeModelSchema(files);
    writeRuns(files, this.#runs.values());
    files.writeText(gitAttributes.path, gitAttributes.text);
    // A team that wants to see its results in a review empties the file.
    if (!files.read(resultsGitAttributes.path)) files.writeText(resultsGitAttributes.path, resultsGitAttributes.text);
  }
}
