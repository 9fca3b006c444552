// Bundles the packages into dist/, or into the folder that the first argument names.
import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import { licenceBanner, writeLicences } from './bundle/licences.mjs';
import { bundleProgram } from './bundle/program.mjs';

const outdir = process.argv[2] ?? 'dist';

rmSync(outdir, { recursive: true, force: true });

const page = 'packages/studio/src/page';
const { metafile } = await build({
  entryPoints: { index: `${page}/index.html`, page: `${page}/main.tsx` },
  outdir: `${outdir}/studio`,
  bundle: true,
  conditions: ['mdakit-source'],
  minify: true,
  format: 'esm',
  target: 'es2022',
  loader: { '.html': 'copy' },
  banner: { js: licenceBanner },
  metafile: true,
  logLevel: 'warning',
});
writeLicences(metafile, `${outdir}/studio`);

await bundleProgram(outdir);
