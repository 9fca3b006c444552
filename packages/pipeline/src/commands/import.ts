import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { counterpartsOf, takenOver } from '@mdakit/gen-classes';
import { historiesOf, recordBaseline } from '@mdakit/migrations';
import {
  fail,
  indexOf,
  isDatabaseObject,
  isEnumeration,
  isTable,
  unwrap,
  type Model,
  type Report,
  type Result,
} from '@mdakit/model';
import type { PendingFiles } from '@mdakit/project';
import {
  configName,
  latestEdition,
  optionsUsedBy,
  sharedOptions,
  soundSelection,
  tablesAsClasses,
  type Options,
  type Selection,
} from '@mdakit/stages';
import { rememberSource } from '@mdakit/store';
import { writeConfig } from '../config/write-config';
import { diagramOf, sourcesIn } from '../importing/class-diagram';
import { importOverwrites } from '../importing/messages';
import { readTables, type ImportSource } from '../importing/read-tables';
import { habitsOf } from '../importing/table-habits';
import { freshResults } from '../importing/tables-for-classes';
import { schemasOf } from '../migrations/result-schemas';
import type { Project } from '../open-project';
import type { FileOutcome } from '../outcome';
import { attemptInProject } from '../session';
import { conclude } from '../transform/conclude';
import { servingFollowers } from '../transform/followers';
import { planSteps, type PlannedStep } from '../transform/plan-steps';
import { ChainRunner, recordOf } from '../transform/run-chains';
import { contextFor } from '../transform/run-jobs';

export interface ImportRequest extends ImportSource {
  /** What the config runs beside `ddl`. */
  readonly transformations?: readonly string[];
  readonly dryRun?: boolean;
}

export interface ImportOutcome {
  /** The product, as `--db` names it. */
  readonly db: string;
  readonly counts: Readonly<
    Record<'tables' | 'classes' | 'enumerations' | 'associations' | 'rules' | 'otherObjects', number>
  >;
  /** The text of model.puml. */
  readonly diagram: string;
  readonly files: readonly FileOutcome[];
  readonly written: boolean;
}

const diagramName = 'model.puml';
const defaults = { conventions: 'modern', edition: latestEdition } as const;

function refuseOverwriting({ folder }: Project, files: PendingFiles): void {
  const file =
    [configName, diagramName].find((name) => existsSync(join(folder, name))) ??
    ['models', '.mda/migrations'].find((name) => files.list(name).length > 0);
  if (file) fail(importOverwrites(undefined, { file }));
}

/** As a run of the config will have it. */
function plannedDdl({ registry }: Project, options: Options, others: readonly string[]): PlannedStep {
  const steps = planSteps(registry, [{ name: 'ddl', options }, ...others]).map((step) => ({
    ...step,
    options: { ...optionsUsedBy(step.transformation, sharedOptions(defaults)), ...step.options },
  }));
  return servingFollowers(registry, steps[0] as PlannedStep, steps);
}

async function readDiagram(
  { registry }: Project,
  text: string,
  files: PendingFiles,
  report: Report,
): Promise<Selection> {
  const file = { name: diagramName, bytes: Buffer.from(text) };
  const read = unwrap(await registry.stages.read({ file }), report);
  return soundSelection(
    rememberSource(files, read, { file: diagramName, prune: false, report, inRun: [read.root.guid] }),
    {},
    report,
  );
}

function needlessWarnings(classes: Model): Record<string, string> {
  const hasComputed = indexOf(classes).elements.some(({ attributes }) => attributes?.some(({ constant }) => constant));
  return hasComputed ? { 'not-carried/read-only': 'the database computes those columns' } : {};
}

function countsOf(tables: Model, classes: Model): ImportOutcome['counts'] {
  const [read, { elements, connectors }] = [indexOf(tables).elements, indexOf(classes)];
  const enumerations = elements.filter(isEnumeration).length;
  return {
    tables: read.filter(isTable).length,
    classes: elements.length - enumerations,
    enumerations,
    associations: connectors.length,
    rules: elements.flatMap(({ constraints = [] }) => constraints).length,
    otherObjects: read.filter(isDatabaseObject).length,
  };
}

/** Starts a project from the tables that a team has: a class diagram, a config, those tables, and their baseline. */
export function importSchema(project: Project, request: ImportRequest): Promise<Result<ImportOutcome>> {
  const { dryRun = false } = request;
  const others = (request.transformations ?? []).filter((name) => name !== 'ddl');
  return attemptInProject(project, { readOnly: dryRun }, async (files, report) => {
    refuseOverwriting(project, files);
    planSteps(project.registry, others);
    const { tables, dialect } = await readTables(project, request, report);
    const habits = habitsOf(indexOf(tables.model).elements.filter(isTable), dialect);
    const step = plannedDdl(project, { ...habits, db: dialect.name }, others);
    const classes = unwrap(await tablesAsClasses(project, 'data-model-to-classes', step.options, tables), report).model;
    const diagram = await diagramOf(classes);
    files.write(diagramName, diagram);
    const transformations = [
      { name: 'ddl', options: { ...habits, db: dialect.name } },
      ...others.map((name) => ({ name })),
    ];
    await writeConfig(files, diagramName, { ...defaults, transformations, silence: needlessWarnings(classes) });

    const selection = await readDiagram(project, diagram, files, report);
    const made = await freshResults(project, step, selection, report);
    const sources = sourcesIn(selection.model, classes);
    const counterparts = counterpartsOf(indexOf(made.model), indexOf(tables.model), (guid) => sources.get(guid));
    // What the templates have to say about the classes is for the first run to tell.
    const errors: Report = (diagnostic) => diagnostic.severity === 'error' && report(diagnostic);
    const context = await contextFor(project, files, { onConflict: 'keep' }, errors);
    context.state.record(recordOf(step, []), takenOver(made.model, tables.model, counterparts, dialect), made.baseline);
    await new ChainRunner(context).run(step, selection);

    const writing = { files, dialects: project.registry.dialects, report };
    for (const history of historiesOf(schemasOf(context.state.model, project.registry, report), files, report))
      recordBaseline(history, writing);
    const outcome = await conclude([], [], { dryRun }, context);
    return {
      db: dialect.name,
      counts: countsOf(tables.model, selection.model),
      diagram,
      files: outcome.files,
      written: !dryRun,
    };
  });
}
