import { readRecords } from '@mdakit/code-files';
import { append, type Guid, type Model, type Result } from '@mdakit/model';
import type { PendingFiles } from '@mdakit/project';
import { failToFind, matching } from '@mdakit/stages';
import { partsOf, ProjectState, readOutlines, type Part } from '@mdakit/store';
import type { Project } from '../open-project';
import { attemptInProject } from '../session';
import { configuredSources, readSource } from '../sources/read-source';
import type { ModelRequest } from './load-model';

export interface TraceRequest extends ModelRequest {
  /** A name, dotted path or GUID in a source or result model, or the path of a generated file. */
  readonly name: string;
}

export interface TraceNode {
  readonly guid: Guid;
  readonly path: string;
  readonly kind: string;
  /** The transformation that made it. */
  readonly madeBy?: string;
  /** The generated files that hold it, relative to the project. */
  readonly files: readonly string[];
  /** What was made from it. */
  readonly results: readonly TraceNode[];
}

export interface Trace extends TraceNode {
  /** What it was made from, nearest first. */
  readonly sources: readonly Omit<TraceNode, 'results'>[];
}

/** Follows the origins of the parts of some models, in both directions. */
export class Tracer {
  readonly #parts = new Map<Guid, Part>();
  readonly #results = new Map<Guid, Part[]>();
  readonly #files = new Map<Guid, string[]>();

  constructor(models: readonly Model[], files: PendingFiles) {
    for (const part of models.flatMap(partsOf)) this.#parts.set(part.guid, part);
    for (const part of this.#parts.values()) if (part.item.origin) append(this.#results, part.item.origin.source, part);
    for (const { path, elements } of readRecords(files)) {
      for (const guid of elements) append(this.#files, guid, path);
    }
  }

  /** Those that a name means, less the ones that show up as results of another. */
  find(name: string): Trace[] {
    const parts = [...this.#parts.values()];
    const file = `/${name.replaceAll('\\', '/')}`;
    const named = matching(parts, name);
    const found =
      named.length > 0
        ? named
        : parts.filter(({ guid }) =>
            this.#files.get(guid)?.some((path) => `/${path}`.endsWith(file) || file.endsWith(`/${path}`)),
          );
    if (found.length === 0) failToFind(parts, name, 'element, feature or generated file');
    const all = new Set(found);
    return found
      .filter((part) => !this.#sourcesOf(part).some((source) => all.has(source)))
      .map((part) => this.#trace(part));
  }

  /** Those that hold an item, or else the element that it belongs to. */
  filesOf(guid: Guid): readonly string[] {
    return this.#files.get(guid) ?? this.#files.get(this.#parts.get(guid)?.holder ?? '') ?? [];
  }

  #trace(part: Part): Trace {
    return {
      ...this.#withResults(part, new Set()),
      sources: this.#sourcesOf(part).map((source) => this.#node(source)),
    };
  }

  #node({ guid, path, kind, item }: Part): Omit<TraceNode, 'results'> {
    return {
      guid,
      path,
      kind,
      madeBy: item.origin?.namespace,
      files: this.filesOf(guid),
    };
  }

  #withResults(part: Part, seen: Set<Part>): TraceNode {
    seen.add(part);
    const results = (this.#results.get(part.guid) ?? []).filter((result) => !seen.has(result));
    return { ...this.#node(part), results: results.map((result) => this.#withResults(result, seen)) };
  }

  #sourcesOf(part: Part): Part[] {
    const sources = new Set([part]);
    for (const { item } of sources) {
      const guid = item.origin?.source;
      if (guid === undefined) continue;
      const unknown = { guid, path: guid, kind: 'Unknown', item: { guid, name: '' }, holder: undefined };
      sources.add(this.#parts.get(guid) ?? unknown);
    }
    return [...sources].slice(1);
  }
}

/** What came from something and what it came from, down to files. */
export function trace(project: Project, { name, model: file, encoding }: TraceRequest): Promise<Result<Trace[]>> {
  return attemptInProject(project, { readOnly: true }, async (files, report) => {
    const outlines = readOutlines(files);
    const sources = outlines.length > 0 ? [] : configuredSources(project);
    const models = [...outlines, (await ProjectState.load(files, report)).model];
    for (const source of file === undefined ? sources : [{ path: file, name: file, encoding }]) {
      models.push(await readSource(project, source, report));
    }
    return new Tracer(models, files).find(name);
  });
}
