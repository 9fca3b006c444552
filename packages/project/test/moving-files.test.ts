import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { isClaimed, openClaim, processOf } from '../src/claims';
import { commit } from '../src/commit';
import { beforeEnding } from '../src/endings';
import { hasUnfinishedCommit } from '../src/journal';
import { folded, respellFolders } from '../src/letter-case';
import { lockProject } from '../src/lock';
import { move } from '../src/move-file';
import { patiently } from '../src/patient-files';
import { ScratchProject } from './scratch-project';

const failing = (code) => () => {
  throw Object.assign(new Error(code), { code });
};

test('a folder reaches another file system file by file, and other failures are not hidden', () => {
  const project = new ScratchProject();
  project.write('from/deep/a', 'a');
  const renameSync = (from, to) => (from.includes('/from') ? failing('EXDEV')() : fs.renameSync(from, to));
  expect(() => move(project.path('from'), project.path('to'), { ...fs, renameSync: failing('EIO') })).toThrow('EIO');
  move(project.path('from'), project.path('other/to'), { ...fs, renameSync });
  expect(project.snapshot()).toEqual({ 'other/to/deep/a': 'a' });
});

test('a folder that kept its old letter case gets the new one, by a detour where a direct rename does nothing', () => {
  for (const ignoresCase of [false, true]) {
    const project = new ScratchProject();
    project.write('src/shop/deep/A.java', 'a');
    const rename = (from, to) => (ignoresCase && folded(from) === folded(to)) || fs.renameSync(from, to);
    respellFolders(project.folder, ['src/shop/deep/A.java'], ['src/Shop/deep/A.java', 'src/other/B.java'], rename);
    expect(project.files()).toEqual(['src/Shop/deep/A.java']);
  }
  expect(folded('STRA\u00DFE/E\u0301')).toBe('strasse/\u00E9');
});

test('a commit removes the folders that it empties, and a file in the place of a folder stops it whole', () => {
  const project = new ScratchProject();
  project.write('a/b/c', 'c');
  project.write('blocker', '');
  const removal = { path: 'a/b/c', before: Buffer.from('c'), after: undefined };
  const blocked = { path: 'blocker/x', before: undefined, after: Buffer.from('x') };
  expect(() => commit(project.folder, [removal, blocked])).toThrow(/Nothing was written/);
  expect([project.files(), hasUnfinishedCommit(project.folder)]).toEqual([['a/b/c', 'blocker'], false]);
  expect(() => commit(project.folder, [removal], { ...fs, rmSync: failing('EIO') })).toThrow(/not all in place/);
  expect(hasUnfinishedCommit(project.folder)).toBe(true);
  commit(project.folder, [removal]);
  expect(fs.existsSync(project.path('a'))).toBe(false);
});

test('a file that appears where the run is about to create one stops the commit', () => {
  const project = new ScratchProject();
  project.write('src/A.java', 'mine');
  const creation = { path: 'src/A.java', before: undefined, after: Buffer.from('generated') };
  expect(() => commit(project.folder, [creation])).toThrow(/changed during the run/);
});

test('patience ends, and without any there is one try', () => {
  const triesWithin = (patience) => {
    const rmSync = jest.fn(failing('EBUSY'));
    expect(() => patiently({ ...fs, rmSync }, patience).rmSync('a')).toThrow('EBUSY');
    return rmSync.mock.calls.length;
  };
  expect([triesWithin(0), triesWithin(30), triesWithin(31)]).toEqual([1, 3, 4]);
});

test('a lock leaves no folder behind that it made only for itself', async () => {
  const project = new ScratchProject();
  (await lockProject(project.path('deep/er')))();
  expect(fs.readdirSync(project.home)).toEqual([]);
  const release = await lockProject(project.folder);
  project.write('.mda/cache/kept', '');
  release();
  expect(project.snapshot()).toEqual({ '.mda/cache/.gitignore': '*\n', '.mda/cache/kept': '' });
});

test('a lock that cannot be filed says why', async () => {
  const project = new ScratchProject();
  project.write('.mda', '');
  await expect(lockProject(project.folder)).rejects.toThrow(/a file stands where/);
});

test('a claim holds for the process that made it, and not for a later one with its number', async () => {
  const { name } = await openClaim();
  const [, , birth] = name.split('.');
  expect([processOf(name), await isClaimed(name)]).toEqual([process.pid, true]);
  expect(await isClaimed(`lock.${process.pid}.0.x`)).toBe(true);
  expect(await isClaimed('lock.0.0.x')).toBe(false);
  const child = spawn(process.execPath, ['-e', 'setInterval(() => {}, 1000)']);
  await once(child, 'spawn');
  expect(await isClaimed(`lock.${child.pid}.${birth}.x`)).toBe(false);
  child.kill();
});

test('duties are done when the process ends, and a signal ends it unless the program listens itself', () => {
  const [done, listening] = [[], process.listenerCount('SIGHUP')];
  const exit = jest.spyOn(process, 'exit').mockImplementation((status) => done.push(status));
  const [first, second] = ['first', 'second'].map((name) => beforeEnding(() => done.push(name)));
  expect(process.listenerCount('SIGHUP')).toBe(listening + 1);
  first();
  process.listeners('exit').at(-1)();
  process.emit('SIGHUP', 'SIGHUP');
  const own = () => done.push('own');
  process.on('SIGHUP', own).emit('SIGHUP', 'SIGHUP');
  process.off('SIGHUP', own);
  second();
  exit.mockRestore();
  expect([done, process.listenerCount('SIGHUP')]).toEqual([['second', 129, 'own'], listening]);
});

test('a claim is proven by the time at which its process started, and without /proc by a socket', async () => {
  const [withProc, without] = [await openClaim(true), await openClaim(false)];
  const started = fs
    .readFileSync('/proc/self/stat', 'latin1')
    .replace(/^.*\) /s, '')
    .split(' ')[19];
  expect([withProc, without].map(({ name }) => name.split('.')[2])).toEqual([started, 'pipe']);
  expect(fs.existsSync(`/tmp/mdakit-${without.name.split('.')[3]}.sock`)).toBe(true);
  without.close();
});

test('a process that has ended, and that nobody has waited for, holds no claim', async () => {
  const parent = spawn('sh', ['-c', 'sleep 0.1 & echo $!; exec sleep 60']);
  const pid = parseInt(String(await once(parent.stdout, 'data')));
  const [, started] = /\) \S+(?: \S+){18} (\d+)/.exec(fs.readFileSync(`/proc/${pid}/stat`, 'latin1'));
  while (!/\) Z/.test(fs.readFileSync(`/proc/${pid}/stat`, 'latin1')))
    await new Promise((done) => setTimeout(done, 20));
  expect(await isClaimed(`lock.${pid}.${started}.x`)).toBe(false);
  parent.kill();
});

test('outside Windows, a lack of permission is not waited for', () => {
  jest.isolateModules(() => {
    const rmSync = jest.fn(failing('EPERM'));
    jest.doMock('node:fs', () => ({ ...fs, rmSync }));
    expect(() => jest.requireActual('../src/patient-files').patientFiles.rmSync('a')).toThrow('EPERM');
    expect(rmSync).toHaveBeenCalledTimes(1);
    jest.dontMock('node:fs');
  });
});
