/** Three databases and four languages give the verdicts of an independent evaluator. MDA_SEED draws other rules. */
import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { liveDatabases } from './support/databases';
import { dotnetBuild } from './support/dotnet';
import { jacksonJars, javac } from './support/java';
import { execute } from './support/programs';
import { put, repository, scratch, transformed } from './support/project';
import { checkPythonTypes, echoInPython } from './support/python';
import { randomRules } from './support/random-rules';
import { typeErrorsIn } from './support/typescript';

const seed = Number(process.env.MDA_SEED ?? 1);
const { diagram, families } = randomRules(seed, 16, 14);
const source = put(join(scratch(), 'rules.puml'), diagram);
const options = (...stated) => stated.flatMap((one) => ['--option', one]);
const allRules = families.flatMap(({ family, rules }) => rules.map((rule) => ({ family, ...rule })));

/** The rules on which `brokenBy` gives other ids than the evaluator. */
function disagreements(rules, brokenBy) {
  const inOrder = (ids) =>
    ids
      .map(Number)
      .sort((left, right) => left - right)
      .join();
  return rules
    .map((rule) => ({
      rule: `${rule.owner}${rule.family}.${rule.name}: ${rule.text}`,
      expected: inOrder(rule.brokenBy),
      found: inOrder(brokenBy(rule)),
    }))
    .filter(({ expected, found }) => expected !== found);
}

test('most rules are broken by some objects and not by others', () => {
  const telling = allRules.filter(({ brokenBy }) => brokenBy.length > 0 && brokenBy.length < 14);
  expect(telling.length).toBeGreaterThan(allRules.length / 2);
});

describe('in code', () => {
  const runners = join(repository, 'e2e/json-runners');
  const withoutAbsent = (object) => Object.fromEntries(Object.entries(object).filter(([, value]) => value !== null));
  const documents = families.flatMap(({ family, batches }) =>
    batches.map((batch) => {
      const items = batch.items.map(({ isGift, ...item }) => ({
        $type: `${isGift ? 'Gift' : 'Item'}${family}`,
        ...withoutAbsent(item),
      }));
      return { family, batch, type: `Batch${family}`, json: { ...withoutAbsent(batch), items } };
    }),
  );
  const lines = put(
    join(scratch(), 'documents'),
    documents.map(({ type, json }) => `shop\t${type}\t${JSON.stringify(json)}\n`).join(''),
  );
  let project, withTexts;
  beforeAll(async () => {
    const conventions = seed % 2 ? 'modern' : 'classic';
    withTexts = await transformed(
      source,
      'typescript',
      '--conventions',
      conventions,
      ...options('json=true', 'edition=2'),
    );
    project = await transformed(
      source,
      'java,csharp,typescript,python',
      '--conventions',
      conventions,
      ...options('json=true', 'basePackage=shop'),
    );
  });

  /** Each reads the documents, and gives for each a line, which starts with `!` where it refuses. */
  const readers = {
    Java() {
      const home = project.path('generated/java');
      cpSync(join(runners, 'Echo.java'), join(home, 'Echo.java'));
      const classes = javac(home, { classPath: jacksonJars, flags: ['-Xlint:unchecked,varargs', '-Werror'] });
      return execute('java', ['-cp', [classes, ...jacksonJars].join(':'), 'Echo', lines]).split('\n');
    },
    'C#'() {
      const home = project.path('generated/csharp');
      cpSync(join(runners, 'Echo.cs'), join(home, 'Echo.cs'));
      expect(
        dotnetBuild(home, '-o', 'out', '-p:OutputType=Exe', '-p:RunAnalyzers=false').match(/.*warning CS.*/g),
      ).toBeNull();
      return execute('dotnet', [join(home, 'out/Model.dll'), lines]).split('\n');
    },
    TypeScript(built = project) {
      expect(typeErrorsIn(built.path('generated/typescript'))).toEqual([]);
      const outfile = built.path('json.cjs');
      buildSync({ entryPoints: [built.path(built.find('ModelJson.ts'))], bundle: true, format: 'cjs', outfile });
      const { modelJson } = createRequire(outfile)(outfile);
      return documents.map(({ type, json }) => {
        try {
          return JSON.stringify(modelJson.write(type, modelJson.read(type, json)));
        } catch (refusal) {
          return `!${refusal.message}`;
        }
      });
    },
    Python() {
      checkPythonTypes(project);
      return echoInPython(lines, project).split('\n');
    },
    'TypeScript with dates and decimals as text': () => readers.TypeScript(withTexts),
  };

  test('every rule is enforced', () => {
    const diagnostics = [project, withTexts].flatMap(({ outcome }) => outcome.diagnostics);
    expect(diagnostics.filter(({ code }) => code.startsWith('rule-'))).toEqual([]);
  });

  test.each(Object.keys(readers))('the JSON reader of %s names each broken rule, with its path', (language) => {
    const answers = readers[language]();
    expect(answers.filter((line) => line.startsWith('!') && !line.includes(' breaks '))).toEqual([]);
    const brokenBy = ({ family, name }) =>
      documents.flatMap(({ batch, family: its }, at) => {
        const named =
          its === family ? answers[at].matchAll(new RegExp(`(?:items\\[(\\d)]: )?\\b${name} \\(`, 'g')) : [];
        return [...named].map(([, position]) => (batch.items[position] ?? batch).id);
      });
    expect(disagreements(allRules, brokenBy)).toEqual([]);
  });
});

const strategies = ['joined', 'single-table', 'copy-down'];

function insertsFor({ family, batches }, db, strategy) {
  const escaped = (text) => text.replaceAll("'", "''").replaceAll('\\', db === 'mysql' ? '\\\\' : '\\');
  const spelled = (value) => (typeof value === 'string' ? `'${escaped(value)}'` : String(value));
  const insert = (table, row) =>
    `INSERT INTO ${table}${family} (${Object.keys(row)}) VALUES (${Object.values(row).map(spelled)});`;
  return batches.flatMap(({ items, ...batch }) => [
    insert('batch', batch),
    ...items.flatMap(({ isGift, w = null, ...item }) => {
      const row = { ...item, batch_id: batch.id };
      if (strategy === 'single-table')
        return insert('item', { ...row, w, [`item${family}_type`]: `${isGift ? 'gift' : 'item'}${family}` });
      if (!isGift) return insert('item', row);
      return strategy === 'joined'
        ? [insert('item', row), insert('gift', { id: item.id, w })]
        : insert('gift', { ...row, w });
    }),
  ]);
}

/** A row is refused for its first broken check alone, so each check is taken out of the schema and asked by itself. */
const check = /,\s+CONSTRAINT ck_(\w+?\d+)_(?:\w+_)?(r\d+) CHECK (\((?:'[^']*'|[^'])*?\))(?=,\n|\n\))/g;

test.each(liveDatabases.map((one, at) => [one[0], strategies[(seed + at) % 3], one[1], one[2]]))(
  '%s agrees, under %s',
  async (_product, strategy, db, open) => {
    const project = await transformed(
      source,
      'ddl',
      '--db',
      db,
      '--conventions',
      'modern',
      ...options(`inheritance=${strategy}`),
    );
    const schema = project.read('schema.sql');
    open().run(schema);
    const database = open();
    database.run(
      [schema.replace(check, ''), ...families.flatMap((family) => insertsFor(family, db, strategy))].join('\n'),
    );
    const asked = [
      ...[...schema.matchAll(check)].map(([, table, name, condition]) => [
        `${/\d+/.exec(table)}.${name}`,
        `SELECT id FROM ${table} WHERE NOT ${condition}`,
      ]),
      ...[...project.read('rules.sql').matchAll(/^SELECT '[A-Za-z]+(\d+\.r\d+)'(?:'[^']*'|[^';])*/gm)].map(
        ([query, rule]) => [rule, query],
      ),
    ];
    const union = asked
      .map(([rule, query], at) => `SELECT '${rule}' AS asked, id FROM (${query}) q${at}`)
      .join(' UNION ALL ');
    const rows = database.rows(union);
    const isAsked = ({ family, name }) => asked.some(([rule]) => rule === `${family}.${name}`);
    const brokenBy = ({ family, name }) => rows.filter((row) => row.asked === `${family}.${name}`).map(({ id }) => id);
    expect(disagreements(allRules.filter(isAsked), brokenBy)).toEqual([]);

    const said = project.outcome.diagnostics.map(({ message }) => message).join('\n');
    // A rule that is absent whatever the row needs no check.
    const leftOut = allRules.filter((rule) => !isAsked(rule) && rule.brokenBy.length > 0);
    expect(leftOut.filter(({ owner, family, name }) => !said.includes(`"${owner}${family}.${name}"`))).toEqual([]);
    expect(leftOut.length).toBeLessThan(allRules.length / (db === 'sqlite' ? 2 : 10));
  },
);
