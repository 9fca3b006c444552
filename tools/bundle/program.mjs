// All packages become one script, program/mdakit.cjs, which V8 can keep as bytecode. The command, the library's modules
// and the studio's worker are small files that call into it, so a process has one copy of everything.
import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { build } from 'esbuild';
import { libraryEntries } from '../entry-points.mjs';
import { licenceBanner, writeLicences } from './licences.mjs';
import { parse, treeNameOf } from './parse-template.mjs';
import { importModuleOutside, loadedWhenUsed, templatesParsedAhead } from './plugins.mjs';

const entries = {
  mda: 'packages/cli/src/main.ts',
  cli: 'packages/cli/src/index.ts',
  worker: 'packages/studio/src/server/worker.ts',
  ...Object.fromEntries(libraryEntries.map((name) => [name, `packages/mdakit/src/${name}.ts`])),
};

/** The libraries that most runs need. */
const inside = ['commander', 'fastest-levenshtein', 'handlebars', 'xmlchars', 'yaml', 'zod'];
const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

const forNode = {
  bundle: true,
  conditions: ['mdakit-source'],
  format: 'cjs',
  platform: 'node',
  target: 'node20.19',
  logLevel: 'warning',
};

/** ASCII is read several times as fast. esbuild leaves other letters in patterns, comments and raw strings. */
function inAscii(script) {
  const beyond = /[\x80-\uFFFF]/g;
  const escaped = (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return script.replace(/String\.raw`[^`]*`/g, (raw) => raw.replace(beyond, "${'$&'}")).replace(beyond, escaped);
}

async function bundleScript(folder) {
  const getters = Object.entries(entries).map(([name, path]) => `'${name}': () => require('./${path}')`);
  const { metafile } = await build({
    ...forNode,
    stdin: { contents: `module.exports = { ${getters.join(', ')} };`, resolveDir: '.' },
    outfile: `${folder}/mdakit.cjs`,
    external: Object.keys(dependencies).filter((name) => !inside.includes(name)),
    plugins: [importModuleOutside, templatesParsedAhead, loadedWhenUsed],
    supported: { 'dynamic-import': false },
    loader: { '.ohm': 'text', '.txt': 'text' },
    define: { 'import.meta.url': 'importMetaUrl' },
    banner: {
      js: `${licenceBanner}\n'use strict';\nconst importMetaUrl = require('node:url').pathToFileURL(__filename).href;`,
    },
    metafile: true,
  });
  writeFileSync(`${folder}/mdakit.cjs`, inAscii(readFileSync(`${folder}/mdakit.cjs`, 'utf8')));
  writeLicences(metafile, folder);
  await build({
    ...forNode,
    entryPoints: {
      'code-cache': 'packages/cli/src/code-cache.ts',
      'import-module': 'packages/model-io/src/import-module.ts',
    },
    outdir: folder,
    outExtension: { '.js': '.cjs' },
    define: { 'import.meta.dirname': '__dirname' },
  });
}

function parseTemplates(folder) {
  mkdirSync(`${folder}/trees`);
  for (const path of readdirSync('templates', { recursive: true }).filter((name) => name.endsWith('.hbs'))) {
    const text = readFileSync(`templates/${path}`, 'utf8');
    writeFileSync(`${folder}/${treeNameOf(text)}`, JSON.stringify(parse(text)));
  }
}

const callOf = (entry, up) =>
  `import { createRequire } from 'node:module';\n\nconst entry = createRequire(import.meta.url)('${up}/program/mdakit.cjs')['${entry}']();\n`;

export async function bundleProgram(outdir) {
  await bundleScript(`${outdir}/program`);
  parseTemplates(`${outdir}/program`);
  // Node starts a CommonJS file sooner than a module.
  const launch = "require('./program/code-cache.cjs').loadProgram().entries.mda();";
  writeFileSync(`${outdir}/mda.cjs`, `#!/usr/bin/env node\n${launch}\n`);
  writeFileSync(`${outdir}/mda.js`, `#!/usr/bin/env node\nimport './mda.cjs';\n`);
  for (const command of ['mda.cjs', 'mda.js']) chmodSync(`${outdir}/${command}`, 0o755);
  writeFileSync(`${outdir}/studio/worker.js`, callOf('worker', '..'));
  const program = createRequire(import.meta.url)(resolve(outdir, 'program/mdakit.cjs'));
  for (const name of libraryEntries) {
    const names = Object.keys(program[name]()).join(', ');
    writeFileSync(`${outdir}/${name}.js`, `${callOf(name, '.')}export const { ${names} } = entry;\n`);
  }
  execFileSync(process.execPath, [resolve(import.meta.dirname, 'warm-up.mjs'), outdir], { stdio: 'inherit' });
}
