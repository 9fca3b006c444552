import { basename } from 'node:path';
import { unwrap } from '@mdakit/model';
import { databaseOption, planOf, stampOf } from '@mdakit/pipeline';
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
}));

export const project = call(nothing, async (_, workspace, report) => {
  const opened = await workspace.project(report);
  const sources = (await workspace.sources()).map(({ name, transformations }) => {
    // What is wrong with the config's steps is told when they are run.
    const plan = planOf(opened, transformations);
    return { name, plan: plan.ok ? plan.value : [] };
  });
  return {
    name: basename(opened.folder),
    sources,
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
