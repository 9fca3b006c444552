// Compares cold runs and reruns with other tools, and times an application's edit loop. What needs no other tool is
// measured at the first size, and so are the entities.
// Usage: npm run bench -- [--sizes 1000,10000] [--runs 3] [--outputs ddl,ddl+jpa,ddl+efcore,java,csharp,application]
//   [--without dia2code] [--model PUBLISHED-MODEL]
import { execSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { printApplication } from './application.mjs';
import { compare } from './comparison.mjs';
import { contenders, counters, peersFolder } from './contenders.mjs';
import { printHead } from './measure.mjs';
import { printBytes, printStartUp, printWatch } from './own-figures.mjs';

const text = (value) => ({ type: 'string', default: value });
const { values } = parseArgs({
  options: {
    sizes: text('1000,10000'),
    runs: text('3'),
    outputs: text(Object.keys(counters).join()),
    without: text(''),
    model: { type: 'string', multiple: true, default: [] },
  },
});
const [sizes, outputs, rounds] = [values.sizes.split(',').map(Number), values.outputs.split(','), Number(values.runs)];
const singles = outputs.filter((output) => output !== 'application' && !output.includes('+'));

/** Prisma takes 1.6 GB for 1,000 classes, so it is not given more. */
const chosenAt = (size) =>
  contenders.filter(
    ({ output, name }) =>
      (size === sizes[0] ? outputs : singles).includes(output) && !values.without.split(',').includes(name),
  );

// A checkout may have the peers of an earlier commit.
if (!existsSync(join(peersFolder, 'node_modules/prisma')))
  execSync('npm ci --ignore-scripts', { cwd: peersFolder, stdio: 'inherit' });
const home = mkdtempSync(join(tmpdir(), 'mda-bench-'));

try {
  console.log(`${cpus().length} x ${cpus()[0].model}, Node ${process.version}, median of ${rounds}`);
  const [what, cost, ratio] = [['Classes', 'Output', 'Run'], ['Seconds', 'Peak MB'], 'Times our time'];
  printHead(...what, 'Tool', ...cost, ratio, 'Our milliseconds by stage');
  const summary = sizes.flatMap((size) => compare(chosenAt(size), size, rounds, home));
  printHead(...what, 'Our seconds', 'Peak MB', 'Fastest Node peer', ...cost, ratio);
  for (const row of summary) console.log(row);
  const models = values.model.map((path) => resolve(path));
  if (outputs.includes('application')) await printApplication(new Set([100, sizes[0]]), models, rounds, home);
  if (singles.length > 0) {
    await printWatch(singles, sizes[0], rounds, home);
    printBytes(sizes[0], home);
    printStartUp(singles, home);
  }
} finally {
  rmSync(home, { recursive: true });
}
