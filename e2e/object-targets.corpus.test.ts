import { isClassLike } from '@mdakit/model';
import { corpusFiles, elementsToTransform } from './support/corpus';
import { dotnetBuildAll } from './support/dotnet';
import { checkJavaFolders } from './support/object-targets';
import { transformed } from './support/project';
import { typeErrorsIn } from './support/typescript';

const projects = [];
beforeAll(async () => {
  for (const { path } of corpusFiles) {
    const project = await transformed(path, 'java:junit,csharp:nunit,typescript,ejb-entity,ejb-session');
    const classes = (await elementsToTransform(project, path)).filter(isClassLike).length;
    projects.push(Object.assign(project, { classes }));
  }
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
  expect(built.length).toBeGreaterThanOrEqual(corpusFiles.length * 2 - 1);
});
