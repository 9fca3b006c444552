import { posix } from 'node:path';
import { corpusFiles, extraFiles } from './support/corpus';
import { tutorialProject } from './support/files-tutorial';
import { execute } from './support/programs';
import { transformed } from './support/project';

const files = [...corpusFiles, ...extraFiles].map(({ file, path }) => [file, path]);

test.each(files)('protoc accepts what the tutorial’s templates make of %s', async (_file, path) => {
  const project = tutorialProject();
  await project.transform(path, 'proto');
  execute('protoc', ['model.proto', '--descriptor_set_out=model.pb'], { cwd: project.path('generated/proto') });
  expect(project.read('generated/proto/model.proto')).toContain('message ');
});

test.each(files)('every link in the docs of %s leads to its page, its class or its picture', async (_file, path) => {
  const pages = (await transformed(path, 'docs')).snapshot('generated/docs');
  const links = Object.entries(pages).flatMap(([from, text]) =>
    [...text.matchAll(/(?<!\\)\]\(([^)#]+)(?:#(\w+))?\)/g)].map(([, to, anchor]) => ({
      to: posix.join(from, '..', to),
      anchor,
    })),
  );
  expect(Object.values(pages).join('')).toContain('classDiagram');
  const markOf = ({ to, anchor }) => (anchor ? `<a id="${anchor}">` : to.endsWith('.svg') ? '<svg ' : '# ');
  expect(links.filter((link) => !pages[link.to]?.includes(markOf(link)))).toEqual([]);
});
