/** The constraints of published models: each is enforced or named, and the code compiles. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { indexOf } from '@mdakit/model';
import { corpusPath } from './support/corpus';
import { dotnetBuildAll } from './support/dotnet';
import { javac } from './support/java';
import { filesIn, transformed } from './support/project';
import { typeErrorsIn } from './support/typescript';

const folder = join(corpusPath('.'), '../corpus-rules');
const files = readFileSync(join(folder, 'manifest.tsv'), 'utf8')
  .trim()
  .split('\n')
  .slice(1)
  .map((row) => row.split('\t')[0]);
const outcomes = [];

test.each(files)('%s', async (file) => {
  const path = join(folder, file);
  const project = await transformed(path, 'java,csharp,typescript');
  javac(project.path('generated/java'));
  expect(typeErrorsIn(project.path('generated/typescript'))).toEqual([]);

  const { elements, connectors } = indexOf(JSON.parse((await project.json('export', path, '--format', 'json')).text));
  const items = [
    ...elements.flatMap((one) => [one, ...(one.attributes ?? []), ...(one.operations ?? [])]),
    ...connectors.flatMap((one) => [one, one.source, one.target]),
  ];
  const constraints = items.flatMap(({ constraints = [] }) => constraints);
  const code = filesIn(project.path('generated/java'))
    .filter((one) => !one.endsWith('Rules.java'))
    .map((one) => readFileSync(one, 'utf8'))
    .join('\n');
  const enforced =
    code.match(
      /\.rule\("(?![^"]*\.(length|digits|m..Items|m..|m..Length|pattern)")|return Rules\.(as|required|listOf|setOf)\(/g,
    )?.length ?? 0;
  const said = project.outcome.diagnostics.filter(
    ({ code, targets = ['Java'] }) => code.startsWith('rule-') && targets.includes('Java'),
  );
  // What is not well-formed: prose, and OCL with a mistake or with a name that the file does not have.
  const isIllFormed = ({ code, message }) =>
    code !== 'rule-not-in-code' && !/is not supported|not generated|not checked|default alone/.test(message);
  const isOfOtherKind = ({ message }) => /is not generated\.|not checked|default alone/.test(message);
  const unsupported = said.filter((one) => !isIllFormed(one) && !isOfOtherKind(one)).length;
  outcomes.push({ project, enforced, unsupported });

  // A constraint that gives no rule stands in a comment, and is named.
  const documented =
    code.match(/\* (Constraint|Derivation|Initial|Body|Precondition|Postcondition)\b[^:\n]*: /g)?.length ?? 0;
  const refused = said.filter(({ code }) => code === 'rule-not-in-code').length;
  expect(enforced).toBeGreaterThan(0);
  expect(enforced + documented + refused).toBeGreaterThanOrEqual(constraints.length);
  expect(said.length > 0).toBe(enforced < constraints.length);
});

test('the C# of all builds', () => {
  expect(outcomes).toHaveLength(files.length);
  dotnetBuildAll(outcomes.map(({ project }) => project.path('generated/csharp')));
});

test('three quarters of the well-formed invariants and derivations are enforced', () => {
  const sumOf = (key) => outcomes.reduce((sum, one) => sum + one[key], 0);
  expect(sumOf('enforced') / (sumOf('enforced') + sumOf('unsupported'))).toBeGreaterThanOrEqual(0.75);
});
