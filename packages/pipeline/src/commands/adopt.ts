import { resolve } from 'node:path';
import { fail, foldName, indexOf, type Element, type Guid, type Model, type Report, type Result } from '@mdakit/model';
import { checkOptions, effectiveOptions, layersNamed, selectElements, slug } from '@mdakit/stages';
import { emptyBaseline } from '@mdakit/synchronizer';
import { accountOf, type AdoptedResults } from '../adoption/account';
import { resultSetsIn, type ResultSet } from '../adoption/find-results';
import { graftResults } from '../adoption/graft-results';
import { noSuccessor, nothingToAdopt, transformedAlready, unknownResults } from '../adoption/messages';
import type { Project } from '../open-project';
import type { FileOutcome } from '../outcome';
import { attemptInProject } from '../session';
import { configuredSources, readSource, type SourceSettings } from '../sources/read-source';
import { takeSources } from '../sources/take-sources';
import { conclude } from '../transform/conclude';
import { planSteps, withOverrides, type Overrides, type PlannedStep } from '../transform/plan-steps';
import { ChainRunner, recordOf, type RunContext } from '../transform/run-chains';
import { contextFor } from '../transform/run-jobs';
import { overridesOf } from './transform';
import type { TransformRequest } from '../transform/requests';

export interface AdoptRequest extends Pick<TransformRequest, 'encoding' | 'db' | 'options'> {
  /** The files that hold the results and their sources, absolute or relative to the working directory. */
  readonly models: readonly string[];
  /** Our transformation for each of Enterprise Architect's, where it is not the one of that name or language. */
  readonly transformations?: Readonly<Record<string, string>>;
  readonly dryRun?: boolean;
}

export interface AdoptOutcome {
  readonly adopted: readonly AdoptedResults[];
  readonly files: readonly FileOutcome[];
  readonly written: boolean;
}

interface Reading {
  readonly source: SourceSettings;
  readonly model: Model;
}

interface Takeover {
  readonly set: ResultSet;
  readonly step: PlannedStep;
}

/** The step that takes the place of one of their transformations. The config may run it under another name. */
function successorOf(
  set: ResultSet,
  request: AdoptRequest,
  overrides: Overrides,
  { project, state }: RunContext,
): PlannedStep | undefined {
  const stated = Object.entries(request.transformations ?? {}).find(
    ([name]) => foldName(name) === foldName(set.namespace),
  );
  const name =
    stated?.[1] ??
    [set.namespace, set.generator?.name].find((it) => it && layersNamed(project.registry, it).length > 0);
  const [plain] = name === undefined ? [] : planSteps(project.registry, [name]);
  if (!plain) return undefined;
  const [only, second] = overrides.configured.filter((it) => it.transformation.name === plain.transformation.name);
  return withOverrides({ ...(only && !second ? only : plain), chain: [] }, state.runs, overrides);
}

function refuseTwins({ set, step }: Takeover, { state }: RunContext): void {
  const { namespace, name } = step.transformation;
  const adopted = new Set(state.adoptions.get(namespace)?.elements);
  const sources = new Set(set.results.map(({ origin }) => origin?.source));
  const twins = indexOf(state.model).elements.filter(
    ({ guid, origin }) => origin?.namespace === namespace && sources.has(origin.source) && !adopted.has(guid),
  );
  if (twins.length > 0) fail(transformedAlready({ transformation: name, count: twins.length }));
}

function noteAdopted(namespace: string, { results, companions }: ResultSet, { state }: RunContext): void {
  const earlier = state.adoptions.get(namespace);
  const elements = [...(earlier?.elements ?? []), ...[...results, ...companions].map(({ guid }) => guid)];
  state.adopt({ ...earlier, namespace, elements });
}

function bringIn(takeover: Takeover, context: RunContext): void {
  const { project, state } = context;
  const { set, step } = takeover;
  const { namespace, name } = step.transformation;
  refuseTwins(takeover, context);
  const folder = effectiveOptions(project.registry, step.transformation, step.options)['folder'] || slug(name);
  const run = { ...recordOf(step, []), ...state.runs.get(namespace) };
  state.record(run, graftResults(state.model, set, { namespace, folder }), state.baseline(namespace) ?? emptyBaseline);
  noteAdopted(namespace, set, context);
}

/** The packages of a model that hold sources of these results. */
function homesIn(model: Model, { results }: ResultSet): Guid[] {
  const index = indexOf(model);
  return [...new Set(results.flatMap(({ origin }) => index.packageOf(origin?.source ?? '')?.guid ?? []))];
}

/** Pairs the results with what their sources give, wherever those are: among other results, or in one of the files. */
async function match(
  { set, step }: Takeover,
  readings: readonly Reading[],
  chains: ChainRunner,
  context: RunContext,
): Promise<void> {
  const stored = indexOf(context.state.model);
  const chained = set.results.flatMap(({ origin }) => stored.element(origin?.source) ?? []);
  if (chained.length > 0) {
    const on = new Set(chained.flatMap(({ origin }) => origin?.namespace ?? []));
    const peers = stored.elements.filter(({ origin }) => origin && on.has(origin.namespace));
    const guids = [...peers, ...chained].map(({ guid }) => guid);
    return chains.run(step, selectElements(stored.model, guids), [...on]);
  }
  for (const { source, model } of readings) {
    const packages = homesIn(model, set);
    if (packages.length === 0) continue;
    const selector = packages.includes(model.root.guid) ? {} : { packages, children: false };
    for (const { selection } of await takeSources([{ source, selector }], context)) await chains.run(step, selection);
  }
}

async function readAll(project: Project, sources: readonly SourceSettings[], report: Report): Promise<Reading[]> {
  const readings: Reading[] = [];
  for (const source of sources) {
    if (!readings.some((it) => resolve(it.source.path) === resolve(source.path)))
      readings.push({ source, model: await readSource(project, source, report) });
  }
  return readings;
}

/** Results of results come after those. */
function inOrderOfMaking(sets: readonly ResultSet[]): ResultSet[] {
  const depthOf = ({ index, results }: ResultSet): number => {
    const chain = new Set<Element>();
    for (let at = results[0]; at && !chain.has(at); at = index.element(at.origin?.source)) chain.add(at);
    return chain.size;
  };
  return sets.toSorted((left, right) => depthOf(left) - depthOf(right));
}

/** Takes over the results that Enterprise Architect left in some files, so that transformations update them. */
export function adopt(project: Project, request: AdoptRequest): Promise<Result<AdoptOutcome>> {
  const { models, encoding, dryRun = false } = request;
  const { registry } = project;
  return attemptInProject(project, { readOnly: dryRun }, async (files, report) => {
    const named = models.map((path) => ({ path, name: path, encoding }));
    const readings = await readAll(project, [...named, ...configuredSources(project)], report);
    const sets = inOrderOfMaking(
      readings
        .filter(({ source }) => named.some((it) => it === source))
        .flatMap(({ model }) => resultSetsIn(model, registry.generators)),
    );
    if (sets.length === 0) fail(nothingToAdopt(undefined, { file: models.join(', ') }));
    const known = sets.map(({ namespace }) => namespace);
    for (const namespace of Object.keys(request.transformations ?? {}))
      if (!known.some((it) => foldName(it) === foldName(namespace))) fail(unknownResults({ namespace, known }));

    // What the templates have to say about the sources is for the next transform to tell.
    const errors: Report = (diagnostic) => diagnostic.severity === 'error' && report(diagnostic);
    const context = { ...(await contextFor(project, files, { onConflict: 'keep' }, errors)), createsNothing: true };
    const overrides = overridesOf(project, { ...request, model: models[0] ?? '', transformations: [] }, []);
    const takeovers = sets.flatMap((set): Takeover[] => {
      const step = successorOf(set, request, overrides, context);
      if (step) return [{ set, step }];
      report(noSuccessor({ namespace: set.namespace, count: set.results.length }));
      noteAdopted(set.namespace, set, context);
      return [];
    });
    const used = takeovers.map(({ step }) => step.transformation);
    checkOptions(registry, used, request.options ?? {}, report);
    for (const takeover of takeovers) bringIn(takeover, context);

    const adopted: AdoptedResults[] = [];
    const hasSource = ({ origin }: Element): boolean =>
      readings.some(({ model }) => indexOf(model).packageOf(origin?.source ?? ''));
    for (const takeover of takeovers) {
      const chains = new ChainRunner(context);
      await match(takeover, readings, chains, context);
      const { namespace, name } = takeover.step.transformation;
      const { state } = context;
      const changes = chains.outcomes.flatMap((outcome) => outcome.changes);
      adopted.push({
        namespace: takeover.set.namespace,
        transformation: takeover.step.as ?? name,
        options: state.runs.get(namespace)?.options ?? {},
        ...accountOf(takeover.set, { model: state.model, baseline: state.baseline(namespace), changes, hasSource }),
      });
    }
    const { files: written } = await conclude([], [], { dryRun }, context);
    return { adopted, files: written, written: !dryRun };
  });
}
