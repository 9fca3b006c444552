/** The built command, as a process that is killed, or lacks a permission or memory. */
import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { repository, TestProject } from './support/project';

const command = join(repository, 'dist/mda.cjs');

/** Its next run renames an edited class, changes another, and removes a third. */
async function aboutToChange() {
  const project = new TestProject();
  const config = { models: [{ file: 'm.puml', transformations: [{ name: 'java', output: 'app' }] }] };
  project.write('mda.config.yaml', JSON.stringify(config));
  project.write(
    'm.puml',
    '@startuml\nclass Order {\n total() : int\n}\nclass Till {\n sum() : int\n}\nclass old.Extra\n@enduml\n',
  );
  await project.json('run');
  project.edit('Order.java', /throw .*/, 'return 42;');
  project.edit('Till.java', /throw .*/, 'return 43;');
  await project.json('rename', 'Order', 'Purchase');
  project.edit('m.puml', /Order([^]*) sum([^]*)class old.Extra\n/, 'Purchase$1 open : boolean\n sum$2');
  return project;
}

function copyOf({ folder }) {
  const copy = new TestProject();
  cpSync(folder, copy.folder, { recursive: true });
  return copy;
}

const withoutCache = (project) => (rmSync(project.path('.mda/cache'), { recursive: true, force: true }), project);

test('killed at each write, and with its cache deleted, a project has every hand-written line and goes on', async () => {
  const start = await aboutToChange();
  const finished = copyOf(start);
  await finished.json('run');
  let kills = 0;
  for (; ; kills++) {
    const project = copyOf(start);
    const args = ['-r', join(__dirname, 'cases/kill-at.cjs'), command, 'run', '-C', project.folder];
    const { signal } = spawnSync(process.execPath, args, { env: { ...process.env, KILL_AT: `${kills + 1}` } });
    if (signal === null) break;
    const code = Object.values(withoutCache(project).snapshot('app')).join();
    expect([code.includes('return 42;'), code.includes('return 43;')]).toEqual([true, true]);
    await project.json('run');
    expect(withoutCache(project).snapshot()).toEqual(withoutCache(finished).snapshot());
  }
  expect(kills).toBeGreaterThan(15);
});

test('a folder from which a file cannot be removed stops the run before it writes anything', async () => {
  const project = withoutCache(await aboutToChange());
  const before = project.snapshot();
  chmodSync(project.path('app/old'), 0o555);
  // Root may write anywhere, unless it gives that up.
  const asUser = process.getuid() === 0 ? ['setpriv', '--bounding-set=-dac_override', '--inh-caps=-dac_override'] : [];
  const [program, ...args] = [...asUser, process.execPath, command, 'run'];
  const run = spawnSync(program, args, { cwd: project.folder });
  chmodSync(project.path('app/old'), 0o755);
  expect([run.status, run.stderr.toString()]).toEqual([1, expect.stringMatching(/Nothing was written[^]*app\/old/)]);
  expect(withoutCache(project).snapshot()).toEqual(before);
});

describe('a run that lacks memory says so, and changes nothing', () => {
  async function expectRefusal(project, limit) {
    const before = withoutCache(project).snapshot();
    const run = spawnSync('bash', ['-c', `${limit}; exec "$0" "$1" run`, process.execPath, command], {
      cwd: project.folder,
    });
    expect([run.status, run.stderr.toString()]).toEqual([1, expect.stringMatching(/^error out-of-memory: /)]);
    expect(withoutCache(project).snapshot()).toEqual(before);
  }

  test('under a limit on its address space', async () => expectRefusal(await aboutToChange(), 'ulimit -v 4000000'));

  test('with a small heap, in which a small model still runs', async () => {
    const project = await aboutToChange();
    const env = { ...process.env, NODE_OPTIONS: '--max-old-space-size=64' };
    expect(spawnSync(process.execPath, [command, 'run'], { cwd: project.folder, env }).stdout.toString()).toContain(
      'merged',
    );
    const many = Array.from({ length: 3000 }, (_, at) => `Till "1" -- "*" C${at}\n`);
    project.edit('m.puml', '@enduml', `${many.join('')}@enduml`);
    await expectRefusal(project, 'export NODE_OPTIONS=--max-old-space-size=32');
  });
});
