// Writes dist/types, which holds only what is public. With --update it also writes the report of the public API; with
// --check it compares it.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { Project, ts } from 'ts-morph';
import { libraryEntries } from './entry-points.mjs';
import { apiReport, reachedFrom, referencesIn, statementOf } from './public-surface.mjs';

const outDir = 'dist/types';
const reportPath = 'api/mdakit.txt';

const source = new Project({
  tsConfigFilePath: 'tsconfig.base.json',
  skipAddingFilesFromTsConfig: true,
  compilerOptions: { declaration: true, emitDeclarationOnly: true, stripInternal: true, rootDir: 'packages', outDir },
});
source.addSourceFilesAtPaths(['tools/text-modules.d.ts', 'packages/*/src/**/*.ts', '!packages/{cli,studio}/**']);

const emitted = new Project({
  useInMemoryFileSystem: true,
  compilerOptions: {
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    paths: {
      ...Object.fromEntries(
        ['model', 'template-engine'].map((name) => [
          `@mdakit/${name}/testing`,
          [`/${outDir}/${name}/src/testing.d.ts`],
        ]),
      ),
      '@mdakit/*': [`/${outDir}/*/src/index.d.ts`],
    },
  },
});
for (const { filePath, text } of source.emitToMemory().getFiles()) {
  emitted.createSourceFile(filePath.slice(filePath.lastIndexOf(`/${outDir}/`)), text);
}

const modules = libraryEntries.map((name) => [
  name,
  emitted.getSourceFileOrThrow(`/${outDir}/mdakit/src/${name}.d.ts`),
]);
const reached = reachedFrom(modules.map(([, file]) => file));

/** An import or export straight from the declaring file, since users' compilers do not know the workspace's paths. */
function link(word, file, name, target) {
  const path = posix.relative(file.getDirectoryPath(), target.getSourceFile().getFilePath()).replace(/\.d\.ts$/, '.js');
  return `${word} { ${name === target.getName() ? name : `${target.getName()} as ${name}`} } from './${path}';`;
}

function write(file, lines) {
  mkdirSync(`.${file.getDirectoryPath()}`, { recursive: true });
  writeFileSync(`.${file.getFilePath()}`, `${[...new Set(lines), 'export {};'].join('\n')}\n`);
}

rmSync(outDir, { recursive: true, force: true });
for (const [, file] of modules) {
  write(
    file,
    [...file.getExportedDeclarations()].map(([name, [target]]) => link('export', file, name, target)),
  );
}
for (const file of new Set(reached.map((declaration) => declaration.getSourceFile()))) {
  const own = reached.filter((declaration) => declaration.getSourceFile() === file);
  const foreign = own.flatMap(referencesIn).filter(({ target }) => target.getSourceFile() !== file);
  write(file, [...foreign.map(({ name, target }) => link('import type', file, name, target)), ...own.map(statementOf)]);
}

const report = apiReport(modules, reached);
if (process.argv.includes('--update')) writeFileSync(reportPath, report);
if (process.argv.includes('--check') && readFileSync(reportPath, 'utf8') !== report) {
  console.error(`The public API differs from ${reportPath}. If that is meant, and breaks no program: npm run api`);
  process.exitCode = 1;
}
