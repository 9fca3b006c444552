import { deriveGuid, indexOf } from '@mdakit/model';
import { corpusFiles, extraFiles } from './support/corpus';
import { TestProject } from './support/project';
import { twins } from '@mdakit/pipeline/twins';

const files = [...corpusFiles, ...extraFiles].map((file, at) => ({
  ...file,
  conventions: at % 3 ? 'modern' : 'classic',
  targets: at % 2 ? ['java', 'csharp', 'typescript', 'ddl'] : ['ddl', 'jpa', 'efcore', 'openapi'],
}));

test.each(files)('$file gives the same bytes with and without the cache after an added attribute', async (file) => {
  const model = JSON.parse((await new TestProject().json('export', file.path, '--format', 'json')).text);
  const config = { conventions: file.conventions };
  const { project, save } = await twins(model, file.targets, { config });

  // The class with the most connectors has the most neighbours that a cache could get wrong.
  const index = indexOf(model);
  const wanted = index.elements.some(({ kind }) => kind === 'Class') ? 'Class' : 'Interface';
  const [hub] = index.elements
    .filter(({ guid, kind }) => kind === wanted && !index.packagesAround(guid).some(({ linked }) => linked))
    .sort((left, right) => index.connectorsOf(right.guid).length - index.connectorsOf(left.guid).length);
  (hub.attributes ??= []).push({ guid: deriveGuid('added'), name: 'freshlyAdded', type: 'int' });
  expect(await save(model)).toBeDefined();
  expect(Object.values(project.snapshot('generated')).some((text) => /freshly_?added/i.test(text))).toBe(true);
});
