import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { wordsOf } from '../src/wording';

const packages = join(__dirname, '../..');

/** The studio contacts no database, adopts nothing, and has not started when it cannot listen. */
const unreachable = /^(cli|database|studio)\/|\/adoption\//;

/** These are for a terminal, and the page has no control for them. */
const commands = /mda migrate --baseline|NODE_OPTIONS=\S+|ulimit -v/g;

test('no message that the page can show names a flag', () => {
  const catalogues = readdirSync(packages)
    .flatMap((name) =>
      readdirSync(join(packages, name, 'src'), { recursive: true }).map(
        (path) => `${name}/src/${String(path).replaceAll('\\', '/')}`,
      ),
    )
    .filter((path) => path.endsWith('messages.ts') && !unreachable.test(path));
  const texts = catalogues.flatMap((path) =>
    readFileSync(join(packages, path), 'utf8')
      .replace(/' \+\s+'/g, '')
      .split('\n'),
  );
  const flagged = texts.filter((line) => / --?[a-z]/.test(line));
  expect(flagged.length).toBeGreaterThan(15);
  expect(
    flagged
      .map((message) => wordsOf({ message }))
      .filter((words) => /--[a-z]| -[a-z] /.test(words.replace(commands, ''))),
  ).toEqual([]);
});

test('a message and its remedy are told together', () => {
  expect(wordsOf({ message: 'It is gone.', remedy: 'If it is not, run again with --prune.' })).toBe(
    'It is gone. If it is not, tick “Prune edited ones without a source” in Transform and preview again.',
  );
});

test.each([
  ['If something was renamed, say so with mda rename.', true],
  ['Write one with: mda init MODEL', true],
  ['Run "mda run" and commit the result.', false],
  ['Keep the one that databases have had, and run mda migrate: it writes the changes anew.', false],
  ['Run the ddl transformation first: mda transform MODEL -t ddl', false],
])('%s is for a terminal: %s', (remedy, isForTerminal) => {
  const words = wordsOf({ message: 'It is so.', remedy });
  expect([words.includes('in a terminal'), /Transform|Migration/.test(words)]).toEqual([isForTerminal, !isForTerminal]);
});
