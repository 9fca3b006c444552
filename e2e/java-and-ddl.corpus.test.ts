import { indexOf, isClassLike, isDeclaredType, isEnumeration } from '@mdakit/model';
import { corpusFiles, elementsToTransform } from './support/corpus';
import { postgresql, sqlite } from './support/databases';
import { transformed } from './support/project';

/** Classes that stand for a plain value, and so become the type of that value. */
const plainValues = {
  'ea-xmi11/indoorgml-xsd.xml': ['typeOfTopoExpressionCodeOtherType', 'typeOfTopoExpressionCodeType'],
  'ea-xmi11/shapechange-xmi10.xmi': ['CodeList'],
};

test.each(corpusFiles)('$file gives a type and a table for every class, in DDL that loads', async ({ file, path }) => {
  const project = await transformed(path, 'java,ddl');
  postgresql().run(project.read('schema.sql'));

  const source = await elementsToTransform(project, path);
  const { elements: results, connectors } = indexOf(await project.results());
  const missing = (namespace, isExpected) => {
    const made = new Set(
      results.filter(({ origin }) => origin.namespace === namespace).map(({ origin }) => origin.source),
    );
    return source.filter((element) => isExpected(element) && !made.has(element.guid)).map(({ name }) => name);
  };
  const values = plainValues[file] ?? [];
  const enumerations = new Set(results.filter(isEnumeration).map(({ origin }) => origin.source));
  const hasRows = (element) =>
    isClassLike(element) && !enumerations.has(element.guid) && !values.includes(element.name);
  // An enumeration without literals is text.
  const hasType = (element) => isDeclaredType(element) && !(isEnumeration(element) && !element.attributes);
  // A table that only links two others is an association.
  const links = new Set(connectors.flatMap(({ origin }) => (origin.namespace === 'Java' ? origin.source : [])));
  expect([...new Set(missing('Java', (element) => hasType(element) && !links.has(element.guid)))]).toEqual(values);
  expect(missing('DDL', hasRows)).toEqual([]);

  const before = project.snapshot('models');
  await project.json('transform', path, '-t', 'ddl,java');
  expect(project.snapshot('models')).toEqual(before);

  await project.transform(path, 'ddl', '--db', 'sqlite');
  const database = sqlite();
  database.run(project.read('schema.sql'));
  const tables = results.filter(({ origin }) => origin.namespace === 'DDL');
  expect(database.rows("SELECT name FROM sqlite_master WHERE type = 'table'")).toHaveLength(tables.length);
});
