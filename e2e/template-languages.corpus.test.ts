import { corpusFiles, extraFiles } from './support/corpus';
import { transformed } from './support/project';
import { linkedInPython } from './support/python';
import { linkedInCpp, linkedInPhp, linkedInVisualBasic } from './support/template-languages';

const files = [...corpusFiles, ...extraFiles].map(({ file, path }) => [file, path]);
const projects = new Map();
beforeAll(async () => {
  for (const [file, path] of files) projects.set(file, await transformed(path, 'cpp,php,vbnet,python'));
}, 900_000);

// It has only interfaces.
const leastObjects = (file) => (file === 'ea-xmi21/lutaml-242-interfaces.xmi' ? 0 : 1);

describe.each(files)('%s', (file) => {
  test('is PHP that loads', () => {
    expect(linkedInPhp(projects.get(file)).objects).toBeGreaterThanOrEqual(leastObjects(file));
  });

  test('is Python that is strictly typed, and imports', () => {
    expect(linkedInPython(projects.get(file)).objects).toBeGreaterThanOrEqual(leastObjects(file));
  });

  test('is C++ that builds without a warning', () => {
    expect(linkedInCpp(projects.get(file), 3).objects).toBeGreaterThanOrEqual(leastObjects(file));
  });
});

test('the Visual Basic of every file builds, and its objects are linked', () => {
  const counts = linkedInVisualBasic([...projects.values()]);
  expect(files.filter(([file], at) => counts[at].objects < leastObjects(file))).toEqual([]);
  expect(counts.reduce((sum, { links }) => sum + links, 0)).toBeGreaterThan(500);
});
