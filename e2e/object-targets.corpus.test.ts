import { indexOf } from '@mdakit/model';
import { corpusFiles, extraFiles } from './support/corpus';
import { dotnetBuildAll } from './support/dotnet';
import { checkJavaFolders } from './support/object-targets';
import { transformed } from './support/project';
import { typeErrorsIn } from './support/typescript';

const files = [...corpusFiles, ...extraFiles];
const projects = [];
beforeAll(async () => {
  for (const { path } of files) {
    const project = await transformed(path, 'java:junit,csharp:nunit,typescript,ejb-entity,ejb-session');
    const source = indexOf(JSON.parse((await project.json('export', path, '--format', 'json')).text));
    const java = indexOf(await project.results()).elements.filter(({ origin }) => origin?.namespace === 'Java');
    const classes = java.filter(({ kind }) => kind === 'Class').length;
    projects.push(Object.assign(project, { model: source, java, classes }));
  }
}, 900_000);

test('no attribute becomes Object whose type the file defines, and the run names each other type that does', () => {
  let checked = 0;
  const lost = projects.flatMap(({ model, java, outcome }) => {
    const named = outcome.diagnostics.filter(({ code }) => code === 'unknown-type').map(({ topic }) => topic);
    const stated = new Map(model.elements.flatMap(({ attributes = [] }) => attributes.map((one) => [one.guid, one])));
    const attributes = java.filter(({ kind }) => kind === 'Class').flatMap(({ attributes = [] }) => attributes);
    checked += attributes.length;
    return attributes
      .filter(({ type, classifier }) => type === 'Object' && !classifier)
      .map(({ origin }) => stated.get(origin.source))
      .filter(({ type }) => type && !/^(any|anyType|object|variant|EJavaObject)$/i.test(type))
      .filter(({ type, classifier }) => model.element(classifier) || !named.some((name) => type.includes(name)))
      .map(({ name, type }) => `${name}: ${type}`);
  });
  expect(lost).toEqual([]);
  expect(checked).toBeGreaterThan(3000);
});

test('the Java and the JUnit tests of every file compile, and each class gives two whole beans', () => {
  const folders = projects.flatMap((project) =>
    ['java', 'ejb-entity', 'ejb-session'].map((name) => project.path(`generated/${name}`)),
  );
  expect(checkJavaFolders(folders)).toEqual(projects.flatMap(({ classes }) => [0, classes, classes]));
});

test('the TypeScript of every file is strict', () => {
  expect(typeErrorsIn(...projects.map((project) => project.path('generated/typescript')))).toEqual([]);
});

test('the C# and the NUnit tests of every file build', () => {
  const built = dotnetBuildAll(
    projects.flatMap((project) => [project.path('generated/csharp'), project.path('generated/nunit')]),
  );
  const lacking = (name) =>
    files.filter((_, at) => !built.some((path) => path.startsWith(projects[at].path(`generated/${name}/`))));
  expect(lacking('csharp')).toEqual([]);
  // It has only interfaces, which get no tests.
  expect(lacking('nunit').map(({ file }) => file)).toEqual(['ea-xmi21/lutaml-242-interfaces.xmi']);
});
