import { indexOf, isClassLike, isDeclaredType } from '@mdakit/model';
import { corpusFiles, elementsToTransform } from './support/corpus';
import { postgresql, sqlite } from './support/databases';
import { transformed } from './support/project';

test.each(corpusFiles)('$file gives a type and a table for every class, in DDL that loads', async ({ path }) => {
  const project = await transformed(path, 'java,ddl');
  postgresql().run(project.read('schema.sql'));

  const source = await elementsToTransform(project, path);
  const results = indexOf(await project.results()).elements;
  const missing = (namespace, isExpected) => {
    const made = new Set(
      results.filter(({ origin }) => origin.namespace === namespace).map(({ origin }) => origin.source),
    );
    return source.filter((element) => isExpected(element) && !made.has(element.guid)).map(({ name }) => name);
  };
  expect(missing('Java', isDeclaredType)).toEqual([]);
  expect(missing('DDL', isClassLike)).toEqual([]);

  const before = project.snapshot('models');
  await project.json('transform', path, '-t', 'ddl,java');
  expect(project.snapshot('models')).toEqual(before);

  await project.transform(path, 'ddl', '--db', 'sqlite');
  const database = sqlite();
  database.run(project.read('schema.sql'));
  const tables = results.filter(({ origin }) => origin.namespace === 'DDL');
  expect(database.rows("SELECT name FROM sqlite_master WHERE type = 'table'")).toHaveLength(tables.length);
});
