/** Changing a fact changes each target's output, or the run says that it does not. UPDATE=1 rewrites the manual's table. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { valueOf } from '@mdakit/model/testing';
import { createStages } from '@mdakit/pipeline';
import { flow } from '@mdakit/stages';
import ts from 'typescript';
import { exemptions } from './support/fact-exemptions';
import { probedModel, probes, unprobed } from './support/facts';
import { repository } from './support/project';

const targets = [
  'java',
  'csharp',
  'typescript',
  'python',
  'cpp',
  'php',
  'vbnet',
  'ejb-entity',
  'ejb-session',
  'ddl',
  'xsd',
  'wsdl',
  'openapi',
];
const { expand, parse, synchronize, generate } = createStages();
const comments =
  /"""[^]*?"""|\/\*[^]*?\*\/|^\s*(\/\/|--|'|# |COMMENT ON ).*|<(\w+:)?(annotation|documentation)>[^]*?<\/\2\3>/gm;

/** In YAML, with the lines that are indented below it. */
const descriptions = /^( *)(description|summary):.*(\n(\1 .*|(?=\n)))*/gm;

const runs = new Map();
async function outputOf(parts, target) {
  const key = JSON.stringify([parts, target]);
  if (!runs.has(key)) {
    const result = await flow(expand(target)).pipe(parse).pipe(synchronize()).pipe(generate).run(probedModel(parts));
    const text = valueOf(result)
      .map(({ path, content }) => path + content)
      .join('\n');
    const code = text
      .replace(comments, '')
      .replace(descriptions, '')
      .replace(/<([\w:]+)([^<>]*)>\s*<\/\1>/g, '<$1$2/>')
      .replace(/\s/g, '');
    runs.set(key, { text, code, said: result.diagnostics.map((one) => JSON.stringify(one)) });
  }
  return runs.get(key);
}

async function fateOf({ before, after }, target) {
  const [old, now] = [await outputOf(before, target), await outputOf(after, target)];
  if (now.said.some((message) => !old.said.includes(message))) return 'warning';
  return now.code !== old.code ? 'yes' : now.text !== old.text ? 'comment' : 'silent';
}

const fates = {};
beforeAll(async () => {
  for (const [name, [, probe]] of Object.entries(probes)) {
    fates[name] = {};
    for (const target of targets) fates[name][target] = await fateOf(probe, target);
  }
}, 300_000);

const exemptionOf = (name, target) =>
  exemptions.findIndex((one) => one.targets.includes(target) && one.facts.test(name));

test("every property of the model's types has a probe, or a reason why not", () => {
  const source = ts.createSourceFile(
    'model.ts',
    readFileSync(join(repository, 'packages/model/src/model.ts'), 'utf8'),
    99,
  );
  const properties = source.statements
    .filter(ts.isInterfaceDeclaration)
    .flatMap(({ name, members }) => members.map((member) => `${name.text}.${member.name.text}`));
  const covered = [
    ...Object.keys(probes).map((name) => name.split(' ')[0]),
    ...Object.values(unprobed).join(' ').split(' '),
  ];
  expect(properties.filter((name) => !covered.includes(name) && !covered.includes(name.replace(/\..*/, '.*')))).toEqual(
    [],
  );
  expect(covered.filter((name) => !name.endsWith('*') && !properties.includes(name))).toEqual([]);
});

test.each(targets)('no fact is silent in %s', (target) => {
  expect(
    Object.keys(probes).filter((name) => fates[name][target] === 'silent' && exemptionOf(name, target) < 0),
  ).toEqual([]);
});

test('each exemption is needed by each target that it names', () => {
  const isNeeded = (number, target) =>
    Object.keys(probes).some((name) => fates[name][target] === 'silent' && exemptionOf(name, target) === number);
  const idle = exemptions.flatMap((one, number) =>
    one.targets.filter((target) => !isNeeded(number, target)).map((target) => `${target}: ${one.reason}`),
  );
  expect(idle).toEqual([]);
});

test("the manual's table is what this test sees", () => {
  const row = (cells) => `| ${cells.join(' | ')} |`;
  const cell = (name, target) =>
    fates[name][target] === 'silent' ? `(${exemptionOf(name, target) + 1})` : fates[name][target];
  const table = [
    row(['Fact', ...targets.map((target) => `\`${target}\``)]),
    row(['-', ...targets.map(() => '-')]),
    ...Object.entries(probes).map(([name, [title]]) => row([title, ...targets.map((target) => cell(name, target))])),
    '',
    ...exemptions.map(({ reason }, number) => `${number + 1}. ${reason}`),
    '',
    'These properties of a model are not in the table:',
    '',
    ...Object.entries(unprobed).map(([reason, names]) => `- ${reason}: \`${names.replaceAll(' ', '`, `')}\`.`),
  ].join('\n');
  const path = join(repository, 'docs/carried.md');
  const page = readFileSync(path, 'utf8');
  const expected = page.replace(
    /(?<=<!-- prettier-ignore-start -->\n)[^]*(?=<!-- prettier-ignore-end -->)/,
    () => `${table}\n`,
  );
  if (process.env.UPDATE) writeFileSync(path, expected);
  else expect(page).toBe(expected);
});
