import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { attempt } from '@mdakit/model';
import { isClaimed, openClaim } from '../src/claims';
import { commit, recover } from '../src/commit';
import { lockProject } from '../src/lock';
import { patiently } from '../src/patient-files';

const home = fs.mkdtempSync(join(tmpdir(), 'mda-commit-'));
afterAll(() => fs.rmSync(home, { recursive: true }));

/** Hand-written lines move to a new folder, to a new name, to another case of a name, and between two files. */
const oldState = {
  'models/a.json': 'a',
  'generated/old/B.java': 'hand 1',
  'generated/Order.java': 'hand 2',
  'generated/Url.java': 'hand 3',
  'generated/Left.java': 'hand 4',
  'generated/Right.java': 'hand 5',
  '.mda/runs.json': 'c',
  untouched: 'u',
};
const newState = {
  'models/a.json': 'A',
  'generated/new/B.java': 'hand 1',
  'generated/Purchase.java': 'hand 2',
  'generated/URL.java': 'hand 3',
  'generated/Left.java': 'hand 5',
  'generated/Right.java': 'hand 4',
  '.mda/runs.json': 'C',
  untouched: 'u',
};
const handWritten = Object.values(oldState).filter((text) => text.startsWith('hand'));
const writes = Object.keys({ ...oldState, ...newState })
  .filter((path) => oldState[path] !== newState[path])
  .map((path) => ({
    path,
    before: oldState[path] && Buffer.from(oldState[path]),
    after: newState[path] && Buffer.from(newState[path]),
  }));

function project() {
  const folder = fs.mkdtempSync(join(home, 'project-'));
  for (const [path, content] of Object.entries(oldState)) {
    fs.mkdirSync(dirname(join(folder, path)), { recursive: true });
    fs.writeFileSync(join(folder, path), content);
  }
  return folder;
}

function stateOf(folder) {
  const paths = fs.readdirSync(folder, { recursive: true }).filter((path) => fs.statSync(join(folder, path)).isFile());
  return Object.fromEntries(paths.map((path) => [path, fs.readFileSync(join(folder, path), 'utf8')]));
}

/** The real operations, but for one, which writes half of what it should and then calls `interrupt`. */
function interruptedAt(turn, interrupt) {
  let count = 0;
  const names = ['mkdirSync', 'writeFileSync', 'renameSync', 'rmSync', 'rmdirSync'];
  const operation =
    (name) =>
    (...args) => {
      if (count++ !== turn) return fs[name](...args);
      if (name === 'writeFileSync') fs.writeFileSync(args[0], args[1].slice(0, args[1].length / 2));
      interrupt();
      throw Object.assign(new Error('no space'), { code: 'ENOSPC' });
    };
  return Object.fromEntries(names.map((name) => [name, operation(name)]));
}

/** What a failure at an operation leaves, and what a kill there would: the folder as it is at that moment. */
function interrupted(turn) {
  const failed = project();
  let killed;
  const kill = () => fs.cpSync(failed, (killed = `${failed}-killed`), { recursive: true });
  let code;
  try {
    commit(failed, writes, interruptedAt(turn, kill));
  } catch (error) {
    code = error.diagnostics[0].code;
  }
  return { failed, killed, code };
}

test('failed or killed at each file operation in turn, and without its cache, a project ends as the old state or the new', () => {
  const endings = [];
  for (let turn = 0; ; turn++) {
    const { failed, killed, code } = interrupted(turn);
    if (!killed) break;
    if (code === 'write-failed') expect(stateOf(failed)).toEqual(oldState);
    for (const folder of [failed, killed]) {
      fs.rmSync(join(folder, '.mda/cache'), { recursive: true, force: true });
      const state = stateOf(folder);
      expect(Object.values(state)).toEqual(expect.arrayContaining(handWritten));
      expect(state['generated/Order.java'] ?? state['generated/Purchase.java']).toBe('hand 2');
      expect(state['generated/old/B.java'] ?? state['generated/new/B.java']).toBe('hand 1');
      recover(folder, () => undefined);
      expect(stateOf(folder)).toEqual(code === 'write-failed' ? oldState : newState);
    }
    endings.push(code);
  }
  expect(new Set(endings)).toEqual(new Set(['write-failed', 'commit-unfinished', undefined]));
});

function killedJustAfterTheCommit() {
  let turn = 0;
  while (interrupted(turn).code !== 'commit-unfinished') turn++;
  return interrupted(turn).killed;
}

test('a commit that an earlier release left in the cache is completed', () => {
  const killed = killedJustAfterTheCommit();
  fs.mkdirSync(join(killed, '.mda/cache'));
  fs.renameSync(join(killed, '.mda/commit'), join(killed, '.mda/cache/commit'));
  recover(killed, () => undefined);
  expect(stateOf(killed)).toEqual(newState);
});

test('a file that was to be removed, and was edited after an interruption, stays with a warning', () => {
  const [killed, codes] = [killedJustAfterTheCommit(), []];
  fs.writeFileSync(join(killed, 'generated/Order.java'), 'mine');
  recover(killed, ({ code }) => codes.push(code));
  expect(stateOf(killed)).toEqual({ ...newState, 'generated/Order.java': 'mine' });
  expect(codes).toEqual(['edited-file-stays', 'commit-recovered']);
});

test('a link stays a link, and a file keeps its permissions, also under a new name', () => {
  const folder = project();
  const at = (path) => join(folder, path);
  fs.renameSync(at('models/a.json'), at('shared.json'));
  fs.symlinkSync('../shared.json', at('models/a.json'));
  for (const path of ['shared.json', 'generated/Left.java', 'generated/Order.java']) fs.chmodSync(at(path), 0o640);
  const renamed = (write) =>
    write.path.includes('Purchase') ? { ...write, formerPath: 'generated/Order.java' } : write;
  commit(folder, writes.map(renamed));
  expect(stateOf(folder)).toEqual({ ...newState, 'shared.json': 'A' });
  expect(fs.readlinkSync(at('models/a.json'))).toBe('../shared.json');
  for (const path of ['shared.json', 'generated/Left.java', 'generated/Purchase.java'])
    expect(fs.statSync(at(path)).mode & 0o777).toBe(0o640);
});

test('a file edited between an interruption and the recovery is kept', () => {
  const killed = killedJustAfterTheCommit();
  fs.writeFileSync(join(killed, 'models/a.json'), 'mine');
  recover(killed, () => undefined);
  expect(stateOf(killed)).toEqual({ ...newState, 'models/a.json': 'mine', 'models/a.json.new': 'A' });
});

test.each(['[{"path":"../outside"}]', '[{"path":"a","staged":"../../x"}]', '[{"pa'])(
  'the journal %s is refused',
  (text) => {
    const folder = project();
    fs.mkdirSync(join(folder, '.mda/commit'), { recursive: true });
    fs.writeFileSync(join(folder, '.mda/commit/journal.json'), text);
    expect(() => recover(folder, () => undefined)).toThrow(/damaged/);
  },
);

test('a file saved while the run worked stops the commit', () => {
  const folder = project();
  fs.writeFileSync(join(folder, 'models/a.json'), 'mine');
  expect(() => commit(folder, writes)).toThrow(/changed during the run/);
  expect(stateOf(folder)).toEqual({ ...oldState, 'models/a.json': 'mine' });
});

test('runs that start together take turns', async () => {
  const folder = project();
  const events = [];
  const work = async () => {
    const release = await lockProject(folder);
    events.push('in');
    await new Promise((resolve) => setTimeout(resolve, 30));
    events.push('out');
    release();
  };
  await Promise.all([work(), work(), work()]);
  expect(events.join(' ')).toBe('in out in out in out');
});

test("a dead run's lock does not block", async () => {
  const folder = project();
  const child = spawn(process.execPath, ['-e', '']);
  await once(child, 'exit');
  fs.mkdirSync(join(folder, '.mda/cache'));
  fs.writeFileSync(join(folder, `.mda/cache/lock.${child.pid}.0.x`), '');
  (await lockProject(folder))();
  expect(fs.readdirSync(join(folder, '.mda/cache'))).toEqual(['.gitignore']);
});

test('a run that waits in vain names the lock file', async () => {
  const folder = project();
  const release = await lockProject(folder);
  const { diagnostics } = await lockProject(folder, 50).catch((failure) => failure);
  expect(diagnostics).toMatchObject([
    { code: 'project-busy', place: { file: expect.stringMatching(/^\.mda\/cache\/lock\./) } },
  ]);
  expect(fs.existsSync(join(folder, diagnostics[0].place.file))).toBe(true);
  release();
});

test('without /proc a claim holds while it is open, and not because its process number is in use', async () => {
  const claim = await openClaim(false);
  expect(await isClaimed(claim.name)).toBe(true);
  claim.close();
  expect(await isClaimed(claim.name)).toBe(false);
});

test.each([
  ['EPERM', newState],
  ['EACCES', newState],
  ['EBUSY', newState],
  ['ENOSPC', oldState],
])('an operation that fails twice with %s is tried again, unless waiting cannot help', (code, state) => {
  const folder = project();
  let failures = 2;
  const renameSync = (...args) => {
    if (failures-- > 0) throw Object.assign(new Error(code), { code });
    fs.renameSync(...args);
  };
  attempt(() => commit(folder, writes, patiently({ ...fs, renameSync }, 1000)));
  expect(stateOf(folder)).toEqual(state);
});

test('an interrupted commit to a folder beside the project is completed, but not from a copy of the project', () => {
  const home = project();
  const [folder, copy] = [join(home, 'a/project'), join(home, 'b/project')];
  fs.mkdirSync(folder, { recursive: true });
  const renameSync = (from, to) => {
    if (!from.endsWith('journal')) throw new Error('killed');
    fs.renameSync(from, to);
  };
  const beside = [{ path: '../app/A.java', before: undefined, after: Buffer.from('A') }];
  expect(() => commit(folder, beside, { ...fs, renameSync })).toThrow(/killed/);
  fs.cpSync(folder, copy, { recursive: true });
  expect(() => recover(copy, () => undefined)).toThrow(/damaged/);
  recover(folder, () => undefined);
  expect(fs.readFileSync(join(home, 'a/app/A.java'), 'utf8')).toBe('A');
});

test('a journal with one bad entry among good ones is refused whole', () => {
  const folder = project();
  fs.mkdirSync(join(folder, '.mda/commit'));
  fs.writeFileSync(join(folder, '.mda/commit/journal.json'), '[{"path":"untouched"},{"path":"../outside"}]');
  expect(() => recover(folder, () => undefined)).toThrow(/damaged/);
  expect(stateOf(folder).untouched).toBe('u');
});

test('a file that is to be removed, and was saved while the run worked, stops the commit', () => {
  for (const path of ['generated/Order.java', 'generated/Url.java']) {
    const folder = project();
    fs.writeFileSync(join(folder, path), 'mine');
    expect(() => commit(folder, writes)).toThrow(/changed during the run/);
  }
});

test('a file that was deleted while the run worked stops the commit, and a former file that is gone does not', () => {
  const folder = project();
  commit(folder, [{ path: 'new', before: undefined, after: Buffer.from('n'), formerPath: 'gone' }]);
  fs.rmSync(join(folder, 'models/a.json'));
  expect(() => commit(folder, writes)).toThrow(/changed during the run/);
  expect(stateOf(folder).new).toBe('n');
});

test('a link in .mda/ is replaced, and what it led to stays', () => {
  const folder = project();
  fs.symlinkSync('../untouched', join(folder, '.mda/link'));
  commit(folder, [{ path: '.mda/link', before: Buffer.from('u'), after: Buffer.from('new') }]);
  expect(stateOf(folder)).toEqual({ ...oldState, '.mda/link': 'new' });
});

test('a new folder arrives in one step, and nothing to write touches nothing', () => {
  const [folder, renameSync] = [project(), jest.fn(fs.renameSync)];
  commit(folder, [], {});
  const created = ['a/b/one', 'a/c/two'].map((path) => ({ path, before: undefined, after: Buffer.from(path) }));
  commit(folder, created, { ...fs, renameSync });
  expect(renameSync.mock.calls.map(([, to]) => to.slice(folder.length))).toEqual(['/.mda/commit/journal.json', '/a']);
});

test('a file that has arrived from another disk before the interruption is not taken for an edit', () => {
  const [killed, codes] = [killedJustAfterTheCommit(), []];
  fs.writeFileSync(join(killed, 'models/a.json'), 'A');
  recover(killed, ({ code }) => codes.push(code));
  expect([stateOf(killed), codes]).toEqual([newState, ['commit-recovered']]);
});
