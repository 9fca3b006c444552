/** From a model to SQL and back: an import leaves the schema as it was, and its classes say what the tables do. */
import { indexOf } from '@mdakit/model';
import { catalogueOf } from '@mdakit/testing/samples/catalogues';
import { randomModels } from '@mdakit/testing/samples/random-data-models';
import { madeBy, shapesOf } from '@mdakit/testing/samples/table-shapes';
import { mysql, postgresql, sqlite } from './support/databases';
import { TestProject, transformed } from './support/project';

const servers = { postgresql, mysql, sqlite };
const settings = [
  ['--conventions', 'modern'],
  ['--conventions', 'classic', '--option', 'inheritance=single-table'],
  ['--option', 'naming=PascalCase', '--option', 'enumerations=lookup'],
  ['--conventions', 'modern', '--option', 'inheritance=copy-down', '--option', 'orm=jpa'],
];
const products = ['postgresql', 'mysql', 'sqlite', 'sqlserver', 'oracle'];
const rounds = Number(process.env.MDA_MODELS ?? 2);
const cases = products.flatMap((db, at) =>
  Array.from({ length: rounds }, (_, round) => [db, 1 + at + 5 * round, settings[(at + round) % settings.length]]),
);

/** What the product says of a script's tables; or where it does not run here, the script's lines in any order. */
function schemaOf(db, script) {
  if (!servers[db])
    return script
      .replace(/(?<=NUMBER\(\d+),0/g, '')
      .replace(/"([A-Z][A-Z\d_]*)"|\[(\w+)\]/g, '$1$2')
      .split(/,?\n/)
      .filter((line) => line !== '' && !/^\s*(--|INSERT)/.test(line))
      .sort();
  const database = servers[db]();
  database.run(script);
  return catalogueOf[db](database);
}

/** The names of the columns of a longer foreign key cannot be stated, so only their number counts. */
function outlinesOf(model) {
  const shapes = Object.entries(shapesOf(model, madeBy('DDL')));
  const outlines = shapes.map(([table, { columns, key, references }]) => {
    const unstated = references.flatMap((one) => (one.includes(',') ? one.split('>')[0].split(',') : []));
    const outlined = (names) => names.map((name) => (unstated.includes(name) ? '' : name.toLowerCase())).sort();
    return [table.toLowerCase(), { columns: outlined(columns), key: outlined(key) }];
  });
  return Object.fromEntries(outlines);
}

test.each(cases)(
  '%s, seed %d, with %j',
  async (db, seed, flags) => {
    const script = (await transformed(randomModels(seed, 4), 'ddl', '--db', db, ...flags)).read('schema.sql');
    const project = new TestProject();
    project.write('schema.sql', script);
    await project.json('import', project.path('schema.sql'), '--db', db);
    await project.json('run');
    expect(schemaOf(db, project.read('generated/ddl/schema.sql'))).toEqual(schemaOf(db, script));

    const config = project.read('mda.config.yaml');
    project.write('mda.config.yaml', config.replace(/\n\n# Your own/, '\n      - jpa\n      - efcore$&'));
    const { diagnostics } = await project.json('run');
    expect(diagnostics.filter(({ code }) => /conflict|stale|namesake/.test(code))).toEqual([]);
    expect(JSON.stringify(diagnostics)).not.toContain('no column for it');
    expect((await project.json('migrate', '--dry-run', '--name', 'none')).migrations).toEqual([]);

    const afresh = new TestProject();
    afresh.write('model.puml', project.read('model.puml'));
    afresh.write('mda.config.yaml', config);
    await afresh.json('run');
    const imported = await project.results();
    expect(indexOf(imported).elements.length).toBeGreaterThan(15);
    // A class always gets a key, and the import has warned of the tables without one.
    const keyed = Object.entries(outlinesOf(imported)).filter(([, { key }]) => key.length > 0);
    expect(outlinesOf(await afresh.results())).toMatchObject(Object.fromEntries(keyed));
  },
  120_000,
);
