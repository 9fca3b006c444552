import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { exampleProject } from './support/example';
import { filesIn, repository } from './support/project';

const reviewed = join(repository, 'e2e/reviewed');

test('the example runs every transformation without a warning, and gives the reviewed files', async () => {
  const project = await exampleProject();
  if (process.env.UPDATE) {
    rmSync(reviewed, { recursive: true, force: true });
    cpSync(project.path('generated'), reviewed, { recursive: true });
  }
  const expected = filesIn(reviewed).map((path) => [
    join('generated', relative(reviewed, path)),
    readFileSync(path, 'utf8'),
  ]);
  expect(project.snapshot('generated')).toEqual(Object.fromEntries(expected));

  const { diagnostics, steps } = await project.json('run');
  expect(diagnostics).toEqual([]);
  const { transformations } = await project.json('templates', 'list');
  expect(steps.map(({ transformation }) => transformation)).toEqual(
    // A set such as cpp-code runs as the generator of its language.
    expect.arrayContaining(transformations.flatMap(({ name }) => (name.endsWith('-code') ? [] : name))),
  );
});
