import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { attempt } from '@mdakit/model';
import { commit } from '../src/commit';
import {
  causeOf,
  digest,
  digestOfFile,
  filesBelow,
  linkTargetOf,
  readIfPresent,
  readRequired,
  stampOf,
} from '../src/disk';
import { FileMemory, PendingFiles, plainText } from '../src/pending-files';
import { ScratchProject } from './scratch-project';

function projectWith(contents) {
  const project = new ScratchProject();
  for (const [path, content] of Object.entries(contents)) project.write(path, content);
  return project;
}
const pendingIn = (contents) => new PendingFiles(projectWith(contents).folder);
const writesOf = (files) => files.writes.map(({ path, before, after }) => `${path}: ${before} to ${after}`);

describe('pending files', () => {
  test('list their writes by path, and leave out those that change nothing', () => {
    const files = pendingIn({ same: 's', b: 'old', c: 'gone' });
    files.remove('c');
    files.write('b', 'new');
    files.write('same', 'other');
    files.write('same', 's');
    files.write('a', Buffer.from('first'));
    files.write('never', 'x');
    files.remove('never');
    expect(writesOf(files)).toEqual(['a: undefined to first', 'b: old to new', 'c: gone to undefined']);
  });

  test('give what was on disk until the commit, but what was settled at once', () => {
    const files = pendingIn({ a: 'old', b: 'conflict' });
    files.write('a', 'new');
    files.settle('b', 'resolved');
    expect([files.readText('a'), files.readText('b'), files.readText('no/such')]).toEqual([
      'old',
      'resolved',
      undefined,
    ]);
    expect(writesOf(files)).toEqual(['a: old to new', 'b: conflict to resolved']);
  });

  test('leave a text alone that a checkout gave other line ends', () => {
    const files = pendingIn({ a: 'one\r\ntwo\r\n', b: 'one\r\n' });
    files.writeText('a', 'one\ntwo\n');
    files.writeText('b', 'other\n');
    expect(files.writes.map(({ path }) => path)).toEqual(['b']);
    expect(plainText(Buffer.from('\uFEFFone\r\ntwo\r'))).toBe('one\ntwo\r');
  });

  test('replace the files of a folder that they own', () => {
    const files = pendingIn({ 'm/old.json': '1', 'm/notes.md': '2', 'n/any.md': '3' });
    files.replace('m', new Map([['m/new.json', '4']]), (path) => path.endsWith('.json'));
    files.replace('n', new Map());
    expect(Object.fromEntries(files.listings)).toEqual({ m: ['m/new.json', 'm/notes.md'], n: [] });
    expect([...files.outcome].map(String).sort()).toEqual(['m/new.json,4', 'm/old.json,', 'n/any.md,']);
  });

  test('know the digest that a folder will have', () => {
    const project = projectWith({ 'm/a': '1', 'm/b': '2', 'm/c': '3' });
    const files = new PendingFiles(project.folder);
    files.write('m/a', 'changed');
    files.write('more/d', 'elsewhere');
    files.remove('m/b');
    const [before, next] = [files.digestOf('m'), files.nextDigestOf('m')];
    commit(project.folder, files.writes);
    expect(new PendingFiles(project.folder).digestOf('m')).toBe(next);
    expect(before).not.toBe(next);
  });

  test('give a folder another digest for any other content or name', () => {
    const digests = [{ 'm/a': '1' }, { 'm/a': '2' }, { 'm/b': '1' }, {}].map((contents) =>
      pendingIn(contents).digestOf('m'),
    );
    expect(new Set(digests).size).toBe(4);
  });

  test('leave an unchanged file alone when another is removed', () => {
    const files = pendingIn({ a: 'x', b: 'y' });
    files.writeText('a', files.read('a'));
    files.remove('b');
    expect(writesOf(files)).toEqual(['b: y to undefined']);
  });

  test('find a file under another letter case, also beside the project', () => {
    const files = pendingIn({ 'Shop/Order.java': '', '../App/A.java': '' });
    expect(['shop/ORDER.java', '../app/a.java', 'shop/Other.java'].map((path) => files.find(path))).toEqual([
      'Shop/Order.java',
      '../App/A.java',
      undefined,
    ]);
  });

  test('write an unchanged file anew when its other spelling is removed, since the two may be one', () => {
    const files = pendingIn({ url: 'x', URL: 'x', other: 'y' });
    files.write('URL', 'x');
    files.write('other', 'y');
    files.remove('url');
    expect(writesOf(files)).toEqual(['URL: x to x', 'url: x to undefined']);
  });
});

describe('the memory of a watch', () => {
  function watched() {
    const [project, memory] = [projectWith({ 'm/a': '1' }), new FileMemory()];
    const files = new PendingFiles(project.folder, memory);
    files.write('m/b', '2');
    files.read('m/a');
    files.remember('m', 'parsed');
    files.commitWith((writes) => commit(project.folder, writes));
    return { project, next: () => new PendingFiles(project.folder, memory) };
  }

  test('gives what a folder was printed from, run after run', () => {
    const { next } = watched();
    const second = next();
    expect([second.isWatched, second.recall('m'), second.recall('other')]).toEqual([true, 'parsed', undefined]);
    second.commitWith(() => undefined);
    expect(next().recall('m')).toBe('parsed');
    expect(pendingIn({}).isWatched).toBe(false);
  });

  test.each(['m/a', 'm/new'])('is passed over when %s was saved since', (path) => {
    const { project, next } = watched();
    project.write(path, 'edited');
    expect([next().recall('m'), next().readText(path)]).toEqual([undefined, 'edited']);
  });

  test('is emptied by a commit that fails', () => {
    const { next } = watched();
    expect(() => next().commitWith(() => JSON.parse('{'))).toThrow();
    expect(next().recall('m')).toBeUndefined();
  });
});

describe('the disk', () => {
  test('lists files in order, through links to folders, without hidden ones', () => {
    const project = projectWith({ 'm/b': '', 'm/a/c': '', 'm/.git/x': '', 'shared/d': '' });
    symlinkSync('../shared', project.path('m/link'));
    symlinkSync('nowhere', project.path('m/loose'));
    expect(filesBelow(project.path('m'))).toEqual(['a/c', 'b', 'link/d', 'loose']);
    expect([filesBelow(project.path('none')), filesBelow(project.path('m/b'))]).toEqual([[], []]);
    expect(['m/link', 'm/loose', 'm/b', 'none'].map((path) => linkTargetOf(project.path(path)))).toEqual([
      expect.stringMatching(/shared$/),
      undefined,
      undefined,
      undefined,
    ]);
  });

  test.each([readIfPresent, digestOfFile])('%p tells an absent file from one that cannot be read', (read) => {
    const project = projectWith({ 'folder/file': '' });
    expect([read(project.path('none')), read(project.path('folder/file/below'))]).toEqual([undefined, undefined]);
    expect(attempt(() => read(project.path('folder'), 'shown')).diagnostics).toMatchObject([
      { code: 'file-unreadable', message: expect.stringContaining('it is a folder'), place: { file: 'shown' } },
    ]);
  });

  test('names a cause in plain words, or else as the error does', () => {
    expect(() => readRequired(projectWith({}).path('none'))).toThrow(/it does not exist/);
    expect([{ code: 'ENOSPC' }, new Error('odd'), 'thrown text'].map(causeOf)).toEqual([
      'the disk is full',
      'odd',
      'thrown text',
    ]);
  });

  test.each([0, 1, 600_000])('gives a file of %i bytes the digest of its content', (length) => {
    const bytes = Buffer.from(Array.from({ length }, (_, at) => at % 251));
    const path = projectWith({ a: bytes }).path('a');
    expect(digestOfFile(path)).toBe(digest(bytes));
    expect(digest(bytes.map((byte) => byte + 1)) === digest(bytes)).toBe(length === 0);
  });

  test('stamps a file anew when it is written', () => {
    const project = projectWith({ a: '1' });
    const before = stampOf(project.path('a'));
    writeFileSync(project.path('a'), '22');
    mkdirSync(project.path('b'));
    expect(stampOf(project.path('a'))).not.toBe(before);
    expect(stampOf(project.path('none'))).toBeUndefined();
  });
});
