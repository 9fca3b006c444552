import { resolve } from 'node:path';
import { attemptAsync, fail, unwrap, type Model, type Report, type Result } from '@mdakit/model';
import {
  areasOf,
  Inputs,
  openProject,
  readKnownSource,
  readResults,
  resolvedAgainst,
  tracerOf,
  type Project,
  type ProjectOptions,
  type Results,
} from '@mdakit/pipeline';
import type { Selector, Step } from '@mdakit/stages';
import { unknownSource } from '../messages';

export interface WorkspaceSettings {
  readonly folder: string;
  /** A source model beside the config's, absolute or relative to the working directory. */
  readonly model?: string;
  readonly encoding?: string;
  /** The only model in a folder whose config lists none, by its name. */
  readonly found?: string | undefined;
}

/** One mention of a source in the config. */
export interface Entry {
  /** Among the config's models. */
  readonly position: number;
  readonly selector: Selector;
  readonly transformations: readonly Step[];
}

export interface Source {
  /** How the page and messages name it. */
  readonly name: string;
  readonly path: string;
  readonly encoding?: string;
  readonly entries: readonly Entry[];
}

/** A source's name, or the empty one for the project's results. */
export type ModelId = string;

/** A project as it is on disk now. Each part is read again only when one of its files has changed. */
export class Workspace {
  /** Absolute. */
  readonly folder: string;
  readonly areas: ReturnType<typeof areasOf>;
  /** Every source file so far, with those that models refer to. */
  readonly followed = new Set<string>();
  /** Those of them that a model was read from. */
  readonly readFiles = new Set<string>();
  readonly #kept = new Map<string, { variant: string; inputs: Inputs; result: Result<unknown> }>();

  constructor(private readonly settings: WorkspaceSettings) {
    this.folder = resolve(settings.folder);
    this.areas = areasOf(this.folder);
  }

  project(report: Report): Promise<Project> {
    return this.#current('project', report, (inputs) => {
      inputs.add(...this.areas.config, ...this.areas.templates);
      return openProject(this.settings.folder);
    });
  }

  /** The project, set to add each file that a model refers to to some inputs. */
  async projectFor(inputs: Inputs, report: Report, options: ProjectOptions = {}): Promise<Project> {
    const onSourceFile = (path: string): void => {
      inputs.add(path);
      this.followed.add(path);
    };
    const onInput = (path: string, bytes: Uint8Array | undefined): void => void (bytes && this.readFiles.add(path));
    return { ...(await this.project(report)), options: { ...options, onSourceFile, onInput } };
  }

  async sources(): Promise<Source[]> {
    const { folder, config } = await this.project(() => undefined);
    const { model, encoding, found } = this.settings;
    const byPath = new Map<string, Source>();
    for (const [position, { file, encoding, transformations, ...selector }] of (config.models ?? []).entries()) {
      const path = resolve(folder, file);
      const source = byPath.get(path) ?? { name: file, path, encoding, entries: [] };
      byPath.set(path, { ...source, entries: [...source.entries, { position, selector, transformations }] });
    }
    if (found !== undefined && byPath.size === 0)
      byPath.set(resolve(folder, found), { name: found, path: resolve(folder, found), encoding, entries: [] });
    let sources = [...byPath.values()];
    if (model !== undefined) {
      const path = resolve(model);
      const name = sources.some((source) => source.name === model) ? path : model;
      const named = byPath.get(path) ?? { name, path, entries: [] };
      sources = [
        { ...named, ...(encoding !== undefined && { encoding }) },
        ...sources.filter((source) => source.path !== path),
      ];
    }
    for (const { path } of sources) this.followed.add(path);
    return sources;
  }

  async source(name: string): Promise<Source> {
    return (await this.sources()).find((source) => source.name === name) ?? fail(unknownSource({ name }));
  }

  results(report: Report): Promise<Results> {
    return this.#current('results', report, async (inputs) => {
      inputs.add(...this.areas.config, ...this.areas.results);
      return readResults(await this.project(() => undefined));
    });
  }

  async model(id: ModelId, report: Report): Promise<Model> {
    if (id === '') return (await this.results(report)).model;
    const source = await this.source(id);
    return this.#current(`source ${id}`, report, async (inputs) => {
      inputs.add(source.path, ...this.areas.config);
      const result = await readKnownSource(await this.projectFor(inputs, () => undefined), source);
      if (result.ok && result.value.idsFromNames) inputs.add(...this.areas.outlines);
      return result;
    });
  }

  /** A source as a run of the config sees it, with what it refers to in the config's other sources. */
  async joined(id: ModelId): Promise<Model> {
    const model = await this.model(id, () => undefined);
    const others =
      id === '' ? [] : (await this.sources()).filter(({ name, entries }) => name !== id && entries.length > 0);
    if (others.length === 0) return model;
    return this.derived(
      `joined ${id}`,
      '',
      () => undefined,
      () =>
        attemptAsync(async () => {
          const read = [];
          for (const { name } of others) read.push(await attemptAsync((report) => this.model(name, report)));
          return resolvedAgainst(
            model,
            read.flatMap((one) => (one.ok ? one.value : [])),
          );
        }),
    );
  }

  /** Every model that can be read, the results last. */
  async models(): Promise<Map<ModelId, Model>> {
    const models = new Map<ModelId, Model>();
    for (const id of [...(await this.sources()).map(({ name }) => name), '']) {
      const result = await attemptAsync((report) => this.model(id, report));
      if (result.ok) models.set(id, result.value);
    }
    return models;
  }

  tracer(report: Report): Promise<Extract<Awaited<ReturnType<typeof tracerOf>>, { ok: true }>['value']> {
    return this.#current('tracer', report, async (inputs) => {
      const { config, outlines, results, records } = this.areas;
      inputs.add(...config, ...outlines, ...results, ...records);
      const models = await this.models();
      inputs.add(...this.followed);
      return tracerOf(await this.project(() => undefined), [...models.values()]);
    });
  }

  /** Something that follows from the whole project but its generated files. Of each key the last variant is kept. */
  derived<T>(
    key: string,
    variant: unknown,
    report: Report,
    work: (project: Project) => Promise<Result<T>>,
  ): Promise<T> {
    const read = async (inputs: Inputs): Promise<Result<T>> => {
      const { config, templates, outlines, results } = this.areas;
      await this.sources();
      inputs.add(...config, ...templates, ...outlines, ...results, ...this.followed);
      return work(await this.projectFor(inputs, () => undefined));
    };
    return this.#current(key, report, read, JSON.stringify(variant));
  }

  async #current<T>(
    key: string,
    report: Report,
    read: (inputs: Inputs) => Promise<Result<T>>,
    variant = '',
  ): Promise<T> {
    let kept = this.#kept.get(key);
    if (kept?.variant !== variant || kept.inputs.changed() !== undefined) {
      const inputs = new Inputs();
      this.#kept.delete(key);
      this.#kept.set(key, (kept = { variant, inputs, result: await read(inputs) }));
    }
    return unwrap(kept.result as Result<T>, report);
  }
}
