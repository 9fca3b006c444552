import { dotnetBuild } from './support/dotnet';
import { javac, runJava } from './support/java';
import { formats, withWrittenCost } from './support/moved-members';
import { typeErrorsIn } from './support/typescript';

const checks = {
  java: (folder) => expect(runJava(javac([folder]), 'System.out.print(new kinds.Card().cost(7));')).toBe('7'),
  csharp: (folder) => dotnetBuild(folder),
  typescript: (folder) => expect(typeErrorsIn(folder)).toEqual([]),
};

test.each(Object.keys(checks))('%s builds after hand-written code has moved up, and down again', async (target) => {
  const project = await withWrittenCost(target, 'plantuml');
  for (const owners of [['Payment'], ['Card', 'Cash']]) {
    await project.run(formats.plantuml(owners));
    checks[target](project.path(`generated/${target}`));
  }
});
