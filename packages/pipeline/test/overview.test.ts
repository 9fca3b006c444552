import { indexOf } from '@mdakit/model';
import { valueOf } from '@mdakit/model/testing';
import * as pipeline from '../src';
import { LibraryProject } from './library-project';

const kilns = `@startuml
class Kiln {
  {unique="site, slot"}
  {inv cooling: offOn >= litOn}
  {inv busy: firings->size() < 9}
  {Keep it clean}
  site : string(8)
  slot : int {min=1}
  code : string(9) {unique}
  litOn : date {min="2000-01-01"}
  offOn : date [0..1]
  /total : int {derive="firings.pieces->sum()"}
}
class Firing {
  {inv fits: pieces <= kiln.slot}
  pieces : int
}
Kiln "1 kiln" *--> "* firings" Firing
@enduml
`;

async function opened(config, text = kilns) {
  const scratch = new LibraryProject().configure(config);
  scratch.write('kilns.puml', text);
  const path = scratch.path('kilns.puml');
  const project = valueOf(await pipeline.openProject(scratch.folder));
  return {
    scratch,
    project,
    path,
    model: valueOf(await pipeline.readKnownSource(project, { path, name: 'kilns.puml' })),
  };
}

const running = (...transformations) => ({ models: [{ file: 'kilns.puml', transformations }] });

describe('the settings in force', () => {
  async function optionsOf({ project, path, model }, transformations, entry?) {
    const steps = valueOf(await pipeline.settingsInForce(project, { model: path, transformations, entry }, model));
    return Object.fromEntries(
      steps.map(({ name, options }) => [name, Object.fromEntries(options.map((one) => [one.name, one]))]),
    );
  }

  test('are those that a run records, with what a follower needs and takes', async () => {
    const steps = [{ name: 'ddl', db: 'sqlite' }, { name: 'efcore', db: 'mysql' }, 'jpa'];
    const context = await opened({ conventions: 'modern', ...running(...steps) });
    const { ddl, efcore } = await optionsOf(context, steps);
    expect(ddl).toMatchObject({ orm: { value: 'jpa', neededBy: ['efcore', 'jpa'] }, naming: { value: 'snake_case' } });
    expect(efcore.db).toMatchObject({ value: 'SQLite', takenFrom: 'ddl' });
    expect((await context.scratch.call(pipeline.run, {})).steps[0].options.orm).toBe('jpa');
  });

  test('hold what an earlier command stated, until a step states otherwise', async () => {
    const context = await opened({});
    await context.scratch.transform(context.path, 'ddl', { db: 'sqlite' });
    expect((await optionsOf(context, ['ddl'])).ddl.db.value).toBe('SQLite');
    expect((await optionsOf(context, [{ name: 'ddl', db: 'mysql' }])).ddl.db.value).toBe('MySql');
  });

  test('are those of the entry that is meant', async () => {
    const models = ['joined', 'copy-down'].flatMap(
      (inheritance) => running({ name: 'ddl', options: { inheritance } }).models,
    );
    expect((await optionsOf(await opened({ models }), ['ddl'], 1)).ddl.inheritance.value).toBe('copy-down');
  });
});

describe('rules', () => {
  test('are listed with what each target has made of them', async () => {
    const { project, model } = await opened(running('ddl', 'jpa', 'xsd', 'openapi', 'php'));
    const results = await pipeline.resultsAfterFullRerun(project, valueOf(await pipeline.readResults(project)).model);
    const table = {};
    for (const name of ['Kiln', 'Firing']) {
      const { rules } = pipeline.classRulesOf(
        project,
        model,
        indexOf(model).elementsNamed(name)[0].guid,
        () => undefined,
      );
      const places = valueOf(await pipeline.placesOfRules(project, results.model, results.runs, rules));
      rules.forEach((rule, at) => {
        const said = places[at].map(({ by, how, isEnforced }) => [by, `${isEnforced ? '+' : '-'} ${how}`]);
        table[rule.kind === 'unique' ? rule.text : rule.name] = Object.fromEntries(said);
      });
    }
    const [facet, words, code] = [
      '+ A facet of the schema',
      '- Only described',
      '+ Checked by the class, and before it is saved',
    ];
    const like = expect.stringMatching;
    expect(table).toMatchObject({
      'slot.min': {
        ddl: like(/^\+ The check \w+ of Kiln$/),
        jpa: code,
        xsd: facet,
        openapi: facet,
        php: '- Not enforced',
      },
      'litOn.min': { xsd: facet, openapi: words },
      cooling: { ddl: like(/^\+ The check/), jpa: code, xsd: words, openapi: words },
      busy: { ddl: like(/^- No check can hold it/), jpa: code },
      fits: { jpa: like(/^- The rule "fits" is not enforced in Java, since/) },
      'site, slot': { ddl: like(/^\+ The unique key/), xsd: '- Not enforced' },
      code: { ddl: like(/^\+ .* unique key/) },
      '/total': { jpa: '+ Computed by the class', xsd: words },
    });
  });

  test('with a mistake are found without a run', async () => {
    const { project, model } = await opened({}, kilns.replace('>= litOn', '>= lit'));
    expect(pipeline.ruleFaultsOf(project, model)).toMatchObject([{ code: 'rule-wrong', place: { line: 4 } }]);
  });
});

test('a migration can be seen ahead of the run that it needs', async () => {
  const { scratch } = await opened(running('ddl'));
  expect(await scratch.refusal(pipeline.migrate, { name: 'a', dryRun: true })).toBe('results-stale');
  expect(await scratch.refusal(pipeline.migrate, { name: 'a', ahead: true })).toBe('results-stale');
  const { migrations } = await scratch.call(pipeline.migrate, { name: 'a', dryRun: true, ahead: true });
  await scratch.call(pipeline.run, {});
  expect((await scratch.call(pipeline.migrate, { name: 'a' })).migrations).toEqual(migrations);
});

test('the models of a folder are told by their content, and a page with a diagram counts only alone', async () => {
  const { scratch, project } = await opened({});
  scratch.write('README.md', `# Kilns\n\`\`\`plantuml\n${kilns}\`\`\`\n`);
  scratch.write('package.json', '{ "name": "kilns" }');
  expect(pipeline.modelsInFolder(project.folder)).toEqual(['kilns.puml']);
  scratch.write('kilns.puml', 'Nothing');
  expect(pipeline.modelsInFolder(project.folder)).toEqual(['README.md']);
});
