// Times us and the other tools on a cold run, and on a rerun after one attribute is added.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { counters } from './contenders.mjs';
import { classesOf } from './inputs.mjs';
import { cells, measure, median } from './measure.mjs';

const situations = ['cold', 'one attribute added'];

/** Each situation's run. The second finds what the first has left. */
function timeOnce({ name, output, input: [file, print], command, count = counters[output] }, size, home) {
  const folder = join(home, 'out');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  const runs = [];
  for (const edited of [false, true]) {
    writeFileSync(join(home, file), print(classesOf(size, { edited })));
    const run = runs.includes(undefined) ? undefined : measure(command(join(home, file), folder), home);
    const { complete, added } = run ? count(folder) : {};
    if (run && complete !== size) throw new Error(`${name} gave ${complete} of ${size} complete classes as ${output}.`);
    if (run && added !== Number(edited))
      throw new Error(`${name} has the added attribute in ${added} classes as ${output}.`);
    runs.push(run);
  }
  return runs;
}

/** Prints a row for each tool, and gives one for each output and situation that sets us against the fastest Node peer. */
export function compare(contenders, size, rounds, home) {
  const runs = new Map(contenders.map((contender) => [contender, []]));
  // Taking turns spreads the machine's moods over all of them.
  for (let round = 0; round < rounds; round++) {
    for (const [contender, done] of runs)
      if (!done.flat().includes(undefined)) done.push(timeOnce(contender, size, home));
  }
  const summary = [];
  for (const output of new Set(contenders.map((one) => one.output))) {
    for (const [at, situation] of situations.entries()) {
      const results = contenders
        .filter((one) => one.output === output)
        .map((one) => ({ ...one, run: median(runs.get(one).map((pair) => pair[at])) }));
      const own = results.find(({ name }) => name === 'mdakit')?.run;
      const times = (run) => (run && own ? (run.seconds / own.seconds).toFixed(2) : '');
      const head = `| ${size} | ${output} | ${situation} |`;
      for (const { name, run } of results) {
        const stages = Object.entries(run?.stages ?? {}).map(([stage, time]) => `${stage.split(' ')[0]} ${time}`);
        console.log(`${head} ${name} | ${cells(run)} | ${times(run)} | ${stages.join(', ')} |`);
      }
      const secondsOf = ({ run }) => run?.seconds ?? Number.MAX_VALUE;
      const [peer] = results
        .filter(({ name, isNative }) => name !== 'mdakit' && !isNative)
        .sort((left, right) => secondsOf(left) - secondsOf(right));
      if (peer) summary.push(`${head} ${cells(own)} | ${peer.name} | ${cells(peer.run)} | ${times(peer.run)} |`);
    }
  }
  return summary;
}
