import { printIntermediary, type IntermediaryDocument } from '@mdakit/intermediary';
import { fail, indexOf, unwrap, type Guid, type Model, type Report, type XRef } from '@mdakit/model';
import type { PendingFiles } from '@mdakit/project';
import {
  gaveNothing,
  idleStep,
  narrowed,
  selectElements,
  selectionFor,
  transformStage,
  type IdleStep,
  type Selection,
  type StepToRun,
  type SyncSettings,
} from '@mdakit/stages';
import type { ProjectState, RunRecord } from '@mdakit/store';
import { xrefKey, type ConflictMode, type SyncResult } from '@mdakit/synchronizer';
import { inferOptions, isAboutUnusedName, meetsSources, productsByPackage } from '../adoption/adopted-step';
import { leaderOfClasses } from '../importing/tables-for-classes';
import type { RecordedSteps } from '../incremental/recorded-steps';
import { asksForDiagrams } from '../layouts/diagram-fields';
import { readLayouts, withDiagramsOf, withResultDiagrams } from '../layouts/with-diagrams';
import { chainCycle, referredTooEarly } from '../messages';
import type { Project } from '../open-project';
import type { StepOutcome } from '../outcome';
import type { SourceSettings } from '../sources/read-source';
import { storedLeaderOf } from './followers';
import { observed } from './observed-stages';
import { planSteps, targetPath, type PlannedStep } from './plan-steps';
import { outcomeOf } from './step-outcome';
import { adoptedOptionsFor } from './steps-in-force';

export interface Policy {
  readonly onConflict?: ConflictMode | undefined;
  readonly prune?: boolean | undefined;
  /** Keep each step's intermediary text in its outcome. */
  readonly keepIntermediary?: boolean | undefined;
}

export interface RunContext extends Policy {
  readonly project: Project;
  readonly files: PendingFiles;
  readonly state: ProjectState;
  readonly report: Report;
  /** What is new is only listed. */
  readonly createsNothing?: boolean;
  readonly recordedSteps?: RecordedSteps | undefined;
}

export function recordOf(step: PlannedStep, on: readonly string[]): RunRecord {
  const options = Object.entries(step.options).filter(([, value]) => value !== '');
  return {
    namespace: step.transformation.namespace,
    transformation: step.transformation.name,
    as: step.as,
    target: step.target || undefined,
    output: step.output || undefined,
    selector: on.length > 0 ? step.selector : undefined,
    options: options.length > 0 ? Object.fromEntries(options.sort()) : undefined,
    on: on.length > 0 ? [...new Set(on)].sort() : undefined,
  };
}

/** Runs steps and what is chained to them, and keeps what each of them gave. */
export class ChainRunner {
  readonly outcomes: StepOutcome[] = [];
  /** The elements that each namespace emitted. */
  readonly #emitted = new Map<string, Set<Guid>>();
  /** Which ran on the results of which. */
  readonly #links = new Set<string>();
  readonly #idle: IdleStep[] = [];
  readonly #fruitless = new Map<string, RunRecord>();
  readonly #unresolved: { name: string; references: readonly XRef[] }[] = [];
  #layouts: Model[] | undefined;

  constructor(
    private readonly context: RunContext,
    /** Those of the run's sources that have diagrams. */
    private readonly illustrated: readonly SourceSettings[] = [],
  ) {}

  get emitted(): Guid[] {
    return [...this.#emitted.values()].flatMap((guids) => [...guids]);
  }

  /** `on` names the transformations whose results the selection holds. */
  async run(planned: PlannedStep, given: Selection, on: readonly string[] = []): Promise<void> {
    const selection = planned.selector ? narrowed(given, planned.selector) : given;
    const { state } = this.context;
    const step = await this.#withAdoptedOptions(planned, selection);
    const { transformation } = step;
    const { namespace } = transformation;
    const { intermediary, ...synced } = await this.#transform(step, await this.#withDiagrams(step, selection, on));
    const { model, baseline, emitted, unresolved = [] } = synced;
    this.#unresolved.push({ name: transformation.name, references: unresolved });
    if (emitted.length === 0) this.#idle.push({ transformation, selection });
    if (gaveNothing(synced)) {
      this.#fruitless.set(namespace, recordOf(step, on));
      return;
    }

    const run = recordOf(step, [...(state.runs.get(namespace)?.on ?? []), ...on]);
    state.record(run, model, baseline);
    this.outcomes.push({ ...outcomeOf(run, synced), ...(intermediary !== undefined && { intermediary }) });
    this.#emitted.set(namespace, new Set([...(this.#emitted.get(namespace) ?? []), ...emitted]));
    for (const source of on) this.#links.add(`${source}\0${namespace}`);
    for (const next of step.chain) await this.run(next, selectElements(state.model, emitted), [namespace]);
  }

  /** What the templates of a step would get, were it run next. */
  async rehearse(planned: PlannedStep, given: Selection): Promise<{ toRun: StepToRun; selection: Selection }> {
    const narrow = planned.selector ? narrowed(given, planned.selector) : given;
    const { toRun, selection } = await this.#prepare(await this.#withAdoptedOptions(planned, narrow), narrow);
    return { toRun: { ...toRun, baseline: this.context.state.baseline(planned.transformation.namespace) }, selection };
  }

  /** Reruns what was earlier run on the results of this run, and on theirs: each once, after all that it reads. */
  async rerunDependents(): Promise<void> {
    const { state, project } = this.context;
    const ran = new Set(this.#emitted.keys());
    const rerun = new Set<string>();
    for (const run of dependencyOrder(state.runs, [...ran])) {
      const isDue = (source: string): boolean =>
        rerun.has(source) || (ran.has(source) && !this.#links.has(`${source}\0${run.namespace}`));
      const sources = (run.on ?? []).filter(isDue);
      if (sources.length === 0) continue;
      const selection = selectElements(
        state.model,
        sources.flatMap((source) => [...(this.#emitted.get(source) ?? [])]),
      );
      const { transformation: name, as, target, output, options, selector } = run;
      for (const step of planSteps(project.registry, [{ name, as, target, output, options, ...selector }]))
        await this.run(step, selection, sources);
      rerun.add(run.namespace);
    }
  }

  /** Reports the steps that found nothing, and those that ran too early. False when running again would give more. */
  reportGaps(): boolean {
    const { report, state } = this.context;
    const severity = this.outcomes.some(({ elements }) => elements > 0) ? 'warning' : 'error';
    for (const step of this.#idle) report(idleStep(severity, step));

    const earlier = this.#unresolved.slice(0, -1).filter(({ references }) => references.length > 0);
    if (earlier.length === 0) return true;
    const made = new Set(indexOf(state.model).elements.map(({ origin }) => origin && xrefKey(origin)));
    const missed = earlier.flatMap(({ name, references }) => {
      const reference = references.find((one) => made.has(xrefKey(one)));
      return reference ? referredTooEarly({ name, namespace: reference.namespace }) : [];
    });
    missed.forEach(report);
    return missed.length === 0;
  }

  /** What the step states wins over them, and an option that it resets is forgotten. */
  async #withAdoptedOptions(step: PlannedStep, selection: Selection): Promise<PlannedStep> {
    const { project, state } = this.context;
    const adoption = state.adoptions.get(step.transformation.namespace);
    if (!adoption || (!adoption.options && !meetsSources(adoption, state.model, selection))) return step;
    const known = adoption.options ?? (await inferOptions(project, step, adoption, this.#settingsOf(step), selection));
    const options = adoptedOptionsFor(step, known);
    state.adopt({ ...adoption, options });
    return { ...step, options: { ...options, ...step.options } };
  }

  /** The sources are read again, with their diagrams, when the first step asks for them. */
  async #withDiagrams(
    { transformation }: PlannedStep,
    selection: Selection,
    on: readonly string[],
  ): Promise<Selection> {
    const { project, report } = this.context;
    if (this.illustrated.length === 0 || !asksForDiagrams(transformation.templates)) return selection;
    this.#layouts ??= await readLayouts(project, this.illustrated, report);
    return {
      ...selection,
      model: (on.length > 0 ? withResultDiagrams : withDiagramsOf)(selection.model, this.#layouts),
    };
  }

  #settingsOf({ transformation: { namespace }, target, as }: PlannedStep): SyncSettings {
    const { state, onConflict, prune, createsNothing } = this.context;
    const adoption = state.adoptions.get(namespace);
    return {
      stored: state.model,
      baseline: state.baseline(namespace),
      target: targetPath(target ?? as),
      onConflict,
      prune,
      ...(adoption && { adopted: new Set(adoption.elements), createsNothing }),
    };
  }

  async #prepare(step: PlannedStep, given: Selection): Promise<{ toRun: StepToRun; selection: Selection }> {
    const { project, state, report } = this.context;
    const selection = unwrap(await selectionFor(project, step, given), report);
    const adoption = state.adoptions.get(step.transformation.namespace);
    const products = adoption && productsByPackage(adoption, state.model, selection.model, project.registry);
    const stored = storedLeaderOf(project.registry, step, state, this.#fruitless);
    const leader =
      stored && selection !== given ? await leaderOfClasses(project, stored, given.model, selection, report) : stored;
    return { toRun: { ...step, leader, options: { ...products, ...step.options } }, selection };
  }

  async #transform(step: PlannedStep, given: Selection): Promise<SyncResult & { intermediary?: string }> {
    const { project, state, report, keepIntermediary, recordedSteps } = this.context;
    const { name, namespace } = step.transformation;
    const { toRun, selection } = await this.#prepare(step, given);
    let intermediary: string | undefined;
    const onStage = (stage: string): void => project.options.onProgress?.(`${stage} ${name}`);
    const onDocument = (document: IntermediaryDocument): void => {
      if (keepIntermediary) intermediary = printIntermediary(document);
    };
    const adoption = state.adoptions.get(namespace);
    const stage = recordedSteps?.stage ?? transformStage;
    const isIdle = adoption && isAboutUnusedName(adoption, state.model, selection.model);
    const result = await stage(observed(project, { onStage, onDocument }), toRun, this.#settingsOf(step))(selection);
    return { ...unwrap(result, (diagnostic) => isIdle?.(diagnostic) || report(diagnostic)), intermediary };
  }
}

/** The runs that can be reached from some namespaces, each after those whose results it reads. */
function dependencyOrder(runs: ReadonlyMap<string, RunRecord>, starts: readonly string[]): RunRecord[] {
  const order: RunRecord[] = [];
  const visit = (run: RunRecord, path: readonly RunRecord[]): void => {
    if (path.includes(run)) {
      fail(
        chainCycle({
          names: [...path.slice(path.indexOf(run)), run].map(({ as, transformation }) => as ?? transformation),
        }),
      );
    }
    if (order.includes(run)) return;
    for (const next of runs.values()) if (next.on?.includes(run.namespace)) visit(next, [...path, run]);
    order.unshift(run);
  };
  for (const run of starts.flatMap((namespace) => runs.get(namespace) ?? [])) visit(run, []);
  return order;
}
