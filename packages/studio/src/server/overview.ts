import { basename } from 'node:path';
import { unwrap, type Diagnostic } from '@mdakit/model';
import { databaseOption, modelsInFolder, planOf, stampOf } from '@mdakit/pipeline';
import { configName } from '@mdakit/stages';
import { listTransformations, type TransformationEntry } from '@mdakit/template-tools';
import * as z from 'zod';
import { call } from './call';

const nothing = z.object({});

/** The page asks for these over and over, and loads again what depends on one that has changed. */
export const stamps = call(nothing, async (_, { areas, followed }) => ({
  config: stampOf(areas.config),
  templates: stampOf(areas.templates),
  sources: stampOf([...[...followed].sort(), ...areas.outlines]),
  results: stampOf(areas.results),
  generated: stampOf([...areas.records, ...areas.generated]),
  migrations: stampOf(areas.migrations),
}));

export const project = call(nothing, async (_, workspace, report) => {
  const opened = await workspace.project(report);
  const problems: Diagnostic[] = [];
  const sources = (await workspace.sources()).map(({ name, entries }) => {
    const planned = entries.map(({ position, selector, transformations }) => {
      const plan = planOf(opened, transformations);
      // The project can be looked at all the same.
      for (const fault of plan.diagnostics) problems.push({ place: { file: configName }, ...fault });
      return { position, selector, plan: plan.ok ? plan.value : [] };
    });
    return { name, entries: planned, plan: planned[0]?.plan ?? [] };
  });
  return {
    name: basename(opened.folder),
    sources,
    problems,
    /** What could be opened, where nothing is. */
    unopened: sources.length === 0 ? modelsInFolder(opened.folder) : [],
    generates: opened.config.generate !== false,
    conventions: opened.config.conventions,
    isConfigured: Boolean(opened.config.models?.length),
    transformations: unwrap(await listTransformations(opened), report).map((entry): TransformationEntry => {
      const db = databaseOption(opened, entry.name);
      return db ? { ...entry, options: { db, ...entry.options } } : entry;
    }),
  };
});

/** The targets and options of earlier runs. */
export const remembered = call(nothing, async (_, workspace) => (await workspace.results(() => undefined)).runs);
