/** The life of a project under Wine, which ignores letter case and refuses to replace an open file as Windows does. */
import { existsSync } from 'node:fs';
import { sqlite } from './support/databases';
import { TestProject } from './support/project';
import { startNode, until, WindowsProject } from './support/wine';

const shop = (holder = 'WebShop', name = 'Order', more = '') =>
  `@startuml\npackage ${holder} {\nclass ${name} {\n  total : int${more}\n  pay() : int\n}\nclass Line\n}\n@enduml\n`;
const config = (folder = 'java', extra = '') =>
  `models:\n  - file: shop.puml\n    transformations: [{ name: java, options: { folder: ${folder} } }, csharp, { name: ddl, db: sqlite }]\n${extra}`;

async function started(Project = WindowsProject, source = shop()) {
  const project = new Project();
  project.write('shop.puml', source);
  project.write('mda.config.yaml', config());
  await project.json('run');
  return project;
}

const made = (project) => ({ ...project.snapshot('models'), ...project.snapshot('generated') });
const locks = (project) => project.files('.mda/cache').filter((path) => path.includes('lock.'));

test('the same bytes as on Linux, through hand edits, renames by case alone and migrations', async () => {
  const projects = [await started(), await started(TestProject)];
  const steps = [
    (project) => project.json('migrate', '--name', 'start'),
    (project) => {
      for (const file of ['Order.java', 'Order.cs']) project.edit(file, /throw new .*/, 'return 42;');
      project.edit('Order.java', /\n/g, '\r\n');
      project.edit('DDL/Order.json', '"name": "total",', '"name": "total", "notes": "Mine",');
      project.write('generated/java/notes.txt', 'Mine');
      project.write('mda.config.yaml', config('Java'));
    },
    (project) => project.write('shop.puml', shop('Webshop')),
    async (project) => {
      await project.json('rename', 'Order', 'ORDER');
      project.write('shop.puml', shop('Webshop', 'ORDER', '\n  note : string [0..1]'));
    },
  ];
  for (const step of steps) {
    for (const project of projects) {
      await step(project);
      await project.json('run');
    }
    // A file of the user's own keeps its folder on Linux, where the new spelling is another one.
    const [windows, linux] = projects.map((project) =>
      Object.entries(made(project)).filter(([path]) => !path.endsWith('notes.txt')),
    );
    expect(windows).toEqual(linux);
  }
  const [project] = projects;
  expect(project.read('generated/Java/notes.txt')).toBe('Mine');
  expect(project.read('ORDER.java')).toContain('return 42;\r\n');
  expect(project.read('Webshop/ORDER.cs')).toContain('return 42;');
  expect(project.read('DDL/ORDER.json')).toContain('Mine');

  await project.json('migrate', '--name', 'note');
  for (const command of ['run', 'migrate']) await project.json(command, '--check');
  const [database, [first, second]] = [sqlite(), project.files('migrations').map((path) => project.read(path))];
  database.run(`${first} INSERT INTO "Order" (total) VALUES (5); ${second}`);
  expect(database.rows('SELECT total, note FROM "ORDER"')).toEqual([{ total: 5, note: null }]);
});

test('paths of more than 260 characters', async () => {
  const deep = ['a', 'b', 'c', 'd', 'e'].map((letter) => letter.repeat(60)).join('.');
  const project = await started(WindowsProject, shop(deep));
  expect(project.find('Order.java').length).toBeGreaterThan(300);
  project.edit('Order.java', /throw new .*/, 'return 42;');
  project.write('shop.puml', shop(deep, 'Order', '\n  note : string'));
  await project.json('run');
  expect(project.read('Order.java')).toMatch(/String note;[^]*return 42;/);
});

test('a watch follows an edit', async () => {
  const project = await started();
  const watch = project.start('run', '--watch');
  try {
    await until(() => watch.printed().err.includes('Watching'));
    project.write('shop.puml', shop('WebShop', 'Order', '\n  note : string'));
    await until(() => project.read('Order.java').includes('String note;'));
  } finally {
    watch.child.kill('SIGKILL');
  }
});

describe('a file that another program holds open', () => {
  /** Gives how to close it. The flag shares the file with nobody who would replace it. */
  async function heldOpen(project) {
    const program = `const fs = require('fs'); fs.openSync(process.argv[1], 'r'); console.log('open');
      setInterval(() => fs.existsSync('../close') && process.exit(), 50);`;
    const holder = startNode(project.folder, '-e', program, project.find('Order.java'));
    await until(() => holder.printed().out.includes('open'));
    project.write('shop.puml', shop('WebShop', 'Order', '\n  note : string'));
    return () => (project.write('../close', ''), holder.ended);
  }

  test('is waited for', async () => {
    const project = await started();
    const close = await heldOpen(project);
    const run = project.start('run');
    await until(() => project.read('Order.cs').includes('Note'));
    expect(project.read('Order.java')).not.toContain('note');
    await close();
    expect(await run.ended).toMatchObject({ status: 0, err: '' });
    expect(project.read('Order.java')).toContain('String note;');
  });

  test('for too long is named, and the next command completes the run', async () => {
    const project = await started();
    const close = await heldOpen(project);
    expect(await project.mda('run')).toMatchObject({
      status: 1,
      err: expect.stringMatching(/commit-unfinished[^]*Order\.java/),
    });
    await close();
    expect((await project.json('run')).diagnostics).toMatchObject([{ code: 'commit-recovered' }]);
    expect(project.read('Order.java')).toContain('String note;');
  });
});

describe('the lock', () => {
  /** A run that holds the lock until a file appears. */
  async function busy(project) {
    const stage = `(read) => async (input) => {
      while (!existsSync('../go')) await setTimeout(20);
      return read(input);
    }`;
    const imports = "import { existsSync } from 'node:fs'; import { setTimeout } from 'node:timers/promises';";
    project.write('slow.mjs', `${imports} export default { stages: { read: ${stage} } };`);
    project.write('mda.config.yaml', config('java', 'extensions: [./slow.mjs]'));
    const run = project.start('run');
    await until(() => locks(project).length > 0);
    return run;
  }

  test('makes a second run wait', async () => {
    const project = await started();
    const first = await busy(project);
    const second = project.start('generate');
    const waited = await Promise.race([second.ended, new Promise((resolve) => setTimeout(resolve, 8000, 'waiting'))]);
    project.write('../go', '');
    expect([waited, (await first.ended).status, (await second.ended).status]).toEqual(['waiting', 0, 0]);
  });

  test('of a run that has died does not block, although its process number is in use again', async () => {
    const project = await started();
    const other = startNode(project.folder, '-e', 'console.log(process.pid); setInterval(() => {}, 1000)');
    await until(() => other.printed().out.includes('\n'));
    project.write(`.mda/cache/lock.${parseInt(other.printed().out)}.pipe.0123456789abcdef`, '');
    try {
      await project.json('generate');
    } finally {
      other.child.kill('SIGKILL');
    }
    expect(locks(project)).toEqual([]);
  });

  test('is let go on Ctrl-C', async () => {
    const project = await started();
    const run = await busy(project);
    run.child.kill('SIGINT');
    expect((await run.ended).status).not.toBe(0);
    expect([locks(project), existsSync(project.path('.mda/commit'))]).toEqual([[], false]);
  });
});
