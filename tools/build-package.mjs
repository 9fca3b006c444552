// Builds the package in the working folder into its dist/: modules that Node can import, and their declarations.
// The packages that it depends on must have been built; `npx nx build NAME` sees to that.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import ts from 'typescript';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entryPoints = Object.values(exports).flatMap((entry) => entry['mdakit-source'] ?? []);

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints,
  outdir: 'dist',
  bundle: true,
  splitting: true,
  packages: 'external',
  format: 'esm',
  platform: 'node',
  loader: { '.ohm': 'text', '.txt': 'text' },
  logLevel: 'warning',
});

const { config } = ts.readConfigFile(join(import.meta.dirname, '../tsconfig.base.json'), ts.sys.readFile);
const program = ts.createProgram([...entryPoints, join(import.meta.dirname, 'text-modules.d.ts')], {
  ...ts.convertCompilerOptionsFromJson(config.compilerOptions, '.').options,
  customConditions: [],
  declaration: true,
  emitDeclarationOnly: true,
  rootDir: 'src',
  outDir: 'dist',
});
const errors = [...ts.getPreEmitDiagnostics(program), ...program.emit().diagnostics];
process.stderr.write(ts.formatDiagnostics(errors, ts.createCompilerHost({})));
process.exitCode = errors.length > 0 ? 1 : 0;
