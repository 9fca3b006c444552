/** Both mappers build their model of every published class model, and query each entity on our tables. */
import { corpusFiles, extraFiles } from './support/corpus';
import { postgresql } from './support/databases';
import { jpaFlags, throughEfCore, throughJpa } from './support/orm-runners';
import { TestProject } from './support/project';

/** Half of the files get each set of conventions. MDA_OTHER_HALF swaps them. */
async function jobFor({ path }, at) {
  const conventions = (at + (process.env.MDA_OTHER_HALF ? 1 : 0)) % 2 ? 'modern' : 'classic';
  const project = new TestProject();
  const options = ['--option', `basePackage=file${at}`, ...jpaFlags];
  await project.transform(path, 'ddl,jpa,efcore', '--db', 'postgresql', '--conventions', conventions, ...options);
  const entities = project.files('generated/efcore', 'Configuration.cs').filter((one) => one.includes('/Persistence/'));
  if (entities.length === 0) return [];
  const database = postgresql();
  database.run(
    project.read(project.files('generated/ddl', 'schema.sql').length > 1 ? 'postgresql/schema.sql' : 'schema.sql'),
  );
  return { project, database, steps: [{ query: true }], path, count: entities.length };
}

test('both mappers query each entity of every class model', async () => {
  const jobs = [];
  for (const [at, file] of [...corpusFiles, ...extraFiles].entries()) jobs.push(...[await jobFor(file, at)].flat());
  expect(jobs.length).toBeGreaterThan(20);
  const failures = [throughJpa, throughEfCore].flatMap((run) =>
    run(jobs).flatMap(({ error, steps }, at) => {
      const { path, count } = jobs[at];
      if (error) return `${run.name}, ${at}, ${path}: ${error.slice(0, 900)}`;
      return steps[0].length < count ? `${run.name}, ${path}: ${steps[0].length} of ${count} entities` : [];
    }),
  );
  expect(failures.join('\n\n')).toBe('');
}, 900_000);
