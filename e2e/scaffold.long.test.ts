import { cpSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { blocksOf, consumerFolder, shell, withDependencies } from './support/consumer';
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
    'jest.config.js',
    'jest.preset.js',
    'tsconfig.base.json',
    'tsconfig.json',
    '.prettierrc.json',
    '.gitignore',
    '.nxignore',
  ];
  const filter = (path) => !path.includes('node_modules');
  for (const part of parts) cpSync(join(repository, part), join(workspace, part), { recursive: true, filter });
  mkdirSync(join(workspace, 'e2e'));
  withDependencies(workspace);
  const before = sharedFiles(workspace);
  shell(workspace, 'nx g ./tools/scaffold:target kotlin; node tools/bundle.mjs; npm run -s test:unit -- gen-kotlin');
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
  const fileOf = (name) => join(project, `generated/kotlin/model/${name}.kotlin`);
  transform('Loan', 'notes: string [*]\nrenew()');
  put(fileOf('Loan'), readFileSync(fileOf('Loan'), 'utf8').replace('TODO()', 'notes.add("renewed")'));
  shell(project, `${mda} rename Loan Rental`);
  transform('Rental', 'notes: string [*]\nfee: int [0..1]\nrenew(days: int [*])');
  expect(readFileSync(fileOf('Rental'), 'utf8')).toBe(`package model

class Rental {
    notes: List<String>
    fee: Int?
    books: List<Book>

    fun renew(days: List<Int>) {
        notes.add("renewed")
    }
}
`);
});

test('the guide to writing a target builds one that passes its test', () => {
  const folder = consumerFolder();
  const blocks = blocksOf('docs/writing-a-target.md', 'js');
  put(join(folder, 'python.mjs'), blocks.slice(0, -1).join('\n'));
  put(join(folder, 'python.test.mjs'), blocks.at(-1));
  expect(shell(folder, 'node --test --test-reporter=tap python.test.mjs')).toMatch(/^# pass 2\n# fail 0$/m);
});
