import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { shell, withDependencies } from './support/consumer';
import { filesIn, put, repository, scratch } from './support/project';

const sharedFiles = (workspace) =>
  Object.fromEntries(
    filesIn(join(workspace, 'packages'))
      .filter((path) => !path.includes('/gen-kotlin/'))
      .map((path) => [path.slice(workspace.length + 1), readFileSync(path, 'utf8')]),
  );

test('a scaffolded target is only listed, has collections, and merges into an edited file', () => {
  const workspace = scratch();
  const parts = [
    'packages',
    'templates',
    'tools',
    'package.json',
    'package-lock.json',
    'nx.json',
    'tsconfig.base.json',
    'tsconfig.json',
    '.prettierrc.json',
    '.gitignore',
    '.nxignore',
  ];
  const filter = (path) => !path.includes('node_modules');
  for (const part of parts) cpSync(join(repository, part), join(workspace, part), { recursive: true, filter });
  withDependencies(workspace);
  const before = sharedFiles(workspace);
  shell(workspace, 'nx g ./tools/scaffold:target kotlin; node tools/bundle.mjs');
  const after = sharedFiles(workspace);
  expect(Object.keys(after).filter((path) => after[path] !== before[path])).toEqual([
    'packages/pipeline/package.json',
    'packages/pipeline/src/built-ins.ts',
  ]);

  const project = scratch();
  const mda = `node ${join(workspace, 'dist/mda.js')}`;
  const transform = (name, members) => {
    put(
      join(project, 'shop.puml'),
      `@startuml\nclass ${name} {\n${members}\n}\n${name} "1" --> "books *" Book\n@enduml\n`,
    );
    shell(project, `${mda} transform shop.puml -t kotlin --generate`);
  };
  const fileOf = (name) => join(project, `generated/kotlin/${name}.kotlin`);
  transform('Loan', 'notes: string [*]\nrenew()');
  put(fileOf('Loan'), readFileSync(fileOf('Loan'), 'utf8').replace('TODO()', 'notes.add("renewed")'));
  shell(project, `${mda} rename Loan Rental`);
  transform('Rental', 'notes: string [*]\nfee: int [0..1]\nrenew(days: int [*])');
  expect(readFileSync(fileOf('Rental'), 'utf8')).toBe(`class Rental {
    notes: List<String>
    fee: Int?
    books: List<Book>

    fun renew(days: List<Int>) {
        notes.add("renewed")
    }
}
`);
});
