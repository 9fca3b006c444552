// What the benchmarks do with a project of ours beside timing one command.
import { spawn } from 'node:child_process';
import { hash } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { mda } from './contenders.mjs';

const patience = 180_000;

function filesIn(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true });
  return entries.filter((entry) => entry.isFile()).map(({ parentPath, name }) => join(parentPath, name));
}

/** What git would store: all but the cache, and equal files once. */
export function distinctBytesIn(folder) {
  const committed = filesIn(folder).filter((path) => !path.startsWith(join(folder, '.mda/cache') + sep));
  const sizes = new Map(committed.map((path) => [hash('sha1', readFileSync(path)), statSync(path).size]));
  return [...sizes.values()].reduce((sum, size) => sum + size, 0);
}

/** The generated file that declares a class or its table. */
export function fileOf(project, name, ending = '') {
  const declaration = new RegExp(`(class|CREATE TABLE) "?${name}\\b`);
  return filesIn(join(project, 'generated')).find(
    (path) => path.endsWith(ending) && declaration.test(readFileSync(path, 'utf8')),
  );
}

/** Saves each edit under a watch, and gives the seconds from each save until `file` holds the edit's `word`. */
export async function watchedEdits(project, model, file, edits) {
  const watch = spawn('node', [mda, 'run', '--watch', '-C', project], { stdio: ['ignore', 'ignore', 'pipe'] });
  const ended = once(watch, 'exit');
  const lines = createInterface(watch.stderr)[Symbol.asyncIterator]();
  async function untilIdle() {
    for (let line; !line?.value.startsWith('Watching');) {
      line = await lines.next();
      if (line.done) throw new Error('The watch has ended.');
    }
  }
  try {
    const seconds = [];
    for (const { text, word } of edits) {
      await untilIdle();
      const holdsEdit = () => readFileSync(file, 'utf8').toLowerCase().includes(word);
      if (holdsEdit()) throw new Error(`${file} holds "${word}" before the edit.`);
      writeFileSync(`${model}.saving`, text);
      let seen = statSync(file).mtimeMs;
      const saved = performance.now();
      renameSync(`${model}.saving`, model);
      // Only a changed file is read, so that looking takes little from the watch.
      for (let last = seen; seen === last || !holdsEdit();) {
        if (performance.now() - saved > patience) throw new Error('The edit did not reach the generated file.');
        await sleep(2);
        [last, seen] = [seen, statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? seen];
      }
      seconds.push((performance.now() - saved) / 1000);
    }
    await untilIdle();
    return seconds;
  } finally {
    watch.kill();
    await ended;
  }
}
