import { hardModel } from '@mdakit/testing/samples/hard-models';
import { dotnetBuild, dotnetTest } from './support/dotnet';
import { exampleProject } from './support/example';
import { javac, junitJars, runJUnit } from './support/java';
import { editedShop, renamed, shopWith } from './support/neighbour-renames';
import { checkJavaFolders, classCount, publicOperationNames } from './support/object-targets';
import { transformed } from './support/project';
import { randomObjectModel } from './support/random-object-models';
import { typeErrorsIn } from './support/typescript';

const all = 'java:junit,csharp:nunit,typescript,ejb-entity,ejb-session';

describe.each([
  ['the example', exampleProject, (project) => project.path('library.puml')],
  [
    'the hard models',
    () => transformed(hardModel(), all, '--option', 'validation=always'),
    (project) => `${project.home}/model.json`,
  ],
])('%s', (_name, open, sourceOf) => {
  let project;
  beforeAll(async () => (project = await open()));

  test('JUnit finds a test for each public operation name, and skips them all', async () => {
    const expected = await publicOperationNames(project, 'Java');
    const classes = javac(project.path('generated/java'), { classPath: junitJars });
    expect(runJUnit(classes)).toMatchObject({ found: expected, skipped: expected, successful: 0 });
  });

  test('NUnit finds a test for each public operation name, and passes none', async () => {
    const printed = dotnetTest(project.path('generated/nunit'));
    expect(Number(/discovered (\d+) of/.exec(printed)[1])).toBe(await publicOperationNames(project, 'C#'));
    expect(printed).not.toMatch(/Passed:|Failed:/);
  });

  test('each class gives a whole entity bean and a whole session bean', async () => {
    const classes = await classCount(project, sourceOf(project));
    expect(checkJavaFolders([project.path('generated/ejb-entity'), project.path('generated/ejb-session')])).toEqual([
      classes,
      classes,
    ]);
  });

  test('the TypeScript is strict', () => {
    expect(typeErrorsIn(project.path('generated/typescript'))).toEqual([]);
  });
});

test("the example's C# builds without a warning, and still does with hand-written parts merged into a changed model", async () => {
  const project = await exampleProject();
  project.edit('csharp/Library/Lending/Loan.cs', 'throw new NotImplementedException();', 'return Due.AddDays(days);');
  project.edit('lending/Loan.ts', 'throw new Error("not implemented");', 'return new Date(this.due.getTime() + days);');
  project.edit('java/src/main/java/library/lending/Loan.java', /throw new .*/, 'return due.plusDays(days);');
  project.edit(
    'java/library/lending/LoanTest.java',
    /@Disabled.*\s+(public void testRenew\(\) \{\s+).*/,
    '$1Assertions.assertNull(new Loan().getStart());',
  );
  project.edit('Lending/LoanTest.cs', /(RenewTest\(\)\s+\{\s+).*/, '$1Assert.That(new Loan().Returned, Is.Null);');
  await project.json('rename', 'lending.Loan', 'Borrowing');
  await project.json('rename', 'Borrowing.due', 'dueOn');
  await project.json('rename', 'Borrowing.renew', 'extend');
  project.edit('library.puml', /[^]+/, (text) =>
    text
      .replace(/\bLoan\b/g, 'Borrowing')
      .replace('due :', 'dueOn :')
      .replace('renew(', 'extend('),
  );
  expect((await project.json('run')).diagnostics).toEqual([]);

  expect(project.read('csharp/Library/Lending/Borrowing.cs')).toContain('return DueOn.AddDays(days);');
  expect(project.read('Borrowing.ts')).toContain('this.dueOn.getTime()');
  dotnetBuild(project.path('generated/csharp'), '-warnaserror');
  expect(dotnetTest(project.path('generated/nunit'))).toMatch(/Passed ExtendTest/);
  expect(typeErrorsIn(project.path('generated/typescript'))).toEqual([]);
  expect(runJUnit(javac(project.path('generated/java'), { classPath: junitJars }))).toMatchObject({ successful: 1 });
});

test('hand-written code compiles before and after members of other files are renamed', async () => {
  const project = await editedShop();
  for (const names of [{}, renamed]) {
    await project.transform(shopWith(names), 'java,csharp,typescript');
    javac(project.path('generated/java'));
    dotnetBuild(project.path('generated/csharp'));
    expect(typeErrorsIn(project.path('generated/typescript'))).toEqual([]);
  }
});

describe('random hierarchies', () => {
  let project;
  beforeAll(
    async () => (project = await transformed(randomObjectModel(20261220, 150), 'java,csharp,typescript,ejb-entity')),
  );

  test('compile as Java and as beans', () => {
    expect(checkJavaFolders([project.path('generated/java'), project.path('generated/ejb-entity')])[1]).toBeGreaterThan(
      400,
    );
  });

  test('compile as C#', () => {
    expect(dotnetBuild(project.path('generated/csharp'), '-clp:ErrorsOnly;Summary')).toContain('0 Error(s)');
  });

  test('compile as TypeScript', () => {
    expect(typeErrorsIn(project.path('generated/typescript'))).toEqual([]);
  });
});
