import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { blocksOf, consumerFolder, shell } from './support/consumer';
import { filesIn, put, repository, TestProject } from './support/project';

const pages = [
  ...filesIn(join(repository, 'docs')),
  join(repository, 'README.md'),
  join(repository, 'CONTRIBUTING.md'),
].filter((path) => path.endsWith('.md'));

function withFirstModel() {
  const folder = consumerFolder();
  put(join(folder, 'shop.puml'), blocksOf('README.md', 'plantuml')[0]);
  return folder;
}

test("the README's commands work as written", () => {
  const folder = withFirstModel();
  const printed = shell(
    folder,
    blocksOf('README.md', 'sh')
      .filter((block) => block.startsWith('mda '))
      .join(''),
  );
  expect(printed).toContain('-> DDL.purchase.placed');
  for (const path of ['generated/java/pom.xml', 'generated/ddl/schema.sql', 'migrations/V1__initial.sql'])
    expect(existsSync(join(folder, path))).toBe(true);
  expect(printed).toMatch(/V1__initial.sql: applied\n$/);
  expect(readFileSync(join(folder, 'shop.db'), 'latin1')).toMatch(/^SQLite format 3[^]*CREATE TABLE purchase/);
});

test("the config page's example runs", () => {
  const folder = withFirstModel();
  put(join(folder, 'mda.config.yaml'), blocksOf('docs/config.md', 'yaml')[0]);
  expect(shell(folder, 'mda run')).toContain('generated/embedded/: 1 created');
});

test("the library page's programs run", () => {
  const folder = withFirstModel();
  const printed = blocksOf('docs/library.md', 'js').map((program) =>
    shell(folder, `node ${put(join(folder, 'program.mjs'), program)}`),
  );
  expect(printed).toEqual([
    expect.stringContaining('Purchase.java'),
    expect.stringContaining('CREATE TABLE "Purchase"'),
    expect.stringContaining('private LocalDate due;'),
  ]);
});

test('the command reference names every command and flag', async () => {
  const reference = readFileSync(join(repository, 'docs/commands.md'), 'utf8');
  const help = async (...args) => (await new TestProject().mda(...args, '--help')).out;
  const commands = [...(await help()).split('Commands:')[1].matchAll(/^ {2}(?!help)(\w+)/gm)].map(([, name]) => name);
  expect(commands).toContain('transform');
  for (const command of commands) {
    for (const word of [`mda ${command}`, ...(await help(command)).match(/(?<=^ {2}(-\w, )?)--[\w-]+/gm)])
      expect(reference).toContain(word);
  }
});

test('every link in the manual leads somewhere', () => {
  const broken = pages.flatMap((page) =>
    [
      ...readFileSync(page, 'utf8')
        .replace(/^```[^]*?^```/gm, '')
        .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g),
    ]
      .filter(([, path, anchor]) => {
        const target = path === '' ? page : join(dirname(page), path);
        if (!existsSync(target) || anchor === undefined) return !existsSync(target);
        const headings = readFileSync(target, 'utf8').match(/^#+ .*/gm);
        return !headings.some(
          (heading) =>
            heading
              .toLowerCase()
              .replace(/^#+ |[^\w -]/g, '')
              .replaceAll(' ', '-') === anchor,
        );
      })
      .map(([link]) => `${page} ${link}`),
  );
  expect(broken).toEqual([]);
});
