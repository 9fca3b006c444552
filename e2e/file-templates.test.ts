import { blocks, tutorialProject } from './support/files-tutorial';
import { projectWith, TestProject } from './support/project';

const diagram = (text) => `@startuml\n${text}\n@enduml\n`;

test('the tutorial makes its file with under 40 lines of templates, and a hand edit stays', async () => {
  const project = tutorialProject();
  const run = () => project.mda('transform', project.path('shop.puml'), '-t', 'proto');
  expect(await run()).toMatchObject({ status: 0, err: '' });
  const [path, expected] = ['generated/proto/model.proto', blocks.find(({ language }) => language === 'proto').code];
  expect(project.read(path)).toBe(expected);
  const templates = blocks.filter(({ language }) => language === 'handlebars').map(({ code }) => code);
  expect(templates.join('').trimEnd().split('\n').length).toBeLessThan(40);
  project.write(path, `${expected}\nservice Shop {}\n`);
  project.edit('shop.puml', 'visits : int', 'visits : long');
  await run();
  expect(project.read(path)).toBe(`${expected.replace('int32', 'int64')}\nservice Shop {}\n`);
});

describe('a file for each class', () => {
  const start = async (...flags) => {
    const project = projectWith({
      'cards/transformation.json': '{ "writes": "files" }',
      'cards/Class.hbs':
        '{{#file (concat name ".txt")}}\n{{name}}\n\nhas\n{{#each attributes}}\n- {{name}}\n{{/each}}\n\nend\n{{/file}}\n',
    });
    project.write('m.puml', diagram('class Loan {\ndue : date\n}\nclass Book'));
    const run = (...more) => project.json('transform', project.path('m.puml'), '-t', 'cards', ...more);
    await run(...flags);
    return { project, run };
  };

  test('follows a rename with its edits, and goes with its class', async () => {
    const { project, run } = await start();
    project.edit('generated/cards/Loan.txt', 'end\n', 'end\nmine\n');
    await project.json('rename', 'Loan', 'Hire');
    project.write('m.puml', diagram('class Hire {\ndue : date\nfee : int\n}'));
    await run();
    expect(project.snapshot('generated')).toEqual({
      'generated/cards/Hire.txt': 'Hire\n\nhas\n- due\n- fee\n\nend\nmine\n',
    });
    expect((await project.mda('trace', 'Hire')).out).toContain('in generated/cards/Hire.txt');
  });

  test('stays when its class is only left out of a run', async () => {
    const { project, run } = await start();
    await run('--element', 'Book');
    expect(project.files('generated')).toHaveLength(2);
  });

  test('goes to an output, and is shown by a dry run and missed by a check', async () => {
    const { project, run } = await start('--output', 'cards=src/cards');
    project.write(
      'mda.config.yaml',
      'models:\n  - file: m.puml\n    transformations: [{ name: cards, output: src/cards }]\n',
    );
    await project.json('run');
    expect((await project.mda('run', '--check')).status).toBe(0);
    project.edit('m.puml', 'due : date', 'due : date\nfee : int');
    const { files } = await run('--dry-run');
    expect(files.find(({ path }) => path === 'src/cards/Loan.txt').diff).toContain('+- fee');
    expect((await project.mda('run', '--check')).status).toBe(1);
    expect(project.read('src/cards/Loan.txt')).not.toContain('fee');
  });

  test('can be of another transformation’s results', async () => {
    const { project } = await start();
    const other = projectWith(
      Object.fromEntries(Object.entries(project.snapshot('templates')).map(([path, text]) => [path.slice(10), text])),
    );
    await other.json('transform', project.path('m.puml'), '-t', 'ddl:cards', '--conventions', 'modern');
    expect(other.read('generated/cards/loan.txt')).toContain('- id\n- due\n');
  });
});

describe('docs', () => {
  const shop = diagram(`package shop {
class Customer {
  {unique="email"}
  email : string(80) [0..1] // where *we* write | to
  address : Address
}
class Address <<value>> {
  street : string
  city : string
}
package "sales & more" {
class Purchase {
  {inv positive: total >= 0}
  total : decimal(8,2) = 0
  pay(by : Customer) : boolean
}
enum State {
  NEW
}
}
}
Customer "* buyers" -- "* purchases" Purchase`);
  const pagesOf = async (transformations) => {
    const project = new TestProject();
    await project.transform(project.source(shop), transformations, '--conventions', 'modern');
    return project.snapshot('generated/docs');
  };

  test('has a page for each package, with a diagram, notes, rules and links', async () => {
    const {
      'generated/docs/README.md': top,
      'generated/docs/salesMore/README.md': sales,
      ...others
    } = await pagesOf('docs');
    expect(others).toEqual({});
    expect(top).toContain('- [sales &amp; more](salesMore/README.md)\n');
    expect(top).toContain('| email | string(80) | 0..1 | where \\*we\\* write \\| to |\n');
    expect(top).toContain('| purchases | [Purchase](salesMore/README.md#Purchase) | 0..\\* |  |\n');
    expect(top).toContain('- Unique: email\n');
    expect(sales).toContain(
      '```mermaid\nclassDiagram\n  class Purchase["Purchase"]\n  Purchase : total decimal\n  Purchase "0..* purchases" -- "0..* buyers" Customer\n',
    );
    expect(sales).toContain('| pay(by: [Customer](../README.md#Customer)) | boolean |  |\n');
    expect(sales).toContain('| total | decimal(8, 2) | 1, by default 0 |  |\n');
    expect(sales).toContain('positive: total &gt;= 0\n');
    expect(sales).toContain('| NEW |  |  |\n');
  });

  test('names tables and columns where ddl has run', async () => {
    const pages = Object.values(await pagesOf('docs,ddl')).join('');
    expect(pages).toContain('Class. Stored in customer.\n');
    expect(pages).toMatch(/\| address \|.*\| customer.address_street<br>customer.address_city \|\n/);
    expect(pages).toMatch(/\| purchases \|.*\| \w+\.purchases?_id \|\n/);
    expect(pages).toMatch(/\| buyers \|.*\| \w+\.(buyers?|customer)_id \|\n/);
  });

  test('describes the tables themselves in a chain', async () => {
    expect(Object.values(await pagesOf('ddl:docs')).join('')).toMatch(
      /## customer\n\nTable\.\n[^]*\| uq_customer_email\(email\) \| unique \|/,
    );
  });
});

test('an export takes a selection', async () => {
  const project = new TestProject();
  const file = project.source(diagram('class A\nclass B\nclass C\nA -- B\nA -- C'));
  const { text } = await project.json('export', file, '--format', 'plantuml', '--exclude', 'B');
  expect(text).toMatch(/class A[^]*class C[^]*A -- C/);
  expect(text).not.toMatch(/\bB\b/);
});

test('a project’s own transformation keeps a name that a built-in has too', async () => {
  const project = projectWith({ 'docs/transformation.json': '{ "namespace": "docs" }' });
  await project.json('transform', project.source(diagram('class A')), '-t', 'docs');
  expect([project.files('generated'), project.files('models', 'A.json').length]).toEqual([[], 1]);
});

test('files in a known syntax are merged by its tree, and a written body follows a rename', async () => {
  const project = projectWith({
    'beans/transformation.json': '{ "writes": "files", "syntax": "java" }',
    'beans/Class.hbs': `{{#file (concat name ".java") declares=name}}
{{DECLARE}}class {{name}} {
  {{#each attributes}}
  {{DECLARE}}int {{name}};
  {{/each}}
  int total() { throw new Error(); }
}
{{/file}}`,
  });
  const run = (text) => project.json('transform', project.source(diagram(text), 'm.puml'), '-t', 'beans');
  await run('class Loan {\nfee : int\n}');
  project.edit('generated/beans/Loan.java', 'throw new Error();', 'return new Loan().fee + fee;');
  await project.json('rename', 'Loan.fee', 'cost');
  await project.json('rename', 'Loan', 'Hire');
  await run('class Hire {\ncost : int\ndays : int\n}');
  expect(project.snapshot('generated')).toEqual({
    'generated/beans/Hire.java':
      'class Hire {\n  int cost;\n  int days;\n  int total() { return new Hire().cost + cost; }\n}\n',
  });
});
