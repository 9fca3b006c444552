import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { indexOf, isLinked, linkedElementsNeededBy } from '@mdakit/model';
import { repository } from './project';

const corpus = resolve(repository, process.env.MDA_CORPUS ?? '../shared/corpus');
const [columns, ...rows] = readFileSync(join(corpus, 'manifest.tsv'), 'utf8')
  .trimEnd()
  .split('\n')
  .map((line) => line.split('\t'));

export const corpusPath = (file) => join(corpus, file);

/** The manifest's rows, each with its `path`. */
export const corpusFiles = rows.map((row) => ({
  ...Object.fromEntries(columns.map((column, position) => [column, row[position]])),
  path: corpusPath(row[0]),
}));

const extra = `${corpus}-extra`;

/** Published standards and other models that are rich in meaning. Their manifest has no counts. */
export const extraFiles = readFileSync(join(extra, 'manifest.tsv'), 'utf8')
  .trimEnd()
  .split('\n')
  .slice(1)
  .map((line) => line.split('\t')[0])
  .map((file) => ({ file, path: join(extra, file) }));

/** The elements that a transformation of a whole file is about: its own, and what they need from other files. */
export async function elementsToTransform(project, path) {
  const index = indexOf(JSON.parse((await project.json('export', path, '--format', 'json')).text));
  const own = index.elements.filter((element) => !isLinked(index, element));
  return [
    ...own,
    ...linkedElementsNeededBy(
      index,
      own.map(({ guid }) => guid),
    ),
  ];
}
