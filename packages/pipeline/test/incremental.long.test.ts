/** As incremental.test.ts, for each edit and each file of the cache. */
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { edits, shop } from './changing-shop';
import { twins } from './twins';

describe.each([
  ['a rerun', false],
  ['a watch', true],
])('%s', (_, isWatched) => {
  test.each(edits)('after %s', async (_edit, edit, isPartial) => {
    const { save } = await twins(shop(), ['java', 'ddl'], { isWatched });
    expect(await save(shop(edit))).toBe(isPartial);
  });
});

const damages = [
  () => '',
  (bytes) => bytes.subarray(0, bytes.length >> 1),
  (bytes) => bytes.toString().replaceAll('total', 'tutal'),
  () => '{}',
];

test('a deleted, damaged or outdated file in the cache changes nothing', async () => {
  const { project, save } = await twins(shop(), ['java', 'ddl']);
  const paths = project.files('.mda/cache').map((path) => project.path(path));
  expect(paths.length).toBeGreaterThan(6);
  const outdated = new Map(paths.map((path) => [path, readFileSync(path)]));
  const types = ['long', 'string', 'date'];
  let round = 0;
  for (const [at, path] of paths.entries()) {
    const harms = [
      () => rmSync(path, { force: true }),
      () => writeFileSync(path, outdated.get(path)),
      () => writeFileSync(path, damages[at % damages.length](outdated.get(path))),
    ];
    for (const harm of harms) {
      harm();
      await save(shop({ total: types[round++ % types.length] }));
    }
  }
});
