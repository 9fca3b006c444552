// Who is timed on what, and how to tell that an output is complete.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import * as inputs from './inputs.mjs';

export const peersFolder = resolve(import.meta.dirname, 'peers');
export const mda = resolve(import.meta.dirname, '../../dist/mda.cjs');
const peer = (path) => join(peersFolder, 'node_modules', path);

function textsBelow(folder, ending) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith(ending));
  return paths.map((path) => readFileSync(join(folder, path), 'utf8'));
}

/** `added` is how many of the complete ones have the attribute that an edit adds. */
const tally = (texts) => ({ complete: texts.length, added: texts.filter((text) => /added/i.test(text)).length });

const tablesIn = (folder) =>
  tally(
    textsBelow(folder, '.sql')
      .join('')
      .split(/CREATE TABLE/)
      .filter((table) => /^ "?Entity\d+[^;]*field9[^;]*parent/i.test(table)),
  );
const classesIn = (ending) => (folder) =>
  tally(
    textsBelow(folder, ending).filter(
      (text) => /class Entity\d+\b/.test(text) && /field9/i.test(text) && /parent/i.test(text),
    ),
  );

/** What an application gets is complete as far as each of its parts is. */
const allOf =
  (...parts) =>
  (folder) => {
    const tallies = parts.map((count) => count(folder));
    const least = (key) => Math.min(...tallies.map((one) => one[key]));
    return { complete: least('complete'), added: least('added') };
  };

const schemasIn = (folder) =>
  tally(
    textsBelow(folder, 'openapi.yaml')
      .join('')
      .split(/^ {4}(?=\S)/m)
      .filter((schema) => /^Entity\d+:[^]*field9[^]*parent/.test(schema)),
  );

/** Prisma's client has a module for each model, which also names the fields of its neighbours. */
const clientModelsIn = (folder) =>
  tally(
    textsBelow(join(folder, 'models'), '.ts')
      .map((text) => /^export type Entity\d+CountAggregateOutputType = \{[^}]*/m.exec(text)?.[0] ?? '')
      .filter((fields) => /field9[^]*parent/.test(fields)),
  );

const [javaClassesIn, cSharpClassesIn] = [classesIn('.java'), classesIn('.cs')];

export const counters = {
  ddl: tablesIn,
  java: javaClassesIn,
  csharp: cSharpClassesIn,
  'ddl+jpa': allOf(tablesIn, javaClassesIn),
  'ddl+efcore': allOf(tablesIn, cSharpClassesIn),
  application: allOf(tablesIn, javaClassesIn, cSharpClassesIn, schemasIn),
};

export const ours = (output, ...flags) => ({
  output,
  name: 'mdakit',
  input: ['model.xmi', inputs.xmi],
  command: (file, folder) => {
    const targets = output.replaceAll('+', ',');
    return ['node', mda, 'transform', file, '-t', targets, ...flags, '--generate', '-C', folder];
  },
});

const modelina = (output) => ({
  output,
  name: 'modelina',
  input: ['model.json', inputs.jsonSchema],
  command: (file, folder) => ['node', join(peersFolder, 'modelina.mjs'), output, file, folder],
});

/** It wants to find its schema engine, which it does not run for this, and would otherwise ask for updates. */
const prismaSettings = ['CHECKPOINT_DISABLE=1', `PRISMA_SCHEMA_ENGINE_BINARY=${process.execPath}`];

/** Its schema names `out` as its output, which is the folder that every contender is given. */
const prisma = (output) => ({
  output,
  name: 'prisma',
  input: ['model.prisma', inputs.prisma],
  command: (file) => ['env', ...prismaSettings, 'node', peer('prisma/build/index.js'), 'generate', '--schema', file],
  count: clientModelsIn,
});

export const contenders = [
  ours('ddl'),
  {
    output: 'ddl',
    name: 'cds-compiler',
    input: ['model.cds', inputs.cds],
    command: (file, folder) => [
      'node',
      peer('@sap/cds-compiler/bin/cdsc.js'),
      '-o',
      folder,
      'toSql',
      '--sql-dialect',
      'postgres',
      file,
    ],
  },
  {
    output: 'ddl',
    name: 'dbml',
    input: ['model.dbml', inputs.dbml],
    command: (file, folder) => [
      'node',
      peer('@dbml/cli/bin/dbml2sql.js'),
      file,
      '--postgres',
      '-o',
      join(folder, 'schema.sql'),
    ],
  },
  ...['ddl+jpa', 'ddl+efcore'].flatMap((output) => [ours(output, '--conventions', 'modern'), prisma(output)]),
  ours('java'),
  modelina('java'),
  ours('csharp'),
  modelina('csharp'),
  ...(existsSync('/usr/bin/dia2code')
    ? [
        {
          output: 'csharp',
          name: 'dia2code',
          isNative: true,
          input: ['model.dia', inputs.dia],
          command: (file, folder) => ['dia2code', '-t', 'csharp', '-d', folder, file],
        },
      ]
    : []),
];
