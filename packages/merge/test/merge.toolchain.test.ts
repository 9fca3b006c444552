import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { merge, upheavals } from './merge-cases';
import { histories, play } from './merge-histories';

/** The upheaval and the ends of random histories, as files. */
async function mergedFiles(syntax, extension, upheavalPath) {
  const files = { [upheavalPath]: (await merge(upheavals[syntax])).text };
  for (const [at, steps] of fc.sample(histories, { seed: 5, numRuns: 40 }).entries()) {
    const { text, model } = await play(syntax, steps, { byHand: true, space: `s${at}_` });
    files[`${model.space}/${model.name}.${extension}`] = text;
  }
  return files;
}

function expectToCompile(files, program, ...options) {
  const folder = mkdtempSync(join(tmpdir(), 'mda-merge-'));
  try {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    const env = { ...process.env, DOTNET_CLI_TELEMETRY_OPTOUT: '1', DOTNET_NOLOGO: '1' };
    const { status, stdout, stderr, error } = spawnSync(program, options, { cwd: folder, encoding: 'utf8', env });
    if (status !== 0) throw error ?? new Error(stdout + stderr);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

test('merged Java compiles', async () => {
  const files = {
    ...(await mergedFiles('java', 'java', 'lending/Rental.java')),
    'stock/Title.java': 'package stock; public class Title {}',
    'shop/Shelf.java': 'package shop; public class Shelf {}',
  };
  expectToCompile(files, 'javac', '-d', 'out', ...Object.keys(files));
});

test('merged C# compiles', async () => {
  const framework = '<TargetFramework>net$(BundledNETCoreAppTargetFrameworkVersion)</TargetFramework>';
  const files = {
    ...(await mergedFiles('csharp', 'cs', 'Rental.cs')),
    'Others.cs':
      'namespace Stock { public class Title { public int Days; } } namespace Lending { public class Agreement {} }',
    'merged.csproj': `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup>${framework}</PropertyGroup></Project>`,
    'nuget.config': '<configuration><packageSources><clear /></packageSources></configuration>',
  };
  expectToCompile(files, 'dotnet', 'build', '--disable-build-servers');
});

test('merged TypeScript compiles', async () => {
  const files = {
    ...(await mergedFiles('typescript', 'ts', 'lending/rental.ts')),
    'stock/title.ts': 'export class Title {}',
    'shop/rate.ts': 'export const rate = 2;',
    'tsconfig.json': JSON.stringify({
      compilerOptions: { strict: true, noEmit: true, module: 'nodenext', lib: ['es2022'], types: [] },
    }),
  };
  expectToCompile(files, process.execPath, require.resolve('typescript/bin/tsc'));
});
