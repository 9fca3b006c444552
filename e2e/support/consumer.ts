import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { execute } from './programs';
import { repository, scratch } from './project';

/** A user's folder, holding a copy of some files, in which `mdakit` and `mda` are this repository's bundle. */
export function consumerFolder(from) {
  const folder = scratch();
  if (from) cpSync(join(repository, from), folder, { recursive: true });
  mkdirSync(join(folder, 'node_modules/.bin'), { recursive: true });
  symlinkSync(repository, join(folder, 'node_modules/mdakit'));
  symlinkSync(join(repository, 'dist/mda.cjs'), join(folder, 'node_modules/.bin/mda'));
  return folder;
}

/** Runs shell commands there, and stops at the first that fails. */
export function shell(folder, commands) {
  const env = {
    // These tests may run under Nx themselves, which must not show.
    ...Object.fromEntries(
      Object.keys(process.env)
        .filter((name) => name.startsWith('NX_'))
        .map((name) => [name, undefined]),
    ),
    PATH: [join(folder, 'node_modules/.bin'), process.env.PATH].join(delimiter),
    NX_DAEMON: 'false',
    NO_COLOR: '1',
    FORCE_COLOR: undefined,
  };
  return execute('sh', ['-ec', commands], { cwd: folder, env });
}

/** Gives a copy of the repository its node_modules, in which the links to the packages lead to the copy's. */
export function withDependencies(clone) {
  const installed = join(repository, 'node_modules');
  shell(
    clone,
    `cp -al '${installed}' node_modules 2>/dev/null || cp -a '${installed}' .; rm node_modules/.package-lock.json`,
  );
  shell(clone, `cp '${installed}/.package-lock.json' node_modules`);
  return clone;
}

/** The fenced blocks of one language on a page of the manual. */
export function blocksOf(page, language) {
  const blocks = readFileSync(join(repository, page), 'utf8').matchAll(/^```(\w+)\n([^]*?)^```$/gm);
  return [...blocks].filter((block) => block[1] === language).map((block) => block[2]);
}
