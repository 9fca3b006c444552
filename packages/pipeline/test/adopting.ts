import { modelOf } from '@mdakit/model/testing';
import { saveRepository } from '@mdakit/testing/samples/ea-repository';
import { domain, tables } from '@mdakit/testing/samples/ea-shop';
import { adopt, generate, migrate } from '../src';
import { LibraryProject } from './library-project';

export const save = (project, ...packages) => saveRepository(project, modelOf(...packages));
export const adoptIn = (project, ...models) => project.call(adopt, { models });
const statementsOf = (text) => text.split('\n').filter((line) => /^(ALTER|CREATE|DROP|UPDATE|INSERT)/.test(line));
export const actionsOf = ({ steps }) => [
  ...new Set(steps.flatMap(({ changes }) => changes.map(({ action }) => action))),
];

let script;

/** The script that the tables give when they are printed as they are. */
export async function scriptOfTables() {
  if (script) return script;
  const project = new LibraryProject();
  await project.call(generate, { model: await save(project, tables()) });
  return (script = project.read('schema.sql'));
}

export async function adopted() {
  const project = new LibraryProject();
  const file = await save(project, domain(), tables());
  const summary = await adoptIn(project, file);
  await project.call(migrate, { baseline: true });
  return { project, file, summary };
}

export async function migrationAfter(project, ...packages) {
  await project.transform(await save(project, ...packages), 'ddl');
  return statementsOf((await project.call(migrate, { name: 'next' })).migrations[0]?.script ?? '');
}
