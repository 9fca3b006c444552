import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { foldName } from '@mdakit/model';
import { packageRoot } from '@mdakit/stages';
import { rename } from '../src';
import { knownTags, scriptTags } from '../src/sources/known-tags';
import { LibraryProject } from './library-project';

function diagramIn(project, ...lines) {
  project.write('kiln.puml', ['@startuml', 'class Kiln {', ...lines, '}', '@enduml'].join('\n'));
  return project.path('kiln.puml');
}

const said = ({ diagnostics }, ending) =>
  diagnostics.filter(({ code }) => code.endsWith(ending)).map(({ message, place }) => [message, place.line]);

describe('a property that nothing reads', () => {
  const lines = [
    '{table=ovens}',
    'a : int {mni=1, max=2}',
    'b : string {uniqe}',
    'c : string {uniqe, audited}',
    'async f()',
  ];

  test('is reported once, with its place and the nearest known one', async () => {
    const project = new LibraryProject();
    const result = await project.transform(diagramIn(project, ...lines), 'xsd,openapi');
    expect(said(result, 'not-read')).toEqual([
      ['Nothing reads the property "mni". Did you mean "min"?', 4],
      ['Nothing reads the property "uniqe". Did you mean "unique"?', 5],
      [expect.stringContaining('"audited"'), 6],
    ]);
    expect(result.diagnostics.find(({ code }) => code === 'property-not-read').place.column).toBe(10);
  });

  test("is not one that the project's templates mention", async () => {
    const project = new LibraryProject();
    project.write('templates/mine/Attribute.hbs', '{{#if (tag "Audited")}}{{/if}}');
    expect(said(await project.transform(diagramIn(project, ...lines), 'xsd'), 'not-read')).toHaveLength(2);
  });

  test('is none that built-in templates or code ask for by name', () => {
    const textsIn = (folder, ending) =>
      readdirSync(join(packageRoot(), folder), { recursive: true, encoding: 'utf8' })
        .filter((path) => path.endsWith(ending))
        .map((path) => readFileSync(join(packageRoot(), folder, path), 'utf8'));
    const packages = readdirSync(join(packageRoot(), 'packages')).filter((name) =>
      /^(gen-|codegen|json|storage)/.test(name),
    );
    const text = [
      ...textsIn('templates', '.hbs'),
      ...packages.flatMap((name) => textsIn(`packages/${name}/src`, '.ts')),
    ];
    const asked = text
      .join()
      .matchAll(/\btag "(\w+)"|\b(?:tagValues?|isMarked|isTagged|setting|oneOf|codeIn)\([\w.?]+, '(\w+)'/g);
    const known = new Set([...knownTags, ...scriptTags].map(foldName));
    expect([...asked].map(([, one, other]) => one ?? other).filter((name) => !known.has(foldName(name)))).toEqual([]);
  });
});

test('a rule and a key follow a rename in every later run, and their line is named', async () => {
  const project = new LibraryProject();
  const kiln = (name) => diagramIn(project, '{inv: slot > 0}', '{unique="slot, site"}', `${name} : int`, 'site : int');
  await project.transform(kiln('slot'), 'ddl');
  await project.call(rename, { from: 'Kiln.slot', to: 'bay' });
  for (const target of ['ddl', 'openapi,ddl']) {
    expect(
      said(await project.transform(kiln('bay'), target), 'old-name')
        .map(([, line]) => line)
        .sort(),
    ).toEqual([3, 4]);
  }
  expect(project.read('openapi.yaml')).toContain('bay > 0');
  expect(project.read('schema.sql')).toMatch(/CHECK \(.?bay.? > 0\)/);
});

test('they follow it through a copy too', async () => {
  const project = new LibraryProject();
  const kiln = (name) => diagramIn(project, '{inv: slot > 0}', '{unique="slot, site"}', `${name} : int`, 'site : int');
  await project.transform(kiln('slot'), 'copy:ddl');
  await project.call(rename, { from: 'Kiln.slot', to: 'bay' });
  await project.transform(kiln('bay'), 'copy:ddl');
  expect(project.read('schema.sql')).toMatch(/CHECK \(.?bay.? > 0\)/);
  expect(project.read('schema.sql')).toMatch(/UNIQUE \(.?bay.?, .?site.?\)/);
});
