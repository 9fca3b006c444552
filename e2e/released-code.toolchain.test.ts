/** Code that compiled against the output of a release still does, in a project that changes no option. */
import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { javac } from './support/java';
import { execute } from './support/programs';
import { filesIn, repository, TestProject } from './support/project';

const fixtures = join(repository, 'e2e/fixtures');

/** All that other Java code can name, each member after its class. */
function signaturesIn(project) {
  const classes = filesIn(javac(project.path('generated/java/src/main'))).filter((path) => path.endsWith('.class'));
  return execute('javap', ['-protected', ...classes])
    .split(/^Compiled from .*\n/m)
    .flatMap((type) => type.split('\n').map((line, _at, [head]) => head + line));
}

test.each(readdirSync(fixtures))('the Java of %s keeps every signature', async (name) => {
  const project = new TestProject();
  cpSync(join(fixtures, name), project.folder, { recursive: true });
  const released = signaturesIn(project);
  await project.json('run');
  expect(released.length).toBeGreaterThan(20);
  expect(signaturesIn(project)).toEqual(expect.arrayContaining(released));
});
